/** The experience that `indicate` reads, with its development to ultimate and its premium at current rates. */
import type { Command } from "commander";
import { fail } from "../../base/errors.js";
import type { Plain } from "../../base/source-node.js";
import { addRateHistory } from "../../cli/commands/onlevel.js";
import { report } from "../../cli/messages.js";
import type { StepFlags } from "../../cli/step.js";
import { quoted } from "../../input/cell.js";
import { findColumn } from "../../input/headers.js";
import { AVERAGES } from "../../methods/link-ratios.js";
import { addTriangle } from "../develop/triangle.js";
import { choiceOption, listOf, numberWhere, wholeNumber } from "../option-values.js";
import { LONGEST_MONTHS, monthsApart, yearEndOption } from "../period-options.js";
import { refuseFlags, type StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";
import { ON_LEVEL_PREMIUM, preferred, required, ULTIMATE_LOSSES, UNDEVELOPED_LOSSES } from "../usual-columns.js";

export interface ExperienceFlags extends StepFlags {
  readonly value?: string;
  readonly basis?: string;
  readonly yearEnd?: string;
  readonly term?: string;
  readonly weights?: readonly string[];
  readonly rateChanges?: string;
  readonly triangle?: string;
  readonly triangleValue?: string;
  readonly average?: string;
  readonly latest?: string;
  readonly dropHighLow?: boolean;
  readonly tail?: string;
}

/** As the projected-experience template takes them. */
export type Premium = { readonly premium: string; readonly on_level_factor?: string };
type Losses = { readonly losses: string; readonly ldf?: string };

const TABLE = "experience";
const MOST_RATIOS = 1000;
const FACTOR_TO_ULTIMATE = ["ldf", "cdf", "factor_to_ultimate", "development_factor"];
const weight = numberWhere((value) => !value.isNegative(), "Give a weight for each year, as in 20%,30%,50%.");
const factor = numberWhere((value, percent) => value.gt(0) && !percent, "Give a factor such as 1.05.");

export function addExperienceFlags(command: Command): Command {
  return command
    .optionsGroup("Experience (columns ldf, on_level_factor and year_weight may stand in for flags):")
    .option("--value <column>", "the column of losses (default: incurred_losses, or ultimate_losses)")
    .addOption(choiceOption("--basis <basis>", "the kind of year (default: accident)", ["accident", "policy"]))
    .addOption(yearEndOption(command))
    .option("--term <months>", "the policy term (default: 12)", wholeNumber(1, LONGEST_MONTHS))
    .option("--weights <list>", "year weights, oldest first (default: the ratio of the totals)", listOf(weight))
    .option("--rate-changes <file>", "the rate history, to bring premium to current rates: effective_date, change")
    .option("--triangle <file>", "a triangle of cumulative losses, to develop them to ultimate")
    .option("--triangle-value <column>", "its column of amounts (default: the only one)")
    .addOption(choiceOption("--average <kind>", "the average of its link ratios (default: volume)", AVERAGES))
    .option("--latest <n>", "average only the newest n ratios at each age", wholeNumber(1, MOST_RATIOS))
    .option("--drop-high-low", "leave out one highest and one lowest ratio, where there are three")
    .option("--tail <factor>", "the factor from its last age to ultimate (default: 1)", factor);
}

export class Experience {
  /** The parameters that give a template its rows. */
  readonly keys: { readonly rows: string; readonly by: readonly string[] };
  /** The parameters that say which months a year covers. */
  readonly calendar: Readonly<Record<string, Plain>>;
  /** The formula of a year's weight, if years have any. */
  readonly weight?: string;
  readonly assertions: Record<string, Plain> = {};

  constructor(
    private readonly filing: StepFiling,
    readonly input: StepInput,
    private readonly flags: ExperienceFlags,
  ) {
    const by = (flags.by ?? []).map((column) => input.key(column));
    input.periodKey(input.find("year", "period", "period_end", "quarter") ?? "year", "year");
    this.keys = { rows: filing.input(TABLE, "Experience", input), by };
    this.calendar = { year_end: flags.yearEnd, period_months: monthsApart(input, "year") };
    this.weight = this.yearWeight();
  }

  column(name: string): string {
    return `${TABLE}.${this.input.number(name)}`;
  }

  /** A column of figures that `flag` would otherwise work out. If the flag is given, the column is passed over. */
  inPlaceOf(flag: string, given: unknown, ...names: readonly string[]): string | undefined {
    const name = this.input.find(...names);
    if (name && given) this.note(`${quoted(this.input.header(name))} is not read, since ${flag} is given`);
    return name && !given ? this.column(name) : undefined;
  }

  term(): string | undefined {
    return this.filing.select("policy_term_months", this.flags.term ?? "12");
  }

  /** The segments by which another file differs. It may serve them all alike. */
  segmentsOf(other: StepInput): string[] {
    return (this.flags.by ?? []).filter((column) => other.find(column));
  }

  async losses(): Promise<Losses> {
    const { input, flags } = this;
    const ldf = this.inPlaceOf("--triangle", flags.triangle, ...FACTOR_TO_ULTIMATE);
    const names = ldf || flags.triangle ? UNDEVELOPED_LOSSES : [...ULTIMATE_LOSSES, ...UNDEVELOPED_LOSSES];
    const name = flags.value ?? preferred(input, names);
    if (flags.triangle) return this.developed(await StepInput.readBeside(flags.triangle, flags), name);
    refuseFlags(flags, ["triangleValue", "average", "latest", "dropHighLow", "tail"], "needs a --triangle");
    const losses = this.column(name ?? required(input, ["incurred_losses"], "--value"));
    if (!ldf && !/ultimate/.test(losses))
      this.note("the losses are taken as ultimate. To develop them, give --triangle");
    return { losses, ldf };
  }

  async premium(): Promise<Premium> {
    const { input, flags, filing } = this;
    const given = this.inPlaceOf("--rate-changes", flags.rateChanges, "on_level_factor", "olf");
    if (given) return { premium: this.column("earned_premium"), on_level_factor: given };
    if (!flags.rateChanges) {
      const name = preferred(input, [...ON_LEVEL_PREMIUM, "earned_premium"]) ?? "earned_premium";
      const premium = this.column(name);
      if (name === "earned_premium")
        this.note("the premium is taken as at current rates. If it is not, give --rate-changes");
      return { premium };
    }
    const premium = this.column("earned_premium");
    const history = await StepInput.readBeside(flags.rateChanges, flags);
    filing.use("on-level", {
      ...addRateHistory(filing, history, this.segmentsOf(history)),
      ...this.keys,
      ...this.calendar,
      term: this.term(),
      basis: flags.basis === "policy" ? "policy" : "calendar",
      round: flags.round,
    });
    return { premium, on_level_factor: "on_level_factors.on_level_factor" };
  }

  /** A year that has no weight lends no credibility. */
  claims(): string {
    return `sum(${this.column("claim_count")}${this.weight ? ", where = projected_experience.weight > 0" : ""})`;
  }

  private yearWeight(): string | undefined {
    const { weights } = this.flags;
    const column = this.inPlaceOf("--weights", weights, "year_weight", "weight");
    if (!weights) return column;
    const years = this.countYears();
    if (years > 0 && years !== weights.length)
      fail("usage", `there are ${weights.length} weights for ${years} years. Give one for each, oldest first`, {
        file: "--weights",
      });
    const selection = this.filing.select("selected_weight", { by: "recency", value: weights.toReversed() });
    return `${selection}[recency = recency(year)]`;
  }

  /** A total row is no year, and nor is a line of text under the table. */
  private countYears(): number {
    const { sheet } = this.input;
    const index = findColumn(sheet, "year") ?? 0;
    const labels = sheet.rows.flatMap(({ cells }) => (cells.filter(Boolean).length > 1 ? (cells[index] ?? []) : []));
    return new Set(labels.filter((label) => /\d/.test(label) && !/total/i.test(label))).size;
  }

  /** The losses are the experience's, or else the triangle's latest diagonal. */
  private developed(triangle: StepInput, name?: string): Losses {
    const { flags, filing } = this;
    const value = flags.triangleValue ?? (name && triangle.find(name));
    const { input: _, ...described } = addTriangle(filing, triangle, {
      by: this.segmentsOf(triangle),
      value,
      yearEnd: flags.yearEnd,
      latest: flags.latest,
    });
    filing.use("development", {
      ...described,
      average: flags.average,
      latest: filing.select("ratios_averaged", flags.latest),
      drop_high_low: flags.dropHighLow && "yes",
      tail: filing.select("tail_factor", flags.tail),
      year_end: flags.yearEnd,
      round: flags.round,
    });
    const [latest, ldf] = ["ultimates.latest_amount[origin = year]", "ultimates.ldf[origin = year]"];
    const shared = described.by.length < this.keys.by.length;
    if (!name && !shared) {
      this.note("there is no column of losses before development, so they are the triangle's latest");
      return { losses: latest, ldf };
    }
    const losses = this.column(name ?? "incurred_losses");
    if (this.input.find("age_months"))
      return { losses, ldf: `development_factors.ldf[age_months = ${this.column("age_months")}]` };
    if (!shared) {
      const title = "The losses are the triangle's latest (if not, give their age in a column age_months)";
      this.assertions[title] = { rows: TABLE, holds: `${losses} = ${latest}` };
    }
    return { losses, ldf };
  }

  private note(message: string): void {
    report("note", [{ place: { file: this.input.sheet.file }, message }]);
  }
}
