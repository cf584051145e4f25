/** Fields that change no figure, and that only the pages read: charts and narrative. */
import * as z from "zod/mini";
import { about, fields, mapOf, oneOrMore, optional, scalar } from "./validate.js";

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

export const EXHIBIT_VIEW_FIELDS = {
  charts: optional("Charts of its figures, by name, for --format svg and html", mapOf(chart)),
};

export const COLUMN_VIEW_FIELDS = {
  says: optional("Words that replace the column's footnote"),
};

/** A use of a template hands these on to each of its exhibits. */
export const USE_VIEW_FIELDS = {
  label: optional("The label of each of its exhibits"),
};

export const FILING_VIEW_FIELDS = {
  narrative: optional("A Markdown file for the front page, in which {{ exhibit.column }} stands for a figure"),
};
