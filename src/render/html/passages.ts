/** Plain headings, sentences and tables as HTML. */
import { textBlock } from "../layout.js";
import type { Passage } from "../text/text-blocks.js";
import { type Content, html } from "./markup.js";
import { tables } from "./table.js";

/** `depth` is how many levels of headings stand above the passage's own. */
export function passageContent(passage: Passage, depth = 0): Content {
  switch (passage.kind) {
    case "heading":
      return html`<h${passage.level + depth}>${passage.text}</h${passage.level + depth}>\n`;
    case "text":
      return html`<p>${passage.text}</p>\n`;
    case "list": {
      const items = passage.items.map(({ text, details = [] }) => {
        const inner = details.length > 0 && html`<ul>${details.map((detail) => html`<li>${detail}</li>`)}</ul>`;
        return html`<li>${text}${inner}</li>\n`;
      });
      return html`<ul>\n${items}</ul>\n`;
    }
    case "table": {
      // A heading of several words can take several lines.
      const header = passage.header.map((name) => name.replaceAll("_", " "));
      return tables([textBlock(header, passage.rows, passage.labels)]);
    }
  }
}
