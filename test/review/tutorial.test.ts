import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, edit, ROOT, scratch } from "../support/cli.js";
import { open } from "../support/filing.js";
import { workbookOf } from "../workbook/support.js";

const PAGE = readFileSync(join(ROOT, "docs/tutorial.md"), "utf8");

/** The page's steps in order: commands with what they print, the YAML to paste, and tables of picks to type. */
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

test.skipIf(process.platform === "win32")(
  "the tutorial runs from an empty folder, and prints what it shows",
  { timeout: 240_000 },
  async () => {
    const cwd = scratch();
    const run = (command) =>
      spawnSync("bash", ["-c", `exec 2>&1; ratemake() { "${process.execPath}" "${BIN}" "$@"; }; ${command}`], {
        cwd,
        env: { ...process.env, NO_COLOR: "1" },
        encoding: "utf8",
      });
    let name = "rates-2026";
    for (const [, commands, output = "", yaml, picks] of PAGE.matchAll(STEPS)) {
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
      for (const line of output.split("\n").filter((text) => text.trim() !== "..."))
        expect(printed).toContain(line.trim());
    }
    for (const year of ["rates-2026", "rates-2027"])
      expect(readFileSync(join(cwd, "exhibits", year, `${year}.pdf`), "latin1")).toMatch(/^%PDF/);
  },
);

test("the tutorial names every starter", () => {
  for (const starter of readdirSync(join(ROOT, "templates/starters"))) expect(PAGE).toContain(`| \`${starter}\``);
});
