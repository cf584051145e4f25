/**
 * Puts files in place, all or none. Everything is first written to a staging folder, so a full disk
 * or a killed process finds the previous output untouched.
 */
import {
  accessSync,
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, sep } from "node:path";

/** What a file is to hold. One that is too long for the memory has been written elsewhere, and is copied. */
export type Content = string | Uint8Array | { readonly copyOf: string };

const STAGING = ".ratemake-staging-";

export function isCopy(content: Content): content is { readonly copyOf: string } {
  return typeof content === "object" && "copyOf" in content;
}

/**
 * A folder that holds nothing but our files is replaced whole, in one step. Any other keeps its place, and the files
 * are moved in one by one; a move that fails puts the others back.
 */
export function commitFiles(
  target: string,
  changed: ReadonlyMap<string, Content>,
  stale: readonly string[],
  ours: ReadonlySet<string>,
): void {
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
    for (const [name, content] of changed) {
      if (isCopy(content)) copyFileSync(content.copyOf, join(fresh, name));
      else writeFileSync(join(fresh, name), content);
    }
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
