/** What a summary has to say beside its figures. */
import type { Problem } from "../base/errors.js";
import { quoted } from "../input/cell.js";

export interface Remarks {
  readonly warnings: Problem[];
  readonly notes: Problem[];
}

const MOST_NAMED = 8;

export function noRemarks(): Remarks {
  return { warnings: [], notes: [] };
}

/** `"A", "B" and 3 more` */
export function named(texts: readonly string[]): string {
  const more = texts.length > MOST_NAMED ? ` and ${texts.length - MOST_NAMED} more` : "";
  return texts.slice(0, MOST_NAMED).map(quoted).join(", ") + more;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
