import { describe, expect, test } from "vitest";
import { hasShared, readCsv } from "../support/cli.js";
import { inline, rowsOf } from "../support/filing.js";
import { expectReference, referenceFile, remembering, step } from "../support/steps.js";

const develop = remembering("develop");

/** The flags that an option of the reference stands for. */
function flagsOf(option) {
  const found = (pattern, ...flags) => {
    const match = pattern.exec(option);
    return match ? [...flags, ...match.slice(1)] : [];
  };
  return [
    ...found(/^(volume|simple|regression|geometric)/, "--average"),
    ...found(/latest_(\d+)/, "--latest"),
    ...found(/ex_high_low/, "--drop-high-low"),
    ...found(/zero_is_(value|missing)/, "--zeros"),
    ...found(/^(exponential|inverse_power)$/, "--tail"),
    ...found(/elr_([\d.]+)/, "--elr"),
    ...found(/decay_([\d.]+)/, "--cape-cod", "--decay"),
  ];
}

/** For each quantity: its exhibit, its column, and what turns the column into the quantity. */
const QUANTITIES = {
  ldf: ["development-factors", "selected_link_ratio"],
  cdf: ["development-factors", "ldf"],
  tail: ["development-factors", "ldf"],
  ultimate: ["ultimates", "ultimate"],
  reserve_thousands: ["ultimates", "reserve", 0.001],
  mack_sigma: ["mack-factors", "sigma"],
  mack_standard_error: ["mack-errors", "standard_error"],
  mack_error_percent_of_reserve: ["mack-errors", "error_ratio", 100],
  bf_ultimate: ["bornhuetter-ferguson", "ultimate"],
  cape_cod_loss_ratio: ["cape-cod", "loss_rate"],
  cape_cod_ultimate: ["cape-cod", "ultimate"],
};

function figureOf(run, { quantity, key, series }) {
  const [exhibit, column, scale = 1] = QUANTITIES[quantity];
  const rows = run.table(exhibit).filter((row) => (row.series ?? series) === series);
  const row = key ? rows.find((one) => (one.origin ?? one.age_months) === key) : rows.findLast((one) => one[column]);
  return Number.parseFloat(row[column]) * scale;
}

/** `book` gives the flags of Friedland's own selections. */
function check(folder, count, book = undefined) {
  return expectReference(folder, count, async (row) => {
    const { quantity, option, series } = row;
    const flags = option === "book_selection" ? ["--round", 3, ...book(series)] : flagsOf(option);
    if (quantity.startsWith("mack")) flags.push("--mack");
    if (flags.some((flag) => /--(elr|expected|cape-cod)/.test(flag)))
      flags.push("--premium", referenceFile(folder, "premium.csv"));
    return figureOf(await develop(referenceFile(folder, "triangle.csv"), "--value", series, flags), row);
  });
}

describe.skipIf(!hasShared)("development against the reference cases", { timeout: 120_000 }, () => {
  test("RAA: ten averages, ultimates, two tails and Mack", () => check("raa", 141));
  test("Taylor and Ashe", () => check("taylor-ashe", 161));
  test("annual origins valued quarterly", () => check("quarterly", 466));

  test("Friedland's US auto, with her rounded selections, Bornhuetter-Ferguson and Cape Cod", () =>
    check("friedland-us-auto", 426, (series) => [
      ...["--average", "simple", "--latest", 3, "--tail", series === "paid" ? "1.002" : "1.000"],
      ...["--expected", "expected_losses", "--cape-cod"],
    ]));

  test("Friedland's XYZ, with missing early cells and factors below 1", () =>
    check("friedland-xyz", 310, (series) => [
      ...["--latest", 2, "--tail", series === "paid" ? "1.010" : "1.000"],
      ...["--expected", "expected_losses", "--ldf-floor", 1],
    ]));

  test("zeros and negative amounts", () =>
    expectReference("zeros-negatives", 135, async (row) =>
      figureOf(
        await develop(
          referenceFile("zeros-negatives", "triangles.csv"),
          "--by",
          "series",
          "--no-detail",
          flagsOf(row.option),
        ),
        row,
      ),
    ));

  test("Gluck's Cape Cod with trend and decay", async () => {
    const filing = await inline(`
inputs:
  gluck: { file: ${JSON.stringify(referenceFile("gluck-cape-cod", "experience.csv"))}, keys: [origin] }
exhibits:
${["1", "0.75"]
  .map(
    (decay) => `  d${decay}:
    use: cape-cod
    prefix: d${decay.replace(".", "")}-
    with: { rows: gluck, amount: paid, ldf: cdf, exposure: gluck.exposure, trend_factor: trend_to_1992, decay: ${decay} }`,
  )
  .join("\n")}`);
    await expectReference("gluck-cape-cod", 16, ({ quantity, option, key }) => {
      const rows = rowsOf(filing, `${option.replace(/ecay_|\./g, "")}-cape-cod`, "full");
      const row = rows.find(({ origin }) => origin === (key || "1992"));
      return quantity === "cape_cod_ultimate" ? row.ultimate : row.trended_loss_rate;
    });
  });

  test.each(["value", "missing"])("all 779 Schedule P triangles in one call, a zero being %s", async (zeros) => {
    const run = await step("develop", referenceFile("clrd", "triangles.csv"), [
      "--by",
      "group_code,line",
      "--value",
      "paid",
      "--zeros",
      zeros,
    ]);
    const missed = (file, expected, exhibit, actual, key) => {
      const id = (row) => `${row.group_code} ${row.line} ${row[key]}`;
      const ours = new Map(run.table(exhibit).map((row) => [id(row), row[actual]]));
      const rows = readCsv(referenceFile("clrd", file));
      const agrees = (a, b) => (a === "" || b === "" ? a === b : Math.abs(a - b) <= 1e-9 * Math.abs(b));
      return { checked: rows.length, missed: rows.filter((row) => !agrees(ours.get(id(row)), row[expected])) };
    };
    expect(
      missed("expected-ldf.csv", `ldf_zero_is_${zeros}`, "development-factors", "selected_link_ratio", "age_months"),
    ).toEqual({ checked: 7011, missed: [] });
    expect(missed("expected-ultimate.csv", "ultimate", "ultimates", "ultimate", "origin")).toEqual({
      checked: 3540,
      missed: [],
    });
    expect(run.stderr).toMatch(/is left blank/);
  });
});
