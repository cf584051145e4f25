/** `ratemake indicate`: from experience, with its triangle and rate history, to an indicated change. */
import type { Command } from "commander";
import { addExperienceFlags, Experience, type ExperienceFlags } from "../../steps/indicate/experience.js";
import { addIndication, addProvisionFlags, type ProvisionFlags } from "../../steps/indicate/provisions.js";
import { addTrendFactors, addTrendFlags, type TrendFlags } from "../../steps/indicate/trend.js";
import { choiceOption } from "../../steps/option-values.js";
import { StepFiling } from "../../steps/step-filing.js";
import { StepInput } from "../../steps/step-input.js";
import { examples } from "../flags/shared.js";
import { addStepFlags, runStep } from "../step.js";

interface Flags extends ExperienceFlags, TrendFlags, ProvisionFlags {
  readonly method: string;
}

const FILES = "examples/indicate/experience.csv --triangle examples/indicate/triangle.csv";

export function define(command: Command): void {
  command
    .argument("<file>", "a row for each year: year, earned_premium, incurred_losses, claim_count, earned_exposure")
    .addOption(
      choiceOption("--method <method>", "losses over premium, or over exposure", [
        "loss-ratio",
        "pure-premium",
      ]).default("loss-ratio"),
    );
  addProvisionFlags(addTrendFlags(addExperienceFlags(addStepFlags(command))))
    .addHelpText(
      "after",
      examples(
        `ratemake indicate ${FILES} --rate-changes examples/indicate/rate-changes.csv --effective 2026-01-01 --loss-trend 4% --premium-trend 1% --ulae 9% --fixed-expense 7% --variable-expense 18% --profit 5%`,
        `ratemake indicate ${FILES} --method pure-premium --effective 2026-01-01 --loss-trend 4% --fixed-expense 45 --variable-expense 18% --profit 5% --standard 5000 --complement-pure-premium 430`,
      ),
    )
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const filing = new StepFiling("indicate", "Rate level indication");
  const byLossRatio = flags.method === "loss-ratio";
  const experience = new Experience(filing, await StepInput.read(file, flags), flags);
  const losses = await experience.losses();
  // The pure premium method needs premium only to compare its rate with the current one.
  const premium = byLossRatio || flags.premiumTrend || flags.rateChanges ? await experience.premium() : undefined;
  const trend = addTrendFactors(filing, experience, premium, flags);
  const { weight } = experience;
  const exposure = byLossRatio ? undefined : experience.column("earned_exposure");
  filing.use("projected-experience", {
    ...experience.keys,
    ...losses,
    ...(byLossRatio ? { ...premium, premium_trend_factor: trend.premium } : { exposure }),
    loss_trend_factor: trend.losses,
    ulae: filing.select("ulae_ratio", flags.ulae),
    weight,
    round: flags.round && (byLossRatio ? flags.round : 2),
  });
  const projected = premium && [premium.premium, premium.on_level_factor, trend.premium].filter(Boolean).join(" * ");
  const averageRate =
    exposure &&
    projected &&
    `weighted_mean(${projected} / ${exposure}, ${weight ? "projected_experience.weight" : exposure})`;
  const headline = await addIndication(filing, experience, flags, byLossRatio, averageRate);
  const step = filing.step(["projected-experience", "indication"], headline);
  await runStep({ ...step, filing: { ...step.filing, assertions: experience.assertions } }, flags);
}
