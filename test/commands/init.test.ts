import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, ratemake, scratch } from "../support/cli.js";

const filesIn = (folder) => readdirSync(folder, { recursive: true }).sort();

describe("init", () => {
  test("writes a filing that builds and checks at once, without a warning", () => {
    const cwd = scratch();
    const runs = [["init"], ["build"], ["check", "--strict"]].map((command) =>
      ratemake([...command, "new/plan"], { cwd }),
    );
    expect(runs[0].stdout).toContain("ratemake check new/plan --strict");
    expect(runs.map(({ status }) => status)).toEqual([0, 0, 0]);
    expect(runs.map(({ stderr }) => stderr).join()).not.toMatch(/warning|note/);
    for (const file of ["filing.yaml", "indication.yaml", "rates.yaml"]) {
      const [, schema] = /^# yaml-language-server: \$schema=(\S+)/.exec(
        readFileSync(join(cwd, "new/plan", file), "utf8"),
      );
      expect(JSON.parse(readFileSync(join(cwd, "new/plan", schema), "utf8")).properties).toHaveProperty("selections");
    }
  });

  test("never overwrites, and then writes nothing at all", () => {
    const folder = scratch({ "inputs/triangle.csv": "mine" });
    const { status, stderr } = ratemake(["init", folder]);
    expect([status, filesIn(folder).length, readFileSync(join(folder, "inputs/triangle.csv"), "utf8")]).toEqual([
      2,
      2,
      "mine",
    ]);
    expect(stderr).toContain("triangle.csv already exists");
  });

  test("leaves a folder's other files alone, and refuses a file in a folder's place", () => {
    const folder = scratch({ "notes.txt": "mine" });
    expect([ratemake(["init", folder]).status, existsSync(join(folder, "notes.txt"))]).toEqual([0, true]);
    expect(ratemake(["init", join(folder, "notes.txt")])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("is a file"),
    });
  });

  test("copies a bundled filing whole, and suggests a name for one that is misspelt", () => {
    const folder = scratch();
    expect(ratemake(["init", folder, "--template", "ncrf-auto-2018"]).status).toBe(0);
    expect(filesIn(folder)).toEqual(filesIn(join(ROOT, "data/ncrf-auto-2018")));
    expect(ratemake(["init", scratch(), "--template", "lossratio"]).stderr).toContain('Did you mean "loss-ratio"?');
  });

  test("copies the examples out, so that those of the help run beside them", () => {
    const cwd = scratch();
    expect(ratemake(["init", "examples", "--template", "examples"], { cwd }).status).toBe(0);
    const [example] = ratemake(["indicate", "--help"]).stdout.match(/(?<=ratemake )indicate examples.*/);
    expect(ratemake(example.split(" "), { cwd })).toMatchObject({ status: 0, stderr: "" });
  });
});
