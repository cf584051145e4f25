/** A figure's derivation as a tree for the terminal, and as JSON. */
import { describePlace } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import { isDecimal, roundDecimal, settle } from "../../figures/decimal.js";
import { describeKeys } from "../../figures/keys.js";
import { Unknown, valueText } from "../../figures/value.js";
import type { Amount } from "../../review/diff/amount.js";
import type { Derivation, Explained, Explanation, Sum } from "../../review/explain/explanation.js";
import { sourceText } from "../../review/input-source.js";
import { jsonText, keyObject } from "../text/json.js";
import { paint } from "../text/terminal.js";
import { counted, firstFew } from "../text/text-blocks.js";
import { plainText, shownText } from "../words/numbers.js";
import { placesText } from "../words/rounding.js";
import type { Wording } from "./wording.js";

/** A figure that is carried unrounded shows this many more decimals than its exhibit does, and at least these digits. */
const MORE_PLACES = 4;
const LEAST_DIGITS = 7;
/** A method's own arithmetic is left out if it is longer. */
const LONGEST_ARITHMETIC = 200;
const MOST_RANGES = 12;

/** Enough digits to work on with a calculator, and `...` where there are more. */
function carriedText({ value, format }: Amount): string {
  if (value instanceof Unknown) return "blank";
  if (!isDecimal(value)) return valueText(value);
  const digits = settle(value).decimalPlaces();
  const places = Math.max(
    format.places,
    Math.min(digits, Math.max(format.places + MORE_PLACES, LEAST_DIGITS - value.e - 1)),
  );
  const text = shownText(roundDecimal(value, places, "down"), { ...format, places });
  return digits > places ? text.replace(/%?$/, "...$&") : text;
}

function sumText(sum: Sum): string {
  // Commas part the arguments, so they cannot also group the thousands.
  const number = (amount: Amount): string => carriedText(amount).replace(/^\+|[$,]/g, "");
  const piece = (amount: Amount): string => (typeof amount.value === "string" ? `"${amount.value}"` : number(amount));
  return sum.map((part) => (typeof part === "string" ? part : piece(part))).join("");
}

function figureText({ value, format }: Amount): string {
  if (!(value instanceof Unknown)) return shownText(value, format);
  return value.reason().endsWith(" is blank") ? "blank" : `blank (${value.reason()})`;
}

/** The lines between a figure and those that it uses. */
function workingLines(derivation: Derivation, amount: Amount): string[] {
  const { formula, numbers, arithmetic, conditions, iterations, unrounded, places } = derivation;
  const opened = arithmetic && sumText(arithmetic);
  const [result, shown] = [carriedText(unrounded), figureText(amount)];
  const steps = [
    formula,
    ...(numbers.length > 1 ? [sumText(numbers)] : []),
    ...(opened && arithmetic.length > 1 && opened.length <= LONGEST_ARITHMETIC ? [opened] : []),
  ];
  const rounding = places !== undefined && `rounded to ${placesText(places, amount.format.unit)}`;
  if (rounding) steps.push(result === shown ? `${result} (${rounding})` : `${result}, ${rounding}: ${shown}`);
  else if (result !== shown && isDecimal(amount.value)) steps.push(`${result}, carried unrounded`);
  return [
    ...[...new Set(steps)].map((step) => `= ${step}`),
    ...new Set(conditions.map(({ test, holds }) => `since ${sumText(test)} is ${holds}`)),
    ...iterations,
  ];
}

class Tree {
  readonly lines: string[] = [];
  private readonly explained = new Set<string>();

  /** Without a `wording`, as for a manual, figures go by their names alone. */
  constructor(private readonly wording?: Wording) {}

