/** Symmetric linear equations in binary floating point. They only point an iteration the way; no filed figure is one of their results. */

/** A pivot this small beside its diagonal entry means that the row depends on earlier ones. */
const DEPENDENT = 1e-11;

export class SymmetricMatrix {
  /** The lower triangle, in a square by rows. */
  private readonly entries: Float64Array;

  constructor(private readonly size: number) {
    this.entries = new Float64Array(size * size);
  }

  /** Adds weight x vv', where v is 1 at the indexes and 0 elsewhere. */
  addOuter(indexes: readonly number[], weight: number): void {
    for (const i of indexes) for (const j of indexes) if (j <= i) this.set(i, j, this.get(i, j) + weight);
  }

  /** Turns the matrix into its Cholesky factor. Gives the first row at which it is not positive definite, if any. */
  factorize(): number | undefined {
    for (let i = 0; i < this.size; i++) {
      for (let j = 0; j <= i; j++) {
        let rest = this.get(i, j);
        for (let k = 0; k < j; k++) rest -= this.get(i, k) * this.get(j, k);
        if (j === i && !(rest > DEPENDENT * Math.abs(this.get(i, i)))) return i;
        this.set(i, j, j === i ? Math.sqrt(rest) : rest / this.get(j, j));
      }
    }
    return undefined;
  }

  /** The x for which Ax = b, once the matrix A is factorized. */
  solve(b: readonly number[]): number[] {
    const x = [...b];
    const substitute = (i: number, from: number, to: number, entry: (k: number) => number): void => {
      let rest = x[i] ?? 0;
      for (let k = from; k < to; k++) rest -= entry(k) * (x[k] ?? 0);
      x[i] = rest / this.get(i, i);
    };
    for (let i = 0; i < this.size; i++) substitute(i, 0, i, (k) => this.get(i, k));
    for (let i = this.size - 1; i >= 0; i--) substitute(i, i + 1, this.size, (k) => this.get(k, i));
    return x;
  }

  private get(i: number, j: number): number {
    return this.entries[i * this.size + j] ?? 0;
  }

  private set(i: number, j: number, value: number): void {
    this.entries[i * this.size + j] = value;
  }
}
