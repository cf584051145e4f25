import { scratch } from "../support/cli.js";
import { open, rowsOf } from "../support/filing.js";

/** Builds a filing whose templates find their parameters. `said` has its warnings and notes. */
export async function built(yaml, files = {}, format = 2) {
  const filing = await open(scratch({ "filing.yaml": `format: ${format}\ntitle: Test\n${yaml}`, ...files }));
  const rows = (exhibit) => rowsOf(filing, exhibit, "full");
  return {
    rows,
    column: (exhibit, name) => rows(exhibit).map((row) => row[name]),
    title: (exhibit) => filing.exhibit(exhibit).title,
    said: [...filing.warnings, ...filing.notes].map(({ message }) => message).join("\n"),
  };
}

/** A file with a row for each quarter from 2020Q1. */
export function quarters(header, count, cellsOf) {
  const rows = Array.from({ length: count }, (_, i) => [`${2020 + Math.floor(i / 4)}Q${(i % 4) + 1}`, ...cellsOf(i)]);
  return `${[header, ...rows].join("\n")}\n`;
}
