import { join } from "node:path";
import { describeProblem } from "../../src/base/errors.js";
import { scratch } from "../support/cli.js";
import { open, rowsOf } from "../support/filing.js";
import { step } from "../support/steps.js";

export const develop = (...args) => step("develop", ...args);

export function lines(...rows) {
  return `${rows.flat().join("\n")}\n`;
}

/** Builds a filing of format 2. `column` has an exhibit's figures with all their digits, and `said` its findings. */
export async function build(yaml, files = {}, options = {}) {
  const folder = scratch({ "filing.yaml": `format: 2\ntitle: Test\n${yaml}`, ...files });
  const filing = await open(folder, options);
  const table = (exhibit) => rowsOf(filing, exhibit, "full");
  return {
    filing,
    table,
    column: (exhibit, name) => table(exhibit).map((row) => row[name]),
    warnings: filing.warnings.map(describeProblem),
    path: (file) => join(folder, file),
  };
}

/** Two coverages. From 12 months BI's ratios are 2 and 1.5, and PD's 1.2 and 1.1; from 24 they are 1.1 and 1.05. */
export const COVERAGES = lines(
  "coverage,origin,12,24,36",
  ["BI,2021,100,200,220", "BI,2022,300,450,", "BI,2023,200,,"],
  ["PD,2021,100,120,126", "PD,2022,400,440,", "PD,2023,500,,"],
);

/** The start of a filing that has those triangles. */
export const BY_COVERAGE = `
defaults: { by: [coverage] }
inputs:
  triangle: { file: triangle.csv, keys: [coverage, origin, age_months], wide: incurred_losses }`;
