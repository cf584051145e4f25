/** The options that select a triangle's factors, and the selections that they become. Any of them may differ by segment. */
import { fail } from "../../base/errors.js";
import type { Plain } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import { parseDate } from "../../input/date.js";
import { AVERAGES } from "../../methods/link-ratios.js";
import { MOST_TAIL_PERIODS, TAIL_CURVES } from "../../methods/tails.js";
import { type Check, date, listOf, numberWhere, positiveNumber, refuse, wholeNumber } from "../option-values.js";
import { flagName, type Given, option, refuseFlags, toggle } from "../options.js";
import type { StepFlags } from "../step.js";
import type { StepFiling } from "../step-filing.js";

/** One item of a list: `BI:12=1.850` has the keys BI and 12. */
interface Choice {
  readonly keys: readonly string[];
  readonly value: string;
}

const MOST_RATIOS = 1000;
const AGE = /^(\d+)(?: ?[-–] ?(?:\d+|ult\w*))?$/i;

/** An option that takes a list, and may be given again. */
function gathering(read: (item: string) => Choice): (text: string, earlier?: readonly Choice[]) => readonly Choice[] {
  return (text, earlier) => [...(earlier ?? []), ...listOf((item) => item)(text).map(read)];
}

function keysIn(text: string): string[] {
  return text ? text.split(":").map((key) => key.trim()) : [];
}

/** `VALUE`, or `SEGMENT=VALUE`. */
function bySegment(check: Check): (item: string) => Choice {
  return (item) => {
    const equals = item.lastIndexOf("=");
    return { keys: keysIn(item.slice(0, Math.max(equals, 0))), value: check(item.slice(equals + 1).trim()) };
  };
}

function typedRatio(item: string): Choice {
  const { keys, value } = bySegment((text) => text)(item);
  if (!AGE.test(keys.at(-1) ?? "")) refuse("Write it as AGE=RATIO, as in 12=1.850,24=1.200.");
  return { keys, value: positiveNumber(value) };
}

function marked(item: string): Choice {
  const keys = keysIn(item);
  if (keys.includes("")) refuse("Write it as ORIGIN:AGE, as in 2019:12, or as ORIGIN for all its ratios.");
  return { keys, value: "yes" };
}

function diagonal(item: string): Choice {
  const keys = keysIn(item);
  const period = keys.at(-1) ?? "";
  return { keys: keys.with(-1, /^\d{4}(?:[HQ]\d|-\d\d)?$/i.test(period) ? period : date(period)), value: "yes" };
}

function averageName(text: string): string {
  return AVERAGES.find((average) => average === text) ?? refuse(suggest(text, AVERAGES));
}

const tailFactor = numberWhere(
  (value, percent) => value.gt(0) && !percent,
  "Give a factor such as 1.05, or exponential or inverse-power.",
);

function curveNamed(text: string): string | undefined {
  return TAIL_CURVES.find((curve) => curve === text.replace("-", "_"));
}

export const CHOICE_OPTIONS = {
  average: option(
    "<kind>",
    `the average to select: ${AVERAGES.join(", ")} (default: volume). By segment: BI=simple,PD=volume`,
    gathering(bySegment(averageName)),
  ),
  latest: option(
    "<n>",
    "average only the newest n ratios at each age",
    gathering(bySegment(wholeNumber(1, MOST_RATIOS))),
  ),
  dropHighLow: toggle("leave out one highest and one lowest ratio, where there are three"),
  dropHighLowIn: option("<segments>", "the same, in these segments only", gathering(marked)),
  exclude: option(
    "<origin:age>",
    "leave out these ratios, named by their earlier age: 2019:12,2020:24. In one segment: BI:2019:12",
    gathering(marked),
  ),
  excludeDiagonal: option(
    "<period>",
    "leave out the ratios that end in this year or quarter, or on this date",
    gathering(diagonal),
  ),
  select: option(
    "<age=ratio>",
    "use these link ratios instead of the average: 12=1.850,24-36=1.200. In one segment: BI:12=1.850",
    gathering(typedRatio),
  ),
  tail: option(
    "<tail>",
    "a factor from the last age on, or exponential or inverse-power (default: 1)",
    gathering(bySegment((text) => curveNamed(text) ?? tailFactor(text))),
  ),
  tailPeriods: option("<n>", "fitted link ratios in a tail curve (default: 100)", wholeNumber(1, MOST_TAIL_PERIODS)),
  roundRatios: toggle("with --round, round each origin's ratio too, before it is averaged"),
  why: option("<reason>", "the reason for typed ratios, exclusions and the tail, for the exhibits"),
};

export type ChoiceFlags = Given<typeof CHOICE_OPTIONS> & Pick<StepFlags, "round">;

