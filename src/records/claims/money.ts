/** Finds the columns that hold a claim's money. */
import { fail } from "../../base/errors.js";
import type { Field, FieldFinder } from "../fields.js";
import type { SummaryRequest } from "../request.js";

/** An amount as a file gives it: the change that a row makes, or the balance that it leaves. */
export interface MoneyField extends Field {
  readonly balance: boolean;
}

export interface Money {
  readonly paid?: MoneyField;
  /** The case reserve, or incurred loss. */
  readonly other?: MoneyField;
  /** The columns of recoveries that are to be taken off. */
  readonly recoveries: readonly MoneyField[];
  /** Whether the file has such columns, taken off or not. */
  readonly hasRecoveries: boolean;
  /** The transaction type, where it says what an amount is. */
  readonly type?: Field;
}

const RECOVERIES = /recover|salv|subro/;
const OTHER_MONEY =
  /^(?!.*(?:date|_dt|type|code|flag|_id)$).*(?:^|_)(?:paid|reserves?|incurred|alae|lae|dcc|expenses?)(?:_|$)/;

export function findMoney(
  columns: FieldFinder,
  request: SummaryRequest,
  isToDate: boolean,
  segments: readonly Field[],
): Money {
  const found = recoveryFields(columns);
  const hasRecoveries = found.length > 0;
  const recoveries = request.recoveries === "net" ? found.map((field) => ({ ...field, balance: isToDate })) : [];
  // A file's own incurred may be net of recoveries while its paid is not. Paid plus the reserve leaves no such doubt.
  const shunsIncurred = request.recoveries !== undefined && hasRecoveries;
  if (isToDate) return { ...amountsToDate(columns, shunsIncurred), recoveries, hasRecoveries };
  const type = request.types ? columns.need("transaction_type") : columns.find("transaction_type");
  // Types that are totaled apart are left as they stand.
  const telling = !request.types && segments.some(({ index }) => index === type?.index) ? undefined : type;
  return { ...transactionAmounts(columns, request, shunsIncurred), recoveries, hasRecoveries, type: telling };
}

export function isIncurred({ name }: Field): boolean {
  return name.startsWith("incurred");
}

/** Says which columns of money are not read. */
export function remarkOnUnreadMoney(
  columns: FieldFinder,
  read: readonly Field[],
  { recoveries }: SummaryRequest,
): void {
  if (recoveries !== "gross") {
    const advice =
      recoveries || recoveryFields(columns).length === 0
        ? "To take recoveries off losses, give --recoveries net and --column recovery=HEADER"
        : "Give --recoveries net to take recoveries off losses, or --recoveries gross to leave them as they stand";
    columns.remarkOnUnread(read, RECOVERIES, "warnings", advice);
  }
  // Of paid, reserve and incurred, any two give the third.
  const implied = read.filter(({ type }) => type === "amount").length > 1;
  const known = [
    ...read,
    ...recoveryFields(columns),
    ...(implied ? columns.all("case_reserve", "reserve_to_date", "incurred", "reserve_change", "incurred_change") : []),
  ];
  columns.remarkOnUnread(
    known,
    OTHER_MONEY,
    "notes",
    "To use such an amount, name it with --column, as in paid=HEADER",
  );
}

function recoveryFields(columns: FieldFinder): Field[] {
  const whole = columns.all("recovery");
  return whole.length ? whole : columns.all("salvage", "subrogation");
}

function amountsToDate(columns: FieldFinder, shunsIncurred: boolean): Pick<Money, "paid" | "other"> {
  const found = columns.first("paid_to_date", "paid");
  const names = ["incurred", "case_reserve", "reserve_to_date"] as const;
  const other = found
    ? columns.first(...(shunsIncurred ? ([...names.slice(1), "incurred"] as const) : names))
    : columns.find("incurred");
  const paid = found ?? (other ? undefined : columns.need("paid"));
  return { paid: paid && { ...paid, balance: true }, other: other && { ...other, balance: true } };
}

/** A transaction's reserve may be the movement or what is left standing, and nothing in the figures tells which. */
function transactionAmounts(
  columns: FieldFinder,
  { reserves }: SummaryRequest,
  shunsIncurred: boolean,
): Pick<Money, "paid" | "other"> {
  const paid = columns.first("paid", "amount");
  const other = paid
    ? ((shunsIncurred ? columns.first("reserve_change", "case_reserve") : undefined) ??
      columns.first("incurred_change", "reserve_change", "incurred", "case_reserve"))
    : columns.first("incurred_change", "incurred");
  if (!other) return { paid: { ...(paid ?? columns.need("paid")), balance: false } };
  const isChange = other.name.endsWith("_change");
  if (!isChange && !reserves) {
    const message = "is this the change that each transaction makes, or the balance that it leaves?";
    fail(
      "input",
      `${message} Say which with --reserves change or --reserves balance. If each row is a whole claim, give --records loss-run`,
      columns.placeOf(other),
    );
  }
  if (isIncurred(other) && reserves === "eroded")
    fail(
      "input",
      "payments erode reserves, not incurred loss. Give --reserves change or balance",
      columns.placeOf(other),
    );
  if (isChange && reserves === "balance") {
    const message = "this is a change, not a balance. Leave out --reserves, or name the balance with --column";
    fail("input", `${message} case_reserve=HEADER`, columns.placeOf(other));
  }
  return { paid: paid && { ...paid, balance: false }, other: { ...other, balance: reserves === "balance" } };
}
