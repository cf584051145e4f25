/** The charts that a filing's exhibits declare, drawn as SVG. */
import { at, collecting, type Problem } from "../../base/errors.js";
import type { Filing } from "../../filing/filing.js";
import type { Picture } from "../text/markdown.js";
import type { Drawing } from "./canvas.js";
import { type DeclaredChart, declaredChart } from "./declared.js";
import { drawPlot } from "./draw-plot.js";
import { keyAt, plotOf, segmentsOf } from "./plot.js";

export type Chart = Picture & Drawing;

/** `tell` hears of each declaration that has more segments than it may draw. */
export async function chartsOf(filing: Filing, tell?: (problem: Problem) => void): Promise<Chart[]> {
  const declared: DeclaredChart[] = [];
  collecting((attempt) => {
    for (const exhibit of filing.printedExhibits)
      for (const [name, node] of exhibit.definition.source.entriesOf("charts"))
        attempt(() => declared.push(declaredChart(filing, exhibit, name, node)));
  });
  const charts: Chart[] = [];
  const files = new Set<string>();
  for (const chart of declared) {
    const { exhibit, name, most, place } = chart;
    const segments = segmentsOf(chart);
    const left = segments.length > most ? `the first ${most} of ${segments.length} segments` : undefined;
    const subject = `the chart ${name} of ${exhibit.name}`;
    if (left) tell?.({ place, message: `${subject} is drawn for ${left}. In a filing, "most: all" draws the rest` });
    if (segments.length === 0) tell?.({ place, message: `${subject} has no figures, and is not drawn` });
    for (const [i, rows] of segments.slice(0, most).entries()) {
      const drawing = await drawPlot(plotOf(filing, chart, rows), segments.length === 1);
      const note = left && i === most - 1 ? `These charts show ${left}.` : undefined;
      charts.push({ ...drawing, exhibit, note, file: fileName(chart, at(rows, 0), files) });
    }
  }
  return charts;
}

/** `link-ratios.by-age.trucks-bi.svg`. It follows the segment, so that a new segment renames no other's chart. */
function fileName(chart: DeclaredChart, row: number, taken: Set<string>): string {
  const keys = chart.split.map((key) => keyAt(chart, row, key)).join("-");
  const segment = keys.replace(/[^A-Za-z\d]+/g, "-").replace(/^-|-$/g, "");
  const stem = [chart.exhibit.name, chart.name, segment.slice(0, 60).toLowerCase()].filter(Boolean).join(".");
  let file = `${stem}.svg`;
  for (let n = 2; taken.has(file.toLowerCase()); n++) file = `${stem}.${n}.svg`;
  taken.add(file.toLowerCase());
  return file;
}
