/** Spells terms as formulas, with ranges where a person would use them, and working cells for what is long or shared. */
import { at, fail } from "../../base/errors.js";
import { Unknown } from "../../figures/value.js";
import { isVector, keyCell, leavesOf, operationsIn, runsAcross, scatteredIn, type Vector, Vectors } from "./ranges.js";
import { addressOf, type Cell, type Places, type Position } from "./sheet.js";
import { applied, arrayLiteral, atom, isTooEarly, literal, type Spelt } from "./syntax.js";
import type { Call, List, Operand, Reference, Term, TermPool } from "./term.js";
import type { Workings } from "./workings.js";

/** Sizes count a formula's operators, functions and operands. */
const LARGEST = 36;
const LARGEST_REPEATED = 12;
const LARGEST_NAMED = 3;
const LARGEST_IN_ARRAY = 3;
/** A smaller term is set apart too, if it is used this often. */
const OFTEN = { uses: 8, size: 7 };
/** A working cell in a branch that is not taken would show an error for no reason, so there the formula may grow. */
const LARGEST_UNKNOWN = 4 * LARGEST;
/** A range counts for more as it grows, so that a long one is not summed afresh in every row. */
const CELLS_PER_UNIT = 50;
const MOST_AREAS = 6;
const MOST_PRODUCTS = 4;
/** Excel's limit. */
const LONGEST_FORMULA = 8192;

const ANY_ORDER = new Set(["SUM", "PRODUCT", "AVERAGE", "MIN", "MAX", "AND", "OR"]);
/** A fit counts as large, so that it is worked out once and its points refer to it. */
const FITS = new Set(["SLOPE", "INTERCEPT"]);

export class Formulas {
  private readonly vectors: Vectors;
  private readonly sizes = new Map<Operand, number>();
  /** The terms that get a cell of their own. */
  private readonly apart = new Set<Term>();
  private readonly steps = new Map<Term, Cell>();
  private readonly gathered = new Map<List, Cell[]>();

  /** `holders` gives the exhibit's cell, if there is one, whose whole formula a term is. */
  constructor(
    pool: TermPool,
    private readonly places: Places,
    private readonly holders: ReadonlyMap<Term, Reference>,
    private readonly workings: Workings,
  ) {
    this.vectors = new Vectors(pool, (term) => (term.kind === "reference" ? this.placeOf(term) : undefined));
    const operands = [...pool.all()];
    for (const operand of operands) this.measure(operand);
    for (const call of operands)
      if (call.kind === "call") this.vectors.learn(call.args.filter((arg) => arg.kind === "list"));
  }

  /** Gives the cell its formula. `owner` is the figure that it holds or works toward. */
  write(cell: Cell, term: Term, owner?: Reference): void {
    const site = { cell, owner };
    cell.formula = (term.kind === "call" ? this.call(term, site) : this.spell(term, site)).text;
    if (cell.formula.length <= LONGEST_FORMULA) return;
    const where = addressOf(cell, cell, undefined);
    fail("limit", `the formula in ${where} is longer than a spreadsheet allows. Split it over working columns`);
  }

  private measure(operand: Operand): void {
    if (operand.kind === "list") {
      const { items } = operand;
      const calls = items.length > MOST_AREAS ? items.slice(0, 1) : items.filter(({ kind }) => kind === "call");
      const size = calls.reduce((total, item) => total + this.sizeWithin(item), 0);
      this.sizes.set(operand, Math.max(size, 1) + Math.floor(items.length / CELLS_PER_UNIT));
    } else if (operand.kind === "call") {
      const { name, args, uses, value, step } = operand;
      const size = args.reduce((total, arg) => total + this.sizeWithin(arg), FITS.has(name) ? LARGEST_REPEATED : 1);
      this.sizes.set(operand, size);
      const repeated = (uses > 1 && size > LARGEST_REPEATED) || (uses >= OFTEN.uses && size >= OFTEN.size);
      const isNamed = step !== undefined && size > (uses > 1 ? LARGEST_NAMED : LARGEST_REPEATED);
      if (value instanceof Unknown ? size > LARGEST_UNKNOWN : size > LARGEST || repeated || isNamed)
        this.apart.add(operand);
    }
  }

  private sizeWithin(operand: Operand): number {
    return operand.kind !== "list" && this.apart.has(operand) ? 1 : (this.sizes.get(operand) ?? 1);
  }

  private placeOf({ table, column, row }: Reference): Cell {
    const cell = this.places.get(table, column, row);
    if (!cell) throw new RangeError(`${table.name}.${column} has no cell for row ${row}`);
    return cell;
  }

  private spell(term: Term, site: Site, apart = this.apart.has(term)): Spelt {
    if (term.kind === "reference") return this.address(this.placeOf(term), site);
    if (term.kind === "constant") {
      const key = keyCell(term, site.cell);
      return key ? this.address(key, site) : literal(term.value);
    }
    // A running total refers to the cell above it.
    const holder = this.holders.get(term);
    const { owner } = site;
    const above = holder !== owner && holder?.table === owner?.table && holder?.column === owner?.column;
    if (holder && (apart || above)) return this.address(this.placeOf(holder), site);
    if (term.kind === "call" && !apart) return this.call(term, site);
    return this.address(this.steps.get(term) ?? this.step(term, site), site);
  }

