/** The fields of an input in filing.yaml. */
import { about, fields, mapOf, oneOf, oneOrMore, optional, scalar } from "./validate.js";

const names = oneOrMore(scalar);

export const INPUT = fields({
  file: about("The CSV file or workbook, from the filing's folder", scalar),
  keys: optional("The columns that tell one row from another", names),
  title: optional("What a reader calls these data"),
  types: optional(
    "Columns that must be in the file, with their types",
    mapOf(oneOf(["number", "text", "date", "auto"])),
  ),
  optional: optional("Columns that the file may lack", names),
  numbered: optional("The name of a key that counts the rows"),
  add_up: optional("Columns to add up over the rows that have the same keys, in a file of any length", names),
  join: optional(
    "A file of claims, which gives the columns of add_up that this file lacks",
    fields({
      file: about("The claims, one a row, from the filing's folder", scalar),
      match: optional("The columns that both files have, if not policy_id", names),
      columns: optional("From the filing's name for a column to this file's header", mapOf(scalar)),
      sheet: optional("The sheet of a workbook"),
    }),
  ),
  wide: optional("The file may be a wide triangle; this names its amounts"),
  columns: optional("From the filing's name for a column to the file's header", mapOf(scalar)),
  sheet: optional("The sheet of a workbook"),
  range: optional("The cells to read, such as A2:E6, or a defined name or a table's name"),
  encoding: optional("The file's encoding, where it cannot be told"),
  delimiter: optional("The character between cells"),
  decimal: optional("The decimal mark", oneOf(["point", "comma"])),
  date_order: optional("The order of month and day", oneOf(["mdy", "dmy"])),
  header_line: optional("The line that holds the headers"),
  units: optional("Whether numbers under a unit such as ($000) or (%) are converted", oneOf(["convert", "as-written"])),
  gaps: optional("Years are missing on purpose", oneOf(["expected"])),
  totals: optional("What to do with a pasted total row", oneOf(["auto", "keep", "drop"])),
});
