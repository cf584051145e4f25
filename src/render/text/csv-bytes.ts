/** The rows of a listing as the bytes of a CSV file. They are what `csvText` gives, written several times as quickly. */
import type { Listing } from "../../rating/listing.js";
import { type CellWriter, tenTo } from "../../rating/quick/column.js";
import { csvText } from "./csv.js";

const [LINE_END, COMMA, MINUS, POINT, ZERO] = [10, 44, 45, 46, 48];
/** More than any number takes. */
const ROOM = 64;
/** By character: 2 if a cell that needs neither quotes nor a guard may start with it, and 1 if it may only follow. */
const PLAINNESS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /\w/.test(character) ? 2 : Number(/[ ./:-]/.test(character));
});

export class CsvBytes implements CellWriter {
  private bytes = Buffer.allocUnsafe(1 << 16);
  private end = 0;

  /** They hold until the next call. */
  of({ size, write }: Listing): Buffer {
    this.end = 0;
    for (let row = 0; row < size; row++) {
      write(row, this);
      this.bytes[this.end - 1] = LINE_END;
    }
    return this.bytes.subarray(0, this.end);
  }

  text(text: string): void {
    const bytes = this.reserve(3 * text.length + ROOM);
    const { end } = this;
    let i = 0;
    for (; i < text.length && (PLAINNESS[text.charCodeAt(i)] ?? 0) > (i === 0 ? 1 : 0); i++)
      bytes[end + i] = text.charCodeAt(i);
    this.end += i === text.length ? i : bytes.write(csvText([[text]]), end) - 1;
    bytes[this.end++] = COMMA;
  }

  number(units: number, places: number, asked = 0): void {
    const shown = Math.max(asked, 0);
    const bytes = this.reserve(ROOM);
    let { end } = this;
    if (units < 0) bytes[end++] = MINUS;
    let rest = Math.abs(units);
    let digits = places + 1;
    while (rest >= tenTo(digits)) digits++;
    const point = end + digits - places;
    end += digits + 1;
    for (let i = end - 1; digits > 0; i--) {
      if (i === point) continue;
      const tens = Math.floor(rest / 10);
      bytes[i] = ZERO + (rest - 10 * tens);
      rest = tens;
      digits--;
    }
    bytes[point] = POINT;
    while (end - 1 > point + shown && bytes[end - 1] === ZERO) end--;
    while (end - 1 < point + shown) bytes[end++] = ZERO;
    if (end - 1 === point) end--;
    bytes[end] = COMMA;
    this.end = end + 1;
  }

  private reserve(length: number): Buffer {
    if (this.end + length > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * (this.end + length));
    return this.bytes;
  }
}
