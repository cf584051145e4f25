import { expect, test } from "vitest";
import { csv, expectFigures } from "../support/steps.js";
import { build, develop, lines } from "./support.js";

test("each mean of 1, 2, 4 and 32 is its own", async () => {
  const built = await build(
    `
inputs: { points: { file: points.csv, keys: [point] } }
exhibits:
  means:
    columns:
      geometric: geometric_mean(points.size)
      middle: mean_without_extremes(points.size)
      weighted: weighted_mean(points.size, points.weight)`,
    { "points.csv": lines("point,size,weight", "a,1,4", "b,2,3", "c,4,2", "d,32,1") },
  );
  expectFigures(Object.values(built.table("means")[0]), [4, 3, 5]);
});

test("Mack's error of the total allows for the average that two origins share", async () => {
  // Ratios of 1.1 and 1.3 give f = 1.2 and a variance of 2. The reserve on 300 has 2 × 300 of process variance, and 300² × 2 / 200 from f.
  const file = csv("origin,12,24", "2020,100,110", "2021,100,130", "2022,100,", "2023,200,");
  const total = (await develop(file, "--mack")).table("mack-errors").at(-1);
  expect(Number(total.standard_error)).toBeCloseTo(Math.sqrt(600 + 900), 10);
});
