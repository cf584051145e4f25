import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { chiSquareTail } from "../../src/methods/numerics/glm-chi-square.js";
import { RELATIVITIES } from "../../src/steps/relativities/index.js";
import { asFunction } from "../../src/steps/step.js";
import { ROOT, scratch } from "../support/cli.js";
import { inline, open, rowsOf } from "../support/filing.js";
import { csv, expectFigures } from "../support/steps.js";

const fit = asFunction(RELATIVITIES);
const column = (filing, name, exhibit = "relativities") => rowsOf(filing, exhibit, "full").map((row) => row[name]);
const indicated = (filing) => column(filing, "indicated_relativity");
const messages = (problems) => problems.map(({ message }) => message).join("\n");
const example = (name) => join(ROOT, "examples/relativities", name);

describe("files that are not one row a level", () => {
  test("pure premiums given as the values draw a warning that names --averages", async () => {
    const file = csv("territory,earned_exposure,pure_premium", "A,100,50", "B,10,100");
    expect(messages((await fit(file, { value: "pure_premium" })).warnings)).toContain("give --averages");
    const right = await fit(file, { value: "pure_premium", averages: true });
    expect([indicated(right), right.warnings]).toEqual([["1", "2"], []]);
    expect(indicated(await fit(file, { value: "pure_premium", averages: true, family: "gamma" }))).toEqual(["1", "2"]);
  });

  const triangle = ["territory,origin,age_months,paid,claims", "A,2021,12,10,1", "A,2021,24,10,1", "B,2021,12,30,1"];

  test.each([
    ["a triangle", triangle],
    ["snapshots of claims", ["territory,claim_id,as_of,paid,claims", "A,1,2021-12-31,10,1", "A,1,2022-12-31,10,1"]],
  ])("%s is refused, since its valuations would be added", (_, lines) =>
    expect(fit(csv(lines), { value: "paid", weight: "claims" })).rejects.toThrow(/:3: .*two valuations/),
  );

  test("a filing that adds over a triangle's ages is warned", async () => {
    const filing = await inline(
      `inputs: { t: { file: t.csv, keys: [territory, origin, age_months] } }
exhibits: { r: { use: relativities, with: { rows: t, losses: sum(t.paid), exposure: sum(t.claims) } } }`,
      { "t.csv": triangle.join("\n") },
    );
    expect(messages(filing.warnings)).toContain("counted at each of their valuations");
  });

  test("a driver's age beside the year is no valuation", async () => {
    const file = csv("territory,year,age,exposure,losses", "A,2021,23,10,10", "A,2021,47,10,30", "B,2021,23,10,40");
    expect(indicated(await fit(file))).toEqual(["1", "2"]);
  });

  test("policy rows are added together, and larger rows only with --add-rows", async () => {
    const policies = ["A,p,1,1", "A,b,1,1", "B,p,1,1", "B,b,1,2", "A,p,1,0", "A,p,0.5,0"];
    const [header, options] = [
      "territory,use,earned_exposure,claim_count",
      { key: "territory,use", value: "claim_count" },
    ];
    expectFigures(indicated(await fit(csv(header, policies), options)).slice(0, 2), [1, 2.2026], 4);
    const cells = csv(
      header,
      policies.map((line) => line.replace(/,1,/, ",100,").replace("0.5", "50")),
    );
    await expect(fit(cells, options)).rejects.toThrow(/duplicate key: territory=A, use=p .*--add-rows/);
    expectFigures(indicated(await fit(cells, { ...options, addRows: true })).slice(0, 2), [1, 2.2026], 4);
  });
});

