import { join } from "node:path";
import { Book } from "../../src/rating/book/book.js";
import { rate } from "../../src/rating/library.js";
import { listedRows } from "../../src/rating/listing.js";
import { loadManual } from "../../src/rating/manual/load.js";
import { ROOT, scratch } from "../support/cli.js";

export const MANUALS = join(ROOT, "data/manuals");

export async function risksIn(manual, path, options = {}) {
  const risks = [];
  for await (const risk of new Book(manual, path, options).risks()) risks.push(risk);
  return risks;
}

/** Rates a file in process: each risk's id with its results by name, or with its error. */
export async function rateFile(folder, path, { calculation = undefined, edition = undefined, set = [] } = {}) {
  const manual = await loadManual(folder, set);
  const rated = [];
  const list = (listing) => void rated.push(...listedRows(listing));
  await rate(manual, path, { calculation, edition }, { list });
  return rated.map(({ id, error, ...results }) => (error ? { id, error } : { id, ...results }));
}

export function bookOf(text) {
  return join(scratch({ "book.csv": `${text.trim().replace(/^ +/gm, "")}\n` }), "book.csv");
}

/** Rates one risk, given as its columns, under a bundled manual. */
export async function rateOne(name, risk) {
  const [result] = await rateFile(join(MANUALS, name), bookOf(`${Object.keys(risk)}\n${Object.values(risk)}`));
  return result;
}

/** A manual's folder, from the YAML that follows `format` and `title`, and its tables by name. */
export function manualOf(yaml, tables = {}) {
  const files = Object.entries(tables).map(([name, text]) => [`tables/${name}.csv`, text.trim().replace(/^ +/gm, "")]);
  return scratch({ "manual.yaml": `format: 1\ntitle: Test\n${yaml}`, ...Object.fromEntries(files) });
}
