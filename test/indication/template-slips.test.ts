import { describe, expect, test } from "vitest";
import { build, lines } from "../development/support.js";
import { expectFigures } from "../support/steps.js";

/** A filing with each of `inputs`, given as its keys and its lines, and the YAML that follows them. */
function filing(inputs, yaml) {
  const entries = Object.entries(inputs);
  return build(
    `inputs:\n${entries.map(([name, [keys]]) => `  ${name}: { file: ${name}.csv, keys: [${keys}] }`).join("\n")}\n${yaml}`,
    Object.fromEntries(entries.map(([name, [, ...rows]]) => [`${name}.csv`, lines(rows)])),
  );
}
const using = (template, parameters = "") => `exhibits: { only: { use: ${template}, with: { ${parameters} } } }`;
const expectWarning = (built, pattern) => expect(built.warnings).toEqual([expect.stringMatching(pattern)]);

describe("an outside pattern", () => {
  const triangle = ["year, age_months", "year,age_months,incurred_losses", "2022,12,100", "2022,24,150", "2023,12,120"];
  const developed = (header, rows, parameters = `pattern: industry.${header}`) =>
    filing(
      { triangle, industry: ["age_months", `age_months,${header}`, ...rows.split(" ")] },
      using("development", parameters),
    );

  test.each([
    ["share", "12,60% 24,80% 36,100%", undefined, /like the share that is paid or reported/],
    ["ldf", "1,1.6 2,1.2 3,1.05", undefined, /ages run from 1 to 3/],
    ["ldf", "12,1.3 24,1.02 36,1.05", undefined, /looks like link ratios/],
    ["age_to_age", "12,1.3 24,1.1 36,1.05", undefined, /looks like link ratios/],
    ["ldf", "36,1.1 48,1.05", undefined, /begins at 36 months/],
    ["cdf", "12,1.6 24,1.2", "pattern_link_ratios: industry.cdf", /"cdf" looks like factors to ultimate/],
    ["ldf", "12,1.6 24,1.2", "pattern: industry.ldf, pattern_from: 2", /pattern_from is 2 months/],
  ])("of %s %s draws a warning", async (header, rows, parameters, warning) => {
    expectWarning(await developed(header, rows, parameters), warning);
  });

  test.each([
    ["share", "12,60% 24,80% 36,100%", "pattern: 1 / industry.share", 1.25],
    ["ldf", "12,0.95 24,0.99 36,1", undefined, 0.99],
  ])("of %s %s gives its tail in silence", async (header, rows, parameters, tail) => {
    const built = await developed(header, rows, parameters);
    expectFigures(built.column("development-factors", "ldf"), [1.5 * tail, tail]);
    expect(built.warnings).toEqual([]);
  });

  const interpolated = (rows, valuation) =>
    filing(
      { experience: ["year", "year,losses", "2022,1", "2023,1"], industry: ["age_months", "age_months,ldf", ...rows] },
      using("interpolated-factors", `pattern: industry.ldf, valuation: ${valuation}`),
    );
  test("is checked when it is only interpolated", async () => {
    expectWarning(await interpolated(["1,2", "2,1"], "2024-06-30"), /If they are years/);
  });
  test("has no factor for a year after the valuation", () =>
    expect(interpolated(["12,2", "24,1"], "2022-12-30")).rejects.toThrow("2023 begins after the valuation date"));
});

test.each([
  ["origin", "year"],
  ["origin", "origin"],
  ["year", "year"],
])("ultimates of paid and reported losses by %s take selections by %s", async (origin, key) => {
  const built = await filing(
    {
      triangle: [
        `${origin}, age_months`,
        `${origin},age_months,paid_losses,reported_losses`,
        ...["2022,12,40,128", "2022,24,160,160", "2023,12,50,150"],
      ],
      experience: ["year", "year,earned_premium", "2022,300", "2023,400"],
    },
    `selections:
  method_weight: { by: [${key}, method], value: { 2022: { expected: 100% }, 2023: { incurred_bf: 100% } } }
  expected_loss_ratio: { by: ${key}, value: { 2022: 50%, 2023: 60% } }
exhibits:
  paid: { use: development, prefix: paid-, with: { losses: paid } }
  reported: { use: development, prefix: reported-, with: { losses: reported } }
  ultimates: { use: selected-ultimates }`,
  );
  // 2023 has a reported factor of 160 / 128, so a fifth of its expected 240 is still to come.
  expectFigures(built.column("selected-ultimates", "ultimate"), [150, 198, 348]);
  expect(built.warnings).toEqual([]);
});

