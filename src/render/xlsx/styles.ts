/** How each kind of cell looks, and a figure's format as a spreadsheet spells it. */
import { type Format, isPercent } from "../../engine/tables/table.js";

/** Colors are in hex, opacity first. */
export interface Style {
  readonly size?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly color?: string;
  readonly fill?: string;
  readonly rule?: { readonly sides: readonly string[]; readonly color: string };
  readonly horizontal: "left" | "right";
  readonly vertical?: "top" | "bottom";
  readonly wraps?: boolean;
  readonly indent?: number;
}

export const FONT_SIZE = 10;
const INK = "FF1F3552";
const GRAY = "FF595959";
const FAINT = "FFD0D0D0";
const GREEN = "FF1B6E37";

const LEFT = { horizontal: "left", wraps: true } as const;
/** For text that follows a figure. */
const INDENTED = { ...LEFT, indent: 1 } as const;
const RIGHT = { horizontal: "right" } as const;
const HEADER = {
  bold: true,
  color: INK,
  fill: "FFE8EDF3",
  rule: { sides: ["bottom"], color: INK },
  vertical: "bottom",
  wraps: true,
} as const;
const RULED = { rule: { sides: ["top"], color: FAINT } };
const TOTAL = { bold: true, rule: { sides: ["top"], color: GRAY } };
const TYPED = { color: "FF0000FF", fill: "FFFFF9DB" };
/** A blank cell shows where it is by its edges. */
const BOXED = { rule: { sides: ["left", "right", "top", "bottom"], color: FAINT } };

const NAMED = {
  title: { ...LEFT, size: 14, bold: true, color: INK },
  subtitle: { ...LEFT, color: GRAY },
  heading: { ...LEFT, size: 11, bold: true, color: INK },
  caption: { ...LEFT, italic: true },
  note: { ...LEFT, size: 9, color: GRAY },
  link: { ...LEFT, underline: true, color: "FF0B5CAD" },
  header: { ...RIGHT, ...HEADER },
  labelHeader: { ...LEFT, ...HEADER },
  asideHeader: { ...INDENTED, ...HEADER },
  label: LEFT,
  aside: INDENTED,
  ruledLabel: { ...LEFT, ...RULED },
  ruledAside: { ...INDENTED, ...RULED },
  totalLabel: { ...LEFT, ...TOTAL },
  figure: RIGHT,
  total: { ...RIGHT, ...TOTAL },
  given: { ...RIGHT, ...TYPED },
  pick: { ...RIGHT, ...TYPED, ...BOXED },
  reason: { ...INDENTED, ...TYPED, ...BOXED, size: 9 },
  fixed: { ...RIGHT, ...TYPED, italic: true, fill: "FFDDDDDD" },
  iteration: { ...RIGHT, italic: true, fill: "FFFAD7B5" },
  status: { ...RIGHT, bold: true, color: GREEN },
  verdict: { ...LEFT, bold: true, color: GREEN },
} satisfies Record<string, Style>;

export type StyleName = keyof typeof NAMED;
export const STYLES: Readonly<Record<StyleName, Style>> = NAMED;

/** A check that no longer says OK. */
export const ALARM = { color: "FFFFFFFF", fill: "FFC00000" };

export const TAB_COLORS = {
  contents: INK,
  given: "FFF2C94C",
  exhibit: "FF7F9CC0",
  working: "FFA6A6A6",
  record: "FFA6A6A6",
};
export const DATE_FORMAT = "yyyy-mm-dd";

/** With `open`, further decimals show if they are typed, so that a selection of 2.25% does not look like 2.3%. */
export function numberFormat({ places, unit }: Format, open = false, symbol = ""): string {
  const percent = isPercent(unit);
  const decimals = percent ? places - 2 : places;
  const fraction = decimals > 0 ? `.${"0".repeat(decimals)}${open ? "###" : ""}` : "";
  const digits = `${unit === "plain" ? "0" : "#,##0"}${fraction}${percent ? "%" : ""}${symbol && `"${symbol}"`}`;
  if (unit === "change") return `+${digits};-${digits};${digits}`;
  return unit === "dollars" ? `"$"${digits};-"$"${digits}` : digits;
}
