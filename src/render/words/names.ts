/** What a footnote calls a figure: a line number on its own page, and elsewhere a title and where to find it. */
import { titleOf } from "../../engine/definition.js";
import { printFormula } from "../../engine/formula/print.js";
import { bareName, type Expression, namingKey, type Reference } from "../../engine/formula/syntax.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import type { Table } from "../../engine/tables/table.js";
import { valueText } from "../../figures/value.js";
import type { Filing } from "../../filing/filing.js";
import { type Outline, outlineOf, type Page } from "../../filing/pages/outline.js";
import { head, listed, lowered, separated } from "./english.js";
import { lineShowing, rowsToList } from "./printed-inputs.js";
import type { Probe } from "./probe.js";
import { keyPhrase, keyWords, pageKey } from "./spelling.js";
import {
  ATOM,
  isArithmetic,
  type Mention,
  PHRASE,
  type Pieces,
  textOf,
  type Words,
  withArticle,
  within,
} from "./words.js";

const PLACES = ["recency", "position"];
const LINE_NUMBER = /^\(\d+[a-z]?\)$/;

type Say = (node: Expression, probe: Probe) => Words;

/** The words for a reference's brackets. A total row's label goes before the name, and the other keys after it. */
interface Qualifiers {
  readonly total?: string;
  readonly after: Pieces;
  /** The part of those words that names keys outright. */
  readonly fixed: string;
  /** Some key is worked out, not just named. */
  readonly computed: boolean;
}

export class Names {
  private readonly outline: Outline;
  /** Which figure each title has been used for on this page. */
  private readonly meanings = new Map<string, string>();

  constructor(
    private readonly filing: Filing,
    private readonly page: Page,
    private readonly say: Say,
  ) {
    this.outline = outlineOf(filing);
  }

  /** `alone`: the reference is all that its footnote says, so the figures are in the column itself. */
  of(node: Reference, probe: Probe, alone = false): Words {
    const target = probe.context.resolve(node);
    if (target.kind === "key") {
      const title = keyWords(this.filing, target.table ?? probe.exhibit, target.key);
      if (probe.context.isVariable(target.key)) return { pieces: [title], rank: ATOM };
      return { pieces: [title, ...this.qualifiers(node, target.table, probe).after], rank: ATOM, noun: true };
    }
    const shown =
      probe.inSeries && target.table.kind === "input"
        ? lineShowing(this.outline, this.page.exhibits, target.table, target.column)
        : undefined;
    const { table, column: named } = shown ?? target;
    const standIn = table instanceof Exhibit ? this.outline.standInFor(table, named) : undefined;
    const column = standIn?.column ?? named;
    const repeating = alone || probe.inSeries ? undefined : this.repeating(node, table, column, probe);
    if (repeating) return { pieces: [repeating], rank: ATOM };

    const qualifiers = this.qualifiers(node, table, probe);
    const { total, after, computed } = qualifiers;
    const number = this.isOnPage(table) && this.outline.numberOf(table, column);
    if (number) return { pieces: [total ? `${total} ` : "", number, ...after], rank: after.length ? PHRASE : ATOM };
    const words = this.borrowed(node, table, column, probe, qualifiers, alone);
    const constant = standIn?.value?.isZero() ? 0 : standIn?.value?.eq(1) ? 1 : undefined;
    return { ...words, rank: computed || words.aside ? PHRASE : ATOM, constant };
  }

  /** Where a figure from outside the page comes from: `Exhibit 2, line (4)`. A selection or working figure has no such place. */
  origin(table: Table, column: string): Mention | undefined {
    if (table.kind === "input") return { text: column === "value" ? "the data" : dataName(table) };
    if (!(table instanceof Exhibit)) return undefined;
    const text = namingKey(column) ? this.outline.pageOf(table)?.label : this.outline.cite(table, column);
    return text ? { text, exhibit: table, column } : undefined;
  }

  /** A figure's title in a sentence. If the page already uses it for another figure, it also says whose it is. */
  title(table: Table, column: string): string {
    const key = namingKey(column);
    const title = lowered(key ? `figure for the ${keyWords(this.filing, table, key)}` : columnTitle(table, column));
    const meaning = `${table.kind} ${table.name}.${column}`;
    // A selection often has the title of the line that it goes into.
    if (table.kind === "selection" && this.isLineTitle(table.title))
      return `selected ${title}`.replace(/^selected selected/, "selected");
    if (!this.meanings.has(title)) this.meanings.set(title, meaning);
    if (this.meanings.get(title) === meaning) return title;
    if (table.kind === "selection") return `selected ${title}`;
    if (!(table instanceof Exhibit)) return `${title} in ${dataName(table)}`;
    return `${title} of ${this.outline.pageOf(table)?.label ?? lowered(table.title)}`;
  }

