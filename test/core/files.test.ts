import fs, {
  chownSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { buildFiling } from "../../src/filing/build.js";
import { writeFolder } from "../../src/render/disk/folder.js";
import { edit, ratemake, scratch } from "../support/cli.js";

const files = (contents) => new Map(Object.entries(contents));
const read = (...path) => readFileSync(join(...path), "utf8");
const FILING = (file) =>
  `format: 1\ntitle: T\ninputs:\n  data: { file: ${file} }\nexhibits:\n  e: { columns: { y: data.x * 2 } }\n`;

describe("a user's file is never lost", () => {
  test.each([
    ["a link to its folder", (folder, other) => symlinkSync(folder, join(other, "out"))],
    [
      "a second name",
      (folder, other) => [mkdirSync(join(other, "out")), linkSync(join(folder, "e.csv"), join(other, "out/e.csv"))],
    ],
  ])("an input that is reached by %s is not written over", (_, link) => {
    const [folder, other] = [scratch({ "e.csv": "input" }), scratch()];
    link(folder, other);
    expect(() => writeFolder(join(other, "out"), files({ "e.csv": "x" }), { keep: [join(folder, "e.csv")] })).toThrow(
      "would replace one of the inputs",
    );
    expect(read(folder, "e.csv")).toBe("input");
  });

  test("an input that is named with its sheet is not written over", () => {
    const folder = scratch({ "book.xlsx": "input" });
    const keep = [join(folder, "book.xlsx#Paid")];
    expect(() => writeFolder(folder, files({ "book.xlsx": "x" }), { keep })).toThrow("would replace one of the inputs");
  });

  test("notes typed in a page, or in a long file that was copied, are kept", () => {
    const [folder, copyOf] = [scratch(), join(scratch({ long: "a\n" }), "long")];
    const output = files({ "e.md": "page\n", "premiums.csv": { copyOf } });
    writeFolder(folder, output, { bom: true });
    expect(writeFolder(folder, output)).toEqual([]);
    for (const name of output.keys()) writeFileSync(join(folder, name), "mine");
    writeFolder(folder, output);
    expect([read(folder, "e.kept.md"), read(folder, "premiums.kept.csv")]).toEqual(["mine", "mine"]);
  });

  test("a file that ratemake did not write is set aside, under a name that is free", () => {
    const out = scratch({ "triangle.csv": "precious", "triangle.kept.csv": "older" });
    const warnings = writeFolder(out, files({ "triangle.csv": "new" }));
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining("kept as triangle.kept-2.csv")]);
    expect(["triangle", "triangle.kept", "triangle.kept-2"].map((name) => read(out, `${name}.csv`))).toEqual([
      "new",
      "older",
      "precious",
    ]);
  });

  test("so is a workbook that was typed in since it was written, and an edited file is not removed as stale", () => {
    const out = join(scratch(), "out");
    writeFolder(out, files({ "a.xlsx": "built", "b.csv": "built", "c.csv": "built" }));
    for (const name of ["a.xlsx", "b.csv"]) writeFileSync(join(out, name), "typed");
    writeFolder(out, files({ "a.xlsx": "rebuilt", "d.csv": "built" }));
    expect(readdirSync(out)).toEqual([".ratemake-files", "a.kept.xlsx", "a.xlsx", "b.csv", "d.csv"]);
    expect(read(out, "a.kept.xlsx")).toBe("typed");
  });

  test("line endings that a checkout changed are no edit", () => {
    const out = join(scratch(), "out");
    writeFolder(out, files({ "a.csv": "x\n1\n" }));
    writeFileSync(join(out, "a.csv"), "x\r\n1\r\n");
    expect(writeFolder(out, files({ "a.csv": "x\n2\n" }))).toEqual([]);
  });

  test("a README.md of the user's own stays, even if it looks like a contents page", () => {
    const own = "# Mine\n\n## Contents\n\n[Notes](notes.md)\n";
    const out = scratch({ "README.md": own });
    writeFolder(out, files({ "README.md": "ours", "e.md": "page" }));
    expect(read(out, "README.md")).toBe(own);
  });
});