describe("a file that streams is searched to its end", () => {
  const policies = Array.from({ length: 6100 }, (_, i) => `P${i},${"AB"[i % 2]},2024-12-31,1,${i % 9}`);
  const built = (lines, header = "policy_id,territory,as_of") =>
    inline(
      `inputs: { p: { file: p.csv, keys: [territory], add_up: [earned_exposure, incurred_losses] } }
exhibits: { m: { use: glm-relativities, with: { policies: p, variables: [territory] } } }`,
      { "p.csv": [`${header},earned_exposure,incurred_losses`, ...lines].join("\n") },
    );

  test("for copies, whether or not their cells are quoted", async () => {
    expect((await built(policies)).warnings).toEqual([]);
    const copied = policies.with(4500, policies[10].replace("P10", '"P10"')).with(6050, policies[3000]);
    expect((await built(copied)).warnings).toMatchObject([
      { place: { line: 4502 }, message: expect.stringMatching(/repeats line 12, .*and 1 more row/) },
    ]);
  });

  test("for a second valuation", () =>
    expect(built(policies.with(4500, "P4500,A,2025-12-31,1,0"))).rejects.toThrow(/:4502: .*line 2 .*two valuations/));

  test("and a file in the order of the drivers' ages is no triangle", async () => {
    const lines = policies.map((_, i) => `2024,${"AB"[i % 2]},${i < 2500 ? 18 : i < 4500 ? 21 : 22},1,1`);
    expect(indicated(await built(lines, "year,territory,age"))).toEqual(["1", "1"]);
  });
});

test("a claim on a policy that is there twice is refused for that reason", () =>
  expect(
    fit(csv("policy_id,territory,earned_exposure", "1,A,1", "2,B,1", "1,A,1"), {
      join: csv("policy_id,incurred_losses", "1,100"),
    }),
  ).rejects.toThrow(/line 2 or line 4 .*remove the copy/));

test("two levels that are the same number are refused, and not merged", () =>
  expect(
    fit(csv("territory,exposure,losses", "1.1,100,10", "1.10,200,60", "2,50,10"), { family: "poisson" }),
  ).rejects.toThrow(/:3, territory: .*levels 1.1 and 1.10/));

describe("thin and empty levels", () => {
  const file = csv(
    "territory,use,exposure,losses",
    "A,p,100,5000",
    "A,b,50,5000",
    "B,p,80,2000",
    "B,b,40,2000",
    "C,p,20,0",
    "D,b,2,0",
  );
  const key = "territory,use";

  test("levels without losses are set aside, and all are named", async () => {
    const filing = await fit(file, { key });
    expect(indicated(filing)).toEqual(["1", "0.5", "", "", "1", "2"]);
    expect(messages(filing.warnings)).toMatch(/no losses in territory=C, territory=D.*--group.*--ridge/s);
  });

  test("a group's levels share the relativity of their pooled experience", async () => {
    const filing = await fit(file, { key: "territory", group: "territory=B,C,D" });
    expectFigures(indicated(filing), [1, ...Array(3).fill(4000 / 142 / (10000 / 150))]);
    await expect(fit(file, { key, group: "territory=B,X" })).rejects.toThrow(/level_group .* level=X/);
  });

  test("under a ridge penalty, each level's claims less its expected claims is the penalty times its coefficient", async () => {
    const [exposures, claims] = [
      [100, 50, 5],
      [10, 9, 0],
    ];
    const lines = exposures.map((exposure, i) => `${i},${exposure},${claims[i]}`);
    const filing = await fit(csv("territory,exposure,claims", lines), { value: "claims", ridge: "4" });
    const [base] = column(filing, "base_value", "glm-summary");
    const expected = indicated(filing).map((relativity, i) => exposures[i] * base * relativity);
    expectFigures(
      indicated(filing),
      expected.map((own, i) => Math.exp((claims[i] - own) / 4)),
      9,
    );
    expectFigures(
      column(filing, "credibility"),
      expected.map((own) => own / (own + 4)),
      9,
    );
  });

  test("bands start at their least values, and suggestions follow weight and relativity", async () => {
    const ages = csv("age,exposure,losses", "16,10,400", "24.9,10,420", "25,10,100", "70,10,105");
    const banded = await fit(ages, { bands: "age=16,25" });
    expect([column(banded, "level"), indicated(banded)]).toEqual([
      ["16 to under 25", "25 and over"],
      ["1", "0.25"],
    ]);
    await expect(fit(ages, { bands: "age=18,25" })).rejects.toThrow(/:2, age: 16 is below the first band/);
    const advised = await fit(ages, { key: "age", suggestBands: "age=2", suggestGroups: "age=2" });
    expect(column(advised, "start", "suggested-bands")).toEqual(["16", "25"]);
    expect(column(advised, "suggested_group")).toEqual(["2", "2", "1", "1"]);
  });
});

