import { join } from "node:path";
import { expect, test } from "vitest";
import * as library from "../src/index.js";
import { ROOT } from "./support/cli.js";
import { csv } from "./support/steps.js";

const { develop, Figure, RatemakeError } = library;
const TRIANGLE = ["origin,age_months,paid", "2020,12,100", "2020,24,150", "2021,12,200"];

test("a step takes its command's options, and gives a filing", async () => {
  const filing = await develop(csv(TRIANGLE), { tail: 1.1 });
  // 200 × 1.5 × 1.1
  expect(String(filing.figure("ultimates.ultimate", { origin: 2021 }))).toBe("330");
  expect(filing.warnings).toEqual([]);
});

test.each([
  ["a number with a comma", () => Figure.of("1,05"), "1,05"],
  ["a plain number for a figure", () => library.squareRootCredibility(271, 1084), "Figure.of"],
  ["a misspelled option", () => develop(csv(TRIANGLE), { tial: 1.1 }), 'Did you mean "tail"?'],
  ["an option's bad value", () => develop(csv(TRIANGLE), { round: "two" }), '--round: "two" is not allowed'],
  ["a folder for a file", () => develop(join(ROOT, "docs")), "docs"],
  ["no folder", () => library.buildFiling(), "buildFiling()"],
  ["no manual", () => library.loadManual(join(ROOT, "docs")), "manual"],
])("%s gives a RatemakeError", async (_, run, message) => {
  const error = await (async () => run())().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(RatemakeError);
  expect(error.message).toContain(message);
});
