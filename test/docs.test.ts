import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { COMMANDS } from "../src/cli/command-list.js";
import { jsonSchemas } from "../src/filing/source/schema.js";
import { ROOT, scratch } from "./support/cli.js";
import { expectShown, followHelp, hasBash, terminal } from "./support/manual.js";

const pages = [
  "README.md",
  ...["docs", "data", "examples"].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((name) => name.endsWith(".md"))
      .map((name) => join(folder, name)),
  ),
];
const read = (page) => readFileSync(join(ROOT, page), "utf8");

/** A shell in a folder like a fresh clone. */
function inClone() {
  const { cwd, run } = terminal();
  for (const name of ["data", "examples", "exhibits"]) cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
  return run;
}

/** Each `sh` block, with the `text` block that follows it directly. The npm commands are run by the install test and by CI itself. */
function commandBlocks(page) {
  const blocks = read(page).matchAll(/^```sh\n([\s\S]*?)^```\n(?:\s*^```text\n([\s\S]*?)^```)?/gm);
  return [...blocks]
    .map(([, script, output = ""]) => ({ script: script.replace(/^npm .*\n/gm, ""), output }))
    .filter(({ script }) => script !== "");
}

describe.runIf(hasBash)("the commands in the docs run, and print what the docs show", () => {
  test.each(pages.filter((page) => commandBlocks(page).length > 0))("%s", (page) => {
    const run = inClone();
    for (const { script, output } of commandBlocks(page)) {
      const { status, stdout } = run(script);
      expect(status, `${script}\n${stdout}`).toBe(0);
      expectShown(stdout, output, script);
    }
  });

  test.each(COMMANDS.map(({ name }) => name))("the examples in %s --help", (name) => followHelp(terminal(), name));
});

test("the program in docs/library.md prints what the page shows", () => {
  const [, program, output] = /^```js\n([\s\S]*?)^```\n\s*^```text\n([\s\S]*?)^```/m.exec(read("docs/library.md"));
  const out = JSON.stringify(scratch());
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
    cwd: ROOT,
    input: program.replace('"what-if"', out),
    encoding: "utf8",
  });
  expect(stderr + stdout).toBe(output);
});

const withoutCode = (page) => read(page).replace(/^```[\s\S]*?^```/gm, "");

/** The anchors that a Markdown viewer gives a page's headings. */
function anchorsOf(page) {
  return [...withoutCode(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function linksOf(page) {
  const prose = withoutCode(page).replace(/`[^`\n]*`/g, "");
  return [...prose.matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)].map(([, target, anchor]) => ({
    file: target ? join(dirname(page), target) : page,
    anchor,
  }));
}

// A narrative's links lead to its filing's exhibits, and a build checks them.
test.each(pages.filter((page) => !page.endsWith("narrative.md")))("the links in %s lead somewhere", (page) => {
  const broken = ({ file, anchor }) => !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor));
  expect(linksOf(page).filter(broken)).toEqual([]);
});

test("the pages link only to files that an installed copy has", () => {
  const shipped = ["README.md", ...JSON.parse(read("package.json")).files];
  expect(pages.flatMap(linksOf).filter(({ file }) => !shipped.some((part) => file.startsWith(part)))).toEqual([]);
});

test("the README lists every page", () => {
  const listed = linksOf("README.md").map(({ file }) => file);
  expect(pages.filter((page) => page.startsWith("docs") && !listed.includes(page))).toEqual([]);
});

test("the page on the filing format names every field", () => {
  const fieldsOf = (schema) =>
    typeof schema === "object" && schema
      ? [...Object.keys(schema.properties ?? {}), ...Object.values(schema).flatMap(fieldsOf)]
      : [];
  const page = read("docs/filing-format.md");
  const missing = fieldsOf(jsonSchemas()).filter((field) => !new RegExp(`\`${field}\`|\\b${field}:`).test(page));
  expect([...new Set(missing)]).toEqual([]);
});
