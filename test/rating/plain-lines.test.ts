import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { Decimal, decimalText } from "../../src/figures/decimal.js";
import { parseNumber } from "../../src/input/number.js";
import { readAmount } from "../../src/rating/book/plain-inputs.js";
import { PlainReader } from "../../src/rating/book/plain-reader.js";
import { rate } from "../../src/rating/library.js";
import { listedRows } from "../../src/rating/listing.js";
import { loadManual } from "../../src/rating/manual/load.js";
import { Column, Symbols } from "../../src/rating/quick/column.js";
import { csvText } from "../../src/render/text/csv.js";
import { CsvBytes } from "../../src/render/text/csv-bytes.js";
import { bookOf, manualOf } from "./support.js";

afterEach(() => vi.restoreAllMocks());

const manual = await loadManual(
  manualOf(`
editions: { old: { effective: 2020-01-01 }, new: { effective: 2021-01-01 } }
calculations:
  c:
    inputs: { amount: { type: number, max: 9000, default: 7 }, age: whole, zone: text }
    steps: { x: 'amount * age * if(edition = "new", 2, 1)' }
    results: [zone, x]
    premium: x`),
);
const HEADER = "id,amount,age,zone,effective_date";
const usual = (i) => `r${i},${i % 5000},${i % 7},z${i % 3},2020-06-0${1 + (i % 9)}`;

async function rated(path) {
  const rows = [];
  const list = (listing) => void rows.push(JSON.stringify(listedRows(listing)));
  const { filing: _, ...found } = await rate(manual, path, { by: "zone" }, { list });
  return { rows: rows.join(), ...found };
}

// Only the batches after the first 2,000 rows can be read as plain lines.
it.each([
  [
    "cells of every kind",
    1,
    [
      '"a,b","1,250.5",3,"z1",2021-02-03',
      ' é , $12 ,4.0," z""2 ",12/25/2021',
      "Total,5,5,z1,2020-06-01",
      "'=1,NA,-1,,2019-01-01",
      ",9000,007,05,",
      "x,9000.01,1.5,#N/A,soon",
      "y,null,12345678901234567890,z1,2020-06-01",
    ],
  ],
  ["amounts with cents", 1, ["a,12.50,1,z1,2020-06-01", "b,.5,1,z1,2020-06-01", "c,1.2.3,1,z1,2020-06-01"]],
  ["a repeated header", 0, [HEADER]],
  ["rows that are blank, short, long or of two lines", 0, [",,,,", "a,1,1", "b,1,1,z,2020-06-01,9", 'c,1,1,"z\n1",']],
])("reads %s alike as plain lines and as rows", async (_, plainBatches, odd) => {
  const lines = Array.from({ length: 4_100 }, (_, i) => usual(i));
  // The first batch shows the decimal mark.
  const path = bookOf([HEADER, "first,1.5,1,z1,2020-06-01", ...lines.toSpliced(2_500, 0, ...odd)].join("\r\n"));
  const read = vi.spyOn(PlainReader.prototype, "read");
  const quickly = await rated(path);
  expect(read.mock.results.filter(({ value }) => value)).toHaveLength(plainBatches);
  read.mockReturnValue(undefined);
  expect(quickly).toEqual(await rated(path));
});

it("reads an amount from its characters just as any number is read", () => {
  const piece = fc.constantFrom("0", "1", "25", "007", "250", ",", ",000", ".", "$", "-", " ");
  const cell = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(""));
  const column = new Column(new Symbols(), 1);
  const read = (text, mark) => {
    const chars = Uint16Array.from(text, (character) => character.charCodeAt(0));
    return readAmount(chars, 0, chars.length, mark === "point", column, 0) && column.text(0);
  };
  expect(read('"$1,250.50"', "point")).toBe("1250.5");
  fc.assert(
    fc.property(cell, fc.constantFrom("point", "comma"), (text, mark) => {
      expect([false, parseNumber(text, mark)?.value.toFixed()]).toContain(read(`"${text}"`, mark));
    }),
    { numRuns: 5_000 },
  );
});

it("writes the bytes that the CSV writer would", () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(...'a1 -=,"\n\ré€.') }));
  const units = fc.oneof(fc.integer({ min: -2000, max: 2000 }), fc.integer({ min: 0, max: 1e15 - 1 }));
  fc.assert(
    fc.property(text, units, fc.nat(18), fc.option(fc.nat(2), { nil: undefined }), (id, n, places, more) => {
      const shown = more === undefined ? undefined : places + more;
      const write = (_, writer) => {
        writer.text(id);
        writer.number(n, places, shown);
      };
      const listing = { columns: ["id", "x"], size: 1, write };
      const x = decimalText(new Decimal(`${n}e-${places}`), shown);
      expect(listedRows(listing)).toEqual([{ id, x }]);
      expect(new CsvBytes().of(listing).toString()).toBe(csvText([[id, x]]));
    }),
    { numRuns: 500 },
  );
});