describe("the model", () => {
  test("one variable's standard error is the root of 1/n + 1/m, and its test is the G-test", async () => {
    const filing = await fit(csv("territory,exposure,claims", "A,1000,100", "B,125,25"), {
      value: "claims",
      family: "poisson",
    });
    const error = Math.sqrt(1 / 100 + 1 / 25);
    expectFigures(column(filing, "standard_error"), [0, error]);
    expectFigures(column(filing, "upper"), [1, 2 * Math.exp(1.959963984540054 * error)]);
    const g = 2 * (100 * Math.log(100 / (1000 / 9)) + 25 * Math.log(25 / (125 / 9)));
    expectFigures(column(filing, "deviance_change", "glm-tests"), [g], 9);
  });

  test("the tail of chi-square with 2 and with 4 degrees of freedom has a closed form", () => {
    for (const x of [0.3, 5, 90]) {
      expect(chiSquareTail(x, 2) / Math.exp(-x / 2)).toBeCloseTo(1, 12);
      expect(chiSquareTail(x, 4) / (Math.exp(-x / 2) * (1 + x / 2))).toBeCloseTo(1, 12);
    }
  });

  test("gives back the offset, interaction and continuous term that made the data", async () => {
    const lines = [...Array(16).keys()].map((i) => {
      const [a, b, size, fixed] = [i % 2, (i >> 1) % 2, (i % 3) * 1000, i % 5 ? 1 : 0.8];
      return `${a},${b},${size},${fixed},${i % 4 ? 1 : 9},${(i % 4 ? 1 : 9) * 100 * 2 ** a * 3 ** b * 0.5 ** (a * b) * 1.1 ** (size / 1000) * fixed}`;
    });
    const options = {
      key: "a,b",
      family: "tweedie",
      power: 1.6,
      offset: "fixed",
      continuous: "size",
      interaction: "a:b",
    };
    const filing = await fit(csv("a,b,size,fixed,exposure,losses", lines), options);
    const found = Object.fromEntries(
      rowsOf(filing, "relativities", "full").map((row) => [`${row.variable}=${row.level}`, row.indicated_relativity]),
    );
    expectFigures(
      ["a=1", "b=1", "a:b=1:1", "a:b=0:1", "size=per unit"].map((name) => found[name]),
      [2, 3, 0.5, 1, 1.1 ** 0.001],
    );
  });

  test("the rows held out are ranked by their prediction", async () => {
    // A is predicted 10 and B 30. Held out, A has half the exposure and a fifth of the losses: Gini is 0.5 - 0.2.
    const file = csv(
      "year,territory,exposure,losses,premium",
      "1,A,10,100,50",
      "1,B,10,300,50",
      "2,A,5,40,25",
      "2,B,5,160,25",
    );
    const filing = await fit(file, { holdout: "year=2", currentPremium: "premium", quantiles: 2 });
    expect(rowsOf(filing, "holdout-summary", "full")).toMatchObject([{ gini: "0.3", current_gini: "0", ratio: "1" }]);
    expect(rowsOf(filing, "holdout-double-lift", "full")).toMatchObject([
      { actual: "8", predicted: "10", current: "20" },
      { actual: "32", predicted: "30", current: "20" },
    ]);
    await expect(fit(file, { holdout: "year" })).rejects.toThrow(/"2" is neither 1 nor 0/);
  });

  test.each([
    [{ family: "tweedie" }, /needs its power/],
    [{ offset: "exposure" }, /is the weight, which the model allows for already/],
    [{ power: 1.5 }, /--power is for --family tweedie/],
    [{ offset: "log_factor" }, /:3, log_factor: -0.1 is not above zero/],
    [{ interaction: "territory:use" }, /use is in an interaction, but not in the model/],
    [{ ridge: "teritory=5" }, /Did you mean "territory"/],
  ])("refuses %o", (options, message) =>
    expect(fit(csv("territory,exposure,losses,log_factor", "A,10,100,0.1", "B,10,300,-0.1"), options)).rejects.toThrow(
      message,
    ),
  );
});

