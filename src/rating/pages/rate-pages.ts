/** What a manual's rate pages hold: its rules and tables in one edition, set against another's if there is one. */
import type { Problem } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import { descendants, type Expression } from "../../engine/formula/syntax.js";
import type { CalendarDate } from "../../figures/calendar.js";
import { foldKey, valueText } from "../../figures/value.js";
import { EDITION, type Manual } from "../manual/definition.js";
import { Rater } from "../rater.js";
import { computedColumn } from "./computed-column.js";
import { type EditionRow, type EditionTable, editionTable } from "./edition-tables.js";
import { passedOver, stepsOf } from "./passed-over.js";
import { mustBeAmong, PAGES_FILE, type PagePlan, type PlannedRule, type PlannedTable, planOf } from "./plan.js";
import { chosenEditions, effectiveDate, type PageOptions, type PrintedEdition } from "./printed-editions.js";
import { pairedRows, type RevisedRow, type Revision, revisionOf } from "./revision.js";

export interface PageTable extends PlannedTable, Pick<EditionTable, "keys" | "columns" | "scale"> {
  /** Without an edition to set it against, each row is set against itself. */
  readonly rows: readonly RevisedRow[];
  readonly revision: Revision;
}

export interface PageRule extends PlannedRule {
  readonly tables: readonly PageTable[];
}

export interface RatePages {
  readonly manual: Manual;
  readonly words: PagePlan["words"];
  /** Absent for a manual that has no editions. */
  readonly edition?: PrintedEdition;
  readonly against?: PrintedEdition;
  readonly effective?: CalendarDate;
  readonly rules: readonly PageRule[];
  readonly notes: readonly Problem[];
  readonly warnings: readonly Problem[];
}

export function ratePages(manual: Manual, options: PageOptions = {}): RatePages {
  const plan = planOf(manual);
  const [edition, against] = chosenEditions(manual, plan, options);
  // Compiling finds a mistake in the manual, so that no page is printed of one that cannot rate.
  const raters = new Map([...manual.calculations].map(([name, one]) => [name, new Rater(manual, one)]));
  const [notes, warnings]: [Problem[], Problem[]] = [[], []];
  const before = manual.editions[manual.editions.findIndex(({ name }) => name === edition?.name) - 1];
  const filled = (planned: PlannedTable): PageTable | [] => {
    const { name, source } = planned;
    const { rowsIn, warnings: own, ...shape } = asPlanned(editionTable(manual, name), source, manual, raters);
    warnings.push(...own);
    if (edition && shape.keys.includes(EDITION) && !source.textsOf("split").includes(EDITION))
      notes.push({
        message: `${name} names none of the manual's editions, so all its rows are printed and none is marked. If that is meant, give it "split: edition" in ${PAGES_FILE}`,
      });
    const now = rowsIn(edition?.name);
    if (now.length === 0 && before && !source.get("until") && rowsIn(before.name).length > 0)
      notes.push({
        message: `${name} has no rows for ${edition?.name}, so it is withdrawn. To keep it, give that edition "based_on: ${before.name}"`,
      });
    const rows = pairedRows(against ? rowsIn(against.name) : now, now);
    return rows.length > 0 ? { ...planned, ...shape, rows, revision: revisionOf(rows, shape.columns) } : [];
  };
  const rules = plan.rules.map((rule) => ({ ...rule, tables: rule.tables.flatMap(filled) }));
  if (edition) warnings.push(...unusedFigures(manual, edition.name, rules));
  if (edition && against) {
    for (const { name, revision, source } of plan.omitted.flatMap(filled))
      if (revision.status !== "unchanged")
        notes.push({
          place: source.place,
          message: `${name} differs between the editions, and omit keeps it out of the redline`,
        });
    notes.push(...stepsByEdition(manual, [edition.name, against.name]));
  }
  if (!plan.source.get("rules"))
    notes.push({
      message: `the rules are numbered in the order of manual.yaml. Give the manual's own numbers in ${PAGES_FILE}`,
    });
  const effective = effectiveDate(edition, options.effective);
  if (!effective) warnings.push({ message: "the pages have no effective date. Give one with --effective" });
  return { manual, words: plan.words, edition, against, effective, rules, notes, warnings };
}

/** The table with the columns that pages.yaml asks for, and with no rows outside the editions that it gives. */
function asPlanned(
  table: EditionTable,
  source: SourceNode,
  { editions }: Manual,
  raters: ReadonlyMap<string, Rater>,
): EditionTable {
  const steps = source
    .entriesOf("steps")
    .map(([name, node]) => [name, computedColumn(raters, node, table.keys)] as const);
  const all = [...new Set([...table.columns, ...steps.map(([name]) => name)])];
  const columns = source.get("columns")?.items.map(({ text, place }) => mustBeAmong(text, all, "column", place)) ?? all;
  const placeOf = (wanted?: string): number => editions.findIndex(({ name }) => name === wanted);
  const rowsIn = (edition?: string): EditionRow[] => {
    const [since = edition, until = edition] = [source.textOf("since"), source.textOf("until")];
    if (placeOf(edition) < placeOf(since) || placeOf(edition) > placeOf(until)) return [];
    return table.rowsIn(edition).map((row) => ({
      ...row,
      entries: new Map([...row.entries, ...steps.map(([name, work]) => [name, work(row.keys, edition)] as const)]),
    }));
  };
  return { ...table, columns, rowsIn };
}

/** A page would mislead if it showed a file's figures for an edition that works out its own. */
function unusedFigures(manual: Manual, edition: string, rules: readonly PageRule[]): Problem[] {
  const passed = passedOver(manual, edition);
  return rules
    .flatMap(({ tables }) => tables)
    .filter(({ revision }) => revision.status !== "withdrawn")
    .flatMap(({ name, columns, source }) => {
      const isAsFiled = (column: string): boolean => columns.includes(column) && !source.get("steps")?.get(column);
      const found = passed.find(({ table, column }) => table === name && isAsFiled(column));
      if (!found) return [];
      const problem = `the pages show ${name}.${found.column} as its file has it, but in ${edition} the step ${found.step} gives other figures`;
      const remedy = `In ${PAGES_FILE}, give that table "steps" to print those, or "until" to leave it out`;
      return { place: found.place, message: `${problem}. ${remedy}` };
    });
}

/** A formula that tells these editions apart can change a premium where no table changes. */
function stepsByEdition({ calculations }: Manual, editions: readonly string[]): Problem[] {
  const isEdition = (node: Expression): boolean => node.kind === "reference" && !node.table && node.name === EDITION;
  const isOther = (node: Expression): boolean =>
    node.kind === "literal" && !editions.map(foldKey).includes(foldKey(valueText(node.value)));
  const tests = (node: Expression): boolean => {
    const parts =
      node.kind === "binary"
        ? [node.left, node.right]
        : node.kind === "call"
          ? node.args.map(({ value }) => value)
          : [];
    const orders = node.kind === "binary" && ["<", "<=", ">", ">="].includes(node.operator);
    return parts.some(isEdition) && (orders || !parts.every((part) => isEdition(part) || isOther(part)));
  };
  const steps = [...calculations.values()]
    .flatMap(stepsOf)
    .filter(
      ({ printed, rule }) =>
        printed && [rule?.formula, rule?.when].some((one) => one && descendants(one.expression).some(tests)),
    );
  return steps.map(({ name, place }) => ({
    place,
    message: `the step ${name} tests the edition. A redline shows only tables and selections, so say in the letter what changes here`,
  }));
}
