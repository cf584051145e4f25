/** Running sums and products. */
import { type Figure, operation } from "../figures/figure.js";
import type { Series } from "../figures/statistics.js";

function running(values: Series, combine: (soFar: Figure, next: Figure) => Figure): Figure[] {
  let soFar: Figure | undefined;
  return values.map((value) => {
    soFar = soFar ? combine(soFar, value) : value;
    return soFar;
  });
}

export function runningSum(values: Series): Figure[] {
  return running(values, (soFar, next) => soFar.plus(next));
}

/** Each value times all before it. With `places`, each product is rounded before the next is formed. */
export function runningProduct(values: Series, places?: Figure): Figure[] {
  return running(values, (soFar, next) => (places ? soFar.times(next).round(places) : soFar.times(next)));
}

/**
 * Factors to ultimate: each link ratio times all later ones, the last being the tail.
 * Filings differ on whether each step is rounded (`places`) or only the result.
 */
export function factorsToUltimate(linkRatios: Series, places?: Figure): Figure[] {
  const factors = runningProduct(linkRatios.toReversed(), places).reverse();
  // Unrounded, each is recorded as the one product that a reader would write.
  return factors.map((factor, age) =>
    places || !factor.origin ? factor : operation("PRODUCT", [linkRatios.slice(age)], factor.value),
  );
}
