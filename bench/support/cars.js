/** A seeded auto manual and its book: three coverages, six factor tables, a fee and a minimum. Nearly every car has its own value. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pick, seeded, writeRecords } from "./synthetic.js";

const EDITIONS = ["current", "proposed"];
const COVERAGES = ["bi", "pd", "collision"];
const LEVELS = {
  territory: Array.from({ length: 40 }, (_, i) => `T${101 + i}`),
  use: ["pleasure", "commute", "business", "farm"],
  limit: ["25/50", "50/100", "100/300", "250/500"],
  deductible: [250, 500, 1000, 2000],
};
const AGES = [16, 21, 25, 30, 40, 55, 65, 75, 121];
const VALUES = [1_000, 5_000, 12_000, 19_000, 30_000, 45_000, 75_000, 150_000];

const MANUAL = `format: 1
title: A benchmark auto manual
editions:
  current: { effective: 2024-01-01 }
  proposed: { effective: 2025-01-01 }
tables:
  base: { keys: [edition, coverage] }
  charges: { keys: edition }
  territory_factors: { keys: [edition, coverage, territory] }
  use_factors: { keys: [edition, coverage, use] }
  limit_factors: { keys: [edition, coverage, limit] }
  deductible_factors: { keys: [edition, coverage, deductible] }
  age_factors: { keys: [edition, coverage], band: age }
  value_factors: { keys: [edition, coverage], interpolate: value }
calculations:
  car:
    inputs: { territory: text, use: text, limit: text, deductible: whole, age: whole, value: number }
    steps:
      coverages:
        for_each: { coverage: [${COVERAGES}] }
        steps:
          premium:
            formula: >-
              base.rate * territory_factors.factor * use_factors.factor * limit_factors.factor
              * deductible_factors.factor * age_factors.factor * value_factors.factor
            round: 2
      total: max(sum(coverages.premium) + charges.fee, charges.minimum)
    results: [total]
    annual_premium: total
`;

export function writeCarManual(folder) {
  const random = seeded(7);
  const factor = () => (0.85 + 0.4 * random()).toFixed(3);
  const write = (name, levels) => {
    const each = (edition) => COVERAGES.flatMap((coverage) => levels().map((row) => ({ edition, coverage, ...row })));
    writeRecords(join(folder, "tables", `${name}.csv`), EDITIONS.flatMap(each));
  };
  mkdirSync(join(folder, "tables"), { recursive: true });
  writeFileSync(join(folder, "manual.yaml"), MANUAL);
  writeFileSync(join(folder, "tables/charges.csv"), "edition,fee,minimum\ncurrent,25,600\nproposed,27.50,625\n");
  write("base", () => [{ rate: (180 + 30 * random()).toFixed(2) }]);
  for (const [key, levels] of Object.entries(LEVELS))
    write(`${key}_factors`, () => levels.map((level) => ({ [key]: level, factor: factor() })));
  write("age_factors", () =>
    AGES.slice(1).map((next, i) => ({ age_from: AGES[i], age_to: next - 1, factor: factor() })),
  );
  write("value_factors", () => VALUES.map((value) => ({ value, factor: factor() })));
}

export function* cars({ rows, seed = 1 }) {
  const random = seeded(seed);
  for (let id = 1; id <= rows; id++) {
    yield {
      id: `P${String(id).padStart(8, "0")}`,
      territory: pick(random, LEVELS.territory),
      use: pick(random, LEVELS.use),
      limit: pick(random, LEVELS.limit),
      deductible: pick(random, LEVELS.deductible),
      age: 16 + Math.floor(75 * random()),
      value: (1_000 + 149_000 * random() * random()).toFixed(2),
    };
  }
}
