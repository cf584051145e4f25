/** Who files what, where and when: the facts on a filing's cover. */
import { CalendarDate } from "../figures/calendar.js";
import type { Filing } from "../filing/filing.js";
import { longDate } from "./words/spelling.js";

const TITLES = {
  filer: "Filer",
  state: "State",
  line: "Line of business",
  effective_date: "Proposed effective date",
  actuary: "Signing actuary",
} as const;

export interface CoverFact {
  readonly field: string;
  readonly title: string;
  /** Absent where the filing does not say. */
  readonly text?: string;
}

export function coverOf(filing: Filing): CoverFact[] {
  const cover = filing.definition.source.get("cover");
  return Object.entries(TITLES).map(([field, title]) => {
    const written = cover?.textOf(field);
    return { field, title, text: field === "effective_date" ? dateText(filing, written) : written };
  });
}

/** A date as written, or that of the selection with this name, so that the cover follows `--set`. */
function dateText(filing: Filing, written: string | undefined): string | undefined {
  const entries = filing.selections.get(written ?? "effective_date")?.definition.entries ?? [];
  const value =
    entries.at(-1)?.keys.length === 0 ? entries.at(-1)?.value : written && (CalendarDate.fromIso(written) ?? written);
  return value instanceof CalendarDate ? longDate(value) : written;
}

/** For a front page, which has no blanks to fill in by hand. */
export function statedFacts(filing: Filing): CoverFact[] {
  return filing.definition.source.get("cover") ? coverOf(filing).filter(({ text }) => text) : [];
}
