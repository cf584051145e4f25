/** The credibility of the experience in `indicate`, and the complement that takes the rest of the weight. */
import { fail } from "../../base/errors.js";
import type { Plain } from "../../base/source-node.js";
import { anyNumber, numberWhere, positiveNumber } from "../option-values.js";
import { type Given, grouped, option, refuseFlags } from "../options.js";
import type { StepFiling } from "../step-filing.js";
import type { Experience } from "./experience.js";
import type { TrendFlags } from "./trend.js";

const share = numberWhere((value) => value.gte(0) && value.lte(1), "Give a figure from 0 to 1, as in 80% or 0.8.");
const count = numberWhere((value) => value.gte(0), "Give a number of claims.");

export const COMPLEMENT_OPTIONS = grouped("Credibility (default: the experience is fully credible):", {
  standard: option("<claims>", "claims for full credibility, by the square-root rule", positiveNumber),
  claims: option("<n>", "claims in the experience (default: the sum of claim_count)", count),
  credibility: option("<z>", "or the credibility itself", share),
  complementChange: option("<rate>", "the rate change that takes the rest of the weight", anyNumber),
  complementLossRatio: option("<rate>", "or the projected loss and LAE ratio that does", anyNumber),
  complementPurePremium: option("<amount>", "or, by pure premium, the pure premium that does", positiveNumber),
  priorIndication: option("<rate>", "or trended present rates: the change indicated last time,", anyNumber),
  priorChange: option("<rate>", "the change that was made,", anyNumber),
  priorYears: option("<years>", "and the years from its effective date to this one", positiveNumber),
});

type Flags = Given<typeof COMPLEMENT_OPTIONS> & TrendFlags;

const OF_LOSS_RATIOS = ["complementChange", "complementLossRatio", "priorIndication"] as const;
const COMPLEMENTS = [...OF_LOSS_RATIOS, "complementPurePremium"] as const;

/** Gives the parameters of the method's indication template. */
export function addComplement(
  filing: StepFiling,
  experience: Experience,
  flags: Flags,
  byLossRatio: boolean,
): Record<string, Plain> {
  if (flags.standard) refuseFlags(flags, ["credibility"], "cannot be used with --standard");
  else refuseFlags(flags, ["claims"], "needs the --standard for full credibility");
  if (!flags.priorIndication) refuseFlags(flags, ["priorChange", "priorYears"], "needs --prior-indication");
  if (!flags.standard && !flags.credibility) {
    refuseFlags(flags, COMPLEMENTS, "has no weight unless --standard or --credibility is given");
    return {};
  }
  if (byLossRatio) refuseFlags(flags, ["complementPurePremium"], "is for --method pure-premium");
  else refuseFlags(flags, OF_LOSS_RATIOS, "is for the loss ratio method. Give --complement-pure-premium");
  if (COMPLEMENTS.filter((complement) => flags[complement]).length !== 1) {
    const choices = byLossRatio
      ? "--complement-change, --complement-loss-ratio or --prior-indication"
      : "--complement-pure-premium";
    fail("usage", `credibility needs one complement. State it with ${choices}`);
  }
  if (!flags.priorChange || !flags.priorYears || !flags.lossTrend || !flags.premiumTrend)
    refuseFlags(flags, ["priorIndication"], "needs --prior-change, --prior-years, --loss-trend and --premium-trend");
  if (flags.standard && !flags.claims) experience.column("claim_count");
  const credibility = {
    standard: filing.selectOption("full_credibility_claims", flags, "standard"),
    claims: filing.selectOption("claims", flags, "claims"),
    credibility: filing.selectOption("credibility", flags, "credibility"),
  };
  if (!byLossRatio)
    return {
      ...credibility,
      complement: filing.selectOption("complement_pure_premium", flags, "complementPurePremium"),
    };
  return {
    ...credibility,
    complement_loss_ratio: filing.selectOption("complement_loss_ratio", flags, "complementLossRatio"),
    complement_change: filing.selectOption("complement_change", flags, "complementChange"),
    prior_indication: filing.selectOption("prior_indication", flags, "priorIndication"),
    prior_change: filing.selectOption("prior_change", flags, "priorChange"),
    prior_years: filing.selectOption("prior_years", flags, "priorYears"),
  };
}
