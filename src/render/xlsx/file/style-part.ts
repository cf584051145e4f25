/** The part of the file that lists the styles in use. A cell names its style by its place in that list. */
import { ALARM, FONT_SIZE, STYLES, type Style, type StyleName } from "../styles.js";
import { counted, element, MAIN, Numbering } from "./xml.js";

/** Lower numbers are the formats built into every spreadsheet. */
const FIRST_OWN_FORMAT = 164;
const SIDES = ["left", "right", "top", "bottom", "diagonal"];

/** What a condition may lay over a cell's own style. */
export const LOOKS = {
  alarm:
    element("font", {}, "<b/>", element("color", { rgb: ALARM.color })) +
    fillXml("solid", element("bgColor", { rgb: ALARM.fill })),
  struck: element("font", {}, "<strike/>", element("color", { rgb: ALARM.fill })),
};
export type Look = keyof typeof LOOKS;

export class StylePart {
  private readonly formats = new Numbering();
  private readonly fonts = new Numbering(fontXml({}));
  /** Excel reserves the first two. */
  private readonly fills = new Numbering(fillXml("none"), fillXml("gray125"));
  private readonly borders = new Numbering(borderXml({}));
  private readonly styles = new Numbering(element("xf", { ...PLAIN, xfId: 0 }));
  private readonly known = new Map<string, number>();

  numberOf(name: StyleName, format: string | undefined): number {
    const id = `${name} ${format}`;
    const number = this.known.get(id) ?? this.styles.of(this.styleXml(STYLES[name], format));
    this.known.set(id, number);
    return number;
  }

  xml(): string {
    const formats = this.formats.items.map((formatCode, i) =>
      element("numFmt", { numFmtId: FIRST_OWN_FORMAT + i, formatCode }),
    );
    return element(
      "styleSheet",
      { xmlns: MAIN },
      counted("numFmts", formats),
      counted("fonts", this.fonts.items),
      counted("fills", this.fills.items),
      counted("borders", this.borders.items),
      counted("cellStyleXfs", [element("xf", PLAIN)]),
      counted("cellXfs", this.styles.items),
      counted("cellStyles", [element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
      counted(
        "dxfs",
        Object.values(LOOKS).map((look) => element("dxf", {}, look)),
      ),
    );
  }

  private styleXml(style: Style, format: string | undefined): string {
    const { fill, horizontal, vertical = "top", wraps, indent } = style;
    const parts = {
      numFmtId: format === undefined ? 0 : FIRST_OWN_FORMAT + this.formats.of(format),
      fontId: this.fonts.of(fontXml(style)),
      fillId: fill ? this.fills.of(fillXml("solid", element("fgColor", { rgb: fill }))) : 0,
      borderId: this.borders.of(borderXml(style)),
    };
    const applied = { applyNumberFormat: true, applyFont: true, applyFill: true, applyBorder: true };
    return element(
      "xf",
      { ...parts, xfId: 0, ...applied, applyAlignment: true },
      element("alignment", { horizontal, vertical, wrapText: wraps, indent }),
    );
  }
}

const PLAIN = { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 };

function fontXml({ bold, italic, underline, size = FONT_SIZE, color }: Partial<Style>): string {
  return element(
    "font",
    {},
    `${bold ? "<b/>" : ""}${italic ? "<i/>" : ""}${underline ? "<u/>" : ""}`,
    element("sz", { val: size }),
    color ? element("color", { rgb: color }) : "",
    element("name", { val: "Arial" }),
  );
}

function fillXml(patternType: string, ...colors: readonly string[]): string {
  return element("fill", {}, element("patternFill", { patternType }, ...colors));
}

function borderXml({ rule }: Partial<Style>): string {
  const sides = SIDES.map((side) =>
    rule?.sides.includes(side)
      ? element(side, { style: "thin" }, element("color", { rgb: rule.color }))
      : element(side),
  );
  return element("border", {}, ...sides);
}
