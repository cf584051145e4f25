/**
 * `build --watch`. The files are polled, not subscribed to: that works the same on every system, on network
 * drives, and with editors that save by writing another file and renaming it.
 */
import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { RatemakeError } from "../base/errors.js";
import { printable } from "../base/printable.js";
import type { Filing } from "../filing/filing.js";
import { headlinePassages, NO_HEADLINE_MOVE } from "../render/review/headline.js";
import { Wording } from "../render/review/wording.js";
import { passagesText } from "../render/text/text-blocks.js";
import { compareSnapshots } from "../review/diff/diff.js";
import { headlineSnapshot, type Snapshot } from "../review/diff/snapshot.js";
import { print, reportError } from "./messages.js";

const INTERVAL_MS = 150;

/** From each file to what changes when it is saved. */
type Stamps = ReadonlyMap<string, string>;

/** Builds, and builds again after each save, until the process is stopped. `show` prints the first good build. */
export async function watch(
  folder: string,
  build: () => Promise<Filing>,
  show: (filing: Filing) => void,
): Promise<never> {
  let files: readonly string[] = [];
  let last: Snapshot | undefined;
  for (;;) {
    // Taken first, so that a save during the build is not missed.
    const before = stampsOf([...files, ...sourcesIn(folder)]);
    let watched: () => readonly string[];
    try {
      const filing = await build();
      const headline = headlineSnapshot(filing);
      if (last) printMoves(last, headline, filing, () => show(filing));
      else show(filing);
      [last, files] = [headline, filing.definition.files];
      watched = () => files;
    } catch (error) {
      // No save can mend the command line.
      if (!last && error instanceof RatemakeError && error.code === "usage") throw error;
      reportError(error);
      // The broken save may have named files that no good build has read, or that are not there yet.
      const named = error instanceof RatemakeError ? error.problems.flatMap(({ place }) => place?.file ?? []) : [];
      watched = () => [...files, ...sourcesIn(folder), ...named.map((file) => resolve(folder, file))];
    }
    const now = [...stampsOf(watched())].map(([file, stamp]) => [file, before.get(file) ?? stamp] as const);
    process.stderr.write(`Watching ${printable(folder)} for changes. Ctrl-C stops.\n`);
    await nextSave(new Map(now), watched);
  }
}

/** A headline with other rows or columns than before is shown whole. */
function printMoves(old: Snapshot, next: Snapshot, filing: Filing, showWhole: () => void): void {
  const { headline = [] } = compareSnapshots(old, next);
  print("", passagesText(headline.length ? headlinePassages(headline, new Wording([filing])) : [NO_HEADLINE_MOVE]));
  if (JSON.stringify(old.headline) !== JSON.stringify(next.headline)) showWhole();
}

/** Waits for a change, and then for the files to stay still, as a save can take several writes. */
async function nextSave(since: Stamps, watched: () => readonly string[]): Promise<void> {
  let [earlier, changed] = [since, false];
  for (;;) {
    await sleep(INTERVAL_MS);
    const now = stampsOf(watched());
    const moved = now.size !== earlier.size || [...now].some(([file, stamp]) => earlier.get(file) !== stamp);
    if (changed && !moved) return;
    [earlier, changed] = [now, moved];
  }
}

function stampsOf(files: readonly string[]): Stamps {
  return new Map(
    files.map((file) => {
      const facts = unlessGone(() => statSync(file));
      return [file, facts ? `${facts.ino} ${facts.size} ${facts.mtimeMs} ${facts.ctimeMs}` : "gone"];
    }),
  );
}

/** The files in a folder and its own folders that a filing could name. */
function sourcesIn(folder: string, levels = 3): string[] {
  const entries = unlessGone(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries.flatMap((entry) => {
    const path = join(resolve(folder), entry.name);
    if (/^[.~]|^node_modules$/.test(entry.name)) return [];
    if (entry.isDirectory()) return levels > 1 ? sourcesIn(path, levels - 1) : [];
    return /\.(?:ya?ml|csv|tsv|txt|xlsx)$/i.test(entry.name) ? path : [];
  });
}

/** In the middle of a save a file can be absent or locked. The build reports it if it stays so. */
function unlessGone<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
