import { beforeAll, describe, expect, test } from "vitest";
import { inline } from "../support/filing.js";
import { bookOf, dataFile, overData } from "./samples.js";
import { recalculate, skipCalc } from "./support.js";

const many = (count, row) => Array.from({ length: count }, (_, i) => row(i));

/** Each is built from `before`, and then has the figures of `after` typed into it. */
const FOLLOWED = {
  "ties that an edit brings about": {
    columns: {
      change: { formula: "a / b - 1", round: 3 },
      shown_change: { formula: "a / b - 1", show: 3 },
      dollars: { formula: "c * d", round: 0 },
      carried: { formula: "compound(d - 1, -1.5%)", show: 4 },
      doubled: { formula: "carried * 2", round: 3 },
      cube: { formula: "1.1 * 1.1 * d", round: 3 },
      blend: { formula: "0.9 * (a / 1000) + (1 - 0.9) * d", round: 3 },
    },
    header: "a,b,c,d",
    before: many(200, (i) => `${2003 + i},1999,${51 + i},1.07`),
    after: many(200, (i) => `${1801 + 2 * i},2000,${50 + 100 * i},1.${String(1 + 2 * (i % 50)).padStart(2, "0")}`),
  },
  "steps and comparisons that an edit lands on exactly": {
    columns: {
      cut: "round_down(a * 100, 0)",
      raised: "round_up(a * 100, 0)",
      whole: "floor(a / 0.01)",
      z: "square_root_credibility(a * a * 500, 500, 0.01)",
      within: "b - a <= 100",
      banded: "band(b - 100, a, k, over = k)",
    },
    header: "a,b",
    before: many(98, (i) => `${(i + 1.3) / 100},${(10_001.5 + i) / 100}`.replace(/(\.\d{3})\d+/g, "$1")),
    after: many(98, (i) => `${(i + 1) / 100},${(10_001 + i) / 100}`),
  },
  "a branch that could not be computed as built": {
    columns: { ratio: "if(b = 0, 0, round(a / b, 2))", flag: "a > b", again: "if(flag, a, b)" },
    header: "a,b",
    before: ["1,0", "2,4"],
    after: ["1,3", "2,0"],
  },
  "a look-up that an edit makes fail or succeed": {
    columns: { found: "first_known(lookup(b, a, k, over = k), -1)", banded: "first_known(band(b, a, k, over = k), 0)" },
    header: "a,b",
    before: ["10,5", "20,20"],
    after: ["10,10", "20,7"],
  },
  "a branch that leads back to its own cell": {
    columns: { gross: "if(b = 1, a, net * 1.25)", net: "if(b = 1, gross / 1.25, a)" },
    header: "a,b",
    before: ["100,1", "80,0"],
    after: ["100,0", "80,1"],
  },
  "codes, words and dates": {
    columns: {
      five: "code = 5",
      on: "flag = yes",
      label: 'code & " " & day & " " & on',
      months: 'months_between(day, 2020-01-31, "whole")',
    },
    header: "code,flag,day",
    before: ["05,yes,2019-02-28", "07,no,2021-03-31"],
    after: ["06,no,2021-02-28", "05,yes,2019-12-31"],
  },
  "names with wildcards in them": {
    columns: { found: "lookup(sought, name, k, over = k)", fixed: 'lookup("88*", name, k, over = k)' },
    header: "name,sought",
    before: ["88A,88*", "88*,A?", "AB,9~1", "A?,88A", "9~1,AB"],
    after: ["88A,A?", "88*,9~1", "AB,88*", "A?,AB", "9~1,88A"],
  },
  "dates before Excel's calendar, and zero to the power zero": {
    columns: {
      year: { formula: "year_of(since)", unit: "plain" },
      same: "since",
      text: '"since " & since',
      days: "day - since",
      band: "band(day, since, k, over = k)",
      power: "a ^ (a * k)",
    },
    header: "since,day,a",
    before: ["1850-06-30,1999-01-01,0", "1900-01-01,2005-01-01,0", "2001-02-03,2001-02-02,2"],
    after: ["1850-06-30,2009-01-01,1", "1900-01-01,1995-01-01,2", "2001-02-04,2001-02-05,0"],
  },
  "keys too long for an array constant": {
    columns: { largest: "largest_level(k, a, over = k)" },
    header: "a",
    keys: ["short", "a long name ".repeat(12).trim(), "and a longer ".repeat(25).trim()],
    before: [1, 3, 2],
    after: [1, 2, 3],
  },
  "a working column, and rows that do not stand together": {
    columns: {
      hidden: { formula: "a * 2", print: "no" },
      odd: "weighted_mean(hidden, b, over = k, where = mod(k, 2) = 1)",
      fit: "exponential_trend(hidden, time = k, over = k, where = k <> 3)",
      between: "interpolate(b / 10, k, a, over = k)",
    },
    header: "a,b",
    before: many(16, (i) => `${10 + i * i},${10 + 3 * i}`),
    after: many(16, (i) => `${40 + 7 * i},${160 - 9 * i}`),
  },
};

