import { expect, test } from "vitest";
import { passagesHtml } from "../../src/render/html/diff.js";
import { waterfallPassages } from "../../src/render/review/waterfall.js";
import { attribute } from "../../src/review/diff/attribution.js";
import { bundled, open, rowsOf } from "../support/filing.js";
import { RATES_CSV, rates, rendered } from "./support.js";

const textOf = (html) => html.replace(/<[^>]*>/g, "");
const sectionOf = (html, id) => html.split("<section").find((section) => section.includes(`id="${id}"`));

test("an exhibit has its footnotes, sources and selections, and the methods follow once", async () => {
  const html = (await rendered(rates(), ["html"]))["report.html"];
  const capped = sectionOf(html, "capped-changes");
  expect(textOf(capped)).toContain("(2) = min((1), ceiling).");
  expect(capped).toContain("<td>15%</td><td>Judgement</td>");
  expect(textOf(capped)).toContain("(A) Book, in book.csv: indicated");
  expect(sectionOf(html, "summary")).toContain('<a href="#capped-changes.filed">Filed (A2)</a>');
  expect(html.match(/id="method:weighted_mean"/g)).toHaveLength(1);
});

test("every exhibit shows the digits of every number in its CSV, wide tables too", async () => {
  const filing = await bundled("ncrb-dwelling-2019");
  const html = (await rendered(filing, ["html"]))["report.html"];
  const digits = (text) => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
  for (const { name, printedColumns } of filing.printedExhibits) {
    const cells = sectionOf(html, name).match(/<td.*?<\/td>/g);
    const shown = new Set(cells.map((cell) => digits(textOf(cell))));
    const numbers = rowsOf(filing, name).flatMap((row) => printedColumns.map((column) => row[column.name]));
    expect(
      numbers.filter((text) => /^-?[\d.]+$/.test(text) && !shown.has(digits(text))),
      name,
    ).toEqual([]);
  }
});

test("the waterfall runs from the old figure through each step to the new", async () => {
  const { definition } = await rates({ csv: RATES_CSV.replace("-0.10", "-0.20") });
  const next = await open(definition.folder, { set: ["ceiling=35%"] });
  const attribution = attribute(await rates(), next, "summary.change", {
    rows: ["coverage=BI"],
    each: true,
    order: ["book"],
  });
  const html = await passagesHtml(waterfallPassages(attribution), attribution);
  const labels = [...html.matchAll(/<text[^>]*>([^<]*(?:\.\d%| pts))</g)].map(([, text]) => text);
  // Territory 2 has three quarters of the premium and falls 10 points; territory 1 has the rest and rises 20.
  expect(labels).toEqual(["-3.8%", "-7.5 pts", "+5.0 pts", "-6.3%"]);
});
