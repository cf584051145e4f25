/** Opens the two sides of a comparison, each a filing, a folder of CSV files or one such file, and settles their keys. */
import { readdirSync, statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { fail, type Problem } from "../../base/errors.js";
import { suggest } from "../../base/suggest.js";
import { titleOf } from "../../engine/definition.js";
import { Filing } from "../../filing/filing.js";
import { findColumn, snakeCase } from "../../input/headers.js";
import type { ReadOptions } from "../../input/options.js";
import { readSheet, type Sheet } from "../../input/sheet.js";
import { type ExhibitIndex, headlineIndex, readIndex } from "./exhibit-index.js";
import { inferKeys } from "./infer-keys.js";
import { type Description, savedTable } from "./saved-table.js";
import { type Snapshot, type SnapshotTable, snapshotExhibit } from "./snapshot.js";

/** A filing, or the path of saved exhibits. */
export type Side = Filing | string;

export interface SideOptions {
  /** Names of the exhibits to compare, in which `*` stands for anything. By default, all. */
  readonly exhibits?: readonly string[];
  /** The keys of saved files, as `COLUMN,...` for each file that has those columns or `EXHIBIT=COLUMN,...` for one. */
  readonly keys?: readonly string[];
  readonly reading?: ReadOptions;
}

export interface Opened {
  readonly old: Snapshot;
  readonly new: Snapshot;
  /** The `exhibitId` of each exhibit whose keys had to be inferred. */
  readonly inferred: ReadonlySet<string>;
  readonly warnings: readonly Problem[];
}

/** An exhibit that is not yet read or computed. */
interface Entry extends Omit<Description, "keys"> {
  readonly keys?: readonly string[];
  readonly source: string | (() => SnapshotTable);
}

interface Listing {
  /** By `exhibitId`. */
  readonly entries: ReadonlyMap<string, Entry>;
  readonly headline: ExhibitIndex["headline"];
}

/** A file of the user's that a build moved out of its way, such as `triangle.kept-2.csv`. */
const SET_ASIDE = /\.kept(?:-\d+)?\.\w+$/;

/** `Statewide Indication.csv` holds the exhibit statewide-indication. */
export function exhibitId(name: string): string {
  return snakeCase(name) || name;
}

export async function openSides(old: Side, next: Side, options: SideOptions = {}): Promise<Opened> {
  // Two single files are versions of one exhibit, whatever they are called.
  const shared = isFile(old) && isFile(next) ? stem(next) : undefined;
  const [before, after] = [listingOf(old, shared), listingOf(next, shared)];
  const all = new Map([...before.entries, ...after.entries]);
  const single = isFile(old) ? before : isFile(next) ? after : undefined;
  const wanted = options.exhibits ? chosen(options.exhibits, all, "--exhibit") : [...(single?.entries ?? all).keys()];
  const given = givenKeys(options.keys ?? [], all);

  const inferred = new Set<string>();
  const warnings: Problem[] = [];
  const tables = new Map<Entry, SnapshotTable>();
  for (const id of wanted) {
    const entries = [before, after].flatMap((listing) => listing.entries.get(id) ?? []);
    const sheets = new Map<Entry, Sheet>();
    for (const entry of entries) {
      const { source, name, title, keys = [] } = entry;
      if (entries.length === 1) tables.set(entry, { name, title, keys, columns: [], rows: [] });
      else if (typeof source === "function") tables.set(entry, source());
      else sheets.set(entry, await readSheet(source, { ...options.reading, totals: "keep" }));
    }
    const fits = (keys?: readonly string[]): boolean =>
      keys !== undefined && [...sheets.values()].every((sheet) => keys.every((key) => hasColumn(sheet, key)));
    let keys = given.named.get(id) ?? given.general.find(fits) ?? entries.find((entry) => entry.keys)?.keys;
    if (keys === undefined && sheets.size > 0) {
      keys = inferKeys([...sheets.values()]);
      inferred.add(id);
    }
    if (keys) given.unused.delete(keys);
    for (const [entry, sheet] of sheets) {
      const own = given.named.get(id) ?? entry.keys ?? keys ?? [];
      const table = savedTable(sheet, { ...entry, keys: own });
      tables.set(entry, table);
      warnings.push(...table.warnings);
    }
  }
  for (const keys of given.unused)
    fail("usage", `no pair of CSV files has the columns ${keys.join(", ")}. Check their spelling`, { file: "--key" });
  const snapshot = ({ entries, headline }: Listing): Snapshot => ({
    tables: [...entries.values()].flatMap((entry) => tables.get(entry) ?? []),
    headline,
  });
  return { old: snapshot(before), new: snapshot(after), inferred, warnings };
}

function hasColumn(sheet: Sheet, name: string): boolean {
  return findColumn(sheet, name) !== undefined;
}

function isFile(side: Side): side is string {
  return typeof side === "string" && statSync(side, { throwIfNoEntry: false })?.isDirectory() === false;
}

function stem(path: string): string {
  return basename(path, extname(path));
}

function listingOf(side: Side, fileStandsFor?: string): Listing {
  if (side instanceof Filing) {
    const entries = side.printedExhibits.map((exhibit) => {
      const { name, title, keys } = exhibit;
      return [exhibitId(name), { name, title, keys, source: () => snapshotExhibit(exhibit) }] as const;
    });
    return { entries: new Map(entries), headline: headlineIndex(side) };
  }
  const index = isFile(side) ? undefined : readIndex(side);
  const order = index?.exhibits.map(({ name }) => name) ?? [];
  const rank = (file: string): number => (order.includes(stem(file)) ? order.indexOf(stem(file)) : order.length);
  const entries = new Map<string, Entry>();
  for (const file of savedFiles(side).sort((a, b) => rank(a) - rank(b))) {
    const name = fileStandsFor ?? stem(file);
    const rival = entries.get(exhibitId(name));
    if (rival) fail("input", `this file and ${rival.source} name the same exhibit. Remove or rename one`, { file });
    const indexed = index?.exhibits.find((exhibit) => exhibit.name === name);
    entries.set(exhibitId(name), { name, title: titleOf(name), ...indexed, source: file });
  }
  return { entries, headline: index?.headline ?? [] };
}

function savedFiles(path: string): string[] {
  if (isFile(path)) return [path];
  const remedy = "Name a filing's folder, or a folder with one CSV file for each exhibit";
  if (!statSync(path, { throwIfNoEntry: false })) fail("usage", `there is no folder ${path}. ${remedy}`);
  const names = readdirSync(path).filter((name) => /^[^.~].*\.(?:csv|tsv)$/i.test(name) && !SET_ASIDE.test(name));
  if (names.length === 0) fail("usage", `${path} has no filing.yaml and no CSV files. ${remedy}`);
  return names.sort().map((name) => join(path, name));
}

/** The ids that the patterns match. */
function chosen(patterns: readonly string[], all: ReadonlyMap<string, Entry>, flag: string): string[] {
  const ids = patterns.flatMap((pattern) => {
    const parts = pattern.replace(/\.csv$/i, "").split("*");
    const test = new RegExp(`^${parts.map(snakeCase).join(".*")}$`, "u");
    const found = [...all.keys()].filter((id) => test.test(id));
    const names = [...all.values()].map(({ name }) => name);
    return found.length
      ? found
      : fail("usage", `there is no exhibit "${pattern}". ${suggest(pattern, names)}`, { file: flag });
  });
  return [...new Set(ids)];
}

interface GivenKeys {
  readonly named: ReadonlyMap<string, readonly string[]>;
  /** The longest first. */
  readonly general: readonly (readonly string[])[];
  readonly unused: Set<readonly string[]>;
}

function givenKeys(settings: readonly string[], all: ReadonlyMap<string, Entry>): GivenKeys {
  const named = new Map<string, readonly string[]>();
  const general: string[][] = [];
  for (const setting of settings) {
    const [, exhibit, list = ""] = /^(?:([^=]+)=)?(.*)$/s.exec(setting) ?? [];
    const keys = list.split(",").map(snakeCase).filter(Boolean);
    if (keys.length === 0) fail("usage", "write COLUMN,... or EXHIBIT=COLUMN,...", { file: "--key" });
    if (exhibit === undefined) general.push(keys);
    else for (const id of chosen([exhibit], all, "--key")) named.set(id, keys);
  }
  return { named, general: general.sort((a, b) => b.length - a.length), unused: new Set(general) };
}
