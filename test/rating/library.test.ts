import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { RatemakeError } from "../../src/base/errors.js";
import { impact, rate, readBook } from "../../src/rating/library.js";
import { loadManual, withTables } from "../../src/rating/manual/load.js";
import { Pricer } from "../../src/rating/pricer.js";
import { bookOf, manualOf } from "./support.js";

const YAML = `
editions: { old: "", new: "" }
tables: { rates: { keys: [edition, territory] } }
calculations:
  c:
    inputs: { territory: text, units: number }
    steps: { premium: "max(rates.rate * units, 150)" }
    results: [premium]
    premium: premium`;
const RATES = { rates: "edition,territory,rate\nold,A,100\nold,B,200\nnew,A,130\nnew,B,190" };
const BOOK = "id,territory,units\nsmall,A,1\nlarge,A,10\nother,B,2\nstray,C,1";

/** The manual with this rate for territory A in the new edition. */
function withRate(manual, text) {
  const { sheet } = manual.tables[0].input;
  const rows = sheet.rows.with(2, { line: 4, cells: ["new", "A", text] });
  return withTables(manual, { rates: { ...sheet, rows } });
}

it("rates a book, and says which risks it could not", async () => {
  const rated = await rate(await loadManual(manualOf(YAML, RATES)), bookOf(BOOK), { edition: "old" });
  expect(rated).toMatchObject({ rated: 3, refused: 1, refusals: [expect.stringMatching(/book.csv:5: stray: /)] });
  expect(String(rated.filing.figure("premium-totals.premium", { territory: "total" }))).toBe("1550"); // 150 + 1000 + 400
});

it("compares a book in memory again and again, with other rates", async () => {
  const manual = await loadManual(manualOf(YAML, RATES));
  const book = await readBook(manual, bookOf(BOOK));
  const { impact: filed } = await impact(manual, book, { cap: "10%" });
  expect(JSON.parse(JSON.stringify(filed.totals()))).toEqual({
    ...{ risks: 3, increases: 1, decreases: 1, risksCapped: 1, risksAffected: 2 },
    ...{ current: "1550", proposed: "1830", capped: "1630" }, // 150 + 1300 + 380, and 150 + 1100 + 380
  });
  expect(filed.extremes()).toMatchObject({ least: { id: "other" }, greatest: { id: "large" } });
  const { filing } = await impact(withRate(manual, "160"), book);
  expect(String(filing.figure("overall-impact.proposed_premium"))).toBe("2140"); // 160 + 1600 + 380
});

it("throws its own kind of error", async () => {
  const manual = await loadManual(manualOf(YAML, RATES));
  await expect(impact(manual, bookOf(BOOK), { cap: "lots" })).rejects.toThrow(RatemakeError);
  await expect(rate(manual, "nowhere.csv")).rejects.toThrow(RatemakeError);
  expect(() => withTables(manual, { rate: undefined })).toThrow(/no table "rate". Did you mean "rates"/);
});

describe.skipIf(availableParallelism() < 2)("a book long enough for a second thread", () => {
  /** It goes round and round until `isEnough`, so that the test does not rest on how soon the thread is ready. */
  async function endless(manual, isEnough) {
    const rows = Array.from(
      { length: 4_000 },
      (_, i) => ["a,A,10", "b,B,2.000000000000000001", "c,A,1", "d,B,1"][i % 4],
    );
    const { risks, by } = await readBook(manual, bookOf(`id,territory,units\n${rows.with(-1, "e,C,1").join("\n")}`));
    const worked = vi.spyOn(Pricer.prototype, "inColumns");
    let count = 0;
    function* batches() {
      for (; !isEnough(count - worked.mock.calls.length, count); count++) yield risks.batches()[1];
    }
    const compared = await impact(manual, { risks: { ...risks, fractionRead: 1e-6, batches }, by });
    const helped = count - worked.mock.calls.length;
    worked.mockRestore();
    return { each: compared.impact.totals().proposed.div(count).toFixed(), refused: compared.refused / count, helped };
  }

  it("gets the same premiums from it, under the tables in memory", async () => {
    const manual = withRate(await loadManual(manualOf(YAML, RATES)), "160");
    const { each, refused, helped } = await endless(manual, (sent, count) => sent > 3 || count > 5_000);
    // 500 x (1600 + 380.00000000000000019 + 160) + 499 x 190
    expect([each, refused, helped > 3]).toEqual(["1164810.000000000000095", 1, true]);
  });

  it("does not use it once manual.yaml has been edited", async () => {
    const folder = manualOf(YAML, RATES);
    const manual = await loadManual(folder);
    const path = join(folder, "manual.yaml");
    writeFileSync(path, readFileSync(path, "utf8").replace("150", "999"));
    const stop = Date.now() + 1_000;
    // 500 x (1300 + 380.00000000000000019 + 150) + 499 x 190
    expect(await endless(manual, () => Date.now() > stop)).toMatchObject({
      each: "1009810.000000000000095",
      helped: 0,
    });
  });
});
