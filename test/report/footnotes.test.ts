import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { FUNCTIONS } from "../../src/engine/functions/index.js";
import { pagesOf } from "../../src/render/page.js";
import { textOf } from "../../src/render/words/words.js";
import { ROOT } from "../support/cli.js";
import { inline, open } from "../support/filing.js";
import { rendered } from "./support.js";

const BOOK = `coverage,year,premium,losses,weight
BI,2022,1000,600,1
BI,2023,2000,1500,3
PD,2022,500,300,1
PD,2023,800,0,3
`;
const SELECTIONS = `selections:
  loss_trend: { by: coverage, value: { BI: 2.0%, PD: 4.5% } }
  expense_trend: 2.5%
  effective_date: 2026-07-01
  large_loss: 250000
  method: paid
  pick: { by: coverage, value: { PD: 1.25 } }`;

/** The Markdown of a page whose lines are (1) premium, (2) losses, and then those given. */
async function page(columns, rest = "") {
  const lines = columns.map((column, i) => `      c${i}: ${JSON.stringify(column)}`);
  const yaml = `inputs: { book: { file: book.csv, keys: [coverage, year] } }
${SELECTIONS}
exhibits:
  other:
    label: Exhibit D-2
    keys: [coverage]
    rows: book
    columns: { credit: { formula: sum(book.premium) / 10000, round: 2 } }
    totals: { row: { coverage: total }, sum: credit }
  main:
    keys: [coverage, year]
    rows: book
    columns:
      premium: premium
      losses: losses
${lines.join("\n")}
${rest}`;
  return (await rendered(inline(yaml, { "book.csv": BOOK }), ["md"]))["main.md"].replace(
    /\[([^\]]*)\]\(\S+\.md\)/g,
    "$1",
  );
}

test.each([
  ["premium * trend_factor(expense_trend, 2)", "(1) × (1 + expense trend) ^ 2. The expense trend is 2.5%."],
  ["premium * (1 + loss_trend)", "(1) × (1 + loss trend). The loss trend is 2.0% for BI and 4.5% for PD."],
  ["min(losses, large_loss)", "Lesser of (2) and the large loss. The large loss is 250,000."],
  ["premium * other.credit", "(1) × credit. The credit is 0.30 for BI and 0.13 for PD, from Exhibit D-2, column (1)."],
  ['other.credit[coverage = "total"]', "Total credit, from Exhibit D-2, column (1)."],
  ["premium / sum(premium, over = year)", "(1) / (the sum of (1) over all years)."],
  ["weighted_mean(losses, premium, over = year)", "Average of (2) over all years, weighted by (1)."],
  ["mean(losses, over = year, latest = 2)", "Average of (2) over the latest 2 years."],
  ["premium * sum(other.credit, over = coverage)", "over all coverages, which is 0.43)."],
  [{ formula: "premium[year = year - 1]", optional: "yes" }, "(1) for the prior year."],
  [{ formula: "premium / losses", when: "losses <> 0" }, "(1) / (2)."],
  [{ formula: "premium * 2", when: 'coverage = "BI"' }, "(1) × 2, only for BI."],
  ['if(method = "paid", premium * 2, losses * 3)', "(1) × 2."],
  ["if(losses > 0, premium / losses, 1)", "(1) / (2) if (2) is above 0; otherwise 1."],
  ['if(coverage = "PD", premium, losses)', "(1) for PD; otherwise (2)."],
  ["first_known(pick, 0)", "Pick, as selected; none for BI."],
  ["effective_date - 2026-01-01", "effective date - 01/01/2026. The effective date is 07/01/2026."],
  ["credibility_weighted(losses, premium + 1, 0.5)", "0.5 × (2) + (1 - 0.5) × ((1) + 1)."],
  ["sum(book.losses, over = year)", "Sum of (2) over all years."],
  [
    "sum(losses * other.credit, over = year)",
    "Sum of ((2) × credit) over all years. The credit is 0.30 for BI and 0.13 for PD, from Exhibit D-2, column (1).",
  ],
  [
    "mean(losses, over = year, latest = year - 2021)",
    "Average of (2) over the latest n years, with n equal to year - 2021.",
  ],
  ["max(book.year) - year", "(the latest year) - year."],
  ["add_months(effective_date, -6)", "Effective date less 6 months. The effective date is 07/01/2026."],
  [{ formula: "premium * first_known(pick, 1)", says: "{pick} if any" }, "Pick if any. The pick is 1.25 for PD."],
  ["premium - (losses - 1)", "(1) - ((2) - 1)."],
  ["premium / (losses + 1) / (2 * 3)", "(1) / ((2) + 1) / (2 × 3)."],
  [{ formula: "premium / 3", round: 1, show: 3 }, "(1) / 3, rounded to 1 decimal."],
  [
    { formula: "premium * 1.025", says: "{premium} at {expense_trend}" },
    "(1) at the expense trend. The expense trend is 2.5%.",
  ],
])("%j is said as %s", async (column, words) => {
  const [footnote] = (await page([column])).match(/^- \(3\) = .*/m);
  expect(footnote.slice(-words.length)).toBe(words);
  if (!words.startsWith("over")) expect(footnote).toBe(`- (3) = ${words}`);
});

test("a working figure has a footnote of its own, and is printed", async () => {
  const text = await page([{ formula: "premium + losses", title: "Volume", print: "no" }, "c0 * 2"]);
  expect(text).toContain("- (3) = volume × 2. The volume is shown below.\n- Volume = (1) + (2).");
  expect(text).toMatch(/\| BI +\| 1,600 \| 3,500 \|/);
});

