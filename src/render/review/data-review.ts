/** The data review, worded for a reader. */
import { basename } from "node:path";
import { describeProblem, type Problem } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import { titleOf } from "../../engine/definition.js";
import type { Filing } from "../../filing/filing.js";
import { type ReviewedInput, reviewData } from "../../review/data-review.js";
import { counted, heading, type ListItem, type Passage, sentence } from "../text/text-blocks.js";
import { shownText } from "../words/numbers.js";
import { pageKey } from "../words/spelling.js";

export const DATA_REVIEW_TITLE = "Data review";

const MOST_ALIKE = 10;
/** What differs between findings of one sort: keys, quoted cells and figures. */
const PARTICULARS = /\w+=[^,:]*,? ?|"[^"]*"|[-+$]?\d[\d,.%]*(,? (and )?)?/g;

/** Its name among the files, which no exhibit has. */
export function dataReviewFile(filing: Filing): string {
  let name = "data-review";
  while (filing.exhibits.some((exhibit) => exhibit.name.toLowerCase() === name)) name += "-page";
  return `${name}.md`;
}

/** The page without its title. A filing that reads no file has none. */
export function dataReviewPassages(filing: Filing): Passage[] {
  const { inputs, checks, notes, accepted, open } = reviewData(filing);
  if (inputs.length === 0) return [];
  const listed = (title: string, items: readonly ListItem[]): Passage[] =>
    items.length ? [heading(title), { kind: "list", items }] : [];
  return [
    sentence(
      "The data were reviewed for reasonableness and consistency, and were not audited. A control total is the plain sum of a column over the rows that were read, for comparison with its source. For rates and factors it has no other meaning.",
    ),
    ...listed("Findings still open", told(open)),
    ...listed("Findings accepted", told(accepted)),
    ...(accepted.length + open.length === 0
      ? [heading("Findings"), sentence("The checks on the data gave no warning.")]
      : []),
    ...inputs.flatMap((input) => inputPassages(filing, input)),
    ...listed("How the data were read", told(notes)),
    ...listed(
      "Checks made",
      checks.map((text) => ({ text })),
    ),
  ];
}

/** A few findings of each sort and a count of the rest, so that a common sort does not bury a rare one. */
function told(problems: readonly (Problem & { readonly why?: string })[]): ListItem[] {
  const distinct = new Map(problems.map((problem) => [problemText(problem), problem.why]));
  const sorts = groupBy([...distinct], ([text, why]) => `${text.replace(PARTICULARS, "")} ${why}`);
  return [...sorts.values()].flatMap((all) => {
    const items = all.slice(0, MOST_ALIKE).map(([text, why]) => ({ text, details: why ? [`Reason: ${why}`] : [] }));
    const rest = all.length - items.length;
    return rest ? [...items, { text: `And ${counted(rest, "more finding")} of the same sort as the last` }] : items;
  });
}

function inputPassages(filing: Filing, { title, file, rows, keys, used, notUsed }: ReviewedInput): Passage[] {
  const spans = keys.map(({ key, count, span }) => {
    const name = filing.definition.keys.get(key)?.title ?? titleOf(key);
    return span && count > 1
      ? `${name}: ${pageKey(filing, key, span[0])} to ${pageKey(filing, key, span[1])} (${counted(count, "value")}).`
      : `${name}: ${counted(count, "value")}.`;
  });
  const totals = used.flatMap(({ header, total, places }) =>
    total ? [[header, shownText(total.value, { places, unit: "number" })]] : [],
  );
  const others = used.flatMap(({ header, total }) => (total ? [] : header));
  const columns = [
    ...(others.length ? [`${totals.length ? "Also used" : "Used"}: ${others.join(", ")}.`] : []),
    ...(notUsed.length ? [`Not used: ${notUsed.join(", ")}.`] : []),
  ];
  const table: Passage = { kind: "table", header: ["Column used", "Control total"], rows: totals, labels: 1 };
  return [
    heading(title),
    sentence([`${shownFile(file)} has ${counted(rows, "row")}.`, ...spans].join(" ")),
    ...(totals.length ? [table] : []),
    ...(columns.length ? [sentence(columns.join(" "))] : []),
  ];
}

/** The pages are the same on any machine, so they hold no full path. */
function shownFile(file: string): string {
  return /^([/\\]|[a-z]:)/i.test(file) ? basename(file) : file;
}

/** Without its line, which would move with every edit above it. */
function problemText({ place, message }: Problem): string {
  return describeProblem({ message, place: place && { file: shownFile(place.file), column: place.column } });
}
