import { renderFiling } from "../../src/render/formats.js";
import { inline } from "../support/filing.js";

/** A filing's files, and the notes that rendering gave. */
export async function rendered(filing, formats = ["md", "svg", "html"]) {
  const notes = [];
  const files = await renderFiling(await filing, {
    name: "report",
    formats,
    note: ({ message }) => notes.push(message),
  });
  return Object.assign(Object.fromEntries(files), { notes });
}

export const RATES_CSV = `coverage,territory,premium,indicated
BI,1,1000,0.40
BI,2,3000,-0.10
PD,1,500,0.20
PD,2,500,0.05
`;

/** Changes capped at 15%. `extra` is the exhibit's further YAML, and starts on line 22. */
export function rates({ extra = "", narrative = undefined, csv = RATES_CSV } = {}) {
  const yaml = `inputs:
  book: { file: book.csv, keys: [coverage, territory] }
selections:
  ceiling: { value: 15%, why: Judgement }
headline: summary.change
exhibits:
  summary:
    keys: [coverage]
    rows: book
    columns:
      change: { formula: "weighted_mean(capped_changes.filed, book.premium)", round: 3, unit: change }
      first: capped_changes.filed[territory = 1]
  capped-changes:
    keys: [coverage, territory]
    rows: book
    split: [coverage]
    columns:
      indicated: { formula: indicated, show: 3, unit: change }
      filed: { formula: "min(indicated, ceiling)", show: 3, unit: change }
${extra.replace(/^(?=.)/gm, "    ")}
${narrative === undefined ? "" : "narrative: story.md"}`;
  return inline(yaml, { "book.csv": csv, "story.md": narrative ?? "" });
}

export const MARKUP = `</style></title></svg><script>alert(1)</script><img src=x onerror=alert(1)> "&amp; $& {a|b}`;

/** Markup in every place where a filing has words of its own. */
export function markedUp() {
  const text = JSON.stringify(MARKUP);
  const yaml = `format: 1
title: ${text}
about: ${text}
narrative: story.md
keys: { zone: { title: ${text} } }
inputs: { book: { file: book.csv, keys: [line, zone], title: ${text} } }
selections: { load: { value: 2, title: ${text}, why: ${text}, source: ${text} } }
sections: [section.yaml]
headline: costs.cost`;
  const section = `section: ${text}
costs:
  title: ${text}
  label: ${text}
  note: ${text}
  keys: [line, zone]
  rows: book
  split: [line]
  columns:
    cost: { formula: amount * load, title: ${text}, note: ${text} }
    remark: remark
  charts:
    costs: { title: ${text}, x: zone, bars: cost }`;
  const cell = `"${MARKUP.replaceAll('"', '""')}"`;
  return {
    "filing.yaml": yaml,
    "section.yaml": section,
    "book.csv": `line,zone,amount,remark\n${cell},${cell},5,${cell}\n${cell},<b>,7,none\n`,
    "story.md": `# ${MARKUP}\n\n<script>alert(1)</script>\n\n<iframe src="page.html"></iframe>\n\n[a](javascript:alert(1)) <javascript:alert(1)> ![b](https://example.invalid/b.png) {{ costs.remark[zone = "<b>"] }}\n`,
  };
}

/** A triangle of 40 ages and 70 origins, in which no two amounts are alike, and a table of long words. */
export function oversized() {
  const cells = Array.from({ length: 70 * 40 }, (_, i) => [
    1950 + Math.floor(i / 40),
    3 * (1 + (i % 40)),
    987_000_000 + i,
  ]);
  const word = "Unbroken".repeat(20);
  const yaml = `inputs:
  triangle: { file: triangle.csv, keys: [year, age] }
  names: { file: names.csv, keys: [a, b, c, d, e, f] }
exhibits:
  losses:
    keys: [year, age]
    rows: triangle
    layout: grid
    columns: { paid: { formula: paid, unit: dollars } }
  wordy:
    title: ${word}
    keys: [a, b, c, d, e, f]
    rows: names
    columns: { size: { formula: size, title: ${word} }, remark: remark }`;
  return inline(yaml, {
    "triangle.csv": `year,age,paid\n${cells.map((row) => row.join()).join("\n")}\n`,
    "names.csv": `a,b,c,d,e,f,size,remark\n${Array(5).fill(word)},Plain words here,123456789,${"many words ".repeat(40)}\n`,
  });
}
