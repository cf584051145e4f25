/** A step is one ratemaking job, such as developing a triangle. It turns a file and some options into a filing of templates. */
import type { Problem } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import type { Plain } from "../base/source-node.js";
import type { FilingDefinition } from "../engine/definition.js";
import { type BuiltFiling, computeFiling } from "../filing/build.js";
import { defineFiling, FORMAT } from "../filing/load.js";
import type { Sheet } from "../input/sheet.js";
import { commaList, wholeNumber } from "./option-values.js";
import { flagName, type Given, type Options, option, readOptions, type Typed } from "./options.js";
import { READING_OPTIONS } from "./reading-options.js";

/** Every step has these. */
export const STEP_OPTIONS = {
  by: option("<columns>", "columns that name segments, each worked out on its own", commaList),
  round: option(
    "<places>",
    "round factors and ratios at each step (default: nothing is rounded before display)",
    wholeNumber(0, LIMITS.decimalPlaces),
  ),
  ...READING_OPTIONS,
};
export type StepFlags = Given<typeof STEP_OPTIONS>;

/** The filing that a step has put together. */
export interface Plan {
  /** The step's name. */
  readonly name: string;
  /** The files that it has read, by the names of the inputs that they stand for. */
  readonly sheets: Readonly<Record<string, Sheet>>;
  /** The contents of a filing.yaml. */
  readonly filing: Readonly<Record<string, Plain>>;
  /** The exhibits to print, in order. By default, all that are written. */
  readonly show?: readonly string[];
  /** The exhibits are too long to scroll by, so only the headline is printed when they also go to files. */
  readonly long?: boolean;
  readonly notes?: readonly Problem[];
  readonly warnings?: readonly Problem[];
}

/** `File` includes `undefined` where the step can do without one. */
export interface Step<O extends Options, File extends string | undefined = string> {
  /** Its own options and `STEP_OPTIONS`, in the order of the help. */
  readonly options: O;
  plan(file: File, flags: Given<O>): Promise<Plan>;
}

export function definitionOf({ filing, sheets, notes, warnings }: Plan): Promise<FilingDefinition> {
  return defineFiling({ format: FORMAT, ...filing }, ".", { sheets, notes, warnings });
}

/** Plans a step, and warns of each option that was given and that the plan never looked at. */
export async function planStep<O extends Options, File extends string | undefined>(
  step: Step<O, File>,
  file: File,
  given: Given<O>,
): Promise<Plan> {
  const read = new Set<PropertyKey>();
  const watched = new Proxy(given, {
    get(flags, name): unknown {
      read.add(name);
      return Reflect.get(flags, name);
    },
  });
  const plan = await step.plan(file, watched);
  const ignored = Object.entries(step.options).flatMap(([name, declared]): Problem[] => {
    const value = Reflect.get(given, name);
    if (read.has(name) || value === undefined || value === declared.default) return [];
    return [{ place: { file: flagName(name) }, message: "this has no effect with the other options. Remove it" }];
  });
  return { ...plan, warnings: [...(plan.warnings ?? []), ...ignored] };
}

/** A step as the library offers it. */
export function asFunction<O extends Options, File extends string | undefined>(
  step: Step<O, File>,
): (file: File, options?: Typed<O>, settings?: { readonly history?: boolean }) => Promise<BuiltFiling> {
  return async (file, options = {}, settings = {}) => {
    const plan = await planStep(step, file, readOptions(step.options, options));
    return computeFiling(await definitionOf(plan), settings);
  };
}
