/** What a policy system's transaction types and statuses say. Each pattern serves both JavaScript and SQL. */

export const ORIGINAL = /new|renew|issue|rewrit|^(nb|rb|rn|ren|rwl)$/i;
export const CANCELLATION = /cancel|terminat|lapse|^(can|canc|cn|cx|cxl|xln)$/i;
/** A cancellation from the policy's first day, whenever it is booked. */
export const FLAT_CANCELLATION = /flat.?(can|cx)|cancel.*flat/i;
export const RETURN = /return|refund/i;
export const REINSTATEMENT = /reinstat|^rei$/i;
export const AUDIT = /audit|^aud$/i;
export const CHANGE = new RegExp(
  [/endors|endt|amend|change|^(end|en)$/, CANCELLATION, REINSTATEMENT, AUDIT].map(({ source }) => source).join("|"),
  "i",
);
export const NEVER_IN_FORCE = /void|quot|declin|reject|withdr|not.?taken|delet/i;
export const HAS_COVER = /^$|^(active|open|a|i)$|in.?force|expir|renew|issue|bound|new|current|reinstat|endors|audit/i;

/** A later expiration is a placeholder, such as 9999-12-31. */
export const LONGEST_TERM_YEARS = 50;
/** A cancellation that is dated further ahead of its term is a placeholder, or belongs to another term. */
export const EARLIEST_CANCELLATION_DAYS = 120;
/** Systems write a date such as 1900-01-01 or 1753-01-01 where an optional one is blank. */
export const LAST_PLACEHOLDER_YEAR = 1900;
/** No audit comes later than this after its term. */
export const LATEST_CHANGE_YEARS = 10;
