import type { Command } from "commander";
import { DEVELOP } from "../../steps/develop/develop.js";
import { defineStep } from "../step.js";

export function define(command: Command): void {
  defineStep(
    command,
    DEVELOP,
    ["<file>", "a triangle: origin, age_months or valuation_date, and amounts; or origins down and ages across"],
    "ratemake develop examples/develop/triangle.csv --value paid",
    "ratemake develop examples/develop/wide.csv --average simple --latest 5 --drop-high-low --tail 1.02",
    "ratemake develop examples/develop/triangle.csv --value paid --premium examples/develop/premium.csv --elr 65% --cape-cod",
  );
}
