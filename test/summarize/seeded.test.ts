/** Seeded records against a plain calculation in whole cents, which shares no code with the product. */
import { describe, expect, it } from "vitest";
import { claimTransactions, policies } from "../../bench/support/synthetic.js";
import { controls, csvOf, lines, summaryOf } from "./support.js";

const YEARS = { firstYear: 2020, lastYear: 2023 };
const transactions = [...claimTransactions({ rows: 1500, seed: 7, ...YEARS })];
const claims = groups(transactions, (row) => row.claim_id);
const ORIGIN = { accident: "accident_date", policy: "policy_effective_date", report: "report_date" };

function groups(rows, key) {
  const found = new Map();
  for (const row of rows) found.set(key(row), [...(found.get(key(row)) ?? []), row]);
  return [...found.values()];
}

const cents = (text) => Math.round(Number(text) * 100);
const sum = (items, amount) => items.reduce((total, item) => total + amount(item), 0);
const monthEnd = (year, month) => new Date(Date.UTC(year, month, 0)).toISOString().slice(0, 10);

function label(date, grain) {
  const [year, month] = [date.slice(0, 4), Number(date.slice(5, 7))];
  const part = { year: "", half: `H${Math.ceil(month / 6)}`, quarter: `Q${Math.ceil(month / 3)}` }[grain];
  return year + (part ?? date.slice(4, 7));
}

function standing(rows, date) {
  const known = rows.filter((row) => row.transaction_date <= date);
  const paid = sum(known, (row) => cents(row.paid));
  return { paid, incurred: paid + sum(known, (row) => cents(row.reserve_change)), reported: known.length > 0 };
}

/** Every cell worked from scratch: the claims of the origin, each as it stood on the day. */
function plainTriangle({ basis = "accident", grain = "year", valuation, limit, ageStep }) {
  const months = { year: 12, half: 6, quarter: 3, month: 1 }[grain];
  const step = ageStep ?? months;
  const originOf = (rows) => label(rows[0][ORIGIN[basis]], grain);
  const first = claims.map(originOf).sort()[0];
  const end = (Number(valuation.slice(0, 4)) - 2019) * 12 + Number(valuation.slice(5, 7));
  const expected = [];
  for (const coverage of ["BI", "PD"]) {
    for (let start = 0; start < end; start += months) {
      const origin = label(monthEnd(2019, start + 1), grain);
      const own = claims.filter((rows) => rows[0].coverage === coverage && originOf(rows) === origin);
      for (let age = (end - start) % step || step; origin >= first && start + age <= end; age += step) {
        const then = own.map((rows) => standing(rows, monthEnd(2019, start + age)));
        const amounts = [Infinity, ...(limit ? [limit * 100] : [])].flatMap((cap) =>
          ["paid", "incurred"].map((name) => sum(then, (claim) => Math.min(claim[name], cap)) / 100),
        );
        expected.push([coverage, origin, age, ...amounts, then.filter((claim) => claim.reported).length].join(" "));
      }
    }
  }
  return expected;
}

describe("triangles", () => {
  it.each([
    { valuation: "2023-12-31" },
    { valuation: "2024-03-31", limit: 8000 },
    { valuation: "2023-06-30", basis: "policy", grain: "half" },
    { valuation: "2023-11-30", basis: "report", grain: "quarter", limit: 5000 },
    { valuation: "2022-02-28", grain: "month" },
    { valuation: "2023-12-31", ageStep: 3, limit: 12000 },
  ])("match the plain calculation for %o", async (request) => {
    const summary = await summaryOf(csvOf(transactions), { ...request, by: ["coverage"] });
    expect(lines(summary)).toEqual(plainTriangle(request));
    const late = transactions.filter((row) => row.transaction_date > request.valuation);
    expect(controls(summary)["left out: after the valuation date"].slice(0, 2)).toEqual([
      late.length,
      String(sum(late, (row) => cents(row.paid)) / 100),
    ]);
  });

  const request = { valuation: "2023-12-31", limit: 8000, by: ["coverage"] };

  it("are the same in any order of rows, read row by row from UTF-16", async () => {
    const content = Buffer.from(`\ufeff${csvOf(transactions.toReversed())}${"Total".padEnd(13, ",")}\n`, "utf16le");
    expect(lines(await summaryOf(content, request))).toEqual(plainTriangle(request));
  });

  it("are the same from reserve balances", async () => {
    const balances = claims.flatMap((rows) =>
      rows.map(({ reserve_change, ...row }, i) => ({
        ...row,
        case_reserve: sum(rows.slice(0, i + 1), (earlier) => cents(earlier.reserve_change)) / 100,
      })),
    );
    const summary = await summaryOf(csvOf(balances), { ...request, reserves: "balance" });
    expect(lines(summary)).toEqual(plainTriangle(request));
  });

  it("are the same from one amount and a type, with recoveries written as positive", async () => {
    const typed = transactions.flatMap(({ paid, reserve_change, ...row }) => [
      { ...row, type: paid < 0 ? "Salvage" : "Payment", amount: Math.abs(paid) },
      { ...row, type: "Reserve", amount: reserve_change },
    ]);
    expect(lines(await summaryOf(csvOf(typed), request))).toEqual(plainTriangle(request));
  });

  it("are the same from half-yearly snapshots", async () => {
    const dates = Array.from({ length: 9 }, (_, half) => monthEnd(2020, 6 * half + 6));
    const snapshots = dates.flatMap((valuation_date) =>
      claims.flatMap((rows) => {
        const { paid, incurred, reported } = standing(rows, valuation_date);
        const { claim_id, coverage, accident_date } = rows[0];
        const amounts = { paid: paid / 100, incurred: incurred / 100 };
        return reported ? { claim_id, coverage, accident_date, valuation_date, ...amounts } : [];
      }),
    );
    expect(lines(await summaryOf(csvOf(snapshots), request))).toEqual(plainTriangle(request));
  });
});

describe("earned premium", () => {
  const book = [...policies({ rows: 150, seed: 3, ...YEARS })];
  const DAY = 86_400_000;

  it.each([
    { basis: "calendar", grain: "year", valuation: "2023-12-31" },
    { basis: "calendar", grain: "quarter", valuation: "2023-05-17" },
    { basis: "policy", grain: "year", valuation: "2023-09-30" },
    { basis: "calendar", grain: "month" },
  ])("matches earning one day at a time for %o", async (request) => {
    const expected = new Map();
    const add = (policy, date, column, share) => {
      if (request.valuation && date > request.valuation) return;
      const origin = label(request.basis === "policy" ? policy.effective_date : date, request.grain);
      const cell = expected.get(`${policy.coverage} ${origin}`) ?? [0, 0, 0, 0];
      cell[column] += policy.written_exposure * share;
      cell[column + 2] += policy.written_premium * share;
      expected.set(`${policy.coverage} ${origin}`, cell);
    };
    for (const policy of book) {
      const [from, to] = [Date.parse(policy.effective_date), Date.parse(policy.expiration_date)];
      add(policy, policy.effective_date, 0, 1);
      for (let day = from; day < to; day += DAY)
        add(policy, new Date(day).toISOString().slice(0, 10), 1, DAY / (to - from));
    }
    const { rows } = await summaryOf(csvOf(book), { ...request, by: ["coverage"] });
    expect(rows.map(({ keys }) => keys.join(" "))).toEqual(expect.arrayContaining([...expected.keys()]));
    for (const { keys, values } of rows) {
      const cell = expected.get(keys.join(" ")) ?? [0, 0, 0, 0];
      expect(values.map(Number)).toEqual(cell.map((amount) => expect.closeTo(amount, 6)));
    }
  });
});
