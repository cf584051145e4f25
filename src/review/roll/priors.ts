/** Last year's Selected rows, for the templates that show them. A parameter asks for them with `prior_of`. */
import { resolve } from "node:path";
import { at } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import { identifierOf } from "../../engine/definition.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import { decimalText, isDecimal } from "../../figures/decimal.js";
import { PRIOR_FILE } from "../../filing/carried-forward.js";
import { spell } from "../../filing/edit/yaml-editor.js";
import type { Filing } from "../../filing/filing.js";
import { shippedTemplate } from "../../filing/source/templates.js";
import { readYaml } from "../../filing/source/yaml.js";
import { isRate, shownAmount } from "../diff/amount.js";
import { type Draft, FILING_FILE, type Located } from "./draft.js";

const HEADER = `# Last year's selections, which this year's pages show beside the new ones. ratemake roll wrote them.
# No result depends on them, and the next roll replaces them.
`;

/** Writes them as selections in a section file of their own, and gives each to its parameter. Returns the exhibits that show them. */
export function recordPriors(draft: Draft, filing: Filing): Exhibit[] {
  const lines: string[] = [];
  const shown = new Set<Exhibit>();
  for (const use of draft.values().filter(isUse)) {
    const { yaml, path } = use;
    for (const [parameter, declared] of templateOf(use, draft).entriesOf("parameters")) {
      const wanted = declared.get("prior_of");
      const given = [...path, "with", parameter];
      if (!wanted || yaml.isShared(given) || yaml.find(given)?.text === "none") continue;
      const name = `${path.at(-1)}_${parameter}`.replace(/\W/g, "_").replace(/^\d/, "last_$&");
      const exhibit = exhibitOf(use, wanted.textOf("exhibit") ?? "", filing);
      const selection = exhibit && selectionText(name, exhibit, wanted);
      if (selection) {
        lines.push(selection);
        shown.add(exhibit);
        yaml.set(given, name);
      } else if (yaml.find(given)?.text === name) yaml.remove(given);
    }
  }
  const isListed = filing.definition.source.textsOf("sections").includes(PRIOR_FILE);
  if (lines.length > 0 || isListed) draft.files.set(PRIOR_FILE, `${HEADER}selections:\n${lines.join("")}`);
  if (lines.length > 0 && !isListed) addSection(draft);
  return [...shown];
}

/** A use in filing.yaml or in a section file. One inside a template serves every use of that template. */
function isUse({ yaml, path }: Located): boolean {
  const isExhibit = path.length === 1 || (path.length === 2 && path[0] === "exhibits");
  return isExhibit && Boolean(yaml.find([...path, "use"])?.text) && !yaml.find(["parameters"]);
}

function templateOf({ yaml, path }: Located, { filing }: Draft): SourceNode {
  const name = yaml.find([...path, "use"])?.text.trim() ?? "";
  return /\.ya?ml$/.test(name) ? readYaml(resolve(filing.folder, name), name) : shippedTemplate(name);
}

/** `name` is the one that it has in its template. */
function exhibitOf({ yaml, path }: Located, name: string, filing: Filing): Exhibit | undefined {
  const field = (...steps: string[]): string | undefined => yaml.find([...path, ...steps])?.text;
  const table = filing.tables.get(identifierOf(field("exhibits", name, "name") ?? `${field("prefix") ?? ""}${name}`));
  return table instanceof Exhibit ? table : undefined;
}

/** Undefined if last year's filing has no such figures. */
function selectionText(name: string, exhibit: Exhibit, wanted: SourceNode): string | undefined {
  const [column = "", total] = [wanted.textOf("column"), wanted.textOf("total")];
  if (!exhibit.has(column)) return undefined;
  const cases = exhibit.rows.flatMap(({ keys, open = [] }, row) => {
    if (total ? !open.some((position) => keys[position] === total) : open.length > 0) return [];
    const amount = shownAmount(exhibit, column, row);
    if (!amount || !isDecimal(amount.value)) return [];
    const { value, format } = amount;
    const text = isRate(format)
      ? `${decimalText(value.times(100), Math.max(0, format.places - 2))}%`
      : decimalText(value, format.places);
    const own = exhibit.keys.flatMap((key, i) => (open.includes(i) ? [] : [[key, at(keys, i)] as const]));
    return { keys: Object.fromEntries(own), value: text };
  });
  if (cases.length === 0) return undefined;
  const title = exhibit.definition.columns.find((one) => one.name === column)?.title ?? column;
  const fields = [
    `title: ${spell(`Last year's ${title.charAt(0).toLowerCase()}${title.slice(1)}${total ? `, as ${total}` : ""}`, false)}`,
    `by: ${spell(Object.keys(at(cases, 0).keys), false)}`,
    "cases:",
    ...cases.map(({ keys, value }) => `  - ${spell({ ...keys, value }, false)}`),
  ];
  return `  ${name}:\n${fields.map((field) => `    ${field}\n`).join("")}`;
}

function addSection(draft: Draft): void {
  const yaml = draft.yaml(FILING_FILE);
  if (yaml?.find(["sections"])?.kind === "list") yaml.append(["sections"], PRIOR_FILE);
  else yaml?.set(["sections"], [...draft.filing.source.textsOf("sections"), PRIOR_FILE]);
}
