/**
 * Averages of the age-to-age ratios y / x of one age, where x is an origin's earlier amount and y its later one.
 * Sources: Friedland, Estimating Unpaid Claims Using Basic Techniques, chapter 7; Mack, ASTIN Bulletin 23 (1993).
 */
import { at, fail } from "../base/errors.js";
import { Figure, firstUnknown, ZERO } from "../figures/figure.js";
import { any, choose, not } from "../figures/logic.js";
import { max, min, product, type Series, sum, sumProduct } from "../figures/statistics.js";
import { namedStep } from "./step-names.js";

export const AVERAGES = ["volume", "simple", "regression", "geometric"] as const;
export type Average = (typeof AVERAGES)[number];

/** One age of a triangle, oldest origin first, with the choices that narrow its ratios. */
export interface AgeColumn {
  readonly earlier: Series;
  readonly later: Series;
  readonly average: Average;
  readonly zerosAreMissing?: boolean;
  /** A condition for each origin. One that is not given does not hold. */
  readonly excluded?: Series;
  readonly latest?: Figure;
  readonly dropHighLow?: Figure;
  /** Decimal places to which each ratio is rounded before it is ranked or averaged. */
  readonly places?: Figure;
}

/** An origin that has both amounts. */
interface Pair {
  readonly index: number;
  readonly x: Figure;
  readonly y: Figure;
  readonly places?: Figure;
  /** A condition: the average uses this pair. */
  readonly used: Figure;
}

const YES = new Figure(true);
const NO = new Figure(false);
const NOTHING = new Figure("");

const FORMED = "whether the ratio can be used";
const SPARE = 12;
const NO_RATIO = "no origin has a ratio to average";
const UNDEFINED: Record<Average, string> = {
  volume: "the amounts at this age sum to zero",
  regression: "the amounts at this age are all zero",
  simple: NO_RATIO,
  geometric: NO_RATIO,
};

function both(a: Figure, b: Figure | (() => Figure)): Figure {
  return choose(a, b, NO);
}

/** `kept` says in words which pairs are left. */
function narrowed(pairs: readonly Pair[], kept: string, keep: (pair: Pair, i: number) => Figure): Pair[] {
  return pairs.map((pair, i) => ({
    ...pair,
    used: namedStep(
      kept,
      both(pair.used, () => keep(pair, i)),
      pair.x,
    ),
  }));
}

/** A term for each pair that is used, and `otherwise` for the rest. */
function terms(pairs: readonly Pair[], term: (pair: Pair) => Figure, otherwise: Figure | number = 0): Series {
  return pairs.map((pair) => (pair.used === YES ? term(pair) : choose(pair.used, () => term(pair), otherwise)));
}

function countOf(pairs: readonly Pair[]): Figure {
  return namedStep("the number of ratios", sum(pairs.map(({ used }) => choose(used, 1, 0))));
}

function ratioOf({ x, y, places }: Pair): Figure {
  return places ? y.div(x).round(places) : y.div(x);
}

/** Of the conditions that hold, the first `count` still do. */
function firstFew(conditions: Series, count: Figure | number): Figure[] {
  let seen = ZERO;
  return conditions.map((condition) => {
    const kept = both(condition, seen.lt(count));
    seen = namedStep("the count so far", seen.plus(choose(condition, 1, 0)));
    return kept;
  });
}

/** Among equal ratios the oldest is the lowest and the newest the highest. A pair with x = 0 has no rank. */
function withoutExtremes(pairs: readonly Pair[], wanted: Figure): Pair[] {
  const ranked = narrowed(pairs, "whether the ratio can be ranked", ({ x }) => x.ne(0));
  const count = countOf(ranked);
  // Unranked pairs take the mean ratio, which can be neither below the lowest nor above the highest.
  const mean = namedStep("the mean ratio", sum(terms(ranked, ratioOf)).div(max(count, Figure.of(1))));
  const ratios = terms(ranked, ratioOf, mean).map((ratio, i) =>
    namedStep("the ratio as ranked", ratio, at(pairs, i).x),
  );
  const equalling = (words: string, extreme: Figure): Figure[] =>
    ranked.map(({ used, x }, i) =>
      namedStep(
        `whether it equals ${words}`,
        both(used, () => at(ratios, i).eq(namedStep(words, extreme))),
        x,
      ),
    );
  const lowest = firstFew(equalling("the lowest ratio", min(ratios)), 1);
  const highest = firstFew(equalling("the highest ratio", max(ratios)).reverse(), 1).reverse();
  const applies = both(wanted, count.ge(3));
  return narrowed(pairs, "whether the ratio is kept, being neither high nor low", (_, i) =>
    not(both(applies, () => any([at(lowest, i), at(highest, i)]))),
  );
}

/**
 * The pairs that could be among the `latest`: those that are, and SPARE older ones, which an edit in a workbook may bring in.
 * The rest would only make a large triangle's workbook larger. The oldest that is kept gives an error if an edit reaches it.
 */
function withinReach(pairs: readonly Pair[], latest: Figure): Pair[] {
  const usable = pairs.flatMap(({ used }, i) => (used.value === true ? i : []));
  const start = (usable.at(-latest.toNumber()) ?? 0) - SPARE;
  if (start <= 0) return [...pairs];
  const near = pairs.slice(start + 1);
  const used = choose(countOf(near).ge(latest), NO, () => Figure.fault("too many ratios are left out. Build again"));
  return [{ ...at(pairs, start), used }, ...near];
}

