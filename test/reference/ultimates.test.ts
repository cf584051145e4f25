import { describe, expect, test } from "vitest";
import { build } from "../development/support.js";
import { hasShared, readCsv } from "../support/cli.js";
import { referenceFile } from "../support/steps.js";

const texas = (file) => referenceFile("tx-commercial-auto", file);
const path = (file) => JSON.stringify(texas(file));

describe.skipIf(!hasShared)("the Texas commercial auto filing", () => {
  // Its printed trended losses and expected losses stand in for the exhibits that lead to them.
  const YAML = `
inputs:
  triangles: { file: ${path("inputs/triangles.csv")}, keys: [basis, year, age_months], wide: losses }
  industry: { file: ${path("inputs/industry-annual.csv")}, keys: [basis, age_months], columns: { age_months: age } }
  trended: { file: ${path("printed/trended-experience.csv")}, keys: [year], totals: drop }
  printed: { file: ${path("printed/selected-ultimates.csv")}, keys: [year], totals: drop }
selections:
  valuation_date: 2025-06-30
  method_weight:
    by: [year, method]
    cases:
      - { year: [2020, 2021], method: [paid, incurred], value: 50% }
      - { year: [2022, 2023], method: [incurred, incurred_bf], value: 50% }
      - { year: [2024, 2025], method: incurred_bf, value: 100% }
exhibits:
  development:
    use: development
    with: { triangle: triangles, amount: losses, by: [basis], origin: year, pattern: industry.cdf, pattern_from: 42, compare: [] }
  factors:
    use: interpolated-factors
    with: { rows: triangles, by: [basis], pattern: industry.cdf, part_year: whole }
  ultimates:
    use: selected-ultimates
    with:
      rows: trended
      origin: year
      paid: trended.trended_paid
      incurred: trended.trended_incurred
      paid_ldf: interpolated_factors.ldf[basis = "paid"]
      incurred_ldf: interpolated_factors.ldf[basis = "incurred"]
      expected: printed.expected`;
  const run = { built: undefined };

  test.each([
    ["industry-factors", "cdf", "development-factors", "pattern_ldf", 44, () => true],
    ["development-factors", "ldf", "development-factors", "ldf", 18, (row) => row.age_months >= 42],
    ["a-priori", "ldf", "interpolated-factors", "ldf", 12, () => true],
    ["selected-ultimates", "case_cdf", "ultimates-by-method", "case_factor", 6, () => true],
    ["selected-ultimates", "selected", "selected-ultimates", "ultimate", 7, () => true],
    ["bornhuetter-ferguson", "ultimate", "ultimates-by-method", "paid_bf", 7, (row) => row.basis === "paid"],
    [
      "bornhuetter-ferguson",
      "benktander",
      "ultimates-by-method",
      "incurred_benktander",
      7,
      (row) => row.basis === "incurred",
    ],
  ])("%s.%s is %s.%s", async (file, printed, exhibit, column, count, wanted) => {
    run.built ??= await build(YAML);
    const ours = run.built.table(exhibit);
    const rows = readCsv(texas(`printed/${file}.csv`)).filter((row) => row[printed] && wanted(row));
    const missed = rows.filter((row) => {
      const own = ours.find((one) =>
        ["basis", "year", "age_months"].every((key) => !(key in one) || one[key] === row[key]),
      );
      const places = row[printed].split(".")[1]?.length;
      // The amounts that go in are printed to the dollar, and a total has six of them.
      return !(Math.abs(own[column] - row[printed]) <= (places ? 0.5 * 10 ** -places : 6));
    });
    expect(missed).toEqual([]);
    expect(rows).toHaveLength(count);
  });
});
