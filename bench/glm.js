// `relativities` against Python scripts that get the same relativities and standard errors.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { inScratch, measure, ROOT, ratemake, runAlone } from "./support/measure.js";
import { seeded, writeRecords } from "./support/synthetic.js";

/** Debian's python3-scipy and python3-statsmodels install for this interpreter. */
const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";

/** Each level has a factor of its own, from 0.7 to 1.3. */
const factor = (level) => 0.7 + 0.6 * ((level * 0.618) % 1);

function poisson(random, mean) {
  let count = 0;
  const wait = () => -Math.log(1 - random());
  for (let time = wait(); time < mean; time += wait()) count++;
  return count;
}

function* cells(territories) {
  const random = seeded(2000);
  for (let territory = 1; territory <= territories; territory++)
    for (let age = 1; age <= 4; age++)
      for (let use = 1; use <= 3; use++) {
        const exposure = (5 + 50 * random()).toFixed(2);
        const claims = poisson(random, 0.12 * exposure * factor(territory) * factor(age) * factor(use));
        yield { territory, age, use, exposure, claims };
      }
}

function* policies(count) {
  const random = seeded(1_000_000);
  for (let id = 1; id <= count; id++) {
    const [territory, age, body, use] = [20, 6, 10, 3].map((levels) => 1 + Math.floor(levels * random() ** 1.5));
    const exposure = (0.01 + 0.99 * random()).toFixed(6);
    const claims = poisson(random, 0.15 * exposure * factor(territory) * factor(age) * factor(body) * factor(use));
    const losses = (claims * 4000 * random()).toFixed(2);
    yield { policy_id: `P${id}`, territory, age, body, use, exposure, claims, losses };
  }
}

/** Ours are displayed to four places. */
function sameRelativities(ours, theirs) {
  const read = (file) => parse(readFileSync(file), { columns: true });
  const found = new Map(read(ours).map((row) => [`${row.variable}=${row.level}`, row]));
  for (const row of read(theirs))
    for (const column of ["indicated_relativity", "standard_error"]) {
      const [name, expected] = [`${row.variable}=${row.level}`, row[column]];
      assert.ok(Math.abs(found.get(name)[column] - expected) < 0.51e-4, `${column} of ${name} is not ${expected}`);
    }
}

export default function bench() {
  return inScratch((folder) => {
    const [file, ours, theirs] = ["data.csv", "ours", "theirs.csv"].map((name) => join(folder, name));
    const job = (name, records, variables, script, { flags = [], ...limits }) => {
      writeRecords(file, records);
      return measure({
        job: name,
        command: ratemake(
          "relativities",
          file,
          "--key",
          variables.join(),
          "--value",
          "claims",
          "--out",
          ours,
          ...flags,
        ),
        baseline: [PYTHON, join(ROOT, "bench/support", script), file, theirs, ...variables],
        check: () => sameRelativities(join(ours, "relativities.csv"), theirs),
        ...limits,
      });
    };
    return [
      job("GLM of 2,000 levels, with --no-cells", cells(2000), ["territory", "age", "use"], "glm-sparse.py", {
        flags: ["--no-cells"],
      }),
      job("GLM of 2,000 levels in 24,000 cells", cells(2000), ["territory", "age", "use"], "glm-sparse.py", {
        target: 2,
        runs: 15,
      }),
      job("GLM of 1,000,000 policies", policies(1_000_000), ["territory", "age", "body", "use"], "glm-grouped.py", {
        target: 1.5,
        maxMiB: 512,
      }),
    ];
  });
}

await runAlone(import.meta.url, bench);
