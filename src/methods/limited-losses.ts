/**
 * Losses capped at a limit, from claims grouped by size. The claims must be from the ground up, and not already capped
 * below the limit. Source: Werner and Modlin, Basic Ratemaking, table 11.3.
 */
import { at } from "../base/errors.js";
import { Figure, ZERO } from "../figures/figure.js";
import { choose } from "../figures/logic.js";
import { type Series, sum } from "../figures/statistics.js";
import { Unknown } from "../figures/value.js";
import { UNLIMITED } from "./censored-claims.js";

export interface SizeBands {
  readonly above: Series;
  /** A gap marks a band with no upper end. */
  readonly up_to: Series;
  readonly claims: Series;
  readonly losses: Series;
}

/** Σ min(claim, limit). A band's total does not tell how much of it lies under a limit inside it, so that is refused. */
export function limitedLosses(limit: Figure, bands: SizeBands): Figure {
  if (limit.value === UNLIMITED) return sum(bands.losses);
  return sum(
    bands.above.map((above, i) => {
      const [upTo, claims, losses] = [at(bands.up_to, i), at(bands.claims, i), at(bands.losses, i)];
      const isOpen = upTo.value instanceof Unknown && upTo.value.kind === "gap";
      const inside = (): Figure =>
        choose(claims.eq(0), ZERO, () =>
          Figure.fault(
            `the limit ${limit} lies inside the band above ${above}${isOpen ? "" : ` and up to ${upTo}`}. Choose a limit at the end of a band, or give the claims one by one`,
          ),
        );
      const notBelow = (): Figure => choose(above.ge(limit), () => claims.times(limit), inside);
      return isOpen ? notBelow() : choose(upTo.le(limit), losses, notBelow);
    }),
  );
}
