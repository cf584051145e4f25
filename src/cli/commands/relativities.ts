import type { Command } from "commander";
import { RELATIVITIES } from "../../steps/relativities/index.js";
import { defineStep } from "../step.js";

export function define(command: Command): void {
  defineStep(
    command,
    RELATIVITIES,
    ["<file>", "levels, cells or policies: territory or class, incurred_losses, and earned_exposure or earned_premium"],
    "ratemake relativities examples/relativities/territories.csv --standard 1082",
    "ratemake relativities examples/relativities/territories.csv --method loss-ratio --standard 1082 --base 101",
    "ratemake relativities examples/relativities/cells.csv --key territory,use --base use=pleasure",
    "ratemake relativities examples/relativities/policies.csv --join examples/relativities/claims.csv --key territory,use --family tweedie --power 1.5",
  );
}
