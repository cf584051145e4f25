/** How each kind of cell looks, and a figure's format as a spreadsheet spells it. */
import type { Alignment, Borders, Fill, Font, Style } from "exceljs";
import type { Format } from "../../engine/tables/table.js";

export const FONT_SIZE = 10;
const INK = "FF1F3552";
const GREY = "FF595959";
const FAINT = "FFD0D0D0";

function font(more: Partial<Font> = {}): Partial<Font> {
  return { name: "Arial", size: FONT_SIZE, ...more };
}

function fill(argb: string): Fill {
  return { type: "pattern", pattern: "solid", fgColor: { argb } };
}

function rule(side: "top" | "bottom", argb: string): Partial<Borders> {
  return { [side]: { style: "thin", color: { argb } } };
}

const LEFT: Partial<Alignment> = { horizontal: "left", vertical: "top", wrapText: true };
/** For text that follows a figure. */
const INDENTED: Partial<Alignment> = { ...LEFT, indent: 1 };
const RIGHT: Partial<Alignment> = { horizontal: "right", vertical: "top" };
const HEADER = {
  font: font({ bold: true, color: { argb: INK } }),
  fill: fill("FFE8EDF3"),
  border: rule("bottom", INK),
};
const TYPED = { argb: "FF0000FF" };

export const STYLES = {
  title: { font: font({ size: 14, bold: true, color: { argb: INK } }), alignment: LEFT },
  subtitle: { font: font({ color: { argb: GREY } }), alignment: LEFT },
  heading: { font: font({ size: 11, bold: true, color: { argb: INK } }), alignment: LEFT },
  caption: { font: font({ italic: true }), alignment: LEFT },
  note: { font: font({ size: 9, color: { argb: GREY } }), alignment: LEFT },
  link: { font: font({ underline: true, color: { argb: "FF0B5CAD" } }), alignment: LEFT },
  header: { ...HEADER, alignment: { horizontal: "right", vertical: "bottom", wrapText: true } },
  labelHeader: { ...HEADER, alignment: { ...LEFT, vertical: "bottom" } },
  asideHeader: { ...HEADER, alignment: { ...INDENTED, vertical: "bottom" } },
  label: { font: font(), alignment: LEFT },
  aside: { font: font(), alignment: INDENTED },
  ruledLabel: { font: font(), alignment: LEFT, border: rule("top", FAINT) },
  ruledAside: { font: font(), alignment: INDENTED, border: rule("top", FAINT) },
  totalLabel: { font: font({ bold: true }), alignment: LEFT, border: rule("top", GREY) },
  figure: { font: font(), alignment: RIGHT },
  total: { font: font({ bold: true }), alignment: RIGHT, border: rule("top", GREY) },
  given: { font: font({ color: TYPED }), alignment: RIGHT, fill: fill("FFFFF9DB") },
  fixed: { font: font({ color: TYPED, italic: true }), alignment: RIGHT, fill: fill("FFDDDDDD") },
  iteration: { font: font({ italic: true }), alignment: RIGHT, fill: fill("FFFAD7B5") },
  status: { font: font({ bold: true, color: { argb: "FF1B6E37" } }), alignment: RIGHT },
  verdict: { font: font({ bold: true, color: { argb: "FF1B6E37" } }), alignment: LEFT },
} satisfies Record<string, Partial<Style>>;

export type StyleName = keyof typeof STYLES;

/** A check that no longer says OK. */
export const ALARM: Partial<Style> = {
  font: { bold: true, color: { argb: "FFFFFFFF" } },
  fill: { type: "pattern", pattern: "solid", bgColor: { argb: "FFC00000" } },
};

export const TAB_COLOURS = { contents: INK, given: "FFF2C94C", exhibit: "FF7F9CC0", working: "FFA6A6A6" };
export const DATE_FORMAT = "yyyy-mm-dd";

/** With `open`, further decimals show if they are typed, so that a selection of 2.25% does not look like 2.3%. */
export function numberFormat({ places, unit }: Format, open = false): string {
  const percent = unit === "percent" || unit === "change";
  const decimals = percent ? places - 2 : places;
  const fraction = decimals > 0 ? `.${"0".repeat(decimals)}${open ? "###" : ""}` : "";
  const digits = `${unit === "plain" ? "0" : "#,##0"}${fraction}${percent ? "%" : ""}`;
  if (unit === "change") return `+${digits};-${digits};${digits}`;
  return unit === "dollars" ? `"$"${digits};-"$"${digits}` : digits;
}
