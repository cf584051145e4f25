/**
 * Symmetric linear equations in binary floating point, where the first unknowns have nothing to do with each other, as the
 * levels of one rating variable do. However many those are, they add little to the time.
 */

/** A pivot this small beside its diagonal entry means that the row depends on earlier ones. */
const DEPENDENT = 1e-11;

export class SymmetricMatrix {
  /** How many unknowns follow the separate ones. */
  private readonly rest: number;
  private readonly diagonal: Float64Array;
  /** For each separate unknown, its entries with the rest. */
  private readonly border: Float64Array;
  /** The lower triangle of the rest, in a square by rows. */
  private readonly corner: Float64Array;

  /** Among the first `separate` rows, only the diagonal has entries. */
  constructor(
    size: number,
    private readonly separate: number,
  ) {
    this.rest = size - separate;
    this.diagonal = new Float64Array(separate);
    this.border = new Float64Array(separate * this.rest);
    this.corner = new Float64Array(this.rest * this.rest);
  }

  /** Adds each value at its row and its column, unless one of those is -1. No column may come after its row. */
  addEach(rows: Int32Array, columns: Int32Array, values: Float64Array): void {
    const { separate, rest, diagonal, border, corner } = this;
    for (let i = 0; i < values.length; i++) {
      const row = rows[i] as number;
      const column = columns[i] as number;
      if (row < 0 || column < 0) continue;
      const value = values[i] as number;
      if (row < separate) (diagonal[row] as number) += value;
      else if (column < separate) (border[column * rest + row - separate] as number) += value;
      else (corner[(row - separate) * rest + column - separate] as number) += value;
    }
  }

  /** Turns the matrix into its Cholesky factor. Gives the first row at which it is not positive definite, if any. */
  factorize(): number | undefined {
    const { separate, rest, corner } = this;
    const least = Float64Array.from({ length: rest }, (_, i) => DEPENDENT * Math.abs(corner[i * rest + i] as number));
    const met = new Int32Array(rest);
    for (let k = 0; k < separate; k++) if (!this.eliminate(k, met)) return k;
    for (let i = 0; i < rest; i++) {
      for (let j = 0; j <= i; j++) {
        let left = corner[i * rest + j] as number;
        for (let k = 0; k < j; k++) left -= (corner[i * rest + k] as number) * (corner[j * rest + k] as number);
        if (j === i && !(left > (least[i] as number))) return separate + i;
        corner[i * rest + j] = j === i ? Math.sqrt(left) : left / (corner[j * rest + j] as number);
      }
    }
    return undefined;
  }

  /** The x for which Ax = b, once the matrix A is factorized. */
  solve(b: Float64Array): Float64Array {
    const { separate, rest, diagonal, border, corner } = this;
    const tail = b.slice(separate);
    const x = b.map((value, k) => (k < separate ? this.substitute(k, value, tail) : 0));
    this.forward(tail);
    for (let i = rest - 1; i >= 0; i--) {
      const known = (tail[i] as number) / (corner[i * rest + i] as number);
      x[separate + i] = known;
      for (let k = 0; k < i; k++) (tail[k] as number) -= (corner[i * rest + k] as number) * known;
    }
    for (let k = 0; k < separate; k++) {
      let left = x[k] as number;
      for (let i = 0; i < rest; i++) left -= (border[k * rest + i] as number) * (x[separate + i] as number);
      x[k] = left / (diagonal[k] as number);
    }
    return x;
  }

  /** v' A⁻¹ v, once the matrix is factorized, where v is 1 at `plus`, -1 at `minus` and 0 elsewhere. */
  inverseForm(plus: number, minus?: number): number {
    const tail = new Float64Array(this.rest);
    let total = 0;
    for (const index of minus === undefined ? [plus] : [plus, minus]) {
      const sign = index === plus ? 1 : -1;
      if (index < this.separate) total += this.substitute(index, sign, tail) ** 2;
      else (tail[index - this.separate] as number) += sign;
    }
    this.forward(tail);
    return tail.reduce((soFar, value) => soFar + value * value, total);
  }

  /** Takes a separate unknown out of the equations of the rest. `met` is room to list those that it has entries with. */
  private eliminate(k: number, met: Int32Array): boolean {
    const { rest, diagonal, border, corner } = this;
    const root = Math.sqrt(diagonal[k] as number);
    if (!(root > 0)) return false;
    diagonal[k] = root;
    let count = 0;
    for (let i = 0; i < rest; i++) {
      if (border[k * rest + i] === 0) continue;
      const entry = (border[k * rest + i] as number) / root;
      border[k * rest + i] = entry;
      met[count++] = i;
      for (let m = 0; m < count; m++) {
        const j = met[m] as number;
        (corner[i * rest + j] as number) -= entry * (border[k * rest + j] as number);
      }
    }
    return true;
  }

  /** Forward substitution for one separate unknown, which also takes its part out of `tail`. */
  private substitute(k: number, value: number, tail: Float64Array): number {
    const { rest, diagonal, border } = this;
    const known = value / (diagonal[k] as number);
    for (let i = 0; i < rest; i++) (tail[i] as number) -= (border[k * rest + i] as number) * known;
    return known;
  }

  private forward(tail: Float64Array): void {
    const { rest, corner } = this;
    for (let i = 0; i < rest; i++) {
      let left = tail[i] as number;
      for (let k = 0; k < i; k++) left -= (corner[i * rest + k] as number) * (tail[k] as number);
      tail[i] = left / (corner[i * rest + i] as number);
    }
  }
}
