/** How a file writes its numbers and dates, as far as its first rows show. */

import { isMissing } from "../../input/cell.js";
import { settleDecimal } from "../../input/conventions.js";
import { orderShownBy } from "../../input/date.js";
import { parseNumber } from "../../input/number.js";
import type { DateOrder, DecimalMark } from "../../input/options.js";
import { Reading } from "../../input/reading.js";
import type { Field } from "../fields.js";
import type { SummaryRequest } from "../request.js";
import type { Source } from "./source.js";

export interface Conventions {
  /** Undefined where later rows could show either mark. */
  readonly decimal?: DecimalMark;
  /** The most decimals in an amount so far. */
  readonly places: number;
  readonly blankAsZero?: boolean;
  readonly timeZone?: string;
  /** By column: its first cells that are not blank, and the order of day and month. */
  readonly samples: ReadonlyMap<number, readonly string[]>;
  readonly dateOrders: ReadonlyMap<number, DateOrder>;
}

export async function findConventions(
  source: Source,
  fields: readonly Field[],
  { blankAsZero, timeZone }: SummaryRequest,
): Promise<Conventions> {
  const { head } = source;
  // Only a doubt about the decimal mark counts here, and not one about the encoding.
  const reading = new Reading({ ...head, warnings: [] });
  const amounts = fields.filter(({ type }) => type === "amount");
  const dates = fields.filter(({ type }) => type.endsWith("date"));
  const mark = settleDecimal(reading, amounts);
  reading.stopIfRefused();
  const shown = head.options.decimal ?? head.settled?.decimal ?? ((head.delimiter ?? ",") === "," ? mark : undefined);
  const places = amounts.flatMap((field) => reading.cells(field).map((cell) => parseNumber(cell, mark)?.places ?? 0));
  return {
    decimal: reading.warnings.length ? undefined : shown,
    places: Math.max(0, ...places),
    blankAsZero,
    timeZone,
    samples: new Map(fields.map((field) => [field.index, reading.cells(field).filter((cell) => !isMissing(cell))])),
    dateOrders: await findDateOrders(source, dates),
  };
}

/**
 * A column that does not show its order takes the one that the others agree on. A large file in date order
 * may open with nothing but the first twelve days of a month, so this reads on if it must.
 */
async function findDateOrders({ head, sheets }: Source, dates: readonly Field[]): Promise<Map<number, DateOrder>> {
  const given = head.options.dateOrder;
  if (given) return new Map(dates.map(({ index }) => [index, given]));
  const orders = new Map<number, DateOrder>();
  const doubtful = new Set<number>();
  const look = ({ rows }: Source["head"], index: number): void => {
    for (const cell of new Set(rows.map(({ cells }) => cells[index] ?? ""))) {
      const shown = /^\d{4}/.test(cell) ? undefined : orderShownBy(cell);
      if (shown === "either") doubtful.add(index);
      else if (shown) {
        orders.set(index, shown);
        doubtful.delete(index);
        return;
      }
    }
  };
  for (const { index } of dates) look(head, index);
  const isSettled = (): boolean => doubtful.size === 0 || new Set(orders.values()).size === 1;
  for await (const sheet of isSettled() ? [] : sheets()) {
    for (const index of doubtful) look(sheet, index);
    if (isSettled()) break;
  }
  const [agreed, other] = new Set(orders.values());
  return agreed && !other ? new Map(dates.map(({ index }) => [index, agreed])) : orders;
}
