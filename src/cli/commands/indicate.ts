import type { Command } from "commander";
import { INDICATE } from "../../steps/indicate/indicate.js";
import { defineStep } from "../step.js";

const FILES = "examples/indicate/experience.csv --triangle examples/indicate/triangle.csv";

export function define(command: Command): void {
  defineStep(
    command,
    INDICATE,
    ["<file>", "a row for each year: year, earned_premium, incurred_losses, claim_count, earned_exposure"],
    `ratemake indicate ${FILES} --rate-changes examples/indicate/rate-changes.csv --effective 2026-01-01 --loss-trend 4% --premium-trend 1% --ulae 9% --fixed-expense 7% --variable-expense 18% --profit 5%`,
    `ratemake indicate ${FILES} --method pure-premium --effective 2026-01-01 --loss-trend 4% --fixed-expense 45 --variable-expense 18% --profit 5% --standard 5000 --complement-pure-premium 430`,
  );
}
