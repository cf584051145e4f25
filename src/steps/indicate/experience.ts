/** The experience that `indicate` reads: its years, their weights, and their premium at current rates. */
import { fail } from "../../base/errors.js";
import { quoted } from "../../input/cell.js";
import { findColumn } from "../../input/headers.js";
import { choicesFor } from "../../input/usual-names.js";
import { addRateHistory, HISTORY_OPTIONS } from "../onlevel/history.js";
import { date, listOf, numberWhere } from "../option-values.js";
import { type Given, grouped, oneOf, option } from "../options.js";
import { CALENDAR_OPTIONS, calendarParameters } from "../period-options.js";
import type { StepFlags } from "../step.js";
import type { StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";
import { preferred } from "../usual-columns.js";

const weight = numberWhere((value) => !value.isNegative(), "Give a weight for each year, as in 20%,30%,50%.");

export const EXPERIENCE_OPTIONS = grouped(
  "Experience (columns ldf, on_level_factor and year_weight may stand in for flags):",
  {
    value: option("<column>", "the column of losses (default: incurred_losses, or ultimate_losses)"),
    basis: oneOf("<basis>", "the kind of year (default: what the header says, or accident)", ["accident", "policy"]),
    ...CALENDAR_OPTIONS,
    experienceEnd: option("<date>", "the last day that the premium covers, if the latest year is a part year", date),
    weights: option("<list>", "year weights, oldest first (default: the ratio of the totals)", listOf(weight)),
    rateChanges: option("<file>", "the rate history, to bring premium to current rates: effective_date, change"),
    ...HISTORY_OPTIONS,
    triangle: option("<file>", "a triangle of cumulative losses, to develop them to ultimate"),
    triangleValue: option("<column>", "its column of amounts (default: the only one)"),
  },
);

export type ExperienceFlags = Given<typeof EXPERIENCE_OPTIONS> & StepFlags;

/** As the templates take them. Where there is no factor, they find the rate history's. */
export type Premium = { readonly premium: string; readonly on_level_factor?: string };

const TABLE = "experience";
/** The factor that leaves a figure as it is, whatever columns the file has. */
export const UNCHANGED = "1";

export class Experience {
  /** The parameters that give a template its rows, and say what a year is. */
  readonly years: {
    readonly rows: string;
    readonly by: readonly string[];
    readonly basis?: string;
    readonly year_end?: string;
  };

  constructor(
    private readonly filing: StepFiling,
    readonly input: StepInput,
    private readonly flags: ExperienceFlags,
  ) {
    const by = (flags.by ?? []).map((column) => input.key(column));
    input.periodKey(input.find(...choicesFor("year")) ?? "year", "year");
    this.years = { rows: filing.input(TABLE, "Experience", input), by, basis: flags.basis, year_end: flags.yearEnd };
    filing.selectOption("experience_end", flags, "experienceEnd");
  }

  column(name: string): string {
    return `${TABLE}.${this.input.number(name)}`;
  }

  /** A column of factors, unless there is a `reason` to pass it over. */
  factors(names: readonly string[], reason?: string | false): string | undefined {
    const name = this.input.find(...names);
    if (name && reason) this.input.note(`${quoted(this.input.header(name))} is not read, since ${reason}`);
    return name && !reason ? this.column(name) : undefined;
  }

  /** The segments by which another file differs. It may serve them all alike. */
  segmentsOf(other: StepInput): string[] {
    return (this.flags.by ?? []).filter((column) => other.find(column));
  }

  async premium(): Promise<Premium> {
    const { input, flags, filing } = this;
    const [atCurrentRates, factorNames] = [choicesFor("earned_premium_current_level"), choicesFor("on_level_factor")];
    const asEarned = (flags.basis === "policy" && input.find("earned_premium", "written_premium")) || "earned_premium";
    if (flags.rateChanges) {
      this.factors(factorNames, "--rate-changes is given");
      const history = await StepInput.readBeside(flags.rateChanges, flags);
      filing.use("on-level", {
        ...addRateHistory(filing, history, this.segmentsOf(history)),
        ...this.years,
        ...calendarParameters(filing, flags),
        day_count: flags.dayCount,
        round: flags.round,
      });
      return { premium: this.column(asEarned) };
    }
    const isAdjusted = !input.find(asEarned) && input.find(...atCurrentRates) !== undefined;
    const on_level_factor = this.factors(factorNames, isAdjusted && "the premium is at current rates already");
    if (on_level_factor) return { premium: this.column(asEarned), on_level_factor };
    return {
      premium: this.column(preferred(input, [...atCurrentRates, asEarned]) ?? asEarned),
      on_level_factor: UNCHANGED,
    };
  }

  /** The file's column of weights. Those of `--weights` become the selection that the templates find. */
  weight(): string | undefined {
    const { weights } = this.flags;
    const column = this.factors(choicesFor("year_weight"), weights && "--weights is given");
    if (!weights) return column;
    const [years, place] = [this.countYears(), { file: "--weights" }];
    if (years > 0 && years !== weights.length)
      fail("usage", `there are ${weights.length} weights for ${years} years. Give one for each, oldest first`, place);
    this.filing.select("year_weight", { by: "recency", value: weights.toReversed() }, undefined, place);
    return undefined;
  }

  /** A total row is no year, and nor is a line of text under the table. */
  private countYears(): number {
    const { sheet } = this.input;
    const index = findColumn(sheet, "year") ?? 0;
    const labels = sheet.rows.flatMap(({ cells }) => (cells.filter(Boolean).length > 1 ? (cells[index] ?? []) : []));
    return new Set(labels.filter((label) => /\d/.test(label) && !/total/i.test(label))).size;
  }
}
