/** How large a filing's workbook would be, told from its rows and formulas before any figure is computed. */

import { fail } from "../../base/errors.js";
import { spareHeapNear } from "../../base/heap.js";
import { keysOf, matchCall } from "../../engine/formula/arguments.js";
import { children, descendants, type Expression } from "../../engine/formula/syntax.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import { distinctRows } from "../../engine/tables/key-map.js";
import type { Table } from "../../engine/tables/table.js";
import type { Filing } from "../../filing/filing.js";
import { Probe, quietly } from "../words/probe.js";

/** A step is a cell of an input, a name, number or operation in a cell's formula, or a figure that a function runs over. */
const MOST_STEPS = 1_500_000;
const MOST_TERMS = 1_200_000;

export function checkWorkbookSize(filing: Filing): void {
  const sizes = [
    ...filing.inputs.map((input) => ({
      table: input,
      steps: input.rows.length * (input.keys.length + input.table.columns.size),
    })),
    ...filing.exhibits.map((exhibit) => ({
      table: exhibit,
      steps: quietly(filing, () => stepsIn(filing, exhibit)) ?? 0,
    })),
  ].sort((a, b) => b.steps - a.steps);
  const total = sizes.reduce((sum, { steps }) => sum + steps, 0);
  spareHeapNear(total, MOST_STEPS);
  if (total > MOST_STEPS)
    refuse(
      MOST_STEPS,
      "steps of calculation",
      `about ${Number(total.toPrecision(2)).toLocaleString("en-US")}, and ${sizes[0]?.table.name} has the most`,
    );
}

/** Some methods take many more operations than their arguments suggest, so these are counted too, as they are made. */
export function checkTermCount(count: number): void {
  if (count > MOST_TERMS) refuse(MOST_TERMS, "distinct operations", "more");
}

function refuse(most: number, what: string, found: string): never {
  const remedy = "Leave xlsx out of --format, or write fewer segments at a time";
  return fail(
    "limit",
    `a workbook may hold ${most.toLocaleString("en-US")} ${what}. This one would have ${found}. ${remedy}`,
  );
}

function stepsIn(filing: Filing, exhibit: Exhibit): number {
  const steps = exhibit.definition.columns.map(({ name, rule }) => {
    if (!rule) return 0;
    const probe = Probe.of(filing, exhibit, rule.formula, { defines: name });
    const stepsOf = (node: Expression): number => {
      const call = node.kind === "call" ? matchCall(node, probe.context) : undefined;
      if (!call?.series.length) return children(node).reduce((sum, child) => sum + stepsOf(child), exhibit.rows.length);
      // A call is worked out once for each value of the keys that it depends on.
      const results = distinctCount(
        exhibit,
        keysOf(node, probe.context, "possible").filter((key) => !call.over.includes(key)),
      );
      const over = probe.keysRunOver(call);
      const lengths = call.series.flatMap(descendants).map((part) => {
        const table = part.kind === "reference" ? probe.context.resolve(part).table : undefined;
        return table
          ? table.rows.length /
              Math.max(
                1,
                distinctCount(
                  table,
                  table.keys.filter((key) => !over.includes(key)),
                ),
              )
          : 1;
      });
      return exhibit.rows.length + results * call.series.length * Math.max(...lengths);
    };
    return stepsOf(rule.formula.expression);
  });
  return steps.reduce((sum, count) => sum + count, 0);
}

function distinctCount(table: Table, keys: readonly string[]): number {
  const positions = table.keys.flatMap((key, position) => (keys.includes(key) ? position : []));
  return distinctRows(table.rows, (row) => row.keys, positions).length;
}
