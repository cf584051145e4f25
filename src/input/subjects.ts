/** What a column holds, as far as the words of its name tell. */
import { snakeCase } from "./headers.js";

const words = (list: string): RegExp => new RegExp(`(?:^|_)(?:${list.replaceAll(" ", "|")})s?(?:_|$)`);

const LOSSES = words(
  "loss losses paid inc incurred rptd reported ultimate payment alae reserve outstanding ibnr amount",
);
const PREMIUM = words("premium prem ep wp olep");
const OTHER_MONEY = words("expense commission recovery recoveries salvage subrogation payroll");
const COUNT = words("exposure count cnt claim policies car_year house_year");
/** Words that make a name something other than a sum, as in loss_ratio, pure_premium or paid_date. */
const NOT_A_SUM = words(
  "ratio factor rate trend change date dt id number no code type status average avg per pure severity frequency share percent pct relativity ldf cdf limit",
);
const CHANGE = words("change trend chg");
/** Columns named for a change that hold money or days. */
const AMOUNT_CHANGE = /(?:^|_)(?:dollar|amount|after|before|of)_|^premium_change$/;

export type Subject = "losses" | "premium" | "money" | "count" | "change";

export function subjectOf(header: string): Subject | undefined {
  const name = snakeCase(header).replace(/_at_(?:current|present)_rates?|^(?:number|no)_of_/, "");
  if (CHANGE.test(name)) return AMOUNT_CHANGE.test(name) ? undefined : "change";
  if (NOT_A_SUM.test(name) || /(?:^|_)(?:year|quarter|month)$|^years_/.test(name)) return undefined;
  if (PREMIUM.test(name)) return "premium";
  if (COUNT.test(name) && !/loss|amount/.test(name)) return "count";
  if (LOSSES.test(name)) return "losses";
  return OTHER_MONEY.test(name) ? "money" : undefined;
}

export function isMoney(header: string): boolean {
  const subject = subjectOf(header);
  return subject === "losses" || subject === "premium" || subject === "money";
}

/** Money or a count: something that is added up over rows. */
export function isSummed(header: string): boolean {
  return isMoney(header) || subjectOf(header) === "count";
}
