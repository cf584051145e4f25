import { join } from "node:path";
import { Command } from "commander";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { COMMANDS } from "../../src/cli/command-list.js";
import { Filing } from "../../src/filing/filing.js";
import { ROOT, scratch } from "../support/cli.js";
import { open } from "../support/filing.js";
import { recalculate, shaken, skipCalc, workbookOf } from "./support.js";

const published = vi.hoisted(() => []);
vi.mock("../../src/cli/messages.js", async (original) => ({ ...(await original()), print() {}, report() {} }));
vi.mock("../../src/cli/publish.js", () => ({
  async publish(definition) {
    const filing = new Filing(definition, { history: true });
    filing.evaluate();
    published.push(filing);
    return filing;
  },
}));

const INDICATE =
  "indicate @experience --triangle @triangle --effective-date 2026-01-01 --loss-trend 4% --variable-expense 18% --profit 5%";

/** `@name` is a file among the command's examples. */
const STEPS = [
  "develop @triangle --value paid",
  "develop @wide --average simple --latest 5 --drop-high-low --tail exponential --round 3",
  "develop @wide --average geometric --zeros missing --tail inverse-power",
  "develop @triangle --value paid --premium @premium --elr 65% --cape-cod",
  "trend @severity --points 8,12",
  "trend @claims --points 8,all",
  "trend --years 2020-2024 --effective 2026-01-01 --term 6 --annual 4%",
  "onlevel @rate-changes --years 2020-2024",
  "onlevel @law-changes --premium @premium --term 6",
  "credibility --probability 90%,95% --error 5%,10%",
  "credibility @territories --standard 1082 --value loss_ratio --complement 65%",
  "credibility @fleets --buhlmann-straub --value loss_cost --volume vehicles",
  `${INDICATE} --rate-changes @rate-changes --premium-trend 1% --ulae 9% --fixed-expense 7%`,
  `${INDICATE} --method pure-premium --fixed-expense 45 --standard 5000 --complement-pure-premium 430`,
  "relativities @territories --method loss-ratio --standard 1082 --base 101",
  "relativities @cells --key territory,use --base use=pleasure",
  "relativities @policies --join @claims --key territory,use --family frequency-severity",
  "relativities @policies --join @claims --key territory,use --value claim_count --group territory=103,104 --bands driver_age=16,25,65 --ridge use=20",
  "relativities @policies --join @claims --key territory,use --holdout holdout --current-plan @current-plan",
  "offbalance ../relativities/@classes --target 5% --base-rate 400",
  "cap @territories --max 15% --min -5% --redistribute",
  "limits @size-of-loss --basic 100000",
  "limits @claims --limits 25000,50000,100000",
  ...["kaplan-meier", "layers", "lognormal", "pareto", "mixed-exponential"].map(
    (model) => `limits CENSORED --limits 25000,100000 --policy-limit policy_limit --model ${model}`,
  ),
  "limits @factors --indicated-average 1.45 --round 2",
];
const STARTERS = [
  "assigned-risk",
  "class-plan",
  "loss-cost-multiplier",
  "loss-ratio",
  "pure-premium",
  "personal-auto",
  "homeowners",
  "workers-comp",
];

async function run(name, args) {
  const command = new Command(name).exitOverride();
  (await COMMANDS.find((known) => known.name === name).load()).define(command);
  await command.parseAsync(args, { from: "user" });
}

/** Claims with a tail heavy enough for every curve, of which three reach their limits. */
function censoredFile() {
  const rows = [
    ...[900, 1800, 4250, 7000, 16000, 25000, 25000].map((loss) => `${loss},25000`),
    ...[1200, 2600, 5100, 12000, 38000, 71000, 100000].map((loss) => `${loss},100000`),
    ...[3000, 9500, 410000].map((loss) => `${loss},1000000`),
  ];
  const text = `claim_id,losses,policy_limit\n${rows.map((row, i) => `${i + 1},${row}\n`).join("")}`;
  return join(scratch({ "claims.csv": text }), "claims.csv");
}

async function filingOf(name) {
  if (STARTERS.includes(name)) {
    const folder = join(scratch(), name);
    await run("init", [folder, "--template", name]);
    return open(folder, { history: true });
  }
  const [command, ...words] = name.split(" ");
  const path = (word) => join(ROOT, "examples", command, `${word.replace("@", "")}.csv`);
  await run(
    command,
    words.map((word) => (word.includes("@") ? path(word) : word === "CENSORED" ? censoredFile() : word)),
  );
  return published.at(-1);
}

describe.skipIf(skipCalc)("the workbooks of the single-step commands and the starter filings, in LibreOffice", () => {
  const runs = new Map();

  beforeAll(async () => {
    for (const name of [...STEPS, ...STARTERS]) {
      const built = workbookOf(await filingOf(name));
      const [edited, other] = [built.copy(), shaken(built)];
      edited.adopt(other);
      runs.set(name, { built, edited, other });
    }
    recalculate(
      [...runs.values()].flatMap(({ built, edited }) => [built, edited]),
      { bare: true },
    );
  }, 600_000);

  test.each([...STEPS, ...STARTERS])("%s equals the CSV, as built and after edits", async (name) => {
    const { built, edited, other } = runs.get(name);
    expect(built.differences()).toEqual([]);
    expect(built.errors()).toEqual([]);
    expect(built.alarms()).toEqual([]);
    if (STARTERS.includes(name)) expect(await built.seenAsEdited()).toEqual([]);
    // A figure that an edit makes blank changes what later formulas count, which needs a new build.
    const unfollowed = edited.differences(other, { exceptIterated: true });
    // So does a claim that the edits move across the large loss threshold.
    if (name !== "homeowners") expect(unfollowed.filter((difference) => !difference.endsWith(", not "))).toEqual([]);
    if (edited.differences(other).length > 0) expect(edited.alarms()).toContain("STALE");
  });
});
