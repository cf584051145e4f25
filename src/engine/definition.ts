/** A filing as plain data: what its files say, with templates expanded and formulas parsed. Nothing here is computed. */
import type { Place, Problem } from "../base/errors.js";
import type { SourceNode } from "../base/source-node.js";
import type { Value } from "../figures/value.js";
import type { Sheet } from "../input/sheet.js";
import type { ColumnType } from "../input/table.js";
import type { Catalog } from "./formula/context.js";
import type { Formula } from "./formula/syntax.js";
import type { Table, Unit } from "./tables/table.js";

export interface FilingDefinition {
  readonly title: string;
  readonly about?: string;
  /** The filing's own Markdown, for the front page. */
  readonly narrative?: { readonly file: string; readonly text: string };
  readonly keys: ReadonlyMap<string, KeyDefinition>;
  readonly inputs: readonly InputDefinition[];
  readonly selections: readonly SelectionDefinition[];
  readonly exhibits: readonly ExhibitDefinition[];
  readonly assertions: readonly AssertionDefinition[];
  readonly checks?: readonly CheckDefinition[];
  /** Warnings that the filing has looked at and stands by. */
  readonly accepted?: readonly Acceptance[];
  /** The warning of last year's judgments that are not yet confirmed. No acceptance covers it. */
  readonly carriedForward?: readonly Problem[];
  /** What was noticed while the definition was put together. */
  readonly notes?: readonly Problem[];
  readonly warnings?: readonly Problem[];
  /** References to exhibit columns, whose keys may be fixed. */
  readonly headline: readonly Formula[];
  /** The folder that the filing's paths start from, and every file that was read for it. */
  readonly folder: string;
  readonly files: readonly string[];
  /** filing.yaml itself, for the fields that only one view reads. */
  readonly source: SourceNode;
}

/** How a key and its values are worded for a reader. */
export interface KeyDefinition {
  readonly title?: string;
  readonly labels: ReadonlyMap<string, string>;
  /** For a key whose values are amounts or rates. */
  readonly unit?: Unit;
}

export interface InputDefinition {
  readonly name: string;
  readonly title: string;
  readonly keys: readonly string[];
  readonly sheet: Sheet;
  /** Declared columns must be in the file, unless optional. The type of any other is told from its cells. */
  readonly types: ReadonlyMap<string, ColumnType>;
  readonly optional: readonly string[];
  /** The name of a key that counts the rows, for a file with no key of its own. */
  readonly numbered?: string;
  /** For an input that stands for more than its rows, such as a book of risks. It is called once for each graph. */
  readonly derive?: (catalog: Catalog) => Derivation;
  readonly place?: Place;
}

/** What follows from an input and some of the filing's figures, by a calculation that no formula can state. */
export interface Derivation {
  /** Formulas read these as inputs. Each asks for the figures that it needs only when its own are asked for. */
  readonly tables: readonly Table[];
  /** What its files are, as it reads after "Wrote". */
  readonly filesTitle: string;
  /** What to write with the exhibits' CSV files, by name: bytes, or the rows of a CSV file. */
  files(): ReadonlyMap<string, Uint8Array | readonly (readonly string[])[]>;
}

export interface SelectionEntry {
  /** One for each of the selection's keys; undefined stands for any. */
  readonly keys: readonly (string | undefined)[];
  readonly value: Value;
  /** As written: `2.5%`. */
  readonly text: string;
  readonly places: number;
  readonly percent: boolean;
  readonly why?: string;
  readonly place: Place;
  /** From `--set`, which outranks the filing. */
  readonly overriding?: boolean;
}

export interface SelectionDefinition {
  readonly name: string;
  readonly title: string;
  readonly by: readonly string[];
  readonly entries: readonly SelectionEntry[];
  /** Written as a list, and so keyed by position. */
  readonly isList: boolean;
  readonly why?: string;
  readonly source?: string;
  /** By whoever prepared the files, apart from the filer's reason. */
  readonly remark?: string;
  /** The file that holds entries, from the filing's folder. A wide one has the last key across. */
  readonly sheet?: { readonly path: string; readonly sheet?: string; readonly wide: boolean };
  readonly place?: Place;
}

/** Rows of some tables, crossed with further keys, and filtered. */
export interface RowsDefinition {
  readonly from: readonly string[];
  readonly each: ReadonlyMap<string, readonly string[] | Formula>;
  readonly where?: Formula;
  readonly place?: Place;
}

