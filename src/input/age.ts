/** Ages of development as people write them. */

/** 12, 12.0, 12 months, 12m, Age 12, @12, R's X12 and SAS's _12; or 1 year. */
const AGE = /^(?:age|dev|months?|m|x|@|at)?[ _]?(\d{1,3})(?:\.0+)?[ _-]?(?:m|mos?|mths?|months?|(y|yrs?|years?))?\.?$/i;

export function ageInMonths(text: string): number | undefined {
  const [, count, years] = AGE.exec(text) ?? [];
  return count === undefined ? undefined : Number(count) * (years ? 12 : 1);
}