/** Makes selections of the options, and gives the development template's parameters. */
export function addChoices(
  filing: StepFiling,
  flags: ChoiceFlags,
  segments: readonly string[],
  originIsDate: boolean,
): Record<string, Plain> {
  const select = (
    name: string,
    from: keyof ChoiceFlags,
    cases?: readonly Case[],
    own: readonly string[] = [],
    usual?: string,
    why?: string,
  ): string | undefined => {
    if (!cases?.length) return undefined;
    const by = [...segments.filter((key) => cases.some((one) => key in one)), ...own];
    const general = cases.some((one) => by.every((key) => !(key in one)));
    const value = by.length ? { by, cases, default: general ? undefined : usual } : cases[0]?.value;
    return filing.select(name, value, why, { file: flagName(from) });
  };
  const cases = (
    from: keyof ChoiceFlags,
    choices: readonly Choice[] | undefined,
    own: readonly string[] = [],
  ): Case[] => casesOf(choices ?? [], segments, () => own, flagName(from));

  const tails = cases("tail", flags.tail);
  const isCurve = ({ value }: Case): boolean => curveNamed(value ?? "") !== undefined;
  if (!tails.some(isCurve)) refuseFlags(flags, ["tailPeriods"], "needs --tail exponential or --tail inverse-power");
  if (!flags.round) refuseFlags(flags, ["roundRatios"], "needs the places of --round");
  const averages = cases("average", flags.average);
  const word = (name: string, from: keyof ChoiceFlags, all: readonly Case[], usual: string): string | undefined =>
    all.length === 1 && Object.keys(all[0] ?? {}).length === 1 ? all[0]?.value : select(name, from, all, [], usual);
  const exclusions = casesOf(flags.exclude ?? [], segments, exclusionKeys, "--exclude").map((one) => {
    // The reader turns an origin such as "Q1 2020" into a date, so the flag's must follow.
    const day = originIsDate ? parseDate(one.origin ?? "", undefined, "first") : undefined;
    return day ? { ...one, origin: day.toString() } : one;
  });
  const factors = tails.filter((one) => !isCurve(one));
  const curves = tails.some(isCurve) ? tails.map((one) => (isCurve(one) ? one : { ...one, value: "none" })) : [];
  return {
    average: word("link_ratio_average", "average", averages, "volume"),
    latest: select("ratios_averaged", "latest", cases("latest", flags.latest), [], "all"),
    drop_high_low: flags.dropHighLow
      ? "yes"
      : select("drop_high_low", "dropHighLowIn", cases("dropHighLowIn", flags.dropHighLowIn), [], "no"),
    selected: select(
      "typed_link_ratio",
      "select",
      cases("select", flags.select, ["age_months"]),
      ["age_months"],
      undefined,
      flags.select && flags.why,
    ),
    excluded: select(
      "excluded_ratio",
      "exclude",
      exclusions,
      ["origin", "age_months"],
      undefined,
      flags.exclude && flags.why,
    ),
    excluded_diagonals: select(
      "excluded_diagonal",
      "excludeDiagonal",
      cases("excludeDiagonal", flags.excludeDiagonal, ["diagonal"]),
      ["diagonal"],
      undefined,
      flags.excludeDiagonal && flags.why,
    ),
    tail: tails.length
      ? select("tail_factor", "tail", factors, [], "1.000", flags.why)
      : filing.select("tail_factor", "1.000", "No development is taken beyond the last age"),
    tail_curve: word("tail_curve", "tail", curves, "none"),
    tail_periods: flags.tailPeriods,
    round_ratios: flags.roundRatios && flags.round,
  };
}

/** A case of a selection: some keys, and a value. */
type Case = Readonly<Record<string, string | undefined>>;

/** An exclusion ends with an origin and an age, or with an origin alone. */
function exclusionKeys(keys: readonly string[]): string[] {
  return keys.length > 1 && /^\d{1,3}(?:\D|$)/.test(keys.at(-1) ?? "") && AGE.test(keys.at(-1) ?? "")
    ? ["origin", "age_months"]
    : ["origin"];
}

/** A choice ends with keys of its own, such as the age. Those before them are segments, in the order of `--by`. */
function casesOf(
  choices: readonly Choice[],
  segments: readonly string[],
  ownKeys: (keys: readonly string[]) => readonly string[],
  flag: string,
): Case[] {
  const written = choices.map(({ keys }) => keys.join(":"));
  // As with any other flag, the last plain value stands.
  const kept = choices.filter((_, i) => written[i] !== "" || written.lastIndexOf("") === i);
  const twice = written.find((keys, i) => keys && written.indexOf(keys) < i);
  if (twice) fail("usage", `${twice} is given twice. Remove one`, { file: flag });
  return kept.map(({ keys, value }) => {
    const own = ownKeys(keys);
    const named = keys.length - own.length;
    if (named > segments.length) {
      const remedy = segments.length
        ? `The triangle's segments are by ${segments.join(", ")}`
        : "Name the triangle's column of segments with --by";
      fail("usage", `${keys.slice(0, named).join(":")} names no segment. ${remedy}`, { file: flag });
    }
    return { ...Object.fromEntries([...segments.slice(0, named), ...own].map((key, i) => [key, keys[i]])), value };
  });
}
