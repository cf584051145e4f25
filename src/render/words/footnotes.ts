/** What stands under a page's tables: a footnote for each line, and the selections, figures and methods that they use. */
import { at } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import type { ColumnDefinition, TotalDefinition } from "../../engine/definition.js";
import type { Scope, Target } from "../../engine/formula/context.js";
import { namingKey } from "../../engine/formula/syntax.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import type { Rule } from "../../engine/tables/rule.js";
import { Selection } from "../../engine/tables/selection.js";
import type { Table } from "../../engine/tables/table.js";
import type { Filing } from "../../filing/filing.js";
import { type Outline, outlineOf, type Page } from "../../filing/pages/outline.js";
import type { Block } from "../layout.js";
import { markTargets } from "../marks.js";
import { Borrowed } from "./borrowed.js";
import { Composer } from "./compose.js";
import { asSentence, capitalized, lowered } from "./english.js";
import { Probe } from "./probe.js";
import { hidesDecimals, ownRounding, roundingSentence } from "./rounding.js";
import { type SelectionNote, selectionNote } from "./selections.js";
import { totalLabel, totalScope, totalSentences, type UsualTotal, usualTotal } from "./totals.js";
import { type Borrowing, isArithmetic, PHRASE, type Pieces, textOf, type Words, withArticle } from "./words.js";

export interface Footnote {
  readonly exhibit: Exhibit;
  readonly column: string;
  /** `(3)`, or the title of a working figure that has no line. */
  readonly subject: string;
  /** What follows the equals sign, with the filing's own note. */
  readonly pieces: Pieces;
  /** The formula, if it is short and all in line numbers. */
  readonly short?: string;
}

export interface Notes {
  readonly footnotes: readonly Footnote[];
  /** Sentences about the whole page: its totals and its rounding. */
  readonly general: readonly Pieces[];
  /** Figures from elsewhere that are too many for a footnote. */
  readonly borrowed: readonly Block[];
  readonly selections: readonly SelectionNote[];
  readonly methods: readonly string[];
  /** The data files that the page reads. */
  readonly sources: readonly string[];
  /** By whoever prepared the files, and no part of what the filer says. */
  readonly remarks: readonly string[];
}

interface RowKind {
  readonly indexes: readonly number[];
  /** Absent if there are too many to probe. */
  readonly keys?: readonly Scope[];
}

/** A longer exhibit's formulas are told whole, without a look at which branches its rows take. */
const MOST_ROWS_PROBED = 2000;
const SHORT_FORMULA = /^(?=.{1,28}$)(\(\d+[a-z]?\)|[\d.,% ()+×/^-])+$/;

export function notesOf(filing: Filing, page: Page): Notes {
  return new PageNotes(filing, page).write();
}

class PageNotes {
  private readonly outline: Outline;
  private readonly composer: Composer;
  private readonly borrowed: Borrowed;
  private readonly used = new Set<Table>();
  /** Columns that have no line anywhere. They join as footnotes name them, so that every step can be followed. */
  private readonly working = new Map<ColumnDefinition, Exhibit>();
  private readonly kinds = new Map<Exhibit, ReadonlyMap<TotalDefinition | undefined, RowKind>>();
  private readonly usualTotals: UsualTotal[] = [];
  private readonly otherTotals = new Set<string>();

  constructor(
    private readonly filing: Filing,
    private readonly page: Page,
  ) {
    this.outline = outlineOf(filing);
    this.composer = new Composer(filing, page);
    this.borrowed = new Borrowed(filing, page, this.composer.names);
  }

