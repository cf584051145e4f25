/** An average of link ratios, named in words as a row of a development exhibit is. */
import { fail } from "../base/errors.js";
import { Figure } from "../figures/figure.js";
import { type AgeColumn, AVERAGES } from "./link-ratios.js";

export const NAME_EXAMPLE = "Simple, latest 5 without high and low";
const NAME =
  /^(\w+)(?: weighted)?(?: average)?(?: all| (?:latest |last )?([1-9]\d*))?( (?:without|excluding|ex) high (?:and )?low)?$/;

export function averageNamed(name: string): Pick<AgeColumn, "average" | "latest" | "dropHighLow"> {
  const words = name
    .toLowerCase()
    .replace(/[^a-z\d]+/g, " ")
    .trim();
  const [, kind, latest, trimmed] = NAME.exec(words) ?? [];
  const average =
    AVERAGES.find((known) => known === kind) ??
    fail("method", `"${name}" names no average. Start with one of ${AVERAGES.join(", ")}, as in "${NAME_EXAMPLE}"`);
  return {
    average,
    latest: latest ? Figure.of(latest) : undefined,
    dropHighLow: trimmed ? new Figure(true) : undefined,
  };
}
