// The files in workbooks/ are invented. Their triangle develops to 7,776: 1,700 + 1,906 + 1,972 + 2,198.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../src/base/limits.js";
import { summarizeRecords } from "../../src/records/summarize.js";
import { step } from "../support/steps.js";
import { fileOf, INDICATE, readBytes, rowsOf, said, ultimate } from "./support.js";

const book = (name) => join(import.meta.dirname, "workbooks", name);
const develop = (name, ...flags) => step("develop", book(name), flags);
async function factorFor2021(name, ...flags) {
  const run = await step("onlevel", book(name), "--years", "2021-2023", flags);
  return Number(run.column("on-level-factors", "on_level_factor")[0]);
}
/** The workbook with some of its parts rewritten. */
function edited(name, edits) {
  const parts = unzipSync(readFileSync(book(name)));
  for (const [part, edit] of Object.entries(edits)) parts[part] = strToU8(edit(strFromU8(parts[part])));
  return Buffer.from(zipSync(parts, { level: 0 }));
}
const SHEET = "xl/worksheets/sheet1.xml";

test.each([
  "with-chart.xlsx",
  "prefixed-xml.xlsx",
  "old-format.xls",
  "wide-name.xlsx",
  "ages-down.xlsx",
  "schedule-p.xlsx",
  "schedule-p-in-full.xlsx",
  "selections-below.xlsx",
  "side-by-side.xlsx --range A2:E6",
  "wide-name.xlsx --range Data",
])("%s develops to 7,776", async (words) => {
  const run = await develop(...words.split(" "));
  expect([ultimate(run), run.stderr.includes("warning")]).toEqual([7776, false]);
});

describe.each(["xlsx", "strict.xlsx", "xlsm", "xlsb", "xls", "ods"])("an .%s of several sheets", (kind) => {
  const bytes = readFileSync(book(`several-sheets.${kind}`));
  const firstAge = async (range) => {
    const table = await readBytes(bytes, { keys: ["year"], columns: { 12: "number" } }, { range });
    return rowsOf(table).slice(0, 2);
  };

  test("gives the range that is named", async () => {
    expect(await firstAge("inc")).toEqual(["2021|2000", "2022|2200"]);
    expect(await firstAge("'Bob''s Tri & co'!$B$3:$F$7")).toEqual(["2021|1000", "2022|1100"]);
    if (!/xlsb?$/.test(kind)) expect(await firstAge("PaidTable")).toEqual(["2021|1000", "2022|1100"]);
    await expect(firstAge("Incc")).rejects.toThrow(/Did you mean "Inc"/);
  });

  test("gives its dates in any format", async () => {
    const table = await readBytes(
      bytes,
      { keys: ["effective_date"], columns: { change: "number" } },
      { sheet: "rates" },
    );
    expect(rowsOf(table)).toEqual(["2021-07-01|0.04", "2022-01-01|0.075", "2023-04-15|-0.02"]);
  });
});

// 1.04 x 1.075 x 0.98, over 1 + 4% on an eighth of the year's premium.
test.each(["iso-dates.xlsx", "dates-1904.xlsx"])("%s has its dates", async (name) => {
  expect(await factorFor2021(name)).toBeCloseTo((1.04 * 1.075 * 0.98) / 1.005, 3);
});

test.each(["xlsx", "ods"])("a percent sign that is only a format still means percent: %s", async (kind) => {
  expect(await factorFor2021(`literal-percent.${kind}`)).toBeCloseTo((1.008 * 1.005 * 0.996) / 1.001, 4);
});

