import { spawn, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { writeFolder } from "../../src/render/disk/folder.js";
import { BIN, edit, ratemake, scratch } from "../support/cli.js";

vi.mock("node:fs", { spy: true });
afterEach(() => vi.resetAllMocks());

const FILING = `format: 1
title: "<script>alert(1)</script> *Rates* \\e[31m"
inputs:
  book: { file: book.csv, keys: [territory] }
selections:
  load: { value: 10%, why: "A [link](http://example.com) | pipe" }
exhibits:
  rates:
    label: Exhibit 1
    keys: [territory]
    rows: book
    columns:
      premium: { formula: premium, unit: dollars }
      loaded: { formula: premium * (1 + load), round: 0, unit: dollars }
      change: { formula: loaded / premium - 1, show: 3, unit: change }
  extra:
    columns: { total: sum(rates.loaded) }
headline: [rates.change]
`;
const project = () => scratch({ "f/filing.yaml": FILING, "f/book.csv": "territory,premium\n=1+1,1234\nCoast,2000\n" });
const contents = (folder) =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), "utf8")]));

function built() {
  const cwd = project();
  const result = ratemake(["build", "f"], { cwd });
  expect(result.status, result.stderr).toBe(0);
  return { cwd, out: join(cwd, "exhibits/f"), ...result };
}

test("an exhibit has numbered columns, footnotes, links and reasons", () => {
  const files = contents(built().out);
  expect(files["rates.md"]).toContain("| Territory | (1) Premium | (2) Loaded | (3) Change = (2) / (1) - 1 |");
  expect(files["rates.md"]).toMatch(/\| Coast +\| +\$2,000 \| +\$2,200 \| +\+10\.0% \|/);
  expect(files["rates.md"]).toContain("- (2) = (1) × (1 + load). The load is 10%.");
  expect(files["rates.md"]).toContain("Figures in (3) are carried unrounded");
  expect(files["extra.md"]).toContain("from [Exhibit 1, column (2)](rates.md), over all territories.");
  expect(files["README.md"]).toContain("- [Exhibit 1: Rates](rates.md)");
});

test("users' text stays text in the CSV, the Markdown and the terminal", () => {
  const { out, stdout } = built();
  const files = contents(out);
  expect(files["rates.csv"]).toBe("territory,premium,loaded,change\n'=1+1,1234,1357,0.100\nCoast,2000,2200,0.100\n");
  expect(files["README.md"]).toContain("# &lt;script>alert(1)&lt;/script> \\*Rates\\*");
  expect(files["rates.md"]).toContain("A \\[link\\](http\\://example.com) \\| pipe");
  expect(stdout + files["README.md"]).not.toContain("\u001b");
});

test("locale and time zone change no byte", () => {
  const { cwd, out } = built();
  ratemake(["build", "f", "--out", "other"], {
    cwd,
    env: { LC_ALL: "tr_TR.UTF-8", LANG: "de_DE.UTF-8", TZ: "Pacific/Kiritimati" },
  });
  expect(contents(join(cwd, "other"))).toEqual(contents(out));
});

test("a mistake exits 2 without a stack trace, and leaves the earlier output whole", () => {
  const { cwd, out } = built();
  const before = contents(out);
  edit(join(cwd, "f/book.csv"), "2000", "0");
  const { status, stderr, stdout } = ratemake(["build", "f"], { cwd });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(
    /^error: filing.yaml:15: cannot compute rates.change for territory=Coast: division by zero.*\n$/,
  );
  expect(contents(out)).toEqual(before);
});

test("a build removes the stale files of an earlier build, and no others", () => {
  const { cwd, out } = built();
  fs.writeFileSync(join(out, "notes.csv"), "mine");
  edit(join(cwd, "f/filing.yaml"), "  extra:", "  renamed:");
  ratemake(["build", "f"], { cwd });
  expect(
    fs
      .readdirSync(out)
      .filter((name) => name.endsWith(".csv"))
      .sort(),
  ).toEqual(["notes.csv", "rates.csv", "renamed.csv"]);
  ratemake(["build", "f", "--format", "csv"], { cwd });
  expect(fs.existsSync(join(out, "rates.md"))).toBe(true);
});

