/** The circular letter that heads a redline. Each figure in it is read from the manual, or from the book that was priced. */
import { resolve } from "node:path";
import { type FilingDefinition, type InputDefinition, titleOf } from "../../engine/definition.js";
import type { Decimal } from "../../figures/decimal.js";
import { Filing } from "../../filing/filing.js";
import { readText } from "../../filing/source/yaml.js";
import { RateTable } from "../../rating/manual/rate-table.js";
import { dateOf, type PrintedEdition } from "../../rating/pages/printed-editions.js";
import type { PageTable, RatePages } from "../../rating/pages/rate-pages.js";
import { textBlock } from "../layout.js";
import { narrativeOf } from "../narrative/read.js";
import { type Chapter, type Element, heading, paragraph, type Text, tables } from "../pdf/document.js";
import { proseElements } from "../pdf/prose.js";
import { counted } from "../text/text-blocks.js";
import { shownText } from "../words/numbers.js";
import { cellText, longDate } from "../words/spelling.js";
import { editionTitle } from "./wording.js";

export interface LetterOptions {
  /** A Markdown file with the letter's own words, in place of the one that pages.yaml names. */
  readonly letter?: string;
  /** The exhibits of `impact` for the two editions. */
  readonly impact?: Filing;
}

/** Pages that have an edition to be set against. */
export type Redline = RatePages & { readonly edition: PrintedEdition; readonly against: PrintedEdition };

const CHANGES = ["Table", "Title", "Status", "Figures changed", "Added", "Removed", "Least change", "Greatest change"];

export function letterChapter(pages: Redline, options: LetterOptions): Chapter {
  const all = pages.rules.flatMap((rule) => rule.tables);
  const changed = all.filter(({ revision }) => revision.status !== "unchanged");
  const number = pages.edition.source?.textOf("circular");
  const words = ownWords(pages, changed, options) ?? [
    opening(pages),
    ...(options.impact ? [effect(options.impact)] : []),
  ];
  const content = [...address(pages), ...words, ...summary(changed, all.length - changed.length)];
  return { id: "part:letter", title: number ? `Circular letter ${number}` : "Circular letter", content };
}

function address({ manual, edition }: Redline): Element[] {
  const [date, to, from] = ["date", "to", "from"].map((field) => edition.source?.get(field));
  const lines = Object.entries({
    Date: date && longDate(dateOf(date.text, date.place)),
    To: to?.text ?? "All holders of the manual",
    From: from?.text,
    Subject: `Revised rate pages: ${manual.filing.title}`,
  });
  return lines.flatMap(([name, text]) => (text ? paragraph({ text: `${name}: `, bold: true }, text) : []));
}

function opening({ edition, against, effective }: Redline): Element {
  const since = against.effective ? `, which took effect on ${longDate(against.effective)}` : "";
  const applies: Text = effective
    ? [" It applies to policies effective on or after ", { text: longDate(effective), bold: true }, "."]
    : [];
  return paragraph(
    `The edition “${editionTitle(edition)}” replaces the edition “${editionTitle(against)}”${since}.`,
    ...applies,
  );
}

function effect(impact: Filing): Element {
  const overall = impact.exhibit("overall-impact");
  const figure = (column: string): string => cellText(overall, column, 0);
  const risks = (column: string): string => counted(overall.cell(column, 0).toNumber(), "risk");
  const change: Text = figure("change") ? [", a change of ", { text: figure("change"), bold: true }] : [];
  return paragraph(
    `On a book of ${risks("risks")}, premium goes from ${figure("current_premium")} to ${figure("proposed_premium")}`,
    ...change,
    `. It rises for ${risks("increases")} and falls for ${risks("decreases")}.`,
    " These figures are at manual rates, before any cap on one risk's change.",
    figure("risks_refused") === "0"
      ? ""
      : ` These figures leave out ${risks("risks_refused")} that could not be rated.`,
  );
}

function summary(changed: readonly PageTable[], unchanged: number): Element[] {
  if (changed.length === 0) return [paragraph("No table of the manual changes.")];
  const rows = changed.map((table) => [table.number, table.title, titleOf(table.revision.status), ...figuresOf(table)]);
  const key: Text = [
    "New figures are ",
    { text: "underlined", underline: true },
    ", and old ones ",
    { text: "struck through", strike: true },
  ];
  const rest =
    unchanged === 1 ? " The one other table does not change." : ` The ${unchanged} other tables do not change.`;
  return [
    heading("What changes"),
    paragraph("These tables follow. ", ...key, ".", unchanged > 0 ? rest : ""),
    tables([textBlock(CHANGES, rows, 3)]),
    {
      kind: "small",
      content: [paragraph("The least and greatest changes are those of single figures, not of a policy's premium.")],
    },
  ];
}

function figuresOf({ revision: { changed, added, removed, least, greatest } }: PageTable): string[] {
  const percent = (change?: Decimal): string => (change ? shownText(change, { unit: "change", places: 3 }) : "");
  return [
    ...[changed, added, removed].map((count) => count.toLocaleString("en-US")),
    percent(least),
    percent(greatest),
  ];
}

/** The user's Markdown, as the narrative of a filing that has the manual's tables and what the letter says of them. */
function ownWords(
  pages: Redline,
  changed: readonly PageTable[],
  { letter, impact }: LetterOptions,
): Element[] | undefined {
  const { manual, edition, against, effective } = pages;
  const named = edition.source?.get("letter");
  const file = letter ?? named?.text;
  if (!file) return undefined;
  const text = letter ? readText(letter, file) : readText(resolve(manual.filing.folder, file), file, named?.place);
  const circular = { edition: edition.name, against: against.name, effective: String(effective ?? "") };
  const inputs = [
    inputOf("circular", [], Object.keys(circular), [Object.values(circular)]),
    ...(changed.length > 0
      ? [
          inputOf(
            "revised",
            ["table"],
            ["changed", "added", "removed", "least_change", "greatest_change"],
            [...new Map(changed.map((table) => [table.name, [table.name, ...figuresOf(table)]])).values()],
          ),
        ]
      : []),
  ];
  const base = impact?.definition ?? manual.filing;
  const definition: FilingDefinition = {
    ...base,
    narrative: { file, text },
    inputs: [...base.inputs, ...inputs],
    selections: [...new Set([...base.selections, ...manual.filing.selections])],
  };
  const filing = new Filing(definition, {
    tables: manual.tables.map((table) => new RateTable(table, manual.editions, false)),
  });
  return proseElements(filing, narrativeOf(filing));
}

function inputOf(name: string, keys: string[], columns: string[], cells: readonly string[][]): InputDefinition {
  const rows = cells.map((row, i) => ({ line: i + 2, cells: row }));
  const sheet = {
    file: `the letter's table ${name}`,
    headers: [...keys, ...columns],
    headerLine: 1,
    rows,
    options: {},
  };
  const types = new Map(
    columns.filter((column) => ["edition", "against"].includes(column)).map((column) => [column, "text"] as const),
  );
  return { name, title: titleOf(name), keys, sheet, types, optional: [] };
}
