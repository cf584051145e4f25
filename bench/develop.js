// `develop` against a pandas script that gets the same ultimates.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { inScratch, measure, ROOT, ratemake, runAlone } from "./support/measure.js";
import { seeded, writeRecords } from "./support/synthetic.js";

/** Debian's python3-pandas installs for this interpreter. */
const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";
const SCHEDULE_P = join(ROOT, "../shared/reference/clrd/triangles.csv");

function* triangles(count) {
  const random = seeded(1997);
  for (let segment = 0; segment < count; segment++) {
    for (let origin = 1988; origin <= 1997; origin++) {
      let paid = 1000 + Math.floor(random() * 50_000);
      for (let age = 1; origin + age <= 1998; age++) {
        yield { group_code: segment, line: "auto", origin, age_months: 12 * age, paid, incurred: paid + 500 };
        paid = Math.floor(paid * (1 + random() / age ** 2));
      }
    }
  }
}

/** Ours are displayed to the nearest unit. */
function sameUltimates(ours, theirs, keys) {
  const read = (folder) => {
    const rows = parse(readFileSync(join(folder, "ultimates.csv")), { columns: true });
    return new Map(rows.map((row) => [keys.map((key) => row[key]).join(), row.ultimate]));
  };
  const found = read(ours);
  for (const [key, expected] of read(theirs)) {
    const agrees = expected === "" ? found.get(key) === "" : Math.abs(found.get(key) - expected) <= 0.501;
    assert.ok(agrees, `${key}: ${found.get(key)} against ${expected}`);
  }
}

export default function bench() {
  return inScratch((folder) => {
    const [ours, theirs] = [join(folder, "ours"), join(folder, "theirs")];
    const generated = (count) => {
      writeRecords(join(folder, `${count}.csv`), triangles(count));
      return join(folder, `${count}.csv`);
    };
    const job = (name, file, by, { flags = [], ...limits }) =>
      measure({
        job: name,
        command: ratemake(
          "develop",
          file,
          "--value",
          "paid",
          ...(by.length ? ["--by", by.join()] : []),
          "--out",
          ours,
          ...flags,
        ),
        baseline: [PYTHON, join(ROOT, "bench/support/develop.py"), file, "paid", theirs, ...by],
        check: () => sameUltimates(ours, theirs, [...by, "origin"]),
        runs: 9,
        ...limits,
      });
    const real = existsSync(SCHEDULE_P);
    const many = [real ? SCHEDULE_P : generated(779), ["group_code", "line"]];
    const name = `develop 779 ${real ? "Schedule P" : "seeded"} triangles`;
    return [
      job("develop one 10-year triangle", generated(1), [], { target: 0.6 }),
      job(name, ...many, { target: 2, maxMiB: 250 }),
      job(`${name}, CSV only`, ...many, { flags: ["--format", "csv"] }),
    ];
  });
}

await runAlone(import.meta.url, bench);
