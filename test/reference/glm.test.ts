import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { RELATIVITIES } from "../../src/steps/relativities/index.js";
import { asFunction } from "../../src/steps/step.js";
import { readCsv, scratch } from "../support/cli.js";
import { rowsOf } from "../support/filing.js";
import { referenceFile } from "../support/steps.js";

const relativities = asFunction(RELATIVITIES);
const STATISTICS = { rows: "rows_fitted" };
const table = (filing, name) => rowsOf(filing, name, "full");

/** `agecat=1:gender=M` is the level 1:M of the variable agecat:gender. */
function rowFor(rows, term) {
  const pairs = term.split(":").map((pair) => pair.split("="));
  const [variable, level] = [0, 1].map((side) => pairs.map((pair) => pair[side] ?? "per unit").join(":"));
  return rows.find((row) => row.variable === variable && row.level === level);
}

/** A figure of one model, by the reference's names. `component` is the half of a frequency-severity model. */
function reader(filing, component) {
  const [levels, [summary]] = [table(filing, "relativities"), table(filing, "glm-summary")];
  const statistics = table(filing, "glm-statistics").find((row) => !component || row.component === component);
  return ({ term, quantity }) => {
    if (term === "") return statistics[STATISTICS[quantity] ?? quantity];
    const row = ["(Intercept)", "base"].includes(term)
      ? { indicated_relativity: summary.base_value, standard_error: statistics.base_standard_error }
      : rowFor(levels, term);
    if (quantity === "standard_error") return row.standard_error;
    return quantity === "coefficient" ? Math.log(row.indicated_relativity) : row.indicated_relativity;
  };
}

/** The reference has 12 significant digits. A coefficient is checked through its relativity, which has 12 too. */
function expectAll(rows, count, compute) {
  const missed = rows
    .map((row) => ({ ...row, actual: Number.parseFloat(compute(row)) }))
    .filter(({ quantity, value, actual }) => {
      const size = quantity === "coefficient" ? 1 : Math.abs(value);
      return !(Math.abs(actual - value) <= (quantity === "p_value" ? 1e-8 : 1e-10) * size);
    });
  expect(missed).toEqual([]);
  expect(rows).toHaveLength(count);
}

const expectedIn = (folder) =>
  existsSync(referenceFile(folder, "")) ? readCsv(referenceFile(folder, "expected.csv")) : [];

