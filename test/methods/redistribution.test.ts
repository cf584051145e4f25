import fc from "fast-check";
import { expect, test } from "vitest";
import { Figure } from "../../src/figures/figure.js";
import { redistributionFactor } from "../../src/methods/redistribution.js";

const SEED = { seed: 20261, numRuns: 300 };
const figures = (numbers) => numbers?.map((number) => Figure.of(String(number)));
const factorOf = ({ changes, premiums, floors, ceilings }) =>
  redistributionFactor({
    changes: figures(changes),
    premiums: figures(premiums),
    floors: figures(floors),
    ceilings: figures(ceilings),
  });

const percent = (min, max) => fc.integer({ min, max }).map((n) => n / 100);
const books = fc
  .record({
    rows: fc.array(fc.tuple(percent(-100, 90), fc.integer({ min: 0, max: 1000 })), { minLength: 1, maxLength: 14 }),
    floor: fc.option(percent(-40, 5), { nil: undefined }),
    ceiling: fc.option(percent(5, 40), { nil: undefined }),
  })
  .filter(({ rows }) => rows.some(([, premium]) => premium > 0));
const bookOf = ({ rows, floor, ceiling }) => ({
  changes: rows.map(([change]) => change),
  premiums: rows.map(([, premium]) => premium),
  floors: floor === undefined ? undefined : rows.map(() => floor),
  ceilings: ceiling === undefined ? undefined : rows.map(() => ceiling),
});

test("the rows under the ceiling make up what it removes", () => {
  // The book needs 100 x 1.3 + 300 = 430. The first row gives 110, so the second needs 320 / 300.
  const k = factorOf({ changes: [0.3, 0], premiums: [100, 300], ceilings: [0.1, 0.1] });
  expect(k.times(300).toString()).toBe("320");
});

test("a row that starts below the floor leaves it once the common factor lifts it", () => {
  // 100 x 1.5 + 100 x 0.94 + 200 = 444; less 120 at the ceiling is 324, over 94 + 200.
  const k = factorOf({
    changes: [0.5, -0.06, 0],
    premiums: [100, 100, 200],
    floors: [-0.05, -0.05, -0.05],
    ceilings: [0.2, 0.2, 0.2],
  });
  expect(k.times(294).toString()).toBe("324");
});

test("what a floor adds is given back, and each row may have limits of its own", () => {
  // 70 + 110 = 180. The first row is held at 90, so the second comes down to 90, above its own floor.
  const k = factorOf({ changes: [-0.3, 0.1], premiums: [100, 100], floors: [-0.1, -0.2] });
  expect(k.times(110).toString()).toBe("90");
});

test("the factor is exactly 1 where no limit binds, or where the two cancel", () => {
  const limits = { premiums: [1, 1], floors: [-0.1, -0.1], ceilings: [0.1, 0.1] };
  expect(
    [
      [0.05, -0.02],
      [0.3, -0.3],
    ].map((changes) => `${factorOf({ changes, ...limits })}`),
  ).toEqual(["1", "1"]);
});

test("the factor is a formula of its data, and no iteration's result", () => {
  const live = (number) => new Figure(Figure.of(number).value, { kind: "literal" });
  const k = redistributionFactor({
    changes: [0.3, 0].map(live),
    premiums: [100, 300].map(live),
    ceilings: [0.1, 0.1].map(live),
  });
  expect(k.origin.kind).toBe("choice");
});

test.each([
  [{ changes: [0.1, 0.2], premiums: [5, -1], ceilings: [0.15, 0.15] }, /negative premium/],
  [{ changes: [-5, 0.2], premiums: [5, 1], ceilings: [0.15, 0.15] }, /below -100%/],
  [{ changes: [0.1], premiums: [0], ceilings: [0.15] }, /no premium/],
])("a book that cannot be balanced is refused: %j", (book, reason) => {
  expect(factorOf(book).value.reason()).toMatch(reason);
});

test("the capped book keeps its overall change, or else no factor could make it", () => {
  fc.assert(
    fc.property(books, (book) => {
      const { rows, floor = -1, ceiling = Infinity } = book;
      const total = (k) =>
        rows.reduce(
          (sum, [change, premium]) => sum + premium * Math.min(Math.max(k * (1 + change), 1 + floor), 1 + ceiling),
          0,
        );
      const needed = rows.reduce((sum, [change, premium]) => sum + premium * (1 + change), 0);
      const k = factorOf(bookOf(book));
      if (k.isKnown) return void expect(total(k.toNumber())).toBeCloseTo(needed, 7);
      expect(k.value.reason()).toMatch(/^no solution exists/);
      expect(total(0) > needed || total(1e6) < needed).toBe(true);
    }),
    SEED,
  );
});

test("the order of the rows changes nothing", () => {
  fc.assert(
    fc.property(books, (book) => {
      expect(`${factorOf(bookOf({ ...book, rows: book.rows.toReversed() }))}`).toBe(`${factorOf(bookOf(book))}`);
    }),
    SEED,
  );
});
