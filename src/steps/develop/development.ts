/** A developed triangle, as any step adds it to its filing. */
import type { Plain } from "../../base/source-node.js";
import { commaList, valuationDate } from "../option-values.js";
import { type Given, grouped, oneOf, option, toggle } from "../options.js";
import type { StepFiling } from "../step-filing.js";
import type { StepInput } from "../step-input.js";
import { addChoices, CHOICE_OPTIONS, type ChoiceFlags } from "./choices.js";
import { addTriangle, type TriangleFile, type TriangleParameters } from "./triangle.js";

/** Beyond this many ages, a blank cell for each exclusion would double the size of a workbook. */
const MOST_AGES = 60;

export const DEVELOPMENT_OPTIONS = grouped("Developing the triangle:", {
  incremental: toggle("the amounts are increments, not cumulative"),
  zeros: oneOf("<what>", "whether a zero is an amount or a blank (default: value)", ["value", "missing"]),
  asOf: option("<date>", "leave out the valuations after this date", (text) => valuationDate(text).toString()),
  pool: option("<columns>", "add together the segments that these columns name", commaList),
  annual: toggle("add quarters or months into years, at ages twelve months apart"),
  offCycle: toggle("the latest diagonal falls between the usual ages, so interpolate its factors"),
  ...CHOICE_OPTIONS,
});

export type DevelopmentFlags = Given<typeof DEVELOPMENT_OPTIONS> & ChoiceFlags & { readonly yearEnd?: string };
export type Developed = TriangleParameters & { readonly input: StepInput };

/** Adds the exhibits `development-factors` and `ultimates`. `more` holds further parameters of the template. */
export async function addDevelopment(
  filing: StepFiling,
  file: TriangleFile,
  flags: DevelopmentFlags,
  more: Readonly<Record<string, Plain>> = {},
): Promise<Developed> {
  const developed = addTriangle(filing, file, flags.pool);
  const { input, ...triangle } = developed;
  const ages = input.cells(triangle.valued_by ?? "age_months").length;
  filing.use("development", {
    ...triangle,
    ...addChoices(filing, flags, {
      segments: triangle.by,
      originIsDate: !input.isText("origin"),
      open: more.detail === "no" ? [] : ages > MOST_AGES ? ["select"] : ["select", "exclude"],
    }),
    incremental: flags.incremental && "yes",
    zeros_missing: flags.zeros === "missing" ? "yes" : undefined,
    as_of: filing.selectOption("last_valuation", flags, "asOf"),
    annual: flags.annual && "yes",
    off_cycle: flags.offCycle && "yes",
    year_end: flags.yearEnd,
    round: flags.round,
    ...more,
  });
  return developed;
}
