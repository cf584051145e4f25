import { fail } from "../../base/errors.js";
import type { Decimal } from "../../figures/decimal.js";
import { Figure, operation } from "../../figures/figure.js";
import { whileUnchanged } from "../../figures/logic.js";
import { parseNumber } from "../../input/number.js";
import { assignDrivers } from "../../methods/assignment.js";
import { define, type FunctionDefinition } from "./define.js";

const SPLIT_LIMIT = /^([^/]+)\/([^/]+)$/;

function partOfLimit(name: string, summary: string, part: 1 | 2): FunctionDefinition {
  return define({
    name,
    summary,
    says: `the ${name.replace("_", "-")} part of {limit}`,
    parameters: { limit: "value" },
    apply: ({ limit }) => {
      const number = parseNumber(SPLIT_LIMIT.exec(limit.toString())?.[part]?.trim() ?? "");
      if (!number) return Figure.fault(`"${limit}" is not a split limit. Write it as 100/300`);
      return operation(
        "VALUE",
        [new Figure(number.value.toFixed(), limit.origin && { kind: "literal" })],
        number.value,
      );
    },
  });
}

/** A vehicle's premium with each driver in turn: `700/950`. */
function premiumsIn(vehicle: Figure): Decimal[] {
  const remedy = "Write a premium for each driver, as in 700/950";
  return String(vehicle)
    .split("/")
    .map(
      (text) => parseNumber(text.trim())?.value ?? fail("method", `"${vehicle}" is not a list of premiums. ${remedy}`),
    );
}

export const RATING = [
  partOfLimit("per_person", "The first amount of a split limit: 100 for 100/300.", 1),
  partOfLimit("per_accident", "The second amount of a split limit: 300 for 100/300.", 2),
  define({
    name: "assigned_driver",
    summary:
      "The number of the driver who is assigned to this vehicle, or 0 for none. Each vehicle gives its premium with each driver, as in 700/950. The highest premium is assigned first, and then the highest among the vehicles and drivers that are left.",
    says: "the driver assigned by the highest of {premiums}",
    parameters: { premiums: "series" },
    ordered: true,
    applyToEach: ({ premiums }) => {
      const grid = premiums.map(premiumsIn);
      if (new Set(grid.map(({ length }) => length)).size > 1)
        fail("method", "the vehicles have different numbers of premiums. Give each one a premium for every driver");
      return assignDrivers(grid).map((driver) =>
        premiums.reduce((result, vehicle) => whileUnchanged(vehicle, result), Figure.of(driver)),
      );
    },
  }),
];
