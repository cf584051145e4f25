/**
 * A generalized linear model with a log link, whose variance is the dispersion times the mean to the power p.
 * A row's fitted value is the base value, times its offset, times the relativity of each of its levels.
 *
 * A ridge penalty λ on a term adds λ × Σ coefficient² to the deviance over the dispersion. It draws each level toward the
 * average as credibility does: in a model of claim counts, a level that expects n claims gets a weight of about n / (n + λ).
 */
import { fail } from "../../base/errors.js";
import { Decimal } from "../../figures/decimal.js";
import type { SymmetricMatrix } from "../numerics/cholesky.js";
import { chiSquareTail } from "../numerics/glm-chi-square.js";
import { refineGlm } from "../numerics/glm-refine.js";
import {
  cellInformation,
  information,
  misfit,
  refuseAliases,
  type Solution,
  solveGlm,
} from "../numerics/glm-solver.js";
import { picked, plusMultiple, products } from "../numerics/vectors.js";
import {
  AT_BASE,
  type Block,
  blocksOf,
  type Cells,
  cellsOf,
  equationsOf,
  largerCells,
  SET_ASIDE,
  type TermChoices,
} from "./design.js";
import { type Residuals, residualsOf, type Sample, sampleOf, saturatedPoisson } from "./residuals.js";
import { describeRow, type Observations, type Term, totalsBy } from "./terms.js";

/** What binary floating point can vouch for. */
const DIGITS = 12;
/** Whole numbers that scatter more widely than this are dollars, whatever their column is called. */
const MOST_DISPERSION_OF_COUNTS = 100;

export interface ModelChoices {
  readonly power: number;
  /** By the term's name. */
  readonly terms?: ReadonlyMap<string, TermChoices>;
  /** By default it is one in a Poisson model of claim counts, and else Pearson's estimate. */
  readonly dispersion?: "one" | "pearson";
  /** A gamma model takes cells without losses, as where every claim closed without payment. */
  readonly takesZeros?: boolean;
}

export const ESTIMATES = ["relativity", "coefficient", "standard_error", "credibility"] as const;
export const STATISTICS = [
  "base_value",
  "base_standard_error",
  "rows",
  "rows_added",
  "parameters",
  "residual_df",
  "deviance",
  "null_deviance",
  "pearson_dispersion",
  "dispersion",
  "aic",
] as const;
export const TESTS = ["deviance_change", "df", "p_value"] as const;

/** Nothing, for a figure that is not finite. */
export function trusted(value: number | undefined): Decimal | undefined {
  return value !== undefined && Number.isFinite(value) ? new Decimal(value.toPrecision(DIGITS)) : undefined;
}

interface Fit extends Solution {
  readonly equations: ReturnType<typeof equationsOf>;
}

export class Model {
  private readonly blocks: readonly Block[];
  private readonly cells: Cells;
  private readonly sample: Sample;
  /** The dispersion that the penalties are multiplied by. */
  private readonly scale: number = 1;
  private readonly fit: Fit;
  private readonly factors?: readonly Decimal[];
  private readonly known = new Map<unknown, unknown>();

  constructor(
    private readonly data: Observations,
    private readonly choices: ModelChoices,
  ) {
    const { power } = choices;
    this.blocks = blocksOf(data, ({ name }) => choices.terms?.get(name) ?? {});
    this.cells = cellsOf(data, this.blocks, power);
    this.sample = sampleOf(data, this.cells);
    this.checkCells();
    refuseAliases(equationsOf(this.blocks, this.cells, power, 1));
    const free = this.blocks.filter(({ penalty }) => !penalty);
    if (free.length < this.blocks.length) {
      const without = this.solveOnly(free);
      this.scale = this.dispersionOf(residualsOf(this.sample, without.logs, power), without.coefficients.length);
      if (!(this.scale > 0))
        fail("method", "there are too few rows to measure the noise that a ridge penalty allows for");
    }
    this.fit = this.solve(this.blocks, this.cells);
    const isPlain = !data.offsets && this.blocks.every(({ term, penalty }) => !penalty && !term.values);
    if (data.exact && isPlain && [0, 1, 2].includes(power)) {
      const { rows, ...amounts } = data.exact();
      this.factors = refineGlm(this.fit.equations, this.fit, { ...amounts, cells: picked(this.cells.codes, rows) });
    }
  }

