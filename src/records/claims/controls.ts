/** A triangle's control totals. What was read is summed as it stood in the file; what was used is the latest diagonal. */
import { at } from "../../base/errors.js";
import type { Decimal } from "../../figures/decimal.js";
import type { Row } from "../database.js";
import { type ControlLine, reconcile, total } from "../plan.js";
import type { Tally } from "../segments.js";
import { isUnmatched } from "./policy-in-force.js";
import type { ClaimLayout } from "./triangle.js";

export function controlTotals(
  layout: ClaimLayout,
  diagonal: Tally,
  groups: Record<"read" | "late" | "used", readonly Row[]> & { outside?: readonly Row[] },
): ControlLine[] {
  const { losses, limit, inForce } = layout;
  const sum = (rows: readonly Row[], names: readonly string[]): Decimal =>
    total(rows.flatMap((row) => names.map((name) => row.sum(name))));
  const asRead = (item: string, rows: readonly Row[]): ControlLine => ({
    item,
    rows: sum(rows, ["row_count"]).toNumber(),
    amounts: losses.map(({ parts }) => total(parts.map((part) => sum(rows, [`read_${part}`])))),
  });
  const each = (item: string, amount: (name: string, i: number) => Decimal): ControlLine => ({
    item,
    amounts: losses.map(({ name }, i) => amount(name, i)),
  });
  const [read, used] = [layout.read ?? asRead("read", groups.read), asRead("used", groups.used)];
  const parts = [...layout.adjustments, asRead("left out: after the valuation date", groups.late)];
  if (groups.outside) parts.push(asRead("left out: outside the years", groups.outside));
  if (layout.amounts.some(({ balance }) => balance) && layout.kind !== "loss-run") {
    parts.push(each("replaced by later balances", (name, i) => at(used.amounts, i).minus(sum(groups.used, [name]))));
  }
  parts.push({ ...each("used", (name) => diagonal.get([name])), rows: used.rows });
  reconcile(read, parts);
  if (limit) {
    const capped = (name: string): Decimal => diagonal.get([`capped_${name}`]);
    const above = each("used, above the limit", (name) => diagonal.get([name]).minus(capped(name)));
    parts.push(each("used, within the limit", capped), above);
  }
  if (inForce) {
    const unmatched = groups.used.filter((row) => isUnmatched(row, inForce));
    const rows = sum(unmatched, ["row_count"]).toNumber();
    parts.push({ ...each("used, with no policy in force", (name) => sum(unmatched, [name])), rows });
  }
  return [read, ...parts];
}
