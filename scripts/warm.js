// Runs typical commands once, so that V8's cache holds the functions that they compile.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import load from "../bin/load.js";

const out = mkdtempSync(join(tmpdir(), "ratemake-warm-"));
const RUNS = {
  help: [["--help"]],
  cli: [
    ["build", "data/ncrb-dwelling-2019", "--out", out],
    ["build", "data/ncrf-auto-2018", "--out", out],
    ["build", "templates/starters/personal-auto", "--out", out],
    ["check", "templates/starters/loss-ratio"],
    ["develop", "examples/develop/triangle.csv", "--value", "paid"],
    ["build", "templates/starters/class-plan", "--out", out],
    ["relativities", "examples/relativities/cells.csv", "--key", "territory,use", "--out", out],
  ],
};

// What the runs say, and whether they succeed, is for the tests to judge.
process.stderr.write = () => true;
for (const [name, runs] of Object.entries(RUNS)) {
  const { main, script, cache } = load(name);
  for (const args of runs) await main(args);
  writeFileSync(cache, script.createCachedData());
}
rmSync(out, { recursive: true });
process.exitCode = 0;
