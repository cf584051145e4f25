import { expect, test } from "vitest";
import { bundled, shown } from "../support/filing.js";

test.each([
  [[], "2.732", "-0.076", "5.33"],
  // Class 0005 has a loss cost of 1.95, and 1.95 x 2.684 = 5.2338.
  [["underwriting_profit=4.5%"], "2.684", "-0.092", "5.23"],
])("with %j the multiplier is %s and the change %s", async (set, multiplier, change, rate) => {
  const filing = await bundled("ncrb-wc-2019", { set });
  expect(shown(filing, "loss-cost-multiplier.selected_multiplier", "proposed")).toBe(multiplier);
  expect(shown(filing, "loss-cost-multiplier.selected_multiplier", "current")).toBe("2.653");
  expect(shown(filing, "rate-level-indication.indicated_change", "industrial")).toBe(change);
  expect(shown(filing, "class-rates.rate", "0005")).toBe(rate);
});
