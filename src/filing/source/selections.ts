/** A selection's YAML to its definition. */
import { fail } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import { type SelectionDefinition, type SelectionEntry, titleOf } from "../../engine/definition.js";
import { withoutSpan } from "../../engine/tables/age-span.js";
import { describeKeys, joinKeys } from "../../figures/keys.js";
import type { Sheet } from "../../input/sheet.js";
import { parseTyped } from "../../input/typed.js";
import { checkedKeys, checkedName } from "./names.js";
import { SELECTION } from "./selection-schema.js";
import { sheetEntries } from "./selection-sheet.js";
import { validate } from "./validate.js";

type Keys = SelectionEntry["keys"];

/** `sheet` is the file that the selection names, already read. */
export function defineSelection(name: string, node: SourceNode, sheet?: Sheet): SelectionDefinition {
  validate(SELECTION, node, `the selection ${name}`);
  const value = node.isMap ? node.get("value") : node;
  const isList = value?.isList === true;
  const named = checkedKeys(node.textsOf("by"), node.place);
  const by = isList && named.length === 0 ? [`${name}_position`] : named;
  const fallback = node.get("default");
  const listed = fromSheet(node, by, sheet);
  const entries = [
    ...(listed?.entries ?? []),
    ...(value ? nested(value, [], by) : []),
    ...(node.get("cases")?.items.flatMap((item) => cases(item, by)) ?? []),
    ...(fallback
      ? [
          entry(
            fallback,
            by.map(() => undefined),
          ),
        ]
      : []),
  ];
  if (entries.length === 0 && by.length === 0) fail("filing", `the selection ${name} needs a value`, node.place);

  const seen = new Map<string, SelectionEntry>();
  for (const next of entries) {
    const id = joinKeys(next.keys.map((key, i) => key && withoutSpan(by[i], key)));
    const earlier = seen.get(id);
    if (earlier) {
      const keys = describeKeys(by, next.keys) || "all keys";
      fail(
        "filing",
        `duplicate key: ${name} already has a value for ${keys} on line ${earlier.place.line}. Remove one`,
        next.place,
      );
    }
    seen.set(id, next);
  }
  return {
    name: checkedName(name, "a selection", node.place),
    title: node.textOf("title") ?? titleOf(name),
    by,
    entries,
    isList,
    why: node.textOf("why"),
    source: node.textOf("source"),
    remark: node.textOf("remark"),
    sheet: listed && { path: node.textOf("file") ?? "", sheet: node.textOf("sheet"), wide: listed.wide },
    place: node.place,
  };
}

function fromSheet(
  node: SourceNode,
  by: readonly string[],
  sheet?: Sheet,
): ReturnType<typeof sheetEntries> | undefined {
  if (sheet) return sheetEntries(sheet, by, node.textOf("column"));
  const stray = ["file", "sheet", "range", "column"].find((field) => node.get(field));
  const message =
    stray === "file"
      ? "a selection here cannot have a file. Write its values in place"
      : `${stray} needs a file. Add one`;
  return stray ? fail("filing", message, node.get(stray)?.place) : undefined;
}

function entry(node: SourceNode, keys: Keys, why?: string): SelectionEntry {
  if (node.text === "") fail("filing", "one value is needed here. Check `by`, and the indentation", node.place);
  return { ...parseTyped(node.text), keys, text: node.text, why, place: node.place ?? { file: "the command line" } };
}

/** Maps nest in the order of `by`, and a list is keyed 1, 2, 3. A value that stands early holds for all the keys after it. */
function nested(node: SourceNode, keys: readonly string[], by: readonly string[]): SelectionEntry[] {
  const padded = by.map((_, i) => keys[i]);
  if (node.isScalar) return [entry(node, padded)];
  // One value may carry its own reason: { value: 1.25, why: ... }
  const reasoned = keys.length > 0 && node.fields.size === 2 && node.get("why") && node.get("value");
  if (reasoned) return [entry(reasoned, padded, node.textOf("why"))];
  if (keys.length === by.length)
    fail("filing", "these values differ by a key that `by` does not name. Add it to `by`", node.place);
  const branches = node.isList
    ? node.items.map((item, i): [string, SourceNode] => [String(i + 1), item])
    : [...node.fields];
  return branches.flatMap(([key, branch]) => nested(branch, [...keys, key], by));
}

/** A case names some of the keys, each with one value or several. */
function cases(node: SourceNode, by: readonly string[]): SelectionEntry[] {
  const allowed = [...by, "value", "why"];
  for (const [field, { place }] of node.fields) {
    if (!allowed.includes(field)) fail("filing", `unknown field "${field}". ${suggest(field, allowed)}`, place);
  }
  const value = node.get("value") ?? fail("filing", 'a case needs the field "value". Add it', node.place);
  const combinations = by.reduce(
    (partial: Keys[], key) =>
      partial.flatMap((keys) => (node.get(key) ? node.textsOf(key) : [undefined]).map((one) => [...keys, one])),
    [[]],
  );
  return combinations.map((keys) => entry(value, keys, node.textOf("why")));
}
