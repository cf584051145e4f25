import { expect, test } from "vitest";
import { RatemakeError } from "../../src/base/errors.js";
import { inline } from "../support/filing.js";

const FILES = {
  "book.csv": "coverage,year,premium,losses\nBI,2013,100,50\nBI,2015,100,\nBI,2016,0,240\n",
  "weights.csv": "year,weight\n2013,0.2\n2014,0.2\n2015,0.3\n2016,0.3\n",
};

/** The exhibit's own lines start at line 11 of filing.yaml. */
const filing = (body, top = "") => `inputs:
  book: { file: book.csv, keys: [coverage, year] }
  weights: { file: weights.csv, keys: [year] }
selections: { load: { by: coverage, value: { PD: 1 } } }
exhibits:
  e:
    keys: [coverage, year]
    rows: book
${body.replace(/^/gm, "    ")}
${top}`;
const formula = (text) => filing(`columns:\n  x: ${text}`);

test.each([
  ["an unknown name", formula("premum * 2"), /^filing.yaml:12: unknown name "premum". Did you mean "premium"\?/],
  ["a column of another table", formula("weight"), /:12: unknown name "weight". Did you mean "weights.weight"\?/],
  ["an unknown column", formula("book.loses"), /:12: book \(book.csv\) has no column "loses". Did you mean "losses"\?/],
  [
    "an unknown table",
    formula("weigths.weight"),
    /:12: there is no input or exhibit "weigths". Did you mean "weights"\?/,
  ],
  ["an unknown function", formula("summ(premium)"), /:12: there is no function "summ". Did you mean "sum"\?/],
  ["an unknown argument", formula("sum(premium, ovr = year)"), /:12: sum\(\) takes no "ovr". Did you mean "over"\?/],
  ["a missing argument", formula("credibility_weighted(1, 2)"), /:12: credibility_weighted\(\) needs z/],
  ["an unknown key", formula("premium[yaer = 2013]"), /:12: book has no key "yaer". Did you mean "year"\?/],
  [
    "a missing row",
    formula("premium[year = year + 2]"),
    /:12: cannot compute e.x for coverage=BI, year=2015: book.csv has no row for coverage=BI, year=2017/,
  ],
  [
    "a misspelt key",
    formula('premium[coverage = "BJ"]'),
    /no row for coverage=BJ, year=2013. Did you mean coverage=BI\?/,
  ],
  ["a missing selection", formula("load"), /:12: .*the selection load has no value for coverage=BI/],
  ["a blank cell", formula("losses + 1"), /:12: cannot compute e.x for coverage=BI, year=2015: .*book.csv:3/],
  ["division by zero", formula("1 / premium"), /:12: cannot compute e.x for coverage=BI, year=2016: division by zero/],
  ["division by zero under first_known", formula("first_known(1 / premium, 0)"), /year=2016: division by zero/],
  ["text in arithmetic", formula("coverage * 2"), /:12: .*the text "BI" is not a number/],
  ["a huge power", formula("10 ^ 10000000"), /:12: .*beyond 1e100/],
  [
    "a year that only the weights have",
    formula("weighted_mean(premium, weights.weight, over = year)"),
    /book.csv has no row for coverage=BI, year=2014/,
  ],
  [
    "too few years",
    formula("mean(premium, over = year, latest = 5)"),
    /needs the latest 5 values of year, and there are only 3/,
  ],
  ["a sum over nothing", formula("sum(premium)"), /:12: sum\(\) has no key to run over.*over = year/],
  [
    "a circular reference",
    filing("columns:\n  x: y + 1\n  y: x + 1"),
    /:12: circular reference in e.x for coverage=BI, year=2013: e.x -> e.y -> e.x/,
  ],
  [
    "wrong keys",
    filing("columns: { x: 1 }", "  f: { columns: { y: book.premium } }"),
    /:12: book.premium has a figure for each coverage, but this row has no coverage/,
  ],
  [
    "a key that the rows lack",
    filing("columns: { x: 1 }", "  f: { keys: [class], rows: book, columns: { y: 1 } }"),
    /:12: f has the key class, but its rows give only coverage, year/,
  ],
  [
    "rows that depend on themselves",
    filing("columns: { x: 1 }", "  f: { keys: [year], rows: f, columns: { y: 1 } }"),
    /:12: circular reference: the rows of f/,
  ],
  [
    "a misspelt field",
    filing("columns:\n  x:\n    formula: 1\n    rond: 3"),
    /:14: unknown field "rond". Did you mean "round"\?/,
  ],
  [
    "a misspelt top-level field",
    filing("columns: { x: 1 }", "headlines: e.x"),
    /:12: unknown field "headlines". Did you mean "headline"\?/,
  ],
  [
    "a misspelt layout",
    filing("layout: line\ncolumns: { x: 1 }"),
    /:11: layout cannot be "line". Did you mean "lines"\?/,
  ],
  [
    "a misspelt unit",
    filing("columns:\n  x: { formula: 1, unit: precent }"),
    /:12: there is no unit "precent". Did you mean "percent"\?/,
  ],
  [
    "a rounding that is no count",
    filing("columns:\n  x: { formula: 1, round: 0.01 }"),
    /:12: decimal places must be a whole number/,
  ],
  ["a list where a value belongs", filing("title: [a]\ncolumns: { x: 1 }"), /:11: title takes one value/],
  ["no columns", filing("title: T"), /:8: the exhibit e needs the field "columns"/],
  [
    "a column given twice",
    filing("columns:\n  x: 1\n  x: 2"),
    /:13: duplicate key "x": it is already given on line 12/,
  ],
  ["broken YAML", filing("columns:\n  x: sum(a, over: year)"), /:12: this is not valid YAML/],
  [
    "a total of an unknown column",
    filing("columns: { x: 1 }\ntotals: { row: { year: total }, sum: [y] }"),
    /:12: the exhibit has no column "y"/,
  ],
  [
    "a name that leaves the folder",
    filing("columns: { x: 1 }", "  ../evil: { columns: { y: 1 } }"),
    /:12: "..\/evil" cannot name an exhibit/,
  ],
  [
    "an exhibit named like an input",
    filing("columns: { x: 1 }", "  Book: { columns: { y: 1 } }"),
    /:12: there is already an input named book/,
  ],
  [
    "an unknown template",
    filing("columns: { x: 1 }", "  f: { use: link-ratio }"),
    /:12: there is no template "link-ratio". Did you mean "link-ratios"\?/,
  ],
  [
    "a template's missing parameter",
    filing("columns: { x: 1 }", "  f: { use: credibility-table }"),
    /:12: the template credibility-table needs standard/,
  ],
  ["a missing section", filing("columns: { x: 1 }", "sections: [rates.yaml]"), /:12: there is no file rates.yaml/],
  [
    "a range without end",
    filing("columns: { x: 1 }", '  f: { keys: n, rows: { each: { n: "range(1, 1e12)" } }, columns: { y: n } }'),
    /:12: a range may have/,
  ],
])("%s is refused with its place and a remedy", async (_, yaml, message) => {
  const error = await inline(yaml, FILES).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(RatemakeError);
  expect(error.message).toMatch(message);
});

