/**
 * A book repeats itself: a million policies have a few thousand combinations of territory, form and class. So each step
 * remembers its result under the figures that it read, in the order in which it read them, and is worked again only for
 * new ones. Equal values share one Figure, which makes recalling a result a few look-ups by identity.
 */
import { isDecimal } from "../../figures/decimal.js";
import type { Figure } from "../../figures/figure.js";

/** Something that a step reads: an input of the risk at hand, or another step. */
export interface Source {
  figure(): Figure;
}

/** A result, or the source to read next and where each of its figures leads. */
type Known = { readonly result: Figure } | Fork;

interface Fork {
  readonly source: Source;
  readonly next: Map<Figure, Known>;
}

/** Results that one step keeps. This bounds the memory; past it, a step is worked afresh for figures it has not seen. */
const MOST_RESULTS = 20_000;

/** Follows what the step being worked reads. */
export class Memory {
  /** Counts the risks, so that a step knows when its figure is stale. */
  risk = 0;
  /** Undefined when no step is being followed, or when the step has read something that is no source. */
  trail: Source[] | undefined;

  read(source: Source): Figure {
    const figure = source.figure();
    if (this.trail && !this.trail.includes(source)) this.trail.push(source);
    return figure;
  }

  /** Lists differ in length from risk to risk, so a step that reads one is worked each time. */
  loseTrail(): void {
    this.trail = undefined;
  }
}

export class RememberedStep implements Source {
  private current?: Figure;
  private risk = -1;
  private known?: Known;
  private results = 0;
  private readonly alike = new Map<unknown, Figure>();

  constructor(
    private readonly memory: Memory,
    private readonly work: () => Figure,
  ) {}

  figure(): Figure {
    if (this.current && this.risk === this.memory.risk) return this.current;
    this.current = this.recall() ?? this.learn();
    this.risk = this.memory.risk;
    return this.current;
  }

  private recall(): Figure | undefined {
    let known = this.known;
    while (known && "source" in known) known = known.next.get(known.source.figure());
    return known?.result;
  }

  private learn(): Figure {
    const { memory } = this;
    const outer = memory.trail;
    memory.trail = this.results < MOST_RESULTS ? [] : undefined;
    const result = this.shared(this.work());
    if (memory.trail) this.keep(memory.trail, result);
    memory.trail = outer;
    return result;
  }

  private shared(figure: Figure): Figure {
    const { value } = figure;
    // The mark keeps the number 5 apart from the text "5".
    const key = isDecimal(value) ? `\0${value}` : value;
    const earlier = this.alike.get(key);
    if (!earlier && this.alike.size < MOST_RESULTS) this.alike.set(key, figure);
    return earlier ?? figure;
  }

  private keep(trail: readonly Source[], result: Figure): void {
    const from = (i: number): Known => {
      const source = trail[i];
      return source ? { source, next: new Map([[source.figure(), from(i + 1)]]) } : { result };
    };
    this.results++;
    let fork = this.known;
    for (let i = 1; fork && "source" in fork; i++) {
      const figure = fork.source.figure();
      const next = fork.next.get(figure);
      if (!next) fork.next.set(figure, from(i));
      fork = next;
    }
    this.known ??= from(0);
  }
}
