/** HTML in which text stays text: whatever goes into the `html` template is escaped, unless it is markup already. */
import { printable } from "../../base/printable.js";

export class Markup {
  constructor(readonly text: string) {}
}

/** `false` and `undefined` leave nothing, so that a condition can stand in a template. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** For an element's text, or an attribute in double quotes. */
export function escapeHtml(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

export function html(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(parts.reduce((text, part, i) => text + written(values[i - 1]) + part));
}

function written(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === "object") return content.map(written).join("");
  return content === false || content === undefined ? "" : escapeHtml(String(content));
}

/** ` name="value"`, or nothing without a value. */
export function attribute(name: string, value: string | false | undefined): Content {
  return value ? html` ${name}="${value}"` : undefined;
}

/** A link within the page, or just the content where there is nowhere to go. */
export function linkTo(id: string | undefined, content: Content): Content {
  return id ? html`<a href="#${id}">${content}</a>` : content;
}

/** Text for a place that has room for one line of so many characters. */
export function shortened(text: string, most: number): string {
  const characters = [...printable(text)];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : characters.join("");
}
