import { diffJson } from "../../src/render/review/diff-records.js";
import { diffOf } from "../../src/review/diff/diff.js";
import { scratch } from "../support/cli.js";
import { inline } from "../support/filing.js";

/** The diff of two sides, as its JSON has it. A side given as files is saved in a folder first. */
export async function changes(old, next, options = {}) {
  const side = (given) => (Object.getPrototypeOf(given) === Object.prototype ? scratch(given) : given);
  const { diff, notes } = await diffOf(side(old), side(next), options);
  return { ...JSON.parse(diffJson(diff)), diff, notes: notes.map(({ message }) => message) };
}

const YAML = `
inputs:
  premium: { file: premium.csv, keys: [year] }
  losses: { file: losses.csv, keys: [year] }
selections:
  trend: { value: 10%, why: Fitted }
  expense: { value: 20%, why: Average }
exhibits:
  result:
    columns:
      loss_ratio: { formula: sum(losses.amount) * (1 + trend) / sum(premium.amount), round: 3 }
      change: { formula: loss_ratio / (1 - expense) - 1, round: 3, unit: change }
headline: [result.change]
`;
const FILES = { "premium.csv": "year,amount\n2020,1000\n", "losses.csv": "year,amount\n2020,600\n" };

/** 600 x 1.1 / 1000 = 0.660, and 0.660 / 0.8 - 1 = -17.5%. `edits` are pairs of old and new text. */
export function small(edits = [], files = {}, options = {}) {
  return inline(
    edits.reduce((yaml, [from, to]) => yaml.replace(from, to), YAML),
    { ...FILES, ...files },
    options,
  );
}
