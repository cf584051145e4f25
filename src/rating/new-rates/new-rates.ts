/**
 * New rates as part of one filing's graph. The base-rate factors are solved from the exhibits' relativities and targets.
 * The exhibits round the rates, and the book is then rated once more on the rates that they show.
 */
import { at, fail, type Place } from "../../base/errors.js";
import type { Derivation } from "../../engine/definition.js";
import type { Catalog } from "../../engine/formula/context.js";
import type { Table } from "../../engine/tables/table.js";
import { CalendarDate } from "../../figures/calendar.js";
import { Decimal, roundDecimal } from "../../figures/decimal.js";
import type { Figure } from "../../figures/figure.js";
import { foldKey } from "../../figures/value.js";
import type { Sheet } from "../../input/sheet.js";
import { percent } from "../band-names.js";
import { totalsSheet } from "../segments.js";
import { DerivedInput } from "./derived-input.js";
import type { Cell, Figures, NewEdition } from "./edition.js";
import type { Premiums } from "./held-book.js";
import { Proposal } from "./proposal.js";
import { type Limits, PREMIUMS, type Rerating } from "./rerating.js";
import { type Cells, COVERAGE } from "./revised-cells.js";
import { PARTS, type Solution, solveFactors } from "./solve.js";

/** What was read for the filing's `rating`, which stands at `place`. */
export interface Rating {
  readonly edition: NewEdition;
  readonly baseRates: Cells;
  readonly relativities: Cells;
  readonly rerating: Rerating;
  readonly place?: Place;
}

const [FACTORS, BASE_RATES, RELATIVITIES] = ["base-rate-factors", "proposed-base-rates", "proposed-relativities"];
const SOLVED = ["factor", "change_below", "change_above"];
const CHANGE_PLACES = 4;

/** A stage's tables, and the condition under which they stay right. */
interface Stage {
  readonly sheets: Readonly<Record<string, Sheet>>;
  readonly unchanged: Figure;
}

export class NewRates implements Derivation {
  readonly tables: readonly Table[];
  private readonly proposal: Proposal;
  /** The keys of each target: a coverage, or none. */
  private readonly segments: readonly (readonly string[])[];

  constructor(
    private readonly rating: Rating,
    catalog: Catalog,
  ) {
    const { book, by } = rating.rerating;
    this.proposal = new Proposal(catalog, rating.place);
    this.segments = book.coverages.length > 0 ? book.coverages.map(({ name }) => [name]) : [[]];
    const tablesOf = (title: string, what: string, work: () => Stage, shapes: Shapes): Table[] => {
      let done: Stage | undefined;
      const stage = (): Stage => {
        done ??= work();
        return done;
      };
      return Object.entries(shapes).map(([name, [keys, columns]]) => {
        const found = { sheet: () => stage().sheets[name], stillRight: () => stage().unchanged };
        return new DerivedInput({ name, title, keys, columns, file: book.file, what, ...found }, catalog.history);
      });
    };
    this.tables = [
      ...tablesOf("Trial ratings", "the base rates that meet the target, by rating the book", () => this.solve(), {
        solved_factors: [this.segmentKeys, SOLVED],
      }),
      ...tablesOf("The rated book", "the book, rated under both editions", () => this.rerate(), {
        book: [by, ["risks", "increases", "decreases", "risks_capped", ...PREMIUMS]],
        bands: [["band"], ["low", "high", "risks", "risks_after_cap"]],
        largest: [["rank"], ["id", ...PREMIUMS]],
        extremes: [["extreme"], ["id", ...PREMIUMS]],
        book_coverages: [[COVERAGE], ["own_premium", ...PREMIUMS]],
        book_after_cap: [[], ["risks_affected", "greatest_from", "greatest_to", "least_from", "least_to"]],
      }),
    ];
  }

  get filesTitle(): string {
    return `the manual with its new edition, ${this.rating.edition.editions.proposed}`;
  }

  files(): ReturnType<Derivation["files"]> {
    return this.rating.edition.files(this.proposedFigures(), this.effectiveDate());
  }

  private get segmentKeys(): string[] {
    return this.rating.rerating.book.coverages.length > 0 ? [COVERAGE] : [];
  }

