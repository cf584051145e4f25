/** The fields of manual.yaml. A step has the fields of an exhibit's column, and is checked as one. */
import * as z from "zod/mini";
import { PARTS } from "../../filing/source/schema.js";
import { about, fields, flag, mapOf, oneOf, oneOrMore, optional, scalar } from "../../filing/source/validate.js";
import { VALUE_TYPES } from "./definition.js";

const names = oneOrMore(scalar);
const type = oneOf(VALUE_TYPES);

const value = {
  type: optional("What the cell holds; text, unless this says otherwise", type),
  one_of: optional("The only values allowed", names),
  min: optional("The least number allowed: 0, unless this gives another or none"),
  max: optional("The greatest number allowed"),
};

const input = fields({
  title: optional("What the worksheet calls it"),
  about: optional("What it means"),
  ...value,
  default: optional("The value of an empty cell"),
  otherwise: optional("A formula for the value of an empty cell"),
  optional: optional("It may be empty; a risk that needs it is then refused", flag),
  list: optional(
    "The fields of each item of a list, or the calculation that rates each item",
    z.union([scalar, mapOf(z.union([type, fields(value)]))]),
  ),
  rows_by: optional("A book may give one item in each row, with this column alike in the rows of one risk"),
});

export const GROUP = fields({
  title: optional("What the worksheet calls the group"),
  for_each: about("A list, or keys with their values", z.union([scalar, mapOf(names)])),
  steps: about("The steps that are worked for each", mapOf(z.unknown())),
});

const calculation = fields({
  title: optional("What a reader calls it"),
  about: optional("What it computes, and under which rules"),
  based_on: optional("A calculation above, whose inputs, refusals and steps this one adds to or replaces"),
  inputs: about("The book's columns", mapOf(z.union([type, input]))),
  refuse: optional(
    "Risks that the manual does not rate",
    z.array(fields({ when: about("A condition", scalar), because: about("The reason to give", scalar) })),
  ),
  steps: about("Formulas and groups of formulas, by name", mapOf(z.unknown())),
  results: about("The steps to write out", names),
  premium: optional("The step that holds the premium for the policy's own term"),
  annual_premium: optional("The step that holds the premium for a year"),
});

const table = fields({
  file: optional("The CSV or .xlsx file; tables/NAME.csv, unless this says otherwise"),
  title: optional("What a reader calls the table"),
  keys: optional("The columns that a look-up matches", names),
  blank_means_any: optional("Keys in which a blank cell matches every value, as the word any does", names),
  across: optional("A further key, whose values head the other columns. Their cells become the column `value`"),
  band: optional("A look-up also gives NAME, which falls between the columns NAME_from and NAME_to"),
  interpolate: optional("A look-up also gives this column, and may fall between two rows"),
  types: optional("The types of columns", mapOf(oneOf(["number", "text", "date", "auto"]))),
  columns: optional("From the manual's name for a column to the file's header", mapOf(scalar)),
  sheet: optional("The sheet of an .xlsx file"),
  encoding: optional("The file's encoding, where it cannot be told"),
  decimal: optional("The decimal mark", oneOf(["point", "comma"])),
  date_order: optional("The order of month and day", oneOf(["mdy", "dmy"])),
});

const edition = fields({
  about: optional("What it is"),
  effective: optional("The first effective date of the policies that it rates"),
  based_on: optional("The edition whose rows are used in a table that has none for this one"),
});

export const MANUAL = fields({
  format: about("The version of the format", scalar),
  title: about("The manual's title", scalar),
  about: optional("A paragraph about it"),
  editions: optional("The editions, oldest first", mapOf(z.union([z.literal(""), edition]))),
  tables: optional("Rates and factors, by name", mapOf(table)),
  selections: PARTS.selections,
  calculations: about("What the manual computes, by name", mapOf(calculation)),
});
