/** Functions that place a triangle's origins and ages in time. */
import { ageInMonths, unorderedOrigin } from "../../methods/triangle-time.js";
import { ageAt, valuedIn } from "../../methods/valuation.js";
import { define } from "./define.js";

const CALENDAR = { year_end: "value?", months: "value?" } as const;

export const AGES = [
  define({
    name: "age_at",
    summary: "Months from the start of the origin period to the valuation, which is a date or the end of a period.",
    says: "the months from the start of {origin} to {valuation}",
    parameters: { origin: "value", valuation: "value", ...CALENDAR },
    apply: ({ origin, valuation, year_end, months }) => ageAt(origin, valuation, { yearEnd: year_end, months }),
  }),
  define({
    name: "valued_in",
    summary: "Yes if the origin reaches the age during the period, or on the date.",
    says: "{origin} reaches {age} in {period}",
    parameters: { origin: "value", age: "value", period: "value", ...CALENDAR },
    apply: ({ origin, age, period, year_end, months }) => valuedIn(origin, age, period, { yearEnd: year_end, months }),
  }),
  define({
    name: "age_in_months",
    summary:
      "The age itself, unless the triangle's ages are lags (1, 2, 3 or 0, 1, 2) that count the origins' own periods. `origins` and `ages` are those of its cells.",
    says: "{age}, in months",
    parameters: { age: "value", origins: "series", ages: "series", months: "value?" },
    apply: ({ age, origins, ages, months }) => ageInMonths(age, origins, ages, months),
  }),
  define({
    name: "unordered_origin",
    summary: "The first of the origins whose spelling does not show its place in time. Unknown if there is none.",
    says: "the first of the {origins} that is out of order",
    parameters: { origins: "series" },
    apply: ({ origins }) => unorderedOrigin(origins),
  }),
];
