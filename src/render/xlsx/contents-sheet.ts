/** The first sheet: whether the workbook can be trusted as it stands, the headline, and a link to every other sheet. */
import type { Filing } from "../../filing/filing.js";
import { headlineOf } from "../../filing/headline.js";
import { excerptBlock } from "../layout.js";
import { pageFormat } from "../words/spelling.js";
import type { Summary } from "./checks-sheet.js";
import type { Model } from "./model.js";
import type { Content, Sheet } from "./sheet.js";
import type { StyleName } from "./styles.js";
import { drawGrids, linkTo } from "./tables.js";

export interface Entry {
  readonly sheet: Sheet;
  /** The heading that it is listed under. */
  readonly section: string;
  readonly label?: string;
}

const LEGEND: readonly (readonly [StyleName, string, string])[] = [
  ["given", "Input or selection", "Type over it, and the figures follow. A cleared cell would count as zero."],
  ["pick", "Pick", "Type here to replace the figure beside it, or yes to mark it. Blank means the default."],
  ["reason", "Reason", "Say why. ratemake pull brings selections, picks and reasons back into the filing."],
  [
    "fixed",
    "Fixes the layout",
    "It chose rows, keys or decimal places, which formulas cannot change. A check says when an edit needs a new build.",
  ],
  [
    "iteration",
    "Iterated constant",
    "The result of a search that no formula can repeat. A check says when it is stale.",
  ],
  [
    "figure",
    "Formula",
    "ROUND stands where the filing rounds. A ROUND to 6 or more places only removes binary noise, so that a tie rounds as it does on a calculator.",
  ],
];

export function drawContents(
  sheet: Sheet,
  entries: readonly Entry[],
  summaries: readonly Summary[],
  filing: Filing,
  model: Model,
): void {
  sheet.paragraph(filing.definition.about, "label");

  if (summaries.length > 0) sheet.section("Live checks");
  for (const { title, formula, value } of summaries)
    sheet.add([{ style: "verdict", formula, value }, text(title)], true);

  for (const excerpt of headlineOf(filing)) {
    sheet.add();
    drawGrids(sheet, [excerptBlock(filing, excerpt, "workbook")], (table, column, row, isTotal) => {
      const term = model.translator.cellOf(table.column(column)(row));
      const value = term && model.formulas.get(term)?.value;
      return term && { style: isTotal ? "total" : "figure", value, format: pageFormat(table, column, row), term };
    });
  }

  sheet.section("How the cells are marked");
  const used = new Set(entries.flatMap((entry) => [...new Set([...entry.sheet.cells()].map(({ style }) => style))]));
  for (const [style, value, meaning] of LEGEND) if (used.has(style)) sheet.add([{ style, value }, text(meaning)], true);

  for (const [i, { sheet: target, section, label }] of entries.entries()) {
    if (section !== entries[i - 1]?.section) sheet.section(section);
    sheet.add(
      [
        linkTo({ sheet: target, row: 1, column: 1 }, target.name),
        text(label ? `${label}: ${target.title}` : target.title),
      ],
      true,
    );
  }
}

function text(value: string): Content {
  return { style: "aside", value };
}