describe("policies with their claims", () => {
  const terms = csv(
    "Policy No,territory,effective_date,expiration_date,exposure",
    "7,A,2021-01-01,2022-01-01,1",
    "7,B,2022-01-01,2023-01-01,1",
    "8,A,2021-01-01,2022-01-01,1",
  );

  test("a claim goes to the term in force, and one without a policy is reported", async () => {
    const claims = csv("policy_id,accident_date,amount", "007,2021-06-01,100", "7,2022-01-01,300", "9,2022-01-01,55");
    const filing = await fit(terms, { join: claims });
    expect(indicated(filing)).toEqual(["1", "6"]);
    expect(messages(filing.warnings)).toMatch(/^this claim is left out, with 55 in all/);
  });

  test("a claim that could go to two rows is refused", () =>
    expect(fit(terms, { join: csv("policy_id,amount", "7,100") })).rejects.toThrow(/line 2 or line 3.*--match/));

  const filingOf = (input, more = "") =>
    open(
      scratch({
        "filing.yaml": `format: 2
title: Test
inputs:
  policies: ${input}
  current_plan: { file: plan.csv, keys: [variable, level] }
selections:
  selected_relativity: { by: [variable, level], value: { use: { business: 1.3 } } }
exhibits:
  model: { use: glm-relativities, with: { variables: [territory, use], family: frequency-severity, round_selected: 2 } }
  ${more}`,
        "policies.csv": readFileSync(example("policies.csv"), "utf8"),
        "claims.csv": readFileSync(example("claims.csv"), "utf8"),
        "plan.csv": `${readFileSync(example("current-plan.csv"), "utf8")}territory,105,1.25\n`,
      }),
    );
  const joined = `{ file: policies.csv, keys: [territory, use], add_up: [earned_exposure, incurred_losses, claim_count], join: { file: claims.csv } }`;

  test("a filing gives the command's figures, and its selection comes before the indicated and the current", async () => {
    const filing = await filingOf(joined);
    const command = await fit(example("policies.csv"), {
      join: example("claims.csv"),
      key: "territory,use",
      family: "frequency-severity",
    });
    for (const exhibit of ["relativities", "glm-statistics", "glm-tests"])
      expect(rowsOf(filing, exhibit, "full")).toEqual(rowsOf(command, exhibit, "full"));
    const selected = Object.fromEntries(
      rowsOf(filing, "selected-relativities").map((row) => [row.level, row.selected_relativity]),
    );
    expect(selected).toMatchObject({ business: "1.30", 105: "1.25", 102: Number(indicated(command)[1]).toFixed(2) });
    expect(filing.warnings).toEqual([]);
  });

  test("a column that is not added up cannot be summed", () =>
    expect(filingOf(joined, "ages: { columns: { total: sum(policies.driver_age) } }")).rejects.toThrow(
      /not under add_up/,
    ));

  test("a file that streams gives the exact sums and the same model as one read whole, however its cells are written", async () => {
    const spellings = ["0.333333333333333333", "1", "0.25", "-0.125", "0.7"];
    const lines = Array.from({ length: 6100 }, (_, i) => {
      const losses = i === 4500 ? '"$1,234.50"' : i % 7 ? 0 : `${i}.01`;
      return `${["A", "B", '"C"', "a"][i % 4]},${i % 3},${spellings[i % 5]},${losses}`;
    });
    const files = { "p.csv": ["territory,use,earned_exposure,incurred_losses", ...lines].join("\n") };
    const built = (fields) =>
      inline(
        `inputs: { p: { file: p.csv, keys: [territory, use], ${fields} } }
exhibits: { m: { use: glm-relativities, with: { policies: p, variables: [territory, use] } } }`,
        files,
      );
    const [streamed, whole] = [await built("add_up: [earned_exposure, incurred_losses]"), await built("numbered: row")];
    expect(rowsOf(streamed, "glm-cells", "full")).toEqual(rowsOf(whole, "glm-cells", "full"));
    expectFigures(column(streamed, "upper"), column(whole, "upper").map(Number));
    expect(messages(streamed.warnings)).toMatch(/at line 5 of p.csv \(and 1219 more rows\).*taken over the cells/);
  });
});

