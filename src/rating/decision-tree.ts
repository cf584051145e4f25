/**
 * A tree of whole numbers in one flat array. Each fork asks a question, and has a branch for each answer: 0, 1, 2 and so on.
 * Walking it touches so little memory that it is several times quicker than nested Maps.
 */

/** A fork is its question, its number of branches, and the branches. */
const [QUESTION, WIDTH, BRANCHES] = [0, 1, 2];
/** A branch holds the place of a fork, or the complement of a result, or this. The first cell is the branch to the root. */
const NOWHERE = 0;
const MOST_CELLS = 1 << 21;

export interface Asked {
  readonly question: number;
  readonly answer: number;
}

export class DecisionTree {
  private cells = new Int32Array(16);
  private used = 1;

  /** It has stopped growing, and keeps what it has. */
  get isFull(): boolean {
    return this.used >= MOST_CELLS;
  }

  /** The result at the end of the answers' path, or undefined. A negative answer leads nowhere. */
  find(oracle: { answer(question: number): number }): number | undefined {
    let branch = this.cell(0);
    while (branch > NOWHERE) {
      const answer = oracle.answer(this.cell(branch + QUESTION));
      branch = answer >= 0 && answer < this.cell(branch + WIDTH) ? this.cell(branch + BRANCHES + answer) : NOWHERE;
    }
    return branch === NOWHERE ? undefined : ~branch;
  }

  /** The same answers must always lead to the same next question. */
  add(path: readonly Asked[], result: number): void {
    let place = 0;
    for (const { question, answer } of path) {
      let fork = this.cell(place);
      if (fork === NOWHERE || answer >= this.cell(fork + WIDTH)) {
        fork = this.widened(fork, question, answer + 1);
        this.cells[place] = fork;
      }
      place = fork + BRANCHES + answer;
    }
    this.cells[place] = ~result;
  }

  private cell(place: number): number {
    return this.cells[place] ?? NOWHERE;
  }

  /** A copy of the fork, or a new one, with at least this many branches. */
  private widened(fork: number, question: number, least: number): number {
    const before = fork === NOWHERE ? 0 : this.cell(fork + WIDTH);
    const [place, width] = [this.used, Math.max(least, 2 * before)];
    this.used += BRANCHES + width;
    if (this.used > this.cells.length) {
      const old = this.cells;
      this.cells = new Int32Array(Math.ceil(this.used * 1.5));
      this.cells.set(old);
    }
    this.cells.set([question, width], place);
    this.cells.copyWithin(place + BRANCHES, fork + BRANCHES, fork + BRANCHES + before);
    return place;
  }
}
