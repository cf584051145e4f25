/** Which of a file's columns were read and which were not, and what the user should know of either. */
import { at, type Problem } from "../base/errors.js";
import { isMissing, quoted } from "./cell.js";
import { columnNames, snakeCase } from "./headers.js";
import { columnHint } from "./options.js";
import type { Field } from "./reading.js";
import type { Sheet } from "./sheet.js";
import { type Subject, subjectOf } from "./subjects.js";
import { withoutUnit } from "./units.js";
import { usualNames } from "./usual-names.js";

/** A column whose name says that the figures beside it do not mean what they seem to. */
interface Qualifier {
  readonly name: RegExp;
  /** What must have been read for it to matter. Without this, it always does. */
  readonly beside?: Subject;
  /** A header that, once read, shows that it has been allowed for. */
  readonly unless?: RegExp;
  /** Only in a list of claims. Elsewhere a limit or a deductible is one more rating variable. */
  readonly ofClaims?: boolean;
  /** Cells that change nothing, besides blanks, zeros and "no". */
  readonly harmless?: RegExp;
  readonly effect: string;
}

const QUALIFIERS: readonly Qualifier[] = [
  {
    name: /^(?:applie[sd]_to|law_(?:change|amendment)|in_force|(?:change_)?(?:type|kind)(?:_of_change)?)$/,
    beside: "change",
    harmless: /^(?!.*(?:in.?force|law|benefit|mid.?term|all polic|^y|^true|^1$))/i,
    effect: "every change is taken to apply only to policies written from its date",
  },
  {
    name: /(?:^|_)(?:recover(?:y|ies|ed)|salvage|subro(?:gation)?|ceded)(?:_|$)/,
    beside: "losses",
    effect: "the losses are not reduced by it",
  },
  {
    name: /^(?:(?:incurred|paid|reported)_)?(?:alae|dcce?)$/,
    beside: "losses",
    unless: /lae|dcc/i,
    effect: "the losses do not include it",
  },
  {
    name: /^(?:(?:policy|occurrence|pol)_)?limits?$/,
    beside: "losses",
    ofClaims: true,
    effect: "a claim that was cut off at its limit is taken as whole",
  },
  {
    name: /^(?:policy_)?(?:deductible|ded|retention|sir|attachment(?:_point)?)s?$/,
    beside: "losses",
    ofClaims: true,
    effect: "each loss is taken as from the ground up",
  },
  {
    name: /^(?:cat|catastrophe|hurricane|shock|large|excess)_loss(?:es)?$/,
    beside: "losses",
    effect: "the losses are taken as they stand, with nothing removed or added",
  },
  {
    name: /^(?:cancel(?:l?ed|lation)?_(?:date|dt)|return(?:ed)?_premiums?)$/,
    beside: "premium",
    effect: "the premium is taken as it stands, with no cancellations",
  },
  { name: /^(?:excluded?|omit|ignore|void(?:ed)?|deleted)$/, effect: "every row counts" },
  { name: /^(?:included?|selected_for_use)$/, harmless: /^(?:y|yes|true|1|x)$/i, effect: "every row counts" },
  {
    name: /^(?:units?|scale)$/,
    harmless: /^(?!.*(?:000|thousand|million|%|percent))/i,
    effect: "the numbers are taken as they stand",
  },
];
const NOTHING = /^(?:[$ ]*[-0.,]+%?|n|no|none|false)$/i;
/** Words that make a header a different figure from a shorter one, and not another version of it. */
const DERIVED = /ratio|factor|trend|change|date|count|per_|share|percent|pct|weight|average/;

export class ColumnUse {
  /** Those with a header that nothing reads. */
  readonly unread: readonly Field[];

  constructor(
    private readonly sheet: Sheet,
    readonly read: readonly Field[],
  ) {
    const fields = columnNames(sheet).map((name, index) => ({ name, index }));
    this.unread = fields.filter(({ index }) => this.header({ index }) && !read.some((field) => field.index === index));
  }

  header({ index }: Pick<Field, "index">): string {
    return at(this.sheet.headers, index);
  }

  /** Of unread columns that change the meaning of those that are read. `numbered` says that the rows have no key of their own. */
  warnings(numbered: boolean): Problem[] {
    const { file, rows, headers } = this.sheet;
    const subjects = this.read.flatMap((field) => [subjectOf(field.name), subjectOf(this.header(field))]);
    const claims = numbered && !headers.some((header) => /exposure|premium/i.test(header));
    const relevant = QUALIFIERS.filter(
      ({ beside, ofClaims, unless }) =>
        (!beside || subjects.includes(beside)) &&
        (claims || !ofClaims) &&
        !this.read.some((field) => unless?.test(this.header(field))),
    );
    return this.unread.flatMap((field) => {
      const qualifier = relevant.find(({ name }) => name.test(field.name));
      if (!qualifier) return [];
      const matters = (cell = ""): boolean =>
        qualifier.harmless
          ? !isMissing(cell) && !qualifier.harmless.test(cell)
          : !isMissing(cell) && !NOTHING.test(cell);
      const row = rows.find(({ cells }) => matters(cells[field.index]));
      const message = `this column is not read, so ${qualifier.effect}. Allow for it, or remove it if it does not matter`;
      return row ? [{ place: { file, line: row.line, column: this.header(field) }, message }] : [];
    });
  }

  /** Of columns that were taken under another name, and of rivals that were passed over. */
  notes(): Problem[] {
    const { file, headerLine: line, options, inferred = [] } = this.sheet;
    const found = this.read.filter(
      ({ name }) => inferred.includes(name) || !Object.hasOwn(options.columns ?? {}, name),
    );
    const rivalsOf = ({ name }: Field): Field[] => this.unread.filter((other) => isRival(name, other.name));
    const renamed = found.filter((field) => !this.speaksForItself(field) && rivalsOf(field).length === 0);
    const readAs = renamed.map(
      (field, i) => `${quoted(this.header(field))} ${i > 0 ? "" : "is read "}as ${field.name}`,
    );
    const rivals = found.flatMap((field) => {
      const others = rivalsOf(field).map((other) => this.header(other));
      if (others.length === 0) return [];
      const choice = `${quoted(this.header(field))} is read as ${field.name}, and not ${others.map(quoted).join(" or ")}`;
      return [`${choice}. To change that, give ${columnHint(field.name, others[0])}`];
    });
    return [...(readAs.length > 0 ? [readAs.join(", ")] : []), ...rivals].map((message) => ({
      place: { file, line },
      message,
    }));
  }

  /** "Accident Year" needs no note to be the year, nor "Terr" the territory; "Premium" does to be earned_premium. */
  private speaksForItself(field: Field): boolean {
    const header = snakeCase(withoutUnit(this.header(field))).replaceAll("_", "");
    if (/^(?:year|origin|period|age_months|column_\d+)$/.test(field.name)) return true;
    if (snakeCase(this.header(field)) === field.name) return true;
    return field.name
      .replace(/_losses$/, "")
      .split("_")
      .every((word) => header.includes(word.slice(0, 4)));
  }
}

/** Another usual name for the column, or its name with more words, as in "Earned Premium Revised". */
function isRival(name: string, other: string): boolean {
  if (name === "year" || name === "origin" || subjectOf(name) === undefined) return false;
  const more = `_${other}_`.includes(`_${name}_`) && name.includes("_") && !DERIVED.test(other.replace(name, ""));
  return more || usualNames(name).includes(other);
}
