/** The baseline for reading a CSV file: csv-parse streams it as arrays of text, and the rows below the header are counted. */
import { createReadStream } from "node:fs";
import { parse } from "csv-parse";

let rows = 0;
createReadStream(process.argv[2])
  .pipe(parse({ from: 2 }))
  .on("data", () => rows++)
  .on("end", () => console.log(rows));
