/** From a model's rows and choices to its equations: which levels have a coefficient, and which rows make one cell. */
import { at, fail } from "../../base/errors.js";
import { suggest } from "../../base/suggest.js";
import { foldKey } from "../../figures/value.js";
import type { Column, Equations } from "../numerics/glm-solver.js";
import { picked } from "../numerics/vectors.js";
import { type Classes, classesBy, describeRow, type Observations, type Term, totalsBy } from "./terms.js";

/** Stands for the base level of a term that has a penalty, and so needs none. */
const NO_BASE = "(average)";
/** In place of a coefficient: the level's relativity is 1, or it has no losses and is set aside. */
export const [AT_BASE, SET_ASIDE] = [-1, -2];
/** The time of a fit grows with the cube of the levels outside the largest variable. */
const MOST_LEVELS = { all: 20_000, rest: 2_000 };

export interface TermChoices {
  /** By default, the first level. */
  readonly base?: string;
  /** The ridge penalty on its coefficients. */
  readonly penalty?: number;
  /** The group of each level that has one. A group's levels share a coefficient. */
  readonly groups?: ReadonlyMap<string, string>;
}

/** A term with its coefficients. */
export interface Block {
  readonly term: Term;
  readonly names: readonly string[];
  /** Each level's coefficient within the block, or AT_BASE or SET_ASIDE. */
  readonly slots: Int32Array;
  readonly penalty: number;
  /** With a penalty, the base level has a coefficient too, and the others are told against it. */
  readonly baseSlot?: number;
}

/** Rows that agree in every term, added together. An offset is worked into their amounts. */
export interface Cells extends Classes {
  readonly losses: Float64Array;
  readonly weights: Float64Array;
}

type ChoicesOf = (term: Term) => TermChoices;

export function blocksOf({ terms, losses }: Observations, choicesOf: ChoicesOf): Block[] {
  const blocks = terms.map((term) => blockOf(term, losses, choicesOf));
  const sizes = blocks.map(({ names }) => names.length);
  const all = sizes.reduce((a, b) => a + b, 0);
  if (all > MOST_LEVELS.all || all - Math.max(...sizes) > MOST_LEVELS.rest)
    fail(
      "method",
      `the variables have ${all} levels to fit. The limit is ${MOST_LEVELS.all}, and ${MOST_LEVELS.rest} outside the largest variable. Group or band them`,
    );
  return blocks;
}

/** Each level's group, and whether that is the base. A level that is in no group is one by itself. */
function groupsOf(term: Term, choicesOf: ChoicesOf): { id: string; name: string; isBase: boolean }[] {
  if (term.parents) {
    const sides = term.parents.map(({ term: parent, levels }) => {
      const groups = groupsOf(parent, choicesOf);
      return levels.map((level) => at(groups, level));
    });
    return term.levels.map((_, level) => {
      const pair = sides.map((side) => at(side, level));
      const [id, name] = [JSON.stringify(pair.map((one) => one.id)), pair.map((one) => one.name).join(":")];
      return { id, name, isBase: pair.some((one) => one.isBase) };
    });
  }
  const { groups, base = term.levels[0], penalty } = choicesOf(term);
  const names = term.levels.map((level) => groups?.get(level) ?? level);
  const baseName = term.values || (penalty && base === NO_BASE) ? undefined : at(names, findLevel(term, base ?? ""));
  return names.map((name) => ({ id: name, name, isBase: name === baseName }));
}

function findLevel({ name, levels }: Term, level: string): number {
  const index = levels.includes(level) ? levels.indexOf(level) : levels.map(foldKey).indexOf(foldKey(level));
  return index >= 0
    ? index
    : fail("method", `${name} has no level "${level}" with any weight. ${suggest(level, levels)}`);
}

function blockOf(term: Term, losses: Float64Array, choicesOf: ChoicesOf): Block {
  const { penalty = 0 } = choicesOf(term);
  const groups = groupsOf(term, choicesOf);
  const totals = new Map<string, number>();
  for (const [level, amount] of totalsBy(term.codes, groups.length, losses).entries())
    totals.set(at(groups, level).id, (totals.get(at(groups, level).id) ?? 0) + amount);

  const names: string[] = [];
  const taken = new Map<string, number>();
  const slots = Int32Array.from(groups, ({ id, name, isBase }) => {
    const [amount = 0, described] = [totals.get(id), `${term.name}=${name}`];
    if (isBase && term.parents) return AT_BASE;
    if (!penalty) {
      if (amount < 0) fail("method", `${described} has losses below zero in total. Group it with another level`);
      if (amount === 0 && isBase) fail("method", `the base level ${described} has no losses or claims. Choose another`);
      if (amount === 0 || isBase) return isBase ? AT_BASE : SET_ASIDE;
    }
    if (!taken.has(id)) taken.set(id, names.push(described) - 1);
    return taken.get(id) as number;
  });
  const baseSlot = penalty && !term.parents ? slots[groups.findIndex(({ isBase }) => isBase)] : undefined;
  return { term, names, slots, penalty, baseSlot };
}

