import { expect, test } from "vitest";
import { signatureOf } from "../src/engine/functions/define.js";
import { FUNCTION_GROUPS, FUNCTIONS } from "../src/engine/functions/index.js";
import { shippedTemplate, templateNames } from "../src/filing/source/templates.js";

// `npm run docs` rewrites these pages; any other run fails if they are out of date.

const cell = (text) => text.replaceAll("|", "\\|").replaceAll("\n", " ");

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

Generated from the definitions in \`src/engine/functions\` by \`npm run docs\`. A parameter in brackets may be left out, and any can be given by name.
One marked \`*\` is a series: it is computed for each row that the call [runs over](formulas.md#reductions).
`;
  await expect([opening, ...sections].join("\n")).toMatchFileSnapshot("../docs/functions.md");
});

test("the template reference is what the templates say", async () => {
  const sections = templateNames().map((name) => {
    const template = shippedTemplate(name);
    const rows = template.entriesOf("parameters").map(([parameter, node]) => {
      const fallback = node.get("default");
      const written =
        fallback && (fallback.isScalar ? fallback.text : JSON.stringify(fallback.toPlain()).replaceAll('"', ""));
      return `| \`${parameter}\` | ${cell(node.textOf("about"))} | ${fallback ? `\`${cell(written || '""')}\`` : "required"} |`;
    });
    return `## ${name}\n\n${template.textOf("about")}\n\n| Parameter | Meaning | Default |\n|---|---|---|\n${rows.join("\n")}\n`;
  });
  const opening =
    "# Template reference\n\nGenerated from `templates/` by `npm run docs`. [Templates](templates.md) says how to use one.\n";
  await expect([opening, ...sections].join("\n")).toMatchFileSnapshot("../docs/template-reference.md");
});

test("no two functions share a name", () => {
  expect(FUNCTIONS.size).toBe(Object.values(FUNCTION_GROUPS).flat().length);
});
