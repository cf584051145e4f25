import { describe, expect, test } from "vitest";
import { failedAssertions } from "../../src/filing/assertions.js";
import { inline, rowsOf, shown } from "../support/filing.js";

const FILES = {
  "book.csv": "coverage,year,premium,losses\nBI,2015,100,50\nBI,2016,300,240\nPD,2016,200,100\nPD,2015,200,60\n",
  "bands.csv": "size,factor\n100,1.5\n0,1.0\n300,2.5\n",
};
const INPUTS =
  "inputs:\n  book: { file: book.csv, keys: [coverage, year] }\n  bands: { file: bands.csv, keys: [size] }\n";

const build = (yaml, options) => inline(`${INPUTS}${yaml}`, FILES, options);

async function column(keys, formula, { more = "", extra = "", set = [] } = {}) {
  const rows = keys ? `keys: [${keys}], rows: book, ` : "";
  const filing = await build(`${more}exhibits:\n  e: { ${rows}columns: { x: { formula: '${formula}'${extra} } } }\n`, {
    set,
  });
  return rowsOf(filing, "e", "full")
    .map(({ x }) => x)
    .join(" ");
}

test.each([
  ["coverage, year", "losses / premium", "0.5 0.8 0.3 0.5"],
  ["coverage", "sum(premium)", "400 400"],
  ["", "sum(book.losses)", "450"],
  ["year", "weighted_mean(losses / premium, premium, where = premium > 100)", "0.3 0.68"],
  ["coverage, year", "premium / sum(premium, over = year)", "0.25 0.75 0.5 0.5"],
  ["coverage", "latest(losses) - earliest(losses)", "190 40"],
  ["coverage", "sum(losses, latest = 1)", "240 100"],
  ["coverage", "sum(losses, latest_up_to = 5)", "290 160"],
  ["", "sum(latest(book.losses, over = year))", "340"],
  ["year", 'premium[coverage = "bi"]', "100 300"],
  ["coverage, year", "first_known(losses[year = year - 1], 0)", "0 50 0 60"],
  ["coverage, year", "first_known(next(losses, over = year), 0)", "240 0 100 0"],
  ["coverage, year", "running_sum(losses, over = year)", "50 290 60 160"],
  ["coverage, year", "premium + first_known(x[year = year - 1], 0)", "100 400 200 400"],
  ["year", "recency(year)", "2 1"],
  ["coverage, year", "band(premium, bands.size, bands.factor)", "1.5 2.5 1.5 1.5"],
  ["coverage, year", "interpolate(premium, bands.size, bands.factor)", "1.5 2.5 2 2"],
  ["", "lookup(2.5, bands.factor, bands.size)", "300"],
  ["coverage, year", 'if(premium > 250, "large", premium > 150, "medium", "small")', "small large medium medium"],
  ["coverage, year", "known(losses[year = year - 1]) and losses[year = year - 1] > 55", "no no no yes"],
  ["", "solve(n, n * n < 1000, 0, 100, 1)", "31"],
  ["", "add_months(2020-01-31, 1) - 2020-01-31", "29"],
  ["", "count(book.premium, where = book.premium > 1000)", "0"],
])("keyed by [%s], %s gives %s", async (keys, formula, expected) => {
  expect(await column(keys, formula)).toBe(expected);
});

test("a reduction's result is not shared between rows that it tells apart", async () => {
  expect(await column("coverage, year", "sum(bands.factor, where = bands.size <= premium)")).toBe("2.5 5 2.5 2.5");
  expect(await column("coverage, year", "sum(bands.factor * year)")).toBe("10075 10080 10075 10080");
});

test("round is carried forward and show is not", async () => {
  const filing = await build(`exhibits:
  e:
    columns:
      rounded: { formula: 1 / 3, round: 2 }
      shown: { formula: 1 / 3, show: 2 }
      both: { formula: 3 * rounded + 3 * shown, show: 3 }
`);
  expect(rowsOf(filing, "e")).toEqual([{ rounded: "0.33", shown: "0.33", both: "1.990" }]);
});

test("rounding can differ by key, or be none", async () => {
  expect(await column("coverage", "sum(losses) / 32", { extra: `, round: 'if(coverage = "BI", 1, none)'` })).toBe(
    "9.1 5",
  );
});

test("a running product rounds once, or at each step", async () => {
  const more = "selections:\n  link: { by: age, value: [1.015, 1.015, 1.015] }\n";
  // 1.015^3 = 1.0457; stepwise, 1.015^2 = 1.030 -> 1.03, and 1.03 x 1.015 = 1.045 -> 1.05; to one place, 1.0 throughout.
  expect(await column("", "round(earliest(factor_to_ultimate(link, over = age)), 4)", { more })).toBe("1.0457");
  expect(await column("", "earliest(factor_to_ultimate(link, over = age, round_each = 1))", { more })).toBe("1");
});

describe("total rows", () => {
  const yaml = `exhibits:
  e:
    keys: [coverage, year]
    rows: book
    columns: { premium: premium, losses: losses, ratio: losses / premium }
    totals:
      - { row: { year: total }, sum: [premium, losses], same: [ratio] }
      - { row: { year: average }, formulas: { ratio: mean(ratio) } }
      - { row: { coverage: total, year: total }, sum: [premium] }
  f:
    columns: { premium: sum(e.premium) }
`;

  test("follow their rows, each with its own formulas", async () => {
    const rows = rowsOf(await build(yaml), "e", "full").map((row) => Object.values(row).join());
    expect(rows.slice(2, 4)).toEqual(["BI,total,400,290,0.725", "BI,average,,,0.65"]);
    expect(rows.at(-1)).toBe("total,total,800,,");
  });

  test("are left out of sums", async () => {
    expect(shown(await build(yaml), "f.premium")).toBe("800");
  });

  test("are not what the word total in an input makes", async () => {
    const files = { "t.csv": "limit,losses\nbasic,10\ntotal,25\n" };
    const filing = await inline(
      "inputs:\n  t: { file: t.csv, keys: limit }\nexhibits:\n  e: { columns: { x: sum(t.losses) } }\n",
      files,
    );
    expect(shown(filing, "e.x")).toBe("35");
  });
});

