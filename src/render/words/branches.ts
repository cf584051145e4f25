/** Conditions in English. A branch that no row takes is not mentioned, and neither is a condition that every row meets. */
import { at } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import type { MatchedCall } from "../../engine/formula/arguments.js";
import { parseFormula } from "../../engine/formula/parse.js";
import { printFormula } from "../../engine/formula/print.js";
import type { Call, Expression, Operator } from "../../engine/formula/syntax.js";
import { isDecimal } from "../../figures/decimal.js";
import { truthOf } from "../../figures/logic.js";
import { Unknown, valueText } from "../../figures/value.js";
import type { Composer } from "./compose.js";
import { head, isPlural, listed, separated } from "./english.js";
import { shownText } from "./numbers.js";
import { type Probe, quietly } from "./probe.js";
import { keyPhrase, keyWords, pageFormat, pageKey, spelled } from "./spelling.js";
import { joined, PHRASE, type Pieces, phrase, textOf, type Words, withArticle } from "./words.js";

/** Each comparison, its opposite, and its wording for dates. */
const COMPARISONS: Partial<Record<Operator, readonly [string, Operator, string?]>> = {
  "=": ["", "<>"],
  "<>": ["not ", "="],
  "<": ["below ", ">=", "before "],
  "<=": ["at most ", ">", "not after "],
  ">": ["above ", "<=", "after "],
  ">=": ["at least ", "<", "not before "],
};
/** Which member these functions number 1. */
const ENDS: Readonly<Record<string, string>> = { recency: "latest", position: "first" };
/** More keys than this are not listed in a sentence. */
const MOST_LISTED = 4;

export class Branches {
  constructor(private readonly composer: Composer) {}

  /** The words for a call that chooses or tests, and nothing for any other. */
  of(node: Call, probe: Probe, alone: boolean): Words | undefined {
    const args = node.args.map(({ value }) => value);
    switch (node.name) {
      case "if":
        return this.cases(args, probe, alone);
      case "first_known":
        return this.firstKnown(args, probe, alone);
      case "known":
      case "not":
      case "one_of":
        return phrase(alone ? "whether " : "", this.condition(node, probe));
      case "compound": {
        const one = this.composer.say(parseFormula("1").expression, probe);
        const factors = args.map((change) => joined(one, "+", this.composer.say(change, probe)));
        const changes = args.filter((_, i) => at(factors, i).constant !== 1);
        if (changes.length === 1) return this.composer.say(at(changes, 0), probe, alone);
        return joined(
          factors.reduce((a, b) => joined(a, "*", b)),
          "-",
          one,
        );
      }
      default:
        return undefined;
    }
  }

  /** `(2) is above 0` */
  condition(node: Expression, probe: Probe, holds = true): Pieces {
    const subject = (of: Expression): Pieces => {
      const words = this.composer.say(of, probe);
      if (!words.aside && words.rank === PHRASE && textOf(words.pieces).includes(", "))
        return ["(", ...words.pieces, ") is "];
      return [
        ...withArticle(words),
        words.aside ? "," : "",
        words.noun && isPlural(textOf(words.pieces)) ? " are " : " is ",
      ];
    };
    if (node.kind === "binary" && (node.operator === "and" || node.operator === "or")) {
      const side = (part: Expression): Pieces => {
        const mixed = part.kind === "binary" && part.operator === (node.operator === "and" ? "or" : "and");
        return [mixed ? "(" : "", ...this.condition(part, probe, holds), mixed ? ")" : ""];
      };
      return [...side(node.left), (node.operator === "and") === holds ? " and " : " or ", ...side(node.right)];
    }
    const written = node.kind === "binary" ? COMPARISONS[node.operator] : undefined;
    if (node.kind === "binary" && written) {
      const [general, , forDates] = holds ? written : (COMPARISONS[written[1]] ?? written);
      const left = subject(node.left);
      const relation = /(date|ending|the (year|month|quarter|period)) is $/.test(textOf(left))
        ? (forDates ?? general)
        : general;
      return [...left, relation, ...this.choice(node.left, node.right, probe)];
    }
    if (node.kind !== "call") return [...subject(node), holds ? "yes" : "no"];
    const [first = node, ...rest] = node.args.map(({ value }) => value);
    if (node.name === "not") return this.condition(first, probe, !holds);
    if (node.name === "known") return [...subject(first), holds ? "given" : "blank"];
    if (node.name === "one_of") {
      const choices = rest.map((choice) => this.choice(first, choice, probe));
      return [...subject(first), holds ? "" : "not ", ...separated(choices, "or").flat()];
    }
    if (node.name === "first_known" && printFormula(at(rest, -1)) === "no") return this.condition(first, probe, holds);
    return [holds ? "" : "it is not so that ", ...this.composer.say(node, probe).pieces];
  }

