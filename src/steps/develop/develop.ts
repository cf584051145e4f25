/** Loss development: the development template, from a triangle. */
import type { Plain } from "../../base/source-node.js";
import { wholeNumber } from "../option-values.js";
import { option, toggle } from "../options.js";
import { STEP_OPTIONS, type Step } from "../step.js";
import { StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";
import { addDevelopment, DEVELOPMENT_OPTIONS, type Developed } from "./development.js";
import { addExpected, EXPECTED_OPTIONS } from "./expected.js";

/** Beyond this many triangles, each is a run of rows in one table, and their link ratios are left out unless asked for. */
const FEW_TRIANGLES = 20;

const OPTIONS = {
  value: option("<column>", "the column of amounts (default: the only one)"),
  yearEnd: option(
    "<month>",
    "the month, 1 to 12, in which a fiscal year ends; 2020 is the year that ends in 2020",
    wholeNumber(1, 12),
  ),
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
    const triangle = {
      input: await StepInput.read(file, flags),
      by: flags.by,
      value: flags.value,
      valueFlag: "--value",
    };
    let few = true;
    const shared = ({ by, amount_places }: Developed): Record<string, Plain> => ({
      by,
      amount_places,
      split: few ? by : [],
      keep_going: "yes",
      round: flags.round,
    });
    const detail = (): boolean => flags.detail ?? few;
    const developed = await addDevelopment(filing, triangle, flags, (found) => {
      few = found.by.length === 0 || found.input.count(found.by) <= FEW_TRIANGLES;
      const windows = flags.latest ? new Set(flags.latest.map(({ value }) => value)) : [5, 3];
      return {
        ...shared(found),
        detail: detail() ? "yes" : "no",
        compare: detail() ? ["all", ...windows] : [],
        mack: flags.mack && "yes",
      };
    });
    const expected = await addExpected(filing, flags, shared(developed), developed.input.cells("origin"));
    const shown = [
      ...(detail() ? ["link-ratios", "link-ratio-averages"] : []),
      "development-factors",
      "ultimates",
      ...(flags.mack ? ["mack-errors"] : []),
      ...expected,
    ];
    if (flags.mack && (flags.average || flags.tail || flags.select || flags.round))
      filing.note("Mack's errors are those of the unrounded volume averages without a tail, whatever is selected");
    const headline = ['ultimates.latest_amount[origin = "total"]', 'ultimates.ultimate[origin = "total"]'];
    return { ...filing.step(shown, headline), long: !few };
  },
};
