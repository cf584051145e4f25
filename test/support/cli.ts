import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { parse } from "csv-parse/sync";
import { afterAll } from "vitest";

export const ROOT = resolve(import.meta.dirname, "../..");
export const BIN = join(ROOT, "bin/ratemake.js");
/** Reference data that may not be redistributed. Tests that read it are skipped where it is absent. */
export const SHARED = resolve(ROOT, "../shared");
export const hasShared = existsSync(SHARED);

const folders: string[] = [];
afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** Runs the built command line as a process. */
export function ratemake(args, { cwd = ROOT, input = undefined, env = {} } = {}) {
  const options = { cwd, input, env: { ...process.env, ...env }, encoding: "utf8", maxBuffer: 1 << 28 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
  return { status, stdout, stderr };
}

/** A temporary folder holding the given files, removed when the test file ends. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "ratemake-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A temporary copy of a folder of the repository. */
export function copyOf(path) {
  const folder = scratch();
  cpSync(join(ROOT, path), folder, { recursive: true });
  return folder;
}

/** Rewrites a file, and fails if that changes nothing. */
export function edit(path, from, to) {
  const before = readFileSync(path, "utf8");
  const after = before.replace(from, to);
  if (after === before) throw new Error(`${path} does not contain ${from}`);
  writeFileSync(path, after);
}

export function readCsv(path) {
  return parse(readFileSync(path), { columns: true });
}
