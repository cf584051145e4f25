/** The maximum of a smooth function of a few numbers, by Newton's method in binary floating point. */

export interface Slope {
  readonly value: number;
  readonly gradient: readonly number[];
}

const MOST_STEPS = 200;
const NUDGE = 1e-5;
const CLOSE_ENOUGH = 1e-10;

/** Undefined where the steps do not settle at a strict maximum, as when the function only levels off. */
export function maximize(slopeAt: (x: readonly number[]) => Slope, start: readonly number[]): number[] | undefined {
  let x = [...start];
  for (let count = 0; count < MOST_STEPS; count++) {
    const { value, gradient } = slopeAt(x);
    const bend = x.map((_, i) => {
      const [below = [], above = []] = [-NUDGE, NUDGE].map(
        (by) => slopeAt(x.map((one, j) => (i === j ? one + by : one))).gradient,
      );
      return below.map((slope, j) => (slope - (above[j] ?? 0)) / (2 * NUDGE));
    });
    const moved = (step: readonly number[]): number[] => x.map((one, i) => one + (step[i] ?? 0));
    const newton = solved(bend, gradient, 0);
    if (newton?.every((step) => Math.abs(step) < CLOSE_ENOUGH)) return moved(newton);
    // Far from the top, the step is shortened and turned uphill until it gains. Near it, the gain is lost in the rounding.
    const gains = (step?: readonly number[]): boolean =>
      step !== undefined && slopeAt(moved(step)).value >= value - 1e-12 * Math.abs(value);
    let step = newton;
    for (let damping = 1e-6; !gains(step); damping *= 10) {
      if (damping > 1e15) return undefined;
      step = solved(bend, gradient, damping);
    }
    x = moved(step ?? []);
  }
  return undefined;
}

/** Solves (matrix + damping × I) y = right by elimination. Undefined unless that matrix is positive definite. */
function solved(
  matrix: readonly (readonly number[])[],
  right: readonly number[],
  damping: number,
): number[] | undefined {
  let rows = matrix.map((row, i) => [...row.map((cell, j) => (i === j ? cell + damping : cell)), right[i] ?? 0]);
  for (const i of right.keys()) {
    const pivot = rows[i] ?? [];
    const size = pivot[i] ?? 0;
    if (!(size > 1e-7)) return undefined;
    rows = rows.map((row, r) =>
      row.map((cell, j) => (r === i ? cell / size : cell - ((row[i] ?? 0) * (pivot[j] ?? 0)) / size)),
    );
  }
  return rows.map((row) => row.at(-1) ?? 0);
}
