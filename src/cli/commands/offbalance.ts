import type { Command } from "commander";
import { OFF_BALANCE } from "../../steps/offbalance.js";
import { defineStep } from "../step.js";

export function define(command: Command): void {
  defineStep(
    command,
    OFF_BALANCE,
    [
      "<file>",
      "a row for each class: class, current_relativity, proposed_relativity, and earned_premium or earned_exposure",
    ],
    "ratemake offbalance examples/relativities/classes.csv",
    "ratemake offbalance examples/relativities/classes.csv --target 5% --base-rate 400",
  );
}
