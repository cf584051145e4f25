/** An exhibit's rows: those of other tables, crossed with further keys, filtered, with total rows, in a stable order. */
import { at, fail, type Place } from "../../base/errors.js";
import { flattened } from "../../base/group.js";
import { LIMITS } from "../../base/limits.js";
import { describeKeys, joinKeys } from "../../figures/keys.js";
import { Unknown } from "../../figures/value.js";
import type { ExhibitDefinition, RowsDefinition, TotalDefinition } from "../definition.js";
import { keysOf } from "../formula/arguments.js";
import { compile } from "../formula/compile.js";
import {
  type Bound,
  binding,
  Context,
  findTable,
  noSuchTable,
  type Scope,
  type Surroundings,
  slotOf,
  withKey,
} from "../formula/context.js";
import { compileListing, compileStep, type Listing, offerOf, offersIn } from "../formula/listing.js";
import { filter } from "../formula/members.js";
import { parseFormula } from "../formula/parse.js";
import { compilePin } from "../formula/reference.js";
import { descendants, type Formula } from "../formula/syntax.js";
import { distinctRows } from "./key-map.js";
import { compileRange } from "./range.js";
import { inOrder } from "./row-order.js";
import type { Row, Table } from "./table.js";

export interface ExhibitRow extends Row {
  /** Set in a total row. */
  readonly total?: TotalDefinition;
}

/** Takes the rows so far to the next stage. */
type Stage = (scopes: readonly Scope[]) => readonly Scope[];

const NOTHING_BOUND: Bound = { keys: new Set(), labels: new Set() };
const NO_FORMULA = parseFormula("none");

export function sourcesOf({ from, place }: RowsDefinition, around: Pick<Surroundings, "catalog" | "aliases">): Table[] {
  return from.map((name) => findTable(around, name) ?? fail("filing", noSuchTable(around.catalog, name), place));
}

/** What is bound in a total row. */
export function boundIn(keys: readonly string[], total?: TotalDefinition): Bound {
  return { keys: new Set(keys.filter((key) => !total?.row.has(key))), labels: new Set(total?.row.keys()) };
}

export function compileRows(definition: ExhibitDefinition, around: Surroundings): () => readonly ExhibitRow[] {
  const { keys, name } = definition;
  const blocks = definition.rows.map((block) =>
    compileBlock(block, definition, { ...around, sources: sourcesOf(block, around), choosingRows: true }),
  );
  const totals = definition.totals.map((total) => {
    const context = total.where && new Context(total.where, { ...around, choosingRows: true });
    return { total, keep: context && keeping(context, boundIn(keys, total)) };
  });
  const [first, second] = definition.rows;
  const repeated = first && !second ? repeatedTable(first, keys, around) : undefined;
  return () => {
    const listed = blocks.length ? flattened(blocks.map((block) => block())) : [[]];
    // Most checks have the very rows of an exhibit, which are in order already.
    if (repeated?.kind === "exhibit" && totals.length === 0 && listed.length === repeated.rows.length)
      return repeated.rows;
    const ordinary = repeated
      ? (listed as readonly string[][])
      : distinct(listed.map((scope) => keys.map((_, slot) => scope[slot] ?? "")));
    const rows: ExhibitRow[] = ordinary.map((row) => ({ keys: row }));
    // Only a row that has one of the labels as a key can clash with a total row.
    const labels = new Set(totals.flatMap(({ total }) => [...total.row.values()]));
    const taken = new Set(
      labels.size ? ordinary.filter((row) => row.some((key) => labels.has(key))).map(joinKeys) : [],
    );
    for (const { total, keep } of totals) {
      const open = [...total.row.keys()].map((key) => keys.indexOf(key));
      const labelled = distinct(ordinary.map((row) => row.map((key, i) => total.row.get(at(keys, i)) ?? key)));
      for (const row of (keep ? keep(labelled) : labelled) as string[][]) {
        if (taken.has(joinKeys(row)))
          fail(
            "filing",
            `${name} has two rows for ${describeKeys(keys, row)}. Give the total row another label`,
            total.place,
          );
        taken.add(joinKeys(row));
        rows.push({ keys: row, open, total });
      }
    }
    checkSize(rows.length * (keys.length + definition.columns.length), name, definition.place);
    return inOrder(rows, keys.length);
  };
}

/** The one table that gives a block its rows, if it has the very same keys. Its rows are distinct already. */
function repeatedTable(block: RowsDefinition, keys: readonly string[], around: Surroundings): Table | undefined {
  const [table, other] = sourcesOf(block, around);
  const isAlike = table?.kind !== "selection" && table?.keys.join() === keys.join();
  return isAlike && !other && block.each.size === 0 ? table : undefined;
}

