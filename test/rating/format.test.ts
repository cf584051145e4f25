import { describe, expect, it } from "vitest";
import { bookOf, manualOf, rateFile } from "./support.js";

/** A manual whose one calculation gives `x`. */
function giving(formula, { top = "", inputs = "{ k: any }", tables = {} } = {}) {
  return manualOf(
    `${top}\ncalculations:\n  c:\n    inputs: ${inputs}\n    steps:\n      x: ${formula}\n    results: [x]`,
    tables,
  );
}

async function results(folder, book, options = {}) {
  return (await rateFile(folder, bookOf(book), options)).map(({ x, error }) => x ?? error);
}

describe("tables", () => {
  it("finds a band with both its ends, and nothing between or below bands", async () => {
    const tables = { t: "k_from,k_to,f\n11,,3\n1,5,1\n7,10,2" };
    const folder = giving("t.f", { top: "tables: { t: { band: k } }", tables });
    const missing = (k) => `tables/t.csv has no row for k=${k}`;
    expect(await results(folder, "k\n0\n1\n5\n6\n10\n11\n999")).toEqual([
      missing(0),
      "1",
      "1",
      missing(6),
      "2",
      "3",
      "3",
    ]);
  });

  it("refuses bands that overlap", async () => {
    const folder = giving("t.f", { top: "tables: { t: { band: k } }", tables: { t: "k_from,k_to,f\n1,5,1\n5,9,2" } });
    await expect(results(folder, "k\n1")).rejects.toThrow(
      "tables/t.csv:3: this band overlaps the one at tables/t.csv:2",
    );
  });

  it("interpolates between rows, and not beyond them", async () => {
    const folder = giving("t.f", { top: "tables: { t: { interpolate: k } }", tables: { t: "k,f\n10,1\n20,2\n60,3" } });
    expect(await results(folder, "k\n10\n12.5\n30\n60\n61")).toEqual([
      "1",
      "1.25",
      "2.25",
      "3",
      expect.stringMatching(/no row/),
    ]);
  });

  it("prefers a row that names a key to one that says any", async () => {
    const folder = giving("t.f", { top: "tables: { t: { keys: k } }", tables: { t: "k,f\nany,1\nb,2" } });
    expect(await results(folder, "k\na\nB")).toEqual(["1", "2"]);
  });

  it("takes a blank key for any only where the manual says so", async () => {
    const tables = { t: "k,f\n,1\nb,2" };
    const open = giving("t.f", { top: "tables: { t: { keys: k, blank_means_any: k } }", tables });
    expect(await results(open, "k\na")).toEqual(["1"]);
    await expect(results(giving("t.f", { top: "tables: { t: { keys: k } }", tables }), "k\na")).rejects.toThrow(
      /key is blank/,
    );
  });

  it("reads a grid by the key across it", async () => {
    const folder = giving('t.value[row = "r2"]', {
      top: "tables: { t: { keys: row, across: k } }",
      tables: { t: "row,a,b\nr1,1,2\nr2,3,4" },
    });
    expect(await results(folder, "k\nb")).toEqual(["4"]);
  });

  it("stops at a bad cell of a table, though no risk needs that row", async () => {
    const folder = giving("t.f", { top: "tables: { t: { keys: k } }", tables: { t: "k,f\na,1\nb,1.O" } });
    await expect(results(folder, "k\na")).rejects.toThrow('tables/t.csv:3, f: "1.O" is not a number');
  });
});

describe("editions", () => {
  const top = `
editions:
  2020-01-01: { effective: 2020-01-01 }
  2021-04-01: { effective: 2021-04-01, based_on: 2020-01-01 }
  draft: { based_on: 2021-04-01 }
tables: { t: { keys: [edition, k] }, u: { keys: edition } }`;
  const tables = {
    t: "edition,k,f\n2020-01-01,a,1\n2020-01-01,b,2\n2021-04-01,a,3",
    u: "edition,f\n2020-01-01,10\ndraft,20",
  };
  const folder = giving("t.f + u.f", { top, tables });

  it("takes the latest edition not after the effective date", async () => {
    const book = "k,effective_date\na,2021-03-31\na,2021-04-01\na,2099-01-01\na,2019-12-31";
    expect(await results(folder, book)).toEqual(["11", "13", "13", expect.stringMatching(/no edition is in force/)]);
  });

  it("borrows a whole table, never single rows", async () => {
    expect(await results(folder, "k,edition\na,draft\nb,draft")).toEqual(["23", expect.stringMatching(/no row/)]);
  });

  it("puts the flag before the column, and the column before the date", async () => {
    const book = "k,edition,effective_date\na,4/1/2021,2020-06-01\na,,2020-06-01";
    expect(await results(folder, book)).toEqual(["13", "11"]);
    expect(await results(folder, book, { edition: "draft" })).toEqual(["23", "23"]);
  });

  it("asks for an edition where the book shows none", async () => {
    await expect(results(folder, "k\na")).rejects.toThrow(/no column edition or effective_date.*--edition/);
  });
});

