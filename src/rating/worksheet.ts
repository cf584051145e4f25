/** A risk's worksheet: each input and step that its rating used, in the manual's order, with its figure and its working. */
import { at, describePlace } from "../base/errors.js";
import { parseFormula } from "../engine/formula/parse.js";
import { printFormula } from "../engine/formula/print.js";
import type { Expression } from "../engine/formula/syntax.js";
import type { Exhibit } from "../engine/tables/exhibit.js";
import { Figure } from "../figures/figure.js";
import type { Argument } from "../figures/origin.js";
import { Unknown } from "../figures/value.js";
import { BOOK } from "./manual/definition.js";
import type { Rater } from "./rater.js";
import type { ListTable } from "./risk.js";
import { Steps } from "./steps.js";

export interface WorksheetLine {
  /** As formulas name it. A step of a group is indented below a line that names the group and its row. */
  readonly name: string;
  readonly figure: string;
  readonly working: string;
}

/** The rater must keep history, and have just rated the risk. */
export function worksheetOf(rater: Rater): WorksheetLine[] {
  const { calculation, filing } = rater;
  const own = at(filing.exhibits, 0);
  const lineOf = (exhibit: Exhibit, column: string, row: number, indent = ""): WorksheetLine[] => {
    if (!(exhibit instanceof Steps && exhibit.isWorked(column, row))) return [];
    const cell = exhibit.cell(column, row);
    const name = `${indent}${column}`;
    if (cell.value instanceof Unknown)
      return cell.value.kind === "fault" ? [{ name, figure: "?", working: cell.value.reason() }] : [];
    const isInput = exhibit === own && !calculation.order.includes(column);
    const figure = rater.text(rater.step(exhibit.name, column), row);
    return [
      { name, figure, working: isInput ? inputWorking(exhibit, column, cell) : stepWorking(exhibit, column, cell) },
    ];
  };
  const inputs = own.printedColumns.map(({ name }) => name).filter((name) => !calculation.order.includes(name));
  const steps = [...inputs, ...calculation.order].flatMap((name) => {
    if (own.has(name)) return lineOf(own, name, 0);
    const group = filing.exhibit(name);
    return group.rows.flatMap(({ keys }, row) => {
      const lines = group.columnNames().flatMap((column) => lineOf(group, column, row, "  "));
      return lines.length > 0 ? [{ name: `${name} [${keys.join(", ")}]`, figure: "", working: "" }, ...lines] : [];
    });
  });
  return [...rater.lists.flatMap(itemLines), ...steps];
}

function unrounded(cell: Figure): Figure {
  return cell.origin?.kind === "cell" ? cell.origin.of : cell;
}

/** The fields of each item that formulas use. */
function itemLines(list: ListTable): WorksheetLine[] {
  return list.rows.flatMap(({ keys }, row) => [
    { name: `${list.name} [${keys}]`, figure: "", working: describePlace(list.placeOf(row)) },
    ...list.wanted.map((field) => ({ name: `  ${field}`, figure: list.column(field)(row).toString(), working: "" })),
  ]);
}

function writtenFormula(exhibit: Exhibit, column: string): Expression {
  return parseFormula(exhibit.rule(column)?.definition.formula.text ?? "").expression;
}

function inputWorking(exhibit: Exhibit, column: string, cell: Figure): string {
  const sources = sourcesOf(unrounded(cell));
  if (sources.some(({ table }) => table === BOOK)) return "given";
  const written = writtenFormula(exhibit, column);
  const fallback = written.kind === "call" ? written.args[1]?.value : undefined;
  const isFormula = fallback && fallback.kind !== "literal";
  return `by default${isFormula ? `, ${printFormula(fallback)}` : ""}${citation(sources)}`;
}

/** The formula, or the case of it that applied, and the rows of tables that it read. */
function stepWorking(exhibit: Exhibit, column: string, cell: Figure): string {
  const result = unrounded(cell);
  const formula = printFormula(caseTaken(writtenFormula(exhibit, column), result));
  const changed = result.toString() === cell.toString() ? "" : ` = ${shortened(result.toString())}, rounded`;
  if (formula === result.toString() && changed === "") return "";
  return `${formula}${changed}${citation(sourcesOf(result))}`;
}

function caseTaken(expression: Expression, result: Figure): Expression {
  const { origin } = result;
  if (expression.kind !== "call" || expression.name !== "if" || origin?.kind !== "choice") return expression;
  const [, then, ...rest] = expression.args;
  const others = rest.length === 1 ? at(rest, 0).value : { ...expression, args: rest };
  return caseTaken(origin.condition.value === true && then ? then.value : others, origin.taken);
}

function shortened(digits: string): string {
  return digits.replace(/(\.\d{6})\d+$/, "$1...");
}

interface Source {
  readonly table: string;
  readonly file: string;
  readonly line?: number;
}

/** The cells of files that went straight into a figure, not by way of another step. */
function sourcesOf(argument: Argument): Source[] {
  if (!(argument instanceof Figure)) return argument.flatMap(sourcesOf);
  const { origin } = argument;
  if (origin?.kind === "input") return [{ table: origin.table, ...origin.place }];
  if (origin?.kind === "choice" || origin?.kind === "pick") return sourcesOf(origin.taken);
  if (origin?.kind === "method") return sourcesOf(origin.of);
  return origin?.kind === "operation" ? origin.args.flatMap(sourcesOf) : [];
}

function citation(sources: readonly Source[]): string {
  const files = [...new Set(sources.map(({ file }) => file))].map((file) => {
    const lines = [...new Set(sources.flatMap((source) => (source.file === file ? (source.line ?? []) : [])))];
    lines.sort((a, b) => a - b);
    return `${file}:${lines.length > 2 ? `${lines[0]}-${lines.at(-1)}` : lines.join(",")}`;
  });
  return files.length > 0 ? `  (${files.join("; ")})` : "";
}
