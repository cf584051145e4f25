/**
 * Reads a whole column of periods at once, so that the header and the other cells settle what one cell cannot:
 * 2008-09 beside 2009-10 is a year, 202103 under "quarter" is a third quarter, and dates three months apart end quarters.
 */
import { at } from "../base/errors.js";
import { groupBy } from "../base/group.js";
import { CalendarDate } from "./calendar.js";
import {
  type Basis,
  endsMonth,
  firstOfMonth,
  GRAIN_MONTHS,
  type Grain,
  monthIndex,
  monthsOn,
  Period,
} from "./period.js";
import { type Label, readLabel, respell } from "./period-label.js";

export interface PeriodSource {
  /** The header, or the key's name. */
  readonly header?: string;
  /** The keys of each segment. Dates are a period apart only within one, since each may have a year end of its own. */
  readonly series: readonly (readonly string[])[];
  /** What the file has, where a reader has spelled it otherwise: 2024Q1 for the key 2024-03-31. */
  readonly written?: ReadonlyMap<string, string>;
}

const words = (list: string): RegExp => new RegExp(`(?:^|_)(?:${list})(?:_|$)`);
const GRAIN_WORDS: readonly [Grain, RegExp][] = [
  ["quarter", words("quarter(?:s|ly)?|qtrs?|q|yq|yrqtr|[acp]q")],
  ["half", words("half|semester")],
  ["month", words("month(?:s|ly)?|mo|mth|ym|yyyymm")],
  ["year", words("year(?:s|ly)?|yrs?|[acfpr]y|uwy|fiscal")],
];
const BASIS_WORDS: readonly [Basis, RegExp][] = [
  ["accident", words("accident|acc|loss|a[yq]")],
  ["policy", words("policy|pol|underwriting|uwy?|p[yq]")],
  ["report", words("report|ry")],
  ["calendar", words("calendar|cal|c[yq]")],
];
/** Each label ends twelve months, however close together the labels are. */
const YEARS_ENDING = words(
  "(?:years?|yr|(?:12|twelve)_?(?:months?|mos?)|(?:4|four)_?(?:quarters|qtrs?))_end(?:ing|ed)?|rolling",
);
const FISCAL = words("fiscal|fy");
const ENDING = words("end|ending|ended");
/** Days on which something happens, which name no period. */
const EVENT = words("date|dt|effective|eff|valuation|evaluation|as_of|edition|inception|expiration");
const PERIOD = words("origin|period|valuation|evaluation|ending");
const PLAUSIBLE_YEARS = { first: 1800, last: 2199 };

/** `Policy Year` and `PolicyYear` are both policy_year. */
function wordsOf(header: string): string {
  return header
    .replace(/([a-z])([A-Z])/g, "$1_$2")
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "_");
}

/** The grain that a header names. "Year and quarter" names quarters. */
export function grainNamedBy(header: string): Grain | undefined {
  return GRAIN_WORDS.find(([, pattern]) => pattern.test(wordsOf(header)))?.[0];
}

/** A class or a limit can look like a year, and the date of a rate change is no period. The header tells them apart. */
export function namesPeriods(header: string): boolean {
  return grainNamedBy(header) !== undefined || PERIOD.test(wordsOf(header));
}

/** What the header and the cells together say of a column. */
interface Reading {
  /** Labels such as 2008-09 are years. */
  readonly spans: boolean;
  /** The months that a bare number beside the year stands for. */
  readonly unit: number;
  /** The length of a period that is named by its last day, month or quarter. */
  readonly months: number;
  /** A month names the period that starts with it, rather than the one that ends with it. */
  readonly starts: boolean;
  /** Its dates are days on which something happens. */
  readonly events: boolean;
}

export class PeriodColumn {
  /** By the header, or by a prefix such as PY. */
  readonly basis?: Basis;
  /** The header, or a prefix such as FY, says that its years are fiscal. */
  readonly saysFiscal: boolean;
  /** Months from one period to the next. It is less than their length where years end in each quarter. */
  readonly step: number;
  /** How many make a year, as the header alone says. It places points that are numbered 1, 2, 3. */
  readonly perYear?: number;
  /** Its periods are taken to be under a year long only because their dates lie that close together. */
  readonly guessesLength: boolean;
  private readonly periods = new Map<string, Period | undefined>();
  private readonly keys: readonly string[];
  private readonly reading: Reading;
  private byMonth?: Map<number | undefined, string[]>;

