/** Case outstanding development: the unpaid losses are the case reserves times a factor that two patterns imply. */
import { Figure, ONE } from "../figures/figure.js";
import { all, choose } from "../figures/logic.js";

/** The share of the ultimate that is unpaid, over the share that is in case reserves. */
export function caseOutstandingFactor(paidLdf: Figure, incurredLdf: Figure): Figure {
  const paidShare = ONE.div(paidLdf);
  const reservedShare = ONE.div(incurredLdf).minus(paidShare);
  const noReserves = (): Figure =>
    choose(all([paidLdf.eq(1), incurredLdf.eq(1)]), 1, () =>
      Figure.gap("the paid factor is not above the incurred one, so the two imply no case reserves"),
    );
  return choose(reservedShare.gt(0), () => ONE.minus(paidShare).div(reservedShare), noReserves);
}
