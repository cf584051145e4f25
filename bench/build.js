// `--help` against an empty Node process, and `build` against the first release and against itself on a larger filing.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratch, measure, ROOT, ratemake, runAlone } from "./support/measure.js";

const FIRST_RELEASE = "93d5461";

/** The first release, taken from the repository's history and built with today's packages. */
function firstRelease(parent) {
  const folder = join(parent, FIRST_RELEASE);
  mkdirSync(folder);
  const archive = execFileSync("git", ["archive", FIRST_RELEASE], { cwd: ROOT, maxBuffer: 1 << 28 });
  execFileSync("tar", ["-x", "-C", folder], { input: archive });
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  execFileSync(process.execPath, ["scripts/build.js"], { cwd: folder });
  return folder;
}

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
    const release = firstRelease(folder);
    const released = (filing) => () => build(join(release, filing))().with(1, join(release, "bin/ratemake.js"));
    const against = (job, filing, limits) =>
      measure({
        job: `${job}, against ${FIRST_RELEASE}`,
        command: build(filing),
        baseline: released(filing),
        runs: 15,
        ...limits,
      });
    const scaled = (times, base) =>
      measure({
        job: `build auto with ${times} times the territories, against ${base}`,
        command: build(withMoreTerritories("ncrf-auto-2018", times, folder)),
        baseline: build(withMoreTerritories("ncrf-auto-2018", base, folder)),
        target: times / base,
        memoryTarget: times / base,
      });
    return [
      measure({ job: "--help", command: ratemake("--help"), baseline: empty, target: 1.5, runs: 31 }),
      against("build the auto filing", "data/ncrf-auto-2018", { maxMiB: 200 }),
      against("build the dwelling filing", "data/ncrb-dwelling-2019", { target: 1.15, maxMiB: 200 }),
      scaled(10, 1),
      scaled(100, 10),
    ];
  });
}

await runAlone(import.meta.url, bench);
