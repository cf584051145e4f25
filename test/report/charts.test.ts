import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { declaredChart } from "../../src/render/charts/declared.js";
import { plotOf, segmentsOf } from "../../src/render/charts/plot.js";
import { ratemake, scratch } from "../support/cli.js";
import { bundled, inline } from "../support/filing.js";
import { rates, rendered } from "./support.js";

const chart = (fields, options = {}) =>
  rates({ extra: `charts:\n  caps:\n${fields.replace(/^/gm, "    ")}`, ...options });
const CAPS = "x: territory\nbars: [indicated, filed]\nlines: ceiling";
const textsOf = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => text);
const svgNames = (files) => Object.keys(files).filter((name) => name.endsWith(".svg"));

function plotsOf(filing, name) {
  const exhibit = filing.exhibit(name);
  const declared = declaredChart(filing, exhibit, ...exhibit.definition.source.entriesOf("charts")[0]);
  return segmentsOf(declared).map((rows) => plotOf(filing, declared, rows));
}

test("a chart has a series for each column and selection, and is drawn for each segment", async () => {
  const [bi, pd] = plotsOf(await chart(CAPS), "capped-changes");
  expect([bi.subtitle, pd.subtitle, bi.labels, bi.unit]).toEqual(["Coverage BI", "Coverage PD", ["1", "2"], "change"]);
  expect(bi.series.map(({ title, mark, values }) => [title, mark, ...values.map(([, height]) => height)])).toEqual([
    ["Indicated", "bars", 0.4, -0.1],
    ["Filed", "bars", 0.15, -0.1],
    ["Ceiling", "lines", 0.15, 0.15],
  ]);
});

test("the bars are as tall as their figures, against an axis in the columns' unit", async () => {
  const svg = (await rendered(chart("x: territory\nbars: [indicated, filed]")))["capped-changes.caps.bi.svg"];
  const heights = [...svg.matchAll(/<path d="M[\d. ]+l[\d.]+ 0l0 (-?[\d.]+)l[^"]*Z" fill="#/g)].map(
    ([, height]) => -height,
  );
  expect(heights.map((height) => ((0.4 * height) / heights[0]).toFixed(2))).toEqual(["0.40", "-0.10", "0.15", "-0.10"]);
  expect(textsOf(svg)).toEqual(expect.arrayContaining(["-10%", "0%", "+40%", "Territory", "Indicated", "Filed"]));
});

test("trend points are drawn once, with a line for each fit; link ratios have one line, the selection", async () => {
  const filing = await bundled("ncrf-auto-2018");
  const shape = ({ series }) => series.map(({ title, values }) => [title, values.length]);
  expect(shape(plotsOf(filing, "severity-trend-fits")[0])).toEqual([
    ["Average paid claim", 24],
    ["Fitted (Points 12)", 12],
    ["Fitted (Points 24)", 24],
  ]);
  const [ratios] = plotsOf(filing, "development-link-ratios");
  expect(ratios.labels).toEqual(["15", "27", "39", "51"]);
  expect(shape(ratios)[1]).toEqual(["Selected link ratio", 4]);
});

test("the Markdown shows the charts only where their files are written", async () => {
  const files = await rendered(chart(CAPS), ["md", "svg"]);
  expect(svgNames(files)).toEqual(["capped-changes.caps.bi.svg", "capped-changes.caps.pd.svg"]);
  expect(files["capped-changes.md"]).toContain("![Capped changes: Coverage PD](capped-changes.caps.pd.svg)");
  const without = await rendered(chart(CAPS), ["md", "html"]);
  expect([svgNames(without), without["capped-changes.md"].includes(".svg")]).toEqual([[], false]);
  expect(without["report.html"].match(/<svg/g)).toHaveLength(2);
});

test("a chart has the same bytes whatever was drawn before it, in any locale and time zone", async () => {
  const filing = await chart(CAPS);
  await rendered(filing);
  const files = await rendered(filing);
  const out = scratch();
  const env = { LC_ALL: "de_DE.UTF-8", TZ: "Asia/Tokyo" };
  ratemake(["build", filing.definition.folder, "--format", "svg", "--out", out], { env });
  expect(readFileSync(join(out, "capped-changes.caps.pd.svg"), "utf8")).toBe(files["capped-changes.caps.pd.svg"]);
});