test.runIf(process.getuid?.() === 0)("the output folder keeps its group", () => {
  const out = join(scratch(), "out");
  mkdirSync(out);
  chownSync(out, 0, 1234);
  writeFolder(out, files({ "a.csv": "1" }));
  expect(statSync(out).gid).toBe(1234);
});

test("a rename that is refused for a moment is tried again", () => {
  const out = scratch({ mine: "" });
  const spy = vi.spyOn(fs, "renameSync").mockImplementationOnce(() => {
    throw Object.assign(new Error("busy"), { code: "EPERM" });
  });
  syncBuiltinESMExports();
  writeFolder(out, files({ "a.csv": "1" }));
  expect(spy.mock.calls[1]).toEqual(spy.mock.calls[0]);
  spy.mockRestore();
  syncBuiltinESMExports();
  expect(read(out, "a.csv")).toBe("1");
});

test("staging folders that a kill left are cleared, even if nothing has changed", () => {
  const home = scratch();
  writeFolder(join(home, "out"), files({ "a.csv": "1" }));
  const left = [".out.ratemake-staging-99999999", "out/.ratemake-staging-99999999"].map((name) => join(home, name));
  for (const path of left) mkdirSync(path);
  writeFolder(join(home, "out"), files({ "a.csv": "1" }));
  expect(left.filter(existsSync)).toEqual([]);
});

test("a filing that reads outside its folder says so, and --confine refuses it, by a path or by a link", async () => {
  const home = scratch({
    "data.csv": "x\n1\n",
    "a/filing.yaml": FILING("../data.csv"),
    "b/filing.yaml": FILING("link.csv"),
  });
  symlinkSync(join(home, "data.csv"), join(home, "b/link.csv"));
  for (const name of ["a", "b"]) {
    expect((await buildFiling(join(home, name))).notes).toEqual([
      expect.objectContaining({ message: expect.stringContaining("outside") }),
    ]);
    await expect(buildFiling(join(home, name), { confine: true })).rejects.toThrow("filing.yaml:4");
  }
});

test("--bom marks the CSV files, which still pass check; an earlier release's pages pass only while their figures agree", () => {
  const cwd = scratch({ "f/filing.yaml": FILING("data.csv"), "f/data.csv": "x\n21\n" });
  ratemake(["build", "f", "--bom"], { cwd });
  expect(read(cwd, "exhibits/f/e.csv")).toBe("\uFEFFy\n42\n");
  expect(ratemake(["check", "f"], { cwd }).status).toBe(0);

  writeFileSync(join(cwd, "exhibits/f/e.md"), "| Line | Item | |\n| (1) | Older words | 42 |\n");
  expect(ratemake(["check", "f"], { cwd }).status).toBe(1);
  writeFileSync(join(cwd, "exhibits/f/.ratemake-files"), "build\te.md\n");
  expect(ratemake(["check", "f"], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("A rebuild would refresh the pages"),
  });
  edit(join(cwd, "f/data.csv"), "21", "22");
  expect(ratemake(["check", "f"], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("no longer gives 42"),
  });
});

test("check lists a warning, and --strict fails on it until it is accepted", () => {
  const cwd = scratch({ "f/filing.yaml": `${FILING("data.csv")}selections: { spare: 1 }\n`, "f/data.csv": "x\n21\n" });
  expect(ratemake(["check", "f"], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("no formula uses the selection spare"),
  });
  expect(ratemake(["check", "f", "--strict"], { cwd }).status).toBe(1);
  edit(
    join(cwd, "f/filing.yaml"),
    "selections",
    "accepted: [{ warning: uses the selection spare, why: For next year }]\nselections",
  );
  expect(ratemake(["check", "f", "--strict"], { cwd })).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("For next year"),
  });
});
