/** Paid and incurred loss as sums of a file's amounts, once its transaction types and recoveries are allowed for. */
import { at } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import type { Decimal } from "../../figures/decimal.js";
import type { Row } from "../database.js";
import { type ControlLine, total } from "../plan.js";
import { named, type Remarks } from "../remarks.js";
import type { SummaryRequest } from "../request.js";
import { isAmong } from "../sql.js";
import type { ClaimColumns } from "./layout.js";
import { isIncurred, type MoneyField } from "./money.js";
import { remarkOnRecoveries } from "./recoveries.js";
import { settleTypes, type TransactionType } from "./transaction-types.js";

/** A change or a balance: a field, or else `sql`. There, a balance of NULL leaves the last one standing. */
export interface ClaimAmount {
  readonly name: string;
  readonly balance: boolean;
  readonly sql?: string;
}

export interface Losses {
  readonly amounts: readonly ClaimAmount[];
  /** `paid` and `incurred`, each the sum of some of the amounts. */
  readonly losses: readonly { readonly name: string; readonly parts: readonly string[] }[];
  /** Where amounts are not taken as they stand: the file's own totals, and the control lines that lead on from them. */
  readonly read?: ControlLine;
  readonly adjustments: readonly ControlLine[];
}

/** One field's share in some losses. Each type of row adds its amount, takes it off, or is left out: 1, -1 or 0. */
interface Part {
  readonly field: MoneyField;
  readonly losses: readonly string[];
  readonly balance: boolean;
  readonly factor: (type: TransactionType) => number;
}

const ADJUSTMENTS = {
  payment: "payments: sign turned, or drawn from reserves",
  reserve: "left out: reserves",
  ignore: "left out: ignored types",
  recovery: "left out: recoveries",
} as const;

export function settleLosses(
  columns: ClaimColumns,
  survey: readonly Row[],
  request: SummaryRequest,
  remarks: Remarks,
): Losses {
  const types = settleTypes(columns, survey, request, remarks);
  const parts = partsOf(columns, types, request, remarks);
  remarkOnRecoveries(columns, types, request, remarks);
  const amounts = parts.map((part, i) => amountOf(part, i, types));
  const losses = ["paid", "incurred"]
    .map((name) => ({
      name,
      parts: amounts.filter((_, i) => at(parts, i).losses.includes(name)).map((one) => one.name),
    }))
    .filter((loss) => loss.parts.length > 0);
  const names = losses.map(({ name }) => name);
  if (request.reserves && !names.includes("incurred")) {
    const message =
      "--reserves has no effect, since no column or type gives a reserve. Name one with --column or --types";
    remarks.warnings.push({ place: { file: columns.file }, message });
  }
  return {
    amounts,
    losses,
    ...(amounts.some(({ sql }) => sql) ? bridge(columns, names, parts, types) : { adjustments: [] }),
  };
}

function partsOf(
  columns: ClaimColumns,
  types: readonly TransactionType[],
  request: SummaryRequest,
  remarks: Remarks,
): Part[] {
  const { paid, other, recoveries } = columns.money;
  // Beside a column for reserves, a column named for payments holds nothing else.
  const holdsReserves = paid !== undefined && (!other || paid.name === "amount");
  const reserves = paid && !other ? reserveParts(columns, paid, types, request, remarks) : [];
  const ofLoss =
    (field: MoneyField) =>
    (type: TransactionType): number => {
      if (type.meaning === "ignore" || (type.meaning === "reserve" && field === paid && holdsReserves)) return 0;
      if (field.balance) return 1;
      if (type.meaning !== "recovery") return type.sign;
      if (field === other && !isIncurred(other)) return 1;
      return request.recoveries === "gross" ? 0 : type.sign * takingOff(type.rows, field);
    };
  const part = (field: MoneyField, losses: readonly string[], factor = ofLoss(field)): Part => ({
    field,
    losses,
    factor,
    balance: field.balance,
  });
  const addsUp = reserves.length > 0 || (other !== undefined && !isIncurred(other));
  const all = [...(paid ? ["paid"] : []), ...(other || addsUp ? ["incurred"] : [])];
  const survey = types.flatMap(({ rows }) => rows);
  const isEroded = request.reserves === "eroded" && paid && addsUp;
  return [
    ...(paid ? [part(paid, addsUp ? all : ["paid"])] : []),
    ...(other ? [part(other, ["incurred"])] : []),
    ...reserves,
    ...(isEroded ? [part(paid, ["incurred"], ({ meaning, sign }) => (meaning === "payment" ? -sign : 0))] : []),
    ...recoveries.map((field) =>
      part(field, all, ({ meaning }) => (meaning === "ignore" ? 0 : takingOff(survey, field))),
    ),
  ];
}

/** Systems write recoveries with either sign, and their reversals with the other. The total shows which. */
function takingOff(rows: readonly Row[], field: MoneyField): number {
  return sumOf(rows, field).gt(0) ? -1 : 1;
}

