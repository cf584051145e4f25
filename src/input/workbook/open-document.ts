/** What is done to the XML of an .ods before the library parses it, since it misses formats that a column or a condition gives. */
import { UNCALCULATED } from "../cell.js";
import { attribute, tags } from "./sheet-xml.js";

const CELL = /<table:table-cell(\s[^>]*?)(?:\/>|>(?:<text:p>([^<]*)<\/text:p>)?)/g;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", apos: "'", quot: '"', lt: "<", gt: ">" };

/** The library prints a complaint at each conditional format. */
export function withoutConditions(xml: string): string {
  return xml.replace(/<style:map\s[^>]*\/>/g, "");
}

/** Dates are left to their type. Codes, percent signs that are only text, and formulas with no result become text. */
export function withPlainCells(xml: string): string {
  return xml.replace(CELL, (cell, attributes: string, shown?: string) => {
    const type = attribute(attributes, "value-type");
    if (type === "date") return cell.replace(/\stable:style-name="[^"]*"/, "");
    const text = type === "float" ? numberAsText(attribute(attributes, "value"), shown) : undefined;
    const uncalculated = type === undefined && cell.endsWith("/>") && attribute(attributes, "formula") !== undefined;
    if (text === undefined && !uncalculated) return cell;
    const kept = attributes.replace(/\s\w+:value-type="\w+"/g, "");
    const start = `<table:table-cell${kept} office:value-type="string"><text:p>${text ?? UNCALCULATED}</text:p>`;
    return uncalculated ? `${start}</table:table-cell>` : start;
  });
}

function numberAsText(value = "", shown = ""): string | undefined {
  if (/^0\d+$/.test(shown) && Number(shown) === Number(value)) return shown;
  return /%\)?$/.test(shown) ? `${value}%` : undefined;
}

/** Its tables, with references as Excel writes them. */
export function databaseRanges(xml: string): { name: string; reference: string }[] {
  return tags(xml, "database-range").map((tag) => {
    const address = unescaped(Buffer.from(attribute(tag, "target-range-address") ?? "", "latin1").toString());
    const reference = address.replace(/^\$?(.+?)\.([$A-Z\d]+):.*\.([$A-Z\d]+)$/, "$1!$2:$3");
    return { name: Buffer.from(attribute(tag, "name") ?? "", "latin1").toString(), reference };
  });
}

/** The library leaves the names of an .ods as its XML has them. */
export function unescaped(text: string): string {
  return text.replace(/&(\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity);
}
