import { describe, expect, test } from "vitest";
import { csv, expectFigures } from "../support/steps.js";
import { BY_COVERAGE, build, COVERAGES, develop, lines } from "./support.js";

describe("selected ultimates", () => {
  // 2023 has paid 50 with a factor of 4, and incurred 150 with a factor of 1.25. Its expected losses are 240.
  const FILES = {
    "triangle.csv": lines("origin,age_months,paid,incurred", "2022,12,40,128", "2022,24,160,160", "2023,12,50,150"),
    "experience.csv": lines("year,earned_premium", "2022,300", "2023,400"),
  };
  const weighted = (weights, more = "expected_loss_ratio: 60%", files = FILES) =>
    build(
      `
inputs:
  triangle: { file: triangle.csv, keys: [origin, age_months] }
  experience: { file: experience.csv, keys: [year] }
selections:
  method_weight: ${weights}
  ${more}
exhibits:
  paid: { use: development, prefix: paid-, with: { losses: paid } }
  incurred: { use: development, prefix: incurred-, with: { losses: incurred } }
  ultimates: { use: selected-ultimates }`,
      files,
    );

  test.each([
    ["paid", 200],
    ["incurred", 187.5],
    ["case_outstanding", 50 + (100 * 0.75) / (0.8 - 0.25)],
    ["expected", 240],
    ["paid_bf", 50 + 240 * 0.75],
    ["incurred_bf", 150 + 240 * 0.2],
    ["paid_benktander", 50 + 230 * 0.75],
    ["incurred_benktander", 150 + 198 * 0.2],
  ])("%s gives %f", async (method, ultimate) => {
    const built = await weighted(`{ by: method, value: { ${method}: 100% } }`);
    expectFigures([built.column("selected-ultimates", "ultimate")[1]], [ultimate]);
    expect(built.warnings).toEqual([]);
  });

  test.each([
    ["origin", 2022, 2023],
    ["recency", 2, 1],
  ])("the weights may differ by %s", async (key, older, newer) => {
    const built = await weighted(
      `{ by: [${key}, method], value: { ${older}: { incurred: 100% }, ${newer}: { paid: 25%, incurred_bf: 75% } } }`,
    );
    expectFigures(built.column("selected-ultimates", "ultimate"), [160, 198.5, 358.5]);
    expectFigures(built.column("selected-ultimates", "ldf"), [1, 198.5 / 150, undefined]);
  });

  test("paid and incurred each find their own selections, and a typed ultimate stands", async () => {
    const more = `paid_tail_factor: 1.1
  incurred_link_ratio: { by: age_months, value: { 12: 1.3 } }
  selected_ultimate: { by: origin, value: { 2022: 170 } }`;
    const built = await weighted("{ by: method, value: { paid: 50%, incurred: 50% } }", more);
    expectFigures(built.column("selected-ultimates", "ultimate"), [170, (220 + 195) / 2, 377.5]);
  });

  test.each([
    ["{ by: method, value: { paid: 50%, incurred: 40% } }", /add up to 90%/],
    ["{ by: [origin, method], value: { 2023: { paid: 100% } } }", /for 2022 add up to 0%/],
    ["{ by: method, value: { paid: 50, incurred: 50 } }", /write the % sign/],
    ["{ by: method, value: { paid: 100%, bf: 50% } }", /method=bf/],
  ])("the weights %s are refused", (weights, message) => expect(weighted(weights)).rejects.toThrow(message));

  test("half a year of premium beside a whole year's factor draws a warning", async () => {
    const triangle = csv("origin,6,18", "2022,30,150", "2023,30,");
    const run = (premium) =>
      develop(triangle, "--premium", csv("origin,premium", "2022,250", `2023,${premium}`), "--cape-cod");
    expect((await run(125)).stderr).toMatch(/2023 is only 6 months old/);
    expect((await run(250)).stderr).not.toMatch(/warning/);
  });

  test("premium in thousands beside losses in dollars draws a warning", async () => {
    const files = { ...FILES, "experience.csv": lines("year,earned_premium", "2022,0.3", "2023,0.4") };
    const { warnings } = await weighted("{ by: method, value: { paid_bf: 100% } }", undefined, files);
    expect(warnings).toEqual([expect.stringMatching(/same unit/)]);
  });
});

