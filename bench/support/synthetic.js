/** Seeded synthetic claim and policy records, for tests and benchmarks. They describe no real insurer. */
import { closeSync, openSync, writeSync } from "node:fs";

const MS_PER_DAY = 86_400_000;
const ROWS_PER_WRITE = 20_000;
const TERRITORIES = ["01", "02", "03", "04", "05"];

/** Numbers in [0, 1) from a linear congruential generator: the same for a seed on every machine. */
export function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export function pick(random, choices) {
  return choices[Math.floor(random() * choices.length)];
}

const isoDates = [];
function iso(day) {
  isoDates[day] ??= new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
  return isoDates[day];
}

function newYearsDay(year) {
  return Date.UTC(year, 0, 1) / MS_PER_DAY;
}

function dollars(cents) {
  return (cents / 100).toFixed(2);
}

/**
 * `rows` claim transactions, about five to a claim: a reserve is set, payments draw it down, and now and then
 * something is recovered. Accidents fall in the years given; transactions run on past the last of them.
 */
export function* claimTransactions({ rows, seed = 1, firstYear = 2014, lastYear = 2023 }) {
  const random = seeded(seed);
  const below = (n) => Math.floor(random() * n);
  const start = newYearsDay(firstYear);
  for (let id = 1, left = rows; left > 0; id++) {
    const accident = start + below(newYearsDay(lastYear + 1) - start);
    const coverage = random() < 0.4 ? "BI" : "PD";
    const [severity, pace] = coverage === "BI" ? [600_000, 300] : [200_000, 60];
    let day = accident + below(pace * random());
    const claim = {
      claim_id: `C${String(id).padStart(8, "0")}`,
      coverage,
      territory: pick(random, TERRITORIES),
      policy_effective_date: iso(accident - below(365)),
      accident_date: iso(accident),
      report_date: iso(day),
    };
    const size = severity / Math.sqrt(1.0001 - random());
    for (let n = 0, count = 2 + below(7), reserve = 0; n < count && left > 0; n++, left--) {
      const paid = n === 0 ? 0 : below((2 * size) / count) * (random() < 0.04 ? -1 : 1);
      const needed = below(size * (1 - (n + 1) / count) * 1.5);
      yield { ...claim, transaction_date: iso(day), paid: dollars(paid), reserve_change: dollars(needed - reserve) };
      reserve = needed;
      day += below(pace);
    }
  }
}

/** `rows` policies of six or twelve months, written evenly over the years given. Exposure is in car years. */
export function* policies({ rows, seed = 1, firstYear = 2014, lastYear = 2023 }) {
  const random = seeded(seed);
  const start = newYearsDay(firstYear);
  for (let id = 1; id <= rows; id++) {
    const effective = start + Math.floor(random() * (newYearsDay(lastYear + 1) - start));
    const months = random() < 0.3 ? 6 : 12;
    const expiration = new Date(effective * MS_PER_DAY);
    expiration.setUTCMonth(expiration.getUTCMonth() + months);
    const exposure = (pick(random, [1, 1, 2, 3]) * months) / 12;
    yield {
      policy_id: `P${String(id).padStart(8, "0")}`,
      coverage: random() < 0.5 ? "BI" : "PD",
      territory: pick(random, TERRITORIES),
      effective_date: iso(effective),
      expiration_date: iso(expiration.getTime() / MS_PER_DAY),
      written_exposure: String(exposure),
      written_premium: dollars(Math.floor(exposure * (30_000 + random() * 40_000))),
    };
  }
}

/** Streams records to a CSV file whose columns are the first record's fields. No value may need quotes. */
export function writeRecords(path, records) {
  const file = openSync(path, "w");
  let lines;
  for (const record of records) {
    lines ??= [`${Object.keys(record).join(",")}\n`];
    lines.push(`${Object.values(record).join(",")}\n`);
    if (lines.length >= ROWS_PER_WRITE) writeSync(file, lines.splice(0).join(""));
  }
  writeSync(file, lines?.join("") ?? "");
  closeSync(file);
}
