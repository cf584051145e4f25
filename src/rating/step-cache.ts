/**
 * A book repeats itself: a million policies have a few thousand combinations of territory, form and class. So each step
 * remembers its result under the figures that it read, in the order in which it read them, and is worked again only for
 * new ones. A step numbers its distinct values, which makes recalling a result a few look-ups of whole numbers.
 */
import { isDecimal, isSmallCount } from "../figures/decimal.js";
import type { Figure } from "../figures/figure.js";
import type { Value } from "../figures/value.js";
import { DecisionTree } from "./decision-tree.js";

/** This bounds the memory. A value past it has no number, and a step that reads it is worked afresh. */
const MOST_VALUES = 30_000;
const UNNUMBERED = -1;
/** A step that is worked this many more times than it is recalled stops remembering. */
const PATIENCE = 30_000;

/** Follows what the step being worked reads. */
export class Memory {
  /** Counts the ratings, so that a step knows when its figure is stale. */
  rating = 0;
  /** The first rating of the risk at hand. Later ones differ from it only in their edition. */
  firstRating = 0;
  /** One Figure for each value, whichever steps give it. */
  readonly figures = new Map<unknown, Figure>();
  /** Undefined when no step is being followed, or when the step has read something that cannot be. */
  trail: RememberedStep[] | undefined;

  startRating(isNewRisk: boolean): void {
    this.rating++;
    if (isNewRisk) this.firstRating = this.rating;
  }

  read(step: RememberedStep): Figure {
    const figure = step.figure();
    if (this.trail && !this.trail.includes(step)) this.trail.push(step);
    return figure;
  }

  /** Lists differ in length from risk to risk, so a step that reads one is worked each time. */
  loseTrail(): void {
    this.trail = undefined;
  }
}

/** What a step knows is a tree, whose questions are the steps that it reads and whose answers are their values' numbers. */
export class RememberedStep {
  private rating = -1;
  /** Its value for the risk at hand rests on the edition, or may. */
  private byEdition = false;
  /** The number of its value for the risk at hand. */
  private number = UNNUMBERED;
  private unnumbered?: Figure;
  private readonly sources: RememberedStep[] = [];
  private tree = new DecisionTree();
  private patience = PATIENCE;
  private readonly values: Figure[] = [];
  private readonly numbers = new Map<unknown, number>();

  /** An input or the edition is read from the risk itself. Such a step remembers nothing, and only numbers what it finds. */
  constructor(
    private readonly memory: Memory,
    private readonly work: () => Figure,
    private readonly kind: "formula" | "input" | "edition" = "formula",
  ) {}

  figure(): Figure {
    const number = this.currentNumber();
    return (number === UNNUMBERED ? this.unnumbered : this.values[number]) ?? this.work();
  }

  answer(question: number): number {
    const source = this.sources[question];
    if (!source) return UNNUMBERED;
    const number = source.currentNumber();
    this.byEdition ||= source.byEdition;
    return number;
  }

  private currentNumber(): number {
    const { rating, firstRating } = this.memory;
    if (this.rating < (this.byEdition ? rating : firstRating)) {
      this.byEdition = this.kind === "edition";
      this.number = this.kind === "formula" ? this.recall() : this.numberOfInput(this.work());
      this.rating = rating;
    }
    return this.number;
  }

  private recall(): number {
    const known = this.tree.find(this);
    if (known === undefined) return this.learn();
    if (this.patience < PATIENCE) this.patience++;
    return known;
  }

  private learn(): number {
    const { memory } = this;
    const outer = memory.trail;
    if (--this.patience === 0) this.tree = new DecisionTree();
    memory.trail = this.patience > 0 && !this.tree.isFull ? [] : undefined;
    const result = this.work();
    const { trail } = memory;
    memory.trail = outer;
    this.byEdition = trail?.some((step) => step.byEdition) ?? true;
    const number = this.numberOf(identityOf(result.value), result);
    if (trail && number !== UNNUMBERED && trail.every((step) => step.number !== UNNUMBERED)) this.keep(trail, number);
    return number;
  }

  /** A book gives the same Figure for equal cells. */
  private numberOfInput(figure: Figure): number {
    return this.number >= 0 && this.values[this.number] === figure ? this.number : this.numberOf(figure, figure);
  }

  private numberOf(identity: unknown, figure: Figure): number {
    const known = this.numbers.get(identity);
    if (known !== undefined) return known;
    this.unnumbered = figure;
    if (this.values.length === MOST_VALUES) return UNNUMBERED;
    this.numbers.set(identity, this.values.length);
    const { figures } = this.memory;
    if (!figures.has(identity)) figures.set(identity, figure);
    return this.values.push(figures.get(identity) ?? figure) - 1;
  }

  private keep(trail: readonly RememberedStep[], result: number): void {
    this.sources.push(...trail.filter((step) => !this.sources.includes(step)));
    const path = trail.map((step) => ({ question: this.sources.indexOf(step), answer: step.number }));
    this.tree.add(path, result);
  }
}

/** What equal values have in common, and no others: the number 5 is kept apart from the text "5". */
function identityOf(value: Value): unknown {
  if (!isDecimal(value)) return value;
  return isSmallCount(value) ? value.d[0] : `\0${value}`;
}
