import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sensitivityPassages } from "../../src/render/text/sensitivity.js";
import { passagesText } from "../../src/render/text/text-blocks.js";
import { sensitivityOf } from "../../src/review/sensitivity.js";
import { ROOT, ratemake, scratch } from "../support/cli.js";
import { open } from "../support/filing.js";
import { small } from "./support.js";

test("two selections make a grid of the headline", async () => {
  const text = passagesText(
    sensitivityPassages(sensitivityOf(await small(), ["trend=0%..20%:20%", "expense=20%,40%"])),
  );
  // 0.6 and 0.72, over 0.8 and 0.6
  expect(text).toMatch(/-17\.5% +0% +-25\.0% +0\.0%\n +20% +-10\.0% +\+20\.0%$/);
});

test("another figure can stand in for the headline", async () => {
  const { responses } = sensitivityOf(await small(), ["trend=0,0.5"], ["result.loss_ratio"]);
  expect(responses[0].rows[0].cases.map(({ value }) => String(value))).toEqual(["0.6", "0.9"]);
});

test.each([
  ["trend=-1%..1%:0.5%", ["-1.0%", "-0.5%", "0.0%", "0.5%", "1.0%"]],
  ["trend=0.1..0.3:0.1", ["0.1", "0.2", "0.3"]],
  ["trend=0..4%", ["0%", "1%", "2%", "3%", "4%"]],
  ["start=2020-01-31..2020-04-30", ["2020-01-31", "2020-02-29", "2020-03-31", "2020-04-30"]],
  ["trend=1,000;2,000", ["1,000", "2,000"]],
])("%s has exact steps", async (setting, values) => {
  const filing = await small([["selections:", "selections:\n  start: 2020-01-01"]]);
  expect(sensitivityOf(filing, [setting]).axes[0].values).toEqual(values);
});

test.each([
  [["trnd=1%,2%"], '--vary: there is no selection "trnd". Did you mean "trend"?'],
  [["trend=4%..1%"], "a range runs upward"],
  [["trend=1%..4%:0"], "a step above zero"],
  [["trend=1%..4%:1"], "Is a % sign missing?"],
  [["trend=0..1:0.000000001"], "that makes 1000000001 cases"],
  [["trend=low,high"], "trend is a number"],
  [["trend=1%", "trend=2%"], "two different selections"],
  [["expense=50%,100%"], "with expense=100%, cannot compute result.change: division by zero"],
])("%j is refused", async (settings, message) => {
  const filing = await small();
  expect(() => sensitivityOf(filing, settings)).toThrow(message);
});

test("a mistake in --vary stops the build before it writes", () => {
  const out = join(scratch(), "out");
  expect(ratemake(["build", "examples/review/this-year", "--out", out, "--vary", "x=1"]).status).toBe(2);
  expect(existsSync(out)).toBe(false);
});

test("a value draws the errors and warnings that it would in a build", async () => {
  const filing = await open(join(ROOT, "templates/starters/pure-premium"));
  const built = await open(filing.definition.folder, { set: ["ulae_ratio=109%"] });
  const { warnings } = sensitivityOf(filing, ["ulae_ratio=109%"]);
  expect(warnings[0]).toEqual({ place: { file: "--vary" }, message: built.warnings[0].message });
  expect(() => sensitivityOf(filing, ["tail_factor=0"])).toThrow(/^--vary: tail_factor is 0/);
});