  /** A condition without its guards against blanks and zeros, which only keep a formula from failing. */
  filter(node: Expression, probe: Probe): Pieces {
    const kept = conjuncts(node).filter((part) => !isGuard(part));
    return separated(kept.map((part) => this.condition(part, probe))).flat();
  }

  /** What follows a formula that has figures in only some rows, and those rows. */
  only(when: Expression, probe: Probe): { pieces: Pieces; probe: Probe } {
    const taken = this.taken(when, probe);
    const narrowed = taken ? probe.narrowed((i) => taken[i] === true) : probe;
    const parts = conjuncts(when).filter((part) => !isGuard(part) && !this.taken(part, probe)?.every(Boolean));
    const said = parts.map((part) => this.lead(part, probe, "where"));
    return { pieces: said.length ? [", only ", ...separated(said).flat()] : [], probe: narrowed };
  }

  /** A figure that is gathered from other pages, and then worked on, is on no page. So its value is said. */
  withValue(words: Words, node: Call, { series: [first] }: MatchedCall, probe: Probe): Words {
    const isBorrowed = words.pieces.some((piece) => typeof piece !== "string" && piece.borrows?.gathered);
    const values = isBorrowed ? probe.values(node) : undefined;
    if (!values?.length) return words;
    // A sum or an average looks like what it is taken of.
    const target = first?.kind === "reference" && node.name !== "count" ? probe.context.resolve(first) : undefined;
    const like =
      target?.kind === "column" ? quietly(probe.filing, () => pageFormat(target.table, target.column, 0)) : undefined;
    const texts = values.map((value) => {
      if (!isDecimal(value)) return spelled(valueText(value));
      const places = Math.max(like?.places ?? 0, Math.min(value.decimalPlaces(), value.abs().gte(100) ? 2 : 6));
      return shownText(value, { places, unit: like?.unit ?? "number" });
    });
    const distinct = [...new Set(texts)];
    const said = distinct.map((text) => {
      const rows = distinct.length > 1 ? describeRows(probe, (i) => texts[i] === text) : "";
      return rows === undefined || text === "" ? undefined : `${text}${rows && ` for ${rows}`}`;
    });
    if (said.length > MOST_LISTED || said.includes(undefined)) return words;
    return { ...phrase(words.pieces, `, which is ${listed(said.map(String))}`), aside: true };
  }

  private cases(args: readonly Expression[], whole: Probe, alone: boolean): Words {
    const said: Pieces[] = [];
    let probe = whole;
    let last: Expression | undefined = args.length % 2 ? args.at(-1) : undefined;
    for (let i = 0; i + 1 < args.length; i += 2) {
      const [test, result] = [at(args, i), at(args, i + 1)];
      const taken = this.taken(test, probe);
      if (taken?.every(Boolean)) {
        last = result;
        break;
      }
      if ((taken && !taken.some(Boolean)) || isRefusal(result)) continue;
      const words = this.composer.say(
        result,
        probe.narrowed((row) => taken?.[row] !== false),
        alone,
      );
      said.push([
        ...enclosed(words),
        words.aside || words.pieces.some((piece) => typeof piece !== "string") ? ", " : " ",
        ...this.lead(test, probe, "if"),
      ]);
      probe = probe.narrowed((row) => taken?.[row] !== true);
    }
    const otherwise = last && !isRefusal(last) ? this.composer.say(last, probe, alone) : undefined;
    if (said.length === 0) return otherwise ?? phrase("blank");
    if (otherwise) said.push(["otherwise ", ...withArticle(otherwise)]);
    return phrase(said.flatMap((pieces, i) => [i ? "; " : "", ...pieces]));
  }

