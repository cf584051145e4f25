/** The indication: from experience, with its triangle and rate history, to an indicated change or average rate. */
import { DEVELOPMENT_OPTIONS } from "../develop/development.js";
import { withDividedYears } from "../joined-period.js";
import { type Given, oneOf, refuseFlags, withDefault } from "../options.js";
import { type Plan, STEP_OPTIONS, type Step } from "../step.js";
import { StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";
import { addComplement, COMPLEMENT_OPTIONS } from "./complement.js";
import { EXPERIENCE_OPTIONS, Experience } from "./experience.js";
import { addLosses } from "./losses.js";
import { addProvisions, PROVISION_OPTIONS } from "./provisions.js";
import { addTrend, TREND_OPTIONS } from "./trend.js";

const CENTS = 2;

const OPTIONS = {
  method: withDefault(
    oneOf("<method>", "losses over premium, or over exposure", ["loss-ratio", "pure-premium"]),
    "loss-ratio",
  ),
  ...STEP_OPTIONS,
  ...EXPERIENCE_OPTIONS,
  ...DEVELOPMENT_OPTIONS,
  ...TREND_OPTIONS,
  ...PROVISION_OPTIONS,
  ...COMPLEMENT_OPTIONS,
};

type Flags = Given<typeof OPTIONS>;

export const INDICATE: Step<typeof OPTIONS> = {
  options: OPTIONS,
  async plan(file, flags) {
    const filing = new StepFiling("indicate", "Rate level indication");
    const experience = new Experience(filing, withDividedYears(await StepInput.read(file, flags), flags.by), flags);
    const plan = await (flags.method === "loss-ratio" ? byLossRatio : byPurePremium)(filing, experience, flags);
    // In format 2 the templates find each other's results, just as they do in a starter.
    return { ...plan, filing: { ...plan.filing, format: 2 } };
  },
};

async function byLossRatio(filing: StepFiling, experience: Experience, flags: Flags): Promise<Plan> {
  refuseFlags(flags, ["currentRate"], "is for --method pure-premium");
  const { years } = experience;
  const { round } = flags;
  const weight = experience.weight();
  const losses = await addLosses(filing, experience, flags);
  const premium = await experience.premium();
  const trend = addTrend(filing, experience, premium, flags);
  filing.use("projected-experience", {
    ...years,
    ...losses,
    ...premium,
    premium_trend_factor: trend.premium,
    loss_trend_factor: trend.losses,
    ulae: filing.selectOption("ulae_ratio", flags, "ulae"),
    weight,
    round,
  });
  filing.use("loss-ratio-indication", {
    ...addComplement(filing, experience, flags, true),
    ...(await addProvisions(filing, experience, flags, true)),
    by: years.by,
    round,
  });
  const overall = years.by.length > 0 ? ["overall-indication"] : [];
  for (const template of overall) filing.use(template, { by: years.by, round });
  return filing.step(["projected-experience", "indication", ...overall], ["indication.indicated_change"]);
}

async function byPurePremium(filing: StepFiling, experience: Experience, flags: Flags): Promise<Plan> {
  const { years } = experience;
  const { round } = flags;
  const weight = experience.weight();
  const losses = await addLosses(filing, experience, flags);
  // Premium is needed only to compare the indicated rate with the current one.
  const premium = flags.premiumTrend || flags.rateChanges ? await experience.premium() : undefined;
  const trend = addTrend(filing, experience, premium, flags);
  filing.use("projected-experience", {
    ...years,
    ...losses,
    exposure: experience.column("earned_exposure"),
    loss_trend_factor: trend.losses,
    ulae: filing.selectOption("ulae_ratio", flags, "ulae"),
    weight,
    round: round && CENTS,
  });
  if (premium) {
    refuseFlags(flags, ["currentRate"], "cannot be used with --premium-trend, which works it out from the file");
    const { rows, by } = years;
    filing.use("projected-average-premium", { rows, by, ...premium, premium_trend_factor: trend.premium });
  }
  filing.use("pure-premium-indication", {
    ...addComplement(filing, experience, flags, false),
    ...(await addProvisions(filing, experience, flags, false)),
    by: years.by,
    current_rate: filing.selectOption("current_rate", flags, "currentRate"),
    round,
    round_amounts: round && CENTS,
  });
  const hasChange = premium || flags.currentRate;
  if (!hasChange) filing.note("for an indicated change too, give --current-rate or --premium-trend");
  return filing.step(
    ["projected-experience", "indication"],
    ["indication.indicated_rate", ...(hasChange ? ["indication.indicated_change"] : [])],
  );
}
