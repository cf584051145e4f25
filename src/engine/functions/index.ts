/** Every function that a formula can call, under the headings of the reference. */
import { ARITHMETIC } from "./arithmetic.js";
import { CAPPING } from "./capping.js";
import { CREDIBILITY } from "./credibility.js";
import { DATES } from "./dates.js";
import type { FunctionDefinition } from "./define.js";
import { DEVELOPMENT } from "./development.js";
import { FINANCE } from "./finance.js";
import { INDICATION } from "./indication.js";
import { INCREASED_LIMITS } from "./limits.js";
import { LOGIC } from "./logic.js";
import { LOOKUPS } from "./lookups.js";
import { ON_LEVEL } from "./on-level.js";
import { ORDER } from "./order.js";
import { RATING } from "./rating.js";
import { REDUCTIONS } from "./reductions.js";
import { RELATIVITIES } from "./relativities.js";
import { STATISTICS } from "./statistics.js";
import { TREND } from "./trend.js";

export const FUNCTION_GROUPS: Readonly<Record<string, readonly FunctionDefinition[]>> = {
  Arithmetic: ARITHMETIC,
  Conditions: LOGIC,
  "Sums and means": [...REDUCTIONS, ...STATISTICS],
  "Keys in order": ORDER,
  "Look-ups": LOOKUPS,
  Dates: DATES,
  Development: DEVELOPMENT,
  Trend: TREND,
  "On-level premium": ON_LEVEL,
  Credibility: CREDIBILITY,
  Indication: INDICATION,
  Relativities: RELATIVITIES,
  "Capping and balancing": CAPPING,
  "Increased limits": INCREASED_LIMITS,
  Finance: FINANCE,
  Rating: RATING,
};

export const FUNCTIONS: ReadonlyMap<string, FunctionDefinition> = new Map(
  Object.values(FUNCTION_GROUPS).flatMap((group) => group.map((definition) => [definition.name, definition])),
);