  write(): Notes {
    const { filing, outline, composer, borrowed } = this;
    const lines = this.page.exhibits.flatMap((exhibit) =>
      outline
        .columnsOf(exhibit)
        .map((column) => ({ exhibit, column, number: outline.numberOf(exhibit, column.name) ?? "" })),
    );
    const footnotes = lines.map(({ exhibit, column, number }) => this.footnote(exhibit, column, number));
    const totals = totalSentences(this.usualTotals, this.otherTotals).map((pieces) => [
      ...pieces,
      ...this.figuresIn(pieces),
    ]);
    for (const [column, exhibit] of this.working) footnotes.push(this.footnote(exhibit, column));

    const hidden = lines.filter(({ exhibit, column }) => hidesDecimals(exhibit, column.name, exhibit.rows.keys()));
    const rounds = lines.some((line) => line.column.rule?.round && !hidden.includes(line));
    const rounding = roundingSentence(
      hidden.map(({ number }) => number),
      [...borrowed.unrounded],
      rounds,
    );
    const selections = [...this.used].filter((table) => table instanceof Selection);
    return {
      footnotes,
      general: [...totals, ...rounding.map((sentence) => [sentence])],
      borrowed: borrowed.tables(),
      selections: selections.flatMap((selection) => selectionNote(filing, selection)),
      methods: [...composer.methods],
      sources: [...this.used].flatMap((table) => (table.kind === "input" ? `${table.title}: ${table.shownAs}` : [])),
      remarks: [
        ...this.page.exhibits.flatMap(({ definition }) => definition.source.textsOf("remarks")),
        ...lines.flatMap(
          ({ column, number }) => column.source?.textsOf("remark").map((text) => `${number} ${text}`) ?? [],
        ),
        ...selections.flatMap(({ title, definition: { remark } }) => (remark ? `${title}: ${lowered(remark)}` : [])),
      ].map(asSentence),
    };
  }

  /** A working column has no `number`. */
  private footnote(exhibit: Exhibit, column: ColumnDefinition, number?: string): Footnote {
    const { name, note } = column;
    const kinds = this.rowsByKind(exhibit);
    const ordinary = exhibit.rule(name);
    const rounding = (rule: Rule, total?: TotalDefinition): string =>
      ownRounding(exhibit, name, rule, kinds.get(total)?.indexes ?? [], number !== undefined);
    const main = ordinary && this.clause(exhibit, column, ordinary, undefined, kinds.get(undefined)?.keys);
    this.noteSelections([...(ordinary?.targets.values() ?? []), ...markTargets(this.filing, exhibit, column)]);
    const mainRounding = ordinary ? rounding(ordinary) : "";

    const totals = exhibit.definition.totals.flatMap((total) => {
      const rule = exhibit.rule(name, total);
      if (!rule || !kinds.has(total)) return [];
      this.noteSelections(rule.targets.values());
      const probe = (): Probe =>
        Probe.of(this.filing, exhibit, rule.definition.formula, { total }).across(exhibit.keys);
      const own = rounding(rule, total);
      const how =
        own === mainRounding
          ? usualTotal(column, total, (weights) => this.composer.object(weights, probe()))
          : undefined;
      const words = how ?? [...withArticle(this.clause(exhibit, column, rule, total, kinds.get(total)?.keys)), own];
      return { total, label: totalLabel(this.filing, total), usual: how !== undefined, words };
    });
    const clauses: Pieces[] = main ? [[...opening(main), mainRounding]] : [];
    for (const [label, alike] of groupBy(totals, (total) => total.label)) {
      const wordings = [...groupBy(alike, ({ words }) => textOf(words)).values()];
      for (const kind of wordings) {
        const { usual, words } = at(kind, 0);
        const scope =
          wordings.length > 1
            ? totalScope(
                this.filing,
                exhibit,
                kind.map(({ total }) => total),
              )
            : "";
        if (number && (scope || !usual)) this.otherTotals.add(label);
        if (number && usual) this.usualTotals.push({ label, scope, number, how: words });
        else clauses.push([`${label}${scope}: `, ...words]);
      }
    }
    const said = clauses.flatMap((pieces, i) => [i ? " " : "", ...pieces, /[.!?]$/.test(textOf(pieces)) ? "" : "."]);
    const text = main && isArithmetic(main) ? textOf(main.pieces) : "";
    return {
      exhibit,
      column: name,
      subject: number ?? capitalized(this.composer.names.title(exhibit, name)),
      pieces: [...said, ...this.figuresIn(said), note ? ` ${asSentence(note)}` : ""],
      short: SHORT_FORMULA.test(text) ? text : undefined,
    };
  }

