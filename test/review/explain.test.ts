import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { explanationJson, explanationText } from "../../src/render/review/explanation.js";
import { chooseCells, onlyRow } from "../../src/review/explain/cell-choice.js";
import { explain } from "../../src/review/explain/explanation.js";
import { ROOT, ratemake } from "../support/cli.js";
import { bundled, inline, open } from "../support/filing.js";
import { small } from "./support.js";

function explained(filing, figure, keys = [], depth = Infinity) {
  const choice = chooseCells(filing, figure, keys);
  return explain(filing, choice.table, choice.column, onlyRow(choice), depth);
}

/** The text for the last of some columns. */
async function columns(yaml) {
  const filing = await inline(
    `selections: { a: 2, b: -3 }\nexhibits:\n  x:\n    columns: ${yaml}`,
    {},
    { history: true },
  );
  return explanationText(explained(filing, `x.${filing.exhibit("x").columnNames().at(-1)}`));
}

const nodesOf = (node) => [node, ...(node.uses ?? []).flatMap(nodesOf)];

test("a figure shows its formula, its numbers, its rounding and its leaves", async () => {
  const text = explanationText(explained(await small([], {}, { history: true }), "result.change"));
  expect(text).toContain("= loss_ratio / (1 - expense) - 1\n│ = 0.660 / (1 - 20%) - 1\n│ = -17.5% (rounded to 0.1%)");
  expect(text).toContain("losses.amount [year=2020] = 600  (losses.csv:2)");
  expect(text).toMatch(/expense = 20% {2}\(selection, filing.yaml:\d+\)\n +Average/);
});

test("a figure that is carried unrounded enters the arithmetic with more digits than it shows", async () => {
  const text = await columns("{ third: { formula: a / 3, show: 2 }, y: { formula: third * 100, round: 1 } }");
  expect(text).toContain("= 0.6666666... × 100\n│ = 66.66666..., rounded to 1 decimal: 66.7");
  expect(text).toContain("= 0.6666666..., carried unrounded");
});

test("the arithmetic keeps its parentheses, and a branch says why it was taken", async () => {
  const text = await columns(`{ y: "if(a > b, (a - (a - b)) * b ^ 2, 0)" }`);
  expect(text).toContain("= (2 - (2 - (-3))) × (-3) ^ 2\n│ since 2 > -3 is true");
});

test("a figure used twice is explained once, so a chain of doublings stays short", async () => {
  const chain = Array.from({ length: 30 }, (_, i) => `l${i + 1}: l${i} + r${i}, r${i + 1}: l${i} - r${i}`);
  const text = await columns(`{ l0: a, r0: b, ${chain.join(", ")} }`);
  expect(text.match(/= l0 \+ r0/g)).toHaveLength(1);
  expect(text).toContain("(see above)");
  expect(text.split("\n").length).toBeLessThan(300);
});

describe("the auto filing", async () => {
  const [figure, keys] = ["statewide-indication.indicated_change", ["segment=trucks", "coverage=BI"]];
  const filing = await bundled("ncrf-auto-2018", { history: true });

  test("trucks BI -16.8% leads to lines of loss-triangles.csv that hold the amounts named", () => {
    const root = JSON.parse(explanationJson(explained(filing, figure, keys)));
    expect(root).toMatchObject({ shown: "-16.8%", complete: true });
    const lines = readFileSync(join(ROOT, "data/ncrf-auto-2018/inputs/loss-triangles.csv"), "utf8").split("\n");
    const leaves = nodesOf(root).filter(({ file }) => file === "inputs/loss-triangles.csv");
    expect(leaves.map(({ value }) => value)).toContain("6720530");
    for (const leaf of leaves) expect(lines[leaf.line - 1]).toBe([...Object.values(leaf.keys), leaf.value].join());
  });

  test("it is short by default, yet names the files and the selections that only choose rows", () => {
    const text = explanationText(explained(filing, figure, keys, 2));
    expect(text.split("\n").length).toBeLessThan(30);
    expect(text).toMatch(/inputs\/loss-triangles.csv: lines \d/);
    expect(text).toContain("link_ratio_years");
  });

  test("every column can be explained", () => {
    for (const exhibit of filing.printedExhibits)
      for (const { name } of exhibit.printedColumns)
        for (const row of [0, exhibit.rows.length - 1])
          expect(explanationText(explain(filing, exhibit, name, row, 1))).not.toMatch(/undefined|NaN|\[object/);
  });

  test.each([
    [figure, ["segment=trucks"], "Pick one with coverage (BI, PD, total), as in coverage=BI"],
    [figure, ["segment=truck"], 'has no segment "truck". Did you mean "trucks"?'],
    [figure, ["year=2016"], 'has no key "year". Choose from: segment, coverage.'],
    [figure, ["trucks"], "write each key as KEY=VALUE"],
    ["statewide-indication.indicated", [], 'has no column "indicated"'],
    ["statewide-indicaton.credibility", [], 'Did you mean "statewide-indication"?'],
  ])("%s %j is refused with what is needed", (name, given, message) => {
    expect(() => explained(filing, name, given)).toThrow(message);
  });

  test("keys may stand in brackets, in any case, or as their labels", () => {
    const { figure: found } = explained(filing, `${figure}[coverage=bi]`, ["segment=Zone rated"], 1);
    expect(found.keys).toEqual(["zone", "BI"]);
  });
});

test("the command explains a figure under --set", () => {
  const args = [
    "examples/review/this-year",
    "indication.indicated_change",
    "coverage=BI",
    "--set",
    "expense_ratio=50%",
  ];
  const { status, stdout } = ratemake(["explain", ...args, "--format", "json"]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ value: "0.508", with_numbers: "0.754 / (1 - 50%) - 1" });
});

test("on a manual the command gives a risk's worksheet, or the tree of one step", () => {
  const manual = "data/manuals/ncrb-dwelling";
  const args = ["explain", manual, "id=dwellings_015", "--book", `${manual}/examples/dwellings.csv`];
  expect(ratemake(args).stdout).toMatch(/^territory +150 +given/m);
  expect(JSON.parse(ratemake([...args, "total", "--format", "json"]).stdout)).toMatchObject({ value: "1361" });
});

test("a figure is found by its page's label and its line number", async () => {
  const filing = await open(join(ROOT, "examples/review/this-year"), { history: true });
  const ways = [["Exhibit 2", "2"], ["exhibit", "2", "column", "2"], ["Exhibit 2, line (2)"], ["2", "(2)"]];
  for (const [label, ...rest] of ways) {
    const { table, column, rows } = chooseCells(filing, label, [...rest, "coverage=PD"]);
    expect([table.name, column, rows]).toEqual(["indication", "indicated_change", [1]]);
  }
  expect(() => chooseCells(filing, "Exhibit 2")).toThrow(/It has \(1\) Loss ratio; \(2\) Indicated change/);
  expect(() => chooseCells(filing, "Exhibit 2", ["9"])).toThrow("has no line (9)");
  expect(() => chooseCells(filing, "Exhibit 7", ["1"])).toThrow("no one page is labeled");
});
