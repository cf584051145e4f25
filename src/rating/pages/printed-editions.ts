/** Which editions the pages are of, and when they take effect. */
import { fail, type Place } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import { CalendarDate } from "../../figures/calendar.js";
import type { Manual } from "../manual/definition.js";
import { chosenEdition } from "../manual/editions.js";
import type { PagePlan } from "./plan.js";

export interface PageOptions {
  /** The manual's last, if left out. */
  readonly edition?: string;
  readonly against?: string;
  /** For an edition that the manual does not date. */
  readonly effective?: string;
}

export interface PrintedEdition {
  readonly name: string;
  readonly effective?: CalendarDate;
  /** Its fields in pages.yaml. */
  readonly source?: SourceNode;
}

/** The edition to print, and the one to set it against. */
export function chosenEditions(manual: Manual, plan: PagePlan, options: PageOptions): (PrintedEdition | undefined)[] {
  const named = (flag: "edition" | "against"): string | undefined => {
    const [text, place] = [options[flag], { file: `--${flag}` }];
    if (text !== undefined && manual.editions.length === 0)
      fail("usage", "the manual has no editions. Leave this out, or list them in manual.yaml", place);
    return text === undefined ? text : chosenEdition(manual, text, place.file);
  };
  const names = [named("edition") ?? manual.editions.at(-1)?.name, named("against")];
  const [now = -1, was = -1] = names.map((wanted) => manual.editions.findIndex(({ name }) => name === wanted));
  if (was >= 0 && was >= now)
    fail(
      "usage",
      `${names[1]} is not earlier than ${names[0]}. Give the new edition to --edition, and an older one here`,
      { file: "--against" },
    );
  return [manual.editions[now], manual.editions[was]].map((edition) => {
    const source = edition && plan.source.get("editions")?.get(edition.name);
    const stated = source?.get("effective");
    return edition && { name: edition.name, effective: effectiveDate(edition, stated?.text, stated?.place), source };
  });
}

/** The date by which policies are rated is the only one that the pages may show. */
export function effectiveDate(
  edition?: PrintedEdition,
  text?: string,
  place: Place | undefined = { file: "--effective" },
): CalendarDate | undefined {
  if (text === undefined) return edition?.effective;
  const date = dateOf(text, place);
  if (edition?.effective && edition.effective.serial !== date.serial)
    fail(
      "usage",
      `the manual has ${edition.name} take effect on ${edition.effective}. Change the date there, or leave this out`,
      place,
    );
  return date;
}

export function dateOf(text: string, place: Place | undefined): CalendarDate {
  return CalendarDate.fromIso(text) ?? fail("usage", `write "${text}" as a date, such as 2020-07-01`, place);
}
