/**
 * Why a figure moved. The filing is evaluated again and again on the way from the old inputs, selections and
 * formulas to the new. Each step is the difference of two figures as they are shown, so the steps add up exactly.
 */
import { at, fail, RatemakeError } from "../../base/errors.js";
import { type FilingDefinition, identifierOf } from "../../engine/definition.js";
import type { Format, Table } from "../../engine/tables/table.js";
import { type Decimal, isDecimal, roundDecimal, settle } from "../../figures/decimal.js";
import { describeKeys } from "../../figures/keys.js";
import { Filing } from "../../filing/filing.js";
import { type CellChoice, chooseCells, columnTitle, keysNeeded } from "../explain/cell-choice.js";
import { FORMULAS, type Group, type GroupOptions, groupsOf, type Part } from "./groups.js";
import { isEmpty, statementOf, withoutPriors } from "./statement.js";

export interface Step {
  readonly name: string;
  /** The inputs and selections that move in it, and `formulas` if those do. */
  readonly members: readonly string[];
  /** Set where groups had to be merged: why the first of them cannot be evaluated alone. */
  readonly mergedBecause?: string;
}

/** One figure's way from old to new: `old` plus all `effects` is exactly `new`. */
export interface Waterfall {
  readonly keys: readonly string[];
  readonly format: Format;
  readonly old: Decimal;
  /** One for each step. */
  readonly effects: readonly Decimal[];
  readonly new: Decimal;
}

export interface Attribution {
  readonly exhibit: string;
  readonly column: string;
  /** The column's. */
  readonly title: string;
  readonly keys: readonly string[];
  /** In the order in which they were applied. */
  readonly steps: readonly Step[];
  /** Changes that moved none of these figures at all. */
  readonly withoutEffect: readonly Step[];
  readonly waterfalls: readonly Waterfall[];
  /** The keys of rows that have a figure in the new filing only. */
  readonly newRows: readonly (readonly string[])[];
  /** Whether the filings differ in anything, even if these figures do not. */
  readonly different: boolean;
}

export interface AttributionOptions extends GroupOptions {
  /** `KEY=VALUE` settings that pick rows. */
  readonly rows?: readonly string[];
  /** Attribute every row that is picked, however many. */
  readonly all?: boolean;
}

/** More rows than this have to be asked for. */
const MOST_ROWS = 40;

/** The figures with some parts moved, or why they cannot be computed so. */
type Evaluate = (moved: readonly Part[]) => Decimal[] | string;

export function attribute(old: Filing, next: Filing, figure: string, options: AttributionOptions = {}): Attribution {
  const choice = chooseCells(next, figure, options.rows);
  const { table, column } = choice;
  const { shared, newRows } = rowsToAttribute(old, choice, options.all ?? false);
  const read = (filing: Filing): Decimal[] =>
    shared.map((row) => {
      const found = numberAt(filing, choice, row);
      return found?.value ?? fail("calculation", `${describe(choice, row)} is then blank`);
    });
  const statement = statementOf(old, next);
  const groups = groupsOf(old, next, statement, options);
  const everything = groups.flatMap(({ parts }) => parts).length;
  const evaluate: Evaluate = (moved) => {
    if (moved.length === everything) return read(next);
    try {
      return read(new Filing(blend(old.definition, next.definition, moved)));
    } catch (error) {
      if (error instanceof RatemakeError) return at(error.problems, 0).message;
      throw error;
    }
  };

  const isTold = (part: Part): boolean =>
    part === FORMULAS ? withoutPriors(statement).formulas.length > 0 : !statement.priors.includes(part.name);
  let levels = read(old);
  const stages: { step: Step; levels: Decimal[] }[] = [];
  const withoutEffect: Step[] = [];
  for (const stage of walk(groups, evaluate)) {
    const members = stage.parts.filter(isTold).map(({ name }) => name);
    const step = { name: stage.name, members, mergedBecause: stage.mergedBecause };
    if (stage.levels.some((level, i) => !level.eq(at(levels, i)))) stages.push({ step, levels: stage.levels });
    else if (members.length > 0) withoutEffect.push(step);
    levels = stage.levels;
  }

  const waterfalls = shared.map((row, i): Waterfall => {
    const [was, now] = [old, next].flatMap((filing) => numberAt(filing, choice, row) ?? []);
    const places = Math.max(was?.format.places ?? 0, now?.format.places ?? 0);
    const shown = [was?.value ?? [], stages.map((stage) => at(stage.levels, i))]
      .flat()
      .map((level) => roundDecimal(level, places));
    return {
      keys: at(table.rows, row).keys,
      format: { places, unit: table.format(column, row).unit },
      old: at(shown, 0),
      effects: shown.slice(1).map((level, n) => level.minus(at(shown, n))),
      new: at(shown, -1),
    };
  });
  return {
    exhibit: table.name,
    column,
    title: columnTitle(table, column),
    keys: table.keys,
    steps: stages.map(({ step }) => step),
    withoutEffect,
    waterfalls,
    newRows: newRows.map((row) => at(table.rows, row).keys),
    different: !isEmpty(statement) || stages.length > 0,
  };
}

