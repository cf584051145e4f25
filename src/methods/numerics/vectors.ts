/** Arithmetic on long lists in binary floating point. Each is one plain loop, which V8 soon optimizes. */

export function total(values: Float64Array): number {
  let soFar = 0;
  for (let i = 0; i < values.length; i++) soFar += values[i] as number;
  return soFar;
}

/** The largest size of any value. */
export function longest(values: Float64Array): number {
  let soFar = 0;
  for (let i = 0; i < values.length; i++) soFar = Math.max(soFar, Math.abs(values[i] as number));
  return soFar;
}

/** a + multiple × b */
export function plusMultiple(a: Float64Array, multiple: number, b: Float64Array): Float64Array {
  const found = a.slice();
  for (let i = 0; i < found.length; i++) (found[i] as number) += multiple * (b[i] as number);
  return found;
}

/** Each value times its factor, if there are factors. */
export function products(values: Float64Array, factors?: Float64Array): Float64Array {
  if (!factors) return values;
  const found = values.slice();
  for (let i = 0; i < found.length; i++) (found[i] as number) *= factors[i] as number;
  return found;
}

/** Adds each value to the total at its index, unless that is -1. */
export function addByIndex(totals: Float64Array, indexes: Int32Array, values: Float64Array): void {
  for (let i = 0; i < indexes.length; i++) {
    const index = indexes[i] as number;
    if (index >= 0) (totals[index] as number) += values[i] as number;
  }
}

/** The values at these indexes. */
export function picked<T extends Int32Array | Float64Array>(values: T, indexes: Int32Array): T {
  const found = values instanceof Int32Array ? new Int32Array(indexes.length) : new Float64Array(indexes.length);
  for (let i = 0; i < indexes.length; i++) found[i] = values[indexes[i] as number] as number;
  return found as T;
}