  /** An exhibit's ordinary rows, under `undefined`, and each kind of its total rows. */
  private rowsByKind(exhibit: Exhibit): ReadonlyMap<TotalDefinition | undefined, RowKind> {
    const known = this.kinds.get(exhibit);
    if (known) return known;
    const kinds = new Map<TotalDefinition | undefined, RowKind>();
    for (const [total, indexes] of groupBy([...exhibit.rows.keys()], (row) => at(exhibit.rows, row).total)) {
      const keys = indexes.length <= MOST_ROWS_PROBED ? indexes.map((row) => at(exhibit.rows, row).keys) : undefined;
      kinds.set(total, { indexes, keys });
    }
    this.kinds.set(exhibit, kinds);
    return kinds;
  }

  private clause(
    exhibit: Exhibit,
    column: ColumnDefinition,
    rule: Rule,
    total?: TotalDefinition,
    rows?: readonly Scope[],
  ): Words {
    const { formula, when } = rule.definition;
    const isOwn = rule.definition === column.rule;
    const probe = Probe.of(this.filing, exhibit, formula, {
      rows,
      total,
      defines: isOwn ? column.name : undefined,
    });
    const only = when && this.composer.branches.only(when.expression, probe);
    const says = isOwn ? column.source?.get("says") : undefined;
    if (says) return this.composer.own(says.text, only?.probe ?? probe, says.place);
    const words = this.composer.formula(formula.expression, only?.probe ?? probe);
    return only?.pieces.length ? { pieces: [...words.pieces, ...only.pieces], rank: words.rank } : words;
  }

  /** A sentence for each figure that the words borrow. Their selections, data and working columns are noted for later. */
  private figuresIn(pieces: Pieces): Pieces {
    const terms = pieces.flatMap((piece) => (typeof piece !== "string" && piece.borrows ? piece.borrows : []));
    for (const { table, column } of terms) this.noteUse(table, column);
    const untold = groupBy(
      terms.filter(({ cited }) => !cited),
      ({ term }) => term,
    );
    return this.borrowed.sentences([...untold.values()].map(merged));
  }

  /** A selection that a line reads is listed with its reason, whether or not the footnote names it. */
  private noteSelections(targets: Iterable<Target>): void {
    for (const { table } of targets) if (table instanceof Selection) this.used.add(table);
  }

  private noteUse(table: Table, column: string): void {
    this.used.add(table);
    if (!(table instanceof Exhibit)) return;
    const isFiled = this.page.exhibits.includes(table) || this.outline.pageOf(table) !== undefined;
    for (const defined of table.definition.columns) {
      if (defined.name !== column && (isFiled || !namingKey(column))) continue;
      const isTold =
        isFiled && (this.outline.numberOf(table, defined.name) ?? this.outline.standInFor(table, defined.name)?.value);
      if (!isTold) this.working.set(defined, table);
    }
  }
}

/** A footnote in words opens like a sentence, and without its "the". Arithmetic stays as it is. */
function opening({ pieces, rank, noun }: Words): Pieces {
  if (rank !== PHRASE && !noun) return pieces;
  const start = pieces.findIndex((piece) => piece !== "" && piece !== "the ");
  return pieces.slice(start).map((piece, i) => {
    if (i > 0) return piece;
    return typeof piece === "string"
      ? capitalized(piece.replace(/^the /, ""))
      : { ...piece, text: capitalized(piece.text) };
  });
}

function merged(uses: readonly Borrowing[]): Borrowing {
  const isKnown = uses.every(({ rows }) => rows);
  return { ...at(uses, 0), rows: isKnown ? [...new Set(uses.flatMap(({ rows }) => rows ?? []))] : undefined };
}
