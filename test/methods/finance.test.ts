import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Figure } from "../../src/figures/figure.js";
import { powerCurveMean } from "../../src/methods/risk-load.js";
import { bondValue, quarterlyDcf } from "../../src/methods/securities.js";
import { inline, shown } from "../support/filing.js";

const of = (...numbers) => numbers.map((number) => Figure.of(String(number)));
const to = (places, figure) => figure.round(places).toString();

describe("the quarterly DCF cost of equity", () => {
  it("finds a root that is known exactly", () => {
    // 1 + k = 1.1^4 = 1.4641, and 1.331 + 1.21 + 1.1 + 1 = 4.641, so a yield of 0.1 with no growth gives k = 0.4641.
    expect(to(16, quarterlyDcf(...of(1, 10, 0)))).toBe("0.4641");
  });

  it("is the growth rate where there is no dividend", () => {
    for (const growth of ["0.1225", "-0.3", "0"]) expect(to(16, quarterlyDcf(...of(0, 50, growth)))).toBe(growth);
  });

  it("agrees with repeated substitution", () => {
    const between = (min, max, scale) => fc.integer({ min, max }).map((n) => n / scale);
    fc.assert(
      fc.property(between(0, 500, 100), between(5, 500, 1), between(-90, 90, 100), (dividend, price, g) => {
        let k = g;
        for (let i = 0; i < 500; i++)
          k = ((dividend * (1 + g)) / price) * ((1 + k) ** 0.75 + (1 + k) ** 0.5 + (1 + k) ** 0.25 + 1) + g;
        expect(quarterlyDcf(...of(dividend, price, g)).toNumber()).toBeCloseTo(k, 9);
      }),
      { seed: 1 },
    );
  });

  it.each([
    [-1, 50, 0.1],
    [1, 0, 0.1],
    [1, 50, -1],
  ])("refuses a dividend of %s at a price of %s with growth of %s", (...numbers) => {
    expect(quarterlyDcf(...of(...numbers)).value.reason()).toMatch(/give no cost of equity/);
  });

  it("carries a check that holds, for a workbook to show", async () => {
    const yaml = `
selections: { dividend: 0.5, price: 90, growth: 13% }
exhibits:
  share: { columns: { cost: "quarterly_dcf(dividend, price, growth)" } }`;
    const filing = await inline(yaml, {}, { history: true });
    const method = filing.exhibit("share").cell("cost", 0).origin.of.origin;
    const { origin } = method.of.origin.taken;
    expect(origin.kind).toBe("iteration");
    expect(origin.check().value).toBe(true);
    expect(origin.check().origin).toBeDefined();
  });
});

describe("a bond's value", () => {
  it("is the present value of its payments", () => {
    // 5 / 1.1 + 105 / 1.21
    expect(to(4, bondValue(...of(5, 0.1, 2)))).toBe("91.3223");
  });

  it("is par where the yield equals the coupon", () => {
    expect(to(16, bondValue(...of(4, 0.04, 30)))).toBe("100");
  });

  it("is the sum of its payments at a yield of zero", () => {
    expect(bondValue(...of(4, 0, 30)).toString()).toBe("220");
  });

  it("refuses a yield of -100% or less", () => {
    expect(bondValue(...of(4, -2, 30)).value.reason()).toMatch(/above -100%/);
  });
});

describe("the mean of a power curve", () => {
  it.each([
    ["a parabola", [3, 2, 1, 2], "7"], // (8 - 1) / 1
    ["ends in either order", [3, 2, 2, 1], "7"],
    ["a curve that is infinite at zero", [1, -0.5, 0, 0.25], "4"], // 2 x sqrt(0.25) / 0.25
    ["a hyperbola", [1, -1, 1, 2], "0.693147"], // ln 2
    ["a single point", [2, -0.5, 0.04, 0.04], "10"],
  ])("handles %s", (_, numbers, expected) => {
    expect(to(6, powerCurveMean(...of(...numbers)))).toBe(expected);
  });

  it.each([
    [1, -1, 0, 0.5],
    [1, 2, -0.1, 0.5],
  ])("refuses %s x p^%s from %s to %s", (...numbers) => {
    expect(powerCurveMean(...of(...numbers)).value.reason()).toMatch(/has no mean/);
  });
});

