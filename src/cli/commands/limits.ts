import type { Command } from "commander";
import { INCREASED_LIMITS } from "../../steps/limits.js";
import { defineStep } from "../step.js";

export function define(command: Command): void {
  defineStep(
    command,
    INCREASED_LIMITS,
    [
      "<file>",
      "bands of size (above, up_to, claim_count, losses), or a row for each claim; or a table to revise (limit, factor, basic_limits_premium)",
    ],
    "ratemake limits examples/limits/size-of-loss.csv --basic 100000",
    "ratemake limits examples/limits/claims.csv --limits 25000,50000,100000",
    "ratemake limits examples/limits/censored.csv --limits 25000,100000 --policy-limit policy_limit",
    "ratemake limits examples/limits/factors.csv --indicated-average 1.45 --round 2",
  );
}
