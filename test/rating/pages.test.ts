import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { impact } from "../../src/rating/library.js";
import { loadManual } from "../../src/rating/manual/load.js";
import { ratePages } from "../../src/rating/pages/rate-pages.js";
import { renderRatePages } from "../../src/render/rate-pages/files.js";
import { ratemake, scratch } from "../support/cli.js";
import { bookOf, MANUALS, manualOf } from "./support.js";

const YAML = `
editions:
  old: { effective: 2023-01-01 }
  new: { effective: 2024-07-01, based_on: old }
selections:
  fee: { by: edition, value: { old: 25, new: 30 } }
tables:
  rates: { keys: [edition, territory, coverage] }
  ages: { keys: edition, band: age }
  kept: { keys: [edition, use] }
  added: { keys: [edition, device] }
  constants: { keys: name }
calculations:
  car:
    inputs: { territory: text, coverage: text }
    steps: { premium: rates.rate + fee, doubled: rates.rate * 2 }
    results: premium
    premium: premium
`;
const TABLES = {
  rates: `edition,territory,coverage,rate
    old,01,BI,1000
    old,01,PD,200
    old,02,BI,400
    old,02,PD,100
    new,01,BI,1100
    new,01,PD,200
    new,03,BI,500
    new,03,PD,150`,
  ages: "edition,age_from,age_to,factor\nold,16,20,2.00\nold,21,,1.00\nnew,16,24,1.80\nnew,25,,1.00",
  kept: "edition,use,factor,remark\nold,any,1.00,7\nold,farm_use,0.90,see <b>rule</b> 7",
  added: "edition,device,factor\nnew,alarm,0.95",
  constants: "name,value\nminimum,50\ntax,2.5%",
};
const REDLINE = { edition: "new", against: "old" };

function folderOf({ yaml = YAML, tables = {}, layout = "" } = {}) {
  const folder = manualOf(yaml, { ...TABLES, ...tables });
  if (layout) writeFileSync(join(folder, "pages.yaml"), layout);
  return folder;
}

/** The Markdown comes without its padding. */
async function printed(folder, options = {}, more = {}) {
  const pages = ratePages(await loadManual(folder), options);
  const files = await renderRatePages(pages, { formats: ["md", "html"], ...more });
  const text = (name) => String(files.get(name)).replace(/ +/g, " ");
  const said = [...pages.notes, ...pages.warnings].map(({ message }) => message).join("\n");
  return { clean: text("rate-pages.md"), redline: text("redline.md"), html: text("redline.html"), said };
}

