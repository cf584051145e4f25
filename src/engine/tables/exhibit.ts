/** An exhibit as a table. Each cell is computed when it is first asked for, and then kept. */
import { at, fail, type Place } from "../../base/errors.js";
import { suggest } from "../../base/suggest.js";
import { isDecimal } from "../../figures/decimal.js";
import { Figure, faultValue } from "../../figures/figure.js";
import { describeKeys } from "../../figures/keys.js";
import { truthOf } from "../../figures/logic.js";
import { Unknown } from "../../figures/value.js";
import type { ColumnDefinition, ExhibitDefinition, TotalDefinition } from "../definition.js";
import { compile } from "../formula/compile.js";
import { type Catalog, Context, type Surroundings } from "../formula/context.js";
import type { Formula } from "../formula/syntax.js";
import { ColumnFormats } from "./formats.js";
import type { Keys } from "./key-map.js";
import { boundIn, compileRows, type ExhibitRow, sourcesOf } from "./rows.js";
import { compileRule, type Rule } from "./rule.js";
import { type Format, Table } from "./table.js";

const PENDING = Figure.gap("being computed");

/** What an exhibit needs from its filing. */
export interface Host extends Catalog {
  readonly keepGoing: boolean;
  noteFailure(failure: Failure): void;
}

/** A cell that could not be computed, in an exhibit that keeps going. It is noted where the trouble starts, not where it spreads. */
export interface Failure {
  readonly exhibit: Exhibit;
  readonly column: string;
  readonly row: number;
  readonly reason: string;
}

interface Column {
  readonly definition: ColumnDefinition;
  /** By kind of row; ordinary rows are under `undefined`. */
  readonly rules: Map<TotalDefinition | undefined, Rule>;
  readonly cells: (Figure | undefined)[];
  read(row: number): Figure;
  formats?: ColumnFormats;
}

/** Thrown on meeting a cell that is being computed. It gathers the columns between as it passes back through them. */
class Circle {
  readonly names: string[] = [];

  constructor(
    readonly column: Column,
    readonly row: number,
  ) {}
}

const noted = new WeakSet<Unknown>();

export class Exhibit extends Table {
  readonly kind = "exhibit";
  readonly name: string;
  readonly title: string;
  readonly keys: readonly string[];
  private readonly columns: ReadonlyMap<string, Column>;
  private listRows: () => readonly ExhibitRow[] = () => [];
  private around?: Surroundings;
  private listed?: readonly ExhibitRow[] | "pending";

  constructor(
    readonly definition: ExhibitDefinition,
    private readonly host: Host,
  ) {
    super();
    ({ name: this.name, title: this.title, keys: this.keys } = definition);
    this.columns = new Map(definition.columns.map((column) => [column.name, this.emptyColumn(column)]));
  }

  /** Compiles the formulas, once every table exists. `attempt` collects the mistakes, so that all are reported together. */
  compile(attempt: (step: () => void) => void): void {
    const { definition, host, keys } = this;
    const names = { catalog: host, aliases: definition.aliases };
    const sources = [...new Set(definition.rows.flatMap((block) => sourcesOf(block, names)))];
    const around: Surroundings = {
      ...names,
      exhibit: this,
      use: definition.use,
      sources,
      slots: new Map(keys.map((key, slot) => [key, slot])),
    };
    this.around = around;
    attempt(() => {
      this.listRows = compileRows(definition, around);
    });
    for (const [name, { definition: column, rules }] of this.columns) {
      for (const total of [undefined, ...definition.totals]) {
        const rule = total ? total.rules.get(name) : column.rule;
        const defines = rule === column.rule ? name : undefined;
        if (rule) attempt(() => rules.set(total, compileRule(rule, { ...around, defines }, boundIn(keys, total))));
      }
    }
  }

  get rows(): readonly ExhibitRow[] {
    if (this.listed === "pending") {
      fail(
        "formula",
        `circular reference: the rows of ${this.name} depend on ${this.name} itself. Take them from another table`,
        this.definition.rows[0]?.place,
      );
    }
    if (this.listed) return this.listed;
    this.listed = "pending";
    let rows: readonly ExhibitRow[] | undefined;
    try {
      rows = this.listRows();
      return rows;
    } finally {
      this.listed = rows;
    }
  }

  get shownAs(): string {
    return this.name;
  }

  get printedColumns(): readonly ColumnDefinition[] {
    return this.definition.columns.filter(({ printed }) => printed);
  }

  columnNames(): readonly string[] {
    return [...this.columns.keys()];
  }

  override has(column: string): boolean {
    return this.columns.has(column);
  }

  column(name: string): (row: number) => Figure {
    return this.columnNamed(name).read;
  }

  /** Drops the cells computed so far, because an input has changed. */
  forget(): void {
    for (const column of this.columns.values()) {
      column.formats = undefined;
      for (let row = 0; row < column.cells.length; row++) column.cells[row] = undefined;
    }
  }

