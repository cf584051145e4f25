/** What the keys of a triangle say about time. Keys are fixed in a workbook, and so is all that is read from them here. */
import { isDecimal } from "../figures/decimal.js";
import { Figure } from "../figures/figure.js";
import { periodNamed } from "../figures/period-figures.js";
import type { Series } from "../figures/statistics.js";

/** An age as it stands, or a lag in the months of its origins. `origins` and `ages` have a member for each cell. */
export function ageInMonths(age: Figure, origins: Series, ages: Series, originMonths?: Figure): Figure {
  const counts = ages.map(({ value }) => (isDecimal(value) ? value.toNumber() : Number.NaN));
  const first = counts.includes(0) ? 0 : 1;
  if (!counts.includes(first + 1) || !counts.includes(first)) return age;
  const periods = origins.map(periodNamed);
  const months = originMonths?.toNumber() ?? periods.find(Boolean)?.months ?? 1;
  const latest = new Map<number, number>();
  for (const [i, period] of periods.entries())
    if (period) latest.set(period.firstMonth, Math.max(latest.get(period.firstMonth) ?? 0, counts[i] ?? 0));
  // Were the ages months, the origin before the newest would be older than it by the months between them.
  const [newest, before] = [...latest].sort(([a], [b]) => b - a);
  const lags = newest && before && before[1] - newest[1] < newest[0] - before[0];
  return lags && months > 1 ? age.plus(1 - first).times(months) : age;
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
