/** The options that select a triangle's factors, and the selections that they become. Any of them may differ by segment. */
import type { Plain } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import { AGE_KEY, ageSpan } from "../../engine/tables/age-span.js";
import { parseDate } from "../../input/date.js";
import { AVERAGES } from "../../methods/link-ratios.js";
import { MOST_TAIL_PERIODS, TAIL_CURVES } from "../../methods/tails.js";
import { anyNumber, date, numberWhere, refuse, wholeNumber } from "../option-values.js";
import { flagName, type Given, option, refuseFlags, toggle } from "../options.js";
import type { StepFlags } from "../step.js";
import type { StepFiling } from "../step-filing.js";
import { type Case, type Choice, casesOf, gathering, keyed, keysIn } from "./choice-lists.js";

const MOST_RATIOS = 1000;

function isAge(key = ""): boolean {
  return /^\d{1,3}(?:\.5)?$/.test(key) || ageSpan(key) !== undefined;
}

function typedRatio(item: string): Choice {
  if (!isAge(keyed(String)(item).keys.at(-1)))
    refuse("Write it as AGE=RATIO, as in 12=1.850,24=1.200. A file of them goes after --picks.");
  return keyed(anyNumber)(item);
}

function marked(item: string): Choice {
  const keys = keysIn(item);
  return keys.includes("")
    ? refuse("Put something on both sides of each colon, as in 2019:12.")
    : { keys, value: "yes" };
}

function diagonal(item: string): Choice {
  const { keys, value } = marked(item);
  const period = keys.at(-1) ?? "";
  return { keys: keys.with(-1, /^\d{4}(?:[HQ]\d|-\d\d)?$/i.test(period) ? period : date(period)), value };
}

function averageName(text: string): string {
  return AVERAGES.find((average) => average === text) ?? refuse(suggest(text, AVERAGES));
}

function curveNamed(text = ""): string | undefined {
  return TAIL_CURVES.find((curve) => curve === text.replace("-", "_"));
}

const tailFactor = numberWhere(() => true, "Give a factor such as 1.05, or exponential or inverse-power.");

