/** The data review, worded for a reader. */
import { basename } from "node:path";
import { describeProblem, type Problem } from "../../base/errors.js";
import { titleOf } from "../../engine/definition.js";
import type { Filing } from "../../filing/filing.js";
import { type ReviewedInput, reviewData } from "../../review/data-review.js";
import { counted, heading, type ListItem, type Passage, sentence } from "../text/text-blocks.js";
import { shownText } from "../words/numbers.js";
import { pageKey } from "../words/spelling.js";

export const DATA_REVIEW_TITLE = "Data review";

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
  const told = (problems: readonly Problem[]): ListItem[] =>
    [...new Set(problems.map(problemText))].map((text) => ({ text }));
  return [
    sentence(
      "The data were reviewed for reasonableness and consistency, and were not audited. A control total is the plain sum of a column over the rows that were read, for comparison with its source.",
    ),
    ...inputs.flatMap((input) => inputPassages(filing, input)),
    ...listed(
      "Checks made",
      checks.map((text) => ({ text })),
    ),
    ...listed("How the data were read", told(notes)),
    ...listed(
      "Findings accepted",
      accepted.map((finding) => ({ text: problemText(finding), details: [`Reason: ${finding.why}`] })),
    ),
    ...listed("Findings still open", told(open)),
    ...(accepted.length + open.length === 0
      ? [heading("Findings"), sentence("The checks on the data gave no warning.")]
      : []),
  ];
}

function inputPassages(filing: Filing, { title, file, rows, keys, used, notUsed }: ReviewedInput): Passage[] {
  const spans = keys.map(({ key, count, span }) => {
    const name = filing.definition.keys.get(key)?.title ?? titleOf(key);
    return span && count > 1
      ? `${name}: ${pageKey(filing, key, span[0])} to ${pageKey(filing, key, span[1])} (${counted(count, "value")}).`
      : `${name}: ${counted(count, "value")}.`;
  });
  const totals = used.map(({ header, total, places }) => [
    header,
    total ? shownText(total.value, { places, unit: "number" }) : "",
  ]);
  return [
    heading(title),
    sentence([`${shownFile(file)} has ${counted(rows, "row")}.`, ...spans].join(" ")),
    { kind: "table", header: ["Column used", "Control total"], rows: totals, labels: 1 },
    ...(notUsed.length ? [sentence(`Not used: ${notUsed.join(", ")}.`)] : []),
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