test("all mistakes of naming are reported together", async () => {
  const error = await inline(filing("columns:\n  x: premum\n  y: loses"), FILES).catch((thrown) => thrown);
  expect(error.problems.map(({ place }) => place.line)).toEqual([12, 13]);
});

test("YAML that multiplies its aliases is refused", async () => {
  const levels = Array.from({ length: 12 }, (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]`);
  await expect(inline(`a0: &a0 x\n${levels.join("\n")}\n`)).rejects.toThrow("YAML aliases at most");
});

test("a template that uses itself is refused", async () => {
  await expect(inline("exhibits:\n  a: { use: ./t.yaml }\n", { "t.yaml": "b: { use: ./t.yaml }\n" })).rejects.toThrow(
    "use itself?",
  );
});

test("YAML in an encoding that cannot be told is refused, not garbled", async () => {
  const cyrillic = Buffer.concat([
    Buffer.from("\ne: { title: "),
    Buffer.from([0xd2, 0xe0, 0xf0, 0xe8, 0xf4]),
    Buffer.from(", columns: { x: 1 } }"),
  ]);
  await expect(inline("sections: [s.yaml]", { "s.yaml": cyrillic })).rejects.toThrow(
    /^s.yaml:2: .*Save the file as UTF-8/,
  );
});
