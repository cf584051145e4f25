/** The flags of `develop` that name cells of a triangle: typed link ratios, and the ratios to leave out. */
import { InvalidArgumentError } from "commander";
import { at, fail } from "../../base/errors.js";
import type { Plain } from "../../base/source-node.js";
import type { Step } from "../../cli/step.js";
import { Figure } from "../../figures/figure.js";
import { keyValue } from "../../figures/keys.js";
import { Filing } from "../../filing/filing.js";
import { defineFiling, FORMAT } from "../../filing/load.js";
import { parseDate } from "../../input/date.js";
import { valuedIn } from "../../methods/valuation.js";
import { date, listOf, positiveNumber } from "../option-values.js";
import type { StepFiling } from "../step-filing.js";

type Case = Readonly<Record<string, string>>;

export interface ChoiceFlags {
  readonly select?: readonly Case[];
  readonly exclude?: readonly Case[];
  readonly excludeDiagonal?: readonly Case[];
  readonly why?: string;
  readonly yearEnd?: string;
}

/** A flag that takes a list, and may be given again. */
function gathering(read: (item: string) => Case): (text: string, earlier?: readonly Case[]) => Case[] {
  return (text, earlier = []) => [...earlier, ...listOf((item) => item)(text).map(read)];
}

export const typedRatios = gathering((item) => {
  const [, age, value] = /^(\d+) ?= ?(.+)$/.exec(item) ?? [];
  if (!age || !value) throw new InvalidArgumentError("Write it as AGE=RATIO, as in 12=1.850,24=1.200.");
  return { age_months: age, value: positiveNumber(value) };
});

export const excludedRatios = gathering((item): Case => {
  const [, origin, age] = /^([^:]+)(?::(\d+))?$/.exec(item) ?? [];
  if (!origin)
    throw new InvalidArgumentError("Write it as ORIGIN:AGE, as in 2019:12, or as ORIGIN for all its ratios.");
  return age ? { origin, age_months: age, value: "yes" } : { origin, value: "yes" };
});

export const excludedDiagonals = gathering((item) => ({
  diagonal: /^\d{4}(?:[HQ]\d|-\d\d)?$/i.test(item) ? item : date(item),
  value: "yes",
}));

/** Makes selections of the flags, and gives the parameters that name them. */
export function addChoices(filing: StepFiling, flags: ChoiceFlags, originIsDate: boolean): Record<string, Plain> {
  const select = (name: string, flag: string, by: readonly string[], cases?: readonly Case[]): string | undefined => {
    const named =
      cases?.map((one) =>
        by
          .map((key) => one[key])
          .filter(Boolean)
          .join(":"),
      ) ?? [];
    const twice = named.find((keys, i) => named.indexOf(keys) < i);
    if (twice) fail("usage", `${twice} is given twice. Remove one`, { file: flag });
    return filing.select(name, cases && { by, cases }, flags.why);
  };
  // The reader turns an origin such as "Q1 2020" into a date, so the flag's must follow.
  const exclusions = flags.exclude?.map((one) => {
    const day = originIsDate ? parseDate(one.origin ?? "", undefined, "first") : undefined;
    return day ? { ...one, origin: day.toString() } : one;
  });
  return {
    selected: select("typed_link_ratio", "--select", ["age_months"], flags.select),
    excluded: select("excluded_ratio", "--exclude", ["origin", "age_months"], exclusions),
    excluded_diagonals: select("excluded_diagonal", "--exclude-diagonal", ["diagonal"], flags.excludeDiagonal),
  };
}

/** Stops at a choice that matches nothing in the triangle, since the factors would then silently ignore it. */
export async function checkChoices(
  step: Step,
  triangle: string,
  flags: ChoiceFlags,
  originMonths?: number,
): Promise<void> {
  if (!flags.select && !flags.exclude && !flags.excludeDiagonal) return;
  const filing = new Filing(await defineFiling({ format: FORMAT, ...step.filing }, ".", { sheets: step.sheets }));
  const rows = (filing.tables.get(triangle)?.rows ?? []).map(({ keys }) => ({
    origin: at(keys, -2),
    age: at(keys, -1),
  }));
  const ages = [...new Set(rows.map(({ age }) => Number(age)))].sort((a, b) => a - b);
  const entries = (name: string): readonly (readonly (string | undefined)[])[] =>
    filing.selections.get(name)?.definition.entries.map(({ keys }) => keys) ?? [];

  for (const [age] of entries("typed_link_ratio")) {
    if (!ages.includes(Number(age)))
      fail("usage", `the triangle has no age ${age}. Its ages are ${ages.join(", ")}`, { file: "--select" });
  }
  for (const [origin = "", age] of entries("excluded_ratio")) {
    const own = rows.filter((row) => row.origin.toLowerCase() === origin.toLowerCase()).map((row) => Number(row.age));
    const from = own.filter((one) => own.some((later) => later > one));
    if (from.some((one) => age === undefined || one === Number(age))) continue;
    const message = `the origin ${origin} has no link ratio${age ? ` from age ${age}` : ""}. A ratio is named by its origin and its earlier age`;
    fail("usage", message, { file: "--exclude" });
  }
  const figure = (key: string): Figure => new Figure(keyValue(key));
  const calendar = {
    yearEnd: flags.yearEnd ? figure(flags.yearEnd) : undefined,
    months: Figure.of(originMonths ?? 12),
  };
  for (const [diagonal = ""] of entries("excluded_diagonal")) {
    const ends = ({ origin, age }: (typeof rows)[number]): boolean =>
      Number(age) !== ages[0] && valuedIn(figure(origin), figure(age), figure(diagonal), calendar).value === true;
    if (!rows.some(ends))
      fail("usage", `no link ratio ends at ${diagonal}. Name the later of its valuations`, {
        file: "--exclude-diagonal",
      });
  }
}
