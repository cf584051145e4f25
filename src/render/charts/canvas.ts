/** What all charts share: their look, their axis of values, and the step from an ECharts option to an SVG file. */
import type { EChartsOption, YAXisComponentOption } from "echarts";
import { printable } from "../../base/printable.js";
import { isPercent, type Unit } from "../../engine/tables/table.js";
import { Decimal } from "../../figures/decimal.js";
import { escapeHtml } from "../html/markup.js";
import { shownText } from "../words/numbers.js";

export const COLOURS = { ink: "#1c2430", muted: "#566170", rule: "#dfe3e8", navy: "#1f4473", rust: "#b4532a" } as const;
/** Two narrow charts, or one wide, fill the report's page. */
export const WIDTH = { narrow: 440, wide: 900 } as const;
export const FONT_SIZE = 12;
export const MARGIN = 8;

export interface Drawing {
  readonly title: string;
  readonly svg: string;
  readonly wide: boolean;
}

/** Enough for most text in the charts' typeface. */
export function textWidth(text: string): number {
  return text.length * FONT_SIZE * 0.56;
}

/** An axis that runs in round steps over the values. */
export function valueAxis(values: readonly number[], unit: Unit): YAXisComponentOption {
  const low = new Decimal(values.reduce((a, b) => Math.min(a, b)));
  const high = new Decimal(values.reduce((a, b) => Math.max(a, b)));
  const size = Decimal.max(low.abs(), high.abs());
  // Figures that agree to six digits are drawn as level, not magnified.
  const level = high.minus(low).lte(size.div(1e6));
  const rough = (level ? (size.isZero() ? new Decimal(0.1) : size.div(10)) : high.minus(low)).div(6);
  const power = new Decimal(10).pow(rough.e);
  const step = power.times([1, 2, 5].find((multiple) => power.times(multiple).gte(rough)) ?? 10);
  const slack = level ? 1 : 0;
  const rate = isPercent(unit);
  const decimals = step.decimalPlaces();
  const places = rate || (unit === "dollars" && decimals > 0) ? Math.max(2, decimals) : decimals;
  return {
    type: "value",
    min: low.div(step).floor().minus(slack).times(step).toNumber(),
    max: high.div(step).ceil().plus(slack).times(step).toNumber(),
    interval: step.toNumber(),
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: { color: COLOURS.muted, formatter: (value: number) => shownText(new Decimal(value), { places, unit }) },
    splitLine: { lineStyle: { color: COLOURS.rule } },
  };
}

export interface Frame {
  readonly title: string;
  readonly subtitle: string;
  readonly wide: boolean;
  readonly height: number;
}

/** How far down the title and subtitle reach. */
export function headingHeight({ subtitle }: Pick<Frame, "subtitle">): number {
  return subtitle ? 46 : 28;
}

/** The chart library is loaded here, and only here. */
export async function draw({ title, subtitle, wide, height }: Frame, option: EChartsOption): Promise<Drawing> {
  const { init } = await import("echarts");
  const width = wide ? WIDTH.wide : WIDTH.narrow;
  const line = { width: width - 2 * MARGIN, overflow: "truncate" } as const;
  const chart = init(null, null, { renderer: "svg", ssr: true, width, height, locale: "EN" });
  try {
    chart.setOption({
      animation: false,
      progressive: 0,
      backgroundColor: "#fff",
      textStyle: { fontFamily: "Helvetica, Arial, sans-serif", fontSize: FONT_SIZE },
      title: {
        text: printable(title),
        subtext: printable(subtitle),
        left: MARGIN,
        top: MARGIN,
        padding: 0,
        itemGap: 6,
        textStyle: { ...line, fontSize: 13, color: COLOURS.ink },
        subtextStyle: { ...line, color: COLOURS.muted },
      },
      ...option,
    });
    const name = [title, subtitle].filter(Boolean).join(": ");
    return { title: name, wide, svg: standalone(chart.renderToSVGString(), name) };
  } finally {
    chart.dispose();
  }
}

/**
 * Drops the hover styles and the clipping, which nothing needs and whose names count the charts that the process has
 * drawn. So a chart has the same bytes whatever came before it, and many can stand in one page.
 */
function standalone(svg: string, name: string): string {
  const bare = svg
    .replace(/<(style|defs)[\s\S]*?<\/\1>\n?/g, "")
    .replace(/<[a-z][^>]*>/g, (tag) =>
      tag.replace(/ (class|clip-path|ecmeta_\w+|xmlns:xlink|pointer-events)="[^"]*"/g, ""),
    );
  return `${bare.replace(">", () => ` role="img"><title>${escapeHtml(name)}</title>`)}\n`;
}
