/** The fields of filing.yaml and its section files. The JSON Schema for editors is made from the same definitions. */
import * as z from "zod/mini";
import { LAYOUTS, LEVELS } from "../../engine/definition.js";
import { UNITS } from "../../engine/tables/table.js";
import { KIND_NAMES } from "../checks/kinds.js";
import { INPUT } from "./input-schema.js";
import { RATING } from "./rating.js";
import { SELECTION } from "./selection-schema.js";
import { about, fields, flag, mapOf, oneOf, oneOrMore, optional, scalar, toJsonSchema } from "./validate.js";
import { COLUMN_VIEW_FIELDS, EXHIBIT_VIEW_FIELDS, FILING_VIEW_FIELDS, USE_VIEW_FIELDS } from "./view-schema.js";

const names = oneOrMore(scalar);

const rows = z.union([
  scalar,
  fields({
    from: optional("Tables whose rows to take, joined on the keys that they share", names),
    each: optional("Further keys, each with a list, a range() or a formula", mapOf(names)),
    where: optional("A condition that a row must meet"),
  }),
]);

const rule = {
  formula: optional("How the figure is computed"),
  cases: optional(
    "Instead of formula: a formula for each condition, the last of which may be `otherwise`",
    mapOf(scalar),
  ),
  when: optional("A condition; where it fails the cell is blank"),
  optional: optional("The cell is blank where its data are missing", flag),
  round: optional("Decimal places that later formulas see, or none"),
  show: optional("Decimal places for display only"),
  unit: optional(`One of ${UNITS.join(", ")}, or a formula that gives one`),
};

const column = fields({
  title: optional("The column's heading"),
  ...rule,
  note: optional("A sentence for the footnote"),
  print: optional("Whether the column is written out", flag),
  ...COLUMN_VIEW_FIELDS,
});

const total = fields({
  row: about("The keys that the row sums up, each with its label", mapOf(scalar)),
  where: optional("A condition on the other keys"),
  sum: optional("Columns that add up", names),
  same: optional("Columns that keep their own formula", names),
  formulas: optional("Columns with a formula of their own", mapOf(z.union([scalar, fields(rule)]))),
});

export const EXHIBIT = fields({
  title: optional("The exhibit's heading"),
  label: optional("Its place in the filing, such as Section B, Exhibit 1"),
  note: optional("A paragraph under the heading"),
  keys: optional("The keys of its rows", names),
  key_titles: optional("Headings for its keys", mapOf(scalar)),
  rows: optional("A table whose rows to take, or how to make them", oneOrMore(rows)),
  layout: optional(
    "table: a row each; lines: a numbered line for each column; grid: the last key across",
    oneOf(LAYOUTS),
  ),
  across: optional("The key that runs across a grid, if not the last"),
  split: optional("Keys that head separate tables on the page", names),
  columns: about("The columns, by name", mapOf(z.union([column, scalar]))),
  totals: optional("Total rows, which sums leave out", oneOrMore(total)),
  print: optional("Whether the exhibit is written out", flag),
  keep_going: optional("A cell that cannot be computed is left blank and reported", flag),
  ...EXHIBIT_VIEW_FIELDS,
});

export const USE = fields({
  use: about("The name of a template, or the path of a .yaml file", scalar),
  with: optional("The template's parameters", mapOf(z.unknown())),
  prefix: optional("Put before the name of each of its exhibits"),
  ...USE_VIEW_FIELDS,
  exhibits: optional("Changes to its exhibits, by their names in the template", mapOf(z.unknown())),
});

export const ASSERTION = z.union([
  scalar,
  fields({
    holds: about("The condition", scalar),
    rows: optional("The rows in which it must hold", oneOrMore(rows)),
    keys: optional("The keys of those rows, if fewer than the table's", names),
  }),
]);

export const CHECK = fields({
  holds: about("The condition. A row whose figures are unknown passes", scalar),
  message: about("What to say where it fails, and what to do. {{ formula }} stands for a figure", scalar),
  level: optional("An error stops the build. The default is a warning", oneOf(LEVELS)),
  optional: optional("The check is made only in a filing that has the tables that it names", flag),
  at: optional("The selection or input cell whose file and line the message gives"),
  rows: optional("The rows in which it must hold", oneOrMore(rows)),
  keys: optional("The keys of those rows, if fewer than the table's", names),
});

export const PARAMETER = fields({
  about: about("What the parameter is", scalar),
  kind: optional("What sort of value it takes", oneOf(KIND_NAMES)),
  range: optional(
    "The least and the greatest value that draw no warning; none leaves an end open",
    z.tuple([scalar, scalar]),
  ),
  choices: optional("The words that it takes", z.array(scalar)),
  pick: optional("Each entry of a selection that is given for it must match a row", flag),
  finds: optional(
    "What it takes in a filing of format 2, if left out: the first of these that the filing has",
    z.unknown(),
  ),
  expected: optional("A filing of format 2 that has nothing for it to find is told that the default is taken", flag),
  prior_of: optional(
    "The figures that roll gives it from last year's filing: a column of one of the template's exhibits",
    fields({ exhibit: scalar, column: scalar, total: optional("Take only the total rows with this label") }),
  ),
  default: optional("Its value where none is given", z.unknown()),
});

/** What any file of a filing may hold beside exhibits. */
export const PARTS = {
  inputs: optional("Data files, by name", mapOf(INPUT)),
  selections: optional("Judgments and parameters, by name", mapOf(SELECTION)),
  assertions: optional("Conditions that `check` enforces, by title", mapOf(ASSERTION)),
  checks: optional("Conditions that give an error, a warning or a note, by title", mapOf(CHECK)),
};

/** `exhibit` is how strictly to read the exhibits, which are checked one by one after templates are expanded. */
export function filingSchema(exhibit: z.ZodMiniType): z.ZodMiniType {
  return fields({
    format: about("The version of the filing format", scalar),
    title: about("The filing's title", scalar),
    about: optional("A paragraph for the front page"),
    keys: optional(
      "Wording for keys and their values",
      mapOf(fields({ title: z.optional(scalar), labels: z.optional(mapOf(scalar)), unit: z.optional(oneOf(UNITS)) })),
    ),
    defaults: optional(
      "What every template takes unless it is given another value, such as by and round",
      mapOf(z.unknown()),
    ),
    rating: optional("The manual that the filing revises, and the book to rate under it", RATING),
    ...PARTS,
    accepted: optional(
      "Warnings that you have looked at and stand by",
      z.array(
        fields({ warning: about("Some words of the warning", scalar), why: about("Why it is no mistake", scalar) }),
      ),
    ),
    printed: optional(
      "Ranges of an old workbook to tie out to, by exhibit. A build never reads them",
      mapOf(oneOrMore(INPUT)),
    ),
    sections: optional("Section files, in the order of the table of contents", names),
    exhibits: optional("Exhibits, for a filing too small for section files", mapOf(exhibit)),
    headline: optional("The figures to put first, as exhibit.column", names),
    ...FILING_VIEW_FIELDS,
  });
}

/** JSON Schemas of filing.yaml and of a section file, for an editor's completion. */
export function jsonSchemas(): { filing: unknown; section: unknown } {
  const exhibit = z.union([EXHIBIT, USE]);
  const section = z.catchall(z.object({ section: optional("The section's title"), ...PARTS }), exhibit);

  return { filing: toJsonSchema(filingSchema(exhibit)), section: toJsonSchema(section) };
}