  constructor(private readonly source: PeriodSource) {
    const header = wordsOf(source.header ?? "");
    this.keys = [...new Set(source.series.flat())];
    const labels = this.keys.flatMap((key) => this.labelOf(key) ?? []);
    const named = `${header}_${labels[0]?.prefix ?? ""}`;
    this.basis = BASIS_WORDS.find(([, pattern]) => pattern.test(named))?.[0];
    this.saysFiscal = FISCAL.test(named);
    const grain = grainNamedBy(header);
    this.perYear = grain && 12 / GRAIN_MONTHS[grain];
    const unit = unitOf(labels, grain);
    const apart = usualStep(
      source.series.map((keys) => [...new Set(keys)].flatMap((key) => this.monthOf(key, unit) ?? [])),
    );
    const own = labels.find(({ part }) => part !== undefined);
    const months = lengthOf(header, apart, own && (own.months ?? unit));
    this.guessesLength = labels.length === 0 && months < 12 && (grain ?? "year") === "year";
    this.reading = {
      spans: areSpans(labels, grain),
      unit,
      months,
      starts: this.keys.some((key) => source.written?.has(key) && key.endsWith("-01")),
      events: EVENT.test(header) && grain === undefined && !/period/.test(header),
    };
    const length = this.first?.months ?? months;
    this.step = YEARS_ENDING.test(header) && !this.reading.spans ? Math.min(apart ?? length, length) : length;
  }

  /** Undefined where periods have no usual length, such as two months, or there are none. */
  get grain(): Grain | undefined {
    return (Object.keys(GRAIN_MONTHS) as Grain[]).find((grain) => GRAIN_MONTHS[grain] === this.first?.months);
  }

  /** The month in which its years end, where the column itself shows it. */
  get yearEnd(): number | undefined {
    const { first } = this;
    return first?.dating === "fixed" && first.months === 12 && this.step === 12 ? first.end.month : undefined;
  }

  /** Undefined for a key that names no period, such as "total". The key need not be one of the column's. */
  period(key: string): Period | undefined {
    if (!this.periods.has(key)) this.periods.set(key, this.read(key));
    return this.periods.get(key);
  }

  /** The key of the period some steps on, spelled as the column spells its own. */
  shifted(key: string, steps: number): string | undefined {
    const moved = this.period(key)?.plusMonths(steps * this.step);
    if (!moved) return undefined;
    const other = this.keyOf(moved) ?? this.spell(key, moved, steps * this.step);
    if (other !== undefined) this.periods.set(other, moved);
    return other;
  }

  /** The neighbors, in one segment's keys, between which a period is missing. */
  gapsAmong(keys: readonly string[]): [before: string, after: string][] {
    const monthOf = (key: string): number => this.period(key)?.firstMonth ?? 0;
    const ordered = [...new Set(keys)].filter((key) => this.period(key)).sort((a, b) => monthOf(a) - monthOf(b));
    const neighbors = ordered.slice(1).map((key, i): [string, string] => [at(ordered, i), key]);
    return neighbors.filter(([before, after]) => monthOf(after) - monthOf(before) > this.step);
  }

  /** The column's own key for a period. */
  keyOf({ firstMonth, months }: Period): string | undefined {
    this.byMonth ??= groupBy(this.keys, (key) => this.period(key)?.firstMonth);
    return this.byMonth.get(firstMonth)?.find((key) => this.period(key)?.months === months);
  }

  private get first(): Period | undefined {
    return this.period(this.keys.find((key) => this.period(key)) ?? "");
  }

  private labelOf(key: string): Label | undefined {
    const label = readLabel(this.source.written?.get(key) ?? key);
    return label && label.year >= PLAUSIBLE_YEARS.first && label.year <= PLAUSIBLE_YEARS.last ? label : undefined;
  }

  /** The month in which a key falls, to measure how far apart the keys are. */
  private monthOf(key: string, unit: number): number | undefined {
    const label = this.labelOf(key);
    if (label) return label.year * 12 + (label.part === undefined ? 12 : label.part * (label.months ?? unit)) - 1;
    const date = CalendarDate.fromIso(key);
    return date && monthIndex(date);
  }

