// `npm run bench [NAME...]`: every benchmark, or those named.
import { printRows } from "./support/measure.js";

const names =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ["build", "pdf", "develop", "workbook", "summarize", "impact", "glm"];
const rows = [];
for (const name of names) rows.push(...(await (await import(`./${name}.js`)).default()));
printRows(rows);
