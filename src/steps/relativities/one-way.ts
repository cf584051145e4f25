/** One variable, by the relativities template. */
import { at } from "../../base/errors.js";
import { findColumn, snakeCase } from "../../input/headers.js";
import type { Sheet } from "../../input/sheet.js";
import { choicesFor } from "../../input/usual-names.js";
import { refuseFlags } from "../options.js";
import type { StepFiling } from "../step-filing.js";
import { preferred, required } from "../usual-columns.js";
import { ExperienceInput, TABLE } from "./experience.js";
import type { Flags } from "./options.js";
import { byVariable, variableName } from "./variables.js";

/** The complement that is no column: all levels alike. */
const AVERAGE = "average";

export async function planOneWay(filing: StepFiling, file: string, flags: Flags): Promise<undefined> {
  if (!flags.standard) refuseFlags(flags, ["claims", "complement"], "is for credibility. Give --standard too");
  const relativities = [
    ...(flags.current ? [flags.current] : choicesFor("current_relativity")),
    flags.complement ?? [],
  ].flat();
  const hasOnlyAmounts = (head: Sheet): boolean => relativities.every((name) => findColumn(head, name) === undefined);
  const input = await ExperienceInput.open(file, flags, hasOnlyAmounts);
  const by = (flags.by ?? []).map((column) => input.key(column));
  const written = flags.key ? at(flags.key, 0) : required(input, choicesFor("territory"), "--key");
  const key = input.key(written, variableName(written), "text");
  // In a study of frequency or severity, the claims play a second part.
  const counted = flags.claims ?? (flags.standard && input.find("claim_count") && input.header("claim_count"));
  const amounts = input.amounts();
  const { losses, weight, byLossRatio, titles } = amounts;
  const column = (name?: string): string | undefined => name && `${TABLE}.${input.number(name)}`;
  const current = column(flags.current ?? preferred(input, choicesFor("current_relativity")));
  const claims = column(flags.standard && (counted ?? "claim_count"));
  const complement = flags.complement === AVERAGE && !input.find(AVERAGE) ? "1" : column(flags.complement);
  const several = await input.settle(amounts);
  if (byLossRatio && !current)
    input.note("there is no current_relativity, so the results are factors on the relativities in force");
  filing.use("relativities", {
    rows: filing.input(TABLE, "Experience", input),
    by,
    key,
    add_up: several ? "yes" : undefined,
    averages: flags.averages && "yes",
    losses: `${TABLE}.${losses}`,
    losses_title: titles.losses,
    [byLossRatio ? "premium" : "exposure"]: `${TABLE}.${weight}`,
    exposure_title: titles.weight,
    ratio_title: flags.value && !byLossRatio && !/loss/.test(snakeCase(flags.value)) ? "Mean" : undefined,
    current,
    claims,
    complement,
    standard: filing.selectOption("full_credibility_claims", flags, "standard"),
    base: filing.select("selected_base", flags.base && byVariable("--base", flags.base, [key])[key]),
    round: flags.round,
  });
  return undefined;
}
