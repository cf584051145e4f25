/**
 * The parallelogram method, exactly. Policies are written evenly and each earns evenly over its term. A rate change
 * reaches policies written from its date on; a law change reaches all that is earned from its date on.
 * Source: Werner and Modlin, Basic Ratemaking, chapter 5.
 */
import { at, fail } from "../base/errors.js";
import { addMonths, makeDate, monthsBetween, yearOf } from "../figures/dates.js";
import { Figure, ONE, type Operand, ZERO } from "../figures/figure.js";
import { choose } from "../figures/logic.js";
import { type Basis, isOfPolicies } from "../figures/period.js";
import type { PeriodDates } from "../figures/period-figures.js";
import { max, min, sum, sumProduct } from "../figures/statistics.js";
import { compareValues } from "../figures/value.js";
import { type Points, rolling } from "./rolling.js";
import { runningProduct } from "./running.js";

export const DAY_COUNTS = ["months", "actual"] as const;

export interface RateChange {
  readonly date: Figure;
  /** It reaches policies in force, as a law change does. */
  readonly inForce: boolean;
}

export interface RateHistory {
  readonly changes: readonly (RateChange & { readonly change: Figure })[];
  /** Decimal places to which each rate level is rounded before the next is formed. */
  readonly places?: Figure;
}

/** The premium whose rate level is wanted: earned in a calendar period, or written in a policy period. */
export interface Book extends PeriodDates {
  readonly term: Figure;
  readonly basis: Basis;
  readonly dayCount: (typeof DAY_COUNTS)[number];
}

/** Months from the start of the book's period. By actual days, each day is an equal part of its own year. */
function timeOf(date: Figure, { start, dayCount }: Book): Figure {
  if (dayCount === "months") return monthsBetween(start, date);
  const elapsed = (day: Figure): Figure => {
    const newYear = makeDate(yearOf(day), 1, 1);
    return day.minus(newYear).div(addMonths(newYear, 12).minus(newYear));
  };
  return yearOf(date).minus(yearOf(start)).plus(elapsed(date)).minus(elapsed(start)).times(12);
}

/**
 * The share of the book that both changes reach; one that is left out reaches all of it. Across the period one kind of
 * change comes in at once, and the other evenly over a term: a rate change as a calendar period earns, and a law change
 * as a policy period is written.
 */
function shareReached(book: Book, rate?: RateChange, law?: RateChange): Figure {
  const { start, months, term, basis } = book;
  const [gradual, sudden] = isOfPolicies(basis) ? [law, rate] : [rate, law];
  const end = timeOf(addMonths(start, months), book);
  const from = sudden ? min(max(timeOf(sudden.date, book), ZERO), end) : ZERO;
  if (!gradual) return end.minus(from).div(end);
  const begins = isOfPolicies(basis) ? timeOf(gradual.date, book).minus(term) : timeOf(gradual.date, book);
  return areaUnderRamp(end.minus(begins), term)
    .minus(areaUnderRamp(from.minus(begins), term))
    .div(end);
}

/** The area under a ramp that rises from 0 to 1 over a term, some months after it begins: a triangle, and then a rectangle. */
function areaUnderRamp(months: Figure, term: Figure): Figure {
  const since = max(months, ZERO);
  return min(since, term)
    .pow(2)
    .div(term.times(2))
    .plus(max(since.minus(term), ZERO));
}

/** The share of what is written evenly in one period that is earned `lag` periods later. */
export function shareEarned(lag: Operand, months: Figure, term: Figure): Figure {
  const area = (periods: number): Figure => areaUnderRamp(Figure.of(lag).plus(periods).times(months), term);
  return area(1).minus(area(0).times(2)).plus(area(-1)).div(months);
}

/** What is earned in each period, from what was written in it and before it. */
export function earnedFromWritten(written: Points, months: Figure, term: Figure): Figure[] {
  const count = term.div(months).round(0, "up").plus(1);
  let shares: Figure[] | undefined;
  return rolling(written, count, (window) => {
    shares ??= window.map((_, i) => shareEarned(window.length - 1 - i, months, term));
    return sumProduct(window, shares);
  });
}

/** The share of the book that a change reaches. */
export function shareAtChange(book: Book, change: RateChange): Figure {
  return change.inForce ? shareReached(book, undefined, change) : shareReached(book, change);
}

/** By date. On one day, a rate change comes before a law change. */
function inOrder({ changes }: RateHistory): RateHistory["changes"] {
  const order = (a: RateChange, b: RateChange): number =>
    compareValues(a.date.value, b.date.value) ?? fail("method", `"${a.date}" and "${b.date}" must both be dates`);
  return changes.toSorted((a, b) => order(a, b) || Number(a.inForce) - Number(b.inForce));
}

function factorOf(change: Figure): Figure {
  return choose(change.gt(-1), change.plus(1), () =>
    Figure.fault(`a change of ${change.times(100)}% leaves no premium. Write a decrease of 5% as -5% or -0.05`),
  );
}

/** The changes of each kind in order, and the level after any number of each. */
function ladderOf(history: RateHistory): {
  rates: readonly RateChange[];
  laws: readonly RateChange[];
  level(rateChanges: number, lawChanges: number): Figure;
} {
  const { places } = history;
  const ordered = inOrder(history);
  const [rates, laws] = [ordered.filter(({ inForce }) => !inForce), ordered.filter(({ inForce }) => inForce)];
  const levels = (changes: typeof rates): Figure[] => [
    ONE,
    ...runningProduct(
      changes.map(({ change }) => factorOf(change)),
      places,
    ),
  ];
  const [rateLevels, lawLevels] = [levels(rates), levels(laws)];
  const level = (rateChanges: number, lawChanges: number): Figure => {
    if (lawChanges === 0) return at(rateLevels, rateChanges);
    const both = at(rateLevels, rateChanges).times(at(lawLevels, lawChanges));
    return places ? both.round(places) : both;
  };
  return { rates, laws, level };
}

/** The level after each change, from 1 before the first, in the order in which the changes are given. */
export function rateLevels(history: RateHistory): Figure[] {
  const [ordered, { level }] = [inOrder(history), ladderOf(history)];
  return history.changes.map((change) => {
    const soFar = ordered.slice(0, ordered.indexOf(change) + 1);
    const laws = soFar.filter(({ inForce }) => inForce).length;
    return level(soFar.length - laws, laws);
  });
}

/** The level after all the changes. */
export function currentRateLevel(history: RateHistory): Figure {
  const { rates, laws, level } = ladderOf(history);
  return level(rates.length, laws.length);
}

/** Each rise in the level, times the share of the book that it reaches, added to the first level of 1. */
export function averageRateLevel(book: Book, history: RateHistory): Figure {
  const { rates, laws, level } = ladderOf(history);
  const rise = (i: number, j: number): Figure => (i === 0 ? level(0, j) : level(i, j).minus(level(i - 1, j)));
  const parts = [undefined, ...rates].flatMap((rate, i) =>
    [undefined, ...laws].map((law, j) => {
      const step = j === 0 ? rise(i, 0) : rise(i, j).minus(rise(i, j - 1));
      return rate || law ? step.times(shareReached(book, rate, law)) : step;
    }),
  );
  return sum(parts);
}
