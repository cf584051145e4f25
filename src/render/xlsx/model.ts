/** Everything that the workbook must compute, found before any sheet is laid out. */
import { at } from "../../base/errors.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import { isDecimal } from "../../figures/decimal.js";
import { describeKeys } from "../../figures/keys.js";
import { all } from "../../figures/logic.js";
import { Unknown } from "../../figures/value.js";
import type { Filing } from "../../filing/filing.js";
import { headlineOf } from "../../filing/headline.js";
import { describeCell, describeTerm } from "./describe.js";
import { isPrinted, PICK, readWithoutFallback } from "./picks.js";
import { isAbsent, type Operand, type Reference, remembered, type Term, type TermPool, termsIn } from "./term.js";
import { attempted, Translator } from "./translate.js";

/** Something that must stay as it was built, or must hold, for the workbook to be trusted. */
export interface Check {
  readonly kind: "iteration" | "layout" | "assertion";
  readonly what: string;
  readonly term: Term;
}

export interface Model {
  readonly translator: Translator;
  /** What each exhibit's cell holds. */
  readonly formulas: ReadonlyMap<Reference, Term>;
  readonly checks: readonly Check[];
  /** The inputs and selections that choose rows, keys, counts or decimal places. */
  readonly fixed: ReadonlySet<Term>;
}

const MOST_NAMED = 3;
const MAY_FIND_NOTHING = new Set(["LOOKUP", "MATCH", "CORREL"]);

export function modelOf(filing: Filing): Model {
  const translator = new Translator(filing);
  const shown = filing.printedExhibits.map((exhibit) => ({
    exhibit,
    columns: exhibit.printedColumns.map(({ name }) => name),
    rows: [...exhibit.rows.keys()],
  }));
  for (const { exhibit, columns, rows } of [...shown, ...headlineOf(filing)]) {
    for (const column of columns) {
      for (const row of rows) {
        const cell = translator.cellOf(exhibit.cell(column, row));
        if (!cell) continue;
        translator.formulaOf(cell);
        // A format can depend on a selection, which then shapes the sheet.
        exhibit.format(column, row);
      }
    }
  }
  const checks = assertionChecks(filing, translator);
  const shaping = new Set<Term>();
  // Each of these can bring more of the others to light.
  const [cells, figures, iterations] = [newIn(translator.cells), newIn(filing.shaping), newIn(translator.iterations)];
  for (let found = 1; found > 0; ) {
    const fresh = [
      ...cells().map((cell) => translator.formulaOf(cell)),
      ...figures().map((figure) => shaping.add(translator.term(figure))),
      ...iterations().map(([{ what, check }, cell]) => {
        const term = translator.term(attempted(check));
        return checks.push({ kind: "iteration", what: cell ? `${describeTerm(cell)}: ${what}` : what, term });
      }),
    ];
    found = fresh.length;
  }

  const reach = new Reach(translator);
  const fixed = new Set<Term>();
  for (const term of new Set([...shaping, ...translator.settings])) {
    const given = reach.givenIn(term);
    if (given.length === 0 || term.value instanceof Unknown) continue;
    // Where the data take part, most edits change nothing, so only the check speaks.
    const direct = given.length === 1 && (term.kind === "reference" || typeof given[0]?.value === "string");
    if (direct || given.every(({ table }) => table.kind === "selection")) for (const cell of given) fixed.add(cell);
    const names = `${given.slice(0, MOST_NAMED).map(describeCell).join("; ")}${given.length > MOST_NAMED ? "; ..." : ""}`;
    const what = term.kind === "reference" ? describeTerm(term) : `A choice made from ${names}`;
    checks.push({ kind: "layout", what, term });
  }

  checks.push(...orderChecks(translator, reach), ...pickChecks(translator));

  const formulas = new Map<Reference, Term>();
  for (const cell of translator.cells) {
    const formula = translator.formulaOf(cell);
    if (!formula) continue;
    const held = heldIn(cell, formula, translator);
    if (!isOptional(cell) || !reach.mayBeBlank(formula)) {
      formulas.set(cell, held);
      continue;
    }
    // Whether a cell is blank decides what later formulas count, and that is fixed in their ranges.
    const { pool } = translator;
    const blank = cell.value instanceof Unknown;
    const plain = translator.calls.withBlanks(held);
    formulas.set(
      cell,
      reach.mayBeBlank(plain) ? pool.call("IFERROR", [held, pool.constant("")], blank ? "" : held.value) : plain,
    );
    checks.push(blankCheck(cell, blank, pool));
  }
  return { translator, formulas, checks, fixed };
}

