/** Which edition of a manual is meant, by its name or by a policy's effective date. */
import { fail } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import { CalendarDate } from "../../figures/calendar.js";
import { foldKey } from "../../figures/value.js";
import { parseDate } from "../../input/date.js";
import type { Edition, Manual } from "./definition.js";

export function defineEditions(written: readonly [string, SourceNode][]): Edition[] {
  const editions: Edition[] = [];
  for (const [name, node] of written) {
    const [date, basedOn] = [node.textOf("effective"), node.textOf("based_on")];
    const above = editions.map((edition) => edition.name);
    if (basedOn && !above.includes(basedOn))
      fail("filing", `there is no edition "${basedOn}" above this one. ${suggest(basedOn, above)}`, node.place);
    const effective = date
      ? (CalendarDate.fromIso(date) ?? fail("filing", `write "${date}" as a date, such as 2019-04-01`, node.place))
      : undefined;
    const later = effective && editions.find((other) => other.effective && other.effective.serial >= effective.serial);
    if (later) fail("filing", `${name} takes effect no later than ${later.name}. List the oldest first`, node.place);
    editions.push({ name, effective, basedOn });
  }
  return editions;
}

/** A spreadsheet turns the name 2019-04-01 into 4/1/2019, which is still that edition. */
export function editionNamed({ editions }: Manual, text: string): Edition | undefined {
  const exact = editions.find(({ name }) => foldKey(name) === foldKey(text));
  const days = [parseDate(text, "mdy", "first"), parseDate(text, "dmy", "first")].map(String);
  const dated = editions.filter(({ name }) => days.includes(name));
  return exact ?? (dated.length === 1 ? dated[0] : undefined);
}

/** The latest edition that takes effect on or before the date. */
export function editionOn({ editions }: Manual, date: CalendarDate): Edition | undefined {
  return editions.findLast(({ effective }) => effective && effective.serial <= date.serial);
}

export function noSuchEdition({ editions }: Manual, text: string): string {
  const names = editions.map(({ name }) => name);
  return `the manual has no edition "${text}". ${suggest(text, names)}`;
}

/** The edition that a flag names, or the one in force on the date that it gives. */
export function chosenEdition(manual: Manual, text: string, flag: string): string {
  const date = CalendarDate.fromIso(text);
  const edition = editionNamed(manual, text) ?? (date && editionOn(manual, date));
  return edition?.name ?? fail("usage", noSuchEdition(manual, text), { file: flag });
}
