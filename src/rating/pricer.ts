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
  /** Called for each calculation before its first risk. */
  readonly check?: (calculation: Calculation) => void;
}

/** All by the rows of the batch. */
export interface Priced {
  /** For each edition. A refused risk has zero, as does one whose calculation has no premium. */
  readonly premiums: readonly Column[];
  readonly results: (readonly string[] | undefined)[];
  /** Why each edition refuses the risk, where any does. */
  readonly refusals: Map<number, readonly (string | undefined)[]>;
}

/** These bound the memory. A risk with more items, or of a further shape, goes to the rater. */
const [MOST_ITEMS, MOST_PROGRAMS] = [24, 48];

export class Pricer {
  private readonly raters = new Map<Calculation, Rater>();
  private readonly programs = new Map<string, Program>();

  constructor(
    private readonly manual: Manual,
    private readonly options: PricerOptions,
  ) {}

  /** The calculations that some risk has used. */
  get used(): Calculation[] {
    return [...this.raters.keys()];
  }

  get warnings(): Problem[] {
    return [...this.raters.values()].flatMap((rater) => rater.warnings);
  }

  price(batch: RiskBatch): Priced {
    const { size, symbols } = batch;
    const premiums = this.options.editions.map(() => new Column(symbols, size));
    const priced: Priced = { premiums, results: new Array(size), refusals: new Map() };
    const done = new Uint8Array(size);
    for (const [program, rows] of this.byProgram(batch)) {
      for (const input of program.inputs) batch.fill(input, rows);
      program.run(rows.length);
      this.collect(program, rows, batch, priced, done);
    }
    for (let row = done.indexOf(0); row >= 0; row = done.indexOf(0, row + 1)) this.rate(batch.risk(row), row, priced);
    return priced;
  }

  private byProgram(batch: RiskBatch): Map<Program, readonly number[]> {
    const groups = new Map<Program, readonly number[]>();
    for (const rows of batch.alike()) {
      const program = this.programFor(batch.risk(at(rows, 0)), batch.symbols);
      if (program && rows.length <= MOST_RISKS) groups.set(program, rows);
    }
    return groups;
  }

  private collect(
    { outputs }: Program,
    rows: readonly number[],
    batch: RiskBatch,
    priced: Priced,
    done: Uint8Array,
  ): void {
    const wanted = this.options.results && at(outputs, 0).results;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i] as number;
      let accepted = !batch.hasProblem(row);
      for (const { accepts } of outputs) accepted &&= accepts(i);
      if (!accepted) continue;
      done[row] = 1;
      for (let edition = 0; edition < outputs.length; edition++)
        at(priced.premiums, edition).adopt(row, at(outputs, edition).premium.whole(i), i);
      if (wanted) priced.results[row] = wanted.map((result) => textOf(result, i));
    }
  }

  private rate(risk: Risk, row: number, { premiums, results, refusals }: Priced): void {
    const { editions, results: precision } = this.options;
    const rater = risk.calculation && this.raterOf(risk.calculation);
    const figures: Figure[] = [];
    const reasons = editions.map((edition, i) => {
      const reason = rater ? rater.rate(risk, edition) : (risk.problem ?? "");
      if (!rater || reason !== undefined) return reason;
      figures.push(rater.premium);
      if (precision && i === 0) results[row] = rater.resultTexts(precision === "full");
      return undefined;
    });
    if (figures.length < editions.length) refusals.set(row, reasons);
    else for (const [i, figure] of figures.entries()) at(premiums, i).set(row, figure);
  }

  private raterOf(calculation: Calculation): Rater {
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
      const { editions, results } = this.options;
      this.programs.set(shape, new Program(rater, risk, symbols, editions, results !== "shown"));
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