/** Gives, at each call, what the set has gained since the last. */
function newIn<T>(set: Iterable<T>): () => T[] {
  let seen = 0;
  return () => {
    const fresh = [...set].slice(seen);
    seen += fresh.length;
    return fresh;
  };
}

function assertionChecks(filing: Filing, translator: Translator): Check[] {
  return filing.assertions.flatMap((exhibit) =>
    exhibit.rows.map(({ keys }, row): Check => {
      const cell = attempted(() => exhibit.cell("holds", row));
      const holds = all([cell.origin?.kind === "cell" ? cell.origin.of : cell]);
      const where = keys.length ? ` (${describeKeys(exhibit.keys, keys)})` : "";
      return { kind: "assertion", what: `${exhibit.title}${where}`, term: translator.term(holds) };
    }),
  );
}

/** A filing sorts a table before it looks in it. A spreadsheet relies on the order that the table had when it was built. */
function orderChecks({ pool }: Translator, reach: Reach): Check[] {
  const tables = new Set(
    [...pool.all()].flatMap((call) => (call.kind === "call" && call.name === "LOOKUP" ? at(call.args, 1) : [])),
  );
  return [...tables].flatMap((table): Check | [] => {
    const items = termsIn([table]);
    if (items.length < 2 || reach.givenIn(table).length === 0) return [];
    const rising = items.slice(1).map((item, i) => pool.call("<=", [at(items, i), item], true));
    const what = `The table from ${describeTerm(at(items, 0))} ascends`;
    return { kind: "layout", what, term: pool.call("AND", [pool.list(rising)], true) };
  });
}

/** A formula that reads a selection with no fallback follows neither a new pick nor a cleared one. */
function pickChecks({ picks, pool, cells }: Translator): Check[] {
  const unfollowed = picks.size > 0 ? readWithoutFallback(cells) : undefined;
  return [...picks].flatMap(([selection, table]) =>
    table.rows.flatMap(({ entry }, row): Check | [] => {
      const isAtRisk =
        entry === undefined ? unfollowed?.has(selection) : pool.knownReference(selection, "value", entry);
      return isAtRisk ? blankCheck(pool.reference(table, PICK, row), entry === undefined, pool) : [];
    }),
  );
}

function blankCheck(cell: Reference, isBlank: boolean, pool: TermPool): Check {
  const term = pool.call("=", [cell, pool.constant("")], isBlank);
  return { kind: "layout", what: `Whether ${describeTerm(cell)} is blank`, term };
}

function heldIn(cell: Reference, formula: Term, translator: Translator): Term {
  if (!isDecimal(cell.value)) return translator.calls.inWords(formula);
  if (!isPrinted(cell.table, cell.column)) return formula;
  return translator.noise.forShowing(formula, cell.table.format(cell.column, cell.row).places, cell.uses > 0);
}

function isOptional({ table, column, row, value }: Reference): boolean {
  if (value instanceof Unknown) return true;
  return table instanceof Exhibit && (table.rule(column, table.rows[row]?.total)?.definition.optional ?? false);
}

/** What lies behind a term, through the exhibits' cells. */
class Reach {
  private readonly given = new Map<Operand, readonly Reference[]>();
  private readonly blank = new Map<Operand, boolean>();

  constructor(private readonly translator: Translator) {}

  /** The selections that it depends on, and enough of the inputs to name. */
  givenIn(operand: Operand): readonly Reference[] {
    if (operand.kind === "reference" && operand.table.kind !== "exhibit") return [operand];
    return remembered(this.given, operand, [], () => {
      const found = [...new Set(this.partsOf(operand).flatMap((part) => this.givenIn(part)))];
      const inputs = found.filter(({ table }) => table.kind === "input");
      return inputs.length ? inputs.slice(0, MOST_NAMED + 1) : found;
    });
  }

  /** Some edit could leave it without a value. */
  mayBeBlank(operand: Operand): boolean {
    if (isAbsent(operand)) return operand.value.kind === "gap";
    if (operand.kind === "reference" && !isOptional(operand)) return false;
    return remembered(this.blank, operand, false, () => {
      if (operand.kind !== "list" && operand.value instanceof Unknown && operand.value.kind === "gap") return true;
      if (operand.kind === "call" && MAY_FIND_NOTHING.has(operand.name)) return true;
      return this.partsOf(operand).some((part) => this.mayBeBlank(part));
    });
  }

  private partsOf(operand: Operand): readonly Operand[] {
    if (operand.kind === "reference") return [this.translator.formulaOf(operand) ?? []].flat();
    if (operand.kind === "list") return termsIn([operand]);
    return operand.kind === "call" ? operand.args : [];
  }
}