  /** The cell is added after those that it needs, so the workings read from the top down. */
  private step(term: Term, site: Site): Cell {
    if (term.kind === "call") this.call(term, { ...site, cell: { ...site.cell } });
    const cell = this.workings.step(term, site.owner);
    this.steps.set(term, cell);
    if (term.kind === "call") this.write(cell, term, site.owner);
    return cell;
  }

  private address(first: Position & { name?: string }, { cell }: Site, last: Position = first): Spelt {
    if (first === last && first.name) return atom(first.name);
    return atom(addressOf(first, last, cell.sheet, first.sheet === this.workings.sheet && cell.sheet !== first.sheet));
  }

  private call({ name, args }: Call, site: Site): Spelt {
    const lists = args.filter((arg) => arg.kind === "list");
    const vectors = this.vectors.together(lists);
    const [list, other] = lists;
    const spans = name === "SUMPRODUCT" ? this.vectors.spans(lists) : undefined;
    if (spans)
      return applied(
        name,
        spans.map(({ first, last }) => this.address(first, site, last)),
      );
    if (name === "SUMPRODUCT" && list && other && list.items.length <= MOST_PRODUCTS && !areAligned(vectors)) {
      const products = list.items.map((item, i) =>
        applied("*", [this.spell(item, site), this.spell(at(other.items, i), site)]),
      );
      return products.reduce((a, b) => applied("+", [a, b]));
    }
    const range = vectors.flatMap(leavesOf).find((leaf) => leaf.kind === "range");
    const across = range !== undefined && runsAcross(range.cells);
    // SUMPRODUCT works item by item without being entered as an array formula, except on an IF.
    const summed = (name === "SUM" || name === "SUMPRODUCT") && !vectors.flatMap(operationsIn).includes("IF");
    let itemwise = false;
    const spelt = args.flatMap((arg) => {
      if (arg.kind !== "list") return this.spell(arg, site);
      const vector = at(vectors, lists.indexOf(arg));
      const pieces = ANY_ORDER.has(name) ? this.pieces(arg, vector, site) : undefined;
      itemwise ||= !pieces && vector.kind === "each";
      return pieces ?? this.vector(vector, across, site);
    });
    if (itemwise && !summed) site.cell.isArray = true;
    return applied(itemwise && summed ? "SUMPRODUCT" : name, spelt);
  }

  /** A list as several arguments, if that is short. */
  private pieces(list: List, vector: Vector, site: Site): Spelt[] | undefined {
    const overRanges = scatteredIn(vector) === 0 && leavesOf(vector).some(({ kind }) => kind === "range");
    if (vector.kind === "range" || (overRanges && list.items.length > 2)) return undefined;
    const { areas, others } = this.vectors.areas(list);
    const size = others.reduce((total, item) => total + this.sizeWithin(item), 0);
    const most = this.gathered.has(list) ? 1 : MOST_AREAS;
    if (areas.length + others.length > most || size > LARGEST_UNKNOWN) return undefined;
    return [
      ...areas.map(({ first, last }) => this.address(first, site, last)),
      ...others.map((item) => this.spell(item, site)),
    ];
  }

  private vector(vector: Vector, across: boolean, site: Site): Spelt {
    if (vector.kind === "each") {
      const scalar = (term: Term): Spelt =>
        this.spell(term, site, this.apart.has(term) || this.sizeWithin(term) > LARGEST_IN_ARRAY);
      return applied(
        vector.name,
        vector.args.map((arg) => (isVector(arg) ? this.vector(arg, across, site) : scalar(arg))),
      );
    }
    if (vector.kind === "constants")
      return arrayLiteral(
        vector.list.items.map(({ value }) => value),
        across,
      );
    const cells = vector.kind === "range" ? vector.cells : this.gather(vector.list, site);
    const range = this.address(at(cells, 0), site, at(cells, -1));
    if (cells.length === 1 || runsAcross(cells) === across) return range;
    site.cell.isArray = true;
    return applied("TRANSPOSE", [range]);
  }

  private gather(list: List, site: Site): Cell[] {
    const known = this.gathered.get(list);
    if (known) return known;
    // The items' own working cells come first, so that the list is not broken up.
    for (const item of list.items) this.spell(item, { ...site, cell: { ...site.cell } });
    const cells = this.workings.list(list.items, site.owner);
    this.gathered.set(list, cells);
    for (const [i, cell] of cells.entries()) {
      const item = at(list.items, i);
      if (item.kind !== "constant" || item.value instanceof Unknown || isTooEarly(item.value))
        cell.formula = this.spell(item, { ...site, cell }).text;
    }
    return cells;
  }
}

/** Where a formula is being written. */
interface Site {
  readonly cell: Cell;
  readonly owner?: Reference;
}

/** All the ranges are there already, and run the same way. */
function areAligned(vectors: readonly Vector[]): boolean {
  const ways = vectors.flatMap(leavesOf).map((leaf) => (leaf.kind === "range" ? runsAcross(leaf.cells) : undefined));
  return !ways.includes(undefined) && new Set(ways).size === 1;
}
