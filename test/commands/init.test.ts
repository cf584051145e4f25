import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { failedAssertions } from "../../src/filing/assertions.js";
import { tieOut } from "../../src/review/tie-out/tie-out.js";
import { copyOf, edit, ROOT, ratemake, scratch } from "../support/cli.js";
import { open, rowsOf, shown } from "../support/filing.js";
import { step } from "../support/steps.js";

const STARTERS = ["assigned-risk", "loss-cost-multiplier", "loss-ratio", "pure-premium"];
const starter = (name, options) => open(join(ROOT, "templates/starters", name), options);
const filesIn = (folder) => readdirSync(folder, { recursive: true }).sort();
const number = (filing, name, ...keys) => Number(shown(filing, name, ...keys));

describe("init", () => {
  test("writes a filing that builds and checks at once, without a warning", () => {
    const cwd = scratch();
    const runs = ["init", "build", "check"].map((command) => ratemake([command, "new/plan"], { cwd }));
    expect(runs.map(({ status }) => status)).toEqual([0, 0, 0]);
    expect(runs.map(({ stderr }) => stderr).join()).not.toMatch(/warning|note/);
    for (const file of ["filing.yaml", "indication.yaml", "rates.yaml"]) {
      const [, schema] = /^# yaml-language-server: \$schema=(\S+)/.exec(
        readFileSync(join(cwd, "new/plan", file), "utf8"),
      );
      expect(JSON.parse(readFileSync(join(cwd, "new/plan", schema), "utf8")).properties).toHaveProperty("selections");
    }
  });

  test("never overwrites, and then writes nothing at all", () => {
    const folder = scratch({ "inputs/triangle.csv": "mine" });
    const { status, stderr } = ratemake(["init", folder]);
    expect([status, filesIn(folder).length, readFileSync(join(folder, "inputs/triangle.csv"), "utf8")]).toEqual([
      2,
      2,
      "mine",
    ]);
    expect(stderr).toContain("triangle.csv already exists");
  });

  test("leaves a folder's other files alone, and refuses a file in a folder's place", () => {
    const folder = scratch({ "notes.txt": "mine" });
    expect([ratemake(["init", folder]).status, existsSync(join(folder, "notes.txt"))]).toEqual([0, true]);
    expect(ratemake(["init", join(folder, "notes.txt")])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("is a file"),
    });
  });

  test("copies a bundled filing whole, and suggests a name for one that is misspelt", () => {
    const folder = scratch();
    expect(ratemake(["init", folder, "--template", "ncrf-auto-2018"]).status).toBe(0);
    expect(filesIn(folder)).toEqual(filesIn(join(ROOT, "data/ncrf-auto-2018")));
    expect(ratemake(["init", scratch(), "--template", "lossratio"]).stderr).toContain('Did you mean "loss-ratio"?');
  });
});

describe("the starters", () => {
  test("are those that the manual names", () => {
    expect(readdirSync(join(ROOT, "templates/starters")).sort()).toEqual(STARTERS);
  });

  test.each(STARTERS)(
    "%s runs from a triangle to capped rates, and its assertions hold at other trends too",
    async (name) => {
      const trend = name === "assigned-risk" ? "severity_trend" : "loss_trend";
      for (const set of [[], [`${trend}=-10%`], [`${trend}=25%`]]) {
        const filing = await starter(name, { set });
        expect([...filing.warnings, ...filing.notes, ...failedAssertions(filing)]).toEqual([]);
        expect(filing.printedExhibits.map((exhibit) => exhibit.name)).toEqual(
          expect.arrayContaining(["ultimates", "filed-rates"]),
        );
        expect(filing.definition.about).toContain("illustrative");
      }
    },
  );

  test("the loss ratio starter's indication is the command's, from the same files", async () => {
    const input = (file) => join(ROOT, "templates/starters/loss-ratio/inputs", file);
    const run = await step(
      "indicate",
      [input("experience.csv"), "--triangle", input("triangle.csv"), "--rate-changes", input("rate-changes.csv")],
      ["--effective", "2026-01-01", "--loss-trend", "4%", "--premium-trend", "1%", "--weights", "10%,15%,20%,25%,30%"],
      ["--ulae", "9%", "--fixed-expense", "7%", "--variable-expense", "18%", "--profit", "5%"],
    );
    expect(run.table("projected-experience")).toEqual(
      rowsOf(await starter("loss-ratio"), "projected-experience", "full"),
    );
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
    expect(Number(total.loss_ratio)).toBeCloseTo(weighted("projected_losses") / weighted("projected_premium"), 12);
  });
});

test("the residual market load gives every figure of its twelve printed cases", async () => {
  const filing = await open(join(ROOT, "examples/residual-market"));
  expect(rowsOf(filing, "residual-market-load")).toHaveLength(12);
  expect(await tieOut(filing)).toMatchObject({ figures: 104, matched: 104, failures: [] });
});
