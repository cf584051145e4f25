/** A sensitivity as tables: the last selection runs across, and the first of two runs down. */
import type { Response, Sensitivity } from "../../review/sensitivity.js";
import { amountText } from "../review/amounts.js";
import { counted, heading, type Passage, sentence } from "./text-blocks.js";

export function sensitivityPassages({ axes, responses }: Sensitivity): Passage[] {
  const [across, down] = axes.toReversed();
  if (!across) return [];
  const moves = ({ filed, cases }: Response["rows"][number]): boolean =>
    cases.some((amount) => amountText(amount) !== amountText(filed));
  const tables = responses.flatMap(({ exhibit, title, keys, rows }): Passage[] => {
    const lines = rows
      .filter(moves)
      .flatMap(({ keys: own, filed, cases }) =>
        (down?.values ?? [undefined]).map((value, i) => [
          ...[...own, amountText(filed)].map((text) => (i === 0 ? text : "")),
          ...(value === undefined ? [] : [value]),
          ...cases.slice(i * across.values.length, (i + 1) * across.values.length).map(amountText),
        ]),
      );
    if (lines.length === 0) return [];
    const header = [...keys, "As built", ...(down ? [down.selection] : []), ...across.values];
    return [
      heading(`${title} (${exhibit}), by ${across.selection}`),
      { kind: "table", header, rows: lines, labels: keys.length },
    ];
  });
  const still = responses.flatMap(({ rows }) => rows.filter((row) => row.filed && !moves(row))).length;
  return [...tables, ...(still ? [sentence(`Left out, as they do not move: ${counted(still, "figure")}.`)] : [])];
}
