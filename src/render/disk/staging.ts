/**
 * Puts files in place, all or none. Everything is first written to a staging folder, so a full disk
 * or a killed process finds the previous output untouched.
 */
import {
  accessSync,
  appendFileSync,
  chmodSync,
  closeSync,
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, sep } from "node:path";

/** What a file is to hold. One that is too long for the memory has been written elsewhere, and is copied. */
export type Content = string | Uint8Array | Copy;
type Copy = { readonly copyOf: string; readonly prefix?: string };

const STAGING = ".ratemake-staging-";
/** Windows refuses a rename while a virus scanner or the search index has the file open, which soon passes. */
const PASSING_REFUSALS = ["EPERM", "EBUSY", "EACCES"];
const RETRY_WAITS_MS = [10, 30, 100, 300, 600];
const DAY_MS = 86_400_000;

export interface Changes {
  readonly changed: ReadonlyMap<string, Content>;
  readonly stale: readonly string[];
  /** From the name of each file of the user's that is in the way to the name under which it is kept. */
  readonly setAside: ReadonlyMap<string, string>;
  /** The files in the folder that ratemake wrote. */
  readonly ours: ReadonlySet<string>;
}

export function isCopy(content: Content): content is Copy {
  return typeof content === "object" && "copyOf" in content;
}

/**
 * A folder that holds nothing but our files is replaced whole, in one step. Any other keeps its place, and the files
 * are moved in one by one; a move that fails puts the others back.
 */
export function commitFiles(target: string, { changed, stale, setAside, ours }: Changes): void {
  mkdirSync(target, { recursive: true });
  accessSync(target, constants.W_OK);
  const present = readdirSync(target).filter((name) => !name.startsWith(STAGING));
  const whole = present.every((name) => ours.has(name)) && isReplaceable(target);
  const staging = `${whole ? besidePrefix(target) : join(target, STAGING)}${process.pid}`;
  const [fresh, old] = [join(staging, "new"), join(staging, "old")];
  try {
    mkdirSync(fresh, { recursive: true });
    if (whole) chmodSync(fresh, statSync(target).mode);
    for (const [name, content] of changed) {
      if (isCopy(content)) copy(content, join(fresh, name));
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
    const away = (name: string): [string, string][] => {
      const kept = setAside.get(name);
      return kept || present.includes(name) ? [[join(target, name), kept ? join(target, kept) : join(old, name)]] : [];
    };
    const replacing = [...changed.keys()].flatMap((name): [string, string][] => [
      ...away(name),
      [join(fresh, name), join(target, name)],
    ]);
    moveAll([...stale.flatMap(away), ...replacing]);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

function besidePrefix(target: string): string {
  return join(dirname(target), `.${basename(target)}${STAGING}`);
}

function copy({ copyOf, prefix }: Copy, to: string): void {
  if (!prefix) {
    copyFileSync(copyOf, to);
    return;
  }
  writeFileSync(to, prefix);
  for (const chunk of chunksOf({ copyOf })) appendFileSync(to, chunk);
}

/** The bytes of any content, without holding a long file in memory. Each chunk is overwritten by the next. */
export function* chunksOf(content: Content): Generator<Uint8Array> {
  if (!isCopy(content)) return yield Buffer.from(content);
  if (content.prefix) yield Buffer.from(content.prefix);
  const [from, buffer] = [openSync(content.copyOf, "r"), Buffer.allocUnsafe(1 << 20)];
  try {
    for (let size = readSync(from, buffer); size > 0; size = readSync(from, buffer)) yield buffer.subarray(0, size);
  } finally {
    closeSync(from);
  }
}

/** Not a link, a mount point, a folder with an owner, group or permissions of its own, or where the user stands. */
function isReplaceable(target: string): boolean {
  const [own, parent] = [lstatSync(target), statSync(dirname(target))];
  const standsInside = `${process.cwd()}${sep}`.startsWith(`${target}${sep}`);
  const inheritsGroup = (parent.mode & 0o2000) !== 0;
  const sameOwner = own.uid === parent.uid && own.uid === (process.geteuid?.() ?? own.uid);
  const sameGroup = own.gid === parent.gid && (inheritsGroup || own.gid === (process.getegid?.() ?? own.gid));
  return (
    own.isDirectory() && own.dev === parent.dev && own.mode === parent.mode && sameOwner && sameGroup && !standsInside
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
      rename(...move);
      done.unshift(move);
    }
  } catch (error) {
    for (const [from, to] of done) rename(to, from);
    throw error;
  } finally {
    for (const signal of signals) process.off(signal, hold);
  }
}

function rename(from: string, to: string, waits = RETRY_WAITS_MS): void {
  try {
    renameSync(from, to);
  } catch (error) {
    const [wait, ...later] = waits;
    if (!wait || !PASSING_REFUSALS.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    rename(from, to, later);
  }
}

/** Removes the staging folders, in the output folder or beside it, of a process that was killed. */
export function clearAbandoned(target: string): void {
  for (const start of [join(target, STAGING), besidePrefix(target)]) {
    const [home, prefix] = [dirname(start), basename(start)];
    for (const name of namesIn(home).filter((one) => one.startsWith(prefix))) {
      const [path, pid] = [join(home, name), Number(name.slice(prefix.length))];
      // Another program may have been given the same process number since.
      const isOld = Date.now() - (lstatSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) > DAY_MS;
      if (pid > 0 && (isOld || !isRunning(pid))) rmSync(path, { recursive: true, force: true });
    }
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
