/** What can be asked of a file of records. */
import type { CalendarDate } from "../figures/calendar.js";
import type { Decimal } from "../figures/decimal.js";
import type { Grain, Span } from "../figures/period.js";
import type { ReadOptions } from "../input/options.js";
import type { OnProgress } from "./database.js";

export const CHOICES = {
  records: ["transactions", "snapshots", "loss-run", "policies"],
  basis: ["accident", "policy", "report", "calendar"],
  reserves: ["change", "balance", "eroded"],
  recoveries: ["net", "gross"],
  canceledPremium: ["net", "full"],
} as const;
type Choice<Name extends keyof typeof CHOICES> = (typeof CHOICES)[Name][number];
export type RecordKind = Choice<"records">;
export type Basis = Choice<"basis">;

export const MEANINGS = ["payment", "recovery", "reserve", "ignore"] as const;
export type Meaning = (typeof MEANINGS)[number];

/** Each setting is the flag of the same name. */
export interface SummaryRequest {
  readonly records?: RecordKind;
  readonly basis?: Basis;
  readonly grain?: Grain;
  readonly yearEnd?: number;
  readonly years?: Span;
  readonly valuation?: CalendarDate;
  readonly by?: readonly string[];
  readonly blankAsZero?: boolean;
  readonly ignoreColumns?: readonly string[];
  /** Such as `America/Chicago`. */
  readonly timeZone?: string;
  readonly ageStep?: number;
  readonly limit?: Decimal;
  /** False leaves out the claim counts, which on a large file take longer than the amounts. */
  readonly counts?: boolean;
  readonly reserves?: Choice<"reserves">;
  readonly recoveries?: Choice<"recoveries">;
  /** By transaction type, in lower case. A sign of -1 turns the sign of its amounts. */
  readonly types?: Readonly<Record<string, { readonly meaning: Meaning; readonly sign: 1 | -1 }>>;
  /** A file of policies, from which claims take their `by` columns. */
  readonly policies?: string;
  readonly match?: readonly string[];
  readonly term?: number;
  readonly inclusiveExpiration?: boolean;
  readonly canceledPremium?: Choice<"canceledPremium">;
  /** How to read the file, where it leaves a doubt. */
  readonly reading?: ReadOptions;
  readonly onProgress?: OnProgress;
}
