/** An attribution as a waterfall: for a reader, and as CSV and JSON. */
import { at } from "../../base/errors.js";
import type { Decimal } from "../../figures/decimal.js";
import { isRate } from "../../review/diff/amount.js";
import type { Attribution, Step, Waterfall } from "../../review/diff/attribution.js";
import { csvText } from "../text/csv.js";
import { jsonText, keyObject } from "../text/json.js";
import { firstFew, heading, type Passage, sentence } from "../text/text-blocks.js";
import { capitalized, lowered } from "../words/english.js";
import { plainText, shownText } from "../words/numbers.js";
import { differenceText, signedText } from "./amounts.js";
import { detailOf } from "./headline.js";
import { Wording } from "./wording.js";

export function waterfallPassages(attribution: Attribution, wording = new Wording()): Passage[] {
  const { exhibit, column, title, keys, steps, withoutEffect, waterfalls, newRows } = attribution;
  const only = waterfalls.length === 1 ? at(waterfalls, 0) : undefined;
  const overall = waterfalls.find((waterfall) => detailOf(waterfall.keys) === 0);
  const row = only ? wording.row(exhibit, keys, only.keys) : "";
  const where = wording.cite(exhibit, column) ?? wording.title({ name: exhibit });
  const order = steps.map((step, i) => ({
    text: `Step ${i + 1}, ${stepText(step, wording)}`,
    details: step.mergedBecause ? [`These move together, since the first alone gives: ${step.mergedBecause}`] : [],
  }));
  const added = newRows.map((own) => wording.row(exhibit, keys, own));
  const passages: (Passage | false | undefined)[] = [
    heading(`Why the ${lowered(title)} moved${row && `, for ${row}`} (${where})`, 1),
    only
      ? sentence(inOneLine(only, steps, wording))
      : overall && sentence(`Overall, ${inOneLine(overall, steps, wording)}`),
    only ? steps.length > 0 && stepsDown(only, steps, wording) : stepsAcross(attribution, wording),
    !only && waterfalls.some(({ format }) => isRate(format)) && sentence("The steps of a rate are in points."),
    steps.length > 0 && heading("Order of the steps"),
    steps.length > 0 && { kind: "list", items: order },
    steps.length > 1 && sentence("Each step is measured after those before it. --order sets another order."),
    withoutEffect.length > 0 &&
      sentence(`Changed, with no effect here: ${withoutEffect.map((step) => stepText(step, wording)).join("; ")}.`),
    added.length > 0 && sentence(`Left out, as the old filing lacks them: ${firstFew(added, 5, "; ")}.`),
  ];
  return passages.flatMap((passage) => passage || []);
}

/** A step of one input or selection has its title. A group has its name, as `--order` takes it. */
function stepName({ name, members }: Step, wording: Wording): string {
  const isOwn = members.join(" + ") === name;
  return isOwn ? members.map((member) => lowered(wording.given(member))).join(" + ") : name;
}

function stepText(step: Step, wording: Wording): string {
  const name = stepName(step, wording);
  const titles = step.members.map((member) => lowered(wording.given(member)));
  return titles.length === 0 || titles.join(" + ") === name ? name : `${name} (${titles.join("; ")})`;
}

/** `+3.9% to +7.2%: experience +2.1, trend +1.4, expenses -0.2` */
function inOneLine({ old, new: next, effects, format }: Waterfall, steps: readonly Step[], wording: Wording): string {
  const parts = steps.map((step, i) => `${stepName(step, wording)} ${signedText({ value: at(effects, i), format })}`);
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

function stepsDown(waterfall: Waterfall, steps: readonly Step[], wording: Wording): Passage {
  const { old, new: next, effects, format } = waterfall;
  const moves = levelsOf(waterfall).map((level, i) => [
    capitalized(stepName(at(steps, i), wording)),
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

function stepsAcross({ exhibit, keys, steps, waterfalls }: Attribution, wording: Wording): Passage {
  const rows = waterfalls.map(({ keys: own, old, new: next, effects, format }) => [
    ...own.map((value, i) => wording.keyCell(at(keys, i), value)),
    shownText(old, format),
    ...effects.map((value) => signedText({ value, format })),
    shownText(next, format),
  ]);
  return {
    kind: "table",
    header: [
      ...wording.keyTitles(exhibit, keys),
      "Old",
      ...steps.map((step) => capitalized(stepName(step, wording))),
      "New",
    ],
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
