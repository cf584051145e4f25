/** Small files as claim and policy systems export them, each with a result worked by hand. */
import { expect, it } from "vitest";
import { RatemakeError } from "../../src/base/errors.js";
import { summarize } from "../../src/steps/summarize.js";
import { lines } from "./support.js";

const read = (name, options) => summarize(`test/summarize/inputs/${name}`, options);
const at = (year, origin) => ({ valuation: `${year}-12-31`, years: origin });

it.each([
  ["closed.csv", at(2020), "2020 12 150 1 1"],
  ["reopened.csv", at(2022, 2020), "2020 12 100 1 1; 2020 24 150 1 0; 2020 36 200 1 1"],
  ["transaction-types.csv", at(2021, 2020), "2020 12 100 1; 2020 24 60 1"],
  ["cancellation-row.csv", at(2023), "2022 730 184; 2023 -366 180"],
  ["cancellation-column.csv", {}, "2022 457 457"],
  ["audit.csv", at(2023), "2022 10000 10000; 2023 2500 2500"],
  ["loss-run.csv", at(2021), "2020 24 100 100 1 1; 2021 12 50 120 1 0"],
  ["utc.csv", at(2020), "2020 12 100 1"],
  ["accounting-month.csv", at(2021, 2020), "2020 12 100 1; 2020 24 150 1"],
  ["sas.csv", { ...at(2021, 2020), blankAsZero: true }, "2020 12 100 100 1; 2020 24 150 170 2"],
  ["zoned.parquet", { ...at(2022, 2021), timeZone: "America/New_York" }, "2021 12 0 0; 2021 24 1000 1"],
  ["float-residue.parquet", at(2021), "2021 12 1500.35 1600.85 2"],
])("%s with %o", async (name, options, expected) => {
  expect(lines(await read(name, options), 8).join("; ")).toBe(expected);
});

it.each([
  ["zoned.parquet", at(2022), /:1, accident_date: .*--time-zone/],
  ["infinity.csv", at(2022), /:3, accident_date: "-infinity" is not a date/],
  ["sas.csv", at(2021), /:2, reserve_change: this is blank \("\."\).*--blank-as-zero/],
  ["loss-run.csv", {}, /read as a loss run.*--valuation/],
  ["loss-run.csv", at(2020), /:3, Date of Loss: 2021-03-01 is after 2020-12-31/],
  ["absent.csv", {}, /there is no such file/],
  ["closed.csv", { valuaton: "2020-12-31" }, /Did you mean "valuation"/],
  ["closed.csv", { valuation: "soon" }, /--valuation: "soon" is not allowed/],
  ["closed.csv", { limit: -5 }, /--limit/],
  ["closed.csv", { timeZone: "EST" }, /America\/New_York/],
  ["closed.csv", { ignoreColumns: "colse_date" }, /Did you mean "close_date"/],
  ["closed.csv", null, /give a path and options/],
])("%s with %o is refused", async (name, options, message) => {
  const error = await read(name, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(RatemakeError);
  expect(error.message).toMatch(message);
});
