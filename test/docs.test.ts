import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { COMMANDS } from "../src/cli/command-list.js";
import { BIN, ROOT, ratemake, scratch } from "./support/cli.js";

const pages = [
  "README.md",
  ...["docs", "data", "examples"].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((name) => name.endsWith(".md"))
      .map((name) => join(folder, name)),
  ),
];
const read = (page) => readFileSync(join(ROOT, page), "utf8");

/** A folder like a fresh clone, and a shell in which `ratemake` is installed. */
function shell() {
  const cwd = scratch();
  for (const name of ["data", "docs", "examples", "exhibits"])
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
  const bin = scratch({ ratemake: `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n` });
  spawnSync("chmod", ["+x", join(bin, "ratemake")]);
  const env = { ...process.env, PATH: `${bin}${delimiter}${process.env.PATH}`, NO_COLOR: "1" };
  return (script) =>
    spawnSync("bash", ["-e", "-c", `exec 2>&1\n${script}`], { cwd, env, encoding: "utf8", maxBuffer: 1 << 28 });
}

/** Each `sh` block, with the `text` block that follows it directly. The npm commands are run by the install test and by CI itself. */
function commandBlocks(page) {
  const blocks = read(page).matchAll(/^```sh\n([\s\S]*?)^```\n(?:\s*^```text\n([\s\S]*?)^```)?/gm);
  return [...blocks]
    .map(([, script, output = ""]) => ({ script, output }))
    .filter(({ script }) => !/^npm /m.test(script));
}

describe.skipIf(process.platform === "win32")("the commands in the docs run, and print what the docs show", () => {
  test.each(pages.filter((page) => commandBlocks(page).length > 0))("%s", (page) => {
    const run = shell();
    for (const { script, output } of commandBlocks(page)) {
      const { status, stdout } = run(script);
      expect(status, `${script}\n${stdout}`).toBe(0);
      for (const line of output.split("\n").filter((text) => text.trim() !== "..."))
        expect(stdout, script).toContain(line.trim());
    }
  });

  test.each(COMMANDS.map(({ name }) => name))("the example in %s --help", (name) => {
    const example = ratemake([name, "--help"])
      .stdout.split(/^Examples?:\n/m)[1]
      ?.split("\n\n")[0];
    expect(example).toContain(`ratemake ${name}`);
    const { status, stdout } = shell()(example);
    expect(name === "diff" ? [0, 1] : [0], stdout).toContain(status);
  });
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

test.each(pages)("the links in %s lead somewhere", (page) => {
  const prose = read(page)
    .replace(/^```[\s\S]*?^```/gm, "")
    .replace(/`[^`\n]*`/g, "");
  const links = [...prose.matchAll(/\]\(([^)#:]+)(?:#[^)]*)?\)/g)].map(([, target]) => target);
  expect(links.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});
