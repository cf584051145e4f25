import { describe, expect, test } from "vitest";
import { csv, expectFigures } from "../support/steps.js";
import { BY_COVERAGE, build, COVERAGES, develop, lines } from "./support.js";

const FILE = csv(COVERAGES);
const byCoverage = (...flags) => develop(FILE, "--by", "coverage", ...flags);
const selected = (run) => run.column("development-factors", "selected_link_ratio");
const filing = (selections, files = {}, parameters = "", options = {}) =>
  build(
    `${BY_COVERAGE}\nselections: { ${selections} }\nexhibits: { development: { use: development, with: { ${parameters} } } }`,
    { "triangle.csv": COVERAGES, ...files },
    options,
  );
const [BI, PD] = [650 / 400, 560 / 500];

describe("choices by segment", () => {
  test.each([
    ["--average BI=simple", [1.75, 1.1, 1, PD, 1.05, 1]],
    ["--average geometric,BI=simple", [1.75, 1.1, 1, Math.sqrt(1.32), 1.05, 1]],
    ["--latest PD=1", [BI, 1.1, 1, 1.1, 1.05, 1]],
    ["--select 24=1.07,PD:12-24=1.3,bi:24=1.2", [BI, 1.2, 1, 1.3, 1.07, 1]],
    ["--exclude BI:2021:12", [1.5, 1.1, 1, PD, 1.05, 1]],
    ["--exclude-diagonal PD:2022", [BI, 1.1, 1, 1.1, 1.05, 1]],
    ["--tail BI=1.04", [BI, 1.1, 1.04, PD, 1.05, 1]],
    ["--tail exponential,PD=1.01 --tail-periods 1", [BI, 1.1, 1 + 0.1 * (0.1 / 0.625), PD, 1.05, 1.01]],
  ])("%s", async (flags, expected) => {
    const run = await byCoverage(flags.split(" "));
    expectFigures(selected(run), expected);
    expect(run.stderr).toBe("");
  });

  test("the highest and lowest are dropped in the segments named", async () => {
    const rows = ["a", "b"].flatMap((line) => [`${line},2020,10,11`, `${line},2021,10,12`, `${line},2022,10,19`]);
    expectFigures(
      selected(await develop(csv("line,origin,12,24", rows), "--by", "line", "--drop-high-low-in", "b")),
      [1.4, 1, 1.2, 1],
    );
  });

  test.each([
    "--average UM=simple",
    "--tail UM=exponential",
    "--select UM:12=1.5",
    "--exclude UM:2021",
    "--latest UM=2",
    "--tail UM=1.1",
    "--drop-high-low-in UM",
    "--exclude-diagonal UM:2022",
  ])("%s names no segment, and is refused", (flags) => expect(byCoverage(flags.split(" "))).rejects.toThrow(/UM/));

  test("a filing finds its selections by their usual names", async () => {
    const built = await filing(`
  link_ratio_average: { by: coverage, value: { BI: simple, PD: volume } },
  selected_link_ratio: { by: [coverage, age_months], value: { PD: { 24-36: 1.02 } } },
  tail_factor: { by: coverage, value: { BI: 1.03, PD: 1 } }`);
    expectFigures(selected(built), [1.75, 1.1, 1.03, PD, 1.02, 1]);
    expect(built.warnings).toEqual([]);
  });

  test("a tail set as a percentage is refused", () =>
    expect(filing("tail_factor: 1.000", {}, "", { set: ["tail_factor=2%"] })).rejects.toThrow(/2%, a percentage/));

  test("values by segment without `by` say how to write them", () =>
    expect(filing("tail_factor: { BI: 1.03, PD: 1 }")).rejects.toThrow("{ by: coverage, value: { BI: 1.03, PD: 1 } }"));
});

