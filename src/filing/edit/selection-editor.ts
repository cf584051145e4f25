/** Changes one selection in its YAML, in whichever way it is written (filing/source/selections.ts), and changes as little as it can. */
import { at } from "../../base/errors.js";
import type { SelectionEntry } from "../../engine/definition.js";
import type { Path, Written, YamlEditor } from "./yaml-editor.js";
import type { Span } from "./yaml-spans.js";

type Keys = SelectionEntry["keys"];

export class SelectionEditor {
  private readonly top: Path;

  constructor(
    private readonly yaml: YamlEditor,
    name: string,
    private readonly by: readonly string[],
  ) {
    this.top = ["selections", name];
  }

  /** Why the entry with these keys cannot be changed safely, if it cannot. Without keys, the same for the selection's reason. */
  obstacle(keys?: Keys): string | undefined {
    const own = this.yaml.find(this.top);
    if (!own) return "a template makes it";
    const path = (keys && (this.caseOf(keys) ?? this.nodeOf(keys))) ?? this.top;
    const isAliased = own.kind === "alias" && (!keys || this.by.length > 0);
    const isShared = ["value", "why"].some(
      (field) => this.yaml.isShared([...path, field]) && this.yaml.find(path)?.kind !== "alias",
    );
    return isAliased || isShared || this.yaml.isShared(path)
      ? "it shares its text with another value, through a YAML anchor"
      : undefined;
  }

  /** An empty reason is removed. */
  setReason(why: string): void {
    this.open();
    this.putReason(this.top, why);
  }

  /** Changes an entry, or adds it. `why` is its own reason, where that is to change. */
  set(keys: Keys, text: string | undefined, why?: string): void {
    const own = this.ownCase(keys);
    const node = own ?? this.nodeOf(keys);
    if (!node) {
      this.add(keys, text ?? "", why);
      return;
    }
    const isBare = this.yaml.find(node)?.kind !== "map";
    if (text !== undefined) this.yaml.set(isBare ? node : [...node, "value"], text);
    if (why === undefined) return;
    if (isBare && keys.every((key) => key === undefined)) {
      // `value` and `default` hold a value alone, so one with a reason becomes a case.
      const value = this.yaml.find(node)?.text ?? "";
      this.open();
      this.yaml.append([...this.top, "cases"], { value, why });
      this.yaml.remove(this.nodeOf(keys) ?? node);
    } else if (!own && !isBare && !why) this.yaml.set(node, this.yaml.find([...node, "value"])?.text ?? "");
    else {
      if (isBare) this.yaml.nest(node, "value");
      this.putReason(node, why);
    }
  }

  /** Removes an entry, and whatever held only that entry. */
  remove(keys: Keys): void {
    let path = this.ownCase(keys) ?? this.nodeOf(keys);
    while (path && path.length > this.top.length + 1 && this.yaml.find(path.slice(0, -1))?.children.length === 1)
      path = path.slice(0, -1);
    // An item of a list is keyed by its position, so the items after it must stay where they are.
    const list =
      path && !path.includes("cases") && typeof at(path, -1) === "number" && this.yaml.find(path.slice(0, -1));
    if (path && list && at(path, -1) !== list.children.length - 1) this.yaml.set(path, {});
    else if (path) this.yaml.remove(path);
  }

  /** Among the nested values if the selection has only those, and otherwise as a case. */
  private add(keys: Keys, value: string, why?: string): void {
    this.open();
    const nested = [...this.top, "value"];
    const steps = keys.flatMap((key) => key ?? []);
    const leading = steps.map((_, i) => this.yaml.find([...nested, ...steps.slice(0, i)]));
    const fits = leading[0] && leading.every((span) => !span || (span.kind === "map" && !isEntry(span)));
    if (fits && !this.yaml.find([...this.top, "cases"]))
      this.yaml.set([...nested, ...steps], why ? { value, why } : value);
    else this.addCase(keys, value, why);
  }

  private addCase(keys: readonly (Written | undefined)[], value: string, why?: string): void {
    const named = this.by.flatMap((name, i) => (keys[i] === undefined ? [] : [[name, keys[i]]]));
    this.yaml.append([...this.top, "cases"], { ...Object.fromEntries(named), value, ...(why && { why }) });
  }

  /** Gives a selection that is only a value or a list room for other fields. */
  private open(): void {
    if (this.yaml.find(this.top)?.kind !== "map") this.yaml.nest(this.top, "value");
  }

  private putReason(path: Path, why: string): void {
    if (why) this.yaml.set([...path, "why"], why);
    else this.yaml.remove([...path, "why"]);
  }

  /** Where the entry stands under `value` or `default`. */
  private nodeOf(keys: Keys): Path | undefined {
    const isMap = this.yaml.find(this.top)?.kind === "map";
    const fallback = [...this.top, "default"];
    if (keys.every((key) => key === undefined) && this.yaml.find(fallback)) return fallback;
    const given = keys.flatMap((key) => key ?? []);
    if (given.some((key, i) => key !== keys[i])) return undefined;
    const path = isMap ? [...this.top, "value"] : [...this.top];
    for (const key of given) path.push(this.yaml.find(path)?.kind === "list" ? Number(key) - 1 : key);
    const span = this.yaml.find(path);
    return span && span.kind !== "list" && (span.kind !== "map" || isEntry(span)) ? path : undefined;
  }

  private caseOf(keys: Keys): Path | undefined {
    const paths = this.yaml.find([...this.top, "cases"])?.children.map(({ step }) => [...this.top, "cases", step]);
    return paths?.find((path) => this.keysIn(path).every((listed, i) => listed.includes(keys[i])));
  }

  /** For each key, the values that a case names. */
  private keysIn(path: Path): (string | undefined)[][] {
    return this.by.map((name) => {
      const span = this.yaml.find([...path, name]);
      return span?.kind === "list" ? span.children.map(({ value }) => value.text.trim()) : [span?.text.trim()];
    });
  }

  /** The case for these keys alone. One that names others too is split. */
  private ownCase(keys: Keys): Path | undefined {
    const path = this.caseOf(keys);
    const listed = path ? this.keysIn(path) : [];
    const position = listed.findIndex(({ length }) => length > 1);
    if (!path || position < 0) return path;
    const [value = "", why] = ["value", "why"].map((field) => this.yaml.find([...path, field])?.text.trim());
    const narrowed = listed.map((values, i) => (i !== position && values.length > 1 ? (values as string[]) : keys[i]));
    this.yaml.remove([...path, at(this.by, position), at(listed, position).indexOf(keys[position])]);
    this.addCase(narrowed, value, why);
    return this.ownCase(keys);
  }
}

/** A value with its own reason, as against values by a further key. */
function isEntry({ children }: Span): boolean {
  return children.length === 2 && children.every(({ step }) => step === "value" || step === "why");
}
