import { expect, test } from "vitest";
import { inline, rowsOf } from "../support/filing.js";

const column = (filing, exhibit, name) => rowsOf(filing, exhibit).map((row) => row[name]);

test("caps in tiers hold each change to the ceiling of its tier", async () => {
  const filing = await inline(
    `inputs:
  t: { file: t.csv, keys: [territory] }
selections:
  cap_tiers: { by: indication_from, value: { 40%: 30%, 30%: 25% } }
exhibits:
  caps:
    use: capped-rates
    with: { rows: t, change: t.change, floor: -5%, ceiling: 20%, tiers: cap_tiers }
`,
    {
      "t.csv":
        "territory,earned_exposure,current_rate,change\nA,1,100,10%\nB,1,100,29%\nC,1,100,30%\nD,1,100,55%\nE,1,100,-9%\n",
    },
  );
  expect(column(filing, "filed-rates", "filed_rate").slice(0, 5)).toEqual(["110", "120", "125", "130", "95"]);
  expect(filing.warnings).toEqual([]);
});

const deductibles = (more, base = 250) => `inputs:
  c: { file: c.csv, keys: [${more.includes("banded") ? "claim" : "above"}] }
exhibits:
  d:
    use: deductible-relativities
    with: { claims: c, deductibles: [0, 250, 500], base_deductible: ${base}, ${more} }
`;
// Claims of 100, 400 and 1,500. A deductible of 250 eliminates 600 of the 2,000, and one of 500 eliminates 1,000.
const CLAIMS = { "c.csv": "claim,losses\n1,100\n2,400\n3,1500\n" };
const BANDS = { "c.csv": "above,up_to,claim_count,losses\n0,250,1,100\n250,500,1,400\n500,,1,1500\n" };

test.each([
  ["claims", "banded: no", CLAIMS],
  ["bands", "", BANDS],
])("deductible relativities from %s are the losses left over those left at the base", async (_, more, files) => {
  const filing = await inline(deductibles(more), files);
  expect(column(filing, "deductible-relativities", "loss_elimination_ratio")).toEqual(["0.0000", "0.3000", "0.5000"]);
  expect(column(filing, "deductible-relativities", "indicated_relativity")).toEqual(["1.4286", "1.0000", "0.7143"]);
});

test("a deductible saves no fixed expense", async () => {
  const filing = await inline(deductibles("fixed_expense_share: 30%"), BANDS);
  // 0.7 × 0.5 / 0.7 + 0.3
  expect(column(filing, "deductible-relativities", "indicated_relativity").at(-1)).toBe("0.8000");
});

test("a base deductible that is not listed is refused", async () => {
  await expect(inline(deductibles("", 1000), BANDS)).rejects.toThrow("1000 is not among the deductibles");
});

test("an expense fee is the fixed expense over one less the variable provisions", async () => {
  const filing = await inline(`exhibits:
  fee:
    use: expense-fee
    with: { fixed_ratio: 8%, average_premium: 250, variable_expense: 15%, profit: 5%, exposures_per_policy: 1.6, proposed_premium: 260 }
`);
  expect(rowsOf(filing, "expense-fee")[0]).toMatchObject({
    fee: "25.00",
    policy_fee: "40.00",
    variable_premium: "235.00",
  });
});