  private read(key: string): Period | undefined {
    const { spans, unit, months, starts, events } = this.reading;
    const label = this.labelOf(key);
    if (!label) {
      const date = events ? undefined : CalendarDate.fromIso(key);
      return date && Period.namedBy(date, months);
    }
    const { year, part } = label;
    if (part === undefined) return new Period(firstOfMonth(year * 12), 12, "calendar");
    if (label.spans && (spans || part > 12)) return new Period(firstOfMonth((year + 1) * 12), 12, "fiscal");
    const length = label.months ?? unit;
    if (part < 1 || part * length > 12 || (events && length === 1)) return undefined;
    const first = year * 12 + (part - 1) * length;
    const covered = Math.max(months, length);
    return new Period(
      firstOfMonth(starts ? first : first + length - covered),
      covered,
      length === 1 ? "fixed" : "calendar",
    );
  }

  private spell(key: string, moved: Period, months: number): string | undefined {
    const [date, label] = [CalendarDate.fromIso(key), readLabel(key)];
    if (date) return String(endsMonth(date) ? moved.end : monthsOn(date, months));
    if (!label) return undefined;
    if (moved.dating === "fiscal") return respell(key, label, moved.start.year - 1, moved.start.year);
    const length = label.part === undefined ? 12 : (label.months ?? this.reading.unit);
    const last = moved.firstMonth + moved.months - 1;
    const [year, part] = [Math.floor(last / 12), Math.floor((last % 12) / length) + 1];
    return label.part !== undefined && !label.places.n ? String(moved.end) : respell(key, label, year, part);
  }
}

/** The periods of one series of labels. */
export function readPeriods(labels: readonly string[], header?: string): PeriodColumn {
  return new PeriodColumn({ header, series: [labels] });
}

/** 2010-11 is a month, except among labels such as 2011-12, or alone under a header that says years. */
function areSpans(labels: readonly Label[], grain: Grain | undefined): boolean {
  return labels.length > 0 && labels.every(({ spans }) => spans) && (labels.length > 1 || grain === "year");
}

/** In 2021-3 or 202103 the number is a month, unless the header says quarters or halves and no number is too large. */
function unitOf(labels: readonly Label[], grain: Grain | undefined): number {
  const numbered = labels.filter(({ part, months }) => part !== undefined && months === undefined);
  const largest = Math.max(0, ...numbered.map(({ part = 0 }) => part));
  if (grain === "quarter" || grain === "half") return largest * GRAIN_MONTHS[grain] <= 12 ? GRAIN_MONTHS[grain] : 1;
  // With no header to say so, a count that runs 1 to 4 and starts again in the next year is of quarters.
  const counted = new Set(numbered.map(({ part }) => part)).size === 4 && largest === 4;
  return grain !== "month" && counted && new Set(numbered.map(({ year }) => year)).size > 1 ? 3 : 1;
}

/** The length of the periods. `own` is the length that the labels themselves give; dates give none. */
function lengthOf(header: string, apart: number | undefined, own: number | undefined): number {
  if (YEARS_ENDING.test(header)) return 12;
  const grain = grainNamedBy(header);
  if (own === undefined) return apart ?? GRAIN_MONTHS[grain ?? "year"];
  if (grain !== undefined && grain !== "year") return Math.max(own, GRAIN_MONTHS[grain]);
  const saysYears = grain === "year" || ENDING.test(header);
  if (own > 1) return saysYears && apart === 12 ? 12 : own;
  return apart !== undefined && 12 % apart === 0 ? apart : saysYears ? 12 : 1;
}

/** The most common number of months from one key to the next, up to a year. In a tie, a year or else the least. */
function usualStep(series: readonly (readonly number[])[]): number | undefined {
  const steps = series.flatMap((months) => {
    const ordered = [...new Set(months)].sort((a, b) => a - b);
    return ordered.slice(1).map((month, i) => Math.min(month - at(ordered, i), 12));
  });
  const counted = [...groupBy(steps, (step) => step)];
  return counted.sort(([a, as], [b, bs]) => bs.length - as.length || (a % 12) - (b % 12))[0]?.[0];
}