describe.skipIf(expectedIn("car-glm").length === 0)("67,856 motor policies, against R", () => {
  const expected = expectedIn("car-glm");
  const of = (...models) => expected.filter(({ model }) => models.includes(model));
  const BASES = { area: "C", agecat: "4", body: "SEDAN", veh_age: "3", gender: "F" };
  const [FREQUENCY, TWEEDIE] = [{ value: "claims" }, { family: "tweedie", power: 1.5 }];
  const WITHOUT_AGE = ["area", "agecat", "body", "gender"];
  let file = "";
  const fit = (options, key = Object.keys(BASES)) =>
    relativities(file, { key, base: key.map((name) => `${name}=${BASES[name]}`), ...options });

  beforeAll(() => {
    const [header, ...lines] = readFileSync(referenceFile("car-glm", "policies.csv"), "utf8").trim().split("\n");
    const extended = lines.map((line) => {
      const [, , , age, , value] = line.split(",");
      return `${line},${[1.15, 1.1, 1, 0.9][age - 1]},${Math.log(Math.max(value, 0.1)).toFixed(15)}`;
    });
    file = join(scratch({ "policies.csv": [`${header},fixed,log_value`, ...extended].join("\n") }), "policies.csv");
  });

  test.each(
    [
      ["severity", 86, { family: "gamma", weight: "claims" }],
      ["pure_premium_poisson", 86, {}],
      ["tweedie_1.5", 86, TWEEDIE],
      ["frequency_offset", 78, { ...FREQUENCY, offset: "fixed" }, WITHOUT_AGE],
      ["tweedie_offset", 77, { ...TWEEDIE, offset: "fixed" }, WITHOUT_AGE],
      ["frequency_interaction", 102, { ...FREQUENCY, interaction: "agecat:gender" }],
      ["frequency_continuous", 90, { ...FREQUENCY, continuous: "log_value" }],
    ].map(([model, count, options, key]) => ({ model, count, options, key })),
  )("$model", async ({ model, count, options, key }) => {
    const filing = await fit(options, key);
    expectAll(of(model), count, reader(filing));
    expect(filing.warnings).toEqual([]);
  });

  test("frequency, with the test of each variable", async () => {
    const filing = await fit(FREQUENCY);
    expectAll(of("frequency"), 87, reader(filing));
    const tests = table(filing, "glm-tests");
    expectAll(
      of("frequency_drop_one"),
      15,
      ({ term, quantity }) => tests.find((row) => row.variable === term)[quantity],
    );
  });

  test("frequency times severity is the product of the two, and their variances add", async () => {
    const filing = await fit({ family: "frequency-severity" });
    const both = of("frequency").flatMap((row) => {
      const other = of("severity").find(({ term, quantity }) => term === row.term && quantity === row.quantity);
      if (row.quantity === "relativity") return { ...row, value: row.value * other.value };
      return row.quantity === "standard_error" && row.term.includes("=")
        ? { ...row, value: Math.hypot(row.value, other.value) }
        : [];
    });
    expectAll(both, 53, reader(filing));
  });

  test("two models on four fifths of the rows, and their test on the rest", async () => {
    const simple = await fit({ ...TWEEDIE, holdout: "holdout" }, ["area", "agecat"]);
    const plan = table(simple, "relativities").map((row) => `${row.variable},${row.level},${row.indicated_relativity}`);
    const currentPlan = join(scratch({ "plan.csv": ["variable,level,relativity", ...plan].join("\n") }), "plan.csv");
    const full = await fit({ ...TWEEDIE, holdout: "holdout", currentPlan });
    expectAll(of("tweedie_train_simple"), 38, reader(simple));
    expectAll(of("tweedie_train"), 86, reader(full));
    const [summary] = table(full, "holdout-summary");
    expectAll(of("holdout"), 2, ({ term }) => (term === "tweedie_train" ? summary.gini : summary.current_gini));
    const columns = { exposure: "weight", predicted_simple: "current" };
    expectAll(of("holdout_lift", "holdout_double_lift"), 40, ({ model, term, quantity }) => {
      return table(full, model.replaceAll("_", "-")).find((row) => `quintile=${row.quantile}` === term)[
        columns[quantity] ?? quantity
      ];
    });
    expectAll(of("holdout_actual_to_expected"), 6, ({ term }) => rowFor(table(full, "holdout-by-level"), term).ratio);
    expect(expected).toHaveLength(879);
  });
});

describe.skipIf(expectedIn("belgian-postcodes").length === 0)("583 postcodes, nine of them without claims", () => {
  const of = (name) => expectedIn("belgian-postcodes").filter(({ model }) => model === name);
  const file = referenceFile("belgian-postcodes", "cells.csv");
  const model = { key: "postcode,coverage,fuel,age", value: "claims" };
  const base = ["coverage=TPL", "fuel=gasoline", "age=36-50"];

  test("without a penalty, the nine are set aside and named", async () => {
    const filing = await relativities(file, { ...model, base: [...base, "postcode=6000"] });
    expectAll(of("unpenalised"), 1163, reader(filing));
    expect(filing.warnings.map(({ message }) => message.match(/postcode=/g).length)).toEqual([9]);
  });

  test("with a ridge penalty, all have a relativity", async () => {
    expectAll(of("ridge_25"), 592, reader(await relativities(file, { ...model, base, ridge: "postcode=25" })));
  });

  test("one way, with square-root credibility", async () => {
    const rows = table(
      await relativities(file, { key: "postcode", value: "claims", standard: 1082, base: "6000" }),
      "relativities",
    );
    expectAll(
      of("one_way_1082"),
      583,
      ({ term }) => rows.find((row) => `postcode=${row.postcode}` === term).indicated_relativity,
    );
  });
});
