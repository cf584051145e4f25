/** The YAML of an assertion or a check to its definition. Each is an exhibit that is never printed. */
import {
  type AssertionDefinition,
  type CheckDefinition,
  type ColumnDefinition,
  LEVELS,
  titleOf,
} from "../../engine/definition.js";
import { parseFormula } from "../../engine/formula/parse.js";
import { type Formula, PRECEDENCE } from "../../engine/formula/syntax.js";
import { formulaOf, readExhibit } from "./exhibits.js";
import { ASSERTION, CHECK } from "./schema.js";
import type { Part } from "./templates.js";
import { validate } from "./validate.js";

function column(name: string, formula: Formula): ColumnDefinition {
  return { name, title: titleOf(name), printed: true, rule: { formula, optional: false } };
}

export function defineAssertion(part: Part): AssertionDefinition {
  const { name: title, node } = part;
  validate(ASSERTION, node, `the assertion "${title}"`);
  const formula = formulaOf(node.get("holds") ?? node);
  const { expression } = formula;
  // The two sides of a comparison are kept as columns, so that a failure can show them.
  const compares = expression.kind === "binary" && PRECEDENCE[expression.operator] === PRECEDENCE["="];
  const sides = Object.entries({
    holds: expression,
    ...(compares ? { left: expression.left, right: expression.right } : {}),
  });
  const columns = sides.map(([name, side]) => column(name, { ...formula, expression: side }));
  return { title, exhibit: { ...readExhibit(part), name: `the assertion "${title}"`, title, columns } };
}

export function defineCheck(part: Part): CheckDefinition {
  const { name: title, node } = part;
  validate(CHECK, node, `the check "${title}"`);
  const pieces = (node.textOf("message") ?? "").split(/\{\{(.*?)\}\}/s);
  const message = pieces.map((piece, i) => (i % 2 ? `figure_${i}` : piece));
  const columns = [
    ...["holds", "at"].flatMap(
      (name) => node.get(name)?.items.map((written) => column(name, formulaOf(written))) ?? [],
    ),
    ...pieces.flatMap((piece, i) => (i % 2 ? column(`figure_${i}`, parseFormula(piece, node.place)) : [])),
  ];
  return {
    title,
    level: LEVELS.find((level) => level === node.textOf("level")) ?? "warning",
    exhibit: { ...readExhibit(part), name: `the check "${title}"`, title, columns, keepGoing: true },
    message,
    mayLapse: Boolean(part.reshaped || node.get("optional")?.isTrue),
  };
}