describe("the profit templates, for one line with no keys", () => {
  const files = {
    "portfolio.csv": "asset,weight,pre_tax_return,tax_rate\nbonds,1,0.05,0.2\n",
    "income.csv": "asset,income,tax_rate\nbonds,50,0.2\n",
    "gains.csv": "year,mean_invested_assets,realized_gains\n2020,1000,0\n",
    "worth.csv":
      "year,surplus,deferred_acquisition_costs,non_admitted_deferred_tax,non_admitted_other,provision_for_reinsurance,unrealized_gains,surplus_notes\n2020,100,30,0,0,0,0,-5\n",
    "surplus.csv": "year,premium_to_surplus\n2020,2\n",
    "premium.csv": "earned_premium,unearned_premium,prior_unearned_premium\n100,50,50\n",
    "losses.csv": "year,incurred_losses,unpaid_losses\n2019,,50\n2020,60,70\n",
    "payout.csv": "age_years,cumulative_paid,discount_factor\n0.5,0.5,0.9\n1.5,1,1\n",
  };
  const yaml = `
inputs:
  portfolio: { file: portfolio.csv, keys: [asset] }
  income: { file: income.csv, keys: [asset] }
  gains: { file: gains.csv, keys: [year] }
  worth: { file: worth.csv, keys: [year] }
  surplus: { file: surplus.csv, keys: [year] }
  premium: { file: premium.csv }
  losses: { file: losses.csv, keys: [year] }
  payout: { file: payout.csv, keys: [age_years] }
selections: { growth: 0%, profit_provision: 5%, tax_rate: 20% }
exhibits:
  yield:
    use: investment-yield
    with: { portfolio: portfolio, income: income, capital_gains: gains, tax_rate: selections.tax_rate, expense_ratio: 0, expenses: 0 }
  leverage: { use: leverage, with: { net_worth: worth, premium_to_surplus: surplus } }
  reserves: { use: reserve-ratios, with: { premium: premium, losses: losses } }
  return:
    use: return-on-net-worth
    with:
      profit: profit_provision
      loss_ratio: 75% - profit_provision
      commission: 15%
      taxes: 0%
      prepaid_tax_share: 5 / 6
      expenses: 10%
      prepaid_expense_share: 50%
      tax_rate: tax_rate
      unearned_taxable_share: 20%
      payout: payout
      growth: growth`;

  it("give the returns that a calculator gives", async () => {
    // Funds are 0.5 x (1 - 0.2) + 0.7 x 1 = 1.1, and earn 4% after tax. Premium is 2 / 1.25 = 1.6 times net worth.
    // Statutory: (0.05 x 0.8 + 1.1 x 0.04) x 1.6. Surplus adds (1 / 2 + 0.5 x 0.2) x 0.04 x 1.6 = 0.0384.
    const filing = await inline(yaml, files);
    expect(filing.warnings).toEqual([]);
    expect(shown(filing, "profit-return.statutory_return_on_net_worth")).toBe("0.1344");
    expect(shown(filing, "profit-return.total_return_on_net_worth")).toBe("0.1728");
  });

  it("tax the reserves of a growing book", async () => {
    // Unearned: (0.5 - 0.4) x 20% x 20% = 0.004. Discount: (0.035 - 0.028) x 20% = 0.0014.
    const filing = await inline(yaml, files, { set: ["growth=25%"] });
    expect(shown(filing, "profit-additional-tax.additional_tax")).toBe("0.0054");
  });

  it("stop at an age that is missing from the payout pattern", async () => {
    const payout = "age_years,cumulative_paid,discount_factor\n0.5,0.5,0.9\n2.5,1,1\n";
    await expect(inline(yaml, { ...files, "payout.csv": payout })).rejects.toThrow(/age_years=1\.5/);
  });
});

describe("the reinsurance template, for one program", () => {
  it("shares a layer's net cost by premium less ceded losses", async () => {
    const yaml = `
inputs:
  layers: { file: layers.csv, keys: [layer] }
  shares: { file: shares.csv, keys: [layer, territory] }
selections: { limit: 1 }
exhibits:
  program: { use: reinsurance-cost, with: { layers: layers, shares: shares } }`;
    const filing = await inline(yaml, {
      "layers.csv":
        "layer,attachment,limit,rate_on_line,expected_reinstatement_premium,expected_ceded_losses\n1,500,1000,0.09,10,40\n",
      "shares.csv": "layer,territory,premium_share,ceded_loss_share\n1,coast,0.7,0.55\n1,inland,0.3,0.45\n",
    });
    expect(shown(filing, "reinsurance-layer-costs.net_cost", "total")).toBe("60");
    // (70 - 22) / 60
    expect(shown(filing, "reinsurance-margin-shares.margin_share", 1, "coast")).toBe("0.800");
  });
});