describe("a chosen complement", () => {
  const file = csv(
    "territory,exposure,losses,claims,current_relativity,rival",
    "1,300,300,400,1,0.5",
    "2,100,300,25,2,1.5",
  );

  test.each([
    ["rival", 1.5 / 0.75],
    ["average", 1],
  ])("%s takes the weight that the experience does not", async (complement, index) => {
    // Pure premiums 1 and 3 average 1.5, and the rival's relativities 0.75. Credibility is 1 and 0.5.
    expectFigures(indicated(await fit(file, { standard: 100, complement })), [1, (0.5 * 2 + 0.5 * index) * 1.5]);
  });

  const harwayne = (own) =>
    open(
      scratch({
        "filing.yaml": `format: 2
title: Test
inputs: { related_experience: { file: states.csv, keys: [state, class] } }
selections: { own_state: ${own} }
exhibits:
  complement: { use: harwayne }
  classes:
    use: relativities
    with: { rows: harwayne-complements, key: class, losses: harwayne_complements.losses, exposure: harwayne_complements.earned_exposure,
      claims: harwayne_complements.earned_exposure, standard: 400 }`,
        "states.csv":
          "state,class,exposure,incurred\nA,1,100,200\nA,2,400,1600\nB,1,200,600\nB,2,100,900\nC,1,300,300\nC,3,50,999",
      }),
    );

  test("Harwayne's brings other states to this one's level on this one's classes", async () => {
    // A averages 3.6. On A's exposure B averages (100 x 3 + 400 x 9) / 500 = 7.8. C shares only class 1, where A has 2 and C has 1.
    const [b, c] = [3.6 / 7.8, 2];
    const complements = [(200 * 3 * b + 300 * 1 * c) / 500, 9 * b];
    const filing = await harwayne("A");
    expectFigures(column(filing, "complement", "harwayne-complements"), complements);
    expectFigures(indicated(filing), [(0.5 * 2 + 0.5 * complements[0]) / 4, 1]);
    await expect(harwayne("Z")).rejects.toThrow(/has no state Z/);
  });
});

