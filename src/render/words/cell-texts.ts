/** The text of an exhibit's cells, a column at a time. The CSV, the page and the terminal share the digits of each. */

import type { Exhibit } from "../../engine/tables/exhibit.js";
import { isPercent } from "../../engine/tables/table.js";
import { isDecimal } from "../../figures/decimal.js";
import { plainText, withUnit } from "./numbers.js";
import { cellText, pageFormat, spelled } from "./spelling.js";

type Texts = (row: number) => string;

/** With no unit, a page has these just as the CSV does. */
const SHORT_FIGURE = /^-?\d{1,3}(?:\.\d{1,4})?$/;

const known = new WeakMap<Exhibit, Map<string, Texts>>();

/** As the CSV has them. */
export function plainTexts(exhibit: Exhibit, column: string): Texts {
  const columns = known.get(exhibit) ?? new Map<string, Texts>();
  const textOf = columns.get(column) ?? spelledOnce(exhibit, column);
  known.set(exhibit, columns.set(column, textOf));
  return textOf;
}

function spelledOnce(exhibit: Exhibit, column: string): Texts {
  const read = exhibit.column(column);
  const texts = new Array<string | undefined>(exhibit.rows.length);
  return (row) => {
    if (texts[row] === undefined) {
      const { value } = read(row);
      texts[row] = plainText(value, isDecimal(value) ? exhibit.format(column, row) : undefined);
    }
    return texts[row];
  };
}

/** As `cellText` has them. With `respell`, dates and names are as a page has them. */
export function shownTexts(exhibit: Exhibit, column: string, respell: boolean): Texts {
  const [read, plain] = [exhibit.column(column), plainTexts(exhibit, column)];
  let isBare = false;
  return (row) => {
    if (isBare && SHORT_FIGURE.test(plain(row))) return plain(row);
    if (!isDecimal(read(row).value)) return respell ? spelled(plain(row)) : plain(row);
    const format = exhibit.format(column, row);
    isBare = format.unit === "number" && exhibit.hasOneFormat(column);
    const hasSameDigits = !isPercent(format.unit) && pageFormat(exhibit, column, row, format) === format;
    return hasSameDigits ? withUnit(plain(row), format.unit) : cellText(exhibit, column, row);
  };
}
