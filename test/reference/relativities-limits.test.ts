import { join } from "node:path";
import { describe, test } from "vitest";
import { hasShared, readCsv } from "../support/cli.js";
import { csv, expectReference, referenceFile, remembering } from "../support/steps.js";

const [relativities, offbalance, cap, limits] = ["relativities", "offbalance", "cap", "limits"].map(remembering);
const FAMILIES = { multiplicative_balance: "poisson", gamma_log: "gamma", least_squares_log: "normal" };

function modelFigure(run, { quantity, key }) {
  if (quantity === "base_value") return run.column("glm-summary", "base_value")[0];
  return run.table("relativities").find(({ variable, level }) => `${variable}=${level}` === key).indicated_relativity;
}

describe.skipIf(!hasShared)("against the reference cases", { timeout: 60_000 }, () => {
  test("limited average severities and an increased limits factor", () =>
    expectReference("wm-limited-losses", 3, async ({ quantity, key }) => {
      const run = await limits(referenceFile("wm-limited-losses", "size-of-loss.csv"), "--basic", 100000);
      return run.table("increased-limits").find(({ limit }) => limit === key)[quantity];
    }));

  test("one-way class relativities, their off-balance and their capping, each command reading the last one's figures", async () => {
    const file = referenceFile("class-off-balance", "experience.csv");
    const classes = readCsv(file);
    const indicated = await relativities(file, "--base", "J");
    const proposed = indicated.column("relativities", "indicated_relativity");
    const both = csv(
      [...Object.keys(classes[0]), "indicated_relativity"].join(),
      classes.map((row, i) => [...Object.values(row), proposed[i]].join()),
    );
    const balanced = await offbalance(both, "--target", "5%");
    const capped = await cap(join(balanced.out, "balanced-changes.csv"), "--min", "-5%", "--max", "15%");
    const credible = await relativities(file, "--standard", 1082);
    const byExposure = await offbalance(both, "--weight", "exposure");
    const sources = {
      pure_premium_base_J: [indicated, "relativities", "indicated_relativity"],
      square_root_1082_claims: [credible, "relativities", "credibility"],
      premium_weighted: [balanced, "off-balance", "off_balance_factor"],
      exposure_weighted: [byExposure, "off-balance", "off_balance_factor"],
      "overall_0.05": [balanced, "balanced-changes", "indicated_change"],
      "overall_0.05_capped_no_rebalance": [capped, "capped-changes", "filed_change"],
    };
    await expectReference("class-off-balance", 26, ({ option, key }) => {
      const [run, exhibit, column] = sources[option];
      return run.table(exhibit).find((row) => (row.class ?? "") === key)[column];
    });
  });

  test("district relativities, one-way and by minimum bias", () =>
    expectReference("motor-districts", 14, async (row) => {
      const data = [
        referenceFile("motor-districts", "experience.csv"),
        "--value",
        "claims",
        "--weight",
        "policyholders",
      ];
      if (row.option !== "one_way_district") {
        const bases = "district=1,engine=<1l,driver_age=<25";
        return modelFigure(await relativities(data, "--key", "district,engine,driver_age", "--base", bases), row);
      }
      const run = await relativities(data, "--key", "district", "--base", 1);
      if (row.quantity === "base_value") return run.column("relativity-averages", "base_value")[0];
      return run.table("relativities").find(({ district }) => `district=${district}` === row.key).indicated_relativity;
    }));

  test("severity relativities by Poisson, gamma and normal models", () =>
    expectReference("auto-collision", 33, async (row) => {
      const run = await relativities(
        [
          referenceFile("auto-collision", "experience.csv"),
          "--key",
          "driver_age,use",
          "--family",
          FAMILIES[row.option],
        ],
        ["--value", "average_claim", "--averages", "--weight", "claim_count", "--base", "driver_age=A,use=Pleasure"],
      );
      return modelFigure(run, row);
    }));
});
