/** A column of a book, read batch by batch. Each spelling is read once, so that equal cells give the same Figure. */
import { Figure } from "../../figures/figure.js";
import { Unknown } from "../../figures/value.js";
import { quoted } from "../../input/cell.js";
import { dateReader } from "../../input/column.js";
import type { DecimalMark } from "../../input/options.js";
import type { Field, Reading } from "../../input/reading.js";
import type { Row } from "../../input/rows.js";
import type { ValueRule } from "../manual/definition.js";
import { type Conventions, readValue } from "./cells.js";

/** The rows at hand, and how their numbers are written. */
export interface Batch {
  readonly reading: Reading;
  readonly mark: DecimalMark;
}

export const MOST_SPELLINGS = 50_000;

export class BookColumn<T> {
  private readonly known = new Map<string, T>();
  private dates?: { readonly batch: Batch; readonly read: Conventions["readDate"] };

  /** A column that the book lacks has no `field`, and reads as empty. */
  constructor(
    readonly field: Field | undefined,
    private readonly parse: (text: string, conventions: Conventions) => T,
  ) {}

  read(row: Row, batch: Batch): T {
    const text = this.field ? (row.cells[this.field.index] ?? "") : "";
    let value = this.known.get(text);
    if (value === undefined) {
      value = this.parse(text, { mark: batch.mark, readDate: (cell) => this.dateReaderFor(batch)(cell) });
      if (text !== "" && isGap(value))
        batch.reading.warn(batch.reading.place(row, this.field), `${quoted(text)} is read as empty, here and below`);
      if (this.known.size < MOST_SPELLINGS) this.known.set(text, value);
    }
    return value;
  }

  private dateReaderFor(batch: Batch): Conventions["readDate"] {
    if (this.dates?.batch !== batch) {
      this.dates = { batch, read: dateReader(batch.reading, this.field ?? { name: "", index: 0 }) };
      batch.reading.stopIfRefused();
    }
    return this.dates.read;
  }
}

function isGap(figure: unknown): boolean {
  return figure instanceof Figure && figure.value instanceof Unknown && figure.value.kind === "gap";
}

export class ValueColumn extends BookColumn<Figure> {
  constructor(
    field: Field | undefined,
    readonly rule: ValueRule,
  ) {
    super(field, (text, conventions) => new Figure(readValue(text, rule, conventions)));
  }
}
