/** Points, lines and bars over one key. */
import type { SeriesOption, XAXisComponentOption } from "echarts";
import { at } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import { shortened } from "../html/markup.js";
import { COLOURS, type Drawing, draw, headingHeight, MARGIN, textWidth, valueAxis, WIDTH } from "./canvas.js";
import type { Plot, Series } from "./plot.js";

/** Each kind of mark starts with colours that differ in lightness too, for a printer without colour. */
const FURTHER = ["#2e7d6b", "#c99a1e", "#7a4f9a", "#4f9bc9", "#8c2f4b", "#6b7a2a", "#33383f", "#d9826b", "#7d5a3c"];
const PALETTES = {
  bars: ["#a9b8cb", COLOURS.navy, COLOURS.rust, ...FURTHER],
  points: ["#6b7787", "#4f9bc9", "#e0a458", ...FURTHER],
  lines: [COLOURS.navy, COLOURS.rust, "#8a94a2", ...FURTHER],
} as const;
const DASHES = ["solid", "dashed", "dotted"] as const;
const SYMBOLS = ["circle", "diamond", "triangle", "rect"] as const;
const PLOT_HEIGHT = { narrow: 228, wide: 255 };
const LEGEND = { row: 22, key: 36 };
/** What the axis of values takes from the width. */
const AXIS_WIDTH = 70;
const LONGEST_LABEL = 170;
/** More bars than this need the width of the page. */
const NARROW_BARS = 24;

/** A chart that stands `alone` has the width of the page. */
export function drawPlot(plot: Plot, alone: boolean): Promise<Drawing> {
  const { series, labels, unit } = plot;
  const bars = series.filter(({ mark }) => mark === "bars").length;
  const wide = alone || bars * labels.length > NARROW_BARS;
  const width = (wide ? WIDTH.wide : WIDTH.narrow) - 2 * MARGIN;
  // Bars stand side by side, whatever their keys.
  const positions = bars > 0 || labels.length < 2 ? undefined : plot.positions;
  const top = headingHeight(plot) + legendRows(series, width) * LEGEND.row + 12;
  const heights = series.flatMap(({ values }) => values.map(([, height]) => height));
  return draw(
    { ...plot, wide, height: top + (wide ? PLOT_HEIGHT.wide : PLOT_HEIGHT.narrow) },
    {
      legend: {
        top: headingHeight(plot),
        left: MARGIN,
        width,
        padding: 0,
        itemWidth: 22,
        itemHeight: 8,
        itemGap: 10,
        selectedMode: false,
        data: series.map(({ mark, values }, index) => ({
          name: String(index),
          itemStyle: { opacity: mark === "lines" && values.length > 1 ? 0 : 1 },
        })),
        lineStyle: { type: "inherit" },
        formatter: (index) =>
          shortened(at(series, Number(index)).title, Math.floor((width - LEGEND.key) / textWidth("0"))),
        textStyle: { color: COLOURS.ink },
      },
      grid: { top, left: MARGIN, right: 2 * MARGIN, bottom: MARGIN, outerBoundsMode: "same" },
      xAxis: {
        ...(positions ? scaledAxis(labels, positions, width) : listedAxis(labels, width)),
        name: printable(plot.xTitle),
        nameLocation: "middle",
        nameGap: 26,
        nameTextStyle: { color: COLOURS.muted },
        axisLine: { onZero: bars > 0, lineStyle: { color: COLOURS.muted } },
        splitLine: { show: false },
      },
      yAxis: valueAxis(bars > 0 ? [0, ...heights] : heights, unit),
      series: series.map((_, index) => seriesOption(series, index, positions)),
    },
  );
}

/** Words run narrower than the digits that `textWidth` allows for. */
function legendRows(series: readonly Series[], width: number): number {
  let [rows, used] = [1, 0];
  for (const { title } of series) {
    const entry = LEGEND.key + textWidth(title) * 0.88;
    if (used > 0 && used + entry > width) [rows, used] = [rows + 1, 0];
    used += entry;
  }
  return rows;
}

function widestOf(labels: readonly string[]): number {
  return labels.reduce((most, label) => Math.max(most, textWidth(label)), 0);
}

/** Numbers and dates stand at their true distances. Labels are kept from the latest back, as many as have room. */
function scaledAxis(labels: readonly string[], positions: readonly number[], width: number): XAXisComponentOption {
  const [first, last] = [at(positions, 0), at(positions, -1)];
  const slack = (last - first) * 0.03;
  const apart = ((widestOf(labels) + 14) / (width - AXIS_WIDTH)) * (last - first + 2 * slack);
  const kept: number[] = [];
  for (const position of positions.toReversed())
    if (kept.length === 0 || at(kept, -1) - position >= apart) kept.push(position);
  const customValues = kept.reverse();
  return {
    type: "value",
    min: first - slack,
    max: last + slack,
    axisTick: { customValues },
    axisLabel: {
      customValues,
      color: COLOURS.muted,
      formatter: (position: number) => printable(labels[positions.indexOf(position)] ?? ""),
    },
  };
}

/** Labels turn on their sides before any is left out. */
function listedAxis(labels: readonly string[], width: number): XAXisComponentOption {
  const each = (width - AXIS_WIDTH) / labels.length;
  const turned = widestOf(labels) + 3 > each;
  return {
    type: "category",
    data: labels.map((_, place) => String(place)),
    axisTick: { show: false },
    axisLabel: {
      color: COLOURS.muted,
      interval: turned ? Math.ceil(13 / each) - 1 : 0,
      rotate: turned ? (each > 24 ? 35 : 90) : 0,
      width: LONGEST_LABEL,
      overflow: "truncate",
      formatter: (place: string) => printable(at(labels, Number(place))),
    },
  };
}

/** A series is named by its index, so that two of one title stay two. */
function seriesOption(all: readonly Series[], index: number, positions?: readonly number[]): SeriesOption {
  const { mark, values } = at(all, index);
  const peers = all.filter((other) => other.mark === mark);
  const nth = peers.indexOf(at(all, index));
  const shade = mark === "lines" && all.some((other) => other.mark === "bars") ? nth + 1 : nth;
  const color = mark === "bars" && peers.length === 1 ? COLOURS.navy : PALETTES[mark][shade % PALETTES[mark].length];
  const data = values.map(([place, height]) => [positions ? at(positions, place) : place, height]);
  const common = { name: String(index), data, color, clip: false, silent: true, z: 2 + index };
  switch (mark) {
    case "bars":
      return { ...common, type: "bar", barGap: "0%", barCategoryGap: "28%", barMaxWidth: 40 };
    case "points":
      return { ...common, type: "scatter", symbol: SYMBOLS[nth % SYMBOLS.length], symbolSize: 6 };
    case "lines":
      return {
        ...common,
        type: "line",
        symbol: values.length === 1 ? "rect" : "none",
        symbolSize: 8,
        lineStyle: { width: 2, type: DASHES[nth % DASHES.length] },
      };
  }
}
