/** A rate manual as plain data: what its manual.yaml says, with its tables' files read. */
import type { Place } from "../../base/errors.js";
import type { ExhibitDefinition, FilingDefinition, InputDefinition } from "../../engine/definition.js";
import type { CalendarDate } from "../../figures/calendar.js";
import type { Decimal } from "../../figures/decimal.js";

/** The name by which steps, tables and books know a risk's edition. */
export const EDITION = "edition";
/** The key that counts the items of a list, from 1. */
export const ITEM = "item";
/** The table that holds the inputs of the risk at hand, as the book gives them. */
export const BOOK = "book";

export interface Manual {
  /** A filing with the manual's title and selections, to which a calculation adds its exhibits. */
  readonly filing: FilingDefinition;
  readonly editions: readonly Edition[];
  readonly tables: readonly RateTableDefinition[];
  /** The first is used where none is named. */
  readonly calculations: ReadonlyMap<string, Calculation>;
}

export interface Edition {
  readonly name: string;
  readonly effective?: CalendarDate;
  /** The edition whose rows a table gives, if it has none for this one. */
  readonly basedOn?: string;
}

export interface RateTableDefinition {
  /** Its last key is the start of the band, or the point, if the table has a scale. */
  readonly input: InputDefinition;
  /** What look-ups give: the plain keys, and then the name of the scale. */
  readonly keys: readonly string[];
  readonly scale?: "band" | "interpolate";
}

export const VALUE_TYPES = ["text", "number", "whole", "date", "yes/no", "any"] as const;

/** What a cell of the book, or one field of an item in a list, may hold. */
export interface ValueRule {
  readonly name: string;
  readonly type: (typeof VALUE_TYPES)[number];
  readonly choices?: readonly string[];
  readonly min?: Decimal;
  readonly max?: Decimal;
  readonly required: boolean;
}

export interface ListDefinition {
  readonly name: string;
  readonly required: boolean;
  /** The fields of an item. A list of risks has none of its own: it has the steps of their calculation. */
  readonly fields: readonly ValueRule[];
  readonly calculation?: Calculation;
  /** A book may give one item in each row; rows that are alike in this column are then one risk. */
  readonly rowsBy?: string;
}

/** A step: a column of the calculation's own exhibit, or of one of its groups. */
export interface StepName {
  readonly exhibit: string;
  readonly column: string;
}

export interface Calculation {
  readonly name: string;
  readonly title: string;
  readonly inputs: readonly ValueRule[];
  readonly lists: readonly ListDefinition[];
  readonly usesEdition: boolean;
  /** Its own exhibit, which has one row, and then one for each group of steps. */
  readonly exhibits: readonly ExhibitDefinition[];
  /** The list that each group runs over, if it runs over one. */
  readonly groupLists: ReadonlyMap<string, string | undefined>;
  /** The steps, and the names of the groups among them, as written. */
  readonly order: readonly string[];
  readonly refusals: readonly { readonly column: string; readonly reason: string }[];
  readonly results: readonly StepName[];
  /** The step that totals add up. An annual premium is taken pro rata for a policy of another term. */
  readonly premium?: { readonly column: string; readonly annual: boolean };
  readonly place?: Place;
}
