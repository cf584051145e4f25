import { existsSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { expect, vi } from "vitest";
import { COMMANDS } from "../../src/cli/command-list.js";
import { nameRefusedFlags } from "../../src/cli/flags/options.js";
import { readCsv, SHARED, scratch } from "./cli.js";

/** Runs a single-step command in process. `table(name)` reads an exhibit that it wrote, with all its digits. */
export async function step(name, ...args) {
  const command = new Command(name).exitOverride().configureOutput({ writeErr() {} });
  (await COMMANDS.find((entry) => entry.name === name).load()).define(command);
  nameRefusedFlags(command);
  const out = join(scratch(), "out");
  const said = { stdout: "", stderr: "" };
  const spies = Object.keys(said).map((stream) =>
    vi.spyOn(process[stream], "write").mockImplementation((text) => {
      said[stream] += text;
      return true;
    }),
  );
  try {
    const words = args.flat().map(String);
    await command.parseAsync(["--out", out, "--format", "csv", "--precision", "full", ...words], { from: "user" });
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
  const table = (exhibit) => readCsv(join(out, `${exhibit}.csv`));
  const column = (exhibit, heading) => table(exhibit).map((row) => row[heading]);
  return { ...said, out, table, column, wrote: (exhibit) => existsSync(join(out, `${exhibit}.csv`)) };
}

/** A file that holds these lines. */
export function csv(...lines) {
  return join(scratch({ "data.csv": `${lines.flat().join("\n")}\n` }), "data.csv");
}

/** Figures as CSV gives them, against numbers. A blank is `undefined`. */
export function expectFigures(actual, expected, digits = 10) {
  expect(actual.map((text) => (text === "" ? undefined : Number(text)))).toEqual(
    expected.map((value) => (value === undefined ? undefined : expect.closeTo(value, digits))),
  );
}

export function referenceFile(folder, file) {
  return join(SHARED, "reference", folder, file);
}

/** Checks every row of a case's expected.csv against `compute(row)`, and that there are `count` of them. */
export async function expectReference(folder, count, compute) {
  const rows = readCsv(referenceFile(folder, "expected.csv"));
  const missed = [];
  for (const row of rows) {
    const actual = await compute(row);
    const off = Math.abs(Number.parseFloat(actual) - Number(row.value));
    if (!(off <= Number(row.tolerance))) missed.push({ ...row, actual });
  }
  expect(missed).toEqual([]);
  expect(rows).toHaveLength(count);
}

/** Like `step`, but runs the same command only once. */
export function remembering(name) {
  const runs = new Map();
  return (...args) => {
    const id = args.flat().join(" ");
    if (!runs.has(id)) runs.set(id, step(name, ...args));
    return runs.get(id);
  };
}
