/** What stands under an exhibit: a footnote for each formula, and the sources, selections and methods that they name. */
import { at } from "../../base/errors.js";
import { type ColumnDefinition, identifierOf, type SelectionDefinition, titleOf } from "../../engine/definition.js";
import { type Piece, printPieces } from "../../engine/formula/print.js";
import { descendants, type Expression, type Formula, namingKey, type Reference } from "../../engine/formula/syntax.js";
import { type FunctionDefinition, signatureOf } from "../../engine/functions/define.js";
import { FUNCTIONS } from "../../engine/functions/index.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import type { Rule } from "../../engine/tables/rule.js";
import { Selection } from "../../engine/tables/selection.js";
import type { Table } from "../../engine/tables/table.js";
import { isDecimal, settle } from "../../figures/decimal.js";
import type { Filing } from "../../filing/filing.js";
import { columnNumber, keyLabel, keyTitle } from "../layout.js";

/** A name in a footnote: a column of another exhibit, which is linked, or an input or selection, as the filing spells it. */
export interface Mention {
  readonly text: string;
  readonly exhibit?: Exhibit;
  readonly column?: string;
  /** `B3`: column 3 of the source that `sourceLetter` calls B. */
  readonly cite?: string;
}

export interface Footnote {
  readonly column: string;
  readonly pieces: readonly Piece<Mention>[];
  /** The filing's own words. */
  readonly note?: string;
}

export interface SelectionNote {
  readonly name: string;
  readonly title: string;
  readonly values: string;
  readonly reason: string;
}

export interface Notes {
  readonly footnotes: readonly Footnote[];
  /** The other exhibits and the inputs that the formulas draw on, each with the columns used. */
  readonly sources: ReadonlyMap<Table, readonly string[]>;
  readonly selections: readonly SelectionNote[];
  readonly methods: readonly { readonly signature: string; readonly summary: string }[];
}

export function notesOf(filing: Filing, exhibit: Exhibit): Notes {
  const sources = new Map<Table, Set<string>>();
  const selections = new Set<Selection>();
  const methods = new Set<FunctionDefinition>();
  // Columns that are not printed join the list as formulas name them, so that every step can be followed.
  const wanted = new Map<ColumnDefinition, Exhibit>(exhibit.printedColumns.map((column) => [column, exhibit]));

  const mention = (rule: Rule, reference: Reference): Piece<Mention> => {
    const target = rule.targets.get(reference);
    if (
      target?.kind === "key" &&
      target.table instanceof Exhibit &&
      target.table !== exhibit &&
      target.table.definition.printed
    ) {
      return { text: keyTitle(filing, target.table, target.key), exhibit: target.table };
    }
    if (!target || target.kind === "key") return reference.name;
    const { table, column } = target;
    if (table instanceof Selection) {
      selections.add(table);
      return { text: table.name };
    }
    if (table instanceof Exhibit && namingKey(column)) {
      if (!table.definition.printed) for (const working of table.definition.columns) wanted.set(working, table);
      return { text: `${identifierOf(table.name)}.${column}`, exhibit: table.definition.printed ? table : undefined };
    }
    const defined = table instanceof Exhibit ? table.definition.columns.find(({ name }) => name === column) : undefined;
    if (table instanceof Exhibit && defined && !(defined.printed && table.definition.printed)) {
      wanted.set(defined, table);
      return { text: workingName(table, column, exhibit) };
    }
    if (table === exhibit) return columnNumber(exhibit, column) ?? column;
    const shown = table instanceof Exhibit ? `${columnNumber(table, column)} ${defined?.title}` : column;
    sources.set(table, (sources.get(table) ?? new Set()).add(shown));
    const cite = `${sourceLetter([...sources.keys()].indexOf(table))}${shown.slice(1, shown.indexOf(")"))}`;
    return table instanceof Exhibit
      ? { text: defined?.title ?? column, exhibit: table, column, cite }
      : { text: `${identifierOf(table.name)}.${column}` };
  };
  const printed = (rule: Rule, { expression }: Formula): Piece<Mention>[] => {
    for (const node of descendants(expression)) {
      const method = node.kind === "call" ? FUNCTIONS.get(node.name) : undefined;
      if (method && !method.familiar) methods.add(method);
    }
    const print = (node: Expression): Piece<Mention>[] =>
      printPieces(node, (reference) => mention(rule, reference), "×");
    if (expression.kind !== "call" || expression.name !== "if") return print(expression);
    // A formula that is one if() reads better as a sentence.
    return expression.args.flatMap(({ value }, i, args) => {
      const result = args[i + 1]?.value;
      if (i % 2 === 1) return [];
      if (!result && value.kind === "call" && value.name === "refuse") return [];
      return result ? [i ? "; " : "", ...print(result), " if ", ...print(value)] : ["; otherwise ", ...print(value)];
    });
  };
  const clause = (rule: Rule): Piece<Mention>[] => {
    const { formula, when } = rule.definition;
    return [...printed(rule, formula), ...(when ? [", where ", ...printed(rule, when)] : [])];
  };

  const footnotes: Footnote[] = [];
  for (const [{ name, note }, owner] of wanted) {
    const ordinary = owner.rule(name);
    const rounding = ordinary ? roundingOf(filing, owner, name, ordinary) : "";
    const severalKeys = new Set(owner.definition.totals.flatMap(({ row }) => [...row.keys()])).size > 1;
    const totals = owner.definition.totals.flatMap((total) => {
      const rule = owner.rule(name, total);
      if (!rule || rule.definition === ordinary?.definition) return [];
      const row = [...total.row]
        .map(
          ([key, label]) =>
            `${keyLabel(filing, key, label, true)}${severalKeys ? ` over ${keyTitle(filing, owner, key).toLowerCase()}` : ""}`,
        )
        .join(", ");
      const own = roundingOf(filing, owner, name, rule);
      return [[`${row}: `, ...clause(rule), own]];
    });
    const clauses = [...(ordinary ? [[...clause(ordinary), rounding]] : []), ...totals];
    const subject = (owner === exhibit && columnNumber(owner, name)) || { text: workingName(owner, name, exhibit) };
    footnotes.push({
      column: name,
      note,
      pieces: [subject, " = ", ...clauses.flatMap((pieces, i) => [i ? ". " : "", ...pieces]), "."],
    });
  }
  return {
    footnotes,
    sources: new Map([...sources].map(([table, columns]) => [table, [...columns]])),
    selections: [...selections].flatMap(({ definition }) => selectionNotes(filing, definition)),
    methods: [...methods].map((method) => ({ signature: signatureOf(method), summary: method.summary })),
  };
}

