import { join } from "node:path";
import { summarize } from "../../src/steps/summarize.js";
import { scratch } from "../support/cli.js";

export function csvOf(records) {
  return `${[Object.keys(records[0]), ...records.map(Object.values)].map((cells) => cells.join(",")).join("\n")}\n`;
}

export function summaryOf(content, request = {}) {
  return summarize(join(scratch({ "records.csv": content }), "records.csv"), request);
}

/** The summary's rows, each as one line of keys and figures. */
export function lines(summary, places = undefined) {
  const shown = (value) => (places === undefined ? value : value.toDecimalPlaces(places)).toFixed();
  return summary.rows.map(({ keys, values }) => [...keys, ...values.map(shown)].join(" "));
}

export function controls(summary) {
  const figures = ({ rows, amounts }) => [rows, ...amounts.map((amount) => amount.toDecimalPlaces(8).toFixed())];
  return Object.fromEntries(summary.controls.map((line) => [line.item, figures(line)]));
}

/** The problems for which a file is refused, each as `line, column: message`. */
export async function refusal(content, request = {}) {
  const error = await summaryOf(content, request).then(
    () => new Error("the file was accepted"),
    (thrown) => thrown,
  );
  if (!error.problems) throw error;
  return error.problems.map(({ place, message }) => `${place?.line}, ${place?.column}: ${message}`);
}

export function said(problems) {
  return problems.map(({ message }) => message).join("\n");
}

/** A CSV file from lines that are indented in a test. */
export function csv([text]) {
  return `${text.trim().replace(/^ +/gm, "")}\n`;
}
