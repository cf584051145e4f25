import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { buildFiling, impact, listedRows, loadManual, rate, renderFiling, writeFolder } from "../../src/index.js";
import { PARTS, solveFactors } from "../../src/rating/new-rates/solve.js";
import { reviewData } from "../../src/review/data-review.js";
import { attribute } from "../../src/review/diff/attribution.js";
import { pull } from "../../src/review/pull/pull.js";
import { ROOT, scratch } from "../support/cli.js";
import { rowsOf } from "../support/filing.js";
import { recalculate, skipCalc, workbookOf } from "../workbook/support.js";

const MANUAL = `format: 1
title: Test
tables:
  base_rates: {}
  zones: { keys: zone }
calculations:
  risk:
    inputs: { zone: text }
    steps:
      rated: { formula: base_rates.rate * zones.factor, round: 0 }
      premium: max(rated, 60)
    results: [premium]
    premium: premium
`;
const RATING = "base_rates: base_rates.rate, relativities: { zone: zones.factor }";
const PICKS = "selected_relativity: { by: [variable, level], value: { zone: { B: 2.50 } } }";

/** Four risks, which pay 100, 100, 200 and the minimum of 60. */
function folderWith({ rating = RATING, selections = `selected_change: 10%, ${PICKS}`, use = "", files = {} } = {}) {
  return scratch({
    "filing.yaml": `format: 2\ntitle: Test\nrating: { manual: manual, book: book.csv, ${rating} }\nselections: { ${selections} }\nexhibits:\n  new: { use: new-rates, with: { ${use} } }\n`,
    "manual/manual.yaml": MANUAL,
    "manual/tables/base_rates.csv": "rate\n100\n",
    "manual/tables/zones.csv": "zone,factor\nA,1.00\nB,2.00\nC,0.50\n",
    "book.csv": "id,zone\nr1,A\nr2,A\nr3,B\nr4,C\n",
    ...files,
  });
}
const built = (parts, options) => buildFiling(folderWith(parts), options);
const only = (filing, exhibit) => rowsOf(filing, exhibit)[0];
const texts = (problems) => problems.map(({ message }) => message).join("\n");

async function written(filing) {
  const out = scratch();
  writeFolder(out, await renderFiling(filing, { name: "x", formats: ["csv"] }), { keep: filing.definition.files });
  return out;
}

async function premiums(manual, book, edition) {
  const rows = [];
  await rate(await loadManual(manual), book, { edition }, { list: (batch) => rows.push(...listedRows(batch)) });
  return rows.map(({ premium }) => Number(premium));
}

describe("the base rate", () => {
  test("is the rounded one that comes nearest to the target, after the minimum premium", async () => {
    // The target is 460 x 1.1 = 506. At 98, 99 and 100 the book pays 196 + 245 + 60, 198 + 248 + 60 and 200 + 250 + 60.
    const filing = await built();
    expect(only(filing, "proposed-base-rates").proposed_rate).toBe("99");
    expect(only(filing, "base-rate-factors")).toMatchObject({
      factor: "0.99",
      achieved_change: "0.1000",
      change_below: (501 / 460 - 1).toFixed(4),
      change_above: (510 / 460 - 1).toFixed(4),
    });
    expect([...filing.warnings, ...filing.notes]).toEqual([]);
  });

  test("makes up for what the cap takes off", async () => {
    // r3 is held at 230, so the two risks of zone A must pay 506 - 230 - 60 = 216.
    const filing = await built({ selections: `selected_change: 10%, premium_cap: 15%, ${PICKS}` });
    expect(only(filing, "proposed-base-rates").proposed_rate).toBe("108");
    expect(only(filing, "company-rate-information")).toEqual({
      rate_impact: "0.1000",
      premium_change: "46",
      policyholders_affected: "3",
      written_premium: "460",
      maximum_change: "0.1500",
      minimum_change: "0.0000",
    });
  });

  test("follows --set, and stays as it is where nothing changes", async () => {
    const filing = await built({}, { set: ["selected_change=0%", "selected_relativity=2"] });
    expect(only(filing, "proposed-base-rates").proposed_rate).toBe("100");
    expect(only(filing, "company-rate-information").policyholders_affected).toBe("0");
    await expect(renderFiling(filing, { name: "x", formats: ["md", "html"] })).resolves.toBeDefined();
  });

  test("draws a warning if its rounding is too coarse for the target", async () => {
    const filing = await built({ selections: `selected_change: 8%, ${PICKS}`, use: "round: -1" });
    expect(texts(filing.warnings)).toMatch(/give a change of \+10\.87%, and the target is \+8\.00%/);
  });
});

