import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "csv-stringify/sync";
import { describe, expect, it } from "vitest";
import { Decimal } from "../../src/figures/decimal.js";
import { loadManual } from "../../src/rating/manual/load.js";
import { Rater } from "../../src/rating/rater.js";
import { worksheetOf } from "../../src/rating/worksheet.js";
import { hasShared, readCsv, SHARED, scratch } from "../support/cli.js";
import { MANUALS, rateFile, risksIn } from "./support.js";

/** Every examples file, with its number of rows. */
const ROWS = {
  "caarp-auto": { delivery_rate: 14, food_delivery: 3, liability: 8, nonownership: 6 },
  "first-acceptance-ca-auto": { assignment: 4, coverages: 9 },
  "ncrb-dwelling": {
    base_rate_rebasing: 116,
    dwellings: 38,
    first_loss: 2,
    interpolation: 1,
    loss_after_deductible: 1,
    rental_value: 2,
    shared_policies: 1,
  },
  "ncrb-homeowners": { premiums: 11 },
  "ncrb-lsrp": { eligibility: 5, valuations: 9 },
  "ncrb-wc-premium": { catastrophe_values: 64, class_minimums: 548, policies: 15, short_rate: 6 },
  "ncrf-commercial-auto": {
    cancellation: 7,
    experience_mod: 12,
    policies: 5,
    rate_pages: 420,
    single_limit: 1,
    vehicles: 56,
    zone_combination: 5,
  },
  "ncrf-recoupment": { surcharges: 11 },
};

/** What the reason must say, for each hint that is not the name of a table or an input. */
const REASONS = {
  "not_in_table:ec_key_premiums": /DP3 is not written on a mobile home/,
  coastal_only: /coastal territories only/,
  wind_deductible_not_allowed: /must exceed the all-perils deductible/,
  no_edition: /no edition is in force on 2016-01-01/,
  term_not_rated: /no six-month premium/,
  valuation_out_of_range: /valuation: "5" is above the most allowed, 4/,
};

function asNumbers(text) {
  return text.split(";").map((item) => (/^-?[\d.]+$/.test(item) ? new Decimal(item).toFixed() : item));
}

/** The file without its answers, so that nothing can be read from them. */
function questionsOf(rows) {
  const columns = Object.keys(rows[0]).filter((name) => !/^(expected_.*|origin|source|note)$/.test(name));
  return join(scratch({ "book.csv": stringify(rows, { header: true, columns }) }), "book.csv");
}

describe.each(Object.entries(ROWS))("%s", (name, files) => {
  const folder = join(MANUALS, name);

  it.each(Object.entries(files))("gives every result and refusal of %s", async (file, count) => {
    const path = join(folder, "examples", `${file}.csv`);
    const rows = readCsv(path);
    const rated = await rateFile(folder, questionsOf(rows));
    let asserted = 0;
    for (const [i, row] of rows.entries()) {
      const expected = Object.entries(row).filter(([column, text]) => column.startsWith("expected_") && text !== "");
      expect(rated[i].id).toBe(row.id);
      if (row.expected_error) {
        expect(rated[i].error, row.id).toMatch(REASONS[row.expected_error] ?? row.expected_error.split(":")[1]);
      } else {
        expect(rated[i].error, row.id).toBeUndefined();
        for (const [column, text] of expected)
          expect(asNumbers(rated[i][column.replace("expected_", "")]), `${row.id} ${column}`).toEqual(asNumbers(text));
      }
      if (expected.length > 0) asserted++;
    }
    expect(asserted).toBe(count);
    expect(await rateFile(folder, path)).toEqual(rated);
  });

  it("gives the same figures on a worksheet, where they keep their history", async () => {
    const manual = await loadManual(folder);
    for (const file of Object.keys(files)) {
      const risks = (await risksIn(manual, join(folder, "examples", `${file}.csv`))).slice(0, 60);
      const [quick, slow] = [false, true].map((history) => new Rater(manual, risks[0].calculation, history));
      for (const risk of risks) {
        const refusal = quick.rate(risk);
        expect(slow.rate(risk)).toBe(refusal);
        if (refusal !== undefined) continue;
        const figures = worksheetOf(slow).map(({ figure }) => figure);
        const results = quick.resultTexts().flatMap((text) => text.split(";").filter(Boolean));
        expect(figures).toEqual(expect.arrayContaining(results));
      }
    }
  });

  it("has no examples file that is not tested", () => {
    expect(readdirSync(join(folder, "examples")).sort()).toEqual(Object.keys(files).map((file) => `${file}.csv`));
    expect(existsSync(join(folder, "README.md"))).toBe(true);
  });

  it.skipIf(!hasShared)("holds the source's tables and examples unchanged", () => {
    for (const part of ["tables", "examples"]) {
      const source = join(SHARED, "manuals", name, part);
      for (const file of readdirSync(source))
        expect(readFileSync(join(folder, part, file), "utf8")).toBe(readFileSync(join(source, file), "utf8"));
    }
  });
});
