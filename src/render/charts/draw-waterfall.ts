/** One figure's way from old to new, as floating bars. */
import { at } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import type { Decimal } from "../../figures/decimal.js";
import { isRate } from "../../review/diff/amount.js";
import type { Step, Waterfall } from "../../review/diff/attribution.js";
import { differenceText } from "../review/amounts.js";
import { levelsOf } from "../review/waterfall.js";
import { shownText } from "../words/numbers.js";
import { COLOURS, type Drawing, draw, type Frame, headingHeight, MARGIN, valueAxis, WIDTH } from "./canvas.js";

const FALL = "#5fa394";
const PLOT_HEIGHT = 250;

interface Bar {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly text: string;
  readonly colour: string;
}

export function drawWaterfall(
  waterfall: Waterfall,
  steps: readonly Step[],
  heading: Omit<Frame, "height">,
): Promise<Drawing> {
  const bars = barsOf(waterfall, steps);
  const top = headingHeight(heading) + 22;
  const each = ((heading.wide ? WIDTH.wide : WIDTH.narrow) - 80) / bars.length;
  const turned = each < 60;
  const yAxis = valueAxis(
    bars.flatMap(({ from, to }) => [from, to]),
    waterfall.format.unit,
  );
  return draw(
    { ...heading, height: top + PLOT_HEIGHT },
    {
      grid: { top, left: MARGIN, right: 2 * MARGIN, bottom: MARGIN, outerBoundsMode: "same" },
      xAxis: {
        type: "category",
        data: bars.map((_, i) => String(i)),
        axisTick: { show: false },
        axisLine: { lineStyle: { color: COLOURS.muted } },
        axisLabel: {
          color: COLOURS.ink,
          interval: 0,
          rotate: turned ? 45 : 0,
          width: turned ? 130 : each - 6,
          overflow: turned ? "truncate" : "break",
          formatter: (i: string) => printable(at(bars, Number(i)).name.replaceAll("_", " ")),
        },
      },
      yAxis,
      series: {
        type: "custom",
        silent: true,
        data: bars.map(({ to }, i) => [i, to]),
        renderItem: ({ dataIndex }, api) => {
          const { from, to, text, colour } = at(bars, dataIndex);
          const point = (index: number, value: number): number[] => api.coord([index, value]);
          const [x = 0, start = 0] = point(dataIndex, from);
          const end = at(point(dataIndex, to), 1);
          const half = Math.min(36, each * 0.3);
          const y = Math.min(start, end);
          const shape = { x: x - half, y, width: 2 * half, height: Math.max(1, Math.abs(end - start)) };
          const next = dataIndex + 1 < bars.length ? at(point(dataIndex + 1, to), 0) - half : x + half;
          const label = { text: turned ? text.replace(" pts", "") : text, x, y: y - 4, fill: COLOURS.ink };
          return {
            type: "group",
            children: [
              { type: "rect", shape, style: { fill: colour } },
              { type: "line", shape: { x1: x + half, x2: next, y1: end, y2: end }, style: { stroke: COLOURS.muted } },
              { type: "text", style: { ...label, align: "center", verticalAlign: "bottom" } },
            ],
          };
        },
      },
    },
  );
}

function barsOf(waterfall: Waterfall, steps: readonly Step[]): Bar[] {
  const { old, effects, format } = waterfall;
  const levels = [old, ...levelsOf(waterfall)].map((level) => level.toNumber());
  // A bar from zero would dwarf steps that are small beside an amount or a factor, so there a rule marks the level.
  const fromZero =
    isRate(format) || Math.min(...levels.map(Math.abs)) < 2 * (Math.max(...levels) - Math.min(...levels));
  const end = (name: string, value: Decimal): Bar => ({
    name,
    from: fromZero ? 0 : value.toNumber(),
    to: value.toNumber(),
    text: shownText(value, format),
    colour: COLOURS.navy,
  });
  const moves = effects.map((value, i) => ({
    name: at(steps, i).name,
    from: at(levels, i),
    to: at(levels, i + 1),
    text: differenceText({ value, format }),
    colour: value.isNegative() ? FALL : COLOURS.rust,
  }));
  return [end("Old", old), ...moves, end("New", waterfall.new)];
}