test("the data that a look-up runs over are printed", async () => {
  const yaml = `inputs: { curve: { file: curve.csv, keys: [amount] } }
exhibits: { main: { columns: { chosen: "interpolate(150000, curve.amount, curve.factor)" } } }`;
  const files = await rendered(inline(yaml, { "curve.csv": "amount,factor\n100000,0.8\n200000,1.3\n" }), ["md"]);
  expect(files["main.md"]).toMatch(/\| Amount +\| 100,000 \| 200,000 \|\n.*\n\| Factor \| +0\.8 \| +1\.3 \|/);
});

test("figures from one place share a sentence", async () => {
  const yaml = `inputs: { book: { file: book.csv, keys: [coverage, year] } }
exhibits: { main: { columns: { ratio: "weighted_mean(book.losses, book.weight)" } } }`;
  const files = await rendered(inline(yaml, { "book.csv": BOOK }), ["md"]);
  expect(files["main.md"]).toContain("The losses and the weight are shown below, from the book data.");
});

test("a column of empty words is left off", async () => {
  expect(await page([{ formula: 'if(losses < 0, "refund", "")', title: "Flag" }, "premium * 2"])).not.toContain("Flag");
});

test("the data review leads with its findings, and lists ten of a sort", async () => {
  const yaml = `inputs: { book: { file: book.csv, keys: [zone] } }
exhibits:
  main: { keys: [zone], rows: book, keep_going: yes, columns: { inverse: 1 / size, root: sqrt(zone - 2) } }`;
  const csv = `zone,size\n${Array.from({ length: 25 }, (_, i) => `${i + 1},0\n`).join("")}`;
  const review = (await rendered(inline(yaml, { "book.csv": csv }), ["md"]))["data-review.md"];
  expect(review.match(/^## .*/m)[0]).toBe("## Findings still open");
  expect(review.match(/main\.inverse/g)).toHaveLength(10);
  expect(review).toMatch(/And 15 more findings[\s\S]*main\.root|main\.root[\s\S]*And 15 more findings/);
});

test("a keyed selection is a small table", async () => {
  expect(await page(["premium * loss_trend"])).toMatch(
    /\| Coverage \| +BI \| +PD \|\n.*\n\| Selected \| 2\.0% \| 4\.5% \|/,
  );
});

test("totals and rounding are said once for a page", async () => {
  const totals = `    totals: { row: { year: total }, sum: [premium, losses], formulas: { c0: "weighted_mean(c0, premium)" } }`;
  const rounded = await page([{ formula: "losses / premium", round: 2 }], totals);
  expect(rounded).toContain(
    "- (3) = (2) / (1).\n\nTotals are sums in (1) and (2); weighted by (1) in (3). Figures are rounded as shown",
  );
  expect(await page([{ formula: "premium / 7", show: 2 }])).toContain("Figures in (3) are carried unrounded");
});

test("a mistake in says is told with its line", async () => {
  await expect(page([{ formula: "premium", says: "{premum}" }])).rejects.toThrow(
    /filing.yaml:\d+: .*Did you mean "premium"/,
  );
});

describe("no program text", () => {
  const folders = (parent) =>
    readdirSync(join(ROOT, parent), { recursive: true })
      .filter((file) => /^[^/\\]+[/\\]filing\.yaml$/.test(file))
      .map((file) => join(parent, file, ".."));
  const PROGRAM_TEXT = /\w\(|\w_\w|[[\]{}`]|\$[a-z]|<>|[<>=]=|\b(undefined|NaN|none\))|\d{4}-\d\d-\d\d|method below/;

  test.each([...folders("data"), ...folders("templates/starters")])("in any footnote of %s", async (folder) => {
    const pages = pagesOf(await open(join(ROOT, folder)));
    const texts = pages.flatMap(({ notes }) => [
      ...notes.footnotes.map(({ subject, pieces }) => `${subject} = ${textOf(pieces)}`),
      ...notes.general.map(textOf),
      ...notes.selections.map(({ title, reason }) => `${title}. ${reason}`),
    ]);
    expect(texts.length).toBeGreaterThan(20);
    expect(texts.filter((text) => PROGRAM_TEXT.test(text))).toEqual([]);
    expect(new Set(pages.map(({ label }) => label)).size).toBe(pages.length);
    const cells = pages.flatMap(({ parts }) =>
      parts.flatMap(({ blocks }) => blocks.flatMap(({ rows }) => rows.flatMap((row) => row.cells))),
    );
    expect(cells.filter(({ text }) => /\$[\d,]+\.\d{5}/.test(text))).toEqual([]);
  });

  test("every function has a phrase, which names only its own parameters", () => {
    const wordedByBranches = ["if", "first_known", "known", "not", "one_of", "compound"];
    for (const { name, says, parameters } of FUNCTIONS.values()) {
      if (wordedByBranches.includes(name)) continue;
      expect(says, name).toBeDefined();
      const wording = typeof says === "object" ? says.words : says;
      const text =
        typeof wording === "string"
          ? wording
          : wording(Object.fromEntries(Object.keys(parameters).map((key) => [key, "?"])));
      const formulas = text.startsWith("=") ? [text] : (text.match(/\{[^}]*\}/g) ?? []);
      const names = formulas.flatMap((formula) => formula.match(/\b[a-z_]\w*\b(?!\()/g) ?? []);
      expect(
        names.filter((used) => !(used in parameters) && !["over", "overs", "rows"].includes(used)),
        name,
      ).toEqual([]);
    }
  });
});
