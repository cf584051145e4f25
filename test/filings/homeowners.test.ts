import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { failedAssertions } from "../../src/filing/assertions.js";
import { tieOut } from "../../src/review/tie-out/tie-out.js";
import { copyOf, edit } from "../support/cli.js";
import { bundled, open, shown } from "../support/filing.js";

const HOMEOWNERS = "ncrb-homeowners-2018";
const failures = (filing) => failedAssertions(filing).map(({ message }) => message);
const returns = (filing, coverage, exhibit = "profit-return") =>
  ["statutory", "total"].map((kind) => shown(filing, `${exhibit}.${kind}_return_on_net_worth`, coverage));

function altered(file, from, to) {
  const folder = copyOf(`data/${HOMEOWNERS}`);
  edit(join(folder, "inputs", file), from, to);
  return open(folder);
}

describe("the homeowners filing", () => {
  it("matches every reproducible printed figure, and its assertions hold", async () => {
    const filing = await bundled(HOMEOWNERS);
    const { known, ...counts } = await tieOut(filing);
    expect(counts).toMatchObject({ tables: 25, figures: 1285, matched: 1156, failures: [], warnings: [] });
    expect(known).toHaveLength(129);
    expect(filing.warnings).toEqual([]);
    expect(failures(filing)).toEqual([]);
  });

  it("says when a new provision has left the loss ratio stale", async () => {
    const filing = await bundled(HOMEOWNERS, { set: ["profit_provision=12%"] });
    expect(failures(filing)).toEqual([expect.stringContaining("The loss ratio is what the other shares")]);
  });

  it("lets losses take what the other shares leave", async () => {
    const filing = await bundled(HOMEOWNERS, { set: ["profit_provision=12%", "losses_take_remainder=yes"] });
    // 100 - 12 - 3.81 - 5.63 - 2.70 - 0.40 - 16.71 - 1.95 - 12 = 44.80
    expect(shown(filing, "profit-investment-income.expected_losses", "homeowners")).toBe("448000");
    expect(failures(filing)).toEqual([]);
  });

  it("takes a further year of market history with no change to a formula", async () => {
    const filing = await altered(
      "equity-market-history.csv",
      "2018,2789.80,,0.0386",
      "2018,2789.80,0.0198,0.0386\n2019,2607.35,,0.0425",
    );
    // As the 2019 filings print it.
    expect(shown(filing, "equity-risk-premium.risk_premium", "average")).toBe("0.0469");
  });

  it("stops at a layer with a misspelt source of funds, which would otherwise cost nothing", async () => {
    await expect(altered("assessment-layers.csv", "beach,4,assessments", "beach,4,assessment")).rejects.toThrow(
      /plan=beach, layer=4: funding must be/,
    );
  });

  it.each([
    ["profit-portfolio.csv", "cash,0.0746", "cash,0.0846", "weights sum to 1"],
    ["equity-insurers.csv", "94.700,0.130", "94.700,13.0", "is a fraction"],
    ["reinsurance-layers.csv", "2,1500", "2,1400", "overlaps"],
    ["reinsurance-layer-shares.csv", "1,hu,110,0.081", "1,hu,110,0.181", "shares of each reinsurance layer"],
    ["assessment-layers.csv", "surplus,1100.0", "surplus,1200.0", "starts where"],
    ["assessment-layers.csv", "0.4639,0.0582", "0.0582,0.4639", "likelier"],
  ])("notices a slip in %s: %s to %s", async (file, from, to, assertion) => {
    expect(failures(await altered(file, from, to))).toEqual([expect.stringContaining(assertion)]);
  });
});

describe("the return model in the other filings", () => {
  it("gives the testimony's returns once workers compensation prices the testimony's provision", async () => {
    const filing = await bundled("ncrb-wc-2019", { set: ["underwriting_profit=4.5%"] });
    expect(returns(filing, "wc", "priced-profit-return")).toEqual(["0.0812", "0.1110"]);
  });

  it("gives higher returns when every row of unpaid losses is summed", async () => {
    const filing = await bundled("ncrb-wc-2019", { set: ["reserve_rows_summed=35"] });
    expect(returns(filing, "wc")).toEqual(["0.0819", "0.1117"]);
  });

  it("restates the indicated dwelling rate once both use the same dividends", async () => {
    const filing = await bundled("ncrb-dwelling-2019", { set: ["dividends=0.8%"] });
    // The indication's printed rate. The restatement starts from rounded lines, so it may be a cent out.
    expect(Math.abs(shown(filing, "profit-premium-split.base_rate", "ec") - 71.27)).toBeLessThan(0.01);
  });
});
