import type { Command } from "commander";
import { ON_LEVEL } from "../../steps/onlevel/index.js";
import { defineStep } from "../step.js";

export function define(command: Command): void {
  defineStep(
    command,
    ON_LEVEL,
    [
      "<file>",
      "the rate history: effective_date; change, change_factor or rate_level; and, for law changes, applies_to (written or in_force)",
    ],
    "ratemake onlevel examples/onlevel/rate-changes.csv --years 2020-2024",
    "ratemake onlevel examples/onlevel/law-changes.csv --premium examples/onlevel/premium.csv --term 6",
  );
}
