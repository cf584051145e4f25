/**
 * Writes a set of files into a folder, all or none. Everything is first written to a staging folder,
 * so a full disk or a killed process finds the previous output untouched.
 */
import {
  accessSync,
  constants,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, extname, join, resolve, sep } from "node:path";
import { fail, type Problem } from "../errors.js";

export type Files = ReadonlyMap<string, string | Uint8Array>;

/** Which command wrote which files, so that it removes only its own when they go stale. */
export const LEDGER_FILE = ".ratemake-files";
const STAGING = ".ratemake-staging-";

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "a file would pass the size limit",
  EROFS: "it is read-only",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or a file is open in another program",
  EBUSY: "a file is open in another program",
  ENOTDIR: "part of that path is a file",
  EEXIST: "part of that path is a file",
};

export interface WriteOptions {
  /** The command that writes. */
  readonly writer?: string;
  /** Files that were read for this output, and must not be written over. */
  readonly keep?: readonly string[];
}

/** From each file that ratemake wrote in a folder to the command that wrote it. */
export function readLedger(folder: string): Map<string, string> {
  const path = join(folder, LEDGER_FILE);
  const lines = existsSync(path) ? readFileSync(path, "utf8").split(/\r?\n/) : [];
  const entries = lines.map((line) => line.split("\t"));
  return new Map(entries.flatMap(([writer = "", name = ""]) => (isPlainName(name) ? [[name, writer]] : [])));
}

function isPlainName(name: string): boolean {
  return /^[^/\\\t\r\n]+$/.test(name) && !/^\.+$/.test(name);
}

/** Returns warnings. Files of other formats, of other commands and of the user's own stay as they are. */
export function writeFolder(
  folder: string,
  wanted: Files,
  { writer = "build", keep = [] }: WriteOptions = {},
): Problem[] {
  const target = resolve(folder);
  try {
    const ledger = readLedger(target);
    const files = new Map(wanted);
    const warnings: Problem[] = [];
    if (files.has("README.md") && isForeignReadme(target, ledger)) {
      files.delete("README.md");
      warnings.push({
        place: { file: join(folder, "README.md") },
        message: "this file is not ratemake's, so it stays and no contents page is written",
      });
    }
    const kept = new Set(keep.map((path) => resolve(path)));
    for (const name of files.keys()) {
      const path = join(target, name);
      if (!isPlainName(name)) fail("file", `"${name}" cannot name an output file`);
      if (kept.has(path))
        fail("file", `writing ${join(folder, name)} would replace one of the inputs. Choose another --out`);
      if (lstatSync(path, { throwIfNoEntry: false })?.isDirectory())
        fail("file", `${join(folder, name)} is a folder. Move it, or choose another --out`);
    }

    const formats = new Set([...files.keys()].map(extname));
    const isStale = (name: string, by: string): boolean =>
      by === writer && !files.has(name) && formats.has(extname(name)) && !kept.has(join(target, name));
    const stale = [...ledger].flatMap(([name, by]) => (isStale(name, by) ? name : []));
    const ours = new Set([...ledger.keys(), LEDGER_FILE]);
    for (const name of stale) ledger.delete(name);
    for (const name of files.keys()) ledger.set(name, writer);
    files.set(
      LEDGER_FILE,
      [...ledger]
        .map(([name, by]) => `${by}\t${name}\n`)
        .sort()
        .join(""),
    );

    const changed = new Map([...files].filter(([name, content]) => !holds(join(target, name), content)));
    if (changed.size + stale.length > 0) commit(target, changed, stale, ours);
    return warnings;
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
    if (!cause) throw error;
    return fail(
      "file",
      `cannot write to ${folder}: ${cause}. The earlier output is unchanged. Put that right, or choose another --out`,
    );
  }
}

function isForeignReadme(folder: string, ledger: ReadonlyMap<string, string>): boolean {
  const path = join(folder, "README.md");
  return (
    !ledger.has("README.md") &&
    statSync(path, { throwIfNoEntry: false })?.isFile() === true &&
    !/^## Contents\r?\n[\s\S]*\.md\)/m.test(readFileSync(path, "utf8"))
  );
}

function holds(path: string, content: string | Uint8Array): boolean {
  return existsSync(path) && readFileSync(path).equals(Buffer.from(content));
}

/**
 * A folder that holds nothing but our files is replaced whole, in one step. Any other keeps its place, and the files
 * are moved in one by one; a move that fails puts the others back.
 */
function commit(target: string, changed: Files, stale: readonly string[], ours: ReadonlySet<string>): void {
  mkdirSync(target, { recursive: true });
  accessSync(target, constants.W_OK);
  const present = readdirSync(target).filter((name) => !name.startsWith(STAGING));
  const whole = present.every((name) => ours.has(name)) && isReplaceable(target);
  const [home, prefix] = whole ? [dirname(target), `.${basename(target)}${STAGING}`] : [target, STAGING];
  removeAbandoned(home, prefix);
  const staging = join(home, `${prefix}${process.pid}`);
  const [fresh, old] = [join(staging, "new"), join(staging, "old")];
  try {
    mkdirSync(fresh, { recursive: true });
    for (const [name, content] of changed) writeFileSync(join(fresh, name), content);
    if (whole) {
      for (const name of present)
        if (!changed.has(name) && !stale.includes(name)) copyFileSync(join(target, name), join(fresh, name));
      moveAll([
        [target, old],
        [fresh, target],
      ]);
      return;
    }
    mkdirSync(old);
    const away = (name: string): [string, string][] =>
      present.includes(name) ? [[join(target, name), join(old, name)]] : [];
    const replacing = [...changed.keys()].flatMap((name): [string, string][] => [
      ...away(name),
      [join(fresh, name), join(target, name)],
    ]);
    moveAll([...stale.flatMap(away), ...replacing]);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/** Not a link, a mount point, a folder with permissions of its own, or where the user stands. */
function isReplaceable(target: string): boolean {
  const [own, parent] = [lstatSync(target), statSync(dirname(target))];
  const standsInside = `${process.cwd()}${sep}`.startsWith(`${target}${sep}`);
  return (
    own.isDirectory() && own.dev === parent.dev && own.mode === parent.mode && own.uid === parent.uid && !standsInside
  );
}

/** Renames in order, with Ctrl-C held off until all are done or undone. */
function moveAll(moves: readonly (readonly [string, string])[]): void {
  const signals = ["SIGINT", "SIGTERM"] as const;
  const hold = (): void => {};
  const done: (readonly [string, string])[] = [];
  for (const signal of signals) process.on(signal, hold);
  try {
    for (const move of moves) {
      renameSync(...move);
      done.unshift(move);
    }
  } catch (error) {
    for (const [from, to] of done) renameSync(to, from);
    throw error;
  } finally {
    for (const signal of signals) process.off(signal, hold);
  }
}

/** Staging folders whose process was killed. */
function removeAbandoned(home: string, prefix: string): void {
  for (const name of readdirSync(home)) {
    const pid = name.startsWith(prefix) ? Number(name.slice(prefix.length)) : 0;
    if (pid > 0 && !isRunning(pid)) rmSync(join(home, name), { recursive: true, force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
