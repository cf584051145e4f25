/** The fields of a selection. */
import * as z from "zod/mini";
import { fields, flag, mapOf, oneOrMore, optional, scalar } from "./validate.js";

const names = oneOrMore(scalar);

export const SELECTION_FIELDS = {
  title: optional("What a reader calls the selection"),
  value: optional("One value, a list, or values nested by the keys in `by`", z.unknown()),
  by: optional("The keys by which the value differs", names),
  default: optional("The value for keys that have none of their own"),
  cases: optional("Values for some keys, each with its own reason", z.array(mapOf(names))),
  file: optional("A CSV file or workbook that holds the values: a row for each, or the last key across"),
  sheet: optional("The sheet of that workbook"),
  range: optional("The cells of that workbook, such as A2:E6"),
  column: optional("The column of that file that holds the values, if it has several"),
  prior: optional("Last year's value, in the form of value", z.unknown()),
  carried_forward: optional("The value is last year's, and is not yet confirmed", flag),
  why: optional("The reason for the selection"),
  source: optional("Where it is stated or supported"),
  remark: optional("A remark by whoever prepared the files, set apart from the filer's reason"),
};

export const SELECTION = z.union([names, fields(SELECTION_FIELDS)]);
