/** The fields of a selection. */
import * as z from "zod/mini";
import { nearest, suggest } from "../../base/suggest.js";
import { mapOf, oneOrMore, optional, scalar } from "./validate.js";

const names = oneOrMore(scalar);

const FIELDS = {
  title: optional("What a reader calls the selection"),
  value: optional("One value, a list, or values nested by the keys in `by`", z.unknown()),
  by: optional("The keys by which the value differs", names),
  default: optional("The value for keys that have none of their own"),
  cases: optional("Values for some keys, each with its own reason", z.array(mapOf(names))),
  file: optional("A CSV file or workbook that holds the values: a row for each, or the last key across"),
  sheet: optional("The sheet of that workbook"),
  range: optional("The cells of that workbook, such as A2:E6"),
  column: optional("The column of that file that holds the values, if it has several"),
  why: optional("The reason for the selection"),
  source: optional("Where it is stated or supported"),
  remark: optional("A remark by whoever prepared the files, set apart from the filer's reason"),
};

/** `{ BI: 6%, PD: 4% }` lacks its `by`, and is no list of misspelled fields. */
function unknownField(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== "unrecognized_keys") return undefined;
  const [known, written] = [Object.keys(FIELDS), Object.entries(issue.input ?? {})];
  const [name = ""] = issue.keys;
  if (written.some(([field]) => known.includes(field) || (field.length > 3 && nearest(field, known))))
    return `unknown field "${name}". ${suggest(name, known)}`;
  const values = written.slice(0, 2).map(([key, value]) => `${key}: ${typeof value === "string" ? value : "..."}`);
  const key = /^\d{4}$/.test(name) ? "year" : /^\d/.test(name) ? "age_months" : "coverage";
  return `these values differ by a key. Name it, as in { by: ${key}, value: { ${values.join(", ")} } }`;
}

export const SELECTION = z.union([names, z.strictObject(FIELDS, { error: unknownField })]);
