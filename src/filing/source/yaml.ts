/** Reads a YAML file into nodes that know their lines. */
import { readFileSync, statSync } from "node:fs";
import { EVENT_ID, type Event, getScalarValue, parseEvents, YAMLException } from "js-yaml";
import { at, fail, type Place } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { SourceNode } from "../../base/source-node.js";
import { decoderFor, detectEncoding, doubtsOfWindows1252 } from "../../input/encoding.js";

const REMEDY = 'Check the indentation and the brackets, and put quotes around text that holds ": " or " #"';
const THOUSANDS = /^\d,\d{3}(?!\d)/;
const NO_THOUSANDS =
  "inside [ ] or { }, a comma separates two values. Write numbers without thousands separators, as in 25000";

/** `from` is where the file is named, for the message if it is not there. */
export function readYaml(path: string, file: string, from?: Place): SourceNode {
  return parseYaml(readText(path, file, from), file);
}

/** One of a filing's files that people write: YAML or its narrative. */
export function readText(path: string, file: string, from?: Place): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) fail("file", `there is no file ${file}. Check its name`, from);
  if (stats.size > LIMITS.yamlBytes)
    fail("limit", `this file may have ${LIMITS.yamlBytes} bytes at most. Keep data in inputs`, { file });
  const bytes = readFileSync(path);
  const encoding = detectEncoding(bytes, file);
  const text = decoderFor(encoding, file)(bytes, true);
  const [doubt] = encoding === "windows-1252" ? doubtsOfWindows1252(text, file) : [];
  return doubt
    ? fail("file", "this line is neither UTF-8 nor Windows-1252. Save the file as UTF-8", doubt.place)
    : text;
}

export function parseYaml(written: string, file: string): SourceNode {
  const text = written.replace(/\r\n?/g, "\n");
  try {
    return new Composer(text, file, parseEvents(text, { maxDepth: LIMITS.formulaDepth })).document();
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    return fail("filing", `this is not valid YAML: ${error.reason}. ${REMEDY}`, {
      file,
      line: (error.mark?.line ?? 0) + 1,
    });
  }
}

/** Builds nodes from the parser's events, which come in the order of the text. */
class Composer {
  private next = 0;
  private line = 1;
  private lineEnd: number;
  /** Aliases expanded so far, counting those inside what an alias stands for. */
  private aliases = 0;
  private readonly anchors = new Map<string, { node: SourceNode; aliases: number }>();

  constructor(
    private readonly text: string,
    private readonly file: string,
    private readonly events: readonly Event[],
  ) {
    this.lineEnd = text.indexOf("\n");
  }

  document(): SourceNode {
    const top = { file: this.file, line: 1 };
    if (this.events.length === 0) return new SourceNode("", top);
    this.next = 1;
    const root = this.node(top);
    if (this.next + 1 < this.events.length)
      fail("filing", 'a file holds one YAML document. Remove the "---" below', this.here());
    return root;
  }

  /** Where the next event starts. An empty value has no offset, and stands on the line of its name. */
  private here(): Place {
    const event = at(this.events, this.next);
    const offset =
      "start" in event
        ? event.start
        : "valueStart" in event
          ? event.valueStart
          : "anchorStart" in event
            ? event.anchorStart
            : -1;
    while (this.lineEnd >= 0 && this.lineEnd < offset) {
      this.line++;
      this.lineEnd = this.text.indexOf("\n", this.lineEnd + 1);
    }
    return { file: this.file, line: this.line };
  }

  private node(place: Place): SourceNode {
    const event = at(this.events, this.next++);
    const anchor =
      "anchorStart" in event && event.anchorStart >= 0
        ? this.text.slice(event.anchorStart, event.anchorEnd)
        : undefined;
    if (event.type === EVENT_ID.ALIAS) return this.alias(anchor ?? "", place);
    if ("tagStart" in event && event.tagStart >= 0)
      fail("filing", 'YAML tags are not used. Put quotes around text that starts with "!"', place);
    const before = this.aliases;
    const content =
      event.type === EVENT_ID.SCALAR
        ? getScalarValue(this.text, event)
        : event.type === EVENT_ID.SEQUENCE
          ? this.items()
          : this.fields();
    const node = new SourceNode(content, place);
    if (anchor !== undefined) this.anchors.set(anchor, { node, aliases: this.aliases - before });
    return node;
  }

  private alias(name: string, place: Place): SourceNode {
    const found =
      this.anchors.get(name) ??
      fail(
        "filing",
        `there is no anchor &${name} above this alias. Put quotes around text that starts with "*"`,
        place,
      );
    this.aliases += 1 + found.aliases;
    if (this.aliases > LIMITS.yamlAliases)
      fail("limit", `a file may expand ${LIMITS.yamlAliases} YAML aliases at most. Use a template`, place);
    return new SourceNode(found.node.content, place);
  }

  private atEnd(): boolean {
    const end = at(this.events, this.next).type === EVENT_ID.POP;
    if (end) this.next++;
    return end;
  }

  private items(): SourceNode[] {
    const items: SourceNode[] = [];
    const gaps: string[] = [];
    const place = this.here();
    while (!this.atEnd()) {
      if (items.length > 0) gaps.push(this.around(2, 4));
      items.push(this.node(this.here()));
    }
    // In [25,500, 50,250] the spacing shows which commas were meant to separate the values.
    const grouped = gaps.filter((gap, i) => THOUSANDS.test(gap) && /^\$?\d{1,3}$/.test(at(items, i).text));
    const spaced = gaps.filter((gap) => gap.startsWith(", "));
    const isMeant =
      grouped.some((gap) => gap[2] === "0") || (spaced.length > 0 && grouped.length + spaced.length === gaps.length);
    if (grouped.length > 0 && isMeant && !items[0]?.text.startsWith("0")) fail("filing", NO_THOUSANDS, place);
    return items;
  }

  /** The text on either side of where the next scalar starts. */
  private around(before: number, after: number): string {
    const event = at(this.events, this.next);
    return "valueStart" in event
      ? this.text.slice(Math.max(0, event.valueStart - before), event.valueStart + after)
      : "";
  }

  /** Inside braces a comma ends a value, and what follows it becomes a name with no colon. */
  private refuseSplitValue(place: Place): void {
    const event = at(this.events, this.next);
    if (!("valueEnd" in event) || /^["']?\s*:/.test(this.text.slice(event.valueEnd, event.valueEnd + 40))) return;
    if (THOUSANDS.test(this.around(2, 4))) fail("filing", NO_THOUSANDS, place);
    const piece = this.text.slice(event.valueStart, event.valueEnd);
    if (/,\s*$/.test(this.around(40, 0)))
      fail(
        "filing",
        `inside { }, the comma before "${piece}" ends the value. Put quotes around a formula or text that has a comma`,
        place,
      );
  }

  private fields(): Map<string, SourceNode> {
    const fields = new Map<string, SourceNode>();
    while (!this.atEnd()) {
      const place = this.here();
      this.refuseSplitValue(place);
      const { content: name } = this.node(place);
      if (typeof name !== "string") return fail("filing", "a field's name must be plain text", place);
      const earlier = fields.get(name)?.place;
      if (earlier)
        fail(
          "filing",
          `duplicate key "${name}": it is already given on line ${earlier.line}. Remove or rename one`,
          place,
        );
      fields.set(name, this.node(place));
    }
    return fields;
  }
}
