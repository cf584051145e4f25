/** Moves the effective date wherever a filing keeps it: in a selection, the defaults, the cover or a template's parameter. */
import type { FilingDefinition, SelectionDefinition } from "../../engine/definition.js";
import { CalendarDate } from "../../figures/calendar.js";
import { monthsOn } from "../../figures/period.js";
import { parseDate } from "../../input/date.js";
import type { Draft, Located } from "./draft.js";

const FIELD = "effective_date";
/** The date of the rates that are being replaced is a fact, and does not move. */
const EARLIER = /prior|previous|current|present|last|old|expiring/;

export interface MovedDate {
  /** The selection, or the field. */
  readonly name: string;
  readonly from: string;
  readonly to: string;
}

/** `stuck` are the places where it is kept in a form that cannot be rewritten. */
export function moveEffectiveDate(draft: Draft, months: number): { moved: MovedDate[]; stuck: string[] } {
  const values = draft.values();
  const fields = values.filter(
    ({ path }) => path.at(-1) === FIELD && ["defaults", "cover", "with"].includes(`${path.at(-2)}`),
  );
  const selections = effectiveDates(draft.filing, fields);
  const isNamed = ({ span }: Located): boolean => selections.some(({ name }) => refersTo(span.text, name));
  const places = [
    ...selections.map(({ name, sheet }) => ({
      name,
      dates: sheet ? [] : values.filter((one) => isValueOf(name, one)),
    })),
    ...fields
      .filter((field) => !isNamed(field) && /\d{4}/.test(field.span.text))
      .map((field) => ({ name: `${FIELD} under ${field.path.at(-2)}`, dates: [field] })),
  ];
  const [moved, stuck]: [MovedDate[], string[]] = [[], []];
  for (const { name, dates } of places) {
    const before = moved.length;
    for (const { yaml, path, span } of dates) {
      const date = parseDate(span.text.trim(), "mdy");
      if (!date || !/\d\D+\d+\D+\d|\D\d\d?, \d{4}/.test(span.text)) continue;
      const to = `${monthsOn(date, months)}`;
      yaml.set(path, to);
      moved.push({ name, from: span.text.trim(), to });
    }
    // An alias follows its anchor.
    if (moved.length === before && !dates.some(({ span }) => span.kind === "alias")) stuck.push(name);
  }
  return { moved, stuck };
}

/** The selections with the usual name or that stand for it. Failing that, those whose names say as much. */
export function effectiveDates(filing: FilingDefinition, fields: readonly Located[] = []): SelectionDefinition[] {
  const dated = filing.selections.filter(({ entries }) => entries.some(({ value }) => value instanceof CalendarDate));
  const named = dated.filter(({ name }) => name === FIELD || fields.some(({ span }) => refersTo(span.text, name)));
  return named.length > 0
    ? named
    : dated.filter(({ name }) => /(^|_)eff(ective)?(_|$)/.test(name) && !EARLIER.test(name));
}

function refersTo(formula: string, name: string): boolean {
  return formula.split(/\W+/).includes(name);
}

function isValueOf(selection: string, { path: [part, name, field, ...rest] }: Located): boolean {
  if (part !== "selections" || name !== selection || rest.at(-1) === "why") return false;
  return field === "cases" ? rest.at(-1) === "value" : !["why", "source", "remark", "title"].includes(`${field}`);
}
