/** The filing's files with the changes made, in memory, and the filing that they would give. */
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, parse, resolve } from "node:path";
import { fail, type Problem } from "../../base/errors.js";
import type { FilingDefinition, SelectionDefinition } from "../../engine/definition.js";
import { Selection } from "../../engine/tables/selection.js";
import { SelectionEditor } from "../../filing/edit/selection-editor.js";
import { openText, type TextFile } from "../../filing/edit/text-file.js";
import { YamlEditor } from "../../filing/edit/yaml-editor.js";
import { loadFiling } from "../../filing/load.js";
import { agree, type Change, entryOf, judgmentOf, selectionOf } from "./changes.js";
import { describeSubject, type Subject } from "./typed-selections.js";

export interface Made extends Change {
  /** The file that it is written in. */
  readonly file: string;
}

export interface Rewritten {
  readonly made: readonly Made[];
  /** The new contents, by path. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly definition: FilingDefinition;
}

/** `left` is told of each change that cannot be written. */
export async function rewritten(
  filing: FilingDefinition,
  changes: readonly Change[],
  left: Problem[],
): Promise<Rewritten> {
  const opened = new Map<string, { source: TextFile; yaml: YamlEditor }>();
  const yamlOf = (file: string): YamlEditor => {
    const path = resolve(filing.folder, file);
    const source = opened.get(path)?.source ?? openText(path, file);
    const yaml = opened.get(path)?.yaml ?? new YamlEditor(source.text);
    opened.set(path, { source, yaml });
    return yaml;
  };
  const made = changes.flatMap((change): Made | [] => {
    const selection = selectionOf(filing, change) as SelectionDefinition;
    const file = selection.place?.file ?? "";
    const keys = change.keys && (entryOf(selection, change.keys)?.keys ?? change.keys);
    const obstacle = writeYaml(new SelectionEditor(yamlOf(file), selection.name, selection.by), { ...change, keys });
    if (!obstacle) return { ...change, file };
    left.push({
      place: change.place,
      message: `${describeSubject(change)} must be changed by hand, since ${obstacle}`,
    });
    return [];
  });

  const touched = [...opened].filter(([, { source, yaml }]) => yaml.text !== source.text);
  const files = new Map(touched.map(([path, { source, yaml }]) => [path, source.encode(yaml.text)]));
  const definition = files.size > 0 ? await loadedWith(filing, files) : filing;
  checkOnly(made, filing, definition);
  return { made, files, definition };
}

/** Gives the reason, if it cannot be done. */
function writeYaml(editor: SelectionEditor, { keys, from, to }: Change): string | undefined {
  const text = agree("text", from, to) ? undefined : to.text;
  const why = from.why === to.why ? undefined : to.why;
  const isOwnReason = !keys?.length && why !== undefined;
  const obstacle = (keys && editor.obstacle(keys)) ?? (isOwnReason ? editor.obstacle() : undefined);
  if (obstacle) return obstacle;
  if (keys && text === "") editor.remove(keys);
  else if (keys) editor.set(keys, text, isOwnReason ? undefined : why);
  if (isOwnReason) editor.setReason(why);
  return undefined;
}

/** Loads a copy, so that the filing itself is not touched until the result is known to be good. */
async function loadedWith(filing: FilingDefinition, files: ReadonlyMap<string, Uint8Array>): Promise<FilingDefinition> {
  const root = mkdtempSync(join(tmpdir(), "ratemake-"));
  const copyOf = (path: string): string => join(root, resolve(path).slice(parse(resolve(path)).root.length));
  try {
    for (const path of new Set(filing.files)) {
      mkdirSync(dirname(copyOf(path)), { recursive: true });
      const bytes = files.get(path);
      if (bytes) writeFileSync(copyOf(path), bytes);
      else copyFileSync(path, copyOf(path));
    }
    return await loadFiling(copyOf(filing.folder));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

/** Every selection must read back as it did, but for these changes. */
function checkOnly(changes: readonly Change[], before: FilingDefinition, after: FilingDefinition): void {
  const refuse = (subject: Subject): never =>
    fail(
      "filing",
      `${describeSubject(subject)} would not come out as intended. Nothing was changed. Edit the filing by hand`,
    );
  const wanted = new Map(changes.map((change) => [describeSubject(change).toLowerCase(), change.to]));
  const subjects = [...before.selections, ...after.selections].flatMap(({ name, by, entries }): Subject[] =>
    [...(by.length > 0 ? [undefined] : []), ...entries.map(({ keys }) => keys)].map((keys) => ({
      selection: name,
      by,
      keys,
    })),
  );
  for (const subject of [...changes, ...subjects]) {
    const expected = wanted.get(describeSubject(subject).toLowerCase()) ?? judgmentOf(before, subject);
    const found = judgmentOf(after, subject);
    if (!expected || !found || !agree("text", expected, found) || !agree("why", expected, found)) refuse(subject);
  }
  for (const change of changes) {
    const [old, now] = [before, after].map((filing) => selectionOf(filing, change));
    if (old && now && !keepsPrecedence(old, now)) refuse(change);
  }
}

/** Where two entries that name different keys both fit a row, the later one is used, so their order must not change. */
function keepsPrecedence(before: SelectionDefinition, after: SelectionDefinition): boolean {
  const partial = (selection: SelectionDefinition): Selection =>
    new Selection({ ...selection, entries: selection.entries.filter(({ keys }) => keys.includes(undefined)) }, false);
  const [old, now] = [partial(before), partial(after)];
  const winner = (table: Selection, keys: readonly (string | undefined)[]): string =>
    `${table.rows[table.find(keys) ?? -1]?.keys}`;
  const all = old.definition.entries.map(({ keys }) => keys);
  return all.every((a) =>
    all.every((b) => {
      const both = a.map((key, i) => key ?? b[i]);
      return winner(old, both) === winner(now, both);
    }),
  );
}
