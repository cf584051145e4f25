/** An attribution as a waterfall: for a reader, and as CSV and JSON. */
import { at } from "../../base/errors.js";
import type { Decimal } from "../../figures/decimal.js";
import { describeKeys } from "../../figures/keys.js";
import { isRate } from "../../review/diff/amount.js";
import type { Attribution, Step, Waterfall } from "../../review/diff/attribution.js";
import { csvText } from "../text/csv.js";
import { jsonText, keyObject } from "../text/json.js";
import { firstFew, heading, type Passage, sentence } from "../text/text-blocks.js";
import { plainText, shownText } from "../words/numbers.js";
import { differenceText, signedText } from "./amounts.js";

export function waterfallPassages(attribution: Attribution): Passage[] {
  const { exhibit, column, keys, steps, withoutEffect, waterfalls, newRows } = attribution;
  const only = waterfalls.length === 1 ? at(waterfalls, 0) : undefined;
  const where = only ? describeKeys(keys, only.keys) : "";
  const order = steps.map((step, i) => ({
    text: `Step ${i + 1}, ${stepText(step)}`,
    details: step.mergedBecause ? [`These move together, since the first alone gives: ${step.mergedBecause}`] : [],
  }));
  const added = newRows.map((row) => describeKeys(keys, row));
  const passages: (Passage | false | undefined)[] = [
    heading(`Why ${exhibit}.${column} moved${where && `, for ${where}`}`, 1),
    only && sentence(inOneLine(only, steps)),
    only ? steps.length > 0 && stepsDown(only, steps) : stepsAcross(attribution),
    !only && waterfalls.some(({ format }) => isRate(format)) && sentence("The steps of a rate are in points."),
    steps.length > 0 && heading("Order of the steps"),
    steps.length > 0 && { kind: "list", items: order },
    steps.length > 1 && sentence("Each step is measured after those before it. --order sets another order."),
    withoutEffect.length > 0 && sentence(`Changed, with no effect here: ${withoutEffect.map(stepText).join("; ")}.`),
    added.length > 0 && sentence(`Left out, as the old filing lacks them: ${firstFew(added, 5, "; ")}.`),
  ];
  return passages.flatMap((passage) => passage || []);
}

function stepText({ name, members }: Step): string {
  return members.length === 0 || members.join(" + ") === name ? name : `${name} (${members.join(", ")})`;
}

/** `+3.9% to +7.2%: experience +2.1, trend +1.4, expenses -0.2` */
function inOneLine({ old, new: next, effects, format }: Waterfall, steps: readonly Step[]): string {
  const parts = steps.map(({ name }, i) => `${name} ${signedText({ value: at(effects, i), format })}`);
  return `${shownText(old, format)} to ${shownText(next, format)}: ${parts.join(", ") || "no change"}`;
}

/** The figure after each step. */
export function levelsOf({ old, effects }: Waterfall): Decimal[] {
  let level = old;
  return effects.map((effect) => {
    level = level.plus(effect);
    return level;
  });
}

function stepsDown(waterfall: Waterfall, steps: readonly Step[]): Passage {
  const { old, new: next, effects, format } = waterfall;
  const moves = levelsOf(waterfall).map((level, i) => [
    at(steps, i).name,
    differenceText({ value: at(effects, i), format }),
    shownText(level, format),
  ]);
  const rows = [
    ["Old", "", shownText(old, format)],
    ...moves,
    ["New", differenceText({ value: next.minus(old), format }), shownText(next, format)],
  ];
  return { kind: "table", header: ["Step", "Effect", "Figure"], rows, labels: 1 };
}

function stepsAcross({ keys, steps, waterfalls }: Attribution): Passage {
  const rows = waterfalls.map(({ keys: own, old, new: next, effects, format }) => [
    ...own,
    shownText(old, format),
    ...effects.map((value) => signedText({ value, format })),
    shownText(next, format),
  ]);
  return {
    kind: "table",
    header: [...keys, "Old", ...steps.map(({ name }) => name), "New"],
    rows,
    labels: keys.length,
  };
}

/** A row for each step of each figure. */
export function waterfallCsv({ keys, steps, waterfalls }: Attribution): string {
  const rows = waterfalls.flatMap((waterfall) => {
    const plain = (value: Decimal): string => plainText(value, waterfall.format);
    const moves = levelsOf(waterfall).map((level, i) => {
      const { name, members } = at(steps, i);
      return [name, plain(at(waterfall.effects, i)), plain(level), members.join(" ")];
    });
    const all = [["old", "", plain(waterfall.old), ""], ...moves, ["new", "", plain(waterfall.new), ""]];
    return all.map((row) => [...waterfall.keys, ...row]);
  });
  return csvText([[...keys, "step", "effect", "figure", "members"], ...rows]);
}

export function waterfallJson(attribution: Attribution): string {
  const { exhibit, column, keys, steps, withoutEffect, waterfalls, newRows, different } = attribution;
  const stepJson = ({ name, members, mergedBecause }: Step): object => ({
    name,
    members,
    merged_because: mergedBecause,
  });
  return jsonText({
    exhibit,
    column,
    different,
    order: steps.map(stepJson),
    without_effect: withoutEffect.map(stepJson),
    rows: waterfalls.map(({ keys: own, old, new: next, effects, format }) => ({
      keys: keyObject(keys, own),
      unit: format.unit,
      old: plainText(old, format),
      steps: steps.map(({ name }, i) => ({ name, effect: plainText(at(effects, i), format) })),
      new: plainText(next, format),
    })),
    new_rows: newRows.map((row) => keyObject(keys, row)),
  });
}
