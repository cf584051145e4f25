/** Follows the manual as a reader would, with whichever copy of the command is given. */
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "vitest";
import { workbookOf } from "../workbook/support.js";
import { BIN, edit, ROOT, scratch } from "./cli.js";
import { open } from "./filing.js";

export const hasBash = process.platform !== "win32";

/** A folder whose `ratemake` runs this clone. */
function ownBin() {
  const folder = scratch();
  writeFileSync(join(folder, "ratemake"), `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`, { mode: 0o755 });
  return folder;
}

/** A shell in an empty folder, which finds `ratemake` in `bin`. */
export function terminal(bin = ownBin()) {
  const cwd = scratch();
  const env = { ...process.env, PATH: `${bin}${delimiter}${process.env.PATH}`, NO_COLOR: "1" };
  const run = (script) =>
    spawnSync("bash", ["-e", "-c", `exec 2>&1\n${script}`], { cwd, env, encoding: "utf8", maxBuffer: 1 << 28 });
  return { cwd, run };
}

/** A page shows some of the lines that were printed, and `...` for the rest. */
export function expectShown(printed, shown, script) {
  for (const line of shown.split("\n").filter((text) => text.trim() !== "..."))
    expect(printed, script).toContain(line.trim());
}

/** Runs a command's examples, after whatever its help says to do first. */
export function followHelp({ run }, name) {
  const closing = run(`ratemake ${name} --help`).stdout.split(/^Examples?:\n/m)[1] ?? "";
  const [examples] = closing.split("\n\n");
  expect(examples).toContain(`ratemake ${name}`);
  const first = /first copy them out with:\n(.*)/.exec(closing)?.[1] ?? "";
  const { status, stdout } = run(`${first}\n${examples}`);
  expect(status, stdout).toBe(name === "diff" ? 1 : 0);
}

export const TUTORIAL = readFileSync(join(ROOT, "docs/tutorial.md"), "utf8");

/** The tutorial's steps in order: commands with what they print, the YAML to paste, and tables of picks to type. */
const STEPS =
  /^```console\n([\s\S]*?)^```\n(?:\n```text\n([\s\S]*?)^```)?|^```yaml\n([\s\S]*?)^```|^\| Sheet \| Cell .*\n.*\n((?:\|.*\n)+)/gm;

/** Types a table's picks into the workbook that the last command built. */
async function typePicks(cwd, name, table) {
  const path = join(cwd, "exhibits", name, `${name}.xlsx`);
  const filing = await open(join(cwd, name), { history: true });
  const planned = workbookOf(filing);
  const book = new planned.constructor(filing, planned.plan, readFileSync(path));
  for (const row of table.trim().split("\n")) {
    const [, sheet, cell, typed, reason] = row.split("|").map((text) => text.trim());
    const selection = [...filing.selections.values()].find(({ title }) => title === cell.split(",")[0]).name;
    const keys = cell.match(/(?<![\d-])\d+/g) ?? [];
    const target = book.selected(selection, keys);
    expect(target.sheet).toBe(sheet);
    target.value = typed.endsWith("%") ? Number(`${typed.slice(0, -1)}e-2`) : Number(typed) || typed;
    book.reason(selection, keys).value = reason;
  }
  writeFileSync(path, book.bytes);
}

export async function followTutorial({ cwd, run }) {
  let name = "rates-2026";
  for (const [, commands, output = "", yaml, picks] of TUTORIAL.matchAll(STEPS)) {
    if (yaml) edit(join(cwd, name, "filing.yaml"), /^inputs:\n(.+\n)+/m, yaml);
    if (picks) await typePicks(cwd, name, picks);
    let printed = "";
    for (const command of commands?.trim().split("\n") ?? []) {
      if (command.startsWith("rm "))
        expect(run(`ratemake check ${name} --strict`).stdout).toMatch(/FAIL carried-forward/);
      const { status, stdout } = run(command);
      expect(status, `${command}\n${stdout}`).toBe(command.includes(" diff ") ? 1 : 0);
      printed += stdout;
      name = /^ratemake roll \S+ (\S+)/.exec(command)?.[1] ?? name;
    }
    expectShown(printed, output, commands);
  }
  for (const year of ["rates-2026", "rates-2027"])
    expect(readFileSync(join(cwd, "exhibits", year, `${year}.pdf`), "latin1")).toMatch(/^%PDF/);
}