  private firstKnown([first, ...rest]: readonly Expression[], probe: Probe, alone: boolean): Words {
    if (!first) return phrase("blank");
    const known = rest.every(isRefusal) ? [true] : probe.values(first)?.map((value) => !(value instanceof Unknown));
    if (known?.every(Boolean)) return this.composer.say(first, probe, alone);
    const otherwise = this.firstKnown(
      rest,
      probe.narrowed((row) => known?.[row] !== true),
      alone,
    );
    if (known && !known.some(Boolean)) return otherwise;
    const words = this.composer.say(
      first,
      probe.narrowed((row) => known?.[row] !== false),
      alone,
    );
    const others = known && describeRows(probe, (row) => !known[row]);
    // In a sum, a blank that counts as zero goes without saying.
    if (otherwise.constant === 0 && probe.inSeries) return words;
    if (others && otherwise.constant === 0) return phrase(withArticle(words), `; none for ${others}`);
    const those = known && describeRows(probe, (row) => known[row] === true);
    return phrase(
      enclosed(words),
      `, ${those ? `for ${those}` : "where there is one"}; otherwise `,
      withArticle(otherwise),
    );
  }

  /** Whether each row meets a condition, if that can be told. */
  private taken(test: Expression, probe: Probe): boolean[] | undefined {
    const values = probe.values(test);
    return values?.length ? values.map((value) => truthOf(value) === true) : undefined;
  }

  /** `for BI` where the condition names keys, and else `if (2) is above 0`. */
  private lead(test: Expression, probe: Probe, word: string): Pieces {
    const named = conjuncts(test).map((part) => {
      const [subject, ...choices] = equalities(part);
      const end = subject?.kind === "call" && choices.map(printFormula).join() === "1" ? ENDS[subject.name] : undefined;
      const counted =
        subject?.kind === "call" && subject.args.length === 1 && keyNamed(at(subject.args, 0).value, probe);
      if (end && counted) return `the ${end} ${head(keyWords(probe.filing, probe.exhibit, counted))}`;
      const key = subject && keyNamed(subject, probe);
      const values = choices.flatMap((choice) => (choice.kind === "literal" ? valueText(choice.value) : []));
      if (!key || values.length < choices.length) return undefined;
      return listed(values.map((value) => keyPhrase(probe.filing, probe.exhibit, key, value)));
    });
    return named.includes(undefined) ? [`${word} `, ...this.condition(test, probe)] : [`for ${named.join(", ")}`];
  }

  /** What something is compared with. A key's value has the label that the tables give it. */
  private choice(subject: Expression, node: Expression, probe: Probe): Pieces {
    const key = keyNamed(subject, probe);
    if (key && node.kind === "literal") return [pageKey(probe.filing, key, valueText(node.value))];
    return this.composer.object(node, probe);
  }
}

/** Some of the probe's rows by the values of one key, if a few such values single them out. */
function describeRows({ filing, exhibit, rows = [] }: Probe, isWanted: (index: number) => boolean): string | undefined {
  for (const [position, key] of exhibit.keys.entries()) {
    const groups = [...groupBy([...rows.keys()], (i) => rows[i]?.[position] ?? "")];
    const wanted = groups.filter(([, members]) => members.some(isWanted));
    if (wanted.length <= MOST_LISTED && wanted.every(([, members]) => members.every(isWanted)))
      return listed(wanted.map(([value]) => keyPhrase(filing, exhibit, key, value)));
  }
  return undefined;
}

/** Cases within a case need parentheses. */
function enclosed(words: Words): Pieces {
  return textOf(words.pieces).includes("; ") ? ["(", ...words.pieces, ")"] : withArticle(words);
}

function keyNamed(node: Expression, { context }: Probe): string | undefined {
  const target = node.kind === "reference" ? context.resolve(node) : undefined;
  return target?.kind === "key" ? target.key : undefined;
}

/** The subject and the choices of `a = b` or `one_of(a, b, c)`. */
function equalities(node: Expression): readonly Expression[] {
  if (node.kind === "binary" && node.operator === "=") return [node.left, node.right];
  return node.kind === "call" && node.name === "one_of" ? node.args.map(({ value }) => value) : [];
}

function conjuncts(node: Expression): Expression[] {
  return node.kind === "binary" && node.operator === "and" ? [node.left, node.right].flatMap(conjuncts) : [node];
}

function isGuard(node: Expression): boolean {
  if (node.kind === "call")
    return (
      node.name === "known" ||
      (node.name === "not" && node.args.every(({ value }) => value.kind === "call" && isGuard(value)))
    );
  return node.kind === "binary" && node.operator === "<>" && printFormula(node.right) === "0";
}

function isRefusal(node: Expression): boolean {
  return node.kind === "call" && node.name === "refuse";
}