describe("a unit holds for every row of a file that is added up", () => {
  // Many batches, of which only the first is read row by row.
  const policies = (header, cells, ...titles) =>
    csv(
      ...titles,
      `policy_id,zone,earned_exposure${header}`,
      Array.from({ length: 9000 }, (_, i) => `P${i},${"AB"[i % 2]},1${cells(i % 2)}`).join("\n"),
    );
  const claims = (header, ...titles) => csv(...titles, `policy_id,${header}`, "P0,4.5", "P8999,9");
  const means = (filing) => [column(filing, "observed"), column(filing, "fitted").map((mean) => +(+mean).toFixed(6))];
  const counted = csv("policy_id,claim_id", "P0,1", "P1,2");

  test.each([
    ["in its header", ",Incurred Losses ($000)", [], {}],
    ["above its header", ",incurred_losses", ["Amounts in $000"], { units: "convert" }],
  ])("thousands %s", async (_, header, titles, flags) => {
    const file = policies(header, (zone) => `,${zone + 1}.5`, ...titles);
    const filing = await fit(file, { key: "zone", join: counted, family: "frequency-severity", ...flags });
    expect(means(filing)).toEqual([
      ["1500", "2500"],
      [1500, 2500],
    ]);
  });

  test("a note below the last batch is set aside, and a unit in it draws a warning", async () => {
    const lines = Array.from({ length: 4000 }, (_, i) => `P${i},${"AB"[i % 2]},1`);
    const file = csv("policy_id,zone,earned_exposure", lines.join("\n"), "Note: amounts in thousands");
    const filing = await fit(file, { key: "zone", join: counted, family: "poisson", value: "claim_count" });
    expect(filing.warnings).toMatchObject([{ place: { line: 4002 }, message: expect.stringMatching(/too late/) }]);
  });

  test("offsets in percent", async () => {
    const file = policies(",incurred_losses,Credit (%)", (zone) => `,10,${zone ? 50 : 100}`);
    const flags = { key: "zone", join: counted, family: "frequency-severity", offset: "credit", base: "A" };
    const filing = await fit(file, flags);
    expect(indicated(filing)).toEqual(["1", "2"]);
    expect(column(filing, "base_value", "glm-summary").map(Number)).toEqual([expect.closeTo(10, 8)]);
  });

  test.each([
    ["in its header", ["Incurred Losses ($000)"]],
    ["above its header", ["incurred_losses", "Amounts in $000"]],
  ])("a file of claims with thousands %s", async (_, heading) => {
    const join = claims(...heading);
    const filing = await fit(
      policies("", () => ""),
      { key: "zone", join, family: "poisson" },
    );
    expect(means(filing)).toEqual([
      ["1", "2"],
      [1, 2],
    ]);
    expect(filing.notes.find(({ message }) => /in thousands/.test(message)).place.file).toContain(basename(join));
  });
});

describe("a model of loss ratios", () => {
  // The premium is 100 a car, times a current relativity of 2 in zone B. The pure premiums are 50 and 150.
  const file = csv(
    "zone,sample,exposure,premium,losses",
    ...["M", "F"].flatMap((sample) => [`A,${sample},20,2000,1000`, `B,${sample},10,2000,1500`]),
  );
  const currentPlan = csv("variable,level,relativity", "zone,A,1", "zone,B,2");
  const flags = { key: "zone", family: "poisson", currentPlan, holdout: "sample=F" };

  test("gives factors, which multiply the current plan", async () => {
    const filing = await fit(file, { ...flags, method: "loss-ratio" });
    expect(indicated(filing)).toEqual(["1", "1.5"]);
    expect(column(filing, "selected_relativity", "selected-relativities")).toEqual(["1", "3"]);
    expect(column(filing, "change", "selected-relativities")).toEqual(["0", "0.5"]);
  });

  test("may name its weight as the current premium", async () => {
    const filing = await fit(file, {
      ...flags,
      currentPlan: undefined,
      method: "loss-ratio",
      currentPremium: "premium",
    });
    expect(column(filing, "current_gini", "holdout-summary")).toEqual(["0"]);
  });

  test("is tested against the same current premiums as a model of pure premiums", async () => {
    const expected = async (method) =>
      rowsOf(await fit(file, { ...flags, method }), "holdout-double-lift").map((row) => row.current * row.weight);
    expect(await expected("pure-premium")).toEqual([1250, 1250]);
    expect(await expected("loss-ratio")).toEqual([1250, 1250]);
  });
});

test("the file of experience may name its range", async () =>
  expect(
    indicated(await fit(`${csv("zone,exposure,losses,,x", "A,2,2,,1", "B,1,3,,1")}#A1:C3`, { key: "zone" })),
  ).toEqual(["1", "3"]));

test("a band that no row falls in draws a warning", async () => {
  const file = csv("zone,amount,exposure,losses", "A,150000,2,2", "A,300000,2,3", "B,200000,1,3");
  const filing = await fit(file, { key: "zone", bands: ["amount=100,250"] });
  expect(messages(filing.warnings)).toMatch(/no row falls in the band 100 to under 250 of amount/);
});