const LAYOUT = overData({ average: "mean(a, over = k, latest = years)" }, "selections: { years: 2 }");
const WORD = overData({ months: "months_between(2020-01-10, 2020-03-20, count)" }, "selections: { count: whole }");
const SOLVE = overData({ most: "solve(e, e * e <= a, 0, 1000, 1)" });
const BLANK = overData({
  ratio: { formula: "band(a, k, k, over = k)", optional: "yes" },
  filled: "first_known(ratio, 0)",
});
const EARLY = overData({ year: "year_of(start)" }, "selections: { start: 1899-12-31 }");
const ASSERTED = overData({ x: "a" }, "assertions: { The shares sum to 100: sum(data.a) = 100 }");

/** The filing, what is typed where, and the alarm that should follow. */
const ALARMS = {
  "a selection that counts rows": [LAYOUT, ["years"], 1, ["STALE"]],
  "a word that chooses a convention": [WORD, ["count"], "exact", ["STALE"]],
  "an input that moves an iteration's result": [SOLVE, ["data.a", 1], 64, ["STALE"]],
  "an input that leaves an iteration's result right": [SOLVE, ["data.a", 1], 63, []],
  "an input that makes a cell blank": [BLANK, ["data.a", 1], 0, ["STALE"]],
  "a threshold that puts its table out of order": [
    overData({ x: "band(70, a, k, over = k)" }),
    ["data.a", 2],
    65,
    ["STALE"],
  ],
  "a date before Excel's calendar": [EARLY, ["start"], 36_526, ["CHANGED", "STALE"]],
  "a cleared input": [LAYOUT, ["data.a", 1], null, ["CHANGED"]],
  "text in place of a number": [LAYOUT, ["data.a", 1], "n/a", ["CHANGED"]],
  "an input that breaks an assertion": [ASSERTED, ["data.a", 1], 61, ["FAILS"]],
};

describe.skipIf(skipCalc)("after an edit, recalculated in LibreOffice", () => {
  const runs = new Map();

  beforeAll(async () => {
    for (const [name, { columns, header, keys, before, after }] of Object.entries(FOLLOWED)) {
      const built = await bookOf(overData(columns), dataFile(header, before, keys));
      const [book, other] = [built.copy(), await inline(overData(columns), dataFile(header, after, keys))];
      book.adopt(other);
      runs.set(name, { book, built, other });
    }
    for (const [name, [yaml, where, value]] of Object.entries(ALARMS)) {
      const book = await bookOf(yaml, dataFile("a", [60, 40]));
      book.cell(...where).value = value;
      runs.set(name, { book });
    }
    recalculate(
      [...runs.values()].flatMap(({ book, built }) => [book, built ?? []].flat()),
      { bare: true },
    );
  });

  test.each(Object.keys(FOLLOWED))("the figures are ratemake's for %s", (name) => {
    const { book, built, other } = runs.get(name);
    expect(built.differences()).toEqual([]);
    expect(built.differences(other)).not.toEqual([]);
    expect(book.differences(other)).toEqual([]);
    expect(book.alarms()).toEqual([]);
  });

  test.each(Object.keys(ALARMS))("the contents sheet says rightly whether it is stale after %s", (name) => {
    expect(runs.get(name).book.alarms()).toEqual(ALARMS[name][3]);
  });
});