  /** The figure in one cell. A blank cell is unknown. */
  cell(column: string, row: number): Figure {
    return this.columnNamed(column).read(row);
  }

  /** The rule for a column's ordinary rows, or for one kind of total row. */
  rule(column: string, total?: TotalDefinition): Rule | undefined {
    return this.columnNamed(column).rules.get(total);
  }

  format(name: string, row: number): Format {
    const column = this.columnNamed(name);
    column.formats ??= new ColumnFormats(this, name);
    return column.formats.of(row);
  }

  override hasOneFormat(name: string): boolean {
    return this.columnNamed(name).formats?.areAlike ?? false;
  }

  placeOf(): Place | undefined {
    return this.definition.place;
  }

  /** What a formula would give in each ordinary row, were it a column. It picks no rows for a workbook. */
  probe(formula: Formula): (row: number) => Figure {
    const around = this.around ?? fail("usage", `${this.name} is not compiled`);
    const catalog: Catalog = Object.assign(Object.create(this.host), { noteShaping(): void {} });
    const compiled = compile(formula.expression, new Context(formula, { ...around, catalog }), boundIn(this.keys));
    return (row) => compiled(at(this.rows, row).keys);
  }

  override missing(keys: Keys): string {
    const where = this.definition.rows.find((block) => block.where)?.where;
    if (!where || this.rows.length > 0) return super.missing(keys);
    return `${this.name} has no rows, since none meets the condition ${where.text}. Check the data that it names`;
  }

  /** `trended-losses.ldf for segment=trucks, year=2016` */
  describe(column: string, row: number): string {
    const keys = describeKeys(this.keys, at(this.rows, row).keys);
    return `${this.name}.${column}${keys && ` for ${keys}`}`;
  }

  private columnNamed(name: string): Column {
    return (
      this.columns.get(name) ??
      fail("usage", `${this.name} has no column "${name}". ${suggest(name, this.columns.keys())}`)
    );
  }

  private emptyColumn(definition: ColumnDefinition): Column {
    const cells: Column["cells"] = [];
    const read = (row: number): Figure => {
      const cell = cells[row];
      return cell && cell !== PENDING ? cell : this.compute(column, row);
    };
    const column: Column = { definition, rules: new Map(), cells, read };
    return column;
  }

  private compute(column: Column, row: number): Figure {
    const { cells } = column;
    // Cells are asked for in any order, and a list with its length set stays quick.
    cells.length ||= this.rows.length;
    if (cells[row] === PENDING) throw new Circle(column, row);
    cells[row] = PENDING;
    try {
      const cell = this.evaluate(column, row);
      cells[row] = cell;
      return cell;
    } catch (error) {
      cells[row] = undefined;
      if (error instanceof Circle) this.traceCircle(error, column, row);
      throw error;
    }
  }

  private evaluate(column: Column, row: number): Figure {
    const { name } = column.definition;
    const { keys, total } = at(this.rows, row);
    const rule = column.rules.get(total);
    const applies = rule?.when?.(keys);
    if (applies) this.host.noteShaping(applies);
    const truth = applies ? truthOf(applies.value) : true;
    if (!rule || truth === false) return this.blank(name, row);
    if (truth instanceof Unknown) return this.refuse(truth, name, row, rule.definition.when?.place);

    const result = rule.formula(keys);
    const { value } = result;
    const blank = value instanceof Unknown && value.kind === "gap" && rule.definition.optional;
    if (value instanceof Unknown && !blank) return this.refuse(value, name, row, rule.definition.formula.place);
    const places = isDecimal(value) ? rule.round(keys) : undefined;
    const cell = places === undefined ? result : result.round(places);
    return this.host.history
      ? new Figure(cell.value, { kind: "cell", table: this.name, column: name, row, of: result, places })
      : cell;
  }

  private blank(column: string, row: number): Figure {
    return new Figure(new Unknown("gap", () => `${this.describe(column, row)} is blank`));
  }

  private refuse(unknown: Unknown, column: string, row: number, place?: Place): Figure {
    if (!this.definition.keepGoing && !this.host.keepGoing) {
      fail("calculation", `cannot compute ${this.describe(column, row)}: ${unknown.reason()}`, place);
    }
    if (noted.has(unknown)) return new Figure(unknown);
    const fault = faultValue(unknown.reason());
    noted.add(fault);
    this.host.noteFailure({ exhibit: this, column, row, reason: fault.reason() });
    return new Figure(fault);
  }

  /** Adds a cell to the circle, and names them all once it is back at its start. */
  private traceCircle(circle: Circle, column: Column, row: number): void {
    const { name } = column.definition;
    circle.names.unshift(`${this.name}.${name}`);
    if (circle.column !== column || circle.row !== row) return;
    const path = [...circle.names, at(circle.names, 0)].join(" -> ");
    const message = `circular reference in ${this.describe(name, row)}: ${path}. Compute one of them from something else`;
    fail("formula", message, column.rules.get(at(this.rows, row).total)?.definition.formula.place);
  }
}
