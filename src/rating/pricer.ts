/**
 * Prices a batch of risks. Nearly all go through a program, a column at a time. Any that the program does not accept
 * goes to the rater, which finds its premium or words its refusal.
 */
import { at, type Problem } from "../base/errors.js";
import type { Figure } from "../figures/figure.js";
import { hasNestedItems, type RiskBatch, shapeOf } from "./book/batch.js";
import type { Calculation, Manual } from "./manual/definition.js";
import { Column, MOST_RISKS, type Symbols } from "./quick/column.js";
import { Program, type Result } from "./quick/program.js";
import { Rater } from "./rater.js";
import type { Risk } from "./risk.js";

export interface PricerOptions {
  /** Each risk is priced under each. No edition stands for the risk's own. */
  readonly editions: readonly (Figure | undefined)[];
  /** Asks for the results of the first edition as text too. */
  readonly results?: "shown" | "full";
  /** Steps that hold parts of the premium. Their columns follow each edition's own among the `premiums`. */
  readonly parts?: readonly string[];
  /** Called for each calculation before its first risk. */
  readonly check?: (calculation: Calculation) => void;
}

/** What the programs make of a batch, by its rows. */
export interface Worked {
  /** For each edition. It is zero where the calculation has no premium, and means nothing where the risk is refused. */
  readonly premiums: readonly Column[];
  readonly results: (readonly string[] | undefined)[];
  /** 1 where a program accepts the risk. */
  readonly done: Uint8Array;
}

export interface Priced extends Omit<Worked, "done"> {
  /** Why each edition refuses the risk, where any does. */
  readonly refusals: Map<number, readonly (string | undefined)[]>;
}

/** These bound the memory. A risk with more items, or of a further shape, goes to the rater. */
const [MOST_ITEMS, MOST_PROGRAMS] = [24, 48];

export class Pricer {
  private readonly raters = new Map<Calculation, Rater>();
  private readonly programs = new Map<string, Program>();

  constructor(
    readonly manual: Manual,
    readonly options: PricerOptions,
  ) {}

  /** The calculations that some risk has used. */
  get used(): Calculation[] {
    return [...this.raters.keys()];
  }

  get warnings(): Problem[] {
    return [...this.raters.values()].flatMap((rater) => rater.warnings);
  }

  /** Rates one by one the risks that the programs have left. */
  price(batch: RiskBatch, { premiums, results, done } = this.inColumns(batch)): Priced {
    const priced: Priced = { premiums, results, refusals: new Map() };
    for (let row = 0; row < batch.size; row++)
      if (!done[row] || batch.hasProblem(row)) this.rate(batch.risk(row), row, priced);
    return priced;
  }

  inColumns(batch: RiskBatch): Worked {
    const { size, symbols } = batch;
    const { editions, parts = [] } = this.options;
    const premiums = Array.from({ length: editions.length * (1 + parts.length) }, () => new Column(symbols, size));
    const worked: Worked = { premiums, results: new Array(size), done: new Uint8Array(size) };
    for (const [program, rows] of this.byProgram(batch)) {
      for (const input of program.inputs) batch.fill(input, rows);
      program.run(rows.length);
      this.collect(program, rows, worked);
    }
    return worked;
  }

  private byProgram(batch: RiskBatch): Map<Program, readonly number[]> {
    const groups = new Map<Program, readonly number[]>();
    for (const rows of batch.alike()) {
      const program = this.programFor(batch.risk(at(rows, 0)), batch.symbols);
      if (program && rows.length <= MOST_RISKS) groups.set(program, rows);
    }
    return groups;
  }

  private collect({ outputs }: Program, rows: readonly number[], { premiums, results, done }: Worked): void {
    const accepted = new Uint8Array(rows.length).fill(1);
    for (const { strike } of outputs) strike(accepted);
    for (const [position, premium] of outputs.flatMap((output) => output.premiums).entries()) {
      const column = at(premiums, position);
      for (let i = 0; i < rows.length; i++) if (accepted[i]) column.adopt(rows[i] as number, premium.whole(i), i);
    }
    const wanted = this.options.results && at(outputs, 0).results;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i] as number;
      done[row] = accepted[i] as number;
      if (wanted && done[row]) results[row] = wanted.map((result) => textOf(result, i));
    }
  }

  private rate(risk: Risk, row: number, { premiums, results, refusals }: Priced): void {
    const { editions, results: precision, parts = [] } = this.options;
    const rater = risk.calculation && this.raterOf(risk.calculation);
    const figures: Figure[] = [];
    const reasons = editions.map((edition, i) => {
      const reason = rater ? rater.rate(risk, edition) : (risk.problem ?? "");
      if (!rater || reason !== undefined) return reason;
      figures.push(rater.premium, ...parts.map((step) => rater.step(rater.calculation.name, step).read(0)));
      if (precision && i === 0) results[row] = rater.resultTexts(precision === "full");
      return undefined;
    });
    if (figures.length < premiums.length) refusals.set(row, reasons);
    else for (const [i, figure] of figures.entries()) at(premiums, i).set(row, figure);
  }

  raterOf(calculation: Calculation): Rater {
    let rater = this.raters.get(calculation);
    if (!rater) {
      this.options.check?.(calculation);
      rater = new Rater(this.manual, calculation);
      this.raters.set(calculation, rater);
    }
    return rater;
  }

  private programFor(risk: Risk, symbols: Symbols): Program | undefined {
    const { calculation, lists, members } = risk;
    if (!calculation) return undefined;
    const rater = this.raterOf(calculation);
    const shape = shapeOf(risk);
    const fits = lists.flat().length + members.length <= MOST_ITEMS && !hasNestedItems(risk);
    if (fits && !this.programs.has(shape) && this.programs.size < MOST_PROGRAMS) {
      const { editions, results, parts } = this.options;
      this.programs.set(shape, new Program(rater, risk, symbols, editions, results !== "shown", parts));
    }
    return this.programs.get(shape);
  }
}

/** That of a group is a list, packed as a book would pack it. */
function textOf(result: Result, row: number): string {
  let text = "";
  for (let i = 0; i < result.length; i++) {
    const { value, places } = at(result, i);
    const shown = places.column.kind(row) < 0 ? undefined : places.column.value(row);
    text += `${i > 0 ? ";" : ""}${value.whole(row).text(row, shown)}`;
  }
  return text;
}
