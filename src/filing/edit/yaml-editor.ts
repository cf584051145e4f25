/** Changes values in a YAML text, and leaves every other character as it is: comments, order, quoting, style and line endings. */
import { at } from "../../base/errors.js";
import { type Child, type Span, spansOf } from "./yaml-spans.js";

/** Names of fields and positions in lists, from the top of the file. */
export type Path = readonly (string | number)[];
/** What can be written. A list or a map goes on one line, in brackets or braces. */
export type Written = string | readonly Written[] | { readonly [name: string]: Written };

/** Where text under `>` is folded, unless its lines were longer. */
const FOLD_AT = 100;

export class YamlEditor {
  private root: Span;
  private readonly lineEnd: string;

  constructor(public text: string) {
    this.root = spansOf(text);
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  }

  find(path: Path): Span | undefined {
    return path.reduce((span: Span | undefined, step) => childOf(span, step)?.value, this.root);
  }

  /** A change here could change another value too, through an anchor or an alias on the way. */
  isShared(path: Path): boolean {
    return path.some(
      (_, i) => this.find(path.slice(0, i + 1))?.isShared || this.find(path.slice(0, i))?.kind === "alias",
    );
  }

  /** Replaces a value, in the quotes that it had, or adds the field and any that lead to it. */
  set(path: Path, value: Written): void {
    const [above, step] = [path.slice(0, -1), at(path, -1)];
    const [parent, old] = [this.find(above), this.find(path)];
    if (parent && old) this.replace(old, this.spellLike(old, value, parent.isFlow));
    else if (parent?.kind === "map")
      this.add(parent, `${spell(`${step}`, parent.isFlow)}: ${spell(value, parent.isFlow)}`);
    else this.set(above, { [step]: value });
  }

  /** Adds an item to the end of a list. Where there is none it starts one. */
  append(path: Path, value: Written): void {
    const [list, parent] = [this.find(path), this.find(path.slice(0, -1))];
    if (list?.kind === "list") this.add(list, list.isFlow ? spell(value, true) : `- ${spell(value, false)}`);
    else if (list || parent?.kind !== "map" || parent.isFlow) this.set(path, [value]);
    else this.add(parent, `${at(path, -1)}:${this.newLine(parent.start)}  - ${spell(value, false)}`);
  }

  /** Removes a field or an item. A comment beside it stays. */
  remove(path: Path): void {
    const parent = this.find(path.slice(0, -1));
    const child = childOf(parent, at(path, -1));
    if (!parent || !child) return;
    const position = parent.children.indexOf(child);
    const [before, after] = [parent.children[position - 1], parent.children[position + 1]];
    const own = { start: child.start, end: child.value.end };
    const lineStart = this.lineStart(own.start);
    const [rest = "", comment] = /^[ \t]*,?[ \t]*(?:(?=(#))|\r\n?|\n|$)/.exec(this.text.slice(own.end)) ?? [];
    const isAlone =
      this.text.slice(lineStart, own.start).trim() === "" && (rest !== "" || own.end === this.text.length);

    if (!before && !after && !parent.isFlow) this.replace(own, parent.kind === "map" ? "{}" : "[]");
    else if (isAlone || comment)
      this.replace({ start: comment ? own.start : lineStart, end: own.end + rest.length }, "");
    else if (before && (rest || !after)) this.replace({ start: before.value.end, end: own.end }, "");
    else this.replace({ start: own.start, end: after?.start ?? own.end }, "");
  }

  /** Turns `x` into `{ field: x }`, so that other fields can stand beside it. */
  nest(path: Path, field: string): void {
    const holder = childOf(this.find(path.slice(0, -1)), at(path, -1));
    if (!holder) return;
    const { value } = holder;
    const written = this.text.slice(value.start, value.end);
    if (value.children.length > 0 && !value.isFlow) {
      const deeper = this.columnOf(value.start) > this.columnOf(holder.start) ? "" : "  ";
      const lines = `${field}:${this.newLine(value.start)}${written}`;
      this.replace(value, deeper + lines.replaceAll(this.lineEnd, this.lineEnd + deeper));
    } else if (value.kind === "plain" || value.kind === "block") this.set(path, { [field]: value.text.trim() });
    else this.replace(value, `{ ${field}: ${written} }`);
  }

  private spellLike(old: Span, value: Written, inFlow: boolean): string {
    if (old.kind === "block") {
      const lines = this.text.slice(old.start, old.end).split(this.lineEnd);
      const indent = /^ */.exec(lines.find((line) => line.trim()) ?? "")?.[0] ?? "";
      const width = Math.max(FOLD_AT, ...lines.map(({ length }) => length)) - indent.length;
      return folded(typeof value === "string" ? value : spell(value, false), width)
        .map((line) => indent + line)
        .join(this.lineEnd);
    }
    if (typeof value === "string" && old.kind === "double") return JSON.stringify(value);
    if (typeof value === "string" && old.kind === "single") return `'${value.replaceAll("'", "''")}'`;
    return `${old.start === old.end ? " " : ""}${spell(value, inFlow)}`;
  }

  /** After the last child: on a line of its own if that one is, and so after any comment beside it. */
  private add(parent: Span, written: string): void {
    const last = parent.children.at(-1);
    if (!last) {
      this.replace(parent, parent.kind === "map" ? `{ ${written} }` : `[${written}]`);
      return;
    }
    const { end } = last.value;
    const [rest = ""] = /^.*/.exec(this.text.slice(end)) ?? [];
    const endsLine =
      /^\s*,?\s*(#.*)?$/.test(rest) && this.text.slice(this.lineStart(last.start), last.start).trim() === "";
    if (parent.isFlow && !endsLine) this.replace({ start: end, end }, `, ${written}`);
    else {
      const hasComma = /^\s*,/.test(rest);
      const [lead, trail] = !parent.isFlow ? ["", ""] : hasComma ? ["", ","] : [",", ""];
      this.replace({ start: end, end: end + rest.length }, lead + rest + this.newLine(last.start) + written + trail);
    }
  }

  private replace({ start, end }: Pick<Span, "start" | "end">, written: string): void {
    this.text = this.text.slice(0, start) + written + this.text.slice(end);
    this.root = spansOf(this.text);
  }

  private lineStart(offset: number): number {
    return Math.max(...["\n", "\r"].map((end) => this.text.lastIndexOf(end, offset - 1))) + 1;
  }

  private columnOf(offset: number): number {
    return offset - this.lineStart(offset);
  }

  /** A line break, and blanks up to the column of `offset`. */
  private newLine(offset: number): string {
    return this.lineEnd + " ".repeat(this.columnOf(offset));
  }
}

function childOf(span: Span | undefined, step: string | number): Child | undefined {
  return span?.children.find((child) => child.step === step);
}

/** Text has quotes only where YAML would misread it. Inside brackets or braces that is more often. */
export function spell(value: Written, inFlow: boolean): string {
  if (Array.isArray(value)) return `[${value.map((item) => spell(item, true)).join(", ")}]`;
  if (typeof value !== "string") {
    const fields = Object.entries(value).map(([name, field]) => `${spell(name, true)}: ${spell(field, true)}`);
    return `{ ${fields.join(", ")} }`;
  }
  const isMisread = /^$|^[\s?:,[\]{}#&*!|>'"%@`]|^-(?![\d.$])|:(\s|$)|\s#|\s$|\p{Cc}/u.test(value);
  return isMisread || (inFlow && /[,[\]{}]/.test(value)) ? JSON.stringify(value) : value;
}

function folded(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && longer.length <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