  /** Nothing, for a level that is set aside. */
  estimate(term: Term, level: number, what: (typeof ESTIMATES)[number]): Decimal | undefined {
    const block = this.blockOf(term);
    const slot = block.slots[level] ?? SET_ASIDE;
    if (slot === SET_ASIDE) return undefined;
    if (what === "credibility") return trusted(block.penalty ? this.credibilities(block)[slot] : undefined);
    if (slot === AT_BASE || slot === block.baseSlot) return new Decimal(what === "relativity" ? 1 : 0);
    const start = this.fit.equations.starts.get(block) ?? 0;
    const [own, base] = [start + slot, block.baseSlot === undefined ? undefined : start + block.baseSlot];
    if (what === "standard_error") return trusted(Math.sqrt(this.dispersion * this.variance(own, base)));
    const coefficient = this.coefficient(block, slot) - this.coefficient(block, block.baseSlot);
    return what === "coefficient" ? trusted(coefficient) : (this.factors?.[own] ?? trusted(Math.exp(coefficient)));
  }

  statistic(what: (typeof STATISTICS)[number]): Decimal | undefined {
    const { blocks, fit, sample } = this;
    const { intercept } = fit.equations;
    const baseLog = blocks.reduce((log, block) => log + this.coefficient(block, block.baseSlot), this.baseLog);
    if (what === "base_value") return this.factors?.[intercept] ?? trusted(Math.exp(baseLog));
    const isRebased = blocks.some(({ baseSlot }) => baseSlot !== undefined);
    const { rows, deviance, pearson } = this.residuals;
    const isLikelihood = (): boolean =>
      this.choices.power === 1 && this.dispersion === 1 && sample.losses.every(Number.isInteger);
    const figures = {
      base_standard_error: () => (isRebased ? undefined : Math.sqrt(this.dispersion * this.variance(intercept))),
      rows: () => rows,
      rows_added: () => (sample.codes === this.cells.codes ? 0 : this.cells.codes.filter((cell) => cell >= 0).length),
      parameters: () => this.parameters,
      residual_df: () => rows - this.parameters,
      deviance: () => deviance,
      null_deviance: () => residualsOf(sample, this.solveOnly([]).logs, this.choices.power).deviance,
      pearson_dispersion: () => pearson / (rows - this.parameters),
      dispersion: () => this.dispersion,
      aic: () => (isLikelihood() ? saturatedPoisson(sample) + deviance + 2 * this.parameters : undefined),
    };
    return trusted(figures[what]());
  }

  /** The model without one term, on the same rows. As in R, a term is not dropped from under its interaction. */
  dropOne(term: Term, what: (typeof TESTS)[number]): Decimal | undefined {
    const { blocks, fit } = this;
    const block = this.blockOf(term);
    if (blocks.some((other) => other.term.parents?.some((parent) => parent.term === term))) return undefined;
    if (what === "df") return trusted(this.parametersOf(block));
    const change = this.once(block, () => {
      const without = this.solveOnly(blocks.filter((other) => other !== block));
      return Math.max(0, 2 * (misfit(fit.equations, without.logs) - misfit(fit.equations, fit.logs)));
    });
    if (what === "deviance_change") return trusted(change);
    const isTestable = !block.penalty && block.names.length > 0 && this.dispersion > 0;
    return isTestable ? trusted(chiSquareTail(change / this.dispersion, block.names.length)) : undefined;
  }

  get power(): number {
    return this.choices.power;
  }

  /** The levels that have no losses, and so no relativity. */
  get setAside(): string[] {
    return this.blocks.flatMap(({ term, slots }) =>
      term.levels.flatMap((level, i) => (slots[i] === SET_ASIDE ? `${term.name}=${level}` : [])),
    );
  }

  /** The fitted values of any rows that have the model's terms. NaN where the model has no relativity for a level. */
  predict({ terms, offsets, weights }: Pick<Observations, "terms" | "offsets" | "weights">): Float64Array {
    let logs: Float64Array = new Float64Array(weights.length).fill(this.baseLog);
    for (const { name, levels, codes, values } of terms) {
      const block = this.blockOf({ name });
      const slots = new Map(block.term.levels.map((level, i) => [level, block.slots[i]]));
      const coefficients = Float64Array.from(levels, (level) => this.coefficient(block, slots.get(level) ?? SET_ASIDE));
      logs = plusMultiple(logs, 1, products(picked(coefficients, codes), values));
    }
    return products(logs.map(Math.exp), offsets);
  }