test("a build writes over neither an input nor the user's README", () => {
  const cwd = project();
  fs.writeFileSync(join(cwd, "f/README.md"), "mine");
  expect(ratemake(["build", "f", "--out", "f"], { cwd }).stderr).toContain("is not ratemake's");
  expect(fs.readFileSync(join(cwd, "f/README.md"), "utf8")).toBe("mine");
  fs.renameSync(join(cwd, "f/book.csv"), join(cwd, "f/rates.csv"));
  edit(join(cwd, "f/filing.yaml"), "book.csv", "rates.csv");
  expect(ratemake(["build", "f", "--out", "f"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("would replace one of the inputs"),
  });
});

describe.each([
  ["only our files", {}],
  ["the user's files too", { "notes.txt": "mine" }],
])("in a folder of %s", (_, others) => {
  test.each([
    ["writeFileSync", "ENOSPC", "the disk is full"],
    ["accessSync", "EROFS", "it is read-only"],
    ["renameSync", "EROFS", "it is read-only"],
  ])("%s failing with %s leaves everything as it was", async (call, code, message) => {
    const real = (await vi.importActual("node:fs"))[call];
    const out = join(scratch(), "out");
    writeFolder(
      out,
      new Map([
        ["a.csv", "old"],
        ["b.csv", "old"],
        ["c.csv", "old"],
      ]),
    );
    for (const [name, text] of Object.entries(others)) fs.writeFileSync(join(out, name), text);
    const before = contents(out);
    let calls = call === "accessSync" ? 1 : 0;
    vi.mocked(Reflect.get(fs, call)).mockImplementation((...args) => {
      if (++calls === 2) throw Object.assign(new Error(code), { code });
      return real(...args);
    });
    expect(() =>
      writeFolder(
        out,
        new Map([
          ["a.csv", "new"],
          ["b.csv", "new"],
        ]),
      ),
    ).toThrow(message);
    expect(contents(out)).toEqual(before);
    expect(fs.readdirSync(join(out, ".."))).toEqual(["out"]);
  });
});

test("a build that is killed while it writes leaves the earlier output, and the next build clears up", () => {
  const { cwd, out } = built();
  const before = contents(out);
  const killer = `const fs = require("node:fs"); const write = fs.writeFileSync; let calls = 0;
    fs.writeFileSync = (...args) => { if (++calls === 2) process.kill(process.pid, "SIGKILL"); write(...args); };
    require("node:module").syncBuiltinESMExports();`;
  fs.writeFileSync(join(cwd, "killer.cjs"), killer);
  const killed = spawnSync(process.execPath, ["--require", "./killer.cjs", BIN, "build", "f", "--set", "load=20%"], {
    cwd,
  });
  expect(killed.status).not.toBe(0);
  expect(contents(out)).toEqual(before);
  ratemake(["build", "f", "--set", "load=20%"], { cwd });
  expect(fs.readdirSync(join(cwd, "exhibits"))).toEqual(["f"]);
});

test("a closed pipe ends quietly", async () => {
  const child = spawn(process.execPath, [BIN, "check", "f"], { cwd: project() });
  child.stdout.destroy();
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  expect([await new Promise((done) => child.on("close", done)), stderr]).toEqual([0, ""]);
});

test.each([
  [["biuld", "f"], "Did you mean build?"],
  [["build"], "missing required argument"],
  [["build", "nowhere"], "there is no folder nowhere"],
  [["build", "f", "--format", "xslx"], 'Did you mean "xlsx"?'],
  [["build", "f", "--out", "f/book.csv"], "cannot write to f/book.csv"],
])("ratemake %j exits 2", (args, message) => {
  expect(ratemake(args, { cwd: project() })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("--version prints the version, and NO_COLOR turns colour off", () => {
  expect(ratemake(["--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  const cwd = project();
  expect(ratemake(["check", "f"], { cwd, env: { FORCE_COLOR: "1", NO_COLOR: "" } }).stdout).toContain("\u001b[");
  expect(ratemake(["check", "f"], { cwd, env: { FORCE_COLOR: "1", NO_COLOR: "1" } }).stdout).not.toContain("\u001b[");
});
