/** A developed triangle, as any step adds it to its filing. */
import type { Plain } from "../../base/source-node.js";
import { type Given, grouped, oneOf, toggle } from "../options.js";
import type { StepFiling } from "../step-filing.js";
import type { StepInput } from "../step-input.js";
import { addChoices, CHOICE_OPTIONS, type ChoiceFlags } from "./choices.js";
import { addTriangle, type TriangleParameters } from "./triangle.js";

export const DEVELOPMENT_OPTIONS = grouped("Developing the triangle:", {
  incremental: toggle("the amounts are increments, not cumulative"),
  zeros: oneOf("<what>", "whether a zero is an amount or a blank (default: value)", ["value", "missing"]),
  ...CHOICE_OPTIONS,
});

export type DevelopmentFlags = Given<typeof DEVELOPMENT_OPTIONS> & ChoiceFlags & { readonly yearEnd?: string };

export interface TriangleFile {
  readonly input: StepInput;
  /** The columns that tell one of its triangles from another. */
  readonly by?: readonly string[];
  /** The column of amounts, and the flag that names it. */
  readonly value?: string;
  readonly valueFlag: string;
}

export type Developed = TriangleParameters & { readonly input: StepInput };

/** Adds the exhibits `development-factors` and `ultimates`. `more` gives further parameters of the template. */
export async function addDevelopment(
  filing: StepFiling,
  file: TriangleFile,
  flags: DevelopmentFlags,
  more?: (developed: Developed) => Record<string, Plain>,
): Promise<Developed> {
  const { latest, incremental, yearEnd } = flags;
  const developed = addTriangle(filing, file.input, { ...file, latest, incremental, yearEnd });
  const { input, ...triangle } = developed;
  filing.use("development", {
    ...triangle,
    ...addChoices(filing, flags, triangle.by, !input.isText("origin")),
    zeros_missing: flags.zeros === "missing" ? "yes" : undefined,
    year_end: yearEnd,
    round: flags.round,
    ...more?.(developed),
  });
  return developed;
}
