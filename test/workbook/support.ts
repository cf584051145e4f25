import { join } from "node:path";
import { columnLetters } from "../../src/base/cell-address.js";
import { CalendarDate } from "../../src/figures/calendar.js";
import { Decimal, decimalText, isDecimal } from "../../src/figures/decimal.js";
import { Filing } from "../../src/filing/filing.js";
import { unguardText } from "../../src/input/guard.js";
import { exhibitRecords } from "../../src/render/text/csv.js";
import { packageBytes } from "../../src/render/xlsx/file/package.js";
import { planWorkbook } from "../../src/render/xlsx/plan.js";
import { otherEdits } from "../../src/review/pull/other-edits.js";
import { SavedWorkbook } from "../../src/review/pull/saved-workbook.js";
import { typedSelections } from "../../src/review/pull/typed-selections.js";
import { scratch } from "../support/cli.js";
import { Spreadsheet } from "./spreadsheet.js";

export { recalculate, skipCalc } from "./spreadsheet.js";

const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAY = 86_400_000;

/** A filing's workbook as read back from its bytes, with a way to find each figure. */
export function workbookOf(filing) {
  const plan = planWorkbook(filing);
  return new Book(filing, plan, packageBytes(plan.title, plan.sheets));
}

class Book extends Spreadsheet {
  constructor(filing, plan, bytes) {
    super(bytes);
    Object.assign(this, { filing, plan });
  }

  copy() {
    return Object.assign(new Book(this.filing, this.plan, this.saved), { parsed: this.file });
  }

  /** Whether the result of an iteration goes into a figure. */
  restsOnIteration(table, column, row, known = new Map()) {
    const rests = (term) => {
      if (!term || term.kind === "constant" || term.kind === "iteration") return term?.kind === "iteration";
      if (!known.has(term)) {
        const parts = term.args ?? term.items ?? [this.plan.places.get(term.table, term.column, term.row).term];
        known.set(term, false).set(term, parts.some(rests));
      }
      return known.get(term);
    };
    return rests(this.plan.places.get(table, column, row)?.term);
  }

  at(table, column, row) {
    const place = this.plan.places.get(table, column, row);
    return place && this.placed(place);
  }

  placed({ sheet, row, column }) {
    return this.cellAt(sheet.name, `${columnLetters(column)}${row}`);
  }

  /** `cell("experience.claim_count", "trucks", "BI", 2016)`, or `cell("expense_trend")` for a selection. */
  cell(name, ...keys) {
    const [owner, column] = name.split(".");
    const table = column ? this.filing.tables.get(owner.replaceAll("-", "_")) : this.filing.selections.get(owner);
    const cell = this.at(table, column ?? "value", table.find(keys.map(String)));
    if (!cell) throw new Error(`the workbook has no cell for ${name} ${keys}`);
    return cell;
  }

  /** The cell for one value of a selection, which for a pick may be blank. */
  selected(name, keys) {
    return this.typedCell(({ selects }) => selects?.selection === name && isSame(selects.keys, keys));
  }

  reason(name, keys) {
    const covers = ({ entries }) => (entries ?? [[]]).some((entry) => isSame(entry, keys));
    return this.typedCell(({ explains }) => explains?.selection === name && covers(explains));
  }

  typedCell(matches) {
    return this.placed(this.plan.sheets.flatMap((sheet) => [...sheet.cells()]).find(matches));
  }

  /** Types into the workbook each input and selection in which another filing of the same shape differs. */
  adopt(other) {
    let typed = 0;
    for (const [table, twin] of pairedGivens(this.filing, other)) {
      for (const column of table.kind === "input" ? table.table.columns.keys() : ["value"]) {
        for (const [row, { keys }] of table.rows.entries()) {
          const twinRow = table.kind === "input" ? row : twin.rows.findLastIndex((it) => `${it.keys}` === `${keys}`);
          const [before, after] = [table.column(column)(row), twin.column(column)(twinRow)];
          if (`${before}` === `${after}`) continue;
          this.at(table, column, row).value = typedAs(after.value);
          typed++;
        }
      }
    }
    return typed;
  }

