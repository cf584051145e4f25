/** What holds for a cell of any type. */

const LONGEST_QUOTED = 60;
const NOT_AVAILABLE = /^#?n\/a$/i;
/** How R, SAS, pandas and databases write a missing number or date. In a text column these may be real codes. */
const MISSING = /^(?:na|n\.a\.?|nan|nat|null|<na>|\\n|\.)$/i;

/** Stands for a formula that was saved without its result, so that it is refused only if its column is read. */
export const UNCALCULATED = "#UNCALCULATED!";

/** Stands for the lower cells of an amount that is merged over several rows, for the same reason. */
export const MERGED = "#MERGED!";

export function isMissingText(cell: string): boolean {
  return cell === "" || NOT_AVAILABLE.test(cell);
}

export function isMissing(cell: string): boolean {
  return isMissingText(cell) || MISSING.test(cell);
}

/** Schedule P has XXX where no figure can exist. */
export function isCrossedOut(cell: string): boolean {
  return /^x{2,}$|^x x x$/i.test(cell);
}

/** 2019Q4 and 2020Q1 have one form. */
export function formOf(cell = ""): string {
  return cell.replace(/\d+/g, "9");
}

/** A cell as a message shows it. */
export function quoted(cell: string): string {
  return `"${cell.length > LONGEST_QUOTED ? `${cell.slice(0, LONGEST_QUOTED)}...` : cell}"`;
}
