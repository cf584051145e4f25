/** What each transaction type means: as `--types` says, or as its words do. */
import { fail } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import { suggest } from "../../base/suggest.js";
import { snakeCase } from "../../input/headers.js";
import type { Row } from "../database.js";
import { total } from "../plan.js";
import { named, type Remarks } from "../remarks.js";
import { MEANINGS, type Meaning, type SummaryRequest } from "../request.js";
import type { ClaimColumns } from "./layout.js";

export interface TransactionType {
  readonly text: string;
  readonly meaning: Meaning;
  /** -1 where its amounts are to have their sign turned. */
  readonly sign: 1 | -1;
  /** Its rows of the survey. */
  readonly rows: readonly Row[];
}

const anyOf = (words: string): RegExp => new RegExp(`(?:^|_)(?:${words.replaceAll(" ", "|")})(?:_|$)`);
const RECOVERY = anyOf(String.raw`recov\w* rec rcv salv\w* subro\w*`);
const RESERVE = anyOf("reserves? rsv resv res outstanding");
const EXPENSE = anyOf("expenses? exp alae lae dcc legal fees? defense");
const PAYMENT = anyOf("pay payments? paid pmt pymt check draft indemnity medical loss settlement");
/** These undo something, so they mean what they say only if their amounts are negative. */
const UNDOING = anyOf(
  String.raw`void\w* revers\w* stop\w* cancel\w* refund\w* credit decrease\w* reduc\w* take_?down release\w*`,
);
const OF_OTHERS = anyOf(String.raw`reins\w* ceded? ri ibnr bulk ulae incurred`);

/** Without a column of types, every row is a payment. */
export function settleTypes(
  { money, placeOf }: ClaimColumns,
  survey: readonly Row[],
  { types: given = {} }: SummaryRequest,
  remarks: Remarks,
): TransactionType[] {
  const { type, other, paid = other } = money;
  if (!type || !paid) return [{ text: "", meaning: "payment", sign: 1, rows: survey }];
  const found = [...groupBy(survey, (row) => row.text("transaction_type"))];
  const said = new Map(Object.entries(given));
  const texts = found.map(([text]) => text);
  for (const name of said.keys()) {
    if (texts.some((text) => text.toLowerCase() === name)) continue;
    const message = `no row has the type "${name}" of --types. ${suggest(name, texts)}`;
    remarks.warnings.push({ place: placeOf(type), message });
  }
  const unknown: string[] = [];
  const types = found.map(([text, rows]): TransactionType => {
    const stated = said.get(text.toLowerCase());
    if (stated) return { text, rows, ...stated };
    const meaning = meaningOf(snakeCase(text), total(rows.map((row) => row.sum(paid.name))).isNegative());
    const hasAmounts = rows.some(
      (row) => !row.sum(`least_${paid.name}`).isZero() || !row.sum(`most_${paid.name}`).isZero(),
    );
    if (!meaning && hasAmounts) unknown.push(text);
    return { text, meaning: meaning ?? "payment", sign: 1, rows };
  });
  const place = placeOf(type);
  if (unknown.length) {
    const remedy = `Give each a meaning (${MEANINGS.join(", ")}), as in --types "${unknown[0]}=${likelyMeaning(snakeCase(unknown[0] ?? ""))}"`;
    if (paid.name === "amount") fail("input", `what is meant by ${named(unknown)}? ${remedy}`, place);
    const message = `rows of the type ${named(unknown)} are added to "${paid.header}" as they stand. ${remedy}`;
    remarks[other || types.length === 1 ? "notes" : "warnings"].push({ place, message });
  }
  const expenses = types.filter(
    ({ text }) => EXPENSE.test(snakeCase(text)) && !unknown.includes(text) && !said.has(text.toLowerCase()),
  );
  if (expenses[0]) {
    const remedy = `To leave expenses out, give --types "${expenses[0].text}=ignore"`;
    remarks.notes.push({ place, message: `losses include ${named(expenses.map(({ text }) => text))}. ${remedy}` });
  }
  return types;
}

/** For the example in a message, which people copy as it stands. */
function likelyMeaning(words: string): string {
  if (OF_OTHERS.test(words) || (RECOVERY.test(words) && RESERVE.test(words))) return "ignore";
  const sign = UNDOING.test(words) ? "-" : "";
  if (RECOVERY.test(words) && !EXPENSE.test(words)) return `${sign}recovery`;
  return `${sign}${RESERVE.test(words) ? "reserve" : "payment"}`;
}

function meaningOf(words: string, isNegative: boolean): Meaning | undefined {
  if (OF_OTHERS.test(words)) return undefined;
  if (RECOVERY.test(words))
    return [RESERVE, EXPENSE, UNDOING].some((other) => other.test(words)) ? undefined : "recovery";
  if (UNDOING.test(words) && !isNegative) return undefined;
  if (RESERVE.test(words)) return "reserve";
  return PAYMENT.test(words) || EXPENSE.test(words) || /void|stop|refund/.test(words) ? "payment" : undefined;
}