/** The chosen rows that have a number in both filings, and those that have one only in the new. */
function rowsToAttribute(old: Filing, choice: CellChoice, all: boolean): { shared: number[]; newRows: number[] } {
  const { table, column, rows } = choice;
  const numbered = rows.filter((row) => isDecimal(table.column(column)(row).value));
  if (numbered.length === 0) fail("usage", `${describe(choice, at(rows, 0))} is not a number, so it has no steps`);
  const shared = new Set(numbered.filter((row) => numberAt(old, choice, row)));
  if (shared.size === 0)
    fail("usage", `the old filing has no ${describe(choice, at(numbered, 0))}. Pick a figure that both filings have`);
  if (shared.size > MOST_ROWS && !all) {
    const picking = keysNeeded({ ...choice, rows: [...shared] }, "Give --all for every one, or pick some");
    fail("usage", `${table.name}.${column} has ${shared.size} figures. ${picking}`);
  }
  return { shared: [...shared], newRows: numbered.filter((row) => !shared.has(row)) };
}

function describe({ table, column }: CellChoice, row: number): string {
  const keys = describeKeys(table.keys, at(table.rows, row).keys);
  return `${table.name}.${column}${keys && ` for ${keys}`}`;
}

/** The number that a filing has in the cell that corresponds to a chosen one. */
function numberAt(filing: Filing, choice: CellChoice, row: number): { value: Decimal; format: Format } | undefined {
  const { table: chosen, column } = choice;
  const table: Table | undefined = filing.tables.get(identifierOf(chosen.name));
  if (!table?.has(column) || table.keys.length !== chosen.keys.length) return undefined;
  const read = table.column(column);
  const found = table.find(table.keys.map((key) => at(chosen.rows, row).keys[chosen.keys.indexOf(key)]));
  if (found === undefined) return undefined;
  const { value } = read(found);
  if (!isDecimal(value)) return undefined;
  return {
    value: settle(value),
    // Only the two ends are asked for it, and finding a format can mean computing the whole column.
    get format(): Format {
      return table.format(column, found);
    },
  };
}

interface Stage extends Group {
  readonly levels: Decimal[];
  readonly mergedBecause?: string;
}

/** Moves the groups in order. One that cannot be evaluated alone takes with it the fewest later ones that mend it. */
function* walk(groups: readonly Group[], evaluate: Evaluate): Generator<Stage> {
  const moved: Part[] = [];
  const attempt = (taken: readonly Group[]): Decimal[] | string =>
    evaluate([...moved, ...taken.flatMap(({ parts }) => parts)]);
  let waiting = groups;
  while (waiting[0]) {
    let taken: readonly Group[] = [waiting[0]];
    const alone = attempt(taken);
    let levels = alone;
    if (typeof alone === "string") {
      // With all that wait it is the new filing, which can be evaluated. Then each is left out if it can be.
      taken = waiting;
      levels = attempt(taken);
      for (const group of waiting.slice(1).reverse()) {
        const fewer = taken.filter((other) => other !== group);
        const result = fewer.length > 1 ? attempt(fewer) : alone;
        if (typeof result !== "string") [taken, levels] = [fewer, result];
      }
    }
    if (typeof levels === "string") fail("calculation", levels);
    const parts = taken.flatMap((group) => group.parts);
    const mergedBecause = typeof alone === "string" ? alone : undefined;
    yield { name: taken.map(({ name }) => name).join(" + "), parts, levels, mergedBecause };
    moved.push(...parts);
    waiting = waiting.filter((group) => !taken.includes(group));
  }
}

/** The old filing with some parts taken from the new. */
function blend(old: FilingDefinition, next: FilingDefinition, moved: readonly Part[]): FilingDefinition {
  const mix = <T extends { name: string }>(kind: Part["kind"], before: readonly T[], after: readonly T[]): T[] => {
    const isMoved = ({ name }: T): boolean =>
      moved.some((part) => part.kind === kind && part.name === identifierOf(name));
    return [...before.filter((item) => !isMoved(item)), ...after.filter(isMoved)];
  };
  return {
    ...next,
    inputs: mix("input", old.inputs, next.inputs),
    selections: mix("selection", old.selections, next.selections),
    exhibits: (moved.includes(FORMULAS) ? next : old).exhibits,
    assertions: [],
    checks: [],
  };
}
