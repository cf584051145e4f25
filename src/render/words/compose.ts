/** A formula in English: arithmetic stays arithmetic, each function says itself, and only the branches taken are told. */
import { fail, type Place } from "../../base/errors.js";
import { type MatchedCall, matchCall } from "../../engine/formula/arguments.js";
import { parseFormula } from "../../engine/formula/parse.js";
import { bareName, type Call, type Expression, isNone, type Literal } from "../../engine/formula/syntax.js";
import { isSeriesKind } from "../../engine/functions/define.js";
import { type Given, KEY, VARIES } from "../../engine/functions/phrase.js";
import { isDecimal } from "../../figures/decimal.js";
import { valueText } from "../../figures/value.js";
import type { Filing } from "../../filing/filing.js";
import type { Page } from "../../filing/pages/outline.js";
import { Branches } from "./branches.js";
import { inTime, isTime, listed, plural, separated } from "./english.js";
import { Names } from "./names.js";
import { filledIn, methodOf, placeholders, wordingOf } from "./phrases.js";
import type { Probe } from "./probe.js";
import { keyWords, spelled, typedNumber } from "./spelling.js";
import {
  ATOM,
  isArithmetic,
  joined,
  type Mention,
  negated,
  PHRASE,
  type Pieces,
  phrase,
  textOf,
  type Words,
  withArticle,
  within,
} from "./words.js";

/** After one of these, a title needs no "the". */
const DETERMINER = /\b(the|an?|each|every|this|that|its|all|most|latest|earliest|highest|lowest)\s$/i;

const PICKING = new Set(["latest", "earliest", "previous", "next"]);

/** Composes the footnotes of one page. */
export class Composer {
  readonly names: Names;
  readonly branches = new Branches(this);
  /** The methods that the words so far rest on. */
  readonly methods = new Set<string>();
  /** Off, an unused line is named like any other figure. */
  private simplifying = true;

  constructor(
    private readonly filing: Filing,
    page: Page,
  ) {
    this.names = new Names(filing, page, (node, probe) => this.say(node, probe));
  }

  /** A whole formula. If nothing would be left of it without its unused lines, they stay in. */
  formula(node: Expression, probe: Probe): Words {
    const words = this.say(node, probe, true);
    if (words.constant === undefined || node.kind === "literal") return words;
    this.simplifying = false;
    const full = this.say(node, probe, true);
    this.simplifying = true;
    return full;
  }

  /** `alone`: nothing is done to the figure before it goes into the cell. */
  say(node: Expression, probe: Probe, alone = false): Words {
    switch (node.kind) {
      case "literal":
        return literal(node);
      case "reference": {
        const words = this.names.of(node, probe, alone);
        return this.simplifying ? words : { ...words, constant: undefined };
      }
      case "list":
        return this.list(node.items, probe);
      case "negation":
        return negated(this.say(node.operand, probe));
      case "call":
        return this.branches.of(node, probe, alone) ?? this.call(node, probe, alone);
      case "binary": {
        const { operator } = node;
        if (operator === "&")
          return phrase(this.object(node.left, probe), " followed by ", this.object(node.right, probe));
        if (operator !== "+" && operator !== "-" && operator !== "*" && operator !== "/" && operator !== "^")
          return phrase(alone ? "whether " : "", this.branches.condition(node, probe));
        return joined(this.say(node.left, probe), operator, this.say(node.right, probe));
      }
    }
  }

  /** As the subject or object of a sentence. */
  object(node: Expression, probe: Probe): Pieces {
    return withArticle(this.say(node, probe));
  }

  /** A column's own words, with each `{formula}` in them said. */
  own(text: string, probe: Probe, place?: Place): Words {
    if (/[{}]/.test(text.replace(/\{[^{}]+\}/g, "")))
      fail("filing", "says has a brace without its pair. Write {name} for a column or a selection", place);
    const parts = placeholders(text).map((part, i) =>
      // An exhibit is named with hyphens everywhere but in formulas.
      i % 2
        ? parseFormula(
            part.replace(/[a-z][\w-]*(?=\.[a-z])/gi, (name) => name.replaceAll("-", "_")),
            place,
          )
        : part,
    );
    return this.sentence(parts.map((part) => (typeof part === "string" ? part : this.say(part.expression, probe))));
  }

  private list(nodes: readonly Expression[], probe: Probe): Words {
    return this.sentence(separated(nodes.map((node) => this.say(node, probe))));
  }

  private call(node: Call, probe: Probe, alone: boolean): Words {
    const call = matchCall(node, probe.context);
    const keys = call.series.length ? probe.keysRunOver(call) : [];
    const variables = call.parameters.flatMap(({ kind, given }) => (kind === "variable" ? given.map(bareName) : []));
    const inner = probe.across([...keys, ...variables.map(String)], PICKING.has(node.name));
    const wording = wordingOf(call, () => this.given(call, probe, keys));
    const method = methodOf(call.definition);
    if (method) this.methods.add(method);
    if (wording.startsWith("=")) return this.say(filledIn(wording.slice(1), call), keys.length ? inner : probe, alone);

    const titles = keys.map((key) => keyWords(this.filing, probe.exhibit, key));
    const isOverKey = this.isOverKey(call, probe, keys);
    const placed = wording.includes("{rows}");
    const rows = this.rowsRunOver(
      call,
      titles,
      probe,
      inner,
      placed && !isOverKey && !keys.every((key) => probe.bound.labels.has(key)),
    );
    const ordered = isOverKey && titles.every(isTime) ? inTime(wording) : wording;
    const parts = placeholders(placed ? ordered : `${ordered}{rows}`).map((part, i): Words | string => {
      if (i % 2 === 0) return part;
      if (part === "rows") return phrase(rows);
      if (part === "over") return listed(titles);
      if (part === "overs") return listed(titles.map(plural));
      const used = call.parameters.filter(({ name }) => part.split(/\W+/).includes(name));
      const where = used.some(({ kind }) => isSeriesKind(kind) || kind === "trial") ? inner : probe;
      const [only] = used;
      if (only?.name === part && only.given.length > 1) return this.list(only.given, where);
      const argument = filledIn(part, call);
      // A word that chooses between methods is part of the sentence.
      const word = only?.kind === "value?" || argument.kind === "literal" ? this.constant(argument, probe) : undefined;
      return word && /^[a-z_]+$/.test(word) ? spelled(word) : this.say(argument, where);
    });
    const words = this.sentence(parts);
    return alone || !keys.length ? words : this.branches.withValue(words, node, call, probe);
  }

