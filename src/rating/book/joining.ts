/** Joins the rows of a book that make one risk together, such as a policy's vehicles or classes. */
import { at, fail } from "../../base/errors.js";
import { CalendarDate } from "../../figures/calendar.js";
import type { Figure } from "../../figures/figure.js";
import { equalValues } from "../../figures/value.js";
import { EDITION } from "../manual/definition.js";
import type { Item, Risk } from "../risk.js";

/** The rows of one risk must stand together, so that a book of any length can stream through. */
export class Joiner {
  private open: Risk[] = [];
  private readonly done = new Set<string>();

  /** The rows so far may be the start of a risk. */
  get isOpen(): boolean {
    return this.open.length > 0;
  }

  /** Takes a row, and adds to `risks` those that are now complete. */
  add(row: Risk, isPart: boolean, risks: Risk[]): void {
    const [first] = this.open;
    if (first && !(isPart && first.calculation === row.calculation && first.id === row.id)) this.close(risks);
    (isPart ? this.open : risks).push(row);
  }

  close(risks: Risk[]): void {
    const [first] = this.open;
    if (!first) return;
    if (this.done.has(first.id)) {
      const message = `the rows of ${first.id} do not stand together. Sort the book by the column that joins them`;
      fail("input", message, { file: first.file, line: first.line });
    }
    // A copy, because a cell's text keeps alive the whole stretch of the file that it was cut from.
    this.done.add(Buffer.from(first.id).toString());
    risks.push(joined(this.open));
    this.open = [];
  }
}

/** Each row gives an item. The other inputs may be given in any one of the rows, or alike in several. */
function joined(rows: readonly Risk[]): Risk {
  const first = at(rows, 0);
  const troubled = rows.find((row) => row.problem !== undefined);
  let problem = troubled && `line ${troubled.line}: ${troubled.problem}`;
  const agreed = <T>(name: string, given: readonly T[], alike: (a: T, b: T) => boolean): T | undefined => {
    if (!given.every((other) => alike(other, at(given, 0)))) problem ??= `its rows differ in ${name}`;
    return given[0];
  };
  const figure = (name: string, of: (row: Risk) => Figure): Figure => {
    const given = rows.map(of).filter(({ isKnown }) => isKnown);
    return agreed(name, given, (a, b) => equalValues(a.value, b.value)) ?? of(first);
  };
  const { inputs = [], lists: declared = [] } = first.calculation ?? {};
  const figures = inputs.map(({ name }, i) => figure(name, (row) => at(row.figures, i)));
  const lists = declared.map(({ name, rowsBy }, i) => {
    const given = rows.map((row) => at(row.lists, i)).filter((items) => items.length > 0);
    return rowsBy ? given.flat() : (agreed(name, given, (a, b) => itemsText(a) === itemsText(b)) ?? []);
  });
  const edition = figure(EDITION, (row) => row.edition);
  // Segments are those of the first row, but two terms of one policy must not pass for one.
  for (const i of first.carried.keys()) {
    const values = rows.map(({ carried }) => at(carried, i).value);
    const dates = values.filter((value) => value instanceof CalendarDate);
    // A date that only a later row has would be lost.
    if (dates.length > 0 && !(values[0] instanceof CalendarDate)) problem ??= "its rows differ in their dates";
    agreed("their dates", dates, equalValues);
  }
  return { ...first, figures, lists, edition, members: rows.flatMap((row) => row.members), problem };
}

function itemsText(items: readonly Item[]): string {
  return items.map(({ figures }) => figures.join()).join(";");
}