  private checkCells(): void {
    const { losses, weights, firsts } = this.cells;
    if (!losses.some((amount) => amount > 0)) fail("method", "there are no losses or claims to fit a model to");
    const cell = this.choices.power < 2 || this.choices.takesZeros ? -1 : losses.findIndex((amount) => amount <= 0);
    if (cell < 0) return;
    const found = `${describeRow(this.data.terms, firsts[cell] as number)} has ${(losses[cell] as number) / (weights[cell] as number)}`;
    fail("method", `a gamma model needs values above zero, and ${found}. Weight by claims, or fit a Poisson model`);
  }

  private solve(blocks: readonly Block[], cells: Cells): Fit {
    const equations = equationsOf(blocks, cells, this.choices.power, this.scale);
    return { equations, ...solveGlm(equations) };
  }

  /** A model of only some of the blocks has fewer cells to fit. Its `logs` are those of the whole model's cells. */
  private solveOnly(blocks: readonly Block[]): Solution {
    const cells = largerCells(this.cells, blocks);
    const { coefficients, logs } = this.solve(blocks, cells);
    return { coefficients, logs: picked(logs, cells.codes) };
  }

  private blockOf({ name }: Pick<Term, "name">): Block {
    return this.blocks.find(({ term }) => term.name === name) ?? fail("method", `the model has no term ${name}`);
  }

  private get baseLog(): number {
    return this.fit.coefficients[this.fit.equations.intercept] as number;
  }

  private coefficient(block: Block, slot = AT_BASE): number {
    if (slot < 0) return slot === AT_BASE ? 0 : Number.NaN;
    return this.fit.coefficients[(this.fit.equations.starts.get(block) ?? 0) + slot] as number;
  }

  /** Of a coefficient, or of the difference of two, before it is multiplied by the dispersion. */
  private variance(own: number, base?: number): number {
    const matrix = this.once("information", (): SymmetricMatrix | undefined =>
      information(this.fit.equations, this.fit.logs),
    );
    return matrix?.inverseForm(own, base) ?? Number.NaN;
  }

  private get residuals(): Residuals {
    return this.once("residuals", () => residualsOf(this.sample, this.fit.logs, this.choices.power));
  }

  private get dispersion(): number {
    return this.once("dispersion", () => this.dispersionOf(this.residuals, this.parameters));
  }

  private dispersionOf({ rows, pearson }: Residuals, parameters: number): number {
    const { power, dispersion } = this.choices;
    const estimate = rows > parameters ? pearson / (rows - parameters) : Number.NaN;
    const isOfCounts =
      power === 1 && !(estimate > MOST_DISPERSION_OF_COUNTS) && this.data.losses.every(Number.isInteger);
    return (dispersion ? dispersion === "one" : isOfCounts) ? 1 : estimate;
  }

  private get parameters(): number {
    return this.once("parameters", () => this.blocks.reduce((count, block) => count + this.parametersOf(block), 1));
  }

  /** A coefficient that a penalty holds back counts for less than one. */
  private parametersOf(block: Block): number {
    const start = this.fit.equations.starts.get(block) ?? 0;
    if (!block.penalty) return block.names.length;
    return block.names.reduce((count, _, i) => count + 1 - block.penalty * this.scale * this.variance(start + i), 0);
  }

  /** For each coefficient, the share of what is known about it that comes from its own rows and not from the penalty. */
  private credibilities(block: Block): Float64Array {
    return this.once(block.slots, () => {
      const { term, slots, names, penalty } = block;
      const { firsts } = this.cells;
      const known = cellInformation(this.fit.equations, this.fit.logs);
      const own = totalsBy(
        Int32Array.from(firsts, (row) => slots[term.codes[row] as number] as number),
        names.length,
        Float64Array.from(firsts, (row, cell) => (known[cell] as number) * (term.values?.[row] ?? 1) ** 2),
      );
      return own.map((amount) => amount / (amount + penalty * this.scale));
    });
  }

  private once<T>(key: unknown, compute: () => T): T {
    if (!this.known.has(key)) this.known.set(key, compute());
    return this.known.get(key) as T;
  }
}
