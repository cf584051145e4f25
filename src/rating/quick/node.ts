/**
 * One operation, on every risk of a batch. What it means is its `exact` function of figures. A kernel may fill most of
 * its cells far more quickly, and the exact function does the rest.
 */
import { RatemakeError } from "../../base/errors.js";
import { isDecimal } from "../../figures/decimal.js";
import type { Figure } from "../../figures/figure.js";
import { KeyFigure, periodNamed } from "../../figures/period-figures.js";
import { Column, FAULT, GAP, isWhole, NEAR, OTHER, type Symbols, UNDONE, UNKNOWN, UNWORKED } from "./column.js";
import type { Kernel } from "./kernels.js";
import { Memo } from "./memo.js";

/** The most risks that are worked at once. */
export const MOST_RISKS = 2_048;

export interface Operation {
  /** Two operations of one name give the same result from the same arguments. */
  readonly name: string;
  exact(figures: readonly Figure[]): Figure;
  readonly kernel?: Kernel;
  /** A gap among the arguments is the result. */
  readonly passesGaps?: boolean;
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

  constructor(
    readonly id: number,
    private readonly symbols: Symbols,
    readonly args: readonly Node[] = [],
    readonly operation?: Operation,
    readonly constant?: Figure,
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
    column.figures.clear();
    if (operation.kernel) operation.kernel(column, size, ...this.args.map((arg) => arg.column));
    else column.kinds.fill(UNDONE, 0, size);
    const first = column.kinds.indexOf(UNDONE);
    if (first >= 0 && first < size) this.finish(operation, first, size);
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

  private finish({ passesGaps }: Operation, first: number, size: number): void {
    const { column } = this;
    const varying = this.args.filter((arg) => !arg.constant).map((arg) => arg.column);
    this.memo ??= new Memo(this.symbols, varying.length);
    const { memo } = this;
    const { key } = memo;
    const hasGap = this.args.some((arg) => arg.constant && arg.column.kind(0) === GAP);
    for (let row = first; row < size; row++) {
      if (column.kinds[row] !== UNDONE) continue;
      // A bit for each kind among the arguments, other than exact numbers.
      let kinds = hasGap ? 1 << -GAP : 0;
      for (let i = 0; i < varying.length; i++) {
        const arg = varying[i] as Column;
        kinds |= 1 << Math.max(0, -arg.kind(row));
        key[i] = arg.value(row);
      }
      if (kinds & (1 << -FAULT)) column.put(row, FAULT, UNKNOWN);
      else if (passesGaps && kinds & (1 << -GAP)) column.put(row, GAP, UNKNOWN);
      else if (kinds & ((1 << -NEAR) | (1 << -OTHER))) column.set(row, this.exact(row));
      else {
        const entry = memo.find();
        if (entry >= 0) column.adopt(row, memo.results, entry);
        else {
          column.set(row, this.exact(row));
          memo.add(column, row);
        }
      }
    }
  }
}
