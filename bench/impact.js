/** `impact` on a million policies: cars against a pandas script, dwellings against just reading the file, and ten times the cars. */
import { strict as assert } from "node:assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cars, writeCarManual } from "./support/cars.js";
import { dwellings } from "./support/dwellings.js";
import { inScratch, measure, ROOT, ratemake, runAlone } from "./support/measure.js";
import { writeRecords } from "./support/synthetic.js";

const POLICIES = Number(process.env.BENCH_POLICIES ?? 1_000_000);
/** Debian's python3-pandas installs for this interpreter. */
const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";

const risksIn = (output) => Number(/Risks +([\d,]+)/.exec(output)?.[1].replaceAll(",", ""));

function samePremiums(...folders) {
  const [ours, theirs] = folders.map((folder) => readFileSync(join(folder, "premium-changes.csv"), "utf8").split("\n"));
  const premiums = (line) => line.split(",").slice(1, 3).map(Number).join();
  assert.equal(ours.length, POLICIES + 2);
  for (const [i, line] of ours.entries()) assert.equal(premiums(line), premiums(theirs[i]), line);
}

export default function bench() {
  return inScratch((folder) => {
    const path = (name) => join(folder, name);
    const book = (name, records) => {
      writeRecords(path(name), records);
      return path(name);
    };
    writeCarManual(path("manual"));
    const carBook = book("cars.csv", cars({ rows: POLICIES }));
    const dwellingBook = book("dwellings.csv", dwellings({ rows: POLICIES }));
    const impact = (file) => ratemake("impact", path("manual"), file, "--out", path("ours"));
    const flags = ["--from", "2019_present", "--to", "2020_filed", "--cap", "25%", "--out", path("dwellings")];
    return [
      measure({
        job: `impact, ${POLICIES} cars, against pandas`,
        command: impact(carBook),
        baseline: [PYTHON, join(ROOT, "bench/support/impact.py"), path("manual"), carBook, path("theirs")],
        target: 2,
        maxMiB: 512,
        runs: 3,
        check: () => samePremiums(path("ours"), path("theirs")),
      }),
      measure({
        job: `impact, ${POLICIES} dwellings, against csv-parse`,
        command: ratemake("impact", "data/manuals/ncrb-dwelling", dwellingBook, ...flags),
        baseline: [process.execPath, join(ROOT, "bench/support/count-rows.js"), dwellingBook],
        target: 5,
        maxMiB: 512,
        runs: 3,
        check: (output, rows) => assert.equal(risksIn(output), Number(rows)),
      }),
      measure({
        job: `impact, ${10 * POLICIES} cars, against ${POLICIES}`,
        command: impact(book("more-cars.csv", cars({ rows: 10 * POLICIES }))),
        baseline: impact(carBook),
        target: 11,
        maxMiB: 512,
        memoryTarget: 1.25,
        runs: 1,
        check: (output) => assert.equal(risksIn(output), 10 * POLICIES),
      }),
    ];
  });
}

await runAlone(import.meta.url, bench);