/** In order: exclusions, zeros and ratios that cannot be formed, all but the latest, and then the highest and lowest. */
function pairsOf(column: AgeColumn): Pair[] {
  const { earlier, later, average, zerosAreMissing, excluded, latest, dropHighLow, places } = column;
  const broken = firstUnknown([earlier, later, excluded ?? []]);
  if (broken?.kind === "fault") fail("method", broken.reason());
  let pairs: Pair[] = [];
  for (const [index, x] of earlier.entries()) {
    const [y, out] = [at(later, index), excluded?.[index]];
    if (x.isKnown && y.isKnown) pairs.push({ index, x, y, places, used: out?.isKnown ? not(out) : YES });
  }
  if (zerosAreMissing) pairs = narrowed(pairs, FORMED, ({ x, y }) => both(x.ne(0), y.ne(0)));
  else if (average === "simple" || average === "geometric") pairs = narrowed(pairs, FORMED, ({ x }) => x.ne(0));
  if (latest) {
    pairs = withinReach(pairs, latest);
    const recent = firstFew(pairs.map(({ used }) => used).reverse(), latest).reverse();
    pairs = narrowed(pairs, "whether the ratio is among the latest", (_, i) => at(recent, i));
  }
  return dropHighLow && pairs.length >= 3 ? withoutExtremes(pairs, dropHighLow) : pairs;
}

/** What an average is divided by. Where this is zero, the average is undefined. */
function weightOf(pairs: readonly Pair[], average: Average): Figure {
  if (average === "simple" || average === "geometric") return countOf(pairs);
  const amounts = terms(pairs, ({ x }) => x);
  return average === "volume"
    ? namedStep("the sum of the earlier amounts", sum(amounts))
    : namedStep("the sum of the earlier amounts squared", sumProduct(amounts, amounts));
}

function whyUndefined(pairs: readonly Pair[], average: Average): string {
  return pairs.some(({ used }) => used.value === true) ? UNDEFINED[average] : NO_RATIO;
}

function averageOf(pairs: readonly Pair[], average: Average): Figure {
  const weight = weightOf(pairs, average);
  const computed = (): Figure => {
    if (average === "volume")
      return namedStep("the sum of the later amounts", sum(terms(pairs, ({ y }) => y))).div(weight);
    if (average === "regression") return sum(terms(pairs, ({ x, y }) => x.times(y))).div(weight);
    if (average === "simple") return namedStep("the sum of the ratios", sum(terms(pairs, ratioOf))).div(weight);
    const ratios = terms(pairs, ratioOf, 1);
    const root = (): Figure => product(ratios).pow(Figure.of(1).div(weight));
    return choose(min(ratios).lt(0), () => Figure.gap("a negative ratio has no geometric average"), root);
  };
  return choose(weight.eq(0), () => Figure.gap(whyUndefined(pairs, average)), computed);
}

/** Volume is Σy / Σx, simple the mean of y / x, regression Σxy / Σx², and geometric the nth root of the product of y / x. */
export function averageLinkRatio(column: AgeColumn): Figure {
  return averageOf(pairsOf(column), column.average);
}

/** The origins that an average uses, as in "2014, 2016 to 2019". */
export function originsAveraged(origins: Series, column: AgeColumn): Figure {
  const pairs = pairsOf(column);
  let [text, started] = [NOTHING, NO];
  for (const [i, { index, used }] of pairs.entries()) {
    const usedAt = (step: number): Figure => (pairs[i + step]?.index === index + step ? at(pairs, i + step).used : NO);
    const [origin, separator] = [at(origins, index), choose(started, new Figure(", "), NOTHING)];
    const inRun = choose(usedAt(1), NOTHING, new Figure(" to ").concat(origin));
    text = text.concat(choose(used, choose(usedAt(-1), inRun, separator.concat(origin)), NOTHING));
    namedStep("the origins listed so far", text);
    started = choose(used, YES, started);
  }
  return text;
}

/** Σx over the origins that the volume average uses. */
export function volumeAveraged(column: AgeColumn): Figure {
  return weightOf(pairsOf(column), "volume");
}

/** Mack's sigma: the root of Σ x (y / x - f)² / (n - 1), where f is the volume average. A gap where n is below 2. */
export function mackSigma(column: AgeColumn): Figure {
  const used = pairsOf(column);
  const factor = averageOf(used, "volume");
  // An origin that stays at zero tells nothing about the variance.
  const pairs = narrowed(used, FORMED, ({ x, y }) => any([x.ne(0), y.ne(0)]));
  const count = countOf(pairs);
  const square = (pair: Pair): Figure =>
    choose(
      pair.x.gt(0),
      () => pair.x.times(pair.y.div(pair.x).minus(factor).pow(2)),
      () => Figure.fault(`Mack's model needs amounts above zero, and one is ${pair.x}. Exclude that ratio`),
    );
  const estimate = (): Figure => sum(terms(pairs, square)).div(count.minus(1)).sqrt();
  return choose(count.ge(2), estimate, () => Figure.gap("a sigma needs two ratios"));
}

/** Mack's rule for an age with one ratio: the least of the two sigmas before it, and of their trend carried on. */
export function extrapolatedSigma(previous: Figure, beforeThat: Figure): Figure {
  return choose(beforeThat.eq(0), 0, () => min(previous.pow(2).div(beforeThat), previous, beforeThat));
}
