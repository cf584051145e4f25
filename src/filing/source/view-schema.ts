/** Fields that change no figure, and that only the pages read: wording, arrangement, charts and narrative. */
import * as z from "zod/mini";
import { about, fields, flag, mapOf, oneOrMore, optional, scalar } from "./validate.js";

const series = z.union([scalar, z.array(scalar), mapOf(scalar)]);

const chart = fields({
  title: optional("The chart's heading"),
  x: about("The key that runs along the bottom", scalar),
  points: optional("Columns to draw as points: one, a list, or formulas by their titles", series),
  lines: optional("Columns to draw as lines: one, a list, or formulas by their titles", series),
  bars: optional("Columns to draw as bars: one, a list, or formulas by their titles", series),
  where: optional("A condition that a row must meet to be drawn"),
  split: optional("Keys whose values each get a chart, if not those of the exhibit's split", oneOrMore(scalar)),
  most: optional("How many such charts to draw at most, or all"),
});

const mark = fields({
  where: about("The condition under which a cell is marked", scalar),
  says: about("What the mark means", scalar),
  strike: optional("Whether the figure is also struck through", flag),
});

const cover = fields({
  filer: optional("The company or bureau that files"),
  state: optional("The state in which it files"),
  line: optional("The line of business"),
  effective_date: optional("The proposed effective date, if not the selection of that name"),
  actuary: optional("The signing actuary, with credentials"),
});

const heads = optional("A column whose cells head the figures across a grid or lines layout, in place of the key");

const PLACING = {
  page: optional("The title of a page that it shares with every exhibit that gives the same one, or no"),
  subject: optional("Words after its title, which tell two uses of a template apart"),
};

export const EXHIBIT_VIEW_FIELDS = {
  ...PLACING,
  heads,
  remarks: optional("Remarks by whoever prepared the files, set apart from the filer's notes", oneOrMore(scalar)),
  charts: optional("Charts of its figures, by name, for --format svg, html and pdf", mapOf(chart)),
};

export const COLUMN_VIEW_FIELDS = {
  says: optional("Words that replace the column's footnote, in which {name} stands for a column or selection"),
  line: optional("Its line number, such as 12 or 9a. Later columns count on from it"),
  unused: optional(
    "A number or another column. If every row equals it, the column is left off the page. Or always, or never",
  ),
  heads,
  mark: optional("Cells to mark, and what the mark means", mark),
  remark: optional("A remark by whoever prepared the files, set apart from the filer's notes"),
};

/** A use of a template hands these on to each of its exhibits. */
export const USE_VIEW_FIELDS = {
  label: optional("The label of each of its exhibits"),
  ...PLACING,
};

export const FILING_VIEW_FIELDS = {
  cover: optional("What the cover says", cover),
  narrative: optional("A Markdown file for the front page, in which {{ exhibit.column }} stands for a figure"),
};