describe("a formula that was never calculated", () => {
  const RATES = { keys: ["effective_date"], columns: { change: "number" } };

  test("is refused, whether a zero or nothing was stored", async () => {
    await expect(factorFor2021("uncalculated.xlsx")).rejects.toThrow(/:3, change: .*without its result/);
    await expect(develop("uncalculated-if.xlsx")).rejects.toThrow(/:3, 36: .*without its result/);
  });

  test("is not a formula that comes to zero", async () => {
    const bytes = edited("uncalculated.xlsx", { "xl/workbook.xml": (xml) => xml.replace(' fullCalcOnLoad="1"', "") });
    expect(rowsOf(await readBytes(bytes, RATES))[1]).toBe("2022-01-01|0");
  });

  test("is not a zero among other results, in a workbook that asks to be recalculated", async () => {
    const calculated = (xml) => xml.replace(/(<c r="B[24]"[^>]*>)<v>/g, "$1<f>C1</f><v>");
    const table = await readBytes(edited("uncalculated.xlsx", { [SHEET]: calculated }), RATES);
    expect([rowsOf(table)[1], said(table.warnings)]).toEqual(["2022-01-01|0", [expect.stringMatching(/recalculated/)]]);
  });

  test("may hide behind any stored figure, so that draws a warning", async () => {
    const bytes = edited("uncalculated.xlsx", { [SHEET]: (xml) => xml.replace("</f><v>0<", "</f><v>0.1<") });
    expect(said((await readBytes(bytes, RATES)).warnings)).toEqual([expect.stringMatching(/asks to be recalculated/)]);
  });
});

test("a merged amount does not count twice", async () => {
  await expect(summarizeRecords(book("merged-amount.xlsx"), { valuation: "2021-12-31" })).rejects.toThrow(
    /:3, paid: .*merged/,
  );
});

test("#N/A on the diagonal draws a warning that names the origin", async () => {
  expect((await develop("na-on-diagonal.xlsx")).stderr).toMatch(/warning: .*:3.*stops short.*2022/);
});

test.each(["thousands-above.xlsx", "two-line-header.xlsx", "merged-header.xlsx"])(
  "%s indicates -10.45%%",
  async (name) => {
    expect((await step("indicate", book(name), INDICATE)).stdout).toContain("-10.45%");
  },
);

test("a State row is no territory", async () => {
  const { stdout, stderr } = await step("cap", book("state-row.xlsx"), "--max", "15%");
  expect([stdout, stderr]).toEqual([
    expect.stringContaining("+4.44%"),
    expect.stringMatching(/set aside the "State" row/),
  ]);
});

test("selections beneath a triangle are set aside with a note", async () => {
  expect((await develop("selections-below.xlsx")).stderr).toMatch(/note: .*:13: set aside the "Selected LDF" row/);
});

test.each([
  ["side-by-side.xlsx", '"Paid Losses" in A2:E6, "Incurred Losses" in G2:K6'],
  ["stacked.xlsx", '"Paid Losses" in A2:E6, "Incurred Losses" in A10:E14'],
])("%s gets a list of its tables", async (name, list) => {
  await expect(develop(name)).rejects.toThrow(`${list}. Choose one with --range A2:E6`);
});

test("a second file takes its range after its name", async () => {
  const experience = fileOf("year,earned_premium\n2023,3000\n2024,3000\n");
  const indicate = (triangle) => step("indicate", experience, "--triangle", triangle, INDICATE);
  await expect(indicate(book("stacked.xlsx"))).rejects.toThrow(/stacked.xlsx#A2:E6" in place of/);
  expect(ultimate(await indicate(`${book("stacked.xlsx")}#A2:E6`))).toBe(7776);
});

test("a sheet that is not wanted is never parsed", async () => {
  const bytes = edited("several-sheets.xlsx", { "xl/worksheets/sheet2.xml": () => '<c t="s"><v>999</v></c>' });
  const request = { keys: ["effective_date"], columns: {} };
  expect((await readBytes(bytes, request, { sheet: "Rates" })).rows).toHaveLength(3);
  await expect(readBytes(bytes, request, { range: "Inc" })).rejects.toThrow(/damaged/);
});

test("a sheet over the limit is refused from its size, before it is unpacked", async () => {
  // The archive's directory is made to overstate a sheet that is no XML at all.
  const bytes = edited("ages-down.xlsx", { [SHEET]: () => "x".repeat(200_000) });
  bytes.writeUInt32LE(LIMITS.worksheetBytes + 1, bytes.lastIndexOf(SHEET) - 22);
  await expect(readBytes(bytes)).rejects.toThrow(/over the limit of \d+ MB/);
});
