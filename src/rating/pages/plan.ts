/** How a manual's pages are laid out: what its pages.yaml says, and a rule for each table where it has no such file. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { fail, type Place } from "../../base/errors.js";
import { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import type { KeyDefinition } from "../../engine/definition.js";
import { UNITS } from "../../engine/tables/table.js";
import { about, fields, mapOf, oneOf, oneOrMore, optional, scalar, validate } from "../../filing/source/validate.js";
import { readYaml } from "../../filing/source/yaml.js";
import type { Manual } from "../manual/definition.js";

export const PAGES_FILE = "pages.yaml";
/** The rule of the tables that pages.yaml does not mention. */
const UNLISTED = "X";

const names = oneOrMore(scalar);
const orEmpty = (schema: z.ZodMiniType): z.ZodMiniType => z.union([z.literal(""), schema]);

const table = fields({
  number: optional("The table's number; its rule's and its place there, unless this says otherwise"),
  title: optional("Its title"),
  note: optional("A sentence to print below it"),
  across: optional("The key whose values head the columns, or none"),
  split: optional("Keys whose values each get a table of their own, or none", names),
  columns: optional("The columns to print, if not all", names),
  since: optional("The first edition that has it"),
  until: optional("The last edition that has it"),
  steps: optional(
    "Columns that the manual computes, each as CALCULATION.STEP or CALCULATION.GROUP.STEP",
    mapOf(scalar),
  ),
});

const edition = fields({
  title: optional("What the pages call it"),
  effective: optional("Its effective date, if manual.yaml gives none"),
  circular: optional("The number of the circular that announces it"),
  date: optional("The circular's date"),
  to: optional("Whom the circular is for"),
  from: optional("Who sends it"),
  letter: optional("A Markdown file with the circular's own words"),
});

const PAGES = fields({
  editions: optional("What the pages say of each edition", mapOf(edition)),
  words: optional(
    "Wording for keys, columns and their values",
    mapOf(fields({ title: z.optional(scalar), labels: z.optional(mapOf(scalar)), unit: z.optional(oneOf(UNITS)) })),
  ),
  rules: optional(
    "The rules, by number, in the order in which to print them",
    mapOf(
      fields({
        title: about("The rule's title", scalar),
        text: optional("Paragraphs to print above its tables", names),
        tables: optional("Its tables and selections, by name", mapOf(orEmpty(table))),
      }),
    ),
  ),
  omit: optional("Tables and selections that are not printed", names),
});

export interface PlannedTable {
  /** Of a table of the manual, or of a selection. */
  readonly name: string;
  readonly number: string;
  readonly title: string;
  /** Its fields in pages.yaml. */
  readonly source: SourceNode;
}

export interface PlannedRule {
  readonly number: string;
  readonly title: string;
  readonly text: readonly string[];
  readonly tables: readonly PlannedTable[];
}

export interface PagePlan {
  readonly rules: readonly PlannedRule[];
  readonly omitted: readonly PlannedTable[];
  readonly words: ReadonlyMap<string, KeyDefinition>;
  /** Empty where the manual has no pages.yaml. */
  readonly source: SourceNode;
}

export function planOf(manual: Manual): PagePlan {
  const path = join(manual.filing.folder, PAGES_FILE);
  const source = existsSync(path) ? readYaml(path, PAGES_FILE) : SourceNode.of({});
  validate(PAGES, source, PAGES_FILE);
  const printable = [...manual.tables.map(({ input }) => input), ...manual.filing.selections];
  const titles = new Map(printable.map(({ name, title }) => [name, title]));
  const planned = (name: string, number: string, node = SourceNode.of({})): PlannedTable => {
    mustBeAmong(name, [...titles.keys()], "table or selection", node.place);
    const title = node.textOf("title") ?? withInitials(titles.get(name) ?? name);
    // A table that is a grid in its file is the same grid on the page.
    const across = node.get("split") ? undefined : manual.filing.source.get("tables")?.get(name)?.get("across");
    const source = across ? node.withFields([["across", across], ...node.fields]) : node;
    return { name, number: node.textOf("number") ?? number, title, source };
  };
  const listed = source.entriesOf("rules").map(([number, rule]): PlannedRule => {
    const all = rule.entriesOf("tables");
    const tables = all.map(([name, node], i) => planned(name, all.length > 1 ? `${number}.${i + 1}` : number, node));
    return { number, title: rule.textOf("title") ?? "", text: rule.textsOf("text"), tables };
  });
  const omitted = (source.get("omit")?.items ?? []).map((node) => planned(node.text, "", node));
  const taken = [...listed.flatMap(({ tables }) => tables), ...omitted];
  checkEditions(manual, source, taken);
  checkNumbers(listed.flatMap(({ tables }) => tables));
  const rest = [...titles.keys()].filter((name) => !taken.some((one) => one.name === name));
  const others = rest.map((name, i): PlannedRule => {
    const own = planned(name, `${listed.length > 0 ? UNLISTED : ""}${i + 1}`);
    return { number: own.number, title: own.title, text: [], tables: [own] };
  });
  return { rules: [...listed, ...others], omitted, words: new Map(source.entriesOf("words").map(wording)), source };
}

/** `Bi limit` is `BI limit`, and `Coverage a` is `Coverage A`. */
export function withInitials(text: string): string {
  return text.replace(/\b(bi|pd|mp|um|uim|umbi|umpd|pip|ec|zip|acv|(?<=coverage )[a-f])\b/gi, (word) =>
    word.toUpperCase(),
  );
}

export function mustBeAmong(name: string, known: readonly string[], what: string, place?: Place): string {
  return known.includes(name) ? name : fail("filing", `there is no ${what} "${name}". ${suggest(name, known)}`, place);
}

function wording([name, node]: [string, SourceNode]): [string, KeyDefinition] {
  const labels = new Map(node.entriesOf("labels").map(([value, { text }]) => [value, text]));
  return [name, { title: node.textOf("title"), labels, unit: UNITS.find((unit) => unit === node.textOf("unit")) }];
}

function checkEditions({ editions }: Manual, root: SourceNode, tables: readonly PlannedTable[]): void {
  const known = editions.map(({ name }) => name);
  for (const [name, { place }] of root.entriesOf("editions")) mustBeAmong(name, known, "edition", place);
  for (const { text, place } of tables.flatMap(({ source }) =>
    ["since", "until"].flatMap((end) => source.get(end) ?? []),
  ))
    mustBeAmong(text, known, "edition", place);
}

function checkNumbers(tables: readonly PlannedTable[]): void {
  for (const one of tables) {
    const first = tables.find(({ number }) => number === one.number);
    if (first !== one)
      fail(
        "filing",
        `${first?.name} is already Table ${one.number}. Give ${one.name} another number`,
        one.source.place,
      );
  }
}