function sumOf(rows: readonly Row[], { name }: Pick<MoneyField, "name">): Decimal {
  return total(rows.map((row) => row.sum(name)));
}

/** Reserves that are rows of their own. As balances, each type of reserve stands until a row of that type replaces it. */
function reserveParts(
  { placeOf }: ClaimColumns,
  field: MoneyField,
  types: readonly TransactionType[],
  request: SummaryRequest,
  remarks: Remarks,
): Part[] {
  const reserves = types.filter(({ meaning }) => meaning === "reserve");
  if (reserves.length === 0) return [];
  const part = (balance: boolean, own: readonly TransactionType[]): Part => ({
    field,
    losses: ["incurred"],
    balance,
    factor: (type) => (own.includes(type) ? type.sign : 0),
  });
  if (request.reserves === "balance")
    return [...groupBy(reserves, ({ text }) => reserveKind(text)).values()].map((own) => part(true, own));
  if (request.reserves) return [part(false, reserves)];
  const [place, which] = [placeOf(field), named(reserves.map(({ text }) => text))];
  const isChange = ({ text, sign, rows }: TransactionType): boolean =>
    /change|chg|increase|decrease|movement/i.test(text) ||
    sign < 0 ||
    rows.some((row) => row.sum(`least_${field.name}`).lt(0));
  if (reserves.some(isChange)) {
    const reading = `rows of the type ${which} are taken as all the changes in the case reserve`;
    remarks.notes.push({ place, message: `${reading}. If each payment lowers it too, give --reserves eroded` });
    return [part(false, reserves)];
  }
  const remedy = "For incurred losses, say what they are with --reserves change, balance or eroded";
  remarks.warnings.push({ place, message: `rows of the type ${which} are left out. ${remedy}` });
  return [];
}

/** "Initial reserve" and "Reserve update" set one balance, and "Expense reserve" another. */
function reserveKind(text: string): string {
  return /exp|lae|dcc|legal|defense/i.test(text) ? "expense" : /med/i.test(text) ? "medical" : "loss";
}

function amountOf({ field, balance, factor }: Part, i: number, types: readonly TransactionType[]): ClaimAmount {
  const times = (type: TransactionType): string => {
    const by = factor(type);
    return by === 0 ? (balance ? "NULL" : "0") : `${by < 0 ? "-" : ""}${field.name}`;
  };
  const forms = [...groupBy(types, times)];
  if (forms.every(([form]) => form === field.name) && balance === field.balance) return { name: field.name, balance };
  const cases = forms.map(
    ([form, own]) =>
      `WHEN ${isAmong(
        "transaction_type",
        own.map(({ text }) => text),
      )} THEN ${form}`,
  );
  const sql = forms.length === 1 ? `coalesce(${at(forms, 0)[0]}, ${field.name} * 0)` : `CASE ${cases.join(" ")} END`;
  return { name: `part_${i}`, balance, sql };
}

/** From each column's plain total, as a spreadsheet would give it, to the total of the amounts as they are used. */
function bridge(
  { money }: ClaimColumns,
  losses: readonly string[],
  parts: readonly Part[],
  types: readonly TransactionType[],
): Pick<Losses, "read" | "adjustments"> {
  const isRecovery = ({ field }: Part): boolean => money.recoveries.includes(field);
  const over = (item: string, amount: (own: readonly Part[], type: TransactionType) => Decimal[]): ControlLine => ({
    item,
    amounts: losses.map((loss) =>
      total(
        types.flatMap((type) =>
          amount(
            parts.filter((part) => part.losses.includes(loss)),
            type,
          ),
        ),
      ),
    ),
  });
  const asRead = (own: readonly Part[], { rows }: TransactionType): Decimal[] =>
    [...new Set(own.filter((part) => !isRecovery(part)).map(({ field }) => field))].map((field) => sumOf(rows, field));
  const takesOff = (part: Part, type: TransactionType): boolean =>
    isRecovery(part) || (type.meaning === "recovery" && part.factor(type) < 0);
  const negated = (own: readonly Part[], type: TransactionType): Decimal[] =>
    own.map(({ field, factor }) => sumOf(type.rows, field).times(-factor(type)));
  const adjustments = [
    ...Object.entries(ADJUSTMENTS).map(([meaning, item]) =>
      over(item, (own, type) =>
        type.meaning === meaning
          ? [
              ...asRead(own, type),
              ...negated(
                own.filter((part) => !takesOff(part, type)),
                type,
              ),
            ]
          : [],
      ),
    ),
    over("taken off: recoveries", (own, type) =>
      negated(
        own.filter((part) => takesOff(part, type)),
        type,
      ),
    ),
  ];
  return {
    read: {
      ...over("read", asRead),
      rows: sumOf(
        types.flatMap(({ rows }) => rows),
        { name: "row_count" },
      ).toNumber(),
    },
    adjustments: adjustments.filter(({ amounts }) => amounts.some((amount) => !amount.isZero())),
  };
}
