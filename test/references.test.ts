import { expect, test } from "vitest";
import { signatureOf } from "../src/engine/functions/define.js";
import { FUNCTION_GROUPS, FUNCTIONS } from "../src/engine/functions/index.js";
import { cell, templateReference } from "./support/template-reference.js";

// `npm run docs` rewrites these pages; any other run fails if they are out of date.

function signature(definition) {
  const series = Object.entries(definition.parameters).filter(([, kind]) => /series|position/.test(kind));
  return series.reduce(
    (text, [name]) => text.replace(new RegExp(`(?<=[(\\[ ])${name}\\b`), `*${name}`),
    signatureOf(definition),
  );
}

test("the function reference is what the definitions say", async () => {
  const sections = Object.entries(FUNCTION_GROUPS)
    .filter(([, group]) => group.length > 0)
    .map(([title, group]) => {
      const rows = group.map((definition) => `| \`${signature(definition)}\` | ${cell(definition.summary)} |`);
      return `## ${title}\n\n| Function | Gives |\n|---|---|\n${rows.join("\n")}\n`;
    });
  const opening = `# Function reference

These are the functions that a [formula](formulas.md) can call. \`npm run docs\` writes this page from \`src/engine/functions\`.

An argument in brackets may be left out, and any argument can be given by its name. An argument marked \`*\` is a series: it has one figure for each of the
[rows that the function runs over](formulas.md#reductions), as a range does in Excel's SUM.
`;
  await expect([opening, ...sections].join("\n")).toMatchFileSnapshot("../docs/functions.md");
});

test("the template reference is what the templates say", async () => {
  await expect(templateReference()).toMatchFileSnapshot("../docs/template-reference.md");
});

test("no two functions share a name", () => {
  expect(FUNCTIONS.size).toBe(Object.values(FUNCTION_GROUPS).flat().length);
});
