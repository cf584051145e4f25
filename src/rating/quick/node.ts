/**
 * One operation, on every risk of a batch. What it means is its `exact` function of figures. A kernel may fill most of
 * its cells far more quickly, and the exact function does the rest.
 */
import { RatemakeError } from "../../base/errors.js";
import { isDecimal } from "../../figures/decimal.js";
import type { Figure } from "../../figures/figure.js";
import { KeyFigure, periodNamed } from "../../figures/period-figures.js";
import { Column, FAULT, isWhole, MOST_RISKS, type Symbols, UNDONE, UNWORKED } from "./column.js";
import type { Kernel } from "./kernels.js";
import { HAS_FAULT, type Keys, Memo, UNWANTED } from "./memo.js";

/** The combinations of arguments in the rows that a kernel has just left undone. */
const undone = new Int32Array(MOST_RISKS);

export interface Operation {
  /** Two operations of one name give the same result from the same arguments. */
  readonly name: string;
  exact(figures: readonly Figure[]): Figure;
  readonly kernel?: Kernel;
  /** It gives a gap only where an argument is one. */
  readonly makesNoGaps?: boolean;
  /** Its result is yes, no or unknown. */
  readonly isCondition?: boolean;
}

/** A key such as 2024Q1 knows what period it names, which a cell cannot hold. */
export function unlessPeriod(figure: Figure): Figure {
  return figure instanceof KeyFigure && !isDecimal(figure.value) && periodNamed(figure) ? UNWORKED : figure;
}

/** An error is left for the rater to raise, if a risk turns out to need the figure. */
export function attempt(operation: Operation, figures: readonly Figure[]): Figure {
  try {
    return unlessPeriod(operation.exact(figures));
  } catch (error) {
    if (error instanceof RatemakeError) return UNWORKED;
    throw error;
  }
}

/** With neither an operation nor a constant, it is an input, whose column the caller fills. */
export class Node {
  private made?: Column;
  private memo?: Memo;
  private results?: Column;

  constructor(
    readonly id: number,
    private readonly symbols: Symbols,
    readonly args: readonly Node[] = [],
    readonly operation?: Operation,
    readonly constant?: Figure,
    /** Of its arguments, if it has no kernel. They run before it does. */
    readonly keys?: Keys,
  ) {}

  get column(): Column {
    if (this.made) return this.made;
    const column = new Column(this.symbols, MOST_RISKS);
    if (this.constant) {
      column.set(0, this.constant);
      for (const cells of [column.kinds, column.values, column.errors]) if (cells[0]) cells.fill(cells[0]);
    }
    this.made = column;
    return column;
  }

  /** Its arguments must have run. */
  run(size: number): void {
    const { operation, column } = this;
    if (!operation) return;
    if (column.figures.size > 0) column.figures.clear();
    if (this.keys) {
      this.recall(this.keys.combinations, this.keys.memo, size);
      return;
    }
    operation.kernel?.(column, size, ...this.args.map((arg) => arg.column));
    const { kinds } = column;
    if (!column.holds(UNDONE, size)) return;
    this.memo ??= new Memo();
    for (let row = 0; row < size; row++) undone[row] = kinds[row] === UNDONE ? 0 : UNWANTED;
    for (const arg of this.args) if (!arg.constant) this.memo.extend(undone, undone, size, arg.column);
    this.recall(undone, this.memo, size);
  }

  /** The exact figure of one risk. Behind a near number, it is worked out from those of the arguments. */
  figure(row: number): Figure {
    let figure = this.constant ?? this.column.figure(row);
    if (!figure) {
      figure = this.exact(row);
      this.column.figures.set(row, figure);
    }
    return figure;
  }

  /** Its column, with the exact figure of this row worked out if the cell does not hold it. */
  whole(row: number): Column {
    const { column } = this;
    if (!isWhole(column.kind(row))) column.figures.set(row, this.figure(row));
    return column;
  }

  private exact(row: number): Figure {
    const figures = this.args.map((arg) => arg.figure(row));
    return this.operation ? attempt(this.operation, figures) : UNWORKED;
  }

  /** Works the exact function once for each combination of arguments. */
  private recall(combinations: Int32Array, memo: Memo, size: number): void {
    const { column } = this;
    const { kinds, values } = column;
    const results = this.resultsFor(memo.count);
    const { kinds: knownKinds, values: knownValues } = results;
    for (let row = 0; row < size; row++) {
      const combination = combinations[row] as number;
      const kind = combination < 0 ? UNDONE : (knownKinds[combination] as number);
      if (kind !== UNDONE && isWhole(kind)) {
        kinds[row] = kind;
        values[row] = knownValues[combination] as number;
      } else if (kind !== UNDONE) column.adopt(row, results, combination);
      else if (combination === HAS_FAULT) column.leave(row, FAULT);
      else if (combination !== UNWANTED) {
        column.set(row, this.exact(row));
        if (combination >= 0) results.adopt(combination, column, row);
      }
    }
  }

  /** By combination. */
  private resultsFor(count: number): Column {
    const known = this.results;
    if (known && known.kinds.length >= count) return known;
    this.results = new Column(this.symbols, 2 * count);
    this.results.kinds.fill(UNDONE);
    if (known) this.results.adoptAll(known);
    return this.results;
  }
}