  /** `lead` starts the figure's own line, and `indent` those below it. */
  add(node: Explained, parent: Explained | undefined, lead: string, indent: string): void {
    const { kind, table, column, amount, place, derivation } = node;
    const id = JSON.stringify([table, column, node.keys]);
    // Keys that it shares with the figure above go without saying.
    const own = node.keys.map((key, i) =>
      parent?.keys[parent.by.indexOf(node.by[i] ?? "")] === key ? undefined : key,
    );
    const keys = this.wording?.row(table, node.by, own) ?? describeKeys(node.by, own);
    const name = kind === "selection" ? table : parent?.table === table ? column : `${table}.${column}`;
    const elsewhere = node.explainedElsewhere && `see ${this.explained.has(id) ? "above" : "below"}`;
    const where = place && describePlace({ file: place.file, line: place.line });
    const source =
      elsewhere || (kind === "selection" ? `selection, ${where}` : (kind === "input" || derivation) && where);
    const title = this.titleOf(node, parent);
    // The name ties the figure to the formula above it.
    const note = [title && name, source].filter(Boolean).join(", ");
    const figure = `${printable(`${title ?? name}${keys && ` [${keys}]`}`)} = ${paint.bold(printable(figureText(amount)))}`;
    this.lines.push(`${paint.dim(lead)}${figure}${note ? `  ${paint.dim(printable(`(${note})`))}` : ""}`);

    if (kind === "selection" && !this.explained.has(id)) {
      this.explained.add(id);
      const reason = [node.why ?? "No reason is given", node.source && `(${node.source})`].filter(Boolean).join(" ");
      this.lines.push(`${paint.dim(indent)}  ${printable(reason)}`);
    }
    if (!derivation) return;
    this.explained.add(id);
    const { uses, omitted } = derivation;
    const rail = paint.dim(`${indent}${uses.length ? "│ " : "  "}`);
    for (const line of workingLines(derivation, amount)) this.lines.push(`${rail}${printable(line)}`);
    for (const [i, used] of uses.entries()) {
      const last = i === uses.length - 1 && omitted === 0;
      this.add(used, node, `${indent}${last ? "└─ " : "├─ "}`, `${indent}${last ? "   " : "│  "}`);
    }
    if (omitted > 0) this.lines.push(paint.dim(`${indent}└─ and ${counted(omitted, "more figure")}`));
  }

  /** A figure on the page of the one above needs only its number. */
  private titleOf({ kind, table, column, title }: Explained, parent?: Explained): string | undefined {
    const { wording } = this;
    if (!wording || kind === "selection") return wording && title;
    const cite = wording.cite(table, column);
    const isBeside = parent !== undefined && wording.label(parent.table) === wording.label(table);
    return cite && !isBeside ? `${cite}: ${wording.column(table, column)}` : wording.numbered(table, column);
  }
}

/** With no final newline. */
export function explanationText({ figure, cut, files, selections }: Explanation, wording?: Wording): string {
  const tree = new Tree(wording);
  tree.add(figure, undefined, "", "");
  const foundation = [
    ...files.map(
      ({ lines, ...source }) => `  ${sourceText(source)}: ${lines.length === 1 ? "line" : "lines"} ${rangesOf(lines)}`,
    ),
    ...(selections.length ? [`  selections: ${selections.join(", ")}`] : []),
  ];
  const paragraphs = [
    [paint.bold(printable(wording?.title({ name: figure.table }) ?? figure.title)), ...tree.lines],
    figure.derivation && foundation.length ? ["It rests on", ...foundation.map(printable)] : [],
    cut ? ["For more, give --depth N or --depth all, or explain one of the figures above."] : [],
  ];
  return paragraphs.flatMap((lines) => (lines.length ? lines.join("\n") : [])).join("\n\n");
}

/** `2-6, 9` */
function rangesOf(lines: readonly number[]): string {
  const starts = lines.filter((line, i) => lines[i - 1] !== line - 1);
  const ends = lines.filter((line, i) => lines[i + 1] !== line + 1);
  return firstFew(
    starts.map((start, i) => (start === ends[i] ? `${start}` : `${start}-${ends[i]}`)),
    MOST_RANGES,
  );
}

export function explanationJson({ figure, cut, files, selections }: Explanation): string {
  return jsonText({ ...nodeJson(figure), complete: !cut, rests_on: { files, selections } });
}

function nodeJson(node: Explained): object {
  const { kind, table, column, title, by, keys, amount, place, why, source, derivation } = node;
  const { value, format } = amount;
  return {
    kind,
    name: kind === "selection" ? table : `${table}.${column}`,
    title,
    keys: keyObject(by, keys),
    value: value instanceof Unknown ? null : plainText(value, format),
    shown: figureText(amount),
    file: place?.file,
    line: place?.line,
    reason: why,
    source,
    explained_elsewhere: node.explainedElsewhere,
    ...(derivation && {
      formula: derivation.formula,
      with_numbers: sumText(derivation.numbers),
      arithmetic: derivation.arithmetic && sumText(derivation.arithmetic),
      conditions: derivation.conditions.map(({ test, holds }) => ({ test: sumText(test), holds })),
      unrounded: plainText(derivation.unrounded.value),
      rounded_to_places: derivation.places ?? null,
      uses: derivation.uses.map(nodeJson),
      omitted: derivation.omitted || undefined,
    }),
  };
}
