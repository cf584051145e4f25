/**
 * Measures whole processes side by side. A job and its baseline take turns, so that whatever else
 * the machine is doing slows both alike, and the result is their ratio.
 */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = resolve(import.meta.dirname, "../..");

/** Loading extra certificates can more than double an empty Node process, which would flatter every ratio against one. */
const { NODE_EXTRA_CA_CERTS: _, ...ENV } = process.env;

/** The command line that runs the built ratemake with these arguments. */
export function ratemake(...args) {
  return [process.execPath, join(ROOT, "bin/ratemake.js"), ...args];
}

/** Calls `work` with a temporary folder, and removes the folder afterwards. */
export async function inScratch(work) {
  const folder = mkdtempSync(join(tmpdir(), "ratemake-bench-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** One run under GNU time: wall and CPU seconds, peak resident MiB, and what it printed. */
export function runOnce(given, { cwd = ROOT, exitCodes = [0] } = {}) {
  const command = typeof given === "function" ? given() : given;
  const folder = mkdtempSync(join(tmpdir(), "ratemake-time-"));
  const report = join(folder, "time");
  try {
    const started = performance.now();
    const run = spawnSync("time", ["-q", "-f", "%U %S %M", "-o", report, ...command], {
      cwd,
      env: ENV,
      maxBuffer: 1 << 30,
    });
    const seconds = (performance.now() - started) / 1000;
    if (run.error) throw new Error(`the benchmarks need GNU time on the PATH: ${run.error.message}`);
    if (!exitCodes.includes(run.status)) throw new Error(`${command.join(" ")} exited ${run.status}\n${run.stderr}`);
    const [user, system, kib] = readFileSync(report, "utf8").trim().split(" ").map(Number);
    return { seconds, cpuSeconds: user + system, mib: kib / 1024, stdout: run.stdout.toString() };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Runs `command` and `baseline` in turn, `runs` times each, and returns a row for `printRows`.
 * `target` is the highest ratio of median wall times that counts as met, and `maxMiB` the highest peak memory;
 * either may be left out, as may `memoryTarget`, the highest ratio of peak memory. A command may be a function that gives one.
 * `check(output, baselineOutput)` should throw unless both got the same answer.
 */
export function measure({ job, command, baseline, target, maxMiB, memoryTarget, runs = 5, check, ...options }) {
  const [ours, theirs] = [[], []];
  for (let turn = 0; turn < Number(process.env.BENCH_RUNS ?? runs); turn++) {
    ours.push(runOnce(command, options));
    theirs.push(runOnce(baseline, { cwd: options.cwd }));
    if (turn === 0) check?.(ours[0].stdout, theirs[0].stdout);
  }
  const [seconds, baselineSeconds] = [median(ours, "seconds"), median(theirs, "seconds")];
  const ratio = seconds / baselineSeconds;
  const cpuRatio = median(ours, "cpuSeconds") / median(theirs, "cpuSeconds");
  const mib = Math.max(...ours.map((run) => run.mib));
  const baselineMiB = Math.max(...theirs.map((run) => run.mib));
  const met =
    ratio <= (target ?? Infinity) && mib < (maxMiB ?? Infinity) && mib / baselineMiB <= (memoryTarget ?? Infinity);
  return { job, seconds, baselineSeconds, ratio, cpuRatio, target, mib, maxMiB, met };
}

function median(runs, field) {
  const sorted = runs.map((run) => run[field]).sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Prints rows from `measure` as a Markdown table. */
export function printRows(rows) {
  const header = ["Job", "Seconds", "Baseline", "Ratio", "CPU ratio", "Target", "MiB", "Result"];
  const body = rows.map((row) => [
    row.job,
    ...[row.seconds, row.baselineSeconds, row.ratio, row.cpuRatio].map((figure) => figure?.toFixed(2) ?? ""),
    [row.target && `${row.target}x`, row.maxMiB && `${row.maxMiB} MiB`].filter(Boolean).join(", "),
    row.mib.toFixed(0),
    row.target || row.maxMiB ? (row.met ? "met" : "missed") : "",
  ]);
  const widths = header.map((_, i) => Math.max(...[header, ...body].map((cells) => cells[i].length)));
  for (const cells of [header, widths.map((width) => "-".repeat(width)), ...body]) {
    console.log(`| ${cells.map((cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))).join(" | ")} |`);
  }
}

/** The last line of a bench file, `await runAlone(import.meta.url, bench)`: runs it if Node was started on it. */
export async function runAlone(url, bench) {
  if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(url)) printRows(await bench());
}
