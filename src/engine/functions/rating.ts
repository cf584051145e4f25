import { Figure, operation } from "../../figures/figure.js";
import { parseNumber } from "../../input/number.js";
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

export const RATING = [
  partOfLimit("per_person", "The first amount of a split limit: 100 for 100/300.", 1),
  partOfLimit("per_accident", "The second amount of a split limit: 300 for 100/300.", 2),
];
