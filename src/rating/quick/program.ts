/** A calculation as columns, for risks whose lists have the same lengths. */
import { at, RatemakeError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { Context, type Surroundings } from "../../engine/formula/context.js";
import type { Formula } from "../../engine/formula/syntax.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import { boundIn, sourcesOf } from "../../engine/tables/rows.js";
import type { Table } from "../../engine/tables/table.js";
import type { Figure } from "../../figures/figure.js";
import { EDITION } from "../manual/definition.js";
import type { Rater } from "../rater.js";
import { ListTable, type Risk } from "../risk.js";
import { BLANK, type Column, FAULT, NEAR, type Symbols, UNWORKED, YES } from "./column.js";
import { type Cells, Site } from "./formulas.js";
import { Graph, type Term } from "./graph.js";
import type { Node } from "./node.js";

/** One of a risk's own figures, or of those of its items. */
export interface Input {
  readonly node: Node;
  readonly read: (risk: Risk) => Figure;
  /** Among the risk's own figures, which its edition follows. */
  readonly position?: number;
}

/** A result, with a part for each row of its group. */
export type Result = readonly { readonly value: Node; readonly places: Node }[];

/** What one edition gives. It holds only for a risk that `strike` leaves. */
export interface Outputs {
  /** The premium, and then any parts of it that were asked for. */
  readonly premiums: readonly Node[];
  readonly results: readonly Result[];
  /** Puts a zero in each row whose risk is refused, or is not worked out. */
  strike(accepted: Uint8Array): void;
}

export class Program {
  readonly inputs: readonly Input[];
  readonly outputs: readonly Outputs[];
  private readonly plan: ReturnType<Graph["plan"]>;

  /** No edition stands for the risk's own. Results are rounded as they are shown, unless they are wanted in `full`. */
  constructor(
    private readonly rater: Rater,
    private readonly sample: Risk,
    symbols: Symbols,
    editions: readonly (Figure | undefined)[],
    full: boolean,
    parts: readonly string[] = [],
  ) {
    rater.takeShapeOf(sample);
    const graph = new Graph(symbols);
    const inputs = new Map<Node, Input>();
    const wanted: Term[] = [];
    const want = (term: Term): Node => at(wanted, wanted.push(term) - 1).node;
    this.outputs = editions.map((edition) => {
      const steps = new StepTerms(graph, rater, edition, inputs);
      const checks = steps.checks();
      const [passes, unfaulted] = [checks.passes.map(want), checks.unfaulted.map(want)];
      const premiums = [steps.premium(), ...parts.map((step) => steps.own(step))].map(want);
      const results = steps
        .results(full)
        .map((rows) => rows.map(({ value, places }) => ({ value: want(value), places: want(places) })));
      const shown = results.flat().flatMap(({ value, places }) => [value, places]);
      const [sound, tests] = [columnsOf([...unfaulted, ...shown]), columnsOf(passes)];
      const strike = (accepted: Uint8Array): void => {
        const size = accepted.length;
        for (const { column } of premiums)
          for (let row = 0; row < size; row++) if (column.kind(row) < NEAR) accepted[row] = 0;
        for (const { values } of tests) for (let row = 0; row < size; row++) if (values[row] !== YES) accepted[row] = 0;
        for (const { kinds } of sound) for (let row = 0; row < size; row++) if (kinds[row] === FAULT) accepted[row] = 0;
      };
      return { premiums, results, strike };
    });
    this.plan = graph.plan(wanted);
    this.inputs = [...inputs.values()].filter(({ node }) => this.plan.includes(node));
  }

  /** The inputs' columns must be filled. */
  run(size: number): void {
    this.rater.takeShapeOf(this.sample);
    for (const part of this.plan) part.run(size);
  }
}

/** Each once, and without those that are known for every risk. */
function columnsOf(nodes: readonly Node[]): Column[] {
  const isSettled = ({ constant }: Node): boolean => constant?.isKnown === true && constant.value !== false;
  return [...new Set(nodes)].filter((node) => !isSettled(node)).map(({ column }) => column);
}

/** The steps of one risk under one edition, or of one member of its list. */
class StepTerms implements Cells {
  private readonly terms = new Map<string, Term>();
  private readonly members: StepTerms[];

  constructor(
    readonly graph: Graph,
    private readonly rater: Rater,
    private readonly edition: Figure | undefined,
    private readonly inputs: Map<Node, Input>,
    private readonly memberAt?: number,
  ) {
    const { member, lists, calculation } = rater;
    const items = lists.find((_, i) => calculation.lists[i]?.calculation)?.rows ?? [];
    this.members = member ? items.map((_, i) => new StepTerms(graph, member, edition, inputs, i)) : [];
  }

  varies(table: Table): boolean {
    return table instanceof Exhibit || table instanceof ListTable || table === this.rater.book;
  }

  cell(table: Table, column: string, row: number): Term {
    if (!(table instanceof Exhibit)) return this.given(table, column, row);
    const name = `${table.name}.${column} ${row}`;
    let term = this.terms.get(name);
    if (!term) {
      // A step that comes back to itself is left to the rater.
      this.terms.set(name, this.graph.of(UNWORKED));
      term = this.step(table, column, row);
      this.terms.set(name, term);
    }
    return term;
  }

  premium(): Term {
    const { premium } = this.rater.calculation;
    return premium ? this.own(premium.column) : this.graph.of(0);
  }

  results(full: boolean): { value: Term; places: Term }[][] {
    return this.rater.calculation.results.map(({ exhibit: name, column }) => {
      const exhibit = this.rater.filing.exhibit(name);
      const { show, round } = exhibit.rule(column)?.definition ?? {};
      return exhibit.rows.map((_, row) => {
        const value = this.cell(exhibit, column, row);
        if (full) return { value, places: this.graph.of(BLANK) };
        const places = this.places(show, exhibit, column, row).orElse(this.places(round, exhibit, column, row));
        return { value: show ? value.roundedTo(places) : value, places };
      });
    });
  }

  /** What must be yes, and what must be no fault, for the risk and its members to be rated. */
  checks(): { passes: Term[]; unfaulted: Term[] } {
    const passes = this.rater.calculation.refusals.map(({ column }) => this.own(column).not());
    const unfaulted: Term[] = [];
    for (const member of this.members) {
      passes.push(...member.checks().passes, member.premium().times(0).eq(0));
      unfaulted.push(...member.results(true).flatMap((parts) => parts.map(({ value }) => value)));
    }
    return { passes, unfaulted };
  }

  own(column: string): Term {
    return this.cell(at(this.rater.filing.exhibits, 0), column, 0);
  }

  private given(table: Table, column: string, row: number): Term {
    const { graph, rater, memberAt } = this;
    const list = table instanceof ListTable ? rater.lists.indexOf(table) : -1;
    if (list < 0 && column === EDITION && this.edition) return graph.of(this.edition);
    if (list >= 0 && at(rater.calculation.lists, list).calculation) return at(this.members, row).own(column);
    const position = table.columnNames().indexOf(column);
    const read = (outer: Risk): Figure => {
      const risk = memberAt === undefined ? outer : at(outer.members, memberAt);
      return (list < 0 ? risk : at(at(risk.lists, list), row)).figures[position] ?? risk.edition;
    };
    const term = graph.input(`${memberAt} ${table.name}.${column} ${row}`);
    this.inputs.set(term.node, { node: term.node, read, position: list < 0 ? position : undefined });
    return term;
  }

  /** As an exhibit works out a cell. */
  private step(exhibit: Exhibit, column: string, row: number): Term {
    const rule = exhibit.rule(column)?.definition;
    if (!rule) return this.graph.of(BLANK);
    const result = this.formula(rule.formula, exhibit, column, row);
    const checked = rule.optional ? result : result.required();
    const cell = checked.roundedTo(this.places(rule.round, exhibit, column, row));
    if (!rule.when) return cell;
    return this.formula(rule.when, exhibit, column, row).asCondition().required().choose(cell, BLANK);
  }

  /** A whole number, or a gap for none. */
  private places(formula: Formula | undefined, exhibit: Exhibit, column: string, row: number): Term {
    if (!formula) return this.graph.of(BLANK);
    const exact = ([places = UNWORKED]: readonly Figure[]): Figure => {
      if (places.value === "none" || !places.isKnown) return places.isKnown ? BLANK : places;
      return places.decimal.isInteger() && places.decimal.abs().lte(LIMITS.decimalPlaces) ? places : UNWORKED;
    };
    return this.graph.apply({ name: "places", exact }, this.formula(formula, exhibit, column, row));
  }

  private formula(formula: Formula, exhibit: Exhibit, column: string, row: number): Term {
    const { definition, keys } = exhibit;
    const names = { catalog: this.rater.filing, aliases: definition.aliases };
    const around: Surroundings = {
      ...names,
      exhibit,
      sources: [...new Set(definition.rows.flatMap((block) => sourcesOf(block, names)))],
      slots: new Map(keys.map((key, slot) => [key, slot])),
      defines: column,
    };
    try {
      const site = new Site(this, new Context(formula, around), boundIn(keys), at(exhibit.rows, row).keys);
      return site.term(formula.expression);
    } catch (error) {
      if (error instanceof RatemakeError) return this.graph.of(UNWORKED);
      throw error;
    }
  }
}
