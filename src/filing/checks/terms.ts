/** The policy term, which several templates take, and which must be in months. */
import type { Problem } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import { valueText } from "../../figures/value.js";
import { type Bound, givenSamples, isTyped } from "./bindings.js";

export function termWarnings(bound: readonly Bound[]): Problem[] {
  const terms = bound
    .filter(({ parameter, declared }) => parameter === "term" && declared.textOf("kind") === "months")
    .flatMap((one) => givenSamples(one).map(({ value, place }) => ({ one, place, months: valueText(value) })));
  const monthly = terms.find(({ months }) => months === "1");
  if (monthly)
    return [{ place: monthly.place, message: "the policy term is 1 month. If the policies run for a year, give 12" }];

  // Two selections that differ are meant, and so are uses of one template for segments with different terms.
  const templates = [...groupBy(terms, ({ one }) => one.declared).values()];
  for (const { place, months } of terms.filter(({ one }) => isTyped(one))) {
    const [other] = templates.find((own) => own.every((term) => term.months !== months)) ?? [];
    if (!other) continue;
    const problem = `the policy term is ${months} months here, but ${other.months} in ${other.one.exhibit.name}`;
    const remedy = "Give every template the same term. If the term has changed, make each a selection of its own";
    return [{ place, message: `${problem}. ${remedy}` }];
  }
  return [];
}
