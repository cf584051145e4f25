/** Loss development: the development template, from a triangle. */

import { option, toggle } from "../options.js";
import { YEAR_END_OPTION } from "../period-options.js";
import { STEP_OPTIONS, type Step } from "../step.js";
import { StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";
import { addDevelopment, DEVELOPMENT_OPTIONS } from "./development.js";
import { addExpected, EXPECTED_OPTIONS, premiumColumns } from "./expected.js";

/** Beyond this many triangles, each is a run of rows in one table, and their link ratios are left out unless asked for. */
const FEW_TRIANGLES = 20;

const OPTIONS = {
  value: option("<column>", "the column of amounts (default: the only one)"),
  yearEnd: YEAR_END_OPTION,
  mack: toggle("add Mack's standard errors"),
  detail: toggle(
    `show the triangle, its link ratios and their averages (default: for up to ${FEW_TRIANGLES} triangles)`,
    "leave them out",
  ),
  ...STEP_OPTIONS,
  ...DEVELOPMENT_OPTIONS,
  ...EXPECTED_OPTIONS,
};

export const DEVELOP: Step<typeof OPTIONS> = {
  options: OPTIONS,
  async plan(file, flags) {
    const filing = new StepFiling("develop", "Loss development");
    const input = await StepInput.read(file, flags);
    const few = !flags.by || input.count(flags.by) <= FEW_TRIANGLES;
    const detail = flags.detail ?? few;
    const windows = flags.latest ? new Set(flags.latest.map(({ value }) => value)) : [5, 3];
    const layout = { split: few ? undefined : [], keep_going: "yes" };
    const triangle = { input, by: flags.by, value: flags.value, valueFlag: "--value", beside: premiumColumns(flags) };
    const developed = await addDevelopment(filing, triangle, flags, {
      ...layout,
      detail: detail ? "yes" : "no",
      compare: detail ? ["all", ...windows] : [],
      mack: flags.mack && "yes",
    });
    const { by, amount_places } = developed;
    const expected = await addExpected(filing, flags, developed, { ...layout, by, amount_places, round: flags.round });
    const shown = [
      ...(detail ? ["link-ratios", "compared-averages"] : []),
      "development-factors",
      "ultimates",
      ...(flags.mack ? ["mack-errors"] : []),
      ...expected,
    ];
    const headline = ['ultimates.latest_amount[origin = "total"]', 'ultimates.ultimate[origin = "total"]'];
    return { ...filing.step(shown, headline), long: !few };
  },
};