export function checkSize(cells: number, name: string, place?: Place): void {
  if (cells <= LIMITS.exhibitCells) return;
  fail(
    "limit",
    `${name} would have more than ${LIMITS.exhibitCells.toLocaleString("en-US")} cells, counting keys. Check the keys and rows, or split the work`,
    place,
  );
}

function distinct(rows: readonly string[][]): string[][] {
  return distinctRows(rows, (row) => row, [...(rows[0]?.keys() ?? [])]);
}

function compileBlock(
  block: RowsDefinition,
  { keys, name, columns }: ExhibitDefinition,
  around: Surroundings,
): () => readonly Scope[] {
  const stages: Stage[] = [];
  let bound = NOTHING_BOUND;
  // A condition may yet drop most of the rows, so until then only their number is held to the limit.
  const width = block.where ? 1 : keys.length + columns.length;
  /** A listing that is `uniform` gives every row so far the same values, so the size is known from the first. */
  const unfold = (listing: Listing, added: readonly string[], place: Place | undefined, uniform: boolean): void => {
    bound = binding(bound, added);
    stages.push((scopes) => {
      let count = 0;
      const lists = scopes.map((scope) => {
        const listed = listing(scope);
        if (listed instanceof Unknown)
          return fail("calculation", `${listed.reason()} (needed for the rows of ${name})`, place);
        count += listed.length;
        checkSize((uniform ? listed.length * scopes.length : count) * width, name, place);
        return listed;
      });
      return flattened(lists);
    });
  };

  const plain = new Context({ ...NO_FORMULA, place: block.place }, around);
  // Where rows only repeat one table's, its other keys need not be gone through.
  const matters = (key: string): boolean =>
    keys.includes(key) || around.sources.length > 1 || block.each.size > 0 || block.where !== undefined;
  const repeats = repeatedTable(block, keys, around) !== undefined;
  for (const table of around.sources) {
    const added = table.keys.filter((key) => !bound.keys.has(key) && !block.each.has(key) && matters(key));
    unfold(
      repeats ? keysOfRows(table) : compileStep([offerOf(table)], added, plain, bound),
      added,
      block.place,
      !table.keys.some((key) => bound.keys.has(key)),
    );
  }
  for (const [key, values] of block.each) {
    const slot = slotOf(around, key);
    const list = "expression" in values ? compileValues(values, around, bound) : (): readonly string[] => values;
    const listing: Listing = (scope) => {
      const listed = list(scope);
      return listed instanceof Unknown ? listed : listed.map((value) => withKey(scope, slot, value));
    };
    if (!("expression" in values)) unfold(listing, [key], block.place, true);
    else unfold(listing, [key], values.place, !descendants(values.expression).some(({ kind }) => kind === "reference"));
  }
  if (block.where) stages.push(keeping(new Context(block.where, around), bound));

  const lacking = keys.find((key) => !bound.keys.has(key));
  if (lacking) {
    const given = [...new Set([...around.sources.flatMap((table) => table.keys), ...block.each.keys()])];
    fail(
      "filing",
      `${name} has the key ${lacking}, but its rows give ${given.length ? `only ${given.join(", ")}` : "no keys"}. Correct the key, or give its values under each`,
      block.place,
    );
  }
  return () => stages.reduce((scopes: readonly Scope[], stage) => stage(scopes), [[]]);
}

function keysOfRows(table: Table): Listing {
  const select = table.selector([]);
  return () => {
    const rows = select([]);
    return rows.length > 0 ? rows.map(({ keys }) => keys) : new Unknown("gap", () => table.missing([]));
  };
}

/** The values of a key under `each`: a range, one value, or one for each key that the row lacks. */
function compileValues(
  formula: Formula,
  around: Surroundings,
  bound: Bound,
): (scope: Scope) => readonly string[] | Unknown {
  const context = new Context(formula, around);
  const { expression } = formula;
  if (expression.kind === "call" && expression.name === "range") return compileRange(expression, context, bound);
  const free = [...new Set(keysOf(expression, context, "required"))].filter((key) => !bound.keys.has(key));
  const listing = compileListing(offersIn(expression, context), free, context, bound);
  const read = compilePin(expression, context, binding(bound, free));
  return (scope) => {
    const members = listing(scope);
    if (members instanceof Unknown) return members;
    const values = members.map(read);
    return values.find((value) => value instanceof Unknown) ?? (values as string[]);
  };
}

function keeping(context: Context, bound: Bound): Stage {
  const condition = compile(context.formula.expression, context, bound);
  return (scopes) => {
    const kept = filter(scopes, condition, context);
    if (!(kept instanceof Unknown)) return kept;
    return fail(
      "calculation",
      `${kept.reason()} (needed for the rows of ${context.around.exhibit.name})`,
      context.formula.place,
    );
  };
}
