/** A comparison, or the reasons for a movement, as one HTML file. The words are those of the other formats. */
import { describeKeys } from "../../figures/keys.js";
import type { Attribution } from "../../review/diff/attribution.js";
import type { Drawing } from "../charts/canvas.js";
import { drawWaterfall } from "../charts/draw-waterfall.js";
import type { Passage } from "../text/text-blocks.js";
import { html } from "./markup.js";
import { figures, page } from "./page.js";
import { passageContent } from "./passages.js";

/** The table has every row; only this many get a chart. */
const MOST_WATERFALLS = 24;
/** More steps than this need the width of the page. */
const NARROW_STEPS = 4;

/** With an `attribution`, its waterfalls stand before the first table. */
export async function passagesHtml(passages: readonly Passage[], attribution?: Attribution): Promise<string> {
  const charts = attribution && figures(await waterfallsOf(attribution));
  const firstTable = passages.findIndex(({ kind }) => kind === "table");
  const body = passages.map((passage, i) => [i === firstTable && charts, passageContent(passage)]);
  const [first] = passages;
  return page(first?.kind === "heading" ? first.text : "Changes", html`<main class="changes">\n${body}</main>\n`);
}

async function waterfallsOf(attribution: Attribution): Promise<(Drawing & { note?: string })[]> {
  const { title, keys, steps, waterfalls } = attribution;
  const moved = waterfalls.filter(({ effects }) => effects.some((effect) => !effect.isZero()));
  const wide = moved.length === 1 || steps.length > NARROW_STEPS;
  const drawings = [];
  for (const [i, waterfall] of moved.slice(0, MOST_WATERFALLS).entries()) {
    const heading = { title, subtitle: describeKeys(keys, waterfall.keys), wide };
    const isCut = i === MOST_WATERFALLS - 1 && moved.length > MOST_WATERFALLS;
    const note = isCut
      ? `These charts show the first ${MOST_WATERFALLS} of ${moved.length} rows that moved.`
      : undefined;
    drawings.push({ ...(await drawWaterfall(waterfall, steps, heading)), note });
  }
  return drawings;
}
