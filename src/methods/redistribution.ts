/**
 * Recovering what a cap removes. Every change factor is scaled by one common factor k and then capped, and k is
 * chosen so that the book keeps its overall change:
 *
 *   Σ premium x cap(k x (1 + change), 1 + floor, 1 + ceiling) = Σ premium x (1 + change)
 *
 * The left side rises with k along straight lines, and bends only where a row meets a limit. So the two bends on
 * either side of the answer are found by halving, in a fixed number of steps, and k is read off the line between them.
 */
import { at } from "../base/errors.js";
import { decimalText } from "../figures/decimal.js";
import { Figure, ONE, ZERO } from "../figures/figure.js";
import { choose } from "../figures/logic.js";
import { ranked } from "../figures/ranks.js";
import { max, min, type Series } from "../figures/statistics.js";
import { weightedMean } from "./averages.js";
import { cap } from "./capping.js";

export interface CappedBook {
  readonly changes: Series;
  readonly premiums: Series;
  /** The least and the greatest change of each row. */
  readonly floors?: Series;
  readonly ceilings?: Series;
}

/** The common factor k. It is 1 where the capped book already meets the overall change. */
export function redistributionFactor(book: CappedBook): Figure {
  const sound = (): Figure =>
    choose(
      max(book.premiums).gt(0),
      () => commonFactor(book),
      () => Figure.fault("there is no premium, and so no overall change to meet"),
    );
  const priced = (): Figure =>
    choose(min(book.changes).ge(-1), sound, () =>
      Figure.fault("a change is below -100%. If it is a percentage, write the % sign"),
    );
  return choose(min(book.premiums).ge(0), priced, () =>
    Figure.fault("a negative premium cannot take a share of what the caps remove. Correct it, or leave its row out"),
  );
}

function commonFactor({ changes, premiums, floors, ceilings }: CappedBook): Figure {
  const asFactors = (rates: Series): Series => rates.map((rate) => rate.plus(1));
  const factors = asFactors(changes);
  const [lows, highs] = [floors && asFactors(floors), ceilings && asFactors(ceilings)];
  const target = weightedMean(factors, premiums);
  const overall = (k: Figure): Figure =>
    weightedMean(
      factors.map((factor, i) => cap(factor.times(k), lows?.[i], highs?.[i])),
      premiums,
    );
  const bendsAt = (limits: Series = []): Series =>
    limits.map((limit, i) => choose(at(factors, i).gt(0), () => max(limit.div(at(factors, i)), ZERO), ZERO));
  // Without a ceiling k is at most 1, so 0 and 1 close the list where a limit is absent.
  const bends = [ZERO, ONE, ...bendsAt(lows), ...bendsAt(highs)];

  const between = (): Figure => {
    const bend = ranked(bends);
    let rank = ONE;
    for (let stride = 2 ** Math.floor(Math.log2(bends.length - 1)); stride >= 1; stride /= 2) {
      const further = min(rank.plus(stride), Figure.of(bends.length - 1));
      rank = choose(overall(bend(further)).lt(target), further, rank);
    }
    const [from, to] = [bend(rank), bend(rank.plus(1))];
    const [below, above] = [overall(from), overall(to)];
    return choose(above.eq(below), to, () =>
      from.plus(to.minus(from).times(target.minus(below)).div(above.minus(below))),
    );
  };
  const within = (): Figure => {
    const [least, most] = [overall(ZERO), overall(max(bends))];
    return choose(
      most.lt(target),
      () => noSolution("ceiling", most, target, "Raise the ceiling"),
      () => choose(least.gt(target), () => noSolution("floor", least, target, "Lower the floor"), between),
    );
  };
  return choose(overall(ONE).eq(target), ONE, within);
}

function noSolution(limit: string, reached: Figure, target: Figure, remedy: string): Figure {
  const change = (factor: Figure, places: number): string =>
    `${decimalText(factor.decimal.minus(1).times(100), places)}%`;
  const places = [2, 4, 8].find((n) => change(reached, n) !== change(target, n)) ?? 16;
  return Figure.fault(
    `no solution exists. With every row at its ${limit} the overall change is ${change(reached, places)}, so it cannot meet the indicated ${change(target, places)}. ${remedy}, or do not redistribute`,
  );
}
