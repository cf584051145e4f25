/** An exhibit's YAML to its definition. */
import { fail } from "../../base/errors.js";
import { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import {
  type ColumnDefinition,
  type ExhibitDefinition,
  LAYOUTS,
  type RowsDefinition,
  type RuleDefinition,
  type TotalDefinition,
  titleOf,
} from "../../engine/definition.js";
import { parseFormula } from "../../engine/formula/parse.js";
import type { Formula } from "../../engine/formula/syntax.js";
import { UNITS } from "../../engine/tables/table.js";
import { checkedKeys, checkedName, checkedTableName } from "./names.js";
import { EXHIBIT } from "./schema.js";
import type { Part } from "./templates.js";
import { validate } from "./validate.js";

export function defineExhibit(part: Part): ExhibitDefinition {
  const { name, node } = part;
  checkedTableName(name, "an exhibit", node.place);
  validate(EXHIBIT, node, `the exhibit ${name}`);
  const exhibit = readExhibit(part);
  if (exhibit.keys.length > 0 && exhibit.rows.length === 0) {
    fail(
      "filing",
      `${name} has keys, so it needs rows. Name the table to take them from, as in "rows: experience"`,
      node.place,
    );
  }
  for (const key of [...exhibit.split, ...node.textsOf("across"), ...exhibit.keyTitles.keys()])
    checkKey(key, exhibit.keys, node.get("split") ?? node);
  if (exhibit.layout === "grid" && exhibit.split.length >= exhibit.keys.length) {
    fail("filing", "a grid needs a key to run across the page. Take one out of split", node.get("layout")?.place);
  }
  return exhibit;
}

export function readExhibit({ name, node, section, aliases, bindings, use }: Part): ExhibitDefinition {
  const keys = checkedKeys(node.textsOf("keys"), node.get("keys")?.place);
  const columns = node.entriesOf("columns").map(([column, field]) => readColumn(column, field, keys));
  const totals = node.get("totals")?.items.map((total) => readTotal(total, node, columns)) ?? [];
  for (const column of columns) {
    if (!column.rule && !totals.some(({ rules }) => rules.has(column.name)))
      fail("filing", `the column ${column.name} needs a formula`, column.place);
  }
  return {
    name,
    title: node.textOf("title") ?? titleOf(name),
    label: node.textOf("label"),
    section,
    note: node.textOf("note"),
    printed: node.get("print")?.isTrue ?? true,
    keys,
    keyTitles: new Map(node.entriesOf("key_titles").map(([key, { text }]) => [key, text])),
    layout: LAYOUTS.find((layout) => layout === node.textOf("layout")) ?? (keys.length ? "table" : "lines"),
    split: node.textsOf("split"),
    across: node.textOf("across"),
    rows: node.get("rows")?.items.map(readRows) ?? [],
    columns,
    totals,
    keepGoing: node.get("keep_going")?.isTrue ?? false,
    aliases,
    bindings,
    use,
    place: node.place,
    source: node,
  };
}

export function formulaOf(node: SourceNode): Formula {
  return parseFormula(node.text, node.place);
}

/** `cases` is `if()` written down the page. */
function casesFormula(rule: SourceNode): Formula {
  const place = rule.get("cases")?.place;
  if (rule.get("formula")) fail("filing", "give either formula or cases, not both", place);
  const cases = rule.entriesOf("cases");
  const parts = cases.flatMap(([condition, value], i) => {
    if (condition !== "otherwise") return [parseFormula(condition, value.place), formulaOf(value)];
    return i === cases.length - 1
      ? formulaOf(value)
      : fail("filing", "otherwise must be the last of the cases", value.place);
  });
  const [only] = parts;
  if (only && parts.length === 1) return only;
  const text = `if(${parts.map((part) => part.text).join(", ")})`;
  return {
    text,
    place,
    expression: { kind: "call", name: "if", args: parts.map(({ expression }) => ({ value: expression })) },
  };
}

function optionalFormula(node: SourceNode, field: string): Formula | undefined {
  const written = node.get(field);
  return written && written.text !== "none" ? formulaOf(written) : undefined;
}

function checkKey(key: string, keys: readonly string[], node: SourceNode): void {
  if (!keys.includes(key)) fail("filing", `the exhibit has no key "${key}". ${suggest(key, keys)}`, node.place);
}

function readRows(node: SourceNode): RowsDefinition {
  if (node.isScalar) return { from: [node.text], each: new Map(), place: node.place };
  const each = node
    .entriesOf("each")
    .map(([key, values]): [string, string[] | Formula] => [
      checkedName(key, "a key", values.place),
      values.isList ? values.items.map(({ text }) => text) : formulaOf(values),
    ]);
  return {
    from: node.textsOf("from"),
    each: new Map(each),
    where: optionalFormula(node, "where"),
    place: (node.get("from") ?? node).place,
  };
}

function readColumn(name: string, node: SourceNode, keys: readonly string[]): ColumnDefinition {
  if (keys.includes(name))
    fail("filing", `${name} is already a key of this exhibit. Give the column another name`, node.place);
  return {
    name: checkedName(name, "a column", node.place),
    title: node.textOf("title") ?? titleOf(name),
    note: node.textOf("note"),
    printed: node.get("print")?.isTrue ?? true,
    rule: node.isScalar || node.get("formula") || node.get("cases") ? readRule(node) : undefined,
    source: node,
    place: node.place,
  };
}

/** A total's rule takes the rounding and format of its column, unless it has its own. */
function readRule(node: SourceNode, column?: SourceNode): RuleDefinition {
  const holder = (field: string): SourceNode => (node.get(field) || !column ? node : column);
  const unit = holder("unit");
  return {
    formula: node.get("cases") ? casesFormula(node) : formulaOf(node.get("formula") ?? node),
    when: optionalFormula(node, "when"),
    optional: holder("optional").get("optional")?.isTrue ?? false,
    round: optionalFormula(holder("round"), "round"),
    show: optionalFormula(node.textOf("round") && node.textOf("round") !== "none" ? node : holder("show"), "show"),
    unit: UNITS.find((known) => known === unit.textOf("unit")) ?? optionalFormula(unit, "unit"),
  };
}

function readTotal(node: SourceNode, exhibit: SourceNode, columns: readonly ColumnDefinition[]): TotalDefinition {
  const row = new Map(node.entriesOf("row").map(([key, { text }]) => [key, text]));
  for (const key of row.keys()) checkKey(key, exhibit.textsOf("keys"), node.get("row") ?? node);
  const rules = new Map<string, RuleDefinition>();
  const add = (name: string, written: SourceNode, rule: SourceNode | "same"): void => {
    const column = columns.find((candidate) => candidate.name === name);
    if (!column)
      fail(
        "filing",
        `the exhibit has no column "${name}". ${suggest(
          name,
          columns.map((other) => other.name),
        )}`,
        written.place,
      );
    if (rules.has(name)) fail("filing", `this total row gives ${name} twice. Remove one`, written.place);
    const made = rule === "same" ? column.rule : readRule(rule, exhibit.get("columns")?.get(name));
    rules.set(name, made ?? fail("filing", `${name} has no formula to keep. Give one under formulas`, written.place));
  };
  for (const item of node.get("sum")?.items ?? [])
    add(item.text, item, new SourceNode(`sum(${item.text})`, item.place));
  for (const item of node.get("same")?.items ?? []) add(item.text, item, "same");
  for (const [name, formula] of node.entriesOf("formulas")) add(name, formula, formula);
  return { row, where: optionalFormula(node, "where"), rules, place: node.place };
}
