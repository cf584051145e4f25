/** A chart as its exhibit declares it, checked, with its series compiled. */
import { fail, type Place } from "../../base/errors.js";
import { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import { titleOf } from "../../engine/definition.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import { Selection } from "../../engine/tables/selection.js";
import type { Filing } from "../../filing/filing.js";
import { exhibitAside } from "../../filing/scratch-exhibit.js";

/** In the order in which they are painted. */
export const MARKS = ["bars", "points", "lines"] as const;
export type Mark = (typeof MARKS)[number];

/** How many charts one declaration draws, unless it asks for more. */
const USUAL_MOST = 24;

export interface DeclaredSeries {
  readonly title: string;
  readonly mark: Mark;
  /** Its column in the chart's `figures`. */
  readonly column: string;
  readonly place?: Place;
}

export interface DeclaredChart {
  readonly exhibit: Exhibit;
  readonly name: string;
  readonly title: string;
  readonly x: string;
  readonly split: readonly string[];
  readonly most: number;
  /** The rows to draw, keyed like the exhibit, with a column for each series. */
  readonly figures: Exhibit;
  readonly series: readonly DeclaredSeries[];
  readonly place?: Place;
}

export function declaredChart(filing: Filing, exhibit: Exhibit, name: string, node: SourceNode): DeclaredChart {
  const { place } = node;
  if (!/^[\w-]{1,60}$/.test(name))
    fail("filing", `"${name}" cannot name a chart. Use up to 60 letters, digits, - and _`, place);
  const keyOf = ({ text, place }: SourceNode): string =>
    exhibit.keys.includes(text)
      ? text
      : fail("filing", `${exhibit.name} has no key "${text}". ${suggest(text, exhibit.keys)}`, place);
  const x = keyOf(node.follow(["x"]));
  const split = node.get("split")?.items.map(keyOf) ?? exhibit.definition.split.filter((key) => key !== x);
  if (split.includes(x))
    fail("filing", `${x} runs along the bottom, so it cannot split the chart. Take it out`, node.get("split")?.place);

  const written = MARKS.flatMap((mark) => {
    const field = node.get(mark);
    const entries = field?.isMap ? [...field.fields] : (field?.items.map((item) => ["", item] as const) ?? []);
    return entries.map(([title, formula]) => ({ mark, title, formula }));
  }).map((entry, i) => ({ ...entry, column: `_series_${i + 1}` }));
  if (written.length === 0)
    fail("filing", `the chart ${name} draws nothing. Name a column under points, lines or bars`, place);

  const map = (fields: Record<string, SourceNode | undefined>, at = place): SourceNode =>
    new SourceNode(new Map(Object.entries(fields).flatMap(([key, value]) => (value ? [[key, value]] : []))), at);
  const optional = SourceNode.of("yes");
  const columns = written.map(({ column, formula }) => [column, map({ formula, optional }, formula.place)]);
  const figures = exhibitAside(
    filing,
    `the chart ${name}`,
    map({
      keys: SourceNode.of(exhibit.keys),
      rows: map({ from: SourceNode.of(exhibit.name, place), where: node.get("where") }),
      columns: map(Object.fromEntries(columns)),
      keep_going: SourceNode.of(exhibit.definition.keepGoing),
    }),
    exhibit.definition.aliases,
  );
  const series = written.map(({ mark, title, formula, column }) => ({
    mark,
    column,
    title: title || (repeatedTitle(figures, column) ?? formula.text),
    place: formula.place,
  }));
  const title = node.textOf("title") ?? exhibit.title;
  return { exhibit, name, title, x, split, most: mostOf(node.get("most")), figures, series, place };
}

/** The title of the column or selection that a series only names. */
function repeatedTitle(figures: Exhibit, column: string): string | undefined {
  const rule = figures.rule(column);
  const expression = rule?.definition.formula.expression;
  const target = expression?.kind === "reference" ? rule?.targets.get(expression) : undefined;
  if (target?.kind !== "column") return undefined;
  const { table } = target;
  if (table instanceof Selection) return table.title;
  const columns = table instanceof Exhibit ? table.definition.columns : [];
  return columns.find(({ name }) => name === target.column)?.title ?? titleOf(target.column);
}

function mostOf(node: SourceNode | undefined): number {
  if (!node) return USUAL_MOST;
  if (node.text === "all") return Number.POSITIVE_INFINITY;
  if (/^[1-9]\d*$/.test(node.text)) return Number(node.text);
  return fail("filing", `most cannot be "${node.text}". Write a whole number from 1, or all`, node.place);
}
