/** One calculation of a manual, compiled once and then given one risk after another. It works in decimals throughout. */
import { at, type Problem } from "../base/errors.js";
import type { Exhibit } from "../engine/tables/exhibit.js";
import { decimalText, isDecimal } from "../figures/decimal.js";
import { type Figure, notA, ZERO } from "../figures/figure.js";
import { truthOf } from "../figures/logic.js";
import { Unknown } from "../figures/value.js";
import { Filing } from "../filing/filing.js";
import { BOOK, type Calculation, EDITION, type Manual } from "./manual/definition.js";
import { RateTable } from "./manual/rate-table.js";
import { type Item, ListTable, type Risk, RiskTable } from "./risk.js";
import { ListSteps, Steps } from "./steps.js";

interface Step {
  readonly exhibit: Exhibit;
  readonly column: string;
  readonly read: (row: number) => Figure;
}

export class Rater {
  /** Holds the figures of the risk that was rated last. */
  readonly filing: Filing;
  readonly warnings: readonly Problem[];
  readonly book: RiskTable;
  readonly lists: readonly ListTable[];
  private readonly rates: readonly RateTable[];
  readonly member?: Rater;
  private readonly refusals: readonly (Step & { readonly reason: string })[];
  private readonly results: readonly Step[];
  private readonly premiumStep?: Step;

  /** With `history`, figures record how they were made. */
  constructor(
    manual: Manual,
    readonly calculation: Calculation,
    history = false,
  ) {
    const { name, inputs, lists, exhibits, groupLists, premium } = calculation;
    this.book = new RiskTable(BOOK, [...inputs.map((input) => input.name), EDITION], history);
    this.lists = lists.map((list) => {
      const fields = list.calculation ? at(list.calculation.exhibits, 0).columns : list.fields;
      return new ListTable(list.name, namesOf(fields), history);
    });
    this.rates = manual.tables.map((table) => new RateTable(table, manual.editions, history));
    this.filing = new Filing(
      { ...manual.filing, exhibits },
      {
        history,
        keepGoing: true,
        changing: true,
        tables: [this.book, ...this.lists, ...this.rates],
        makeExhibit: (definition, host) => {
          const list = this.lists.find((table) => table.name === groupLists.get(definition.name));
          return list ? new ListSteps(definition, host, list) : new Steps(definition, host);
        },
      },
    );
    const member = lists.find((list) => list.calculation)?.calculation;
    this.member = member && new Rater(manual, member);
    this.warnings = [...this.rates.flatMap((table) => table.check()), ...(this.member?.warnings ?? [])];
    this.refusals = calculation.refusals.map(({ column, reason }) => ({ ...this.step(name, column), reason }));
    this.results = calculation.results.map(({ exhibit, column }) => this.step(exhibit, column));
    this.premiumStep = premium && this.step(name, premium.column);
  }

  /** Rates the risk, under its own edition unless another is given. Returns the reason if it cannot be rated. */
  rate(risk: Risk, edition?: Figure): string | undefined {
    const problem = this.show(risk, edition) ?? risk.problem;
    if (problem !== undefined) return problem;
    for (const { read, reason } of this.refusals) {
      const holds = truthOf(read(0).value);
      if (holds !== false) return holds === true ? reason : holds.reason();
    }
    for (const { exhibit, read } of this.results) {
      for (let row = 0, rows = exhibit.rows.length; row < rows; row++) {
        const { value } = read(row);
        if (value instanceof Unknown && value.kind === "fault") return value.reason();
      }
    }
    const { value } = this.premium;
    return isDecimal(value) ? undefined : notA("premium", value).reason();
  }

  /** Whether a step, or one of its list's, names this table of the manual. */
  reads(table: string): boolean {
    return this.rates.some(({ name, isUsed }) => name === table && isUsed) || (this.member?.reads(table) ?? false);
  }

  /** Zero for a calculation that has none. */
  get premium(): Figure {
    return this.premiumStep?.read(0) ?? ZERO;
  }

  /** The results as a CSV file shows them. That of a group is a list, packed as a book would pack it. */
  resultTexts(full = false): string[] {
    return this.results.map((step) => step.exhibit.rows.map((_, row) => this.text(step, row, full)).join(";"));
  }

  /** A step shows the places that it states, and otherwise all that it has. */
  text({ exhibit, column, read }: Step, row: number, full = false): string {
    const figure = read(row);
    if (full || !isDecimal(figure.value)) return figure.toString();
    const [rule, { keys }] = [exhibit.rule(column), at(exhibit.rows, row)];
    return decimalText(figure.value, rule?.show(keys) ?? rule?.round(keys));
  }

  step(name: string, column: string): Step {
    const exhibit = this.filing.exhibit(name);
    return { exhibit, column, read: exhibit.column(column) };
  }

  /** Gives each list this risk's items, and a member's lists those of its first member, so that the rows of every step can be listed. */
  takeShapeOf(risk: Risk): void {
    this.forget();
    for (const [i, list] of this.lists.entries())
      list.show(risk.file, at(this.calculation.lists, i).calculation ? risk.members : at(risk.lists, i));
    if (risk.members[0]) this.member?.takeShapeOf(risk.members[0]);
  }

  private forget(): void {
    if (this.filing.failures.length > 0) this.filing.failures.length = 0;
    for (const exhibit of this.filing.exhibits) exhibit.forget();
    for (const table of this.rates) table.forget();
    this.member?.forget();
  }

  private show(risk: Risk, edition?: Figure): string | undefined {
    this.forget();
    this.book.show(risk.file, [{ line: risk.line, figures: risk.figures.concat(edition ?? risk.edition) }]);
    let problem: string | undefined;
    for (const [i, list] of this.lists.entries()) {
      const items = at(this.calculation.lists, i).calculation ? this.rateMembers(risk, list, edition) : risk.lists[i];
      if (typeof items === "string") problem = items;
      list.show(risk.file, typeof items === "object" ? items : []);
    }
    return problem;
  }

  /** The items of a list of risks, with the steps that formulas use; or why one of them cannot be rated. */
  private rateMembers({ members }: Risk, list: ListTable, edition?: Figure): Item[] | string {
    const { member: rater } = this;
    const items: Item[] = [];
    for (const member of members) {
      const refusal = rater?.rate(member, edition);
      if (!rater || refusal !== undefined) return `line ${member.line}: ${refusal}`;
      const steps = at(rater.filing.exhibits, 0);
      const figures = list.columnNames().map((name) => (list.wanted.includes(name) ? steps.cell(name, 0) : ZERO));
      items.push({ line: member.line, figures });
    }
    return items;
  }
}

function namesOf(named: readonly { readonly name: string }[]): string[] {
  return named.map(({ name }) => name);
}
