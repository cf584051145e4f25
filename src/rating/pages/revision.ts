/** One table under two editions, row against row. */

import type { Decimal } from "../../figures/decimal.js";
import { isDecimal } from "../../figures/decimal.js";
import { joinKeys } from "../../figures/keys.js";
import { foldKey, valueText } from "../../figures/value.js";
import type { EditionRow, Entry } from "./edition-tables.js";

/** A row that either edition has. A band whose end has moved is another row. */
export interface RevisedRow extends Pick<EditionRow, "keys" | "end"> {
  readonly was?: EditionRow;
  readonly now?: EditionRow;
}

export type Status = "unchanged" | "revised" | "new" | "withdrawn";

/** How many figures there are of each kind. */
export interface Revision {
  readonly status: Status;
  readonly changed: number;
  readonly added: number;
  readonly removed: number;
  /** New over old, less one, among the changed figures that were above zero. */
  readonly least?: Decimal;
  readonly greatest?: Decimal;
}

export function pairedRows(was: readonly EditionRow[], now: readonly EditionRow[]): RevisedRow[] {
  const typed = ({ keys, end = "" }: EditionRow): string => joinKeys([...keys, end]);
  const folded = ({ keys, end = "" }: EditionRow): string => joinKeys([...keys, end].map(foldKey));
  // Territory 1 is the other edition's 01, unless one edition has both.
  const identity = [was, now].every((rows) => new Set(rows.map(folded)).size === rows.length) ? folded : typed;
  const rows = new Map<string, RevisedRow>(now.map((row) => [identity(row), { ...row, now: row }]));
  for (const row of was) rows.set(identity(row), { ...row, ...rows.get(identity(row)), was: row });
  return [...rows.values()];
}

/** 1.1 is the same figure as 1.10. */
export function isSame(was?: Entry, now?: Entry): boolean {
  return (was && valueText(was.value)) === (now && valueText(now.value));
}

/** For rows that only one of the editions has. */
export function comingOrGoing(rows: readonly RevisedRow[]): "new" | "withdrawn" | undefined {
  if (rows.every(({ was }) => !was)) return "new";
  return rows.every(({ now }) => !now) ? "withdrawn" : undefined;
}

export function revisionOf(rows: readonly RevisedRow[], columns: readonly string[]): Revision {
  const pairs = rows.flatMap(({ was, now }) =>
    columns.map((column) => [was?.entries.get(column), now?.entries.get(column)] as const),
  );
  const differing = pairs.filter(([was, now]) => !isSame(was, now));
  const changes = differing
    .flatMap(([was, now]) =>
      isDecimal(was?.value) && isDecimal(now?.value) && was.value.gt(0) ? now.value.div(was.value).minus(1) : [],
    )
    .sort((a, b) => a.cmp(b));
  const isRevised = differing.length > 0 || rows.some(({ was, now }) => !was || !now);
  return {
    status: comingOrGoing(rows) ?? (isRevised ? "revised" : "unchanged"),
    changed: differing.filter(([was, now]) => was && now).length,
    added: differing.filter(([was]) => !was).length,
    removed: differing.filter(([, now]) => !now).length,
    least: changes[0],
    greatest: changes.at(-1),
  };
}
