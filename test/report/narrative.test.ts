import { join } from "node:path";
import { marked } from "marked";
import { expect, test } from "vitest";
import { edit } from "../support/cli.js";
import { open } from "../support/filing.js";
import { rates, rendered } from "./support.js";

async function told(narrative, filing = rates({ narrative })) {
  const files = await rendered(filing, ["md", "html"]);
  return {
    html: /<div class="narrative">([\s\S]*)<\/div>\n<nav>/.exec(files["report.html"])[1],
    markdown: /\|\n\n([\s\S]*)\n\n## Contents/.exec(files["README.md"])[1],
  };
}
const tagsOf = (html) => [...html.matchAll(/<(\w+)/g)].map(([, tag]) => tag);

test("figures read as their exhibits show them, link there, and follow a change", async () => {
  const filing = await rates({ narrative: 'Capped at {{ ceiling }}, BI is **{{summary.change[coverage="bi"]}}**.' });
  // (15% × 1000 - 10% × 3000) / 4000 = -3.75%
  const { html, markdown } = await told("", filing);
  expect(markdown).toBe("Capped at 15%, BI is **[-3.8%](summary.md)**.");
  expect(html).toContain('<a href="#selection:ceiling">15%</a>');
  expect(html).toContain('<a href="#summary.change.0">-3.8%</a>');
  const raised = await told("", open(filing.definition.folder, { set: ["ceiling=34%"] }));
  expect(raised.markdown).toBe("Capped at 34%, BI is **[+1.0%](summary.md)**.");
});

test("an exhibit may be spelt with hyphens, and an input can be quoted", async () => {
  const keys = '[coverage = "BI",\nterritory = 2]';
  const { markdown } = await told(`{{ capped-changes.filed${keys} }} on {{ book.premium${keys} }}`);
  expect(markdown).toBe("[-10.0%](capped-changes.md) on 3,000");
});

test("a reference pasted from a word processor is read", async () => {
  const { markdown } = await told("{{\u00a0summary.change[coverage\u00a0= “BI”] }}");
  expect(markdown).toBe("[-3.8%](summary.md)");
});

test("several figures in a paragraph of their own make a table", async () => {
  const { html, markdown } = await told('{{ capped_changes.filed[coverage = "PD"] }}\n');
  expect(markdown).toMatch(/\| PD +\| 1 +\| \+15.0% \|\n\| PD +\| 2 +\| +\+5.0% \|/);
  expect(html).toContain('<a href="#capped-changes.filed.3">+5.0%</a>');
});

test("both outputs keep the structure that was written, with headings under the title", async () => {
  const source = `# One

*A* ~~b~~ \`{{ c }}\` \\{{ d }} &mdash; AT&T\\
2\\. Not a list, see [the caps](#capped-changes), [below](#two) and <https://example.invalid/a_(b)>.

## Two

3. first
   - inner
4. second

> quoted

| left | right |
| :--- | ----: |
| a\\|b | \`c\\|d\` |

---

\`\`\`
{{ e }} <f>
\`\`\`
`;
  const { html, markdown } = await told(source);
  const tags = "h2 p em del code br a a a h3 ol li ul li li blockquote table thead tr th th tbody tr td td code hr pre";
  const structure = (page) => tagsOf(page.replace(/(<li>|<blockquote>)\s*<p>|(<pre>)<code>/g, "$1$2")).join(" ");
  for (const page of [html, marked.parse(markdown)]) {
    expect(structure(page)).toBe(tags);
    for (const text of [
      "{{ c }}",
      "{{ d }}",
      "&mdash;",
      "AT&amp;T",
      "2. Not",
      "a|b",
      "c|d",
      "{{ e }} &lt;f&gt;",
      'start="3"',
    ])
      expect(page).toContain(text);
  }
  expect(markdown).toContain("[the caps](capped-changes.md), [below](#two)");
});

test.each([
  "<script>alert(1)</script>",
  "<div onclick=alert(1)>\n\nx\n\n</div>",
  "a <img src=x onerror=alert(1)> <!-- b -->",
  "[a](javascript:alert(1)) [b](JaVaScRiPt:alert(1)) [c](java&#115;cript:alert(1)) <javascript:alert(1)>",
  "[a][b]\n\n[b]: data:text/html,x",
  "[a](//example.invalid) [b](file:///c) [d](memo.pdf)",
  "![a](https://example.invalid/a.png) ![b](b.png)",
  "&lt;script&gt; \\<script>",
])("%j stays text", async (source) => {
  const { html, markdown } = await told(source);
  for (const page of [html, marked.parse(markdown)]) expect(new Set(tagsOf(page))).toEqual(new Set(["p"]));
});

test.each([
  ["{{ sumary.change }}", /Did you mean "summary"\?/],
  ["{{ summary.chnge }}", /Did you mean "change"\?/],
  ['{{ summary.change[coverage = "BJ"] }}', /no row for coverage=BJ/],
  ["{{ summary.change }}", /names 2 figures. Fix its keys, as in \[coverage = "BI"\]/],
  ["{{ celing }}", /Did you mean "ceiling"\?/],
  ["{{ book.premium }}", /coverage/],
  ["{{ ceiling * 2 }}", /Compute it in an exhibit/],
  ["{{ ceiling", /write \{\{ exhibit.column \}\}/],
  ["{{ }}", /write \{\{ exhibit.column \}\}/],
  ["[x](#sumary)", /Did you mean "summary"\?/],
])("the mistake in %j is told with its line", async (written, message) => {
  const error = await told(`\`${written}\`\r\n\r\n- One\r\n  two ${written}\r\n`).catch((thrown) => thrown);
  expect(error.message).toMatch(/^story.md:4: /);
  expect(error.message).toMatch(message);
});

test("all the mistakes are told at once", async () => {
  await expect(told("{{ a }}\n\n| b |\n| - |\n| {{ a }} |")).rejects.toThrow(/^story.md:1: .*\nstory.md:5: /);
});

test("a narrative is read as Notepad saves it, is watched, and is missed where it is named", async () => {
  const { definition } = await rates({ narrative: Buffer.from("\ufeff# Résumé\r\n", "utf16le") });
  expect((await told("", open(definition.folder))).markdown).toBe("## Résumé");
  expect(definition.files).toContain(join(definition.folder, "story.md"));
  edit(join(definition.folder, "filing.yaml"), "story.md", "tale.md");
  await expect(open(definition.folder)).rejects.toThrow(/^filing.yaml:23: there is no file tale.md/);
});
