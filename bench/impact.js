/** `impact` on a million varied dwelling policies, against the time that csv-parse needs just to read the file. */
import { strict as assert } from "node:assert";
import { join } from "node:path";
import { dwellings } from "./support/dwellings.js";
import { inScratch, measure, ROOT, ratemake, runAlone } from "./support/measure.js";
import { writeRecords } from "./support/synthetic.js";

const POLICIES = Number(process.env.BENCH_POLICIES ?? 1_000_000);

export default function bench() {
  return inScratch((folder) => {
    const book = join(folder, "dwellings.csv");
    writeRecords(book, dwellings({ rows: POLICIES }));
    const flags = ["--from", "2019_present", "--to", "2020_filed", "--cap", "25%", "--out", join(folder, "impact")];
    return [
      measure({
        job: `impact, ${POLICIES} dwelling policies`,
        command: ratemake("impact", "data/manuals/ncrb-dwelling", book, ...flags),
        baseline: [process.execPath, join(ROOT, "bench/support/count-rows.js"), book],
        target: 30,
        maxMiB: 1024,
        runs: 3,
        check: (output, rows) => assert.equal(/Risks +([\d,]+)/.exec(output)?.[1].replaceAll(",", ""), rows.trim()),
      }),
    ];
  });
}

await runAlone(import.meta.url, bench);
