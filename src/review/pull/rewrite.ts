/** The filing's files with the changes made, in memory, and the filing that they would give. */
import { fail, type Problem } from "../../base/errors.js";
import type { FilingDefinition, SelectionDefinition } from "../../engine/definition.js";
import { Selection } from "../../engine/tables/selection.js";
import { FilingEditor } from "../../filing/edit/filing-editor.js";
import { agree, type Change, entryOf, hasRowReasons, idOf, judgmentOf, selectionOf } from "./changes.js";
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
  const editor = new FilingEditor(filing);
  const made: Made[] = [];
  for (const change of changes) {
    const { from, to, place } = change;
    const selection = selectionOf(filing, change) as SelectionDefinition;
    const outcome = await editor.change(selection, {
      keys: change.keys && (entryOf(selection, change.keys)?.keys ?? change.keys),
      text: agree("text", from, to) ? undefined : to.text,
      why: from.why === to.why ? undefined : { from: from.why, to: to.why },
    });
    if ("file" in outcome) made.push({ ...change, ...outcome });
    else left.push({ place, message: `${describeSubject(change)} must be changed by hand, since ${outcome.obstacle}` });
  }
  const definition = await editor.result();
  checkOnly(made, filing, definition);
  return { made, files: editor.files(), definition };
}

/** Every selection must read back as it did, but for these changes. */
function checkOnly(changes: readonly Change[], before: FilingDefinition, after: FilingDefinition): void {
  const refuse = (subject: Subject): never =>
    fail(
      "filing",
      `${describeSubject(subject)} would not come out as intended. Nothing was changed. Edit the filing by hand`,
    );
  const wanted = new Map(changes.map((change) => [idOf(change), change.to]));
  const subjects = [...before.selections, ...after.selections].flatMap(({ name, by, entries }): Subject[] =>
    [...(by.length > 0 ? [undefined] : []), ...entries.map(({ keys }) => keys)].map((keys) => ({
      selection: name,
      by,
      keys,
    })),
  );
  for (const subject of [...changes, ...subjects]) {
    const expected = wanted.get(idOf(subject)) ?? judgmentOf(before, subject);
    const found = judgmentOf(after, subject);
    if (
      !expected ||
      !found ||
      !agree("text", expected, found) ||
      !(agree("why", expected, found) || hasRowReasons(after, subject))
    )
      refuse(subject);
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