  private solve(): Stage {
    const { proposal, segments } = this;
    const { baseRates, rerating } = this.rating;
    const targets = segments.map((keys) => proposal.number(FACTORS, "target_change", keys).toNumber());
    const { limits, ratePlaces } = proposal;
    const relativities = this.relativities();
    const starting = proposal.figures(
      BASE_RATES,
      proposal.has(BASE_RATES, "starting_rate") ? "starting_rate" : "current_rate",
      baseRates,
    );
    this.checkWithinCaps(targets, limits);
    const position = baseRates.keys.indexOf(COVERAGE);
    const cells = segments.map(([coverage]) =>
      baseRates.rows.filter(({ keys }) => !coverage || foldKey(at(keys, position)) === foldKey(coverage)),
    );
    const rates = (segment: number, factor: number): [Cell, Decimal][] =>
      at(cells, segment).map(({ cell }) => [
        cell,
        roundDecimal(new Decimal(factor).div(PARTS).times(starting.get(cell) ?? 0), ratePlaces),
      ]);
    const solutions = solveFactors({
      targets,
      ratesAt: (segment, factor) =>
        rates(segment, factor)
          .map(([, rate]) => String(rate))
          .join(),
      changesAt: (factors) => {
        const trial = new Map([...relativities, ...factors.flatMap((factor, i) => rates(i, factor))]);
        return rerating.changes(this.price(trial), limits);
      },
    });
    for (const [i, solution] of solutions.entries()) if (!solution.isMet) this.refuse(i, at(targets, i), solution);
    const rows = solutions.map(({ factor, below, above }, i) => [
      ...at(segments, i),
      ...[new Decimal(factor).div(PARTS), rounded(below), rounded(above)],
    ]);
    const sheet = totalsSheet([...this.segmentKeys, ...SOLVED], rows);
    return { sheets: { solved_factors: sheet }, unchanged: proposal.unchanged() };
  }

  private rerate(): Stage {
    this.effectiveDate();
    const sheets = this.rating.rerating.sheets(this.price(this.proposedFigures()), this.proposal.impactOptions);
    return { sheets, unchanged: this.proposal.unchanged() };
  }

  private price(figures: Figures): Premiums[] {
    const { edition, rerating } = this.rating;
    return rerating.book.price(edition.manual(figures), edition.editions.proposed);
  }

  private relativities(): Figures {
    return this.proposal.figures(RELATIVITIES, "proposed_relativity", this.rating.relativities);
  }

  private proposedFigures(): Figures {
    const rates = this.proposal.figures(BASE_RATES, "proposed_rate", this.rating.baseRates);
    return new Map([...this.relativities(), ...rates]);
  }

  private effectiveDate(): CalendarDate | undefined {
    const given = this.proposal.effectiveDate;
    if (!(given?.figure.value instanceof CalendarDate)) return undefined;
    this.rating.edition.checkDate(given.figure.value, given.place);
    return given.figure.value;
  }

  /** This much can be told without a search. */
  private checkWithinCaps(targets: readonly number[], { cap, floor }: Limits): void {
    const premiums = this.rating.rerating.currentTotals;
    const whole = premiums.reduce((total, premium) => total + premium, 0);
    const overall = rounded(targets.reduce((total, target, i) => total + (target * at(premiums, i)) / whole, 0));
    const passed = cap?.lt(overall)
      ? `above the cap of ${percent(cap)}`
      : floor?.gt(overall) && `below the floor of ${percent(floor)}`;
    if (!passed) return;
    const problem = `the overall target of ${percent(overall)} cannot be met, because it is ${passed} on each risk's change`;
    const slip = targets.some((target) => target >= 1)
      ? "A change of 5 means 500%, so check for a missing % sign. "
      : floor?.gt(0)
        ? "A floor that allows a decrease needs its minus sign. "
        : "";
    fail("calculation", `${problem}. ${slip}Select another change, or widen the limit`, this.targetPlace(0));
  }

  private refuse(segment: number, target: number, { change }: Solution): never {
    const [coverage] = at(this.segments, segment);
    const problem = `the target of ${percent(rounded(target))}${coverage ? ` for ${coverage}` : ""} cannot be met: the search for base rates ends at a change of ${percent(rounded(change))}`;
    const cause = "Caps, minimum premiums or premium that does not depend on the base rates hold it there";
    return fail("calculation", `${problem}. ${cause}. Select another change, or ease those`, this.targetPlace(segment));
  }

  private targetPlace(segment: number): Place | undefined {
    return this.proposal.placeOf(FACTORS, "target_change", at(this.segments, segment));
  }
}

/** The keys and the columns of tables, by name. */
type Shapes = Readonly<Record<string, readonly [keys: readonly string[], columns: readonly string[]]>>;

function rounded(change: number): Decimal {
  return roundDecimal(new Decimal(change), CHANGE_PLACES);
}
