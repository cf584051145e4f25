import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { waterfallCsv, waterfallPassages } from "../../src/render/review/waterfall.js";
import { passagesText } from "../../src/render/text/text-blocks.js";
import { attribute } from "../../src/review/diff/attribution.js";
import { copyOf, edit, ROOT } from "../support/cli.js";
import { bundled, inline, open, shown } from "../support/filing.js";
import { small } from "./support.js";

const NEW_YEAR = {
  "premium.csv": "year,amount\n2020,1000\n2021,1000\n",
  "losses.csv": "year,amount\n2020,600\n2021,800\n",
};
const NEW_SELECTIONS = [
  ["10%", "20%"],
  ["20%, why: Average", "30%, why: Average"],
];

async function line(next, options = {}) {
  const passages = waterfallPassages(attribute(await small(), await next, "result.change", options));
  return passagesText(passages).split("\n")[1];
}

test("a new year of premium and of losses is one step, and trend and expenses follow", async () => {
  // 0.7 x 1.1 / 0.8 - 1 = -3.75%; 0.7 x 1.2 / 0.8 - 1 = 5%; 0.84 / 0.7 - 1 = 20%
  expect(await line(small(NEW_SELECTIONS, NEW_YEAR))).toBe(
    "-17.5% to +20.0%: experience +13.7, trend +8.8, expenses +15.0",
  );
  expect(await line(small([], NEW_YEAR), { each: true })).toBe("-17.5% to -3.8%: premium + losses +13.7");
});

test("the order and the groups can be set", async () => {
  const next = small(NEW_SELECTIONS, NEW_YEAR);
  // 0.66 / 0.7 - 1 = -5.7%; 0.72 / 0.7 - 1 = 2.9%
  expect(await line(next, { order: ["expenses", "trend"] })).toBe(
    "-17.5% to +20.0%: expenses +11.8, trend +8.6, experience +17.1",
  );
  expect(await line(next, { groups: ["judgement=trend,expense"] })).toBe(
    "-17.5% to +20.0%: judgement +20.4, experience +17.1",
  );
  await expect(line(next, { order: ["trnd"] })).rejects.toThrow('Did you mean "trend"?');
  await expect(line(next, { groups: ["a=trend", "b=trend"] })).rejects.toThrow("overlaps the group a");
});

test("changed formulas are a step, with the selection that only they use", async () => {
  const edits = [
    ["selections:", "selections:\n  profit: 5%"],
    ["1 - expense", "1 - expense - profit"],
  ];
  // 0.66 / 0.75 - 1
  expect(await line(small(edits))).toBe("-17.5% to -12.0%: formulas +5.5");
});

test("an input that the old formulas cannot read moves with the new ones, and takes no other step along", async () => {
  const edits = [["losses.amount", "losses.paid"], NEW_SELECTIONS[0]];
  const result = attribute(
    await small(),
    await small(edits, { "losses.csv": "year,paid\n2020,400\n" }),
    "result.change",
  );
  expect(result.steps).toMatchObject([
    { name: "experience + formulas", mergedBecause: expect.stringContaining('no column "amount"') },
    { name: "trend" },
  ]);
  // 0.44 / 0.8 - 1 = -45%; 0.48 / 0.8 - 1 = -40%
  expect(waterfallCsv(result).split("\n").slice(1, -1)).toEqual([
    "old,,-0.175,",
    "experience + formulas,-0.275,-0.450,losses formulas",
    "trend,0.050,-0.400,trend",
    "new,,-0.400,",
  ]);
});

test("a change that does not reach the figure is listed apart", async () => {
  const result = attribute(await small(), await small([], {}, { set: ["expense=25%"] }), "result.loss_ratio");
  expect(result).toMatchObject({ steps: [], withoutEffect: [{ members: ["expense"] }], different: true });
});

test("the steps of an unrounded figure add up as they are displayed", async () => {
  const filing = ([a, b, c]) =>
    inline(
      `selections: { a: ${a}, b: ${b}, c: ${c} }\nexhibits:\n  x:\n    columns:\n      y: { formula: a * b / c, show: 2 }`,
    );
  const three = fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 3, maxLength: 3 });
  const hundredths = ([a, b, c]) => Math.floor((200 * a * b + c) / (2 * c));
  const property = fc.asyncProperty(three, three, async (was, now) => {
    const [{ effects }] = attribute(await filing(was), await filing(now), "x.y").waterfalls;
    const steps = effects.map((effect) => effect.times(100).toNumber());
    expect(steps.every(Number.isInteger)).toBe(true);
    expect(steps.reduce((sum, step) => sum + step, hundredths(was))).toBe(hundredths(now));
  });
  await fc.assert(property, { numRuns: 20, seed: 1 });
});

test("the auto filing a year on attributes, with a new diagonal, new premium and a new effective date", async () => {
  const folder = copyOf("data/ncrf-auto-2018");
  const rows = join(ROOT, "examples/next-year");
  for (const name of readdirSync(rows).filter((file) => file.endsWith(".csv")))
    appendFileSync(join(folder, "inputs", name), readFileSync(join(rows, name), "utf8").replace(/^.*\n/, ""));
  edit(join(folder, "filing.yaml"), "2019-04-01", "2020-04-01");
  const [old, next] = [await bundled("ncrf-auto-2018"), await open(folder)];
  const figure = "statewide-indication.indicated_change";

  const { steps, waterfalls } = attribute(old, next, figure);
  expect(steps.map(({ name }) => name)).toEqual(["experience", "dates", "expenses", "investment"]);
  expect(steps[0].members).toEqual(expect.arrayContaining(["experience", "loss_triangles"]));
  expect(waterfalls).toHaveLength(9);
  expect(waterfalls[0].old.toString()).toBe("-0.168");
  for (const { keys, old: from, effects } of waterfalls)
    expect(effects.reduce((sum, effect) => sum.plus(effect), from).toFixed(3)).toBe(shown(next, figure, ...keys));

  const split = attribute(old, next, figure, { groups: ["premium=experience"], rows: ["segment=trucks"] });
  expect(split.steps[0]).toMatchObject({
    name: "premium + experience",
    mergedBecause: expect.stringContaining("2017"),
  });
  expect(() => attribute(old, next, "trended-losses.ldf", { rows: ["year=2017"] })).toThrow("the old filing has no");
  expect(() => attribute(old, next, "rate-pages.bi_30_60")).toThrow(/Give --all .* or pick some with class/);
});