describe("picks in a sheet", () => {
  const SHEET = "selected_link_ratio: { by: [coverage, age_months], file: picks.csv }";
  const EXPECTED = [1.7, 1.1, 1.02, PD, 1.04, 1];

  test.each([
    ["wide", ["Coverage,12-24,24-36,36-Ult,Reason", "BI,1.700,,1.020,Slower claims", "PD,,1.04,,"]],
    ["wide, by earlier age", ["coverage,12,24,36", "BI,1.7,,1.02", "PD,,1.04,"]],
    ["long", ["coverage,age,pick,why", "BI,12-24,1.7,Slower claims", "BI,36 months,1.02,", "PD,24,1.04,", "PD,12,,"]],
    ["with decimal commas", ["coverage;12 to 24;24 to 36;36 to ult", "BI;1,70;;1,02", "PD;;1,04;"]],
  ])("%s", async (_, rows) => {
    expectFigures(selected(await filing(SHEET, { "picks.csv": lines(rows) })), EXPECTED);
    expectFigures(selected(await byCoverage("--picks", csv(rows))), EXPECTED);
  });

  test("one labeled row serves every segment, and keeps its reason and its cell", async () => {
    const built = await filing(SHEET, { "picks.csv": lines("Age,12-24,24-36,why", "Selected,1.3,,Judgment") });
    expectFigures(selected(built), [1.3, 1.1, 1, 1.3, 1.05, 1]);
    expect(built.filing.selections.get("selected_link_ratio").definition).toMatchObject({
      sheet: { path: "picks.csv", wide: true },
      entries: [{ why: "Judgment", place: { file: "picks.csv", line: 2, column: "12-24" } }],
    });
  });

  test.each([
    [["coverage,12-24,18-30", "BI,1.7,1.2"], /picks.csv:2, 18-30: .*matches no row/],
    [["coverage,12-Ult,24-Ult", "BI,1.9,1.1"], /12-Ult, but the triangle goes from 12 to 24/],
    [["coverage,Dec-24,24-36", "BI,1.7,1.2"], /"Dec-24" is a date/],
    [["line,12,24", "BI,1.7,1.2"], /"line", is neither a key nor an age/],
    [["coverage,age,paid,incurred", "BI,12,1.7,1.2"], /"paid" and "incurred" could each hold the values/],
    [["coverage,age,pick", "BI,,1.7"], /picks.csv:2, pick: this value has no age_months/],
    [["coverage,12,24", "BI,1.7,#REF!"], /picks.csv:2, 24: .*#REF!/],
    [["coverage,12,24", "BI,1.7,1.O5"], /picks.csv:2, 24: .*1.O5/],
    [["coverage,age,pick", "BI,12,1.7", "BI,12,1.8"], /picks.csv:3.*duplicate/],
    [["coverage,age,pick", "BI,12,1.7", "BI,12-24,1.8"], /picks.csv:3.*duplicate/],
  ])("%j is refused", (rows, message) => expect(filing(SHEET, { "picks.csv": lines(rows) })).rejects.toThrow(message));

  test("factors to ultimate among the picks draw a warning, and so does a second tail", async () => {
    const { stderr } = await byCoverage("--picks", csv("age,CDF", "12,1.5", "36,1.02"), "--tail", 1.05);
    expect(stderr).toMatch(/"CDF" looks like factors to ultimate/);
    expect(stderr).toMatch(/data.csv:3, CDF: .*takes the place of the tail factor of 1.05/);
  });

  test("picks that are a column of an input are matched by 12-24, and must match", async () => {
    const withPicks = (...rows) =>
      build(
        `${BY_COVERAGE}\n  picks: { file: picks.csv, keys: [age_months] }
exhibits: { development: { use: development, with: { selected: picks.pick } } }`,
        { "triangle.csv": COVERAGES, "picks.csv": lines("age_months,pick", rows) },
      );
    expectFigures(selected(await withPicks("12-24,1.40", "24-36,1.15")), [1.4, 1.15, 1, 1.4, 1.15, 1]);
    await expect(withPicks("12-24,1.40", "48-60,1.01")).rejects.toThrow(/picks.csv:3: .*48-60 matches no row/);
  });
});

describe("the decision page", () => {
  test("has each segment's ratios, averages, last year's selection and this year's together", async () => {
    const prior = csv("coverage,12-24,24-36", "BI,1.6,1.08", "PD,1.15,1.04");
    const { stdout } = await byCoverage("--exclude", "BI:2021:12", "--prior", prior, "--round", 2);
    const rows = [
      /2021 +100 +200 +220/,
      /Origin +12-24 +24-36/,
      /2021 +2\.00 ?\* +1\.10/,
      /Simple, latest 5 without high and low +1\.50 +1\.10/,
      /Last year's selection +1\.60 +1\.08/,
      /Selected link ratio +1\.50 +1\.10 +1\.00/,
      /Factor to ultimate +1\.65 +1\.10 +1\.00/,
      /2021 +100 +120 +126/,
    ];
    expect(stdout).toMatch(new RegExp(rows.map(({ source }) => source).join(".*"), "s"));
  });

  test("a filing names the averages that it wants to see", async () => {
    const built = await filing("", {}, "averages: [Geometric, volume last 1]");
    expectFigures(built.column("compared-averages", "link_ratio").slice(0, 4), [Math.sqrt(3), 1.1, 1.5, 1.1]);
    await expect(filing("", {}, "averages: [median]")).rejects.toThrow(/"median" names no average/);
  });

  test("the average without high and low drops one of each from the latest five", async () => {
    const rows = [30, 11, 12, 13, 17, 19].map((later, i) => `${2015 + i},10,${later}`);
    const averages = (await develop(csv("origin,12,24", rows))).column("compared-averages", "link_ratio");
    expectFigures(averages, [1.7, 49 / 30, 1.7, 1.4]);
  });
});
