import { describe, test } from "vitest";
import { hasShared, readCsv } from "../support/cli.js";
import { csv, expectReference, referenceFile, remembering } from "../support/steps.js";

const [trend, onlevel, credibility] = ["trend", "onlevel", "credibility"].map(remembering);

function inputsOf(folder, file, series) {
  return readCsv(referenceFile(folder, file)).find((row) => row.series === series);
}

describe.skipIf(!hasShared)("against the reference cases", { timeout: 60_000 }, () => {
  test("on-level factors for every term, basis, period and kind of change", () =>
    expectReference("on-level", 93, async ({ series, quantity, option, key }) => {
      const flags = [
        ...["--term", /term_(\d+)/.exec(option)?.[1] ?? 12],
        ...(option === "policy_year" ? ["--basis", "policy"] : []),
        ...(option.startsWith("fiscal_july") ? ["--year-end", 6] : []),
        ...(option.startsWith("quarter") ? ["--grain", "quarter"] : []),
        ...(option.endsWith("actual_days") ? ["--day-count", "actual"] : []),
      ];
      const run = await onlevel(
        referenceFile("on-level", "rate-changes.csv"),
        "--by",
        "series",
        "--years",
        "2010-2014",
        flags,
      );
      const rows = run.table("on-level-factors").filter((row) => row.series === series);
      return rows.find((row) => [row.year, row.period, row.start.slice(0, 7)].includes(key))[quantity];
    }));

  test("Werner and Modlin's trend periods", () =>
    expectReference("wm-trend-periods", 5, async ({ series }) => {
      const given = inputsOf("wm-trend-periods", "periods.csv", series);
      const run = await trend(
        ["--years", given.year, "--measure", given.measure, "--basis", given.basis, "--term", given.policy_term_months],
        ["--effective", given.effective_date, "--in-effect", given.months_in_effect],
      );
      return run.column("trend-factors", "trend_years")[0];
    }));

  test("Werner and Modlin's standards for full credibility", () =>
    expectReference("wm-full-credibility", 12, async ({ series, option }) => {
      const { probability, relative_error } = inputsOf("wm-full-credibility", "standards.csv", series);
      const printed =
        option === "book_rounding" ? ["--z", { "0.90": "1.645", 0.95: "1.960", 0.99: "2.575" }[probability]] : [];
      const run = await credibility("--probability", probability, "--error", relative_error, printed);
      return run.column("full-credibility", "claims")[0];
    }));

  test("Hachemeister: Bühlmann-Straub and exponential trend", () => {
    const file = referenceFile("hachemeister", "experience.csv");
    const subset = (keep) =>
      csv(
        "state,quarter,average_claim,claim_count",
        readCsv(file)
          .filter(({ state, quarter }) => keep(Number(state), Number(quarter)))
          .map((row) => Object.values(row).join()),
      );
    const files = {
      all: file,
      with_gaps: subset((state, quarter) => !(state === 4 && quarter <= 6) && !(state === 2 && quarter === 12)),
      states_2_5_quarters_9_to_12: subset((state, quarter) => [2, 5].includes(state) && quarter >= 9),
    };
    return expectReference("hachemeister", 87, async ({ series, quantity, option, key }) => {
      if (option.startsWith("exponential")) {
        const run = await trend(
          file,
          "--by",
          "state",
          "--value",
          "average_claim",
          option.endsWith("weighted") ? ["--weight", "claim_count"] : [],
        );
        const row = run.table("trend").find(({ state }) => `state_${state}` === series);
        return quantity === "annual_trend" ? row.annual_change : row.r_squared;
      }
      const flags = option === "unbiased_exposure_mean" ? ["--complement", "mean"] : ["--estimator", option];
      const run = await credibility(files[series], "--buhlmann-straub", flags);
      if (!key) return run.column("credibility-parameters", quantity)[0];
      return run.table("credibility").find(({ state }) => state === key)[quantity.replace("credibility_", "")];
    });
  });
});
