/** Where everything stands in a printed filing: its pages, their labels and titles, and each column's line number. */
import { at, fail, type Place } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import { suggest } from "../../base/suggest.js";
import { type ColumnDefinition, identifierOf } from "../../engine/definition.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import { compareKeys } from "../../figures/keys.js";
import type { Filing } from "../filing.js";
import { type StandIn, unusedColumns } from "./unused.js";

/** One or more exhibits under one label, with one run of line numbers. */
export interface Page {
  /** No two pages have the same label, or the same title. */
  readonly label: string;
  readonly title: string;
  readonly section?: string;
  readonly exhibits: readonly Exhibit[];
}

interface Lines {
  /** By column: `12` or `9a`. */
  readonly numbers: Map<string, string>;
  readonly unused: ReadonlyMap<string, StandIn>;
}

const outlines = new WeakMap<Filing, Outline>();

export function outlineOf(filing: Filing): Outline {
  const outline = outlines.get(filing) ?? new Outline(filing);
  outlines.set(filing, outline);
  return outline;
}

export class Outline {
  readonly pages: readonly Page[];
  private readonly titles: ReadonlyMap<Exhibit, string>;
  private readonly pageByExhibit = new Map<Exhibit, Page>();
  /** Numbered when first asked for, since it takes a page's figures to tell which lines it uses. */
  private readonly lines = new Map<Exhibit, Lines>();

  constructor(private readonly filing: Filing) {
    this.titles = distinctTitles(filing.printedExhibits, ({ title }) => title);
    const filed = filing.printedExhibits.filter(({ definition }) => definition.source.get("page")?.isTrue ?? true);
    const groups = [...groupBy(filed, pageKey).values()];
    const labels = distinctLabels(
      groups.map((group) => group.find(({ definition }) => definition.label)?.definition.label),
    );
    const titles = distinctTitles(
      groups.map((group) => at(group, 0)),
      ({ title, definition }) => definition.source.textOf("page") ?? title,
    );
    this.pages = groups.map((exhibits, i) => {
      const first = at(exhibits, 0);
      const page = {
        label: at(labels, i),
        title: titles.get(first) ?? first.title,
        section: first.definition.section,
        exhibits,
      };
      for (const exhibit of exhibits) this.pageByExhibit.set(exhibit, page);
      return page;
    });
  }

  /** An exhibit that is not printed has none, nor has one that says `page: no`. */
  pageOf(exhibit: Exhibit): Page | undefined {
    return this.pageByExhibit.get(exhibit);
  }

  titleOf(exhibit: Exhibit): string {
    return this.titles.get(exhibit) ?? exhibit.title;
  }

  /** The columns that its page shows, in the order of their numbers. */
  columnsOf(exhibit: Exhibit): ColumnDefinition[] {
    const { numbers } = this.linesOf(exhibit);
    const shown = exhibit.printedColumns.filter(({ name }) => numbers.has(name));
    return shown.sort((a, b) => compareKeys(numbers.get(a.name) ?? "", numbers.get(b.name) ?? ""));
  }

  /** `(12)`, if the column is shown. */
  numberOf(exhibit: Exhibit, column: string): string | undefined {
    const number = this.linesOf(exhibit).numbers.get(column);
    return number && `(${number})`;
  }

  /** Set if the column is left off its page as unused. */
  standInFor(exhibit: Exhibit, column: string): StandIn | undefined {
    return this.linesOf(exhibit).unused.get(column);
  }

  /** `line (12)` or `column (3)`, if the column is on a page. */
  lineOf(exhibit: Exhibit, column: string): string | undefined {
    const number = this.pageOf(exhibit) && this.numberOf(exhibit, column);
    return number && `${exhibit.definition.layout === "lines" ? "line" : "column"} ${number}`;
  }

  /** `Page C-2, line (12)`, if the column is on a page. */
  cite(exhibit: Exhibit, column: string): string | undefined {
    const line = this.lineOf(exhibit, column);
    return line && `${this.pageOf(exhibit)?.label}, ${line}`;
  }

  /** The page with this label. Case, punctuation and the word before a number may be left out: `c-2` finds `Page C-2`. */
  pageLabeled(label: string): Page | undefined {
    const wanted = wordsOf(label);
    const exact = this.pages.find((page) => wordsOf(page.label) === wanted);
    const partial = this.pages.filter((page) =>
      ` ${wordsOf(page.label)} `.includes(` ${wanted.replace(/^page /, "")} `),
    );
    // "Page C-2" is meant before "Page C-2, support".
    return (
      exact ??
      partial.find((page) => partial.every((other) => other === page || other.label.startsWith(`${page.label},`)))
    );
  }

