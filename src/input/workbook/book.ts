/** A workbook of any format as a list of sheets and named ranges. An .xlsx or .xlsb is parsed one sheet at a time. */
import { read, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { checkSheetCells, checkUnpacked } from "../size.js";
import { Archive, linksPart } from "./archive.js";
import { databaseRanges, unescaped, withoutConditions, withPlainCells } from "./open-document.js";
import { attribute, countCells, hiddenLines, markUncalculated, tags, withOwnStrings } from "./sheet-xml.js";

export interface Book {
  readonly sheets: readonly BookSheet[];
  readonly from1904: boolean;
  /** Defined names and tables. */
  ranges(): NamedRange[];
}

export interface BookSheet {
  readonly name: string;
  readonly hidden: boolean;
  /** Too big to be parsed merely to see what it holds. */
  readonly large: boolean;
  parse(): ParsedSheet;
}

export interface ParsedSheet {
  readonly cells: WorkSheet;
  readonly hiddenLines: readonly number[];
  /** Formulas whose stored results the workbook itself does not trust. */
  readonly unverified?: boolean;
}

export interface NamedRange {
  readonly name: string;
  /** Such as `Data!$A$2:$E$6`. */
  readonly reference: string;
  /** The sheet that it belongs to, if it is not the whole workbook's. */
  readonly scope?: string;
}

const LARGE_BYTES = 1 << 18;
/** How many times more cells a byte holds than in XML. */
const DENSER = { xlsb: 3, xls: 5 };
const CONTENT_TYPES = "[Content_Types].xml";
const PARSING = { dense: true, cellNF: true, cellText: false, cellHTML: false, cellFormula: false } as const;

export function openBook(bytes: Buffer, file: string): Book {
  if (bytes.toString("latin1", 0, 2) !== "PK") {
    checkUnpacked(bytes.length, file, DENSER.xls);
    return wholeBook(read(bytes, { ...PARSING, cellStyles: true }));
  }
  const archive = new Archive(bytes, file);
  return archive.has(CONTENT_TYPES) ? bookOfParts(archive, file) : openDocument(archive);
}

function openDocument(archive: Archive): Book {
  const content = withPlainCells(withoutConditions(archive.text("content.xml")));
  const parts = { "content.xml": content, "styles.xml": withoutConditions(archive.text("styles.xml")) };
  const book = wholeBook(read(archive.repack(["META-INF/manifest.xml"], parts), PARSING));
  const named = book.ranges().map((range) => ({ ...range, reference: unescaped(range.reference) }));
  return {
    ...book,
    sheets: book.sheets.map((sheet) => ({ ...sheet, name: unescaped(sheet.name) })),
    ranges: () => [...named, ...databaseRanges(content)],
  };
}

/** An .xls or .ods keeps all its sheets in one stream. */
function wholeBook(book: WorkBook): Book {
  return listed(book, (name) => {
    const cells = book.Sheets[name] ?? {};
    const hidden = (cells["!rows"] ?? []).flatMap((row, i) => (row?.hidden ? [i + 1] : []));
    return { large: false, parse: () => ({ cells, hiddenLines: hidden }) };
  });
}

/** The library unpacks all that it is given, so it is given an archive of only the parts that one sheet needs. */
function bookOfParts(archive: Archive, file: string): Book {
  const main = archive.links("").find(({ kind }) => kind === "officeDocument")?.part ?? "xl/workbook.xml";
  const links = archive.links(main);
  const partOf = (kind: string): string => links.find((link) => link.kind === kind)?.part ?? kind;
  const [styles, strings] = [partOf("styles"), partOf("sharedStrings")];
  // The library looks for each part that the list of content types names.
  const parse = (parts: string[], rewritten: Record<string, string>, sheets: number[]): WorkBook => {
    const given = [main, linksPart(main), ...parts, ...Object.keys(rewritten)];
    const isGiven = (tag: string): boolean =>
      given.some((part) => `/${part}`.toLowerCase() === attribute(tag, "PartName")?.toLowerCase());
    const types = archive
      .text(CONTENT_TYPES)
      .replace(/<(?:\w+:)?Override\s[^>]*>/g, (tag) => (isGiven(tag) ? tag : ""));
    const packed = archive.repack([main, linksPart(main), ...parts], { ...rewritten, [CONTENT_TYPES]: types });
    return read(packed, { ...PARSING, sheets });
  };
  const index = parse([], {}, []);
  const sheetParts = (index.Workbook?.Sheets ?? []).map((sheet: { name?: string; id?: string; strRelID?: string }) => {
    return links.find(({ id }) => id === (sheet.id ?? sheet.strRelID))?.part ?? "";
  });
  const [calculation = ""] = tags(archive.text(main), "calcPr");
  const pending = /^(?:1|true)$/.test(attribute(calculation, "fullCalcOnLoad") ?? "");

  const parseSheet = (name: string, position: number, part: string): ParsedSheet => {
    const cellsOf = (book: WorkBook): WorkSheet => {
      const cells = book.Sheets[name];
      if (!cells) throw new Error(`the sheet ${name} cannot be parsed`);
      return cells;
    };
    checkUnpacked(archive.size(part), file, part.endsWith(".bin") ? DENSER.xlsb : 1);
    if (part.endsWith(".bin"))
      return { cells: cellsOf(parse([styles, strings, part], {}, [position])), hiddenLines: [] };
    const stored = archive.text(part);
    checkSheetCells(countCells(stored), file);
    const { xml, unverified } = markUncalculated(stored, pending);
    const own = withOwnStrings(xml, archive.text(strings));
    const cells = cellsOf(parse([styles], { [part]: own.xml, [strings]: own.strings }, [position]));
    return { cells, hiddenLines: hiddenLines(own.xml), unverified };
  };
  const book = listed(index, (name, position) => {
    const part = sheetParts[position] ?? "";
    return { large: archive.size(part) > LARGE_BYTES, parse: () => parseSheet(name, position, part) };
  });
  const tables = (): NamedRange[] => book.sheets.flatMap(({ name }, i) => tablesOf(archive, name, sheetParts[i] ?? ""));
  return { ...book, ranges: () => [...book.ranges(), ...tables()] };
}

function listed(
  book: WorkBook,
  contents: (name: string, position: number) => Pick<BookSheet, "large" | "parse">,
): Book {
  const { Sheets: facts = [], Names: names = [], WBProps: properties } = book.Workbook ?? {};
  return {
    sheets: book.SheetNames.map((name, i) => ({ name, hidden: Boolean(facts[i]?.Hidden), ...contents(name, i) })),
    from1904: Boolean(properties?.date1904),
    ranges: () =>
      names.map(({ Name, Ref, Sheet }) => ({ name: Name, reference: Ref, scope: book.SheetNames[Sheet ?? -1] })),
  };
}

/** A table's range leaves out its totals row. */
function tablesOf(archive: Archive, sheet: string, part: string): NamedRange[] {
  const parts = archive.links(part).filter(({ kind }) => kind === "table");
  return parts
    .flatMap((table) => tags(archive.unpack(table.part).toString(), "table"))
    .map((tag) => {
      const totals = Number(attribute(tag, "totalsRowCount") ?? 0);
      const cells = attribute(tag, "ref")?.replace(/\d+$/, (bottom) => String(Number(bottom) - totals));
      return { name: attribute(tag, "displayName") ?? "", reference: `'${sheet.replaceAll("'", "''")}'!${cells}` };
    });
}
