/** Gathers a file's inputs, selections, exhibits and assertions, expanding each `use` of a template. */
import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { fail, type Problem } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { packagePath } from "../../base/package.js";
import { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import { type Binding, identifierOf, type SegmentedUse } from "../../engine/definition.js";
import type { Finder } from "./finder.js";
import type { InputColumns } from "./input-columns.js";
import { Parameters } from "./parameters.js";
import { PARTS, USE } from "./schema.js";
import { merge, substitute } from "./substitute.js";
import { validate } from "./validate.js";
import { USE_VIEW_FIELDS } from "./view-schema.js";
import { readYaml } from "./yaml.js";

/** One named thing in a filing, not yet interpreted. */
export interface Part {
  readonly kind: keyof typeof PARTS | "exhibits";
  readonly name: string;
  readonly node: SourceNode;
  readonly section?: string;
  /** From the identifiers of a template's exhibits to those that they have here. */
  readonly aliases: ReadonlyMap<string, string>;
  readonly bindings?: readonly Binding[];
  readonly use?: SegmentedUse;
  /** It comes from a template whose exhibits the filing has changed. */
  readonly reshaped?: boolean;
}

/** Reads a YAML file of the filing's folder. */
export type LocalReader = (file: string, from: SourceNode) => SourceNode;

/** What expanding a template needs from the filing around it. */
export interface Expansion {
  readonly readLocal: LocalReader;
  readonly finder?: Finder;
  readonly columns?: InputColumns;
  readonly warnings?: Problem[];
}

const TEMPLATE_FIELDS = ["about", "parameters", "locals"];
const NO_ALIASES: ReadonlyMap<string, string> = new Map();
const shipped = new Map<string, SourceNode>();

export function templateNames(): string[] {
  return readdirSync(packagePath("templates"))
    .flatMap((file) => (file.endsWith(".yaml") ? file.slice(0, -5) : []))
    .sort();
}

/** A template that ships with the product. */
export function shippedTemplate(name: string, from?: SourceNode): SourceNode {
  const path = resolve(join(packagePath("templates"), `${name}.yaml`));
  if (!/^[\w-]+$/.test(name) || !existsSync(path))
    fail("filing", `there is no template "${name}". ${suggest(name, templateNames())}`, from?.place);
  const template = shipped.get(name) ?? readYaml(path, `templates/${name}.yaml`);
  shipped.set(name, template);
  return template;
}

/** The parts of a section file or a template, in order. */
export function partsOf(file: SourceNode, expansion: Expansion, depth = 0): Part[] {
  if (!file.isMap && file.items.length > 0)
    fail("filing", "this file should hold exhibits, each under its name", file.place);
  const parts = [...file.fields].flatMap(([name, node]): Part[] => {
    if (name === "section") return [];
    if (!Object.hasOwn(PARTS, name)) {
      return node.get("use") ? expand(node, expansion, depth) : [{ kind: "exhibits", name, node, aliases: NO_ALIASES }];
    }
    if (!node.isMap && node.items.length > 0)
      fail("filing", `${name} takes entries, each under its name. Check the indentation`, node.place);
    return [...node.fields].map(([entry, value]) => ({
      kind: name as Part["kind"],
      name: entry,
      node: value,
      aliases: NO_ALIASES,
    }));
  });
  return parts.map((part) => ({ ...part, section: file.textOf("section") ?? part.section }));
}

function expand(use: SourceNode, expansion: Expansion, depth: number): Part[] {
  validate(USE, use, "a use of a template");
  const named = use.get("use") ?? use;
  if (depth >= LIMITS.templateDepth)
    fail(
      "limit",
      `templates may nest ${LIMITS.templateDepth} deep at most. Does ${named.text} use itself?`,
      named.place,
    );
  const isLocal = /\.ya?ml$/.test(named.text);
  const template = isLocal ? expansion.readLocal(named.text, named) : shippedTemplate(named.text, named);
  // A user cannot edit a shipped template, so its messages point to where it is used.
  const place = isLocal ? "own" : use.place;
  const body = template.withFields([...template.fields].filter(([name]) => !TEMPLATE_FIELDS.includes(name)));
  const parameters = new Parameters(template, use, place, expansion.finder, expansion.columns);
  const parts = partsOf(substitute(body, parameters, place) ?? new SourceNode(""), expansion, depth + 1);
  if (depth === 0) expansion.warnings?.push(...parameters.ignored());

  const exhibits = parts.flatMap(({ kind, name }) => (kind === "exhibits" ? name : []));
  const changes = new Map(use.entriesOf("exhibits"));
  for (const [name, change] of changes) {
    if (!exhibits.includes(name) && !expansion.finder?.surveying)
      fail("filing", `${named.text} has no exhibit "${name}". ${suggest(name, exhibits)}`, change.place);
  }
  const renamed = (name: string): string => changes.get(name)?.textOf("name") ?? `${use.textOf("prefix") ?? ""}${name}`;
  const renames = new Map(exhibits.map((name) => [identifierOf(name), identifierOf(renamed(name))]));
  const handedOn = [...use.fields].filter(([field]) => Object.hasOwn(USE_VIEW_FIELDS, field));

  const by = template.get("parameters")?.get("by") && parameters.get("by", use).items.map(({ text }) => text);
  const keys = parts.flatMap(({ node }) => node.textsOf("keys"));
  const segmented = by && { template: named.text, by, keys, place: use.place };

  return parts.flatMap((part): Part[] => {
    const inner = [...part.aliases].map(([from, to]): [string, string] => [from, renames.get(to) ?? to]);
    const aliases = new Map([...renames, ...inner]);
    if (part.kind !== "exhibits")
      return [{ ...part, aliases, use: segmented ?? part.use, reshaped: part.reshaped || changes.size > 0 }];
    const change = changes.get(part.name);
    if (change?.text === "none") return [];
    let node = handedOn.length ? part.node.withFields([...part.node.fields, ...handedOn]) : part.node;
    if (change)
      node = merge(
        node,
        change.isMap ? change.withFields([...change.fields].filter(([field]) => field !== "name")) : change,
      );
    const bindings = [...parameters.bindings, ...(part.bindings ?? [])];
    return [{ ...part, name: renamed(part.name), node, aliases, bindings, use: segmented ?? part.use }];
  });
}
