import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT, ratemake, scratch } from "../support/cli.js";
import { bundled, open } from "../support/filing.js";
import { MARKUP, markedUp, oversized, rates, rendered } from "./support.js";

const FLAGS = "gpu quic background-networking component-update sync".split(" ").map((name) => `--disable-${name}`);
/** Letter paper less its margins, in CSS pixels. */
const PRINTED_WIDTH = Math.floor(7.3 * 96);
const FILINGS = readdirSync(join(ROOT, "data")).filter((name) => existsSync(join(ROOT, "data", name, "filing.yaml")));

function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}
const executablePath = onPath("chromium", "chromium-browser", "chromium.exe");
const required = process.env.CI === "true";

describe.skipIf(!executablePath && !required)("in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    if (!executablePath) throw new Error("CI must run these tests, and chromium is not on the PATH");
    browser = await chromium.launch({ executablePath, args: FLAGS });
  });
  afterAll(() => browser?.close());

  /** Opens a file offline, and lists all that it does besides showing itself. */
  async function visit(content, name = "report.html") {
    const url = pathToFileURL(join(scratch({ [name]: content }), name)).href;
    const page = await browser.newPage({ offline: true });
    const events = [];
    page.on("console", (message) => events.push(`console: ${message.text()}`));
    page.on("pageerror", (error) => events.push(`error: ${error}`));
    page.on("dialog", (dialog) => events.push("dialog") && dialog.dismiss());
    page.on("request", (request) => request.url() === url || events.push(`request: ${request.url()}`));
    await page.goto(url);
    return { page, events };
  }

  async function faultsOf(content) {
    const { page, events } = await visit(content);
    await page.emulateMedia({ media: "print" });
    await page.setViewportSize({ width: PRINTED_WIDTH, height: 900 });
    const faults = await page.evaluate(() => {
      const all = (selector) => [...document.querySelectorAll(selector)];
      const ids = all("[id]").map(({ id }) => id);
      const right = (element) => element.getBoundingClientRect().right;
      const sticksOut = (element) =>
        right(element) > right(element.parentElement) + 1 || element.scrollWidth > element.clientWidth + 1;
      const isCut = (text) => {
        const [inner, outer] = [text, text.ownerSVGElement].map((element) => element.getBoundingClientRect());
        return inner.left < outer.left - 1 || inner.right > outer.right + 1 || inner.bottom > outer.bottom + 1;
      };
      return [
        ...(new Set(ids).size < ids.length ? ["an id is repeated"] : []),
        ...all("a").flatMap(({ hash }) => (document.getElementById(decodeURI(hash.slice(1))) ? [] : `dead: ${hash}`)),
        ...all("main, main :is(div, p, li, table, td, th, h1, h2, h3, figure)")
          .filter(sticksOut)
          .map((element) => `overflows: ${element.textContent.slice(0, 60)}`),
        ...all("svg text")
          .filter(isCut)
          .map((text) => `cut off: ${text.textContent}`),
      ];
    });
    await page.close();
    return [...events, ...faults];
  }

  const report = async (filing) => (await rendered(filing, ["html"]))["report.html"];

  test.each(FILINGS)("%s has no error, request or dead link, and fits the printed page", async (name) => {
    expect(await faultsOf(await report(bundled(name)))).toEqual([]);
  });

  test("so has a filing of very wide tables and very long words", async () => {
    expect(await faultsOf(await report(oversized()))).toEqual([]);
  });

  test.each([[[]], [["--attribute", "total-limits-summary.total_limits_change"]]])("so has diff %j", async (flags) => {
    const changes = ["--set", "expense_trend=4%", "--set", "tail_factor=1.02"];
    const { status, stdout } = ratemake(["diff", "data/ncrf-auto-2018", ...changes, ...flags, "--format", "html"]);
    expect([status, stdout.includes("<svg")]).toEqual([1, flags.length > 0]);
    expect(await faultsOf(stdout)).toEqual([]);
  });

  test("a figure leads to its cell, and a repeated figure on to the cell that it repeats", async () => {
    const { page } = await visit(await report(rates({ narrative: 'It is {{ summary.first[coverage = "PD"] }}.' })));
    const reached = () =>
      page.$eval(":target", (cell) => [
        cell.closest("section").id,
        cell.parentElement.cells[0].textContent,
        cell.textContent,
      ]);
    await page.click(".narrative a");
    expect(await reached()).toEqual(["summary", "PD", "+15.0%"]);
    await page.click(":target a");
    expect(await reached()).toEqual(["capped-changes", "1", "+15.0%"]);
    expect(await page.$eval(":target", (cell) => cell.closest("table").rows[0].textContent)).toBe("Coverage PD");
  });

  test("users' text stays text in the report and in a chart's file", async () => {
    const files = await rendered(open(scratch(markedUp())));
    expect(await faultsOf(files["report.html"])).toEqual([]);
    const { page } = await visit(files["report.html"]);
    expect(await page.locator("script, img, iframe, b, [onerror]").count()).toBe(0);
    for (const selector of [
      "h1",
      ".front p",
      ".exhibit h2",
      ".exhibit h3",
      ".exhibit tbody td",
      ".selections td + td + td",
    ])
      expect(await page.locator(selector).first().textContent()).toContain(MARKUP);
    expect(await page.title()).toBe(MARKUP);

    const chart = await visit(files[Object.keys(files).find((name) => name.endsWith(".svg"))], "chart.svg");
    const elements = await chart.page.evaluate(() => [...document.querySelectorAll("*")].map(({ tagName }) => tagName));
    expect([...new Set(elements)].sort()).toEqual(["path", "rect", "svg", "text", "title"]);
    expect(
      await chart.page.evaluate(() => [...document.querySelectorAll("text")].map((text) => text.textContent)),
    ).toContain(MARKUP);
    expect(chart.events).toEqual([]);
  });

  test.skipIf(!onPath("pdftotext") && !required)(
    "a printed triangle keeps every figure, under its headings",
    async () => {
      const { page } = await visit(await report(oversized()));
      const path = join(scratch(), "report.pdf");
      await page.pdf({ path, preferCSSPageSize: true });
      expect(execFileSync("pdfinfo", [path], { encoding: "utf8" })).toContain("612 x 792 pts (letter)");
      const text = execFileSync("pdftotext", ["-layout", path, "-"], { encoding: "utf8" });
      expect(new Set(text.match(/\$987,\d{3},\d{3}/g)).size).toBe(70 * 40);
      const pages = text.split("\f").filter((sheet) => sheet.includes("(1) Paid"));
      expect(pages.join("").match(/\$987/g)).toHaveLength(70 * 40);
      for (const sheet of pages) {
        expect(sheet.indexOf("Year")).toBeLessThan(sheet.indexOf("$987"));
        expect(sheet.lastIndexOf("Year")).toBeLessThan(sheet.lastIndexOf("$987"));
        expect(sheet).toMatch(/Page \d+ of \d+/);
      }
    },
  );
});