describe("the pages of a manual with no pages.yaml", () => {
  it("number its tables, and set a key across", async () => {
    const { clean } = await printed(folderOf(), { edition: "old" });
    expect(clean).toContain("Edition: old · Effective January 1, 2023");
    expect(clean).toMatch(/## Rule 1. Rates\n\n\*\*Table 1 Rates\*\*\n\n\| Territory \| Coverage BI \| Coverage PD \|/);
    for (const line of ["| 01 | 1,000 | 200 |", "| 21 and over | 1.00 |", "| Minimum | 50 |", "| Tax | 2.5% |"])
      expect(clean).toContain(line);
    expect(clean).not.toMatch(/1,100|Alarm/);
  });

  it("have the rows that an edition borrows, and the columns that no formula reads", async () => {
    const { clean } = await printed(folderOf());
    expect(clean).toContain("| Farm use | 0.90 | See &lt;b>rule&lt;/b> 7 |\n| Any other | 1.00 | 7 |");
  });

  it("have a row for any edition only where it applies", async () => {
    const added = "edition,device,factor\nany,alarm,0.90\nany,lock,0.99\nnew,alarm,0.95\nold,horn,0.9\nnew,horn,0.90";
    const { redline } = await printed(folderOf({ tables: { added } }), REDLINE);
    expect(redline).toContain("| Lock | 0.99 |\n| Alarm | ~~0.90~~ <ins>0.95</ins> |\n| Horn | 0.90 |");
  });

  it("keep apart two keys that differ in a leading zero", async () => {
    const { clean } = await printed(folderOf({ tables: { added: "edition,device,factor\nnew,01,0.95\nnew,1,0.85" } }));
    expect(clean).toMatch(/\| 01 \| 0.95 \|/);
    expect(clean).toMatch(/\| 1 \| 0.85 \|/);
  });

  it("warn of rows under an edition that the manual lacks", async () => {
    const { said } = await printed(folderOf({ tables: { added: `${TABLES.added}\nnwe,lock,0.99` } }));
    expect(said).toMatch(/no edition "nwe", so these rows are on no page/);
    const foreign = await printed(folderOf({ tables: { added: "edition,device,factor\nplan_a,lock,0.99" } }));
    expect(foreign.said).toMatch(/added names none of the manual's editions/);
  });
});

describe("a redline", () => {
  it("marks each figure, row and table that changes, and no other", async () => {
    const { redline, clean, html } = await printed(folderOf(), REDLINE);
    for (const line of [
      "| 01 | ~~1,000~~ <ins>1,100</ins> | 200 |",
      "| ~~02~~ | ~~400~~ | ~~100~~ |",
      "| <ins>03</ins> | <ins>500</ins> | <ins>150</ins> |",
      "| ~~16 to 20~~ | ~~2.00~~ |\n| <ins>16 to 24</ins> | <ins>1.80</ins> |",
      "**Table 4 Added (new)**",
      "| ~~25~~ <ins>30</ins> |",
      "| 1 | Rates | Revised | 1 | 2 | 2 | +10.0% | +10.0% |",
      "on or after **July 1, 2024**",
      "The 2 other tables do not change",
    ])
      expect(redline).toContain(line);
    expect(redline).not.toContain("Farm use");
    expect(clean).not.toMatch(/~~|<ins>|\| 02 /);
    expect(html).toContain("<del>1,000</del> <ins>1,100</ins>");
  });

  it("strikes a table that the new edition lacks, and says how to keep it", async () => {
    const { redline, clean, said } = await printed(folderOf({ yaml: YAML.replace(", based_on: old", "") }), REDLINE);
    expect(redline).toMatch(/Table 3 Kept \(withdrawn\)[^#]*\| ~~Farm use~~ \| ~~0.90~~/);
    expect(clean).not.toContain("Kept");
    expect(said).toMatch(/kept has no rows for new.*based_on: old/);
  });

  it("tells of a step that changes with the edition", async () => {
    const yaml = YAML.replace("rates.rate * 2", `'if(edition = "new", 3, 2)'`);
    expect((await printed(folderOf({ yaml }), REDLINE)).said).toMatch(/the step doubled tests the edition/);
  });

  it.each([
    [`if(edition = "new", 1.1 * rates.rate, rates.rate)`, true],
    [`if(coverage = "PD", 0, is_old, listed, 2 * listed)`, true],
    [`if(revised, 1.1 * listed, listed)`, true],
    [`if(not(revised), 1.1 * listed, listed)`, false],
    [`if(coverage = "PD", 1.1 * listed, listed)`, false],
  ])("warns of a table's figures if the edition does not take them: %s", async (formula, warns) => {
    const yaml = YAML.replace("rates.rate * 2", `'${formula}', listed: rates.rate, is_old: edition <> "new"`).replace(
      "selections:",
      "selections:\n  revised: { by: edition, value: { old: no }, default: yes }",
    );
    const { warnings } = ratePages(await loadManual(folderOf({ yaml })));
    expect(warnings.some(({ message }) => /rates.rate as its file has it.*step doubled/.test(message))).toBe(warns);
  });

  it("fills a letter's own words from the tables and from the book", async () => {
    const folder = folderOf();
    const book = bookOf("territory,coverage\n01,BI\n01,PD");
    const { filing } = await impact(await loadManual(folder), book, { by: ["none"] });
    const words = `From {{ circular.effective }}, BI is {{ rates.rate[edition = circular.edition, territory = "01", coverage = "BI"] }},
up {{ revised.greatest_change[table = "rates"] }}. Premium changes by {{ overall-impact.change }}.`;
    const letter = join(scratch({ "letter.md": words, "wrong.md": "\n{{ rates.rat }}" }), "letter.md");
    // 1,025 + 225 = 1,250, and 1,130 + 230 = 1,360
    const { redline } = await printed(folder, REDLINE, { letter, impact: filing });
    expect(redline).toMatch(/From July 1, 2024, BI is 1,100,\sup 10.0%. Premium changes by \+8.80%/);
    expect((await printed(folder, REDLINE, { impact: filing })).redline).toMatch(
      /1,250 to \$1,360, a change of \*\*\+8.80%/,
    );
    const wrong = letter.replace("letter.md", "wrong.md");
    await expect(printed(folder, REDLINE, { letter: wrong })).rejects.toThrow(/wrong.md:2/);
  });
});

describe("pages.yaml", () => {
  it("gives numbers, words and computed columns, and leaves no table out unasked", async () => {
    const layout = `
editions: { new: { circular: A-24-1 } }
words: { doubled: { unit: dollars }, coverage: { labels: { BI: Bodily injury } } }
rules:
  "301": { title: Premium, tables: { rates: { number: 301.A, split: coverage, steps: { doubled: car.doubled } } } }
omit: fee`;
    const { redline, clean, said } = await printed(folderOf({ layout }), REDLINE);
    expect(redline).toContain("## Circular letter A-24-1");
    expect(redline).toMatch(/Table 301.A.\\#1 Rates – Bodily injury[^#]*~~\$2,000~~ <ins>\$2,200<\/ins>/);
    expect(clean).toContain("## Rule X1. Ages");
    expect(said).toMatch(/fee differs between the editions/);
  });

  it.each([
    ["rules: { 1: { title: A, tables: { rate: } } }", /pages.yaml:1: there is no table or selection "rate".*"rates"/],
    ["rules: { 1: { title: A, tables: { rates: { across: zone } } } }", /no key for across named "zone"/],
    ["rules: { 1: { title: A, tables: { rates: { since: newer } } } }", /no edition "newer"/],
    ["rules: { 1: { title: A, tables: { ages: { steps: { x: car.doubled } } } } }", /territory is not given/],
    ["rules: { 1: { title: A, tables: { ages: { number: 2 }, rates: { number: 2 } } } }", /already Table 2/],
    ["editions: { new: { effective: 2024-08-01 } }", /take effect on 2024-07-01/],
  ])("refuses %s", async (layout, message) => {
    await expect(printed(folderOf({ layout }))).rejects.toThrow(message);
  });
});

it("prints the dwelling's filed rates as its filing does", async () => {
  const { redline } = await printed(join(MANUALS, "ncrb-dwelling"), { against: "2019_present" });
  // Page B-4, against Table A3.B.2 of the manual.
  expect(redline).toContain("| 110 | Masonry | ~~$127~~ <ins>$940</ins> | ~~$16~~ <ins>$55</ins> |");
  // The key premium of the base class is the filed base rate, and not the present one that the table's file holds.
  expect(redline).toContain("| 5 | Frame | ~~$17~~ <ins>$102</ins> |");
  expect(redline).toContain("Age factors for coverage A (new)");
});

it("writes every format, and refuses editions in the wrong order", () => {
  const [folder, out] = [folderOf(), scratch({})];
  expect(ratemake(["pages", folder, "--edition", "new", "--against", "old", "--out", out]).status).toBe(0);
  expect(readdirSync(out).filter((name) => /^(rate-pages|redline)\.(md|html|pdf)$/.test(name))).toHaveLength(6);
  expect(readFileSync(join(out, "redline.pdf"), "latin1")).toMatch(/^%PDF/);
  const reversed = ratemake(["pages", folder, "--edition", "old", "--against", "new"]);
  expect([reversed.status, reversed.stderr]).toEqual([2, expect.stringMatching(/new is not earlier than old/)]);
});
