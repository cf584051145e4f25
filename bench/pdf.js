// The dwelling filing as a PDF, against its CSV and Markdown.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inScratch, measure, ratemake, runAlone } from "./support/measure.js";

const FILING = "ncrb-dwelling-2019";
const MOST_PAGES = 130;

export default function bench() {
  return inScratch((folder) => {
    let builds = 0;
    const build = (format) => () =>
      ratemake("build", `data/${FILING}`, "--format", format, "--out", join(folder, `out-${builds++}`));
    const row = measure({ command: build("pdf"), baseline: build("csv,md"), target: 10, maxMiB: 1024 });
    const pages = readFileSync(join(folder, "out-0", `${FILING}.pdf`), "latin1").match(/\/Type ?\/Page\b/g).length;
    const job = `build the dwelling filing as a PDF (${pages} pages, of at most ${MOST_PAGES})`;
    return [{ ...row, job, met: row.met && pages <= MOST_PAGES }];
  });
}

await runAlone(import.meta.url, bench);
