/** Relativities: one variable by the relativities template, or several at once by the GLM's. */
import { refuseFlags } from "../options.js";
import type { Step } from "../step.js";
import { StepFiling } from "../step-filing.js";
import { planModel } from "./model.js";
import { planOneWay } from "./one-way.js";
import { MODEL_OPTIONS, OPTIONS } from "./options.js";

const MODEL_FLAGS = Object.keys(MODEL_OPTIONS) as (keyof typeof MODEL_OPTIONS)[];

export const RELATIVITIES: Step<typeof OPTIONS> = {
  options: OPTIONS,
  async plan(file, flags) {
    if (flags.join === undefined) refuseFlags(flags, ["match"], "goes with --join FILE. Give that too");
    const filing = new StepFiling("relativities", "Relativities");
    const isModel = (flags.key?.length ?? 1) > 1 || MODEL_FLAGS.some((name) => flags[name] !== undefined);
    const shown = await (isModel ? planModel : planOneWay)(filing, file, flags);
    return filing.step(shown, ["relativities.indicated_relativity"]);
  },
};