/** Rows of a level that is set aside belong to no cell. With a continuous term, each other row is a cell of its own. */
export function cellsOf(data: Observations, blocks: readonly Block[], power: number): Cells {
  const { terms, losses, weights, offsets } = data;
  const fitted = new Int32Array(weights.length);
  for (let row = 0; row < fitted.length; row++) if (weights[row] === 0 && losses[row] === 0) fitted[row] = -1;
  for (const { term, slots } of blocks.filter((block) => block.slots.includes(SET_ASIDE)))
    for (let row = 0; row < fitted.length; row++) if (slots[term.codes[row] as number] === SET_ASIDE) fitted[row] = -1;

  const classes = terms.some(({ values }) => values)
    ? apart(fitted)
    : classesBy(
        fitted,
        terms.map(({ codes, levels }) => ({ codes, levels: levels.length })),
      );
  const totals = (values: Float64Array, exponent: number): Float64Array =>
    totalsBy(
      classes.codes,
      classes.firsts.length,
      offsets ? values.map((value, row) => value * (offsets[row] as number) ** exponent) : values,
    );
  const cells = { ...classes, losses: totals(losses, 1 - power), weights: totals(weights, 2 - power) };
  for (let cell = 0; cell < cells.weights.length; cell++) {
    const weight = cells.weights[cell] as number;
    if (weight > 0 || (weight === 0 && cells.losses[cell] === 0)) continue;
    const fault = weight
      ? `a weight of ${weight}. A weight must be above zero`
      : "losses but no weight. Correct it, or leave it out";
    fail("method", `the cell ${describeRow(terms, at(cells.firsts, cell))} has ${fault}`);
  }
  return cells.weights.includes(0) ? withoutEmpty(cells) : cells;
}

/** The cells of a model that has only some of the blocks. Here `codes` gives each of the whole model's cells its larger one. */
export function largerCells({ firsts, losses, weights }: Cells, blocks: readonly Block[]): Cells {
  const [rows, start] = [Int32Array.from(firsts), new Int32Array(firsts.length)];
  const { codes, firsts: leaders } = blocks.some(({ term }) => term.values)
    ? apart(start)
    : classesBy(
        start,
        blocks.map(({ term }) => ({ codes: picked(term.codes, rows), levels: term.levels.length })),
      );
  return {
    codes,
    firsts: leaders.map((cell) => at(firsts, cell)),
    losses: totalsBy(codes, leaders.length, losses),
    weights: totalsBy(codes, leaders.length, weights),
  };
}

function apart(fitted: Int32Array): Classes {
  const firsts: number[] = [];
  return { firsts, codes: fitted.map((code, row) => (code < 0 ? code : firsts.push(row) - 1)) };
}

/** A cell is empty where its rows cancel, as a policy and its flat cancellation do. */
function withoutEmpty({ codes, firsts, losses, weights }: Cells): Cells {
  const kept = (_: number, cell: number): boolean => weights[cell] !== 0;
  const renumbered = apart(Int32Array.from(weights, (weight) => (weight === 0 ? -1 : 0))).codes;
  return {
    codes: codes.map((cell) => renumbered[cell] ?? -1),
    firsts: firsts.filter(kept),
    losses: losses.filter(kept),
    weights: weights.filter(kept),
  };
}

/** The equations of some of a model's blocks, and where each block's coefficients start. `scale` multiplies the penalties. */
export function equationsOf(
  blocks: readonly Block[],
  { firsts, losses, weights }: Cells,
  power: number,
  scale: number,
): Equations & { readonly starts: ReadonlyMap<Block, number> } {
  const names: string[] = [];
  const penalties: number[] = [];
  const starts = new Map<Block, number>();
  const column = (block: Block): Column => {
    const [{ term, slots }, start] = [block, names.length];
    starts.set(block, start);
    for (const name of block.names) penalties[names.push(name) - 1] = block.penalty * scale;
    const indexes = new Int32Array(firsts.length);
    for (let cell = 0; cell < indexes.length; cell++) {
      const slot = slots[term.codes[firsts[cell] as number] as number] as number;
      indexes[cell] = slot < 0 ? -1 : start + slot;
    }
    return { indexes, values: term.values && weights.map((_, cell) => term.values?.[firsts[cell] as number] ?? 1) };
  };
  // A cell has one level of a variable, so the largest variable's coefficients, put first, never meet one another.
  const [largest] = blocks.toSorted((a, b) => b.names.length - a.names.length);
  const columns = largest ? [column(largest)] : [];
  const intercept = names.push("the base level") - 1;
  penalties.push(0);
  columns.push({ indexes: new Int32Array(firsts.length).fill(intercept) });
  for (const block of blocks) if (block !== largest) columns.push(column(block));
  return { power, names, intercept, columns, penalties: Float64Array.from(penalties), losses, weights, starts };
}
