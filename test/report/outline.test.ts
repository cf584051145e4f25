import { expect, test } from "vitest";
import { outlineOf } from "../../src/filing/pages/outline.js";
import { textTable } from "../../src/render/text/terminal.js";
import { bundled, inline, shown } from "../support/filing.js";
import { rendered } from "./support.js";

const files = (yaml, others = {}) => rendered(inline(yaml, others), ["csv", "md"]);
const linesOf = (markdown) =>
  [...markdown.matchAll(/^\| (\(\w+\)) +\| (.*?) +\|/gm)].map(([, line, title]) => `${line} ${title}`);

test("a line that is not used is left off the page and out of the formulas, and stays in the CSV", async () => {
  const out = await files(`selections: { catastrophe: 0% }
exhibits:
  rate:
    columns:
      loss: 60
      catastrophe: catastrophe
      tail: { formula: 1, unused: 1 }
      fee: { formula: 0, unused: never }
      loaded: loss * tail * (1 + catastrophe) + fee
      again: { formula: loaded, unused: loaded }
      change: again / 60 - 1`);
  expect(linesOf(out["rate.md"])).toEqual([
    "(1) Loss",
    "(2) Fee",
    "(3) Loaded = (1) + (2)",
    "(4) Change = (3) / 60 - 1",
  ]);
  expect(out["rate.md"]).not.toMatch(/catastrophe/i);
  expect(out["rate.csv"]).toMatch(/^loss,catastrophe,tail,fee,loaded,again,change\n/);
});

test("a zero that a formula cannot do without is named, with its value", async () => {
  const out = await files(`selections: { trend: 0.0% }
exhibits: { t: { columns: { annual: trend, years: 3, factor: (1 + annual) ^ years } } }`);
  expect(out["t.md"]).toContain("- (2) = (1 + annual) ^ (1). The annual is 0.0%.");
});

test("dollars that nothing rounds show their cents, and small rates beside amounts keep their digits", async () => {
  const out = await files(`exhibits:
  a:
    keys: [n]
    rows: { each: { n: [1, 100000] } }
    columns: { cost: { formula: 1000 / 3, unit: dollars }, mixed: 1000 / 3 / n }`);
  expect(out["a.md"]).toMatch(/\$333\.33 \| +333\.33 \|\n.*\| +0\.003333 \|/);
  expect(out["a.csv"]).toContain("333.333333");
});

const SHARED = `exhibits:
  a: { page: Indication, label: Page C-2, columns: { x: 2, y: { formula: 3, line: 9a } } }
  between: { columns: { w: b.z } }
  b: { page: Indication, columns: { z: a.x * a.y } }
  c: { label: Exhibit 1, columns: { v: 1 } }
  d: { page: no, columns: { v: 1 } }`;

test("exhibits share a page and its run of line numbers, and each one's file has the whole page", async () => {
  const out = await files(SHARED);
  expect(linesOf(out["a.md"])).toEqual(["(1) X", "(9a) Y", "(10) Z = (1) × (9a)"]);
  expect(out["b.md"]).toBe(out["a.md"]);
  expect(out["between.md"]).toContain("[Page C-2, line (10)](b.md)");
  expect(out["d.md"]).toContain("**Workpaper**");
});

test("pages are numbered around the labels that are taken, and found by label and line", async () => {
  const outline = outlineOf(await inline(SHARED));
  expect(outline.pages.map(({ label }) => label)).toEqual(["Page C-2", "Exhibit 2", "Exhibit 1"]);
  expect(outline.find("c-2", "(9A)").column).toBe("y");
  expect(() => outline.find("C-2", "4")).toThrow("Page C-2 has no line (4). Its lines run from (1) to (10)");
  expect(() => outline.find("Exhibit 3", "1")).toThrow('no one page is labeled "Exhibit 3"');
});

test("a template used twice gives two titles and two labels", async () => {
  const filing = await inline(
    `exhibits:
  paid: { use: ./one.yaml, prefix: paid-, label: Exhibit 4 }
  incurred: { use: ./one.yaml, prefix: incurred-, label: Exhibit 4 }
  counts: { use: ./one.yaml, prefix: n-, subject: claim counts }`,
    { "one.yaml": "factors: { title: Factors, columns: { x: 1 } }" },
  );
  expect(outlineOf(filing).pages.map(({ label, title }) => `${label} / ${title}`)).toEqual([
    "Exhibit 4, Sheet 1 / Factors: paid",
    "Exhibit 4, Sheet 2 / Factors: incurred",
    "Exhibit 1 / Factors: claim counts",
  ]);
});

test.each([
  ["x: { formula: 1, line: 2 }, y: { formula: 1, line: 2 }", "would both be line (2)"],
  ["x: { formula: 1, line: first }", 'line cannot be "first"'],
  ["x: { formula: 1, unused: yy }, y: 1", 'Did you mean "y"?'],
])("%s is refused, with its place", async (columns, message) => {
  const error = await files(`exhibits: { a: { columns: { ${columns} } } }`).catch((thrown) => thrown.message);
  expect(error).toMatch(/^filing.yaml:3: /);
  expect(error).toContain(message);
});

test("a marked cell is struck through, with what the mark means", async () => {
  const out = await files(`exhibits:
  a:
    keys: [year]
    rows: { each: { year: [2021, 2022] } }
    columns: { ratio: { formula: 1.5, mark: { where: year = 2021, says: Left out, strike: yes } } }`);
  expect(out["a.md"]).toMatch(/\| 2021 \| ~~1\.5~~ \\\* \|\n\| 2022 \| +1\.5 \|\n\n\\\* Left out\./);
});

test("page C-2 of the dwelling filing has the real page's line numbers", async () => {
  const filing = await bundled("ncrb-dwelling-2019");
  // As the filing prints them for fire.
  for (const [line, figure] of Object.entries({ 9: "17.84", 11: "3.94", 14: "28.51", 20: "26.14", 21: "0.130" })) {
    const { exhibit, column } = outlineOf(filing).find("Pages C-2 and C-4", line);
    expect(shown(filing, `${exhibit.name}.${column}`, "fire")).toBe(figure);
  }
  expect(outlineOf(filing).find("C-2", "7").column).toBe("trended_base_loss_cost");
});

test.each([100, 60, 40])("a table fits a terminal of %i columns, and loses no figure", (width) => {
  const figures = Array.from({ length: 12 }, (_, i) => `${i + 1},234,567`);
  const header = ["Territory", ...figures.map((_, i) => `(${i + 1}) Earned premium`)];
  const text = textTable(header, [["A territory with a name that goes on and on and on", ...figures]], ["left"], width);
  expect(Math.max(...text.split("\n").map(({ length }) => length))).toBeLessThanOrEqual(width);
  expect(text.match(/\d+,234,567/g)).toEqual(figures);
});