/** How the cells of a column are made and shown, in ordinary rows or in one kind of total row. */
export interface RuleDefinition {
  readonly formula: Formula;
  readonly when?: Formula;
  readonly optional: boolean;
  readonly round?: Formula;
  readonly show?: Formula;
  readonly unit?: Unit | Formula;
}

export interface ColumnDefinition {
  readonly name: string;
  readonly title: string;
  readonly note?: string;
  readonly printed: boolean;
  /** Absent where the column has figures only in total rows. */
  readonly rule?: RuleDefinition;
  readonly place?: Place;
  /** The column's YAML, for the fields that only one view reads. */
  readonly source?: SourceNode;
}

export interface TotalDefinition {
  /** The keys that the row sums up, each with the label that stands in its place. */
  readonly row: ReadonlyMap<string, string>;
  readonly where?: Formula;
  /** By column. A column's own rule stands here where the total is computed like any other row. */
  readonly rules: ReadonlyMap<string, RuleDefinition>;
  readonly place?: Place;
}

export const LAYOUTS = ["table", "lines", "grid"] as const;

export interface ExhibitDefinition {
  readonly name: string;
  readonly title: string;
  readonly label?: string;
  readonly section?: string;
  readonly note?: string;
  readonly printed: boolean;
  readonly keys: readonly string[];
  readonly keyTitles: ReadonlyMap<string, string>;
  readonly layout: (typeof LAYOUTS)[number];
  /** Keys that head separate tables on the page. */
  readonly split: readonly string[];
  /** The key that runs across a grid; the last, unless this says otherwise. */
  readonly across?: string;
  readonly rows: readonly RowsDefinition[];
  readonly columns: readonly ColumnDefinition[];
  readonly totals: readonly TotalDefinition[];
  /** A cell that cannot be computed is left blank and reported, instead of stopping the build. */
  readonly keepGoing: boolean;
  /** From the names that a template gives its exhibits to the names that they have in this filing. */
  readonly aliases: ReadonlyMap<string, string>;
  /** The values that were given to the templates that it comes from. */
  readonly bindings?: readonly Binding[];
  readonly use?: SegmentedUse;
  readonly place?: Place;
  /** The exhibit's YAML, for the fields that only one view reads. */
  readonly source: SourceNode;
}

export interface AssertionDefinition {
  readonly title: string;
  /** An exhibit with the one column `holds`. Without keys of its own it takes those of its rows. */
  readonly exhibit: ExhibitDefinition;
}

export const LEVELS = ["error", "warning", "note"] as const;

/** A condition that is expected to hold, with what to tell the user where it does not. */
export interface CheckDefinition {
  readonly title: string;
  readonly level: (typeof LEVELS)[number];
  /** Its columns are `holds`, perhaps `at`, and one for each figure of the message. */
  readonly exhibit: ExhibitDefinition;
  /** The words of the message, with the name of a column between each two. */
  readonly message: readonly string[];
  /** What it reads may not be there, because it is optional or the filing has changed the template's exhibits. */
  readonly mayLapse: boolean;
}

export interface Acceptance {
  /** Some words of the warning. */
  readonly warning: string;
  readonly why: string;
  readonly place?: Place;
}

/** A filing's use of a template that has the parameter `by`. */
export interface SegmentedUse {
  readonly template: string;
  readonly by: readonly string[];
  /** The keys of all its exhibits. */
  readonly keys: readonly string[];
  readonly place?: Place;
}

/** A value that was given to a template's parameter, with the parameter's declaration. */
export interface Binding {
  readonly parameter: string;
  readonly declared: SourceNode;
  readonly value: SourceNode;
  /** The selections that it looked for, and that the filing does not have. */
  readonly missed?: readonly string[];
  /** A column that it would have taken, had it not found its value first. */
  readonly passedOver?: string;
}

/** The rules of an exhibit's ordinary rows and of its total rows. */
export function rulesOf({ columns, totals }: ExhibitDefinition): RuleDefinition[] {
  return [...columns.flatMap(({ rule }) => rule ?? []), ...totals.flatMap(({ rules }) => [...rules.values()])];
}

/** The name by which formulas know a table: `trended-losses` is `trended_losses`. */
export function identifierOf(name: string): string {
  return name.replaceAll("-", "_");
}

/** The title of something that was given none: `loss_ratio` is "Loss ratio". */
export function titleOf(name: string): string {
  const words = name.replace(/[-_]+/g, " ").replace(/\b(u?lae|alae|ldf|ilf|ibnr)\b/g, (word) => word.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}
