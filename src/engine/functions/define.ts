/** How a function is offered to formulas. The reference in docs/ is generated from these definitions. */
import { at, fail } from "../../base/errors.js";
import { suggest } from "../../base/suggest.js";
import type { Figure } from "../../figures/figure.js";
import type { Series } from "../../figures/statistics.js";
import type { Table } from "../tables/table.js";
import type { Phrase } from "./phrase.js";

export interface NamedTable {
  readonly table: Table;
  /** The value that a key has in the row at hand. */
  key(name: string): string | undefined;
  /** The table's rows that agree with the row at hand, in the keys that both have. */
  rows(): number[];
}

/** What each kind of parameter receives. A `?` marks one that may be left out, or given as `none`. */
export interface ParameterTypes {
  value: Figure;
  "value?": Figure | undefined;
  /** All remaining positional arguments. */
  values: readonly Figure[];
  /** The argument, computed for each row that the call runs over. */
  series: Series;
  "series?": Series | undefined;
  /** A series that may be left out; it then counts 1, 2, 3, ..., and the keys must be evenly spaced. */
  position: Series;
  /** All remaining positional arguments, each computed only if it is asked for. */
  branches: readonly (() => Figure)[];
  /** The header that the argument has in its file, if it is a column of an input; or else the empty text. */
  header: Figure;
  /** A table, named in quotes, that the function reads for itself. */
  table: NamedTable;
  "table?": NamedTable | undefined;
  /** A new name, which the `trial` parameter can use. */
  variable: undefined;
  /** The argument as a function of the variable. */
  trial: (variable: Figure) => Figure;
}

export type ParameterKind = keyof ParameterTypes;
type Parameters = Readonly<Record<string, ParameterKind>>;
type Arguments<P extends Parameters> = { readonly [Name in keyof P]: ParameterTypes[P[Name]] };

interface Common<P extends Parameters> {
  readonly name: string;
  /** One or two sentences in terms of the parameters. Exhibits quote it, for a reader with a calculator. */
  readonly summary: string;
  /** How a footnote says the call. */
  readonly says?: Phrase;
  /** In positional order. */
  readonly parameters: P;
  /** The series run over one key, in ascending order. */
  readonly ordered?: boolean;
  /** Called even when an argument is unknown or there are no rows. Otherwise the result is that unknown. */
  readonly tolerant?: boolean;
  /** Any spreadsheet user knows it, so exhibits do not quote the summary. */
  readonly familiar?: boolean;
  /** Its arguments are conditions, so `coverage = "BI"` among them is a comparison and not a named argument. */
  readonly takesConditions?: boolean;
  /** Whether it can do without the argument at `index` of `count`, so that a table named there may lack some rows. */
  readonly mayLack?: (index: number, count: number) => boolean;
  /** It gives the first of its arguments that is known, so each has the next to fall back on. */
  readonly fallsBack?: boolean;
  /** The function of the same name for several positional arguments: `max(a, b)` beside `max(series)`. */
  readonly withSeveral?: FunctionDefinition;
}

type Behaviour<P extends Parameters> =
  /** One figure. To refuse the data, return `Figure.fault` or throw with `fail("method", ...)`. */
  | { apply(args: Arguments<P>): Figure }
  /** One figure for each member of the series; a row gets its own. */
  | { applyToEach(args: Arguments<P>): Series }
  /** The index of the one member that is wanted. No other is computed. */
  | { pick(count: number): number }
  /** How many members on from the row's own the wanted one lies. No other is computed. */
  | { readonly shift: number };

export type FunctionDefinition = Common<Parameters> & Behaviour<Parameters>;

export function define<const P extends Parameters>(definition: Common<P> & Behaviour<P>): FunctionDefinition {
  return definition as FunctionDefinition;
}

export function isSeriesKind(kind: ParameterKind): boolean {
  return kind === "series" || kind === "series?" || kind === "position";
}

/** Its result depends on where the row stands among the members. */
export function isRelative(definition: FunctionDefinition): boolean {
  return "applyToEach" in definition || "shift" in definition;
}

/** `weighted_mean(values, weights)`, with optional parameters in brackets. */
export function signatureOf({ name, parameters }: FunctionDefinition): string {
  const shown = Object.entries(parameters).map(([parameter, kind]) => {
    if (kind.endsWith("?") || kind === "position") return `[${parameter}]`;
    return kind === "values" || kind === "branches" ? `${parameter}...` : parameter;
  });
  return `${name}(${shown.join(", ")})`;
}

/** The word that an argument chooses. Left out, it is the first of the choices. */
export function choice<T extends string>(argument: Figure | undefined, choices: readonly T[]): T {
  const word = argument?.toString() ?? at(choices, 0);
  return (
    choices.find((known) => known === word) ?? fail("method", `"${word}" is not a choice. ${suggest(word, choices)}`)
  );
}
