/** Some thousands of a book's risks, as pricing reads them. */
import { at } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import type { Figure } from "../../figures/figure.js";
import type { Calculation } from "../manual/definition.js";
import { type Column, MOST_RISKS, type Symbols } from "../quick/column.js";
import type { Input } from "../quick/program.js";
import type { Risk } from "../risk.js";

export interface RiskBatch {
  readonly size: number;
  readonly symbols: Symbols;
  /** For each carried column, its figure in each row. */
  readonly carried: readonly (readonly Figure[])[];
  risk(row: number): Risk;
  id(row: number): string;
  calculation(row: number): Calculation | undefined;
  /** Its cells already show that it cannot be rated. */
  hasProblem(row: number): boolean;
  /** The rows, in groups that have one shape. */
  alike(): Iterable<readonly number[]>;
  /** Fills the input's column from the rows of one of those groups. */
  fill(input: Input, rows: readonly number[]): void;
}

const ROWS = Array.from({ length: MOST_RISKS }, (_, row) => row);

/** Risks have the same shape if they take the same calculation and their lists have the same lengths. */
export function shapeOf(risk: Risk): string {
  const { calculation, lists, members } = risk;
  const name = calculation?.name ?? "";
  return lists.length === 0
    ? name
    : `${name} ${members.length} ${hasNestedItems(risk)} ${lists.map(({ length }) => length)}`;
}

/** Whether a member of its list has a list of its own that is not empty. */
export function hasNestedItems({ members }: Risk): boolean {
  return members.some((member) => member.members.length + member.lists.flat().length > 0);
}

/** Risks that were read a row at a time. */
export class ListedRisks implements RiskBatch {
  readonly size: number;
  readonly carried: readonly (readonly Figure[])[];

  constructor(
    private readonly risks: readonly Risk[],
    readonly symbols: Symbols,
  ) {
    this.size = risks.length;
    this.carried = risks[0]?.carried.map((_, i) => risks.map(({ carried }) => at(carried, i))) ?? [];
  }

  risk(row: number): Risk {
    return at(this.risks, row);
  }

  id(row: number): string {
    return this.risk(row).id;
  }

  calculation(row: number): Calculation | undefined {
    return this.risk(row).calculation;
  }

  hasProblem(row: number): boolean {
    return this.risk(row).problem !== undefined;
  }

  alike(): Iterable<readonly number[]> {
    return groupBy([...this.risks.keys()], (row) => shapeOf(this.risk(row))).values();
  }

  fill({ node: { column }, read }: Input, rows: readonly number[]): void {
    column.figures.clear();
    for (const [i, row] of rows.entries()) column.set(i, read(this.risk(row)));
  }
}

/** What a row reader adds to the columns of plain lines. */
interface Rows {
  readonly ids: readonly string[];
  readonly carried: readonly (readonly Figure[])[];
  readonly troubled: Uint8Array;
  risk(row: number): Risk;
}

/** Risks of one calculation that were read a column at a time: its inputs, and then the edition. */
export class PlainRisks implements RiskBatch {
  readonly size: number;
  readonly carried: Rows["carried"];
  readonly risk: Rows["risk"];

  constructor(
    readonly columns: readonly Column[],
    private readonly rows: Rows,
    private readonly taken: Calculation | undefined,
    readonly symbols: Symbols,
  ) {
    this.size = rows.ids.length;
    ({ carried: this.carried, risk: this.risk } = rows);
  }

  id(row: number): string {
    return this.rows.ids[row] as string;
  }

  calculation(): Calculation | undefined {
    return this.taken;
  }

  hasProblem(row: number): boolean {
    return this.rows.troubled[row] === 1;
  }

  alike(): number[][] {
    return [ROWS.slice(0, this.size)];
  }

  fill({ node, position }: Input): void {
    node.column.adoptAll(at(this.columns, position ?? -1));
  }
}
