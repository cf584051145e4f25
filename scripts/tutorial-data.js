// Writes the tutorial's two workbooks: the default starter's data as an actuary might keep them, and the same a year later.
import { readFileSync, writeFileSync } from "node:fs";
import * as XLSX from "@e965/xlsx";

const [DOLLARS, COUNT, PERCENT, DATE] = ["$#,##0", "#,##0", "0.0%", "mm/dd/yyyy"];
/** Made-up link ratios for the new diagonal, from 12 months on. */
const NEXT_RATIOS = [1.29, 1.14, 1.062, 1.021, 1.005, 1, 1];
const RATE_CHANGE = { date: "2026-01-01", change: 0.04 };

function starter(name) {
  const [, ...lines] = readFileSync(`templates/starters/loss-ratio/inputs/${name}.csv`, "utf8").trim().split("\n");
  const cell = (text) => (text.endsWith("%") ? Number(`${text.slice(0, -1)}e-2`) : Number(text) || text);
  return lines.map((line) => line.split(",").map(cell));
}

function thisYear() {
  const cells = starter("triangle");
  const origins = [...new Set(cells.map(([origin]) => origin))];
  return {
    experience: starter("experience"),
    triangle: origins.map((origin) => [origin, ...cells.filter(([own]) => own === origin).map((cell) => cell[2])]),
    changes: starter("rate-changes"),
    territories: starter("territories"),
  };
}

function aYearOn({ experience, triangle, changes, territories }) {
  const grown = (amount, factor) => Math.round(amount * factor);
  const [year, exposure, premium, losses, claims] = experience.at(-1);
  const developed = [
    ...triangle.map((row) => [...row, grown(row.at(-1), NEXT_RATIOS[row.length - 2])]),
    [year + 1, grown(losses, 1.06)],
  ];
  const latest = (origin) => developed.find(([own]) => own === origin).at(-1);
  const years = [...experience, [year + 1, grown(exposure, 1.02), grown(premium, 1.05), 0, grown(claims, 1.01)]];
  return {
    experience: years.map((row) => row.with(3, latest(row[0]))),
    triangle: developed,
    changes: [...changes, [RATE_CHANGE.date, RATE_CHANGE.change]],
    territories: territories.map(([territory, ...figures]) => [
      territory,
      ...figures.map((figure, i) => grown(figure, [1.02, 1.06, 1.02, 1 + RATE_CHANGE.change][i])),
    ]),
  };
}

function sheet(header, rows, formats) {
  const cell = (value, i) => ({ t: "n", v: value, z: formats[i] ?? formats.at(-1) });
  const cells = XLSX.utils.aoa_to_sheet([header, ...rows.map((row) => row.map(cell))]);
  cells["!cols"] = header.map(() => ({ wch: 16 }));
  return cells;
}

function write(file, { experience, triangle, changes, territories }) {
  const ages = triangle[0].slice(1).map((_, i) => 12 * (i + 1));
  const serial = (date) => (Date.parse(date) - Date.UTC(1899, 11, 30)) / 86_400_000;
  const dated = changes.map(([date, change]) => [serial(date), change]);
  const figures = ["Incurred Losses", "Claim Count"];
  const Sheets = {
    Experience: sheet(["Year", "Earned Exposure", "Earned Premium", ...figures], experience, [
      "0",
      COUNT,
      DOLLARS,
      DOLLARS,
      COUNT,
    ]),
    Triangle: sheet(["Origin", ...ages], triangle, ["0", DOLLARS]),
    "Rate changes": sheet(["Effective Date", "Change"], dated, [DATE, PERCENT]),
    Territories: sheet(["Territory", "Earned Exposure", ...figures, "Current Rate"], territories, [
      "0",
      COUNT,
      DOLLARS,
      COUNT,
      DOLLARS,
    ]),
  };
  const book = { SheetNames: Object.keys(Sheets), Sheets };
  writeFileSync(`examples/tutorial/${file}`, XLSX.write(book, { type: "buffer", bookType: "xlsx", compression: true }));
}

write("data.xlsx", thisYear());
write("data-next-year.xlsx", aYearOn(thisYear()));