/** A, B, C ... by a source's place in `sources`, so that a footnote can be followed on paper. */
export function sourceLetter(index: number): string {
  return String.fromCharCode(65 + (index % 26)).repeat(Math.floor(index / 26) + 1);
}

function workingName(owner: Exhibit, column: string, page: Exhibit): string {
  return owner === page ? column : `${identifierOf(owner.name)}.${column}`;
}

/** How the rule rounds, or that later lines carry more digits than are shown. */
function roundingOf(filing: Filing, exhibit: Exhibit, column: string, rule: Rule): string {
  const { formula, round } = rule.definition;
  // A working column is computed only in the rows that need it, so its cells are not looked at.
  const printed = exhibit.definition.printed && columnNumber(exhibit, column) !== undefined;
  const wordings = new Map<string, (readonly string[])[]>();
  for (const [row, { keys, total }] of exhibit.rows.entries()) {
    if (exhibit.rule(column, total) !== rule) continue;
    const value = printed ? exhibit.cell(column, row).value : undefined;
    if (value !== undefined && !isDecimal(value)) continue;
    const places = rule.round(keys);
    const hidden =
      value &&
      formula.expression.kind !== "reference" &&
      settle(value).decimalPlaces() > exhibit.format(column, row).places;
    const wording =
      places === undefined ? hidden && "carried unrounded" : `rounded to ${placesText(places, rule.unit(keys))}`;
    if (!wording) continue;
    if ((round?.expression.kind ?? "literal") === "literal") return `, ${wording}`;
    wordings
      .set(wording, wordings.get(wording) ?? [])
      .get(wording)
      ?.push(keys);
  }
  if (wordings.size < 2) return [...wordings.keys()].map((wording) => `, ${wording}`).join("");
  // Say where each holds, if one key tells.
  for (const [position, key] of exhibit.keys.entries()) {
    const values = [...wordings.values()].map((rows) => [
      ...new Set(rows.map((keys) => keyLabel(filing, key, at(keys, position)))),
    ]);
    if (new Set(values.flat()).size < values.flat().length) continue;
    return `, ${[...wordings.keys()].map((wording, i) => `${wording} for ${at(values, i).join(", ")}`).join(" and ")}`;
  }
  return `, ${[...wordings.keys()].join(" or ")}`;
}

export function placesText(places: number, unit?: string): string {
  if (unit === "percent" || unit === "change")
    return places > 2 ? `0.${"0".repeat(places - 3)}1%` : `${10 ** (2 - places)}%`;
  if (places < 0) return `the nearest ${10 ** -places}`;
  if (unit === "dollars" && (places === 0 || places === 2)) return places ? "the cent" : "the dollar";
  return places === 0 ? "a whole number" : `${places} decimal${places === 1 ? "" : "s"}`;
}

/** One note for each reason that a selection gives. */
export function selectionNotes(
  filing: Filing,
  { name, title, by, entries, why, source }: SelectionDefinition,
): SelectionNote[] {
  const byReason = new Map<string, string[]>();
  for (const entry of entries) {
    const keys = entry.keys.flatMap((key, i) => {
      const dimension = by[i] ?? "";
      if (key === undefined) return [];
      return /^[\d.]+$/.test(key) ? `${titleOf(dimension).toLowerCase()} ${key}` : keyLabel(filing, dimension, key);
    });
    const applies = keys.length ? `${keys.join(", ")}: ` : entries.length > 1 ? "otherwise: " : "";
    const reason = [entry.why ?? why, source && !entry.overriding && `(${source})`].filter(Boolean).join(" ");
    byReason.set(reason, [...(byReason.get(reason) ?? []), `${applies}${entry.text}`]);
  }
  return [...byReason].map(([reason, values]) => ({ name, title, values: values.join("; "), reason }));
}
