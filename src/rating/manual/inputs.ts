/** A calculation's declared inputs: what a book's cells may hold, and what an empty one means. */
import { fail } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import { type ColumnDefinition, titleOf } from "../../engine/definition.js";
import { parseFormula } from "../../engine/formula/parse.js";
import type { Expression, Formula } from "../../engine/formula/syntax.js";
import type { Decimal } from "../../figures/decimal.js";
import { ZERO } from "../../figures/figure.js";
import { Unknown, valueText } from "../../figures/value.js";
import { formulaOf } from "../../filing/source/exhibits.js";
import { checkedName } from "../../filing/source/names.js";
import { parseNumber } from "../../input/number.js";
import { PLAINLY, readValue } from "../book/cells.js";
import { BOOK, type ListDefinition, type Manual, VALUE_TYPES, type ValueRule } from "./definition.js";

export function defineValue(name: string, node: SourceNode): ValueRule {
  const written = node.text || node.textOf("type");
  const type = VALUE_TYPES.find((known) => known === written) ?? "text";
  return {
    name: checkedName(name, "an input", node.place),
    type,
    choices: node.get("one_of") && node.textsOf("one_of"),
    min: node.get("min") ? boundOf(node, "min") : ZERO.decimal,
    max: boundOf(node, "max"),
    required: isRequired(node),
  };
}

/** A list of risks names a calculation that stands above its own. */
export function defineList(name: string, node: SourceNode, { calculations }: Manual): ListDefinition {
  const [member, rowsBy] = [node.textOf("list"), node.textOf("rows_by")];
  const calculation = member ? calculations.get(member) : undefined;
  if (member && !calculation)
    fail("filing", `there is no calculation "${member}" above this one. Name one, or give the fields`, node.place);
  if (member && !rowsBy)
    fail(
      "filing",
      `each item of ${name} is a row of the book. Name the column that joins them, with rows_by`,
      node.place,
    );
  return {
    name: checkedName(name, "an input", node.place),
    required: isRequired(node),
    fields: node.entriesOf("list").map(([field, rule]) => defineValue(field, rule)),
    calculation,
    rowsBy,
  };
}

/** The input as a step: the book's cell, or else its default. */
export function inputColumn(name: string, node: SourceNode, rule?: ValueRule): ColumnDefinition {
  const given = parseFormula(`${BOOK}.${name}`, node.place);
  const fallback = rule && fallbackOf(node, rule);
  const formula: Formula = fallback
    ? {
        text: `first_known(${given.text}, ${fallback.text})`,
        expression: {
          kind: "call",
          name: "first_known",
          args: [given, fallback].map((f) => ({ value: f.expression })),
        },
        place: fallback.place,
      }
    : given;
  const title = node.textOf("title") ?? titleOf(name);
  return { name, title, printed: true, rule: { formula, optional: true }, place: node.place };
}

function fallbackOf(node: SourceNode, rule: ValueRule): Formula | undefined {
  const [written, otherwise] = [node.get("default"), node.get("otherwise")];
  if (written && otherwise) fail("filing", "give either default or otherwise, not both", node.place);
  if (!written) return otherwise && formulaOf(otherwise);
  const value = readValue(written.text, rule, PLAINLY);
  if (value instanceof Unknown)
    fail("filing", `the default does not fit: ${value.reason()}. For a formula, write otherwise`, written.place);
  const text = typeof value === "string" ? `"${value}"` : valueText(value);
  const expression: Expression = { kind: "literal", value, text };
  return { text, expression, place: written.place };
}

function isRequired(node: SourceNode): boolean {
  return !(node.get("default") ?? node.get("otherwise")) && !node.get("optional")?.isTrue;
}

function boundOf(node: SourceNode, field: string): Decimal | undefined {
  const text = node.textOf(field);
  if (text === undefined || text === "none") return undefined;
  return parseNumber(text)?.value ?? fail("filing", `${field} takes a number or none, not "${text}"`, node.place);
}
