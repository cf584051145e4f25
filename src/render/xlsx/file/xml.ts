/** XML as the parts of a workbook spell it. */

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SCHEMAS = "http://schemas.openxmlformats.org";
export const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** An attribute that is undefined or false is left out. */
type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** `inner` is XML already. */
export function element(name: string, attributes: Attributes = {}, ...inner: readonly string[]): string {
  let start = name;
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined && value !== false) start += ` ${key}="${value === true ? 1 : escaped(`${value}`)}"`;
  return inner.length > 0 ? `<${start}>${inner.join("")}</${name}>` : `<${start}/>`;
}

/** An element that counts its items. With none it is left out, since Excel refuses most empty lists. */
export function counted(name: string, items: readonly string[], attributes: Attributes = {}): string {
  return items.length > 0 ? element(name, { count: items.length, ...attributes }, items.join("")) : "";
}

export function escaped(text: string): string {
  return text.replace(/[&<>"\uFFFE\uFFFF]/g, (character) => ENTITIES[character] ?? "\uFFFD");
}

/** The format reads `_x0041_` as an escaped character, so such text is escaped itself. */
export function textXml(text: string): string {
  return escaped(text.replace(/_(?=x[0-9A-Fa-f]{4}_)/g, "_x005F_"));
}

/** Numbers things from 0 in the order in which they are first met, as the lists of texts and styles do. */
export class Numbering {
  private readonly numbers = new Map<string, number>();

  constructor(...first: readonly string[]) {
    for (const item of first) this.of(item);
  }

  of(item: string): number {
    const number = this.numbers.get(item) ?? this.numbers.size;
    this.numbers.set(item, number);
    return number;
  }

  get items(): string[] {
    return [...this.numbers.keys()];
  }
}
