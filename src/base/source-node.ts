/** A YAML value with its place. Scalars stay as the text that was written, so 0005 and 2.50% lose nothing. */
import type { Place } from "./errors.js";

export type Plain =
  string | number | boolean | undefined | SourceNode | readonly Plain[] | { readonly [name: string]: Plain };
type Content = string | readonly SourceNode[] | ReadonlyMap<string, SourceNode>;

const NO_FIELDS: ReadonlyMap<string, SourceNode> = new Map();

export class SourceNode {
  constructor(
    readonly content: Content,
    readonly place?: Place,
  ) {}

  /** From a program's own data. Fields that are undefined are left out. */
  static of(value: Plain, place?: Place): SourceNode {
    if (value instanceof SourceNode) return value;
    if (typeof value !== "object") return new SourceNode(String(value ?? ""), place);
    if (Array.isArray(value))
      return new SourceNode(
        value.map((item) => SourceNode.of(item, place)),
        place,
      );
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    return new SourceNode(new Map(fields.map(([name, field]) => [name, SourceNode.of(field, place)])), place);
  }

  get isScalar(): boolean {
    return typeof this.content === "string";
  }

  get isList(): boolean {
    return Array.isArray(this.content);
  }

  get isMap(): boolean {
    return this.content instanceof Map;
  }

  /** A scalar's text; empty for anything else. */
  get text(): string {
    return typeof this.content === "string" ? this.content.trim() : "";
  }

  /** A list's items. One value stands for a list of one, and nothing for an empty list. */
  get items(): readonly SourceNode[] {
    if (Array.isArray(this.content)) return this.content;
    return this.content === "" ? [] : [this];
  }

  get fields(): ReadonlyMap<string, SourceNode> {
    return this.content instanceof Map ? this.content : NO_FIELDS;
  }

  /** Anything but no, false, none, nothing or an empty list. */
  get isTrue(): boolean {
    return this.items.length > 0 && !/^(no|false|none)$/i.test(this.text);
  }

  get(name: string): SourceNode | undefined {
    return this.fields.get(name);
  }

  /** A field's text, unless it is absent or empty. */
  textOf(name: string): string | undefined {
    return this.get(name)?.text || undefined;
  }

  textsOf(name: string): string[] {
    return this.get(name)?.items.map(({ text }) => text) ?? [];
  }

  /** The fields of a field. */
  entriesOf(name: string): [string, SourceNode][] {
    return [...(this.get(name)?.fields ?? [])];
  }

  /** The same map with other fields. */
  withFields(fields: Iterable<readonly [string, SourceNode]>): SourceNode {
    return new SourceNode(new Map(fields), this.place);
  }

  /** The deepest node on a path of field names and list positions. */
  follow(path: readonly PropertyKey[]): SourceNode {
    const [step, ...rest] = path;
    const next = typeof step === "number" ? this.items[step] : this.get(String(step));
    return step === undefined || !next ? this : next.follow(rest);
  }

  toPlain(): Plain {
    if (typeof this.content === "string") return this.content;
    if (this.isList) return this.items.map((item) => item.toPlain());
    return Object.fromEntries([...this.fields].map(([name, field]) => [name, field.toPlain()]));
  }
}
