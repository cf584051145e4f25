import type { Command } from "commander";
import { CAP } from "../../steps/cap.js";
import { defineStep } from "../step.js";

export function define(command: Command): void {
  defineStep(
    command,
    CAP,
    ["<file>", "a row for each territory: territory, earned_premium, indicated_change"],
    "ratemake cap examples/cap/territories.csv --max 15% --min -5%",
    "ratemake cap examples/cap/territories.csv --max 15% --min -5% --redistribute",
  );
}
