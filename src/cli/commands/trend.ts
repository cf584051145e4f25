import type { Command } from "commander";
import { TREND } from "../../steps/trend/index.js";
import { defineStep } from "../step.js";

export function define(command: Command): void {
  defineStep(
    command,
    TREND,
    ["[file]", "a series to fit: a date or year, and values; or exposures, claim counts and losses"],
    "ratemake trend examples/trend/severity.csv --points 8,12",
    "ratemake trend examples/trend/claims.csv --rolling 4 --points 8,all",
    "ratemake trend --years 2020-2024 --effective 2026-01-01 --term 6 --annual 4%",
  );
}
