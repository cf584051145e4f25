import { join } from "node:path";
import { buildFiling } from "../../src/filing/build.js";
import { installRating } from "../../src/rating/new-rates/install.js";
import { exhibitRecords } from "../../src/render/text/csv.js";
import { ROOT, scratch } from "./cli.js";

installRating();

export const open = buildFiling;

export function bundled(name, options = {}) {
  return open(join(ROOT, "data", name), options);
}

/** Builds a filing from the YAML that follows `format` and `title`, and its other files. */
export function inline(yaml, files = {}, options = {}) {
  return open(scratch({ "filing.yaml": `format: 1\ntitle: Test\n${yaml}`, ...files }), options);
}

/** An exhibit's CSV rows, as objects. */
export function rowsOf(filing, exhibit, precision = "shown") {
  const [header, ...rows] = exhibitRecords(filing.exhibit(exhibit), precision);
  return rows.map((row) => Object.fromEntries(header.map((name, i) => [name, row[i]])));
}

/** One cell as its CSV shows it: `shown(filing, "statewide-indication.indicated_change", "trucks", "BI")`. */
export function shown(filing, name, ...keys) {
  const [exhibit, column] = name.split(".");
  const row = filing.exhibit(exhibit).find(keys.map(String));
  if (row === undefined) throw new Error(`${exhibit} has no row ${keys}`);
  return rowsOf(filing, exhibit)[row][column];
}
