/** Tells a pasted total row, which would count everything twice, from a row whose key really is `total`. */
import { at } from "../base/errors.js";
import { groupBy } from "../base/group.js";
import { Decimal } from "../figures/decimal.js";
import { joinKeys } from "../figures/keys.js";
import { quoted } from "./cell.js";
import { parseNumber, type WrittenNumber } from "./number.js";
import { type DecimalMark, optionHint } from "./options.js";
import { andMore, type Field, type Reading } from "./reading.js";
import type { Row } from "./rows.js";

interface Labelled {
  readonly row: Row;
  readonly field: Field;
  readonly label: string;
}

interface Mismatch {
  readonly sum: Decimal;
  readonly written: Decimal;
  readonly field: Field;
}

/** What a column of the total row says: it is the sum, it is not, or (blank, text, an average) it says nothing. */
type Verdict = Mismatch | "adds up" | undefined;

const TOTAL = /^(?:(?:grand |sub-? ?)?totals?(?:$|[ :/(])|sum:?$)|\stotals?:?$/i;
/** These name a total often enough to be set aside if they add up, but are never questioned if they do not. */
const PERHAPS_TOTAL = /^(?:All|ALL|Statewide|STATEWIDE|Overall|OVERALL|Combined|COMBINED)(?:$| )/;
/** Among years, this is neither one more year nor a part of the total. Among names it is a name. */
const AVERAGE = /^(?:(?:\d+|all)[- ](?:years?|yrs?\.?) )?(?:(?:weighted|wtd\.?|simple) )?(?:average|avg\.?|mean):?$/i;
/** A quick first look, which nearly every cell fails. */
const SOME_LABEL = /total|sum|all|statewide|combined|av|mean/i;
const YEAR = /^(?:19|20)\d\d(?:$|\D)/;
const SUBTOTAL = /^sub-? ?total/i;
const BARE_TOTAL = /^(?:grand |sub-? ?)?totals?:?$/i;
/** How an exhibit's CSV names its total rows. Spelt so, it is a key unless the figures show it to be a pasted sum. */
const OWN_SPELLING = "total";
const REMEDY = `Give ${optionHint("totals", "drop")} to leave it out, or --totals keep if it is data`;

export function isTotalLabel(cell: string): boolean {
  return TOTAL.test(cell);
}

export function isAverageLabel(cell: string): boolean {
  return AVERAGE.test(cell);
}

export function setAsideTotals(
  reading: Reading,
  keys: readonly Field[],
  amounts: readonly Field[],
  mark: DecimalMark,
): void {
  const { options, settled } = reading.sheet;
  if (options.totals === "keep") return;
  const labelled = reading.rows
    .filter((row) => labelOf(row, keys))
    .flatMap((row) => labelOf(row, keys) ?? [])
    .filter(({ label, field }) => !isAverageLabel(label) || YEAR.test(reading.rows[0]?.cells[field.index] ?? ""));
  if (labelled.length === 0) return;
  let aside: Labelled[] = [];
  if (options.totals === "drop") aside = labelled.filter(({ label }) => isTotalLabel(label));
  // One batch of a stream cannot show whether a row adds up.
  else if (!settled) aside = new TotalRows(reading, keys, amounts, mark, labelled).pasted();
  const [first] = aside;
  if (first === undefined) return;
  const why =
    options.totals === "drop" ? "" : `, which adds up the others. To keep it, give ${optionHint("totals", "keep")}`;
  const message = `set aside the ${quoted(first.label)} row${andMore(aside.length)}${why}`;
  reading.notes.push({ place: reading.place(first.row), message });
  const rows = new Set(aside.map(({ row }) => row));
  reading.rows = reading.rows.filter((row) => !rows.has(row));
}

/** The label stands in a key, or in the row's first cell where the row lacks a key. */
function labelOf(row: Row, keys: readonly Field[]): Labelled | undefined {
  let keyless = keys.length === 0;
  for (const field of keys) {
    const label = row.cells[field.index] ?? "";
    if (SOME_LABEL.test(label) && (TOTAL.test(label) || PERHAPS_TOTAL.test(label) || isAverageLabel(label)))
      return { row, field, label };
    keyless ||= label === "";
  }
  if (!keyless) return undefined;
  const index = row.cells.findIndex((cell) => cell !== "");
  const label = row.cells[index] ?? "";
  return TOTAL.test(label) ? { row, field: { name: "", index }, label } : undefined;
}

class TotalRows {
  private readonly details: readonly Row[];
  /** The detail rows, grouped by each set of key columns that some total holds fixed. */
  private readonly groupings = new Map<string, Map<string, Row[]>>();
  private readonly levelsByColumn = new Map<number, string[]>();

  constructor(
    private readonly reading: Reading,
    private readonly keys: readonly Field[],
    private readonly amounts: readonly Field[],
    private readonly mark: DecimalMark,
    private readonly labelled: readonly Labelled[],
  ) {
    const totals = new Set(labelled.map(({ row }) => row));
    this.details = reading.rows.filter((row) => !totals.has(row));
  }

  /** The rows to set aside. Those in doubt are refused or warned of. */
  pasted(): Labelled[] {
    const byLabel = groupBy(this.labelled, (total) =>
      joinKeys([String(total.field.index), total.label, String(this.lacksKey(total))]),
    );
    return [...byLabel.values()].flatMap((totals) => this.judge(totals)).sort((a, b) => a.row.line - b.row.line);
  }

  /** Judges together the rows that have one label in one column. */
  private judge(totals: readonly Labelled[]): readonly Labelled[] {
    const first = at(totals, 0);
    const levels = this.levels(first.field);
    if (levels.length === 0) return [];
    const cannotBeKey = this.lacksKey(first) || levels.every((level) => YEAR.test(level));
    if (isAverageLabel(first.label)) return this.averages(totals);
    if (!cannotBeKey && levels.length === 1) return [];
    const verdicts = totals.map((total) => this.verdict(total));
    const allAddUp = verdicts.every((verdict) => verdict === "adds up");

    if (totals.length > 1 && !cannotBeKey && !(allAddUp && SUBTOTAL.test(first.label))) {
      // A level that recurs under the other keys is data, as total limits are.
      if (allAddUp && first.label !== OWN_SPELLING) {
        const rows = `the ${quoted(first.label)} row${andMore(totals.length)}`;
        const message = `${rows} adds up the others, but recurs like a key and is read as data`;
        this.reading.warn(this.reading.place(first.row, first.field), `${message}. ${REMEDY}`);
      }
      return [];
    }
    if (allAddUp) {
      for (const total of totals) this.warnOfMismatch(total);
      return totals;
    }
    const contradicted = verdicts.some((verdict) => typeof verdict === "object");
    const amongCodes = levels.every((level) => /^\d+$/.test(level));
    const deliberate = first.label === OWN_SPELLING && !this.lacksKey(first) && !(contradicted && cannotBeKey);
    // Among names, "Total Logistics" is one more name.
    const named = !cannotBeKey && !amongCodes && !BARE_TOTAL.test(first.label);
    if (deliberate || named || !isTotalLabel(first.label)) return [];
    const refused = cannotBeKey || amongCodes;
    for (const [i, total] of totals.entries()) this.question(total, verdicts[i], refused);
    return refused ? totals : [];
  }

  /** In lower case it is an exhibit's own key, as `total` is. */
  private averages(rows: readonly Labelled[]): readonly Labelled[] {
    const { label } = at(rows, 0);
    if (label === label.toLowerCase()) return [];
    const message = `the ${quoted(label)} row is a summary of the others. Remove it, or give ${optionHint("totals", "keep")} if it is data`;
    for (const { row, field } of rows) this.reading.refuse(this.reading.place(row, field), message);
    return rows;
  }

  private warnOfMismatch(total: Labelled): void {
    const mismatch = this.mismatch(total);
    if (mismatch === undefined) return;
    const message = `the ${quoted(total.label)} row has ${mismatch.written}, but the others come to ${mismatch.sum}`;
    this.reading.warn(this.reading.place(total.row, mismatch.field), `${message}. Check them`);
  }

  private question({ row, field, label }: Labelled, verdict: Verdict, refused: boolean): void {
    if (verdict === "adds up") return;
    const detail = verdict && `: its ${verdict.field.name} is ${verdict.written}, and they come to ${verdict.sum}`;
    const problem = `the ${quoted(label)} row does not add up the others${detail ?? ""}`;
    const place = this.reading.place(row, field);
    if (refused) this.reading.refuse(place, `${problem}. ${REMEDY}`);
    else this.reading.warn(place, `${problem}. It is read as data. ${REMEDY}`);
  }

  /** What the detail rows have in a column. */
  private levels({ index }: Field): string[] {
    const levels = this.levelsByColumn.get(index) ?? [...this.grouped([index]).keys()];
    this.levelsByColumn.set(index, levels);
    return levels;
  }

  private lacksKey({ row }: Labelled): boolean {
    return this.keys.some(({ index }) => !row.cells[index]);
  }

  private verdict(total: Labelled): Verdict {
    return this.addsUp(total, this.partsOf(total)) ? "adds up" : this.mismatch(total);
  }

  /** Any column, read or not, may bear the total out, so that the rows are the same whichever columns are read. */
  private addsUp({ row }: Labelled, parts: readonly Row[]): boolean {
    return this.reading.sheet.headers
      .map((name, index) => ({ name, index }))
      .filter(({ index }) => !this.keys.some((key) => key.index === index))
      .some((field) => compareWithSum(row, parts, field, this.mark) === "adds up");
  }

  /** The first amount that is read, and is neither the sum nor an average of its parts. */
  private mismatch(total: Labelled): Mismatch | undefined {
    const verdicts = this.amounts.map((field) => compareWithSum(total.row, this.partsOf(total), field, this.mark));
    return verdicts.find((verdict) => typeof verdict === "object");
  }

  /** "Subtotal" or "Total Upstate" may stand for only the rows between it and the total before or after it. */
  private partsOf(total: Labelled): readonly Row[] {
    const { label, row } = total;
    const all = this.sharingKeys(total);
    const mayBePartial = SUBTOTAL.test(label) || (isTotalLabel(label) && !BARE_TOTAL.test(label));
    if (!mayBePartial || this.reading.sheet.options.literal || this.addsUp(total, all)) return all;
    const position = this.labelled.indexOf(total);
    const [before = 0, after = Infinity] = [-1, 1].map((step) => this.labelled[position + step]?.row.line);
    const between = (from: number, to: number): Row[] => all.filter(({ line }) => line > from && line < to);
    return [between(before, row.line), between(row.line, after)].find((run) => this.addsUp(total, run)) ?? all;
  }

  /** The detail rows that share the total's other keys. "BI Total" stands for those of BI. */
  private sharingKeys({ row, field, label }: Labelled): readonly Row[] {
    const of = label.replace(/\stotals?:?$|^(?:sub-? ?)?totals?:? (?:for )?/i, "");
    const own = of !== label && this.grouped([field.index]).has(of);
    const others = this.keys.map(({ index }) => index).filter((index) => index !== field.index);
    const fixed = others.filter((index) => row.cells[index] && !isTotalLabel(row.cells[index]));
    const cells = fixed.map((index) => row.cells[index]);
    return this.grouped(own ? [...fixed, field.index] : fixed).get(joinKeys(own ? [...cells, of] : cells)) ?? [];
  }

  private grouped(columns: readonly number[]): Map<string, Row[]> {
    const groups =
      this.groupings.get(columns.join()) ??
      groupBy(this.details, ({ cells }) => joinKeys(columns.map((i) => cells[i])));
    this.groupings.set(columns.join(), groups);
    return groups;
  }
}

/** What one column of a row says beside the same column of its parts. */
export function compareWithSum(row: Row, parts: readonly Row[], field: Field, mark: DecimalMark): Verdict {
  const read = ({ cells }: Row): WrittenNumber | undefined => parseNumber(cells[field.index] ?? "", mark);
  const total = read(row);
  const numbers = total ? parts.flatMap((part) => read(part) ?? []) : [];
  if (total === undefined || numbers.length === 0) return undefined;
  const written = total.value;
  const sum = numbers.reduce((all, { value }) => all.plus(value), new Decimal(0));
  // Each part, and the total, may have been rounded by half a unit; but never by much of the whole.
  const places = numbers.reduce((most, number) => Math.max(most, number.places), 0);
  const rounding = new Decimal(`5e-${places + 1}`).times(numbers.length).plus(`5e-${total.places + 1}`);
  if (
    sum
      .minus(written)
      .abs()
      .lte(Decimal.min(rounding, sum.abs().div(100)))
  ) {
    return written.isZero() ? undefined : "adds up";
  }
  const average = numbers.some(({ value }) => value.lte(written)) && numbers.some(({ value }) => value.gte(written));
  return average ? undefined : { sum, written, field };
}
