import { expect, test } from "vitest";
import { passagesHtml } from "../../src/render/html/diff.js";
import { waterfallPassages } from "../../src/render/review/waterfall.js";
import { attribute } from "../../src/review/diff/attribution.js";
import { bundled, open, rowsOf } from "../support/filing.js";
import { RATES_CSV, rates, rendered } from "./support.js";

const textOf = (html) => html.replace(/<[^>]*>/g, "");
const sectionOf = (html, id) => html.split("<section").find((section) => section.includes(`id="${id}"`));

test("a page has its footnotes, data and selections, and links to the pages that it cites", async () => {
  const html = (await rendered(rates(), ["html"]))["report.html"];
  const capped = sectionOf(html, "capped-changes");
  expect(textOf(capped)).toContain("(2) = Lesser of (1) and the ceiling. The ceiling is 15%.");
  expect(capped).toContain("<td>15%</td><td>Judgement</td>");
  expect(textOf(capped)).toContain("Book: book.csv");
  expect(sectionOf(html, "summary")).toContain('<a href="#capped-changes.filed">Exhibit 2, column (2)</a>');
  expect(sectionOf(html, "part:data-review")).toContain("book.csv has 4 rows");
});

test("every page shows the digits of every number in its CSV, wide tables too", async () => {
  const filing = await bundled("ncrb-dwelling-2019");
  const html = (await rendered(filing, ["html"]))["report.html"];
  const digits = (text) => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
  for (const exhibit of filing.printedExhibits) {
    const cells = sectionOf(html, exhibit.name).match(/<td.*?<\/td>/g);
    const shown = new Set(cells.map((cell) => digits(textOf(cell))));
    // Dollars that the CSV has to five places or more are shown to the cent.
    const columns = exhibit.printedColumns.filter(
      ({ rule }) => !(rule?.unit === "dollars" && Number(rule.show?.text) > 4),
    );
    const numbers = rowsOf(filing, exhibit.name).flatMap((row) => columns.map((column) => row[column.name]));
    const isMissing = (text) => /^-?[\d.]+$/.test(text) && Number(text) !== 0 && !shown.has(digits(text));
    expect(numbers.filter(isMissing), exhibit.name).toEqual([]);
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
