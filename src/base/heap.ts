/** Keeps large work within the memory that the limits promise. */
import { setFlagsFromString } from "node:v8";

/**
 * Left to itself, V8 lets the heap grow to several times what is in it. Holding it closer costs about a tenth of the
 * time, so that is done only once `size` is a good part of its `limit`.
 */
export function spareHeapNear(size: number, limit: number): void {
  if (size > limit / 5) setFlagsFromString("--heap-growing-percent=30");
}