  /** The column at a page's label and a line number, with or without its parentheses. */
  find(label: string, line: string): { exhibit: Exhibit; column: string } {
    const labels = this.pages.map((page) => page.label);
    const page =
      this.pageLabeled(label) ?? fail("usage", `no one page is labeled "${label}". ${suggest(label, labels)}`);
    const lines = page.exhibits.flatMap((exhibit) =>
      this.columnsOf(exhibit).map(({ name: column }) => ({
        exhibit,
        column,
        number: this.linesOf(exhibit).numbers.get(column),
      })),
    );
    const wanted = line.replace(/[()]/g, "").toLowerCase();
    const range = `Its lines run from (${at(lines, 0).number}) to (${at(lines, -1).number})`;
    const { exhibit, column } =
      lines.find(({ number }) => number === wanted) ?? fail("usage", `${page.label} has no line (${wanted}). ${range}`);
    return { exhibit, column };
  }

  private linesOf(exhibit: Exhibit): Lines {
    if (!this.lines.has(exhibit)) this.number(this.pageOf(exhibit)?.exhibits ?? [exhibit]);
    return this.lines.get(exhibit) ?? { numbers: new Map(), unused: new Map() };
  }

  private number(exhibits: readonly Exhibit[]): void {
    const taken = new Map<string, string>();
    let last = 0;
    let lastGiven: Place | undefined;
    for (const exhibit of exhibits) {
      const unused = exhibit.definition.printed ? unusedColumns(exhibit, this.headlineIn(exhibit)) : new Map();
      const numbers = new Map<string, string>();
      for (const { name, source } of exhibit.printedColumns) {
        if (unused.has(name)) continue;
        const given = source?.get("line");
        const number = given?.text.replace(/[()]/g, "").toLowerCase() ?? String(last + 1);
        lastGiven = given?.place ?? lastGiven;
        if (!/^\d{1,4}[a-z]?$/.test(number))
          fail("filing", `line cannot be "${given?.text}". Write a number, such as 12 or 9a`, lastGiven);
        const [own, rival] = [`${exhibit.name}.${name}`, taken.get(number)];
        if (rival)
          fail("filing", `${own} and ${rival} would both be line (${number}). Give one another line`, lastGiven);
        taken.set(number, own);
        numbers.set(name, number);
        last = Number.parseInt(number, 10);
      }
      this.lines.set(exhibit, { numbers, unused });
    }
  }

  private headlineIn(exhibit: Exhibit): string[] {
    return this.filing.definition.headline.flatMap(({ expression }) =>
      expression.kind === "reference" && expression.table === identifierOf(exhibit.name) ? expression.name : [],
    );
  }
}

function wordsOf(label: string): string {
  return label
    .toLowerCase()
    .replace(/[^\p{L}\d-]+/gu, " ")
    .trim();
}

/** What the exhibits of one page have in common. A page that a template names is one page for each use of it. */
function pageKey(exhibit: Exhibit): string | Exhibit {
  const { source, aliases } = exhibit.definition;
  const page = source.get("page");
  if (!page) return exhibit;
  // All that a shipped template says has the place of its use.
  return page.place === source.place ? [page.text, ...aliases.values()].join() : page.text;
}

/** Exhibits that would have one title are told apart by the words in which their names differ. */
function distinctTitles(exhibits: readonly Exhibit[], titleOf: (exhibit: Exhibit) => string): Map<Exhibit, string> {
  const written = (exhibit: Exhibit): string =>
    [titleOf(exhibit), exhibit.definition.source.textOf("subject")].filter(Boolean).join(": ");
  const nameWords = ({ name }: Exhibit): string[] => name.split(/[-_]+/);
  const titles = new Map<Exhibit, string>();
  for (const [title, alike] of groupBy(exhibits, written)) {
    const taken = new Set<string>();
    for (const [i, exhibit] of alike.entries()) {
      const own = nameWords(exhibit).filter((word) => !alike.every((other) => nameWords(other).includes(word)));
      const distinct = own.length ? `${title}: ${own.join(" ")}` : title;
      titles.set(exhibit, taken.has(distinct) ? `${distinct} (${i + 1})` : distinct);
      taken.add(distinct);
    }
  }
  return titles;
}

/** Pages without a label are numbered, and pages with the same one become its sheets. */
function distinctLabels(given: readonly (string | undefined)[]): string[] {
  const taken = new Set(given);
  const counts = new Map<string, number>();
  const nextAfter = (stem: string): string => {
    let count = (counts.get(stem) ?? 0) + 1;
    while (taken.has(`${stem} ${count}`)) count++;
    counts.set(stem, count);
    return `${stem} ${count}`;
  };
  return given.map((label) => {
    if (label === undefined) return nextAfter("Exhibit");
    if (given.indexOf(label) === given.lastIndexOf(label)) return label;
    return nextAfter(`${label}, ${/\b(page|sheet)s?\b/i.test(label) ? "Part" : "Sheet"}`);
  });
}
