// `--help` and `build` against an empty Node process, and `build` against itself on a larger filing.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratch, measure, ROOT, ratemake, runAlone } from "./support/measure.js";

/** A copy of a filing with each territory `times` over. */
function withMoreTerritories(name, times, parent) {
  const folder = join(parent, `${name}-${times}`);
  cpSync(join(ROOT, "data", name), folder, { recursive: true });
  for (const file of readdirSync(join(folder, "inputs"))) {
    const [header, ...lines] = readFileSync(join(folder, "inputs", file), "utf8")
      .trimEnd()
      .split("\n");
    const column = header.split(",").indexOf("territory");
    if (column < 0) continue;
    const copy = (line, n) =>
      line
        .split(",")
        .map((cell, i) => (i === column ? Number(cell) + 1000 * n : cell))
        .join();
    const copies = lines.flatMap((line) => Array.from({ length: times }, (_, n) => copy(line, n)));
    writeFileSync(join(folder, "inputs", file), `${[header, ...copies].join("\n")}\n`);
  }
  return folder;
}

export default function bench() {
  return inScratch((folder) => {
    writeFileSync(join(folder, "empty.js"), "");
    const empty = [process.execPath, join(folder, "empty.js")];
    let builds = 0;
    // A new folder each time, so that every file is really written.
    const build = (filing) => () => ratemake("build", filing, "--out", join(folder, `out-${builds++}`));
    const against = (job, command, limits) => measure({ job, command, baseline: empty, runs: 15, ...limits });
    const scaled = (times, base) =>
      measure({
        job: `build auto with ${times} times the territories, against ${base}`,
        command: build(withMoreTerritories("ncrf-auto-2018", times, folder)),
        baseline: build(withMoreTerritories("ncrf-auto-2018", base, folder)),
        target: times / base,
        memoryTarget: times / base,
      });
    return [
      against("--help", ratemake("--help"), { target: 1.5, runs: 31 }),
      against("build the auto filing", build("data/ncrf-auto-2018"), { target: 12, maxMiB: 200 }),
      against("build the dwelling filing", build("data/ncrb-dwelling-2019"), { target: 12, maxMiB: 200 }),
      scaled(10, 1),
      scaled(100, 10),
    ];
  });
}

await runAlone(import.meta.url, bench);