describe("premium beside the losses", () => {
  const ROWS = [
    "Accident Year,Calendar Year,paid,Earned Premium",
    "2020,2020,100,250",
    "2020,2021,150,250",
    "2021,2021,100,250",
  ];
  const FILE = csv(ROWS);

  test.each([[["--value", "paid", "--premium", FILE]], [["--premium", csv(ROWS)]], [[]]])(
    "Cape Cod counts it once, with %j",
    async (flags) => {
      expectFigures((await develop(FILE, "--cape-cod", flags)).column("cape-cod", "loss_rate"), [0.6, 0.6, undefined]);
    },
  );

  test("premium that changes within an origin is refused", () =>
    expect(develop(csv(ROWS.with(2, "2020,2021,150,0")), "--cape-cod")).rejects.toThrow(
      /data.csv:2, .*a later row of 2020 has 0/,
    ));

  test("Benktander takes the Bornhuetter-Ferguson ultimate for the expected losses", async () => {
    const run = await develop(FILE, "--elr", "72%", "--benktander");
    expectFigures(run.column("bornhuetter-ferguson", "benktander_ultimate"), [150, 100 + 160 / 3, 250 + 160 / 3]);
  });

  test("a floor keeps a factor below 1 out of the method", async () => {
    const run = await develop(FILE, "--elr", "72%", "--tail", 0.9, "--ldf-floor", 1);
    expectFigures(run.column("bornhuetter-ferguson", "ldf"), [1, 1.35, undefined]);
  });
});

describe("an outside pattern", () => {
  const withPattern = (parameters) =>
    build(
      `${BY_COVERAGE}
  industry: { file: industry.csv, keys: [age_months] }
exhibits: { development: { use: development, with: { ${parameters} } } }`,
      {
        "triangle.csv": COVERAGES,
        "industry.csv": lines("age_months,ldf,link_ratio", "12,2.5,2", "24,1.25,1.2", "48,1.05,1.02", "60,1.01,1.01"),
      },
    );
  const first = (built) => built.column("development-factors", "selected_link_ratio").slice(0, 3);
  const at36 = 2 / (1 / 1.25 + 1 / 1.05);

  test.each([
    ["pattern: industry.ldf", [1.625, 1.1, at36]],
    ["pattern: industry.ldf, pattern_from: 24", [1.625, 1.25 / at36, at36]],
    ["pattern: industry.ldf, interpolation: exponential", [1.625, 1.1, 1 + Math.sqrt(0.25 * 0.05)]],
    ["pattern_link_ratios: industry.link_ratio", [1.625, 1.1, (2 * 1.02 * 1.01) / (1 / 1.2 + 1)]],
  ])("%s", async (parameters, expected) => {
    const built = await withPattern(parameters);
    expectFigures(first(built), expected);
    expect(built.warnings).toEqual([]);
  });
});

describe("factors at a valuation date", () => {
  const valued = (parameters) =>
    build(
      `
inputs:
  experience: { file: experience.csv, keys: [year] }
  industry: { file: industry.csv, keys: [age_months] }
selections: { valuation_date: 2023-03-31 }
exhibits: { factors: { use: interpolated-factors, with: { pattern: industry.ldf, ${parameters} } } }`,
      {
        "experience.csv": lines("year,losses", "2021,1", "2022,1", "2023,1"),
        "industry.csv": lines("age_months,ldf", "12,2", "24,1.25"),
      },
    );

  test.each([
    ["part_year: whole", 8],
    ["part_year: elapsed", 2],
  ])("with %s a year that is three months old has a factor of %f", async (parameters, youngest) => {
    const built = await valued(parameters);
    expectFigures(built.column("interpolated-factors", "ldf"), [1.25, 1 / (0.5 + 0.3 / 4), youngest]);
    expect(built.warnings).toEqual([]);
  });

  test("a part year with no choice draws a warning", async () => {
    expect((await valued("")).warnings).toEqual([expect.stringMatching(/2023 is only 3 months old.*part_year/)]);
  });
});
