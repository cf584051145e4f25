import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { shippedTemplate } from "../../src/filing/source/templates.js";
import { readYaml } from "../../src/filing/source/yaml.js";
import * as library from "../../src/index.js";
import { ratemake, readCsv, scratch } from "../support/cli.js";

// Each archive holds a release's filings, manuals and output, as scripts/pin-release.js recorded them.
const archives = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".tar.gz"));

/** Every CSV file of the release is still written, with its columns in their order and the same cells. */
function expectSameFigures(released, written) {
  const files = readdirSync(released).filter((name) => name.endsWith(".csv"));
  expect(files.length).toBeGreaterThan(0);
  for (const file of files) {
    const [before, now] = [released, written].map((folder) => readCsv(join(folder, file)));
    const columns = Object.keys(before[0] ?? {});
    const kept = now.map((row) => Object.entries(row).filter(([column]) => columns.includes(column)));
    expect(kept, file).toEqual(before.map(Object.entries));
  }
}

describe.each(archives)("what was released as %s", (archive) => {
  const cwd = scratch();
  execFileSync("tar", ["-xzf", join(import.meta.dirname, archive), "-C", cwd]);
  const { commands, exported, templates, runs } = JSON.parse(readFileSync(join(cwd, "release.json"), "utf8"));

  test.each(Object.entries(commands))("%s keeps its flags", (name, flags) => {
    const { stdout } = ratemake([name, "--help"]);
    expect(flags.filter((flag) => !new RegExp(`${flag}(?![\\w-])`).test(stdout))).toEqual([]);
  });

  test("the library keeps its exports", () => {
    expect(exported.filter((name) => !(name in library))).toEqual([]);
  });

  test.each(templates)("the template %s still takes each parameter", (file) => {
    const names = (template, field) => template.entriesOf(field).map(([name]) => name);
    const now = shippedTemplate(file.slice(0, -5));
    expect([...names(now, "parameters"), ...names(now, "locals")]).toEqual(
      expect.arrayContaining(names(readYaml(join(cwd, "templates", file), file), "parameters")),
    );
  });

  test.each(runs.map((run) => [run.args.join(" "), run]))("%s writes the same figures", (_, { args, status, out }) => {
    const written = join(scratch(), "out");
    const result = ratemake([...args, "--out", written], { cwd });
    expect(result.status, result.stderr).toBe(status);
    expectSameFigures(join(cwd, out), written);
  });

  const filings = readdirSync(join(cwd, "data")).filter((name) => existsSync(join(cwd, "data", name, "filing.yaml")));

  test.each(filings)("the filing %s builds to the same figures, and its exhibits pass check", (name) => {
    const written = join(scratch(), "out");
    const built = ratemake(["build", `data/${name}`, "--format", "csv", "--out", written], { cwd });
    expect(built.status, built.stderr).toBe(0);
    expectSameFigures(join(cwd, "exhibits", name), written);
    const checked = ratemake(["check", `data/${name}`], { cwd });
    expect(checked.status, checked.stdout).toBe(0);
  });
});
