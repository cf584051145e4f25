/** Where each value of a YAML text starts and ends. */
import { COLLECTION_STYLE, EVENT_ID, type Event, getScalarValue, parseEvents, SCALAR_STYLE } from "js-yaml";
import { at } from "../../base/errors.js";

export interface Span {
  /** An empty value is `plain`. A `block` is text under `>` or `|`, and its span is the lines of that text. */
  readonly kind: "plain" | "single" | "double" | "block" | "alias" | "list" | "map";
  readonly start: number;
  readonly end: number;
  /** A scalar's value. */
  readonly text: string;
  /** It is written in brackets or braces. */
  readonly isFlow: boolean;
  /** It has an anchor, so an alias elsewhere may stand for it. */
  readonly isShared: boolean;
  readonly children: readonly Child[];
}

export interface Child {
  /** A field's name, or an item's position. */
  readonly step: string | number;
  /** Where its name or its dash stands. */
  readonly start: number;
  readonly value: Span;
}

const KINDS = {
  [SCALAR_STYLE.PLAIN]: "plain",
  [SCALAR_STYLE.SINGLE_QUOTED]: "single",
  [SCALAR_STYLE.DOUBLE_QUOTED]: "double",
  [SCALAR_STYLE.LITERAL_BLOCK]: "block",
  [SCALAR_STYLE.FOLDED_BLOCK]: "block",
} as const;

/** The text must be one valid YAML document. */
export function spansOf(text: string): Span {
  const events = parseEvents(text, {});
  let next = 1;
  /** The end of what has been read. */
  let reached = 0;
  /** Moves past blanks, comments and commas to a mark that the parser does not report. */
  const pass = (mark: string): number => {
    const pattern = new RegExp(`(?:[\\s,]|#.*)*[${mark}]?`, "y");
    pattern.lastIndex = reached;
    const passed = pattern.exec(text)?.[0] ?? "";
    if (new RegExp(`[${mark}]$`).test(passed)) reached += passed.length;
    return reached;
  };

  const read = (): Span => {
    const event: Event = at(events, next++);
    const isShared = "anchorStart" in event && event.anchorStart >= 0 && event.type !== EVENT_ID.ALIAS;
    const leaf = (kind: Span["kind"], start: number, end: number, value = ""): Span => {
      reached = end;
      return { kind, start, end, text: value, isFlow: false, isShared, children: [] };
    };
    if (event.type === EVENT_ID.ALIAS) return leaf("alias", event.anchorStart - 1, event.anchorEnd);
    if (event.type === EVENT_ID.SCALAR) {
      const { valueStart, valueEnd, style } = event;
      if (valueStart < 0) return leaf("plain", reached, reached);
      const kind = KINDS[style];
      const quote = kind === "single" || kind === "double" ? 1 : 0;
      const end = kind === "block" ? valueStart + text.slice(valueStart, valueEnd).trimEnd().length : valueEnd + quote;
      return leaf(kind, valueStart - quote, end, getScalarValue(text, event));
    }
    if (event.type !== EVENT_ID.SEQUENCE && event.type !== EVENT_ID.MAPPING) throw new RangeError("no YAML value here");

    const [isMap, isFlow] = [event.type === EVENT_ID.MAPPING, event.style === COLLECTION_STYLE.FLOW];
    const children: Child[] = [];
    reached = event.start + Number(isFlow);
    while (at(events, next).type !== EVENT_ID.POP) {
      const name = isMap ? read() : undefined;
      const mark = isMap ? pass(":") : isFlow ? undefined : pass("-") - 1;
      const value = read();
      children.push({ step: name?.text ?? children.length, start: name?.start ?? mark ?? value.start, value });
    }
    next++;
    const end = isFlow ? pass(isMap ? "}" : "\\]") : reached;
    return { kind: isMap ? "map" : "list", start: event.start, end, text: "", isFlow, isShared, children };
  };
  return read();
}
