import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { copyOf } from "./cli.js";

const later = (year) => Number(year) + 1;

/** A temporary copy of a bundled filing, with every year and date in its inputs and selections moved on by one. */
export function aYearLater(filing) {
  const folder = copyOf(`data/${filing}`);
  for (const name of readdirSync(folder, { recursive: true }).filter((file) => /^inputs.*csv$|yaml$/.test(file))) {
    const [header, ...lines] = readFileSync(join(folder, name), "utf8").split("\n");
    const column = header.split(",").indexOf("year");
    const moved = lines.map((line) => line.split(",").map((cell, i) => (i === column && cell ? later(cell) : cell)));
    const text = [header, ...moved]
      .join("\n")
      .replace(/\b(20\d\d)(-\d\d-\d\d)/g, (_, year, rest) => later(year) + rest.replace("-02-29", "-02-28"));
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
