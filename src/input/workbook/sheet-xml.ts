/**
 * What is done to a sheet's XML before the library parses it. The library takes a formula with no result for a zero,
 * and parses every string in the workbook, though most may belong to a huge sheet that is not wanted.
 * Element names may have a prefix, as in `<x:c>`.
 */
import { UNCALCULATED } from "../cell.js";

const FORMULA_CELL = /<((?:\w+:)?)c(\s[^>]*[^/>])?>\s*<\1f[\s>/][\s\S]*?<\/\1c>/g;
const RESULT = /<(?:\w+:)?v(?:\s[^>]*)?(?:\/>|>([^<]*))|<(?:\w+:)?is>/;
const TYPE = /\st=["'](\w+)["']/;
const SHARED_STRING_CELL = /(\st=["']s["'][^>]*>\s*(?:<(?:\w+:)?f[\s>/][^<]*(?:<\/[^>]*>\s*)?)?<(?:\w+:)?v>)(\d+)/g;
const HIDDEN_ROW = /<(?:\w+:)?row\s[^>]*\bhidden=["'](?:1|true)["'][^>]*>/g;

/**
 * Puts a mark in place of each formula that has no result. A program that cannot calculate stores nothing or a zero, and
 * asks for the workbook to be calculated on opening: that is `pending`. A zero is then believed only where most of the
 * sheet's results are not zero, and all results are `unverified`.
 */
export function markUncalculated(xml: string, pending: boolean): { xml: string; unverified: boolean } {
  const results = pending ? Array.from(xml.matchAll(FORMULA_CELL), ([cell]) => RESULT.exec(cell)?.[1] ?? "") : [];
  const figures = results.filter((result) => !isPlaceholder(result)).length;
  const zeros = results.filter((result) => result === "0").length;
  const doubtsZeros = pending && figures <= zeros;
  const marked = xml.replace(FORMULA_CELL, (cell, prefix: string, attributes = "") => {
    const [stored, result = ""] = RESULT.exec(cell) ?? [];
    const emptyText = stored !== undefined && /str/i.test(TYPE.exec(attributes)?.[1] ?? "");
    if (doubtsZeros ? !isPlaceholder(result) : result !== "" || emptyText) return cell;
    return `<${prefix}c${attributes.replace(TYPE, "")} t="str"><${prefix}v>${UNCALCULATED}</${prefix}v></${prefix}c>`;
  });
  return { xml: marked, unverified: figures > 0 };
}

function isPlaceholder(result: string): boolean {
  return result === "" || result === "0";
}

/** Keeps only the shared strings that the sheet uses, and numbers them afresh. */
export function withOwnStrings(xml: string, strings: string): { xml: string; strings: string } {
  const used = new Map<number, number>();
  let last = -1;
  const renumbered = xml.replace(SHARED_STRING_CELL, (_, start: string, digits: string) => {
    const index = Number(digits);
    if (!used.has(index)) used.set(index, used.size);
    last = Math.max(last, index);
    return start + used.get(index);
  });
  const kept = new Array<string>(used.size);
  const item = /<((?:\w+:)?)si(?:\s*\/>|[\s>][\s\S]*?<\/\1si>)/g;
  for (let index = 0; index <= last; index++) {
    const found = item.exec(strings)?.[0];
    if (found === undefined) throw new Error("a cell refers to a string that the workbook lacks");
    const position = used.get(index);
    if (position !== undefined) kept[position] = found.includes("</") ? found : "<si><t></t></si>";
  }
  return { xml: renumbered, strings: `<sst>${kept.join("")}</sst>` };
}

/** Those with content; a cell that only has a format closes itself. */
export function countCells(xml: string): number {
  const end = /<\/(?:\w+:)?c>/g;
  let count = 0;
  while (end.test(xml)) count++;
  return count;
}

export function hiddenLines(xml: string): number[] {
  return (xml.match(HIDDEN_ROW) ?? []).map((tag) => Number(attribute(tag, "r")));
}

/** The opening tags of the elements with this name. */
export function tags(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^>]*>`, "g")) ?? [];
}

export function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`[\\s:]${name}=(["'])(.*?)\\1`).exec(tag)?.[2];
}
