/**
 * The look of the report, on a screen and on letter paper. All sizes are in rems, and the page is 65.7 of them wide in
 * both, so a table that fits one fits the other. The typefaces are those that every system has, or their metric twins.
 */
import { COLOURS } from "../charts/canvas.js";

const { ink, muted, rule, navy } = COLOURS;
const SANS = 'Helvetica, Arial, "Liberation Sans", sans-serif';
const SERIF = 'Charter, Cambria, Georgia, "Liberation Serif", serif';
const MARGIN_TEXT = `font: 7.5pt ${SANS}; color: ${muted};`;

export const STYLE = `
* { box-sizing: border-box; }
html { font: 13.5px/1.4 ${SANS}; color: ${ink}; background: #fff; -webkit-text-size-adjust: 100%; }
body { margin: 0; }
main { max-width: 65.7rem; margin: 0 auto; overflow-wrap: break-word; }
a { color: ${navy}; text-decoration: none; }
code, pre { font: 0.92em Menlo, Consolas, "Liberation Mono", monospace; }
pre { white-space: pre-wrap; }
h1, h2, h3 { font-family: ${SERIF}; line-height: 1.2; }
h1 { font-size: 2.5rem; margin: 0 0 1.2rem; color: ${navy}; text-wrap: balance; }
h2 { font-size: 1.6rem; margin: 2.4rem 0 0.8rem; color: ${navy}; }
h3 { font-size: 1.55rem; margin: 0 0 0.4rem; }
h4 { font-size: 0.85rem; margin: 1.4rem 0 0.4rem; color: ${muted}; letter-spacing: 0.07em; text-transform: uppercase; }
h1, h2, h3, h4, h5, h6, .exhibit > header, thead { break-after: avoid; break-inside: avoid; }
tr, figure, .whole, .notes li, .keyed p, nav li { break-inside: avoid; }
.place { color: ${muted}; }

.front { border-top: 0.35rem solid ${navy}; padding-top: 1.6rem; }
.front .place { display: inline-block; min-width: 13rem; }
.front p, .narrative { font: 1.25rem/1.45 ${SERIF}; }
.narrative h3 { font-size: 1.35rem; margin-top: 1.6rem; }
.narrative :is(h4, h5, h6) { font: italic bold 1.25rem ${SERIF}; color: inherit; letter-spacing: 0; text-transform: none; }
.narrative p { margin: 0 0 0.8rem; }
.narrative li p { margin-bottom: 0.3rem; }
.narrative blockquote { margin: 1rem 0; padding-left: 1.2rem; border-left: 2px solid ${rule}; }
.figure { white-space: nowrap; }

.exhibit > h2 { font: bold 1rem ${SANS}; margin: 0 0 1.6rem; padding-bottom: 0.5rem; border-bottom: 2px solid ${navy};
  letter-spacing: 0.08em; text-transform: uppercase; }
.exhibit > header p, .about { margin: 0 0 0.3rem; font-size: 1.05rem; }

table { border-collapse: collapse; font: 1rem/1.3 ${SANS}; font-variant-numeric: tabular-nums; }
th, td { padding: 0.2rem 0.5rem; }
th { vertical-align: bottom; border-bottom: 1px solid ${ink}; }
td { vertical-align: top; border-bottom: 1px solid ${rule}; }
.table { margin: 1.4rem 0; }
.table table { min-width: 48%; }
.full table { width: 100%; }
.table :is(th, td) { text-align: right; }
.table td { white-space: nowrap; }
.table :is(.label, .title) { text-align: left; }
.table td.long { min-width: 12rem; white-space: normal; }
.long, .crowded :is(th, td), .title { overflow-wrap: anywhere; }
.crowded td.label { min-width: 0; white-space: normal; }
.table .title { padding-bottom: 0.3rem; border-bottom: 1.5px solid ${ink}; color: ${navy}; font-size: 1.05rem; }
.table thead tr:first-child > :not(.title) { border-top: 1.5px solid ${ink}; }
.numbers td { padding-bottom: 0; border-bottom: 0; }
.total td { font-weight: bold; background: #f3f5f8; print-color-adjust: exact; }
.total, tbody tr:not(:first-child):is(:nth-child(-n + 3), :nth-last-child(-n + 2)) { break-before: avoid; }
.abreast, .charts { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 1.4rem 1.6rem; margin: 1.4rem 0; }
.abreast .table { margin: 0; break-inside: avoid; }
figure { margin: 0; }
figure svg { display: block; width: 100%; height: auto; }
.wide, .remark { grid-column: 1 / -1; }
.remark { margin: 0; color: ${muted}; }

.words { width: 100%; margin-bottom: 1rem; text-align: left; }
.words :is(th, td) { overflow-wrap: anywhere; }
.words .right { text-align: right; }
.words .center { text-align: center; }
.selections { table-layout: fixed; font-size: inherit; }
.selections th:first-child { width: 32%; }
.selections th:nth-child(2) { width: 14%; }
.selections td { border: 0; border-top: 1px solid ${rule}; }
.selections :is(th, td):first-child { padding-left: 0; }
.notes { font-size: 0.95rem; }
.notes ul, nav ul, .front ul { margin: 0; padding: 0; list-style: none; }
.notes li { margin-bottom: 0.2rem; padding-left: 2.1rem; text-indent: -2.1rem; }
.notes p, .keyed p { margin: 0.4rem 0; }
.keyed p { margin-top: 0.9rem; break-after: avoid; }
.notes .table, .keyed .table { margin: 0.4rem 0; }
.formula { color: ${muted}; font-weight: normal; }
th .formula { display: block; }
td .formula { margin-left: 0.6rem; white-space: nowrap; }
.mark { display: inline-block; min-width: 1.85rem; text-indent: 0; color: ${muted}; }

nav h3 { font: bold 1rem ${SANS}; margin: 1.1rem 0 0.25rem; }
nav li a { display: flex; justify-content: space-between; gap: 2rem; padding: 0.15rem 0; border-bottom: 1px solid ${rule}; color: inherit; }
nav li span { min-width: 0; }
nav .place { text-align: right; }
.changes h1 { font-size: 1.9rem; padding-top: 1.4rem; border-top: 0.35rem solid ${navy}; }
.changes h2 { font-size: 1.4rem; }
.changes > :is(p, ul) { font-size: 1.05rem; }

@media screen {
  body { padding: 3rem 1.5rem 6rem; }
  a:hover { text-decoration: underline; }
  :is(td, .figure, .narrative p) a { text-decoration: underline #b5c2d4; text-underline-offset: 0.2em; }
  .exhibit { margin-top: 4.5rem; scroll-margin-top: 2rem; }
  .table { overflow-x: auto; }
  tbody tr:hover td { background: #f3f5f8; }
  :is(td, li, tr):target, tbody tr:hover td:target { background: #fdf0c2; scroll-margin: 40vh; }
}
@media screen and (max-width: 640px) {
  .abreast, .charts { grid-template-columns: minmax(0, 1fr); }
}
@media screen and (min-width: 1220px) {
  body:has(nav) { padding-left: 23.5rem; }
  nav { position: fixed; inset: 0 auto 0 0; width: 21rem; padding: 0.6rem 1.5rem 3rem; overflow-y: auto;
    background: #f6f7f9; border-right: 1px solid ${rule}; }
  nav li a { display: block; border: 0; padding: 0.25rem 0; line-height: 1.25; }
  nav .place { display: block; text-align: left; font-size: 0.85rem; }
}
@page {
  size: letter;
  margin: 0.75in 0.6in;
  @top-right { content: ""; ${MARGIN_TEXT} }
  @bottom-left { ${MARGIN_TEXT} }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); white-space: nowrap; ${MARGIN_TEXT} }
}
@media print {
  html { font-size: 8pt; }
  .exhibit, .narrative:not(:empty) + nav { break-before: page; }
  .appendix + .appendix { break-before: auto; margin-top: 3rem; }
  th, td { padding-block: 0.14rem; }
  td a { color: inherit; }
  .narrative:not(:empty) + nav h2 { margin-top: 0; }
  nav h3 { margin: 0.7rem 0 0.1rem; }
  nav li a { padding: 0.05rem 0; }
  nav .top { display: none; }
}
`;
