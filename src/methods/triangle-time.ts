/** What the keys of a triangle say about time. Keys are fixed in a workbook, and so is all that is read from them here. */
import { isDecimal } from "../figures/decimal.js";
import { Figure } from "../figures/figure.js";
import { firstLag } from "../figures/lags.js";
import { periodNamed } from "../figures/period-figures.js";
import type { Series } from "../figures/statistics.js";

/** An age as it stands, or a lag in the months of its origins. `origins` and `ages` have a member for each cell. */
export function ageInMonths(age: Figure, origins: Series, ages: Series, originMonths?: Figure): Figure {
  const periods = origins.map(periodNamed);
  const cells = ages.flatMap(({ value }, i) => {
    const start = periods[i]?.firstMonth;
    return start !== undefined && isDecimal(value) ? { start, age: value.toNumber() } : [];
  });
  const first = firstLag(cells);
  const months = originMonths?.toNumber() ?? periods.find(Boolean)?.months ?? 1;
  return first !== undefined && months > 1 ? age.plus(1 - first).times(months) : age;
}

/** "Prior" or "99" among years would be taken for the newest. Origins that are all words, or that count from 1, are in order. */
export function unorderedOrigin(origins: Series): Figure {
  const texts = origins.map(String);
  const counted = texts.includes("1") && !texts.includes("99");
  const hasOrder = (origin: Figure): boolean =>
    periodNamed(origin) !== undefined || (counted ? /^\d+$/ : /^\D*\d{4}/).test(`${origin}`);
  const stray = texts.some((text) => /\d/.test(text)) ? origins.find((origin) => !hasOrder(origin)) : undefined;
  return stray ?? Figure.gap("every origin has its place in time");
}
