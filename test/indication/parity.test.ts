import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { INDICATE } from "../../src/steps/indicate/indicate.js";
import { asFunction } from "../../src/steps/step.js";
import { open, rowsOf } from "../support/filing.js";
import { filingOf, findings } from "./support.js";

const YEARS = [2021, 2022, 2023];
const mostly = (usual, ...slips) => fc.oneof({ arbitrary: fc.constant(usual), weight: 4 }, fc.constantFrom(...slips));

/** A small book and the choices made for it, with some of the mistakes that people make. */
const cases = fc.record({
  losses: fc.array(fc.integer({ min: 400, max: 900 }), { minLength: 3, maxLength: 3 }),
  yearHeader: mostly("year", "Policy Year"),
  firstAge: mostly(12, 6),
  latestPremium: mostly(1200, 560),
  premiumUnit: mostly(1, 1000),
  offDiagonal: mostly(1, 0.7),
  weights: fc.constantFrom(undefined, ["20%", "30%", "50%"]),
  byPurePremium: fc.boolean(),
  choices: fc.record({
    effective_date: mostly("2025-01-01", "2016-01-01"),
    experience_end: mostly(undefined, "2023-06-30"),
    policy_term_months: fc.constantFrom("6", "12"),
    tail_factor: fc.constantFrom("1.000", "1.05"),
    loss_trend: mostly("4%", "4", "-2%"),
    premium_trend: fc.constantFrom("0%", "1.5%"),
    ulae_ratio: mostly("9%", "1.09"),
    variable_expense: mostly("20%", "80%"),
    fixed_expense: fc.constantFrom("7%", "0.07", undefined),
    profit: fc.constant("5%"),
    full_credibility_claims: fc.constantFrom(undefined, "1082"),
  }),
});

/** From a selection to the flag that makes it, where the two differ by more than their spelling. */
const FLAGS = {
  policy_term_months: "term",
  tail_factor: "tail",
  ulae_ratio: "ulae",
  full_credibility_claims: "standard",
};
const flagOf = (name) => FLAGS[name] ?? name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

function inputsOf({ losses, yearHeader, firstAge, latestPremium, premiumUnit, offDiagonal }) {
  const cells = YEARS.flatMap((year, i) =>
    [0.7, 0.95, 1].slice(0, 3 - i).map((share, lag) => [year, firstAge + 12 * lag, Math.round(losses[i] * share)]),
  );
  const latest = (year) => Math.round(cells.findLast(([origin]) => origin === year)[2] * offDiagonal);
  const premium = [1000, 1100, latestPremium].map((amount) => amount * premiumUnit);
  return {
    experience: [
      ["year"],
      [
        `${yearHeader},earned_premium,earned_exposure,incurred_losses,claim_count`,
        YEARS.map((year, i) => `${year},${premium[i]},10,${latest(year)},90`),
      ],
    ],
    triangle: [
      ["origin", "age_months"],
      ["origin,age_months,incurred_losses", cells.map(String)],
    ],
    rate_changes: [["effective_date"], ["effective_date,change", "2022-04-01,6%"]],
  };
}

test("indicate and a filing give the same figures and findings from the same files and choices", {
  timeout: 120_000,
}, async () => {
  const seen = new Set();
  const same = async (book) => {
    const { weights, byPurePremium } = book;
    const complement = byPurePremium ? { complement_pure_premium: "80" } : { complement_change: "2%" };
    const choices = { ...book.choices, ...(book.choices.full_credibility_claims && complement) };
    const method = byPurePremium ? "pure-premium" : "loss-ratio";
    const uses = ["development", "on-level", "projection-factors", "projected-experience", `${method}-indication`];
    const exhibits = Object.fromEntries(uses.map((use) => [use, { use }]));
    if (byPurePremium) {
      exhibits["projected-experience"].with = { exposure: "experience.earned_exposure" };
      exhibits.current = { use: "projected-average-premium" };
    }
    const year_weight = weights && { by: "recency", value: weights.toReversed() };
    const folder = filingOf(inputsOf(book), { ...choices, year_weight }, exhibits);
    const command = asFunction(INDICATE)(join(folder, "experience.csv"), {
      ...Object.fromEntries(Object.entries(choices).map(([name, value]) => [flagOf(name), value])),
      method,
      weights,
      triangle: join(folder, "triangle.csv"),
      rateChanges: join(folder, "rate_changes.csv"),
    });
    const said = await findings(command);
    const filing = open(folder);
    // A command's help states its defaults, so only a filing is told of them.
    const lines = (await findings(filing))
      .split("\n")
      .filter((line) => !line.startsWith("note: there is no selection"));
    expect(lines.join("\n")).toBe(said);
    seen.add(said.match(/error|warning/)?.[0] ?? "clean");
    if (said.startsWith("error")) return;
    for (const exhibit of ["projected-experience", "indication"])
      expect(rowsOf(await filing, exhibit, "full")).toEqual(rowsOf(await command, exhibit, "full"));
  };
  await fc.assert(fc.asyncProperty(cases, same), { seed: 13, numRuns: 16, endOnFailure: true });
  expect([...seen].sort()).toEqual(["clean", "error", "warning"]);
});