describe("inputs", () => {
  it("reads numbers as people write them, and refuses only the risk with a bad one", async () => {
    const folder = giving("k * 2", { inputs: "{ k: { type: number, default: 5 } }" });
    expect(await results(folder, 'id,k\n1,"$1,200"\n2,\n3,12%\n4,1O\n5,#N/A\n6,1,200')).toEqual([
      "2400",
      "10",
      "0.24",
      'k: "1O" is not a number',
      expect.stringMatching(/spreadsheet's error/),
      expect.stringMatching(/has 3 cells/),
    ]);
  });

  it("reads decimal commas between semicolons", async () => {
    expect(await results(giving("k * 2", { inputs: "{ k: number }" }), "id;k\n1;1.200,5\n2;0,25")).toEqual([
      "2401",
      "0.5",
    ]);
  });

  it("reads yes and no in their usual spellings", async () => {
    const folder = giving("if(k, 1, 0)", { inputs: "{ k: yes/no }" });
    expect(await results(folder, "k\nY\nFALSE\n1\nmaybe")).toEqual(["1", "0", "1", 'k: "maybe" is neither yes nor no']);
  });

  it("refuses a pasted total row", async () => {
    expect((await results(giving("k"), "id,k\na,1\nTotal,1"))[1]).toMatch(/--totals drop/);
  });

  it("changes a selection for one run", async () => {
    expect(await results(giving("k * load", { top: "selections: { load: 2 }" }), "k\n5", { set: ["load=3"] })).toEqual([
      "15",
    ]);
  });
});

describe("rows that make one risk", () => {
  const folder = giving("sum(items.amount) * mod", {
    inputs: "{ items: { list: { amount: number }, rows_by: policy_id }, mod: { type: number, default: 1 } }",
  });

  it("joins them across batches", async () => {
    const rows = Array.from({ length: 2100 }, (_, i) => `P${Math.floor(i / 7)},1`);
    expect(await results(folder, `policy_id,amount\n${rows.join("\n")}`)).toEqual(Array(300).fill("7"));
  });

  it("refuses a risk whose rows disagree", async () => {
    expect(await results(folder, "policy_id,amount,mod\nA,1,2\nA,1,3\nB,4,\nB,1,2")).toEqual([
      "its rows differ in mod",
      "10",
    ]);
  });

  it("stops if they do not stand together", async () => {
    await expect(results(folder, "policy_id,amount\nA,1\nB,1\nA,1")).rejects.toThrow(
      /book.csv:4: the rows of A do not stand together/,
    );
  });
});

describe("mistakes in a manual name their line", () => {
  it.each([
    ["k + kk", {}, /manual.yaml:8: unknown name "kk"/],
    ["x + 1", {}, /manual.yaml:8: circular reference/],
    ["k", { inputs: "{ k: { type: number, defualt: 1 } }" }, /manual.yaml:6: unknown field "defualt"/],
    ["k", { inputs: "{ k: { type: number, default: one } }" }, /manual.yaml:6: the default does not fit/],
    ["1", { inputs: "{ x: number }" }, /manual.yaml:8: x is already an input/],
    ["{ for_each: kk, steps: { y: 1 } }", {}, /manual.yaml:8: there is no list "kk"/],
    ["t.f", { top: "tables: { t: { keys: k } }" }, /manual.yaml:3: there is no file tables\/t.csv/],
    ["k", { top: "editions: { b: { based_on: a } }" }, /manual.yaml:3: there is no edition "a" above/],
  ])("%s %o", async (formula, options, message) => {
    await expect(results(giving(formula, options), "k\n1")).rejects.toThrow(message);
  });
});
