/** Puts a template's parameters in place of their `$names`, and merges a filing's changes into its exhibits. */

import { fail, type Place } from "../../base/errors.js";
import { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";

export interface Values {
  /** The value of a parameter or local, which `from` asks for. */
  get(name: string, from: SourceNode): SourceNode;
  /** The part that a column plays in an input, if the input has it. Of a selection or an exhibit, only the keys are known. */
  partIn(input: string, column: string): "key" | "column" | undefined;
}

const PARAMETER = /\$(?:([a-z_]\w*)|\{([a-z_]\w*)\})/g;
const WHOLE = /^\$([a-z_]\w*)$/;
/** A parameter is a word, mentions one, or names an input that has a column or a key. */
const TEST = /^\$([a-z_]\w*) (=|mentions|has column|has key) ([\w-]+)$/;
/** A value that needs no parentheses inside a formula. */
const ATOM = /^([\w.%-]+|"[^"]*"|[\w.]+\[[^\]]*\])$/;
const PROSE = new Set([
  "title",
  "label",
  "note",
  "says",
  "message",
  "page",
  "subject",
  "remark",
  "remarks",
  "about",
  "why",
  "key_titles",
  "section",
]);
const CONDITIONS = new Set(["only_if", "unless"]);

/** A word without the quotes that it has in a formula. */
export function unquoted(text: string): string {
  return /^"([^"]*)"$/.exec(text)?.[1] ?? text;
}

/**
 * A scalar that is only `$name` takes the value whole, and a list is spliced into a list. Inside a formula the value is
 * parenthesized. A map with `only_if` or `unless` is kept or dropped. `place`, if given, stands in for the template's own.
 * `{ keep: $list, in: $input }` is those names of the list that the input has.
 */
export function substitute(
  node: SourceNode,
  values: Values,
  place: Place | undefined | "own",
  prose = false,
): SourceNode | undefined {
  const here = place === "own" ? node.place : place;
  const parameter = (name: string): SourceNode => values.get(name, node);
  const inText = (text: string, bare: boolean): string =>
    text.replace(PARAMETER, (_, plain: string | undefined, braced: string, offset: number) => {
      const value = parameter(plain ?? braced);
      const written = value.items.map((item) => item.text).join(", ");
      if (value.isList) return written;
      if (bare || text[offset - 1] === '"') return unquoted(written);
      // A table's name may have hyphens, which would read as minus signs.
      if (/^\$\{?\w+\}?\./.test(text.slice(offset)) || /\brows\s*=\s*$/.test(text.slice(0, offset)))
        return written.replaceAll("-", "_");
      return ATOM.test(written) && !written.startsWith("-") ? written : `(${written})`;
    });

  if (node.isScalar) {
    const whole = WHOLE.exec(node.text)?.[1];
    if (whole) return parameter(whole);
    if (prose && node.text.includes("{{"))
      return new SourceNode(
        node.text
          .split(/(\{\{.*?\}\})/s)
          .map((part, i) => inText(part, i % 2 === 0))
          .join(""),
        here,
      );
    // An empty list of keys leaves no stray comma behind.
    return new SourceNode(
      prose
        ? inText(node.text, true)
        : inText(node.text, false)
            .replace(/\[\s*,\s*/g, "[")
            .replace(/,\s*\]/g, "]"),
      here,
    );
  }
  if (node.isList) {
    const items = node.items.flatMap((item) => {
      const done = substitute(item, values, place, prose);
      return item.isScalar ? (done?.items ?? []) : (done ?? []);
    });
    return new SourceNode(items, here);
  }
  const holds = (field: string): boolean[] =>
    node.get(field)?.items.map((item) => {
      const [, name, test, word = ""] = TEST.exec(item.text) ?? [];
      if (!name) return substitute(item, values, place)?.isTrue === true;
      const { text, items } = parameter(name);
      if (test === "mentions") return items.some((one) => new RegExp(`(?<![a-z])${word}(?![a-z])`).test(one.text));
      return test === "=" ? unquoted(text) === word : test === `has ${values.partIn(text, word)}`;
    }) ?? [];
  if (node.get("if") && node.get("then")) {
    const branch = node.get(holds("if").includes(false) ? "else" : "then");
    return branch && substitute(branch, values, place, prose);
  }
  const [names, input] = ["keep", "in"].map((field) => node.get(field));
  if (names && input) {
    const table = substitute(input, values, place)?.text ?? "";
    const all = substitute(names, values, place)?.items ?? [];
    return new SourceNode(
      all.filter(({ text }) => values.partIn(table, text)),
      here,
    );
  }
  if (holds("only_if").includes(false) || holds("unless").includes(true)) return undefined;
  const fields = [...node.fields].flatMap(([name, field]): [string, SourceNode][] => {
    const spliced = field.content === "" && WHOLE.exec(name)?.[1];
    if (spliced && !parameter(spliced).text) return [...parameter(spliced).fields];
    const done = CONDITIONS.has(name) ? undefined : substitute(field, values, place, prose || PROSE.has(name));
    return done ? [[inText(name, !/[=<>(]/.test(name)), done]] : [];
  });
  return new SourceNode(new Map(fields), here);
}

/** Maps merge field by field, `none` removes a field, and anything else replaces. A new field goes last, or where its `after` says. */
export function merge(base: SourceNode, changes: SourceNode): SourceNode {
  if (!base.isMap || !changes.isMap) return changes;
  const fields = [...base.fields];
  for (const [name, written] of changes.fields) {
    const change = written.isMap
      ? written.withFields([...written.fields].filter(([field]) => field !== "after"))
      : written;
    const index = fields.findIndex(([existing]) => existing === name);
    const [old] = index < 0 ? [] : fields.splice(index, 1);
    if (change.text === "none") continue;
    const after = written.textOf("after");
    const follows = fields.findIndex(([existing]) => existing === after);
    if (after && follows < 0)
      fail("filing", `there is no "${after}" to put this after. ${suggest(after, base.fields.keys())}`, written.place);
    fields.splice(after ? follows + 1 : index < 0 ? fields.length : index, 0, [
      name,
      old ? merge(old[1], change) : change,
    ]);
  }
  return base.withFields(fields);
}