test("hundreds of segments get 24 charts and a note, unless the filing asks for another number", async () => {
  const segments = (n) =>
    `coverage,territory,premium,indicated\n${Array.from({ length: n }, (_, i) => `c${i},1,1,0.1`).join("\n")}`;
  const files = await rendered(chart(CAPS, { csv: segments(300) }));
  expect(svgNames(files)).toHaveLength(24);
  expect(files.notes).toEqual([expect.stringMatching(/first 24 of 300 segments.*most: all/)]);
  for (const page of ["capped-changes.md", "report.html"])
    expect(files[page]).toContain("the first 24 of 300 segments");
  expect(svgNames(await rendered(chart(`${CAPS}\nmost: 1`)))).toHaveLength(1);
  const all = await rendered(chart(`${CAPS}\nmost: all`, { csv: segments(26) }));
  expect([svgNames(all).length, all.notes]).toEqual([26, []]);
});

test("segments whose names would make one file name get one each", async () => {
  const csv = "coverage,territory,premium,indicated\na/b,1,1,0\n../a b,1,1,0\n火災,1,1,0\n";
  const files = await rendered(chart(CAPS, { csv }));
  expect(svgNames(files)).toEqual(["a-b.svg", "a-b.2.svg", "svg"].map((end) => `capped-changes.caps.${end}`));
  for (const name of svgNames(files)) expect(files[name]).not.toContain("NaN");
});

test("a chart that its condition leaves empty is reported and not drawn", async () => {
  const files = await rendered(chart(`${CAPS}\nwhere: filed > 1`));
  expect([svgNames(files), files.notes]).toEqual([[], [expect.stringContaining("has no figures")]]);
});

test("a template's chart follows its renamed exhibits", async () => {
  const yaml = `inputs: { paid: { file: paid.csv, keys: [origin, age_months] } }
exhibits:
  paid-development: { use: development, prefix: paid-, with: { triangle: paid, amount: amount } }`;
  const csv = "origin,age_months,amount\n2020,12,100\n2020,24,150\n2021,12,300\n2021,24,330\n2022,12,90\n";
  const [{ series }] = plotsOf(await inline(yaml, { "paid.csv": csv }), "paid-link-ratios");
  // (150 + 330) / (100 + 300) = 1.2
  expect(series.map(({ values }) => values.map(([, height]) => height))).toEqual([[1.5, 1.1], [1.2]]);
});

test.each([
  ["x: teritory\nbars: filed", 'filing.yaml:24: capped-changes has no key "teritory". Did you mean "territory"?'],
  ["x: territory\nbars: filled", /^filing.yaml:25: .*"filled".*Did you mean "filed"\?/],
  ["x: territory\nbar: filed", 'filing.yaml:25: unknown field "bar". Did you mean "bars"?'],
  ["x: territory\nlines: sumary.change", /^filing.yaml:25: .*Did you mean "summary"\?/],
  ["bars: filed", /^filing.yaml:23: .*needs the field "x"/],
  ["x: territory", "filing.yaml:23: the chart caps draws nothing"],
  ["x: territory\nbars: coverage", /^filing.yaml:25: .*the text "BI". Name a column of numbers/],
  ["x: territory\nbars: filed / 0", /^filing.yaml:25: cannot compute a figure of the chart caps for coverage=BI/],
  [`${CAPS}\nsplit: [territory]`, "filing.yaml:27: territory runs along the bottom"],
  [`${CAPS}\nwhere: filled > 0`, /^filing.yaml:27: .*Did you mean "filed"\?/],
  [`${CAPS}\nmost: 0`, 'filing.yaml:27: most cannot be "0"'],
])("the mistake in %j is told with its line", async (fields, message) => {
  await expect(rendered(chart(fields))).rejects.toThrow(message);
});

test("a plain build loads neither the chart library nor the PDF engine", () => {
  const folder = scratch({
    "spy.cjs": 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));',
  });
  const loaded = (format) => {
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(join(folder, "spy.cjs"))}` };
    const { status, stderr } = ratemake(["build", "examples/report", "--format", format, "--out", scratch()], { env });
    expect(status).toBe(0);
    return ["echarts", "typst"].filter((name) => stderr.includes(name));
  };
  expect(loaded("csv,md")).toEqual([]);
  expect(loaded("pdf")).toEqual(["echarts", "typst"]);
});
