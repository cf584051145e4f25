/** What a template's parameter can find in a filing of format 2: a default, a selection, an input or another template's result. */
import type { Problem } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import { identifierOf } from "../../engine/definition.js";
import type { Part } from "./templates.js";

export class Finder {
  private readonly parts: ReadonlyMap<string, Part>;
  private readonly asked = new Set<string>();

  /** While `surveying`, the parts are not all known yet, so a parameter that finds nothing is no mistake. */
  constructor(
    private readonly root: SourceNode,
    parts: readonly Part[],
    readonly surveying: boolean,
  ) {
    const named = parts.filter(({ kind }) => kind !== "assertions" && kind !== "checks");
    this.parts = new Map(
      named.map((part) => [part.kind === "selections" ? `selections.${part.name}` : identifierOf(part.name), part]),
    );
  }

  /** `candidate` is `defaults.round.factors`, a table's name, or a formula that starts with `selections.name` or `table.column`. */
  find(candidate: SourceNode): SourceNode | undefined {
    const path = /^[\w.-]+/.exec(candidate.text)?.[0].split(".") ?? [];
    const [table = "", column] = path;
    if (table === "defaults") return this.defaultAt(path.slice(1));
    const part = this.parts.get(table === "selections" ? path.join(".") : identifierOf(table));
    const lacksColumn = part?.kind === "exhibits" && column && !part.node.get("columns")?.get(column);
    const pinned = /^[\w.-]+\[(\w+) =/.exec(candidate.text)?.[1];
    return part && !lacksColumn && (!pinned || keysOf(part).includes(pinned)) ? candidate : undefined;
  }

  /** Whether a selection or an exhibit has this key. */
  hasKey(name: string, key: string): boolean {
    const part =
      this.parts.get(name.startsWith("selections.") ? name : identifierOf(name)) ??
      this.parts.get(`selections.${name}`);
    return part !== undefined && part.kind !== "inputs" && keysOf(part).includes(key);
  }

  /** Whether the user may expect `other` to be taken: it is a column of an input, or a result that a selection replaces. */
  isRival(other: SourceNode, chosen: SourceNode): boolean {
    const kind = this.parts.get(identifierOf(/^[\w-]+(?=\.)/.exec(other.text)?.[0] ?? ""))?.kind;
    return kind === "inputs" || (kind === "exhibits" && chosen.text.startsWith("selections."));
  }

  /** Warnings for the defaults that no template asked for. */
  ignored(node = this.root.get("defaults"), prefix = ""): Problem[] {
    return [...(node?.fields ?? [])].flatMap(([field, value]): Problem[] => {
      const name = `${prefix}${field}`;
      if (this.asked.has(name)) return [];
      if (value.isMap) return this.ignored(value, `${name}.`);
      if ([...this.asked].some((asked) => asked.startsWith(`${name}.`))) return [];
      return [{ place: value.place, message: `no template takes the default ${name}. ${suggest(name, this.asked)}` }];
    });
  }

  /** One value stands for all below it: `round: 3` answers for `round.factors`. */
  private defaultAt(path: readonly string[]): SourceNode | undefined {
    this.asked.add(path.join("."));
    return path.reduce(
      (node: SourceNode | undefined, field) => (node?.isMap ? node.get(field) : node),
      this.root.get("defaults"),
    );
  }
}

function keysOf({ kind, node }: Part): readonly string[] {
  return node.textsOf(kind === "selections" ? "by" : "keys");
}
