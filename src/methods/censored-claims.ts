/**
 * Claims that may have been cut off at their policy limits. A claim that reaches its limit is censored: its whole size
 * is known only to be at least that much.
 */
import { at, fail } from "../base/errors.js";
import { Decimal } from "../figures/decimal.js";
import { Figure, hasHistory } from "../figures/figure.js";
import { all, iterated } from "../figures/logic.js";
import { type Series, sum } from "../figures/statistics.js";
import { Unknown } from "../figures/value.js";

export const UNLIMITED = "unlimited";

export interface Claims {
  readonly losses: Series;
  /** A gap stands for a policy with no limit. */
  readonly limits?: Series;
}

/** The claims of one size: how many are whole, and how many are censored there. */
export interface ClaimSize {
  readonly size: Decimal;
  whole: number;
  censored: number;
}

const known = new WeakMap<Series, ClaimSize[]>();

/** In ascending order. */
export function claimSizes({ losses, limits }: Claims): readonly ClaimSize[] {
  const kept = known.get(limits ?? losses);
  if (kept) return kept;
  const sizes = new Map<string, ClaimSize>();
  for (const [i, { decimal: size }] of losses.entries()) {
    const limit = limits && at(limits, i);
    const bound = limit && !(limit.value instanceof Unknown && limit.value.kind === "gap") ? limit.decimal : undefined;
    if (bound?.lte(0))
      fail("method", `a policy limit of ${bound} covers nothing. Leave it blank for a policy with no limit`);
    const entry = sizes.get(size.toString()) ?? { size, whole: 0, censored: 0 };
    sizes.set(size.toString(), entry);
    entry[bound?.lte(size) ? "censored" : "whole"]++;
  }
  const sorted = [...sizes.values()].sort((a, b) => a.size.cmp(b.size));
  known.set(limits ?? losses, sorted);
  return sorted;
}

/** A result that no spreadsheet formula gives. A workbook flags it when the totals of the claims change. */
export function fromClaims(value: Decimal, what: string, { losses, limits = [] }: Claims): Figure {
  if (!hasHistory([losses, limits])) return Figure.of(value);
  const totals = [losses, limits.filter(({ isKnown }) => isKnown)].filter(({ length }) => length > 0).map(sum);
  return iterated(value, what, () => all(totals.map((total) => total.eq(new Figure(total.value)))));
}

/**
 * The mean of min(claim, limit): the area under the Kaplan-Meier survival curve up to the limit. At each size the curve
 * falls by the share of whole claims among those at risk, which include the claims censored at that size.
 */
export function kaplanMeierMean(limit: Figure, claims: Claims): Figure {
  const top = limit.value === UNLIMITED ? undefined : limit.decimal;
  let [area, reached, surviving, atRisk] = [new Decimal(0), new Decimal(0), new Decimal(1), claims.losses.length];
  for (const { size, whole, censored } of claimSizes(claims)) {
    const end = top?.lt(size) ? top : size;
    area = area.plus(surviving.times(end.minus(reached)));
    reached = end;
    if (top?.lte(size)) return fromClaims(area, "the area under the Kaplan-Meier curve", claims);
    surviving = surviving.times(atRisk - whole).div(atRisk);
    atRisk -= whole + censored;
  }
  if (surviving.isZero()) return fromClaims(area, "the area under the Kaplan-Meier curve", claims);
  return Figure.fault(
    `the largest claim is cut off at ${reached}, so the data say nothing above that. Choose a lower limit, or fit a curve`,
  );
}
