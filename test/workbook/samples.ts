import { inline } from "../support/filing.js";
import { workbookOf } from "./support.js";

export async function bookOf(yaml, files = {}) {
  return workbookOf(await inline(yaml, files, { history: true }));
}

/** A filing of one input, `data`, keyed by `k`, and one exhibit, `out`, with a row for each of the input's. */
export function overData(columns, more = "") {
  const lines = Object.entries(columns).map(([name, column]) => `      ${name}: ${JSON.stringify(column)}`);
  return `inputs:
  data: { file: data.csv, keys: [k] }
${more}
exhibits:
  out:
    keys: [k]
    rows: data
    columns:
${lines.join("\n")}
`;
}

export function dataFile(header, rows, keys = []) {
  return { "data.csv": `k,${header}\n${rows.map((row, i) => `${keys[i] ?? i + 1},${row}`).join("\n")}\n` };
}
