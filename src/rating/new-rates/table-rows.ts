/** A rate table that a filing revises: its rows as plain text, with a copy of the current edition's rows for the new one. */
import { at, fail } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import { Input } from "../../engine/tables/input.js";
import { type Decimal, decimalText, isDecimal } from "../../figures/decimal.js";
import { joinKeys } from "../../figures/keys.js";
import { foldKey, Unknown, type Value, valueText } from "../../figures/value.js";
import { columnNames, findColumn } from "../../input/headers.js";
import type { Sheet } from "../../input/sheet.js";
import { type InputColumn, readTable } from "../../input/table.js";
import { EDITION, type Edition, type RateTableDefinition } from "../manual/definition.js";
import { ANY } from "../manual/rate-table.js";
import { totalsSheet } from "../segments.js";

/** The manual's editions, and the names of the one in force and of the new one. */
export interface Editions {
  readonly all: readonly Edition[];
  readonly current: string;
  readonly proposed: string;
}

/** New figures, by column and then by position among the table's `current` rows. */
export type Revisions = ReadonlyMap<string, ReadonlyMap<number, Decimal>>;

export class RevisedTable {
  readonly name: string;
  /** Without the edition. */
  readonly keys: readonly string[];
  readonly columns: ReadonlyMap<string, InputColumn>;
  /** The rows of the edition in force. `row` is the position in the file. */
  readonly current: readonly { readonly row: number; readonly line: number; readonly keys: readonly string[] }[];
  private readonly earlier: readonly string[][];

  constructor(
    private readonly original: RateTableDefinition,
    private readonly editions: Editions,
  ) {
    const { input } = original;
    const { rows: read, columns } = readWhole(input);
    const position = input.keys.indexOf(EDITION);
    const rows = read.map(({ line, keys }, row) => ({
      row,
      line,
      edition: keys[position] ?? ANY,
      keys: keys.filter((_, i) => i !== position),
    }));
    this.name = input.name;
    this.keys = input.keys.filter((key) => key !== EDITION);
    this.columns = columns;
    const rowsOf = (edition: string): typeof rows => rows.filter((row) => foldKey(row.edition) === foldKey(edition));
    const inForce = (edition: string): typeof rows => {
      const base = editions.all.find(({ name }) => name === edition)?.basedOn;
      return rowsOf(edition).length > 0 || base === undefined ? rowsOf(edition) : inForce(base);
    };
    const alike = groupBy([...inForce(editions.current), ...rowsOf(ANY)], ({ keys }) => joinKeys(keys.map(foldKey)));
    this.current = [...alike.values()].map((candidates) => at(candidates, 0));
    const taken = rowsOf(editions.proposed)[0];
    if (taken)
      fail("input", `this row is for the edition ${editions.proposed}, which the filing is to write. Remove it`, {
        file: input.sheet.file,
        line: taken.line,
      });
    // A table that was the same in every edition now lists its rows for each that is not based on another.
    const owners = position < 0 ? editions.all.filter(({ basedOn }) => !basedOn) : [undefined];
    this.earlier = owners.flatMap((owner) =>
      rows.map(({ row, edition, keys }) => [owner?.name ?? edition, ...keys, ...this.cells(row)]),
    );
  }

  get hasBands(): boolean {
    return this.original.scale === "band";
  }

  get headers(): string[] {
    return [EDITION, ...this.keys, ...this.columns.keys()];
  }

  /** The rows of every edition, with the new one last. */
  records(revisions: Revisions = new Map()): string[][] {
    const proposed = this.current.map(({ row, keys }, i) => [
      ...[this.editions.proposed, ...keys],
      ...this.cells(row, (column) => revisions.get(column)?.get(i)),
    ]);
    return [...this.earlier, ...proposed];
  }

  sheet(revisions?: Revisions): Sheet {
    return totalsSheet(this.headers, this.records(revisions), this.original.input.sheet.file);
  }

  /** The table as the new manual has it, before any figure is revised. */
  definition(): RateTableDefinition {
    const { input, keys } = this.original;
    return {
      ...this.original,
      keys: [EDITION, ...keys.filter((key) => key !== EDITION)],
      input: { ...input, keys: [EDITION, ...this.keys], sheet: this.sheet() },
    };
  }

  /** The header and the rows of its file. With `across`, that key heads the columns, as it did in the manual. */
  fileRecords(revisions: Revisions | undefined, across?: string): string[][] {
    const [headers, records] = [this.headers, this.records(revisions)];
    if (across === undefined) return [headers, ...records];
    const [key, value] = [headers.indexOf(across), headers.indexOf("value")];
    const down = (cells: readonly string[]): string[] => cells.filter((_, i) => i !== key && i !== value);
    const heads = [...new Set(records.map((cells) => at(cells, key)))];
    const lines = [...groupBy(records, (cells) => joinKeys(down(cells))).values()].map((line) => [
      ...down(at(line, 0)),
      ...heads.map((head) => line.find((cells) => cells[key] === head)?.[value] ?? ""),
    ]);
    return [[...down(headers), ...heads], ...lines];
  }

  /** For a column that did not read as numbers. Reading it strictly names the cell that is at fault. */
  refuseAsText(column: string): never {
    const { sheet, keys } = this.original.input;
    readTable(sheet, { keys, columns: { [column]: "number" } });
    return fail("input", `${column} is declared as text, so it cannot be revised. Remove its type`, {
      file: sheet.file,
    });
  }

  private cells(row: number, revised?: (column: string) => Decimal | undefined): string[] {
    return [...this.columns].map(([name, column]) => cellText(revised?.(name) ?? at(column.values, row), column));
  }
}

/** A column that no step reads may mix words with numbers. It is kept as text. */
function readWhole(definition: RateTableDefinition["input"]): Input["table"] {
  const { sheet, keys } = definition;
  const renamed = Object.keys(sheet.options.columns ?? {});
  const taken = keys.map((key) => findColumn(sheet, key));
  const names = columnNames(sheet).flatMap((header, i) =>
    header === "" || taken.includes(i) ? [] : (renamed.find((name) => findColumn(sheet, name) === i) ?? header),
  );
  const read = (types: typeof definition.types): Input["table"] => {
    const input = new Input({ ...definition, types }, { keepGoing: true });
    for (const name of names) input.column(name);
    return input.table;
  };
  const isFault = (value: Value): boolean => value instanceof Unknown && value.kind === "fault";
  const mixed = [...read(definition.types).columns].filter(([, { values }]) => values.some(isFault));
  return read(new Map([...definition.types, ...mixed.map(([name]) => [name, "text"] as const)]));
}

/** A number has the decimals of its column, and any more that it needs. */
export function cellText(value: Value, { places, percent }: Pick<InputColumn, "places" | "percent">): string {
  if (!isDecimal(value)) return value instanceof Unknown ? "" : valueText(value);
  const shown = Math.max(places, value.decimalPlaces());
  return percent ? `${decimalText(value.times(100), Math.max(0, shown - 2))}%` : decimalText(value, shown);
}