describe.each([
  ["on-level", "rate_changes", "on-level-factors", "on_level_factor", 1.1 / 1.05],
  ["benefit-levels", "benefit_changes", "benefit-level-factors", "on_level_factor", 1],
])("%s", (template, input, exhibit, column, factor) => {
  const experience = ["coverage, year", "coverage,year,earned_premium", "BI,2023,1", "PD,2023,1"];
  const leveled = (...history) =>
    filing({ experience, [input]: ["effective_date", ...history] }, `defaults: { by: [coverage] }\n${using(template)}`);

  test("takes a history without segments for all of them", async () => {
    const built = await leveled("effective_date,change", "2023-01-01,10%");
    expectFigures(built.column(exhibit, column), [factor, factor]);
  });
  test("does not pass over a column of segments that is not a key", () =>
    expect(leveled("coverage,effective_date,change", "BI,2023-01-01,10%")).rejects.toThrow(/coverage/));
});

describe("claims one by one", () => {
  const claim_sizes = ["claim", "claim,incurred_losses", "a,100", "b,400", "c,1500"];
  const priced = (deductible) =>
    filing(
      { claim_sizes },
      using("deductible-relativities", `deductibles: [250, ${deductible}], base_deductible: 250`),
    );

  test("price deductibles with no more said", async () => {
    expectFigures((await priced(500)).column("deductible-relativities", "indicated_relativity"), [1, 1000 / 1400]);
  });
  test("cannot price a deductible above them all", async () => expectWarning(await priced(2000), /no claim is above/));
  test("cannot price a layer above them all", async () => {
    const parameters = "losses: claim_sizes.incurred_losses, banded: no, model: layers, limits: [2000, 5000]";
    expectWarning(await filing({ claim_sizes }, using("limited-losses", parameters)), /layer from 2000 to 5000/);
  });
});

describe("too little data is named in the user's words", () => {
  const quarters = Array.from({ length: 24 }, (_, i) => `${2019 + Math.floor(i / 4)}Q${(i % 4) + 1},100,5,900`);
  test.each([
    [
      "large-losses",
      "threshold: 1000, statistics: sample",
      {
        loss_history: ["year", "year,incurred_losses", "2023,9000"],
        large_claims: ["year, claim", "year,claim,incurred_losses", "2023,a,2000"],
      },
      "a standard deviation needs two years",
    ],
    [
      "investable-funds",
      "prepaid_expense: 16%, agents_balances: 10%, loss_ratio: 60%, income_tax: 21%",
      { statement: ["year", "year,earned_premium,unearned_premium,incurred_losses,unpaid_losses", "2023,9,4,6,7"] },
      "two year ends",
    ],
    [
      "california-trend",
      "",
      { trend_data: ["quarter", "quarter,earned_exposure,closed_claim_count,paid_losses", ...quarters] },
      "the 24 quarters give 21 rolling years",
    ],
  ])("%s", (template, parameters, inputs, message) =>
    expect(filing(inputs, using(template, parameters))).rejects.toThrow(message),
  );
});

test("yearly changes are refused as wage levels", async () => {
  const experience = ["year", "year,wage", "2022,3%", "2023,4%"];
  const parameters = "level: experience.wage, trend: 3%, effective_date: 2025-01-01";
  await expect(filing({ experience }, using("exposure-trend", parameters))).rejects.toThrow("3%, a percentage");
});

test("a history in which most years have no wind draws a warning", async () => {
  const years = Array.from({ length: 10 }, (_, i) => `${2014 + i},1000,${i < 3 ? 400 : 0}`);
  const loss_history = ["year", "year,incurred_losses,wind_losses", ...years];
  expectWarning(await filing({ loss_history }, using("excess-wind")), /the median is 0/);
});

test("of several series, only those that are fitted are read", async () => {
  const index = ["quarter", "quarter,cpi,ppi", "2023Q1,100,7", "2023Q2,101,8", "2023Q3,102.01,9"];
  const built = await filing({ index }, using("trend-fits", "data: index, series: [cpi]"));
  expectFigures(built.column("trend", "annual_change"), [1.01 ** 4 - 1]);
  expect(built.filing.inputs[0].columnsNotRead).toEqual(["ppi"]);
});
