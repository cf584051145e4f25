import { RatemakeError } from "../../src/base/errors.js";
import { scratch } from "../support/cli.js";

/** The folder of a filing in format 2. Each input is given as its keys and its lines. */
export function filingOf(inputs, selections, exhibits, defaults) {
  const entries = Object.entries(inputs);
  const declared = Object.fromEntries(entries.map(([name, [keys]]) => [name, { file: `${name}.csv`, keys }]));
  const filing = { format: 2, title: "Test", defaults, inputs: declared, selections, exhibits };
  return scratch({
    "filing.yaml": JSON.stringify(filing, null, 1),
    ...Object.fromEntries(entries.map(([name, [, lines]]) => [`${name}.csv`, `${lines.flat().join("\n")}\n`])),
  });
}

/** What a filing that is being built has to say, a line each, without the places. */
export async function findings(building) {
  try {
    const { warnings, notes } = await building;
    const lines = (level, problems) => problems.map(({ message }) => `${level}: ${message}`);
    return [...new Set([...lines("warning", warnings), ...lines("note", notes)])].sort().join("\n");
  } catch (error) {
    if (!(error instanceof RatemakeError)) throw error;
    return error.problems.map(({ message }) => `error: ${message}`).join("\n");
  }
}
