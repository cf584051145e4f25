import { match } from "../../figures/statistics.js";
import { band, interpolate } from "../../methods/tables.js";
import { define } from "./define.js";

/** These are tolerant, so that a blank cell in a table matters only to the values that fall on it. */
export const LOOKUPS = [
  define({
    name: "band",
    summary: "The result of the last band whose start the value reaches.",
    says: "{results} for the band in which {value} falls, where the bands start at {starts}",
    parameters: { value: "value", starts: "series", results: "series" },
    tolerant: true,
    apply: ({ value, starts, results }) => (value.isKnown ? band(value, starts, results) : value),
  }),
  define({
    name: "interpolate",
    summary:
      "The result on the straight line between the two points on either side of the value. Outside the table there is none.",
    says: "{results}, interpolated on a straight line to where {points} equals {value}",
    parameters: { value: "value", points: "series", results: "series" },
    tolerant: true,
    apply: ({ value, points, results }) => interpolate(value, points, results),
  }),
  define({
    name: "lookup",
    summary: "The result in the first row whose candidate equals the value.",
    says: "{results} in the row where {candidates} equals {value}",
    parameters: { value: "value", candidates: "series", results: "series" },
    tolerant: true,
    apply: ({ value, candidates, results }) => match(value, candidates, results),
  }),
];