export const CHOICE_OPTIONS = {
  average: option(
    "<kind>",
    `the average to select: ${AVERAGES.join(", ")} (default: volume). By segment: BI=simple,PD=volume`,
    gathering(keyed(averageName)),
  ),
  latest: option(
    "<n>",
    "average only the newest n ratios at each age. By segment: BI=5",
    gathering(keyed(wholeNumber(1, MOST_RATIOS))),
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
  picks: option("<file>", "the same, from a sheet with the ages across or in a column"),
  prior: option("<file>", "last year's selected link ratios, in such a sheet, to show beside this year's"),
  tail: option(
    "<tail>",
    "a factor from the last age on, or exponential or inverse-power (default: 1). By segment: BI=1.05",
    gathering(keyed((text) => curveNamed(text) ?? tailFactor(text))),
  ),
  tailPeriods: option("<n>", "fitted link ratios in a tail curve (default: 100)", wholeNumber(1, MOST_TAIL_PERIODS)),
  roundRatios: toggle("with --round, round each origin's ratio too, before it is averaged"),
  why: option("<reason>", "the reason for typed ratios, exclusions and the tail, for the exhibits"),
};

export type ChoiceFlags = Given<typeof CHOICE_OPTIONS> & Pick<StepFlags, "round">;
type Listed = "average" | "latest" | "dropHighLowIn" | "exclude" | "excludeDiagonal" | "select" | "tail";

interface Triangle {
  readonly segments: readonly string[];
  readonly originIsDate: boolean;
  /** The options whose selections are made even if empty, so that a workbook has cells to type them in. */
  readonly open: readonly Listed[];
}

/** Makes selections of the options, and gives the development template's parameters. */
export function addChoices(filing: StepFiling, flags: ChoiceFlags, triangle: Triangle): Record<string, Plain> {
  const choices = new Choices(filing, flags, triangle);
  if (!flags.round) refuseFlags(flags, ["roundRatios"], "needs the places of --round");
  return {
    average: choices.word("link_ratio_average", "average", "volume"),
    latest: choices.bySegment("ratios_averaged", "latest", "all"),
    drop_high_low: flags.dropHighLow ? "yes" : choices.bySegment("drop_high_low", "dropHighLowIn", "no"),
    round_ratios: flags.roundRatios && flags.round,
    ...choices.cells(),
    ...choices.tail(),
  };
}

class Choices {
  constructor(
    private readonly filing: StepFiling,
    private readonly flags: ChoiceFlags,
    private readonly triangle: Triangle,
  ) {}

  /** `usual` is the value of the segments that are not named. */
  bySegment(name: string, from: Listed, usual: string, cases = this.cases(from), why?: string): string | undefined {
    const by = this.triangle.segments.filter((key) => cases.some((one) => key in one));
    const general = cases.find((one) => !by.some((key) => key in one));
    const value = by.length ? { by, cases, default: general ? undefined : usual } : general?.value;
    return this.filing.select(name, value, why, { file: flagName(from) });
  }

  /** One word for all segments needs no selection. */
  word(name: string, from: Listed, usual: string, cases = this.cases(from)): string | undefined {
    const differs = cases.some((one) => this.triangle.segments.some((key) => key in one));
    return differs ? this.bySegment(name, from, usual, cases) : cases[0]?.value;
  }

  /** The choices that name cells of the triangle. */
  cells(): Record<string, Plain> {
    const { filing, flags } = this;
    const { segments, originIsDate, open } = this.triangle;
    const select = (
      name: string,
      from: Listed,
      own: readonly string[],
      cases: readonly Case[],
      file?: string,
    ): string | undefined => {
      const given = cases.length > 0 || file !== undefined;
      if (!given && !open.includes(from)) return undefined;
      const named = own.includes(AGE_KEY) ? segments : segments.filter((key) => cases.some((one) => key in one));
      const title = from === "select" ? "Link ratio selected by judgment" : undefined;
      const place = { file: file ? "--picks" : flagName(from) };
      return filing.select(name, { title, by: [...named, ...own], cases, file }, given ? flags.why : undefined, place);
    };
    // An exclusion ends with an origin and an age, or with an origin alone.
    const exclusions = this.cases("exclude", (keys) =>
      keys.length > 1 && isAge(keys.at(-1)) ? ["origin", AGE_KEY] : ["origin"],
    ).map((one) => {
      // The reader turns an origin such as "Q1 2020" into a date, so the flag's must follow.
      const day = originIsDate ? parseDate(one.origin ?? "", undefined, "first") : undefined;
      return day ? { ...one, origin: day.toString() } : one;
    });
    const prior = flags.prior === undefined ? undefined : { by: [...segments, AGE_KEY], file: flags.prior };
    return {
      selected: select(
        "typed_link_ratio",
        "select",
        [AGE_KEY],
        this.cases("select", () => [AGE_KEY]),
        flags.picks,
      ),
      excluded: select("excluded_ratio", "exclude", ["origin", AGE_KEY], exclusions),
      excluded_diagonals: select(
        "excluded_diagonal",
        "excludeDiagonal",
        ["diagonal"],
        this.cases("excludeDiagonal", () => ["diagonal"]),
      ),
      prior: filing.select("prior_link_ratio", prior, undefined, { file: "--prior" }),
    };
  }

  tail(): Record<string, Plain> {
    const { filing, flags } = this;
    const tails = this.cases("tail");
    const factors = tails.filter(({ value }) => !curveNamed(value));
    const fitted = factors.length < tails.length;
    if (!fitted) refuseFlags(flags, ["tailPeriods"], "needs --tail exponential or --tail inverse-power");
    if (tails.length === 0)
      return { tail: filing.select("tail_factor", "1.000", "No development is taken beyond the last age") };
    const curves = tails.map((one) => ({ ...one, value: curveNamed(one.value) ?? "none" }));
    return {
      tail: this.bySegment("tail_factor", "tail", "1.000", factors, flags.why),
      tail_curve: fitted ? this.word("tail_curve", "tail", "none", curves) : undefined,
      tail_periods: flags.tailPeriods,
    };
  }

  private cases(from: Listed, ownKeys: (keys: readonly string[]) => readonly string[] = () => []): Case[] {
    return casesOf(this.flags[from] ?? [], this.triangle.segments, ownKeys, flagName(from));
  }
}
