import { join } from "node:path";
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { dwellings } from "../../bench/support/dwellings.js";
import { writeRecords } from "../../bench/support/synthetic.js";
import { Figure } from "../../src/figures/figure.js";
import { Book } from "../../src/rating/book/book.js";
import { loadManual } from "../../src/rating/manual/load.js";
import { Pricer } from "../../src/rating/pricer.js";
import { Rater } from "../../src/rating/rater.js";
import { scratch } from "../support/cli.js";
import { bookOf, MANUALS, manualOf } from "./support.js";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 40);

afterEach(() => vi.restoreAllMocks());

/** Holds the pricer to the rater, which works in decimals throughout. Gives the ids of rated risks that the columns left to it. */
async function compare(folder, path, { edition = undefined, full = false } = {}) {
  const manual = await loadManual(folder);
  const under = edition && new Figure(edition);
  const pricer = new Pricer(manual, { editions: [under], results: full ? "full" : "shown" });
  const [raters, left] = [new Map(), []];
  for await (const batch of new Book(manual, path, { editionGiven: edition !== undefined }).batches()) {
    const spy = vi.spyOn(Rater.prototype, "rate");
    const { results, refusals, premiums } = pricer.price(batch);
    const asked = spy.mock.calls.map(([risk]) => risk);
    spy.mockRestore();
    for (let row = 0; row < batch.size; row++) {
      const risk = batch.risk(row);
      if (!raters.has(risk.calculation)) raters.set(risk.calculation, new Rater(manual, risk.calculation));
      const rater = raters.get(risk.calculation);
      const refusal = rater.rate(risk, under);
      const found = refusals.get(row)?.[0] ?? [premiums[0].text(row), ...results[row]];
      expect(found, `line ${risk.line}`).toEqual(refusal ?? [`${rater.premium}`, ...rater.resultTexts(full)]);
      if (refusal === undefined && asked.includes(risk)) left.push(risk.id);
    }
  }
  return left;
}