  /** Each figure that does not read, at displayed precision, as it does in the CSV of `filing`. */
  differences(filing = this.filing, { exceptIterated = false } = {}) {
    const known = new Map();
    return this.filing.printedExhibits.flatMap((exhibit) => {
      const [header, ...records] = exhibitRecords(filing.exhibit(exhibit.name));
      if (records.length !== exhibit.rows.length) return [`${exhibit.name} has other rows`];
      return records.flatMap((record, row) =>
        exhibit.printedColumns.flatMap(({ name }) => {
          if (exceptIterated && this.restsOnIteration(exhibit, name, row, known)) return [];
          const expected = unguardText(record[header.indexOf(name)]);
          const cell = this.at(exhibit, name, row);
          const found = cell ? textOf(cell, expected.split(".")[1]?.length ?? 0) : "";
          return found === expected
            ? []
            : `${exhibit.describe(name, row)}: ${found} in ${cell?.address}, not ${expected}`;
        }),
      );
    });
  }

  /** What the contents sheet says of each live check that does not say OK. */
  alarms() {
    const verdicts = [...this.plan.sheets[0].cells()].filter(({ style }) => style === "verdict");
    return verdicts.map((cell) => textOf(this.placed(cell))).filter((text) => text !== "OK");
  }

  /** What `pull` would take for an edit, whether to be made or to be left. */
  async seenAsEdited() {
    const saved = await SavedWorkbook.open(join(scratch({ "saved.xlsx": this.saved }), "saved.xlsx"));
    const { edits, notes, unreadable } = otherEdits(saved);
    return [...typedSelections(saved, edits, unreadable).filter(({ place }) => place), ...edits, ...notes];
  }

  /** The cells whose formulas give an error. */
  errors() {
    const cells = [...this.formulaCells()].filter(({ result }) => result?.error);
    return cells.map(({ sheet, address, formula }) => `${sheet}!${address}: ${formula}`);
  }

  *formulaCells() {
    for (const sheet of this.file.SheetNames) for (const cell of this.cells(sheet)) if (cell.formula) yield cell;
  }
}

/** The age 12-24 is the age 12. */
function isSame(written, keys) {
  return written.length === keys.length && `${written}`.replace(/-\d+$/, "") === `${keys}`;
}

function pairedGivens(filing, other) {
  const givens = ({ inputs, selections }) => [...inputs, ...selections.values()];
  return givens(filing).map((table, i) => [table, givens(other)[i]]);
}

function typedAs(value) {
  if (value instanceof CalendarDate) return (Date.parse(`${value}`) - DAY_ZERO) / DAY;
  return isDecimal(value) ? value.toNumber() : value;
}

/** A spreadsheet shows a number by rounding its first 15 digits. */
export function textOf({ value, numberFormat }, places = 0) {
  if (typeof value !== "number") return value?.error ? "an error" : `${value ?? ""}`;
  if (/yyyy/.test(numberFormat)) return new Date(DAY_ZERO + value * DAY).toISOString().slice(0, 10);
  return decimalText(new Decimal(value.toPrecision(15)), places);
}

/** The filing with every number that the workbook offers for editing moved by up to 3%, and kept to its decimals. */
export function shaken({ filing, plan }) {
  let seed = 1;
  const moved = (table, column, row) => {
    const { value } = table.column(column)(row);
    if (!isDecimal(value) || plan.places.get(table, column, row).style === "fixed") return value;
    // A band must end where the next begins, and a policy's limit decides which layers count it.
    if (column === "up_to" || column === "policy_limit") return value;
    seed = (seed * 48271) % 2147483647;
    // A factor or a share stays on its side of 1.
    const room = value.abs().lt(2) && value.gt(0.5) ? value.minus(1) : value;
    return value.plus(room.times((seed % 601) - 300).div(10_000)).toDecimalPlaces(table.format(column, row).places);
  };
  const { definition } = filing;
  const selections = definition.selections.map((selection) => {
    const table = filing.selections.get(selection.name);
    return {
      ...selection,
      entries: selection.entries.map((entry, row) => ({ ...entry, value: moved(table, "value", row) })),
    };
  });
  const other = new Filing({ ...definition, selections });
  for (const [i, input] of filing.inputs.entries())
    for (const [column, read] of other.inputs[i].table.columns)
      read.values = read.values.map((_, row) => moved(input, column, row));
  return other;
}
