import type { Command } from "commander";
import { CREDIBILITY } from "../../steps/credibility/credibility.js";
import { defineStep } from "../step.js";

export function define(command: Command): void {
  defineStep(
    command,
    CREDIBILITY,
    ["[file]", "a row for each risk, or for each risk and period; without it, only standards or bands"],
    "ratemake credibility --probability 90%,95% --error 5%,10%",
    "ratemake credibility examples/credibility/territories.csv --standard 1082 --value loss_ratio --complement 65%",
    "ratemake credibility examples/credibility/fleets.csv --buhlmann-straub --value loss_cost --volume vehicles",
  );
}
