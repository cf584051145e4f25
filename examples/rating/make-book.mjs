// Writes policies.csv and claims.csv into the folder given: six years of an illustrative auto book, the same on every run.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [FIRST_YEAR, LAST_YEAR, POLICIES_A_YEAR] = [2018, 2023, 4000];
/** Claims for each car year. Territory 02 costs more than its rate allows for, and 04 less. */
const FREQUENCY = { "01": 0.05, "02": 0.072, "03": 0.075, "04": 0.068 };
const [AVERAGE_CLAIM, YEARLY_TREND] = [4200, 1.04];
const DAY = 86_400_000;

let state = 2024;
function random() {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return state / 2 ** 32;
}
const below = (n) => Math.floor(random() * n);
const pick = (choices) => choices[below(choices.length)];
const iso = (time) => new Date(time).toISOString().slice(0, 10);

const policies = ["policy_id,effective_date,expiration_date,territory,driver_age,limit,written_exposure"];
const claims = ["claim_id,territory,accident_date,transaction_date,paid,reserve_change"];

/** A reserve is set too low, raised, and then paid. */
function addClaim(territory, accident, cost) {
  const first = Math.round(cost * (0.5 + 0.4 * random()));
  const steps = [
    [below(60), 0, first],
    [60 + below(400), 0, cost - first],
    [460 + below(500), cost, -cost],
  ];
  const id = `C${(claims.length + 2) / 3}`;
  for (const [days, paid, reserve] of steps)
    claims.push([id, territory, iso(accident), iso(accident + days * DAY), paid, reserve].join());
}

for (let year = FIRST_YEAR, level = 1; year <= LAST_YEAR; year++, level *= YEARLY_TREND) {
  for (let n = 0; n < POLICIES_A_YEAR; n++) {
    const [month, day] = [below(12), 1 + below(28)];
    const [effective, expiration] = [Date.UTC(year, month, day), Date.UTC(year + 1, month, day)];
    const [territory, age] = [pick(["01", "02", "03", "04"]), 17 + below(62)];
    const limit = pick([25000, 50000, 50000, 100000, 300000]);
    policies.push([`P${policies.length}`, iso(effective), iso(expiration), territory, age, limit, 1].join());
    if (random() < FREQUENCY[territory] * (age < 25 ? 1.7 : 1))
      addClaim(territory, effective + below(365) * DAY, Math.round(AVERAGE_CLAIM * level * (0.3 + 1.4 * random())));
  }
}

const folder = process.argv[2] ?? ".";
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "policies.csv"), `${policies.join("\n")}\n`);
writeFileSync(join(folder, "claims.csv"), `${claims.join("\n")}\n`);
