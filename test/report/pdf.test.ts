import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { tables } from "../../src/render/pdf/document.js";
import { pdfBytes } from "../../src/render/pdf/write.js";
import { scratch } from "../support/cli.js";
import { inline, open } from "../support/filing.js";
import { markedUp, rates, rendered } from "./support.js";

const pdfOf = async (filing) => (await rendered(filing, ["pdf"]))["report.pdf"];
const poppler = (tool, bytes, ...args) =>
  execFileSync(
    tool,
    args.map((arg) => (arg === "FILE" ? join(scratch({ "a.pdf": bytes }), "a.pdf") : arg)),
    { encoding: "utf8" },
  );
const pagesIn = (bytes) => poppler("pdftotext", bytes, "-layout", "FILE", "-").split("\f").slice(0, -1);

test("the same filing gives the same bytes, with bookmarks and no date", async () => {
  const [first, second] = [await pdfOf(rates()), await pdfOf(rates())];
  expect(Buffer.compare(first, second)).toBe(0);
  expect(first.toString("latin1")).toContain("/Outlines");
  expect(first.toString("latin1")).not.toContain("CreationDate");
});

describe.skipIf(spawnSync("pdftotext", ["-v"]).error && process.env.CI !== "true")("read back", () => {
  test("the cover, the contents' page numbers, repeated headers and a wide table in landscape", async () => {
    const wide = Array.from({ length: 9 }, (_, i) => `c${i}: { formula: ${i + 1}23456789.5, unit: dollars }`);
    const bytes = await pdfOf(
      inline(`cover: { filer: Example Mutual, state: Ohio, line: Auto, actuary: The signing actuary }
selections: { effective_date: 2026-07-01 }
exhibits:
  long:
    keys: [n]
    rows: { each: { n: "range(1, 150)" } }
    columns: { a: n * 1000000, b: a * 1000, c: a + b, d: c + 7000000000001 }
  wide: { keys: [n], rows: { each: { n: [1] } }, columns: { ${wide} } }`),
    );
    const pages = pagesIn(bytes);
    expect(pages[0]).toMatch(/Example Mutual[\s\S]*Ohio[\s\S]*Auto[\s\S]*July 1, 2026[\s\S]*The signing actuary/);
    const wideAt = Number(/Exhibit 2 +Wide[ .]+(\d+)/.exec(pages[1])[1]);
    expect(pages[wideAt - 1]).toMatch(/Exhibit 2: Wide[\s\S]*\$923,456,789\.5[\s\S]*Notes/);
    expect(poppler("pdfinfo", bytes, "-f", `${wideAt}`, "-l", `${wideAt}`, "FILE")).toContain("792 x 612");
    const long = pages.filter((page) => page.includes(",000,001"));
    expect(long.length).toBeGreaterThan(1);
    for (const page of long) expect(page).toMatch(/Exhibit 1[\s\S]*\(1\) \+ \(2\)[\s\S]*Page \d+ of \d+/);
    expect(new Set(long.join("").match(/7,(?!000)\d{3},\d{3},000,001/g)).size).toBe(150);
  });

  test("a sheet that is barely started takes the next exhibit, unless that would split one that fits a sheet", async () => {
    const exhibit = (rows) =>
      `{ keys: [n], rows: { each: { n: "range(1, ${rows})" } }, columns: { a: '"Words that fill the width of the table"', b: a, c: n } }`;
    const sheetsOf = async (rows) =>
      pagesIn(await pdfOf(inline(`exhibits:\n  first: ${exhibit(3)}\n  second: ${exhibit(rows)}`))).slice(2);
    const [shared, ...rest] = await sheetsOf(80);
    expect(shared).toMatch(/Exhibit 1: First[\s\S]*Exhibit 2: Second/);
    expect(rest).toHaveLength(1);
    expect((await sheetsOf(60)).at(-1)).toMatch(/Exhibit 2: Second[\s\S]*Notes/);
  });

  test("users' text stays text", async () => {
    const typst = '#panic("x") #import "@preview/a:1.0.0" $x$ *b* <l> @r \\ //';
    const files = markedUp();
    const text = pagesIn(await pdfOf(open(scratch({ ...files, "story.md": `\`${typst}\`` })))).join("");
    expect(text).toContain(typst);
    expect(text).toContain("onerror=alert(1)>");
  });

  test("another document can be set, with struck and underlined cells", async () => {
    const change = {
      text: "1.10 1.25",
      runs: [{ text: "1.10", strike: true }, " ", { text: "1.25", underline: true }],
    };
    const block = { header: ["Class", "Factor"], labels: 1, rows: [{ total: false, cells: [{ text: "A" }, change] }] };
    const bytes = await pdfBytes({
      title: "Manual",
      chapters: [{ id: "r", title: "Rule 1", content: [tables([block])] }],
    });
    expect(pagesIn(bytes)).toEqual([expect.stringMatching(/Rule 1[\s\S]*A +1\.10 1\.25/)]);
  });
});

test("where the engine cannot load, only the PDF is refused", async () => {
  vi.doMock("@myriaddreamin/typst-ts-node-compiler", () => {
    throw new Error("no binary for this platform");
  });
  await expect(pdfOf(rates())).rejects.toThrow(/^--format: the PDF engine cannot load/);
  expect(await rendered(rates(), ["md"])).toHaveProperty(["summary.md"]);
  vi.doUnmock("@myriaddreamin/typst-ts-node-compiler");
});