  private borrowed(
    node: Reference,
    table: Table,
    column: string,
    probe: Probe,
    { total, after, fixed }: Qualifiers,
    alone: boolean,
  ): Omit<Words, "rank"> {
    const origin = this.origin(table, column);
    const reached = alone || namingKey(column) ? undefined : probe.reached(node, table);
    const gathered = reached === undefined;
    const isListed = gathered && probe.gathers && table.kind === "input" && !namingKey(column);
    const rows = isListed ? rowsToList(node, table) : reached;
    const cited = alone || (probe.inSeries && gathered && table.kind !== "input");
    // Words that say where a figure comes from cannot be taken for another's.
    const title =
      (alone || (cited && origin)) && !namingKey(column)
        ? lowered(columnTitle(table, column))
        : this.title(table, column);
    const named = total && !title.startsWith(total) ? `${total} ${title}` : title;
    const text = `${named}${textOf(after)}`;
    const term = { text, borrows: { term: `${named}${fixed}`, table, column, rows, gathered, cited } };
    // What the brackets borrow is kept, though their words are now part of the term.
    const kept = after.flatMap((piece) => (typeof piece === "string" ? [] : { ...piece, text: "" }));
    if (cited && origin)
      return { pieces: [term, ...kept, alone ? ", from " : " from ", origin], noun: true, aside: true };
    const selected = alone && table.kind === "selection" && !/select/.test(title);
    return { pieces: [term, ...kept, selected ? ", as selected" : ""], noun: true, aside: selected };
  }

  private isLineTitle(title: string): boolean {
    return this.page.exhibits.some((exhibit) => exhibit.printedColumns.some((column) => column.title === title));
  }

  private isOnPage(table: Table): table is Exhibit {
    return table instanceof Exhibit && this.page.exhibits.includes(table);
  }

  /** The number of a line of the formula's own exhibit that only repeats this figure. */
  private repeating(node: Reference, table: Table, column: string, probe: Probe): string | undefined {
    const { exhibit } = probe;
    if (table === exhibit || !this.isOnPage(exhibit) || probe.bound.labels.size > 0) return undefined;
    const brackets = (reference: Reference): string => printFormula({ ...reference, table: undefined, name: "" });
    const found = exhibit.definition.columns.find(({ name, rule }) => {
      const root = rule?.formula.expression;
      if (root?.kind !== "reference" || name === probe.context.around.defines || rule?.round || rule?.when)
        return false;
      const target = exhibit.rule(name)?.targets.get(root);
      return (
        target?.kind === "column" &&
        target.table === table &&
        target.column === column &&
        brackets(root) === brackets(node)
      );
    });
    return found && this.outline.numberOf(exhibit, found.name);
  }

  private qualifiers({ pins }: Reference, table: Table | undefined, probe: Probe): Qualifiers {
    if (pins.length === 0) return { after: [], fixed: "", computed: false };
    const totals = new Set<string>();
    const named: string[] = [];
    const computed: Pieces[] = [];
    for (const { name: key, value } of pins) {
      if (value.kind !== "literal") {
        // A selection's own table shows which place has which value.
        const isPlace = table?.kind === "selection" && value.kind === "call" && PLACES.includes(value.name);
        if (bareName(value) !== key && !isPlace)
          computed.push(this.computedKey(key, value, table ?? probe.exhibit, probe));
        continue;
      }
      const text = valueText(value.value);
      const isTotal = table instanceof Exhibit && table.definition.totals.some(({ row }) => row.get(key) === text);
      const label = pageKey(this.filing, key, text, isTotal);
      if (!isTotal) named.push(keyPhrase(this.filing, table ?? probe.exhibit, key, text));
      else if (label.includes(" ")) named.push(`the ${lowered(label)}`);
      else totals.add(lowered(label));
    }
    const all = [...(named.length ? [[listed(named)]] : []), ...computed];
    return {
      total: [...totals].join(" ") || undefined,
      after: all.length ? [" for ", ...separated(all).flat()] : [],
      fixed: named.length ? ` for ${listed(named)}` : "",
      computed: computed.length > 0,
    };
  }

  /** `the prior year`, `the age in (1)` */
  private computedKey(key: string, value: Expression, table: Table, probe: Probe): Pieces {
    const title = keyWords(this.filing, table, key);
    if (value.kind === "binary" && bareName(value.left) === key && printFormula(value.right) === "1") {
      if (value.operator === "-") return [`the prior ${title}`];
      if (value.operator === "+") return [`the next ${title}`];
    }
    const words = this.say(value, probe);
    const text = textOf(words.pieces);
    if (text.includes("; ")) return [`the ${title} given by `, ...within(words, ATOM)];
    if (LINE_NUMBER.test(text)) return [`the ${head(title)} in ${text}`];
    if (value.kind === "reference" && probe.context.resolve(value).kind === "key") return withArticle(words);
    const namesKey = !isArithmetic(words) && text.split(/\W+/).includes(title.split(" ", 1)[0] ?? "");
    return [namesKey ? "" : `the ${title} given by `, ...withArticle(words)];
  }
}

export function columnTitle(table: Table, column: string): string {
  if (table.kind === "selection" || (table.kind === "input" && column === "value")) return table.title;
  const defined = table instanceof Exhibit ? table.definition.columns.find(({ name }) => name === column) : undefined;
  return defined?.title ?? titleOf(column);
}

/** `the experience data`, or with a title of the filing's own `the data on premium by class`. */
function dataName({ name, title }: Table): string {
  if (/\bdata$/i.test(title)) return `the ${lowered(title)}`;
  return title === titleOf(name) ? `the ${lowered(title)} data` : `the data on ${lowered(title)}`;
}
