/** An .xlsx file as the tests handle it: read by SheetJS, typed into by editing its XML, and calculated by LibreOffice. */
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { read } from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { scratch } from "../support/cli.js";

/** In CI a missing LibreOffice is a failure. */
export const skipCalc = process.env.CI !== "true" && spawnSync("soffice", ["--version"]).status !== 0;

export class Spreadsheet {
  constructor(bytes) {
    this.load(bytes);
  }

  load(bytes) {
    Object.assign(this, { saved: bytes, typed: new Map(), parsed: undefined });
  }

  get file() {
    this.parsed ??= read(this.saved, { cellNF: true, cellText: false, sheetStubs: true });
    return this.parsed;
  }

  /** The text of a part of the zip. */
  part(path) {
    return strFromU8(unzipSync(this.saved)[path]);
  }

  sheetXml(name) {
    return this.part(`xl/worksheets/sheet${this.file.SheetNames.indexOf(name) + 1}.xml`);
  }

  /** Setting `value` types a number, text, `=formula` or null into the cell. */
  cellAt(sheet, address) {
    const found = this.file.Sheets[sheet][address] ?? {};
    const { typed } = this;
    const result = found.t === "e" ? { error: true } : found.t === "z" ? undefined : found.v;
    return {
      sheet,
      address,
      result,
      formula: found.f,
      isArray: found.F !== undefined,
      numberFormat: found.z,
      get value() {
        return result;
      },
      set value(value) {
        typed.set(`${sheet}!${address}`, value);
      },
    };
  }

  *cells(sheet) {
    for (const address of Object.keys(this.file.Sheets[sheet]))
      if (address[0] !== "!") yield this.cellAt(sheet, address);
  }

  /** The values of a sheet's rows, without the blanks. */
  rows(sheet) {
    const rows = [];
    for (const { address, value } of this.cells(sheet)) {
      const row = Number(address.replace(/\D+/, ""));
      if (value !== undefined) rows[row] = [...(rows[row] ?? []), value];
    }
    return rows.filter(Boolean);
  }

  /** The file with what has been typed, and with no stored result. */
  get bytes() {
    return zipSync(this.parts(), { level: 1 });
  }

  /** The same without frozen panes or the setup of printed pages, on which LibreOffice spends three quarters of its time. */
  get bareBytes() {
    const setup = /<(sheetPr|sheetViews)>.*?<\/\1>|<definedName name="_xlnm.*?<\/definedName>/g;
    const parts = Object.entries(this.parts()).map(([path, xml]) => [path, strToU8(strFromU8(xml).replace(setup, ""))]);
    return zipSync(Object.fromEntries(parts), { level: 0 });
  }

  parts() {
    const parts = unzipSync(this.saved);
    const names = [...strFromU8(parts["xl/workbook.xml"]).matchAll(/<sheet name="([^"]+)"/g)];
    for (const [i, [, sheet]] of names.entries()) {
      const path = `xl/worksheets/sheet${i + 1}.xml`;
      const cell = (whole, address, style, formula) => {
        const start = `<c r="${address}" s="${style}"`;
        const value = this.typed.get(`${sheet}!${address}`);
        return value !== undefined ? start + typedXml(value) : formula ? `${start}>${formula}</c>` : whole;
      };
      const pattern = /<c r="(\w+)" s="(\d+)"(?: t="\w+")?(?:\/>|>(<f.*?<\/f>)?.*?<\/c>)/gs;
      parts[path] = strToU8(strFromU8(parts[path]).replace(pattern, cell));
    }
    return parts;
  }
}

function typedXml(value) {
  if (value === null) return "/>";
  if (typeof value === "number") return `><v>${value}</v></c>`;
  const text = value.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return text.startsWith("=") ? `><f>${text.slice(1)}</f></c>` : ` t="inlineStr"><is><t>${text}</t></is></c>`;
}

/** Has LibreOffice calculate and save the spreadsheets in one run, and reads them back in place. */
export function recalculate(spreadsheets, { bare = false } = {}) {
  const folder = scratch();
  const paths = spreadsheets.map((_, i) => join(folder, `${i}.xlsx`));
  for (const [i, one] of spreadsheets.entries()) writeFileSync(paths[i], bare ? one.bareBytes : one.bytes);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  const out = join(folder, "out");
  const run = spawnSync("soffice", [profile, "--headless", "--convert-to", "xlsx", "--outdir", out, ...paths]);
  if (run.status !== 0) throw new Error(`LibreOffice (soffice) did not run: ${run.error?.message ?? run.stderr}`);
  for (const [i, spreadsheet] of spreadsheets.entries()) spreadsheet.load(readFileSync(join(out, `${i}.xlsx`)));
}
