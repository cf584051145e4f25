/** The frame of a self-contained page. Its policy forbids scripts and requests, so a browser enforces what the markup promises. */
import type { Drawing } from "../charts/canvas.js";
import { type Content, html, Markup, shortened } from "./markup.js";
import { STYLE } from "./style.js";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";
/** A running head or foot is cut to this many characters, so that it keeps to one line. */
const LONGEST_RUNNING = 110;

/** The title is also the foot of each printed page. `style` is further CSS. */
export function page(title: string, body: Content, style = ""): string {
  const foot = `@page { @bottom-left { content: ${runningText(title)}; } }`;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Markup(`${STYLE}${foot}\n${style}`)}</style>
</head>
<body>
${body}</body>
</html>
`.text;
}

/** Text for a page's margin, as a CSS string. Anything but letters and plain punctuation is written as its code. */
export function runningText(text: string): string {
  const cut = shortened(text, LONGEST_RUNNING);
  return `"${cut.replace(/[^\p{L}\d ,.:-]/gu, (character) => `\\${character.codePointAt(0)?.toString(16).padStart(6, "0")} `)}"`;
}

export function figures(drawings: readonly (Drawing & { readonly note?: string })[]): Content {
  const all = drawings.map(
    ({ svg, wide, note }) =>
      html`<figure class="${wide ? "wide" : "narrow"}">${new Markup(svg)}</figure>${note && html`<p class="remark">${note}</p>`}`,
  );
  return all.length > 0 && html`<div class="charts">${all}</div>\n`;
}
