/** One risk, rated under two editions. */
import { fail } from "../base/errors.js";
import type { Decimal } from "../figures/decimal.js";
import type { Figure } from "../figures/figure.js";
import type { Calculation } from "./manual/definition.js";
import type { Raters } from "./raters.js";
import type { Risk } from "./risk.js";

export interface Change {
  readonly id: string;
  readonly current: Decimal;
  readonly proposed: Decimal;
}

/** The risk's two premiums, or why it has no change: a risk that either edition refuses is left out of both. */
export function changeOf(risk: Risk, raters: Raters, [from, to]: readonly [Figure, Figure]): Change | string {
  const { calculation, id, problem } = risk;
  if (!calculation) return problem ?? "";
  checkComparable(calculation);
  const rater = raters.of(calculation);
  const before = rater.rate(risk, from);
  const current = before ?? rater.premium.decimal;
  const after = rater.rate(risk, to);
  if (typeof current === "string") return before === after ? current : `under ${from}, ${current}`;
  return after === undefined ? { id, current, proposed: rater.premium.decimal } : `under ${to}, ${after}`;
}

function checkComparable({ name, premium, usesEdition, lists }: Calculation): void {
  if (premium && (usesEdition || lists.some((list) => list.calculation?.usesEdition))) return;
  const lack = premium ? "is the same in every edition" : "has no premium to compare";
  fail("usage", `the calculation ${name} ${lack}. Choose another with --calculation`);
}
