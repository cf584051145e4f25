/** Sheets as the bytes of an .xlsx file: a zip of XML parts, as ECMA-376 lays them out. Nothing in it depends on the clock. */

import { Zip, ZipDeflate } from "fflate";
import { columnLetters } from "../../../base/cell-address.js";
import { type Page, pageOf } from "../page.js";
import { addressOf, type Sheet, sheetPrefix } from "../sheet.js";
import { storable } from "../syntax.js";
import { sheetXml } from "./sheet-part.js";
import { StylePart } from "./style-part.js";
import { DECLARATION, element, escaped, MAIN, Numbering, SCHEMAS, textXml } from "./xml.js";

/** The earliest day that a zip file can hold. Its times are local, so this gives the same bytes in every zone. */
const NO_TIME = new Date(1980, 0, 1, 12);
/** Characters of XML that are compressed at a time. */
const CHUNK = 1 << 20;
/** Of 9. Higher levels take twice as long, and save little. */
const COMPRESSION = 3;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = "application/vnd.openxmlformats-";
/** A later Excel calculates afresh on opening the file. */
const EXCEL_2016 = 171_027;
const WORKBOOK = "xl/workbook.xml";
const PROPERTIES = "docProps/core.xml";

export function packageBytes(title: string, sheets: readonly Sheet[]): Uint8Array {
  const shared = { styles: new StylePart(), texts: new Numbering() };
  const paged = sheets.map((sheet) => ({ sheet, page: pageOf(sheet) }));
  // The lists of styles and texts come last, since writing the sheets fills them.
  const parts = [
    ...paged.map(({ sheet, page }, i) => ({
      kind: "worksheet",
      path: `worksheets/sheet${i + 1}.xml`,
      xml: () => sheetXml(sheet, page, shared),
    })),
    { kind: "styles", path: "styles.xml", xml: () => [shared.styles.xml()] },
    { kind: "sharedStrings", path: "sharedStrings.xml", xml: () => textsXml(shared.texts) },
  ];
  const types = element(
    "Types",
    { xmlns: `${SCHEMAS}/package/2006/content-types` },
    element("Default", { Extension: "rels", ContentType: `${TYPES}package.relationships+xml` }),
    element("Default", { Extension: "xml", ContentType: "application/xml" }),
    typeXml(PROPERTIES, "package.core-properties"),
    typeXml(WORKBOOK, "officedocument.spreadsheetml.sheet.main"),
    ...parts.map(({ kind, path }) => typeXml(`xl/${path}`, `officedocument.spreadsheetml.${kind}`)),
  );
  const top = relationsXml([
    [`${RELATIONS}/officeDocument`, WORKBOOK],
    [`${SCHEMAS}/package/2006/relationships/metadata/core-properties`, PROPERTIES],
  ]);

  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  addPart(zip, "[Content_Types].xml", [types]);
  addPart(zip, "_rels/.rels", [top]);
  addPart(zip, PROPERTIES, [propertiesXml(title)]);
  addPart(zip, WORKBOOK, [workbookXml(paged)]);
  addPart(zip, "xl/_rels/workbook.xml.rels", [
    relationsXml(parts.map(({ kind, path }) => [`${RELATIONS}/${kind}`, path])),
  ]);
  for (const { path, xml } of parts) addPart(zip, `xl/${path}`, xml());
  zip.end();
  return Buffer.concat(chunks);
}

function addPart(zip: Zip, path: string, pieces: Iterable<string>): void {
  const part = Object.assign(new ZipDeflate(path, { level: COMPRESSION }), { mtime: NO_TIME });
  zip.add(part);
  let waiting = DECLARATION;
  for (const piece of pieces) {
    waiting += piece;
    if (waiting.length < CHUNK) continue;
    part.push(Buffer.from(waiting));
    waiting = "";
  }
  part.push(Buffer.from(waiting), true);
}

function typeXml(path: string, type: string): string {
  return element("Override", { PartName: `/${path}`, ContentType: `${TYPES}${type}+xml` });
}

function relationsXml(targets: readonly (readonly [type: string, path: string])[]): string {
  const items = targets.map(([Type, Target], i) => element("Relationship", { Id: `rId${i + 1}`, Type, Target }));
  return element("Relationships", { xmlns: `${SCHEMAS}/package/2006/relationships` }, ...items);
}

function propertiesXml(title: string): string {
  return element(
    "cp:coreProperties",
    { "xmlns:cp": `${SCHEMAS}/package/2006/metadata/core-properties`, "xmlns:dc": "http://purl.org/dc/elements/1.1/" },
    element("dc:title", {}, escaped(storable(title))),
    element("dc:creator", {}, "ratemake"),
  );
}

function* textsXml(texts: Numbering): Iterable<string> {
  yield `<sst xmlns="${MAIN}">`;
  for (const text of texts.items) yield `<si><t xml:space="preserve">${textXml(text)}</t></si>`;
  yield "</sst>";
}

function workbookXml(paged: readonly { sheet: Sheet; page: Page }[]): string {
  const tabs = paged.map(({ sheet: { name, kind } }, i) =>
    element("sheet", { name, sheetId: i + 1, state: kind === "record" && "hidden", "r:id": `rId${i + 1}` }),
  );
  const names = paged.flatMap(({ sheet, page }, i) => namesXml(sheet, page, i)).join("");
  return element(
    "workbook",
    { xmlns: MAIN, "xmlns:r": RELATIONS },
    element("workbookPr"),
    element("bookViews", {}, element("workbookView", { windowWidth: 28_800, windowHeight: 16_000, tabRatio: 800 })),
    element("sheets", {}, ...tabs),
    names && element("definedNames", {}, names),
    element("calcPr", { calcId: EXCEL_2016 }),
  );
}

/** The sheet's named cells, and the headings that each printed page repeats. */
function namesXml(sheet: Sheet, { frozen: { rows, columns }, wide }: Page, localSheetId: number): string[] {
  const names: string[] = [];
  for (const cell of sheet.cells())
    if (cell.name)
      names.push(element("definedName", { name: cell.name }, escaped(addressOf(cell, cell, undefined, true))));
  if (rows === 0) return names;
  const repeated = [...(wide > 1 && columns ? [`$A:$${columnLetters(columns)}`] : []), `$1:$${rows}`];
  const titles = repeated.map((range) => sheetPrefix(sheet) + range).join();
  return [...names, element("definedName", { name: "_xlnm.Print_Titles", localSheetId }, escaped(titles))];
}
