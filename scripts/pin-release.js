// Records what a release offers and writes, for test/releases to hold every later one to.
// Usage: node scripts/pin-release.js FOLDER, where FOLDER is a built clone of the release.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const release = resolve(process.argv[2]);
const { version } = JSON.parse(readFileSync(join(release, "package.json"), "utf8"));
const folder = mkdtempSync(join(tmpdir(), "ratemake-release-"));
const ratemake = (...args) =>
  spawnSync(process.execPath, [join(release, "bin/ratemake.js"), ...args], { cwd: folder, encoding: "utf8" });
for (const name of ["data", "examples", "exhibits"])
  cpSync(join(release, name), join(folder, name), { recursive: true });

for (const starter of readdirSync(join(release, "templates/starters"))) {
  ratemake("init", `data/${starter}`, "--template", starter);
  ratemake("build", `data/${starter}`);
}

const commands = {};
const runs = [];
for (const [, name] of ratemake("--help").stdout.matchAll(/^ {2}(?!help)([a-z]+) /gm)) {
  const help = ratemake(name, "--help").stdout;
  commands[name] = [...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag);
  if (!commands[name].includes("--out")) continue;
  for (const [, example] of help.matchAll(new RegExp(`^ {2}ratemake (${name} .*)`, "gm"))) {
    const words = example.replace(/ --out \S+/, "").match(/"[^"]*"|'[^']*'|\S+/g);
    const args = words.map((word) => word.replace(/^["']|["']$/g, ""));
    const out = `runs/${runs.length + 1}`;
    const { status } = ratemake(...args, "--out", out);
    if (status < 2) runs.push({ args, status, out });
  }
}

const exported = Object.keys(await import(pathToFileURL(join(release, "dist/index.js"))));
const templates = readdirSync(join(release, "templates")).filter((name) => name.endsWith(".yaml"));
cpSync(join(release, "templates"), join(folder, "templates"), { recursive: true });
writeFileSync(join(folder, "release.json"), JSON.stringify({ commands, exported, templates, runs }, undefined, 1));
const archive = resolve(`test/releases/${version}.tar.gz`);
execFileSync("tar", ["--sort=name", "--mtime=@0", "--owner=0", "--group=0", "-czf", archive, "-C", folder, "."]);
rmSync(folder, { recursive: true });
