import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Exhibit } from "../../src/engine/tables/exhibit.js";
import { isDecimal } from "../../src/figures/decimal.js";
import { failedAssertions } from "../../src/filing/assertions.js";
import { Filing } from "../../src/filing/filing.js";
import { tieOut } from "../../src/review/tie-out/tie-out.js";
import { copyOf, edit, ROOT } from "../support/cli.js";
import { open, rowsOf, shown } from "../support/filing.js";

const BY_LINE = ["class-plan", "homeowners", "personal-auto", "workers-comp"];
const STARTERS = ["assigned-risk", "loss-cost-multiplier", "loss-ratio", "pure-premium", ...BY_LINE];
const folderOf = (name) => join(ROOT, "templates/starters", name);
const built = new Map();
const starter = (name) => built.get(name) ?? built.set(name, open(folderOf(name))).get(name);
const number = (filing, name, ...keys) => Number(shown(filing, name, ...keys));

/** The filing as a reviewer would rework it: each formula sees other cells only as they are printed. */
function byCalculator(filing) {
  class AsPrinted extends Exhibit {
    column(name) {
      const [read, printed] = [super.column(name), filing.exhibit(this.name)];
      if (!printed.definition.printed || !printed.printedColumns.some((column) => column.name === name)) return read;
      return (row) => (isDecimal(read(row).value) ? read(row).round(printed.format(name, row).places) : read(row));
    }
  }
  return new Filing(filing.definition, { makeExhibit: (definition, host) => new AsPrinted(definition, host) });
}

function cellsThatDiffer(filing, reworked) {
  return filing.printedExhibits.flatMap((exhibit) =>
    exhibit.printedColumns.flatMap(({ name }) =>
      exhibit.rows.flatMap((_, row) => {
        const [own, theirs] = [exhibit, reworked.exhibit(exhibit.name)].map((table) => table.cell(name, row));
        const { places } = exhibit.format(name, row);
        const agree = !isDecimal(own.value) || own.round(places).decimal.eq(theirs.round(places).decimal);
        return agree ? [] : exhibit.describe(name, row);
      }),
    ),
  );
}

describe.each(STARTERS)("the starter %s", (name) => {
  test("runs from a triangle to capped rates, with no finding", async () => {
    const filing = await starter(name);
    expect([...filing.warnings, ...filing.notes, ...failedAssertions(filing)]).toEqual([]);
    expect(filing.printedExhibits.map((exhibit) => exhibit.name)).toContain(
      name === "class-plan" ? "proposed-base-rates" : "filed-rates",
    );
    expect(filing.definition.about).toContain("illustrative");
    expect(filing.definition.narrative.text).toMatch(/## Findings\n\n.*\n*.*\{\{/);
  });

  test("prints only figures that follow from printed figures", async () => {
    const filing = await starter(name);
    expect(cellsThatDiffer(filing, byCalculator(filing))).toEqual([]);
  });
});

test("the calculator does find the hidden decimals of a filing that rounds nothing", async () => {
  const folder = copyOf("templates/starters/loss-ratio");
  edit(join(folder, "filing.yaml"), /round: \{.*/, "by: []");
  const filing = await open(folder);
  expect(cellsThatDiffer(filing, byCalculator(filing)).length).toBeGreaterThan(10);
});

test.each(BY_LINE)("%s is at most 120 lines, and has no column of its own", (name) => {
  const files = readdirSync(folderOf(name)).filter((file) => file.endsWith(".yaml"));
  const lines = files.flatMap((file) => readFileSync(join(folderOf(name), file), "utf8").split("\n"));
  expect(lines.filter((line) => !/^\s*(#|$)/.test(line)).length).toBeLessThanOrEqual(120);
  expect(lines.filter((line) => /\b(columns|formula):/.test(line))).toEqual([]);
});

describe("the starters", () => {
  test("keep their assertions at a far higher trend, and warn of the change that it gives", async () => {
    const filing = await open(folderOf("loss-ratio"), { set: ["loss_trend=25%"] });
    expect(failedAssertions(filing)).toEqual([]);
    expect(filing.warnings.map(({ message }) => message).join()).toMatch(/the indicated change is \+1\d\d/);
  });

  test("a year later, new rows are enough: the oldest year loses its weight", async () => {
    const folder = copyOf("templates/starters/loss-ratio");
    edit(join(folder, "inputs/experience.csv"), /$/, "2025,11000,6700000,2600000,660\n");
    edit(join(folder, "inputs/triangle.csv"), /$/, "2025,12,2600000\n");
    const filing = await open(folder);
    expect(["2020", "2025"].map((year) => number(filing, "projected-experience.weight", year))).toEqual([0, 0.3]);
    expect(failedAssertions(filing)).toEqual([]);
  });

  test("rounding does not carry a rate past its cap", async () => {
    const folder = copyOf("templates/starters/loss-cost-multiplier");
    writeFileSync(
      join(folder, "inputs/territories.csv"),
      "territory,earned_exposure,current_rate,loss_cost\n1,1,105,900\n2,1,109,1\n",
    );
    // 105 x 1.15 is 120.75, and 109 x 0.95 is 103.55.
    expect(
      rowsOf(await open(folder), "filed-rates")
        .slice(0, 2)
        .map((row) => row.filed_rate),
    ).toEqual(["120", "104"]);
  });

  test("the multiplier is the modification over the expected loss ratio", async () => {
    const filing = await starter("loss-cost-multiplier");
    const modification = number(filing, "loss-cost-multiplier.modification");
    expect(number(filing, "loss-cost-multiplier.multiplier")).toBeCloseTo(
      modification / (1 - 0.18 - 0.07 - 0.05 + 0.015),
      3,
    );
  });

  test("the assigned risk plan weights its years by size, and weights the amounts before dividing", async () => {
    const filing = await starter("assigned-risk");
    // The latest premiums are $10.9 million and $4.3 million.
    expect(rowsOf(filing, "year-weights").map((row) => row.weight)).toEqual(["0.30", "0.70", "0.50", "0.50"]);
    const [prior, latest, total] = rowsOf(filing, "projected-experience", "full");
    const weighted = (column) => 0.3 * prior[column] + 0.7 * latest[column];
    expect(Number(total.loss_ratio)).toBeCloseTo(weighted("projected_losses") / weighted("projected_premium"), 4);
  });
});

test("the residual market load gives every figure of its twelve printed cases", async () => {
  const filing = await open(join(ROOT, "examples/residual-market"));
  expect(rowsOf(filing, "residual-market-load")).toHaveLength(12);
  expect(await tieOut(filing)).toMatchObject({ figures: 104, matched: 104, failures: [] });
});