describe("targets by coverage", () => {
  const calculation = (inputs, steps) => `format: 1
title: Test
tables:
  base_rates: { keys: [territory], across: coverage }
calculations:
  risk:
    inputs: { territory: text, ${inputs} }
    steps:
${steps}
    results: [premium]
    premium: premium
`;
  const parts = (coverages, manual, book, more = "") => ({
    rating: `base_rates: base_rates.value, coverages: ${coverages}`,
    selections: `selected_change: { by: coverage, value: { BI: 20%, PD: -10% } }, ${more}`,
    files: {
      "manual/manual.yaml": manual,
      "manual/tables/base_rates.csv": "territory,BI,PD\n01,300,100\n02,600,300\n",
      "book.csv": book,
    },
  });
  const grouped = (fee) =>
    calculation(
      "",
      `      parts: { for_each: { coverage: [BI, PD] }, steps: { amount: base_rates.value } }\n      premium: sum(parts.amount) + ${fee}`,
    );
  const rates = (filing) => rowsOf(filing, "proposed-base-rates").map((row) => Number(row.proposed_rate));

  test("are met where each row of the book is a coverage, and a grid is written as a grid", async () => {
    const manual = calculation("coverage: text", "      premium: base_rates.value");
    const filing = await built(parts("premium", manual, "territory,coverage\n01,BI\n01,PD\n02,BI\n02,PD\n"));
    expect(readFileSync(join(await written(filing), "manual.base_rates.csv"), "utf8")).toBe(
      "edition,territory,BI,PD\ncurrent,01,300,100\ncurrent,02,600,300\nproposed,01,360,90\nproposed,02,720,270\n",
    );
  });

  test("are met together where a policy's cap and fee tie them, and add up to the whole", async () => {
    const filing = await built(parts("parts.amount", grouped(20), "territory\n01\n02\n", "premium_cap: 11.5%"));
    const [bi1, pd1, bi2, pd2] = rates(filing);
    const [first, second] = [Math.min(bi1 + pd1 + 20, 468), Math.min(bi2 + pd2 + 20, 1025)];
    const [was, is] = [(420 * 3) / 4 + (920 * 2) / 3, (first * bi1) / (bi1 + pd1) + (second * bi2) / (bi2 + pd2)];
    const [bi, pd, total] = rowsOf(filing, "impact-by-coverage");
    expect([bi.current_premium, bi.capped_premium].map(Number)).toEqual([was, is].map(Math.round));
    expect([total.current_premium, total.capped_premium].map(Number)).toEqual([1340, first + second]);
    expect(first).toBe(468);
    expect(Math.abs(bi.capped_change - 0.2) + Math.abs(+pd.capped_change + 0.1)).toBeLessThan(0.004);
  });

  test("draw a warning if the coverages leave much of the premium out", async () => {
    const filing = await built(parts("parts.amount", grouped(500), "territory\n01\n02\n"));
    expect(texts(filing.warnings)).toMatch(/add up to 1300, and the book's premium is 2300/);
  });
});

test("three coverages that a cap ties closely are solved in few passes over the book", () => {
  const weights = [0.5, 0.3, 0.2];
  let passes = 0;
  const changesAt = (factors) => {
    passes++;
    const whole = factors.reduce((sum, factor, i) => sum + (weights[i] * factor) / PARTS, 0);
    // Four fifths of the premium is held at +5%, and only its shares move.
    return factors.map((factor) => (factor / PARTS) * (0.2 + (0.8 * 1.05) / whole) - 1);
  };
  const targets = [0.12, 0.03, -0.02];
  const solved = solveFactors({ targets, ratesAt: (_, factor) => String(factor), changesAt });
  // The overall target is 6.5%, so the other fifth must rise by 12.5%.
  for (const [i, { factor }] of solved.entries())
    expect(factor / PARTS).toBeCloseTo(((1 + targets[i]) * 1.125) / 1.065, 3);
  expect(passes).toBeLessThan(25);
});

describe("the new edition", () => {
  test("is a manual that rates the book under both editions, and leaves the user's own alone", async () => {
    const folder = folderWith();
    const filing = await buildFiling(folder);
    const [out, book] = [await written(filing), join(folder, "book.csv")];
    expect(await premiums(out, book, "current")).toEqual([100, 100, 200, 60]);
    expect(await premiums(out, book, "proposed")).toEqual([99, 99, 248, 60]);
    const files = await renderFiling(filing, { name: "x" });
    expect(() => writeFolder(join(folder, "manual"), files, { keep: filing.definition.files })).toThrow(
      /would replace/,
    );
    expect(readFileSync(join(folder, "manual/manual.yaml"), "utf8")).toBe(MANUAL);
  });

  test("keeps lent rows, bands, untidy files, selections by edition and the layout of the pages", async () => {
    const manual = MANUAL.replace(
      /tables:.*calculations:/s,
      `editions:
  old: { effective: 2020-01-01 }
  now: { effective: 2022-01-01, based_on: old }
selections:
  minimum: { by: edition, value: { now: 60 }, default: 1 }
tables:
  base_rates: { keys: edition, columns: { rate: Tarif } }
  zones:
    band: zone
calculations:`,
    )
      .replace("zone: text", "zone: number")
      .replace("rated, 60", "rated, minimum");
    const folder = folderWith({
      selections: `effective_date: 2026-01-01, selected_change: 10%, ${PICKS.replace("B:", "10:")}`,
      files: {
        "manual/manual.yaml": manual,
        "manual/pages.yaml": "editions:\n  now: { letter: letters/now.md }\n",
        "manual/letters/now.md": "Dear members",
        "manual/tables/base_rates.csv": "edition,Tarif,note\nold,$100,see rule 4\n",
        "manual/tables/zones.csv": "zone_from;zone_to;factor\n1;9;1,00\n10;19;2,00\n20;;0,50\n",
        "book.csv": "zone\n1\n9\n15\n99\n",
      },
    });
    const out = await written(await buildFiling(folder));
    const book = join(folder, "book.csv");
    expect(await premiums(out, book, "old")).toEqual([100, 100, 200, 50]);
    expect(await premiums(out, book, "2026-01-01")).toEqual([99, 99, 248, 60]);
    const [, letter] = /letter: (\S+)/.exec(readFileSync(join(out, "pages.yaml"), "utf8"));
    expect(readFileSync(join(out, letter), "utf8")).toBe("Dear members");
  });
});

describe("in the graph", () => {
  test("an attribution tells the book from the selections", async () => {
    const files = { "book.csv": "id,zone\nr1,A\nr2,A\nr3,B\nr4,C\nr5,A\n" };
    const [old, next] = [await built(), await built({ files }, { set: ["selected_change=20%"] })];
    const { steps, waterfalls } = attribute(old, next, "company_rate_information.premium_change");
    expect(steps.flatMap(({ members }) => members)).toEqual(["book_in_force", "selected_change"]);
    // 10% of 460, then 10% of 560, then 20% of 560, each to within a step of the base rate.
    const { old: from, effects } = waterfalls[0];
    for (const [i, amount] of [from, ...effects].entries()) expect(Math.abs(amount - [46, 10, 56][i])).toBeLessThan(4);
  });

  test("the data review has the book's control totals, under the name that the filing gives it", async () => {
    const book = reviewData(await built()).inputs.find(({ file }) => file === "book.csv (added up)");
    expect(book.used.map(({ header, total }) => `${header} ${total}`)).toEqual(["risks 4", "premium 460"]);
  });

  test.skipIf(skipCalc)(
    "a workbook marks the solved figures stale after an edit",
    async () => {
      const book = workbookOf(await built({}, { history: true }));
      const [target, pick] = [book.copy(), book.copy()];
      target.selected("selected_change", []).value = 0.12;
      pick.selected("selected_relativity", ["zone", "C"]).value = 0.7;
      recalculate([book, target, pick]);
      expect([book.differences(), book.errors(), book.alarms()]).toEqual([[], [], []]);
      expect([target.alarms(), pick.alarms()]).toEqual([["STALE"], ["STALE"]]);
    },
    120_000,
  );

  test("pull takes a relativity from the workbook, and the base rate is solved again", async () => {
    const folder = folderWith();
    const book = workbookOf(await buildFiling(folder, { history: true }));
    book.selected("selected_relativity", ["zone", "C"]).value = 1;
    const { after } = await pull(folder, join(scratch({ "picks.xlsx": book.bytes }), "picks.xlsx"));
    // 3 x 92 + 230 = 506.
    expect(only(after, "proposed-base-rates").proposed_rate).toBe("92");
  });

  test("--confine covers the manual's tables", async () => {
    const outside = join(scratch({ "zones.csv": "zone,factor\nA,1\nB,2\nC,0.5\n" }), "zones.csv");
    const files = {
      "manual/manual.yaml": MANUAL.replace("keys: zone", `keys: zone, file: ${JSON.stringify(outside)}`),
    };
    await expect(built({ files }, { confine: true })).rejects.toThrow(/outside the filing's folder/);
    expect(texts((await built({ files })).notes)).toMatch(/is read from outside/);
  });
});

describe("relativities that would go into the manual wrongly", () => {
  const picks = (levels) => `selected_relativity: { by: [variable, level], value: { zone: { ${levels} } } }`;
  const bands = (starts) => `band_start: { by: [variable, level], value: { age: { ${starts} } } }`;
  const AGED = MANUAL.replace("tables:", "tables:\n  ages: { band: age }")
    .replace("zone: text", "zone: text, age: whole")
    .replace("zones.factor", "zones.factor * ages.factor");
  const modeled = (selections, zones = "A,1\nB,2\nC,0.5", more = "", files = {}) =>
    built({
      files: {
        "filing.yaml": `format: 2
title: Test
rating: { manual: manual, book: book.csv, base_rates: base_rates.rate, relativities: { zone: zones.factor, age: ages.factor } }
inputs: { policies: { file: p.csv, keys: [zone, age] } }
selections: { selected_change: 0%, ${selections} }
exhibits:
  model: { use: glm-relativities, with: { variables: [zone], banded: [age]${more} } }
  new: { use: new-rates, with: { tolerance: 5% } }`,
        "p.csv": `zone,age,earned_exposure,incurred_losses,claim_count,earned_premium,zone_factor,credit
A,20,10,30,3,2000,1,0.9\nA,40,90,90,8,9000,1,1\nB,20,10,50,4,4000,2,1\nB,40,10,20,2,2000,2,0.9\nC,40,10,5,1,500,0.5,1\n`,
        "manual/manual.yaml": AGED,
        "manual/tables/zones.csv": `zone,factor\n${zones}\n`,
        "manual/tables/ages.csv": "age_from,age_to,factor\n16,24,2\n25,,1\n",
        "book.csv": "id,zone,age\nr1,A,20\nr2,B,40\n",
        ...files,
      },
    });
  const SAME = bands("16: 16, 25: 25");

  test("the manual's own bands and base draw nothing", async () => {
    const filing = await modeled(`${SAME}, ${picks("B: 1.9")}`);
    expect([...filing.warnings, ...filing.notes]).toEqual([]);
  });

  test("bands with other starts or names are refused, and a missing one draws a warning", async () => {
    await expect(modeled(bands("16: 16, 25: 30"))).rejects.toThrow(/starts at 30, and the manual's at 25/);
    await expect(modeled(bands("young: 16, adult: 25"))).rejects.toThrow(/a level is the band's start/);
    expect(texts((await modeled(bands("16: 16"))).warnings)).toMatch(/band of age from 25, but the model does not/);
  });

  test.each([
    ["losses: claim_count", "frequency"],
    ["family: gamma, weight: claim_count", "severity"],
  ])("a model with %s draws a warning, since it prices only part of the losses", async (given, part) => {
    expect(texts((await modeled(SAME, undefined, `, ${given}`)).warnings)).toContain(`of claim ${part} alone`);
    expect((await modeled(SAME, undefined, ", family: frequency-severity")).warnings).toEqual([]);
  });

  const proposed = (filing) => rowsOf(filing, "proposed-relativities").map((row) => row.proposed_relativity * 1);

  test("a model of loss ratios gives the factors that one of pure premiums gives", async () => {
    const [byPremium, byExposure] = [await modeled(SAME, undefined, ", weight: earned_premium"), await modeled(SAME)];
    expect(byPremium.warnings).toEqual([]);
    expect(proposed(byPremium)).toEqual(proposed(byExposure));
    const unadjusted = await modeled(SAME, undefined, ", weight: earned_premium, on_current: no");
    expect(proposed(unadjusted)[1]).toBeCloseTo(proposed(byExposure)[1] / 2, 3);
  });

  test("a weight that is not what its name suggests draws a warning, until on_current settles it", async () => {
    // The losses are those that the manual expects, give or take a tenth.
    const rows = "A,20,10,2000,1100\nA,40,90,9000,4500\nB,20,10,4000,1900\nB,40,10,2000,1050\nC,40,10,500,240\n";
    const said = async (names, more) =>
      texts((await modeled(SAME, undefined, more, { "p.csv": `zone,age,${names},incurred_losses\n${rows}` })).warnings);
    expect(await said("cars,gep", ", weight: gep")).toMatch(/^gep is taken as exposure/);
    expect(await said("premium,gep", ", weight: premium")).toMatch(/^premium is taken as premium at current rates/);
    expect(await said("cars,gep", ", weight: gep, on_current: yes")).toBe("");
    expect(await said("cars,gep", ", weight: cars")).toBe("");
    expect(await said("base_premium,gep", ", weight: base_premium")).toBe("");
  });

  test("claim counts are known by their figures, whatever they are called", async () => {
    const files = { "p.csv": "zone,age,cars,n\nA,20,10,3\nA,40,90,9\nB,20,10,5\nB,40,10,2\nC,40,20,1\n" };
    expect(texts((await modeled(SAME, undefined, ", weight: cars, losses: n", files)).warnings)).toMatch(
      /frequency alone/,
    );
  });

  test("a selection that rounding would change draws a warning", async () => {
    const filing = await built({
      selections: `selected_change: 0%, ${picks("B: 2.125")}`,
      use: "round_relativities: 2",
    });
    expect(texts(filing.warnings)).toMatch(/given as 2.125, but goes into the manual as 2.13/);
  });

  test("an offset that holds a variable's current factors draws a warning, and another does not", async () => {
    expect(texts((await modeled(SAME, undefined, ", offset: zone_factor")).warnings)).toMatch(
      /current relativities of zone/,
    );
    expect((await modeled(SAME, undefined, ", offset: credit")).warnings).toEqual([]);
  });

  test("rounding the indicated relativities leaves selections and kept factors their digits", async () => {
    const filing = await modeled(`${SAME}, ${picks("B: 1.125")}`, "A,1\nB,2\nC,0.5\nD,1.415", ", round_selected: 2");
    const [, selected, indicated, kept] = proposed(filing);
    expect([selected, kept, Number(indicated.toFixed(2))]).toEqual([1.125, 1.415, indicated]);
  });

  test("base rates that differ by one of the model's variables draw a warning", async () => {
    const files = {
      "manual/manual.yaml": AGED.replace(/base_rates: \{.*?\}/, "base_rates: { keys: zone }"),
      "manual/tables/base_rates.csv": "zone,rate\nA,100\nB,120\nC,90\n",
    };
    expect(texts((await modeled(SAME, undefined, "", files)).warnings)).toMatch(/differ by zone.*charged twice/);
    expect((await modeled(SAME, undefined, ", weight: earned_premium", files)).warnings).toEqual([]);
  });

  test("a selection on another base draws a warning", async () => {
    const rebased = await modeled(`${SAME}, ${picks("B: 4")}`, "A,2\nB,4\nC,1.2");
    expect(texts(rebased.notes)).toMatch(/of zone are divided by 2/);
    expect(texts(rebased.warnings)).toMatch(/its current 4 is 2/);
    const some = picks("A: 0.5, B: 1");
    expect(texts((await modeled(`${SAME}, ${some}`)).warnings)).toMatch(/base level A of zone is selected at 0.5/);
    expect(texts((await built({ selections: `selected_change: 0%, ${some}` })).warnings)).toMatch(/away from A/);
    const every = await built({ selections: `selected_change: 0%, ${picks("A: 0.5, B: 1, C: 0.25")}` });
    expect(every.warnings).toEqual([]);
  });
});

test("a policy that is in the book twice draws a warning, unless the book has no ids", async () => {
  const warnings = async (book) => texts((await built({ files: { "book.csv": book } })).warnings);
  expect(await warnings("id,zone\nr1,A\nr2,A\nr3,B\nr1,A\n")).toMatch(/repeats line 2/);
  expect(await warnings("zone\nA\nA\nB\nA\n")).not.toMatch(/repeats/);
});

test.each([
  ["zone,effective_date\nA,2022-03-01\nB,2025-03-01\n", /ended on 2023-03-01/],
  ["zone,effective_date,cancellation_date\nA,2025-01-01,2025-01-11\nB,2025-09-01,\n", /ended on 2025-01-11/],
  ["policy_id,zone\nP1,A\nP2,A\nP1,B\n", /policy is also on line 2/],
  [
    "zone,effective_date,expiration_date\nA,3/1/2019,3/1/2020\nB,3/1/2025,3/1/2026\n",
    /ended on 2020-03-01, and that on line 3/,
  ],
  ["policy_id,zone,effective_date,expiration_date\nP1,A,2024-12-20,2025-12-20\nP2,B,2026-01-15,2027-01-15\n", /^$/],
])("a book's risks are to be the policies in force (%#)", async (book, warning) => {
  const { warnings } = await built({ files: { "book.csv": book } });
  expect(texts(warnings.filter(({ place }) => place?.file === "book.csv"))).toMatch(warning);
});

test("a revised table that no step reads draws a warning", async () => {
  const files = { "manual/manual.yaml": MANUAL.replace("zones.factor", "1") };
  expect(texts((await built({ files })).warnings)).toMatch(/zones is revised, but no step/);
});

const dated = `${MANUAL}editions: { now: { effective: 2026-06-01 } }\n`;
test.each([
  [
    "a target above the cap",
    { selections: "selected_change: 20%, premium_cap: 15%" },
    /filing.yaml:4: the overall target of \+20% cannot be met/,
  ],
  ["a target without its % sign", { selections: "selected_change: 5, premium_cap: 15%" }, /missing % sign/],
  ["a floor without its minus sign", { selections: "selected_change: 5%, premium_floor: 10%" }, /minus sign/],
  ["a target below the minimum premiums", { selections: "selected_change: -50%" }, /-50% cannot be met.*-47\.83%/],
  [
    "a risk that cannot be rated",
    { files: { "book.csv": "id,zone\nr1,A\nr2,Z\n" } },
    /cannot rate 1 of.*\nbook.csv:3: r2: .*zone=Z/,
  ],
  ["a book without a column", { files: { "book.csv": "id,area\nr1,A\n" } }, /^book.csv/],
  [
    "a level that the manual lacks",
    { selections: `selected_change: 1%, ${PICKS.replace("B:", "D:")}` },
    /level=D, which no table has/,
  ],
  [
    "a rate that is rounded away",
    {
      use: "round: 0",
      files: {
        "manual/tables/zones.csv": "zone,factor\nA,100\nB,200\nC,0.2\n",
        "manual/tables/base_rates.csv": "rate\n1\n",
      },
      rating: "base_rates: zones.factor",
      selections: "selected_change: 5%",
    },
    /0.2 would become zero/,
  ],
  [
    "a factor that is no number",
    { files: { "manual/tables/zones.csv": "zone,factor\nA,1\nB,2.O\nC,0.5\n" } },
    /zones.csv:3, factor: "2.O" is not a number/,
  ],
  ["a misspelled table", { rating: "base_rates: base_rate.rate" }, /Did you mean "base_rates"/],
  ["a misspelled column", { rating: "base_rates: base_rates.rates" }, /Did you mean "rate"/],
  [
    "one column named twice",
    { rating: "base_rates: zones.factor, relativities: { zone: zones.factor }" },
    /zones.factor twice/,
  ],
  [
    "an edition that exists",
    { rating: `${RATING}, edition: now`, files: { "manual/manual.yaml": dated } },
    /already has an edition "now"/,
  ],
  [
    "an early effective date",
    { selections: "selected_change: 1%, effective_date: 2026-01-01", files: { "manual/manual.yaml": dated } },
    /Give a later effective date/,
  ],
  [
    "a step that tests the edition's name",
    { files: { "manual/manual.yaml": dated.replace("max(rated, 60)", "'if(edition = \"now\", rated, 1)'") } },
    /r1 pays 100 under now and 1 under proposed/,
  ],
])("%s is an error", async (_, parts, message) => {
  await expect(built(parts)).rejects.toThrow(message);
});

describe("the class-plan starter", () => {
  const folder = join(ROOT, "templates/starters/class-plan");
  const book = join(folder, "inputs/book.csv");
  const made = {};
  const starter = async () => {
    made.filing ??= await buildFiling(folder);
    return { filing: made.filing, out: await written(made.filing) };
  };
  const records = (path) =>
    readFileSync(path, "utf8")
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(","));

  test("has the figures that impact gives on the edition that it writes", async () => {
    const { filing, out } = await starter();
    const again = await impact(await loadManual(out), book, { cap: "20%" });
    for (const name of ["overall-impact", "impact-by-segment", "largest-increases"])
      expect(rowsOf(again.filing, name)).toMatchObject(rowsOf(filing, name));
    const counts = (one) => rowsOf(one, "change-distribution").map(({ band, ...figures }) => figures);
    expect(counts(filing)).toEqual(counts(again.filing));
    expect(again.impact.totals().risksCapped).toBeGreaterThan(0);
  });

  test("has the figures that plain arithmetic gives on those tables, and meets each target", async () => {
    const { filing, out } = await starter();
    const tables = ["base_rates", "territory_factors", "class_factors", "use_factors"].map(
      (name) =>
        new Map(records(join(out, `manual.${name}.csv`)).map((cells) => [cells.slice(0, -1).join(), cells.at(-1)])),
    );
    // In millionths of a dollar, which are exact: three factors of two places each.
    const rated = (edition, coverage, levels) =>
      levels.reduce(
        (rate, level, i) => rate * Math.round(100 * tables[i + 1].get([edition, coverage, level].join())),
        Number(tables[0].get([edition, coverage].join())),
      );
    const policies = records(book).map(([, territory, group, use, collision]) => {
      const [was, is] = ["2024", "2026"].map((edition) => {
        const [liability, other] = ["LIAB", "COLL"].map((one) =>
          Math.round(rated(edition, one, [territory, group, use]) / 1e6),
        );
        const sum = liability + (collision === "yes" ? other : 0);
        return { premium: Math.max(sum, 400), share: liability / sum };
      });
      return { was, is: { ...is, premium: Math.min(is.premium, Math.floor((was.premium * 12) / 10)) } };
    });
    const total = (of) => policies.reduce((sum, policy) => sum + of(policy), 0);
    const changes = policies.map(({ was, is }) => is.premium / was.premium - 1);
    expect(only(filing, "company-rate-information")).toMatchObject({
      written_premium: String(total(({ was }) => was.premium)),
      premium_change: String(total(({ was, is }) => is.premium - was.premium)),
      policyholders_affected: String(changes.filter(Boolean).length),
      maximum_change: Math.max(...changes).toFixed(4),
      minimum_change: Math.min(...changes).toFixed(4),
    });
    const liability = total(({ is }) => is.premium * is.share) / total(({ was }) => was.premium * was.share) - 1;
    const factors = rowsOf(filing, "base-rate-factors");
    expect(factors[0].achieved_change).toBe(liability.toFixed(4));
    for (const row of factors) {
      const miss = (column) => Math.abs(row[column] - row.target_change);
      expect(miss("achieved_change")).toBeLessThanOrEqual(Math.min(miss("change_below"), miss("change_above")));
    }
  });
});

test("a factor for any coverage serves each that has none of its own", async () => {
  const files = {
    "manual/manual.yaml": MANUAL.replace("keys: zone", "keys: [coverage, zone]").replace(
      "zone: text",
      "zone: text, coverage: text",
    ),
    "manual/tables/zones.csv": "coverage,zone,factor\nany,A,1\nany,B,2\nPD,B,3\nBI,C,0.5\n",
    "book.csv": "coverage,zone\nBI,A\nBI,B\nPD,B\n",
  };
  const rows = rowsOf(await built({ files, selections: "selected_change: 0%" }), "proposed-relativities");
  expect(
    rows.map(({ coverage, level, current_relativity }) => `${coverage} ${level} ${current_relativity}`).sort(),
  ).toEqual(["BI A 1.0", "BI B 2.0", "BI C 0.5", "PD A 1.0", "PD B 3.0"]);
});