describe("any formula", () => {
  // Short numbers meet ties and edges often. Long ones pass what a double holds, or come within its error of a tie.
  const number = fc.oneof(
    {
      weight: 6,
      arbitrary: fc.constantFrom(0, 1, 2, 3, 5, 7, 10, 20, 30, -1, -3, 0.5, 1.5, 2.5, -2.5, 0.1, 1.1, 1.15),
    },
    { weight: 4, arbitrary: fc.tuple(fc.integer({ min: -500, max: 5000 }), fc.nat(3)).map(([n, p]) => n / 10 ** p) },
    fc.constantFrom("0.49999999999999999", "10.000000000000000001", "999999999999999", "123456789.123456", "1.005"),
  );
  const input = fc.constantFrom("a", "b", "c");
  const call = (names, ...args) => fc.tuple(fc.constantFrom(...names), ...args).map(([f, ...x]) => `${f}(${x})`);
  const infix = (signs, x, y) => fc.tuple(x, fc.constantFrom(...signs), y).map((parts) => `(${parts.join(" ")})`);
  const { amount } = fc.letrec((tie) => ({
    amount: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      { weight: 3, arbitrary: input },
      number.map((n) => `(${n})`),
      { weight: 6, arbitrary: infix(["+", "-", "*", "*", "/"], tie("amount"), tie("amount")) },
      fc.tuple(tie("amount"), fc.constantFrom(3, 7, 12)).map(([x, n]) => `(${x} / ${n} * ${n})`),
      call(["round", "round_up", "round_down"], tie("amount"), fc.integer({ min: -2, max: 4 })),
      call(["floor", "abs", "-", "sqrt"], tie("amount")),
      call(["min", "max", "first_known", "mod"], tie("amount"), tie("amount")),
      infix(["^"], input, fc.constantFrom(2, 0.5, -1)),
      call(["if"], tie("test"), tie("amount"), tie("amount")),
      tie("amount").map((x) => `first_known(line.factor[at = ${x}], 1)`),
      tie("amount").map((x) => `first_known(bands.factor[age = ${x}], 2)`),
      tie("amount").map((x) => `interpolate(${x}, points.x, points.y)`),
      fc.constantFrom("sum(parts.p)", "max(parts.p)", "latest(parts.p)", "count(parts.p)", "mean(parts.p)"),
      fc.constantFrom(
        "product(parts.p, where = parts.p > 1)",
        "parts.p[n = b]",
        "count(points.y * solved)",
        "min(parts.p, where = n > a)",
        "earliest(parts.p, where = n > c)",
        "sum(points.y * a)",
      ),
    ),
    test: fc.oneof(
      { maxDepth: 2 },
      call(["known"], input),
      { weight: 5, arbitrary: infix(["=", "<>", "<", "<=", ">", ">="], tie("amount"), tie("amount")) },
      infix(["and", "or"], tie("test"), tie("test")),
      call(["not"], tie("test")),
    ),
  }));
  const cell = fc.oneof({ weight: 30, arbitrary: number }, fc.constant(""));
  const TABLES = {
    line: "kind,at,factor\nx,-10,0.5\nx,0,1\nx,3,1.15\nx,10,1.85\nx,500,2\nany,1,3\nany,7,4.5",
    bands: "age_from,age_to,factor\n0,2.5,1.1\n3,10,1.25\n20,,0.95",
    points: "x,y\n-1000,0\n1,1.5\n7,2\n10000,3",
  };

  it("gives in columns just what it gives in decimals, ties included", async () => {
    const books = fc.array(fc.tuple(cell, cell, cell, fc.constantFrom("x", "y")), { minLength: 40, maxLength: 40 });
    const check = async (formula, places, rows, full) => {
      const folder = manualOf(
        `tables: { line: { keys: kind, interpolate: at }, bands: { band: age }, points: { keys: x } }
calculations:
  sample:
    inputs: { a: &any { type: number, min: none, optional: yes }, b: *any, c: *any, kind: text }
    steps:
      parts: { for_each: { n: [1, 2, 3] }, steps: { p: { formula: a * n / 2, round: 1, when: n <> b, optional: yes } } }
      solved: solve(x, x <= 2, 0, 5, 1)
      whole: { formula: "${formula}", optional: yes, show: 3 }
      total: { formula: "first_known(whole, 0)", round: ${places} }
    results: [whole, total]
    premium: total`,
        TABLES,
      );
      await compare(folder, bookOf(`a,b,c,kind\n${rows.join("\n")}`), { full });
    };
    await fc.assert(fc.asyncProperty(amount, fc.nat(2), books, fc.boolean(), check), { numRuns: RUNS });
  });

  it("rounds a tie away from zero, however doubles would see it", async () => {
    const folder = manualOf(`
calculations:
  c:
    inputs: { a: number, b: number, c: number }
    steps: { x: { formula: a / b * c, round: 2 } }
    results: [x]`);
    const manual = await loadManual(folder);
    const book = bookOf("a,b,c\n1.005,1,1\n1,3,0.015\n1.00499999999999999999,1,1\n8.345,7,7");
    const { value: batch } = await new Book(manual, book).batches().next();
    const { results } = new Pricer(manual, { editions: [undefined], results: "shown" }).price(batch);
    expect(results.flat()).toEqual(["1.01", "0.01", "1.00", "8.35"]);
  });
});

it("prices a varied dwelling book wholly in columns", async () => {
  const path = join(scratch(), "book.csv");
  writeRecords(path, dwellings({ rows: 400, seed: 7 }));
  for (const edition of ["2019_present", "2020_filed"])
    expect(await compare(join(MANUALS, "ncrb-dwelling"), path, { edition })).toEqual([]);
});

it("prices policies of several cars in columns", async () => {
  const book = bookOf(`calculation,policy_id,territory,driver_age,limit,business_use
    ${["A,01,19,,", "A,02,40,75000,yes", "B,02,70,,", "C,01,19,,yes", "C,01,50,,", "D,09,30,,"].map((row) => `policy,${row}`).join("\n")}`);
  expect(await compare(join(MANUALS, "../../examples/rating/auto"), book, { edition: "present" })).toEqual([]);
});

it("stays right past the most combinations that a look-up keeps", async () => {
  const folder = manualOf(`
calculations:
  c:
    inputs: { a: whole }
    steps: { x: 'a & "!"' }
    results: [x]`);
  const amounts = Array.from({ length: 140_000 }, (_, i) => i % 135_000);
  const manual = await loadManual(folder);
  const [pricer, found] = [new Pricer(manual, { editions: [undefined], results: "shown" }), []];
  for await (const batch of new Book(manual, bookOf(`a\n${amounts.join("\n")}`)).batches())
    found.push(...pricer.price(batch).results.flat());
  expect(found.join("")).toBe(`${amounts.join("!")}!`);
});

it.each([
  ["ncrb-wc-premium", "policies"],
  ["ncrf-commercial-auto", "policies"],
  ["ncrf-commercial-auto", "zone_combination"],
])("prices the lists of %s/%s in columns", async (name, file) => {
  expect(await compare(join(MANUALS, name), join(MANUALS, name, "examples", `${file}.csv`))).toEqual([]);
});