  /** Words and figures in a row, with the articles, commas and parentheses that keep them apart. */
  private sentence(all: readonly (Words | string)[]): Words {
    const parts = all.filter((part) => (typeof part === "string" ? part : part.pieces.length));
    const [only] = parts;
    if (typeof only === "object" && parts.length === 1) return only;
    const pieces: (string | Mention)[] = [];
    let aside = false;
    for (const [i, part] of parts.entries()) {
      const next = typeof part === "string" ? [part] : this.placed(part, parts[i - 1], parts[i + 1]);
      if (aside && textOf(next).startsWith(" ")) pieces.push(",");
      pieces.push(...next);
      aside = typeof part !== "string" && part.aside === true;
    }
    return { pieces, rank: PHRASE, aside };
  }

  private placed(words: Words, before: Words | string | undefined, after: Words | string | undefined): Pieces {
    if (textOf(words.pieces).includes("; ")) return within(words, ATOM);
    if (isArithmetic(words))
      return before === undefined && String(after).startsWith(",") ? words.pieces : within(words, ATOM);
    return typeof before === "string" && DETERMINER.test(before) ? words.pieces : withArticle(words);
  }

  /** ` over the latest 5 years where (2) is above 0`. All the rows go without saying, unless `always`. */
  private rowsRunOver(
    { options }: MatchedCall,
    titles: readonly string[],
    probe: Probe,
    inner: Probe,
    always: boolean,
  ): Pieces {
    const count = options.latest ?? options.latest_up_to;
    const where = options.where && this.branches.filter(options.where, inner);
    const all = listed(titles.map(plural));
    const filter = where?.length ? [" where ", ...where] : [];
    if (!count) return filter.length ? [` over the ${all}`, ...filter] : always ? [` over all ${all}`] : [];
    const fixed = this.constant(count, probe);
    if (fixed) return [` over the latest ${fixed} ${all}`, ...filter];
    return [` over the latest n ${all}`, ...filter, ", with n equal to ", ...this.object(count, probe)];
  }

  private isOverKey({ series: [first] }: MatchedCall, probe: Probe, keys: readonly string[]): boolean {
    const target = first?.kind === "reference" ? probe.context.resolve(first) : undefined;
    return target?.kind === "key" && keys.includes(target.key);
  }

  private given(call: MatchedCall, probe: Probe, keys: readonly string[]): Given {
    const entries = call.parameters.map(({ name, kind, given: [node] }) => {
      if (!node) return [name, undefined];
      if (node === call.series[0] && this.isOverKey(call, probe, keys)) return [name, KEY];
      const isValue = kind === "value" || kind === "value?";
      return [name, (isValue ? this.constant(node, probe) : this.unpicked(node, probe)) ?? VARIES];
    });
    return Object.fromEntries(entries);
  }

  /** The `no` of `first_known(excluded, no)`, where nothing is selected. */
  private unpicked(node: Expression, probe: Probe): string | undefined {
    if (node.kind === "binary" && node.operator === "and")
      return [node.left, node.right].some((side) => this.unpicked(side, probe) === "no") ? "no" : undefined;
    const [pick, otherwise] = node.kind === "call" && node.name === "first_known" ? node.args : [];
    const table = pick?.value.kind === "reference" ? probe.context.resolve(pick.value).table : undefined;
    const isEmpty = table?.kind === "selection" && table.rows.length === 0;
    return isEmpty && otherwise ? this.constant(otherwise.value, probe) : undefined;
  }

  /** The text of a literal, or of a selection that has one value. */
  private constant(node: Expression, probe: Probe): string | undefined {
    if (node.kind === "literal") return valueText(node.value);
    if (node.kind === "negation" && node.operand.kind === "literal") return `-${node.operand.text}`;
    const target = node.kind === "reference" ? probe.context.resolve(node) : undefined;
    if (target?.table?.kind !== "selection" || target.table.keys.length > 0) return undefined;
    return valueText(target.table.column("value")(0).value);
  }
}

function literal(node: Literal): Words {
  const { value, text } = node;
  if (isNone(node) || value === "") return { pieces: ["blank"], rank: ATOM };
  if (typeof value === "string") return { pieces: [`"${spelled(value)}"`], rank: ATOM };
  if (!isDecimal(value)) return { pieces: [spelled(text)], rank: ATOM };
  const constant = value.isZero() ? 0 : value.eq(1) ? 1 : undefined;
  return { pieces: [typedNumber(/e/i.test(text) ? valueText(value) : text)], rank: ATOM, constant };
}
