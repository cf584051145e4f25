/** The options that settle what a file leaves in doubt. Each is a flag, and a key of an input in filing.yaml. */

export type DecimalMark = "point" | "comma";
export type DateOrder = "mdy" | "dmy";

export interface ReadOptions {
  sheet?: string;
  /** Cells such as A2:E6, a defined name or a table's name. */
  range?: string;
  encoding?: string;
  delimiter?: string;
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  headerLine?: number;
  /** Our name for a column, and the file's header for it. */
  columns?: Readonly<Record<string, string>>;
  totals?: "auto" | "keep" | "drop";
  /** Whether numbers under a unit such as ($000) or (%) are converted, where the file should not decide. */
  units?: "convert" | "as-written";
  /**
   * The file belongs to a manual or a filing of format 1, whose formulas may allow for its units and ask for any row.
   * So a unit, or a row that only its figures show to be a total, draws a warning and changes nothing.
   */
  literal?: boolean;
  /** This is a command's second file, to which --sheet and --range do not apply. */
  beside?: boolean;
  /** ratemake worked these figures out itself, so none of them is a slip of the user's. */
  computed?: boolean;
  /** Years are missing on purpose, so there is no warning. */
  gaps?: "expected";
}

/** An option as a message names it: `--date-order dmy (date_order: dmy in filing.yaml)`. */
export function optionHint(flag: string, value: string): string {
  return `--${flag} ${value} (${flag.replaceAll("-", "_")}: ${value} in filing.yaml)`;
}

/** How to choose a sheet or a range of this file. */
export function partHint(flag: "sheet" | "range", value: string, file: string, { beside }: ReadOptions): string {
  return beside ? `"${file}#${value}" in place of the file's name` : optionHint(flag, value);
}

export function columnHint(name: string, header = "HEADER"): string {
  return `--column "${name}=${header}" (columns: { ${name}: ${header} } in filing.yaml)`;
}