test("rows can be crossed with a list, generated and filtered", async () => {
  const filing = await build(`exhibits:
  e:
    keys: [coverage, points, z]
    rows:
      from: book
      each: { points: [24, 12], z: "range(0, 1, 0.50)" }
      where: coverage = "PD" and z * points >= 12
    columns: { x: z * points }
`);
  expect(rowsOf(filing, "e").map((row) => Object.values(row).join())).toEqual([
    "PD,12,1.00,12",
    "PD,24,0.50,12",
    "PD,24,1.00,24",
  ]);
});

describe("selections", () => {
  const more = `selections:
  load:
    by: [coverage, year]
    value: { BI: 2 }
    default: 1
    cases:
      - { coverage: BI, year: 2016, value: 3, why: A reason }
`;

  test.each([
    [[], "2 3 1 1"],
    [["load=7"], "7 7 7 7"],
    [["load[year=2016]=5%"], "2 0.05 1 0.05"],
    [["load[coverage=PD, year=2015]=9", "load[coverage=BI]=8"], "8 8 9 1"],
  ])("with --set %j the most specific entry gives %s", async (set, expected) => {
    expect(await column("coverage, year", "load", { more, set })).toBe(expected);
  });

  test.each([
    ["lod=1", 'Did you mean "load"?'],
    ["load[coverge=BI]=1", 'Did you mean "coverage"?'],
    ["load[coverage=UM]=1", "coverage=UM, which no table has"],
    ["load=abc", "load is a number"],
    ["load", "write NAME=VALUE"],
  ])("--set %s is refused", async (setting, message) => {
    await expect(column("coverage, year", "load", { more, set: [setting] })).rejects.toThrow(message);
  });

  test("a trend of 5, and a selection that nothing uses, are warned of", async () => {
    const filing = await build(
      "selections: { loss_trend: 5, spare: 1 }\nexhibits:\n  e: { columns: { x: loss_trend } }\n",
    );
    expect(filing.warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining("If you meant 5%"),
      "no formula uses the selection spare",
    ]);
  });
});

test("one template serves twice, with other parameters and its own exhibits", async () => {
  const template = `parameters:
  amount: { about: What to add up }
  places: { about: Rounding, default: none }
  doubled: { about: Whether to double it, default: no }
sums: { columns: { x: { formula: sum($amount * 2) / 6, round: $places } } }
twice: { only_if: $doubled, columns: { x: 2 * sums.x } }
`;
  const yaml = `exhibits:
  a: { use: ./t.yaml, prefix: a-, with: { amount: book.premium + 1 } }
  b: { use: ./t.yaml, with: { amount: book.premium, places: 0, doubled: yes }, exhibits: { sums: { name: other } } }
`;
  const filing = await inline(`${INPUTS}${yaml}`, { ...FILES, "t.yaml": template });
  expect(filing.exhibits.map(({ name }) => [name, shown(filing, `${name}.x`)])).toEqual([
    ["a-sums", "268"],
    ["other", "267"],
    ["twice", "534"],
  ]);
});

test("a failed assertion names its row and both sides", async () => {
  const filing = await build(
    "assertions:\n  Losses are low: { rows: book, holds: losses / premium < 0.7 }\nexhibits:\n  e: { columns: { x: 1 } }\n",
  );
  expect(failedAssertions(filing).map(({ message }) => message)).toEqual([
    '"Losses are low" does not hold for coverage=BI, year=2016: it compares 0.8 with 0.7',
  ]);
});

test("an exhibit that keeps going leaves the cell blank, and says so once", async () => {
  const filing = await build(
    "exhibits:\n  e: { keys: [coverage], rows: book, keep_going: yes, columns: { x: 130 / (sum(losses) - 160), y: x + 1 } }\n",
  );
  expect(rowsOf(filing, "e")).toEqual([
    { coverage: "BI", x: "1", y: "2" },
    { coverage: "PD", x: "", y: "" },
  ]);
  expect(filing.warnings).toEqual([
    { message: expect.stringContaining("e.x for coverage=PD is left blank: division by zero") },
  ]);
});

test("a working column that nothing needs is never computed", async () => {
  expect(shown(await build("exhibits:\n  e: { columns: { x: 1, y: { formula: 1 / 0, print: no } } }\n"), "e.x")).toBe(
    "1",
  );
});

describe("keys of two files", () => {
  const yaml = `inputs:
  rates: { file: rates.csv, keys: class }
  payroll: { file: payroll.csv, keys: class }
exhibits:
  e: { columns: { x: sum(rates.rate * payroll.amount) } }
`;
  const payroll = "class,amount\n5,10\n8810,1\n";

  test("match across lost leading zeros, and count once", async () => {
    expect(
      shown(await inline(yaml, { "rates.csv": "class,rate\n0005,2\n8810,3\n", "payroll.csv": payroll }), "e.x"),
    ).toBe("23");
  });

  test("are refused where they could mean two rows", async () => {
    const files = { "rates.csv": "class,rate\n0005,2\n05,4\n8810,3\n", "payroll.csv": payroll };
    await expect(inline(yaml, files)).rejects.toThrow(/rates\.csv:2, class: .*"5" could mean "0005" or "05"/);
  });
});
