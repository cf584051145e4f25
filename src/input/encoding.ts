/** Bytes to text. Detection needs only the first bytes of a file. */
import { isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { fail, type Problem } from "../base/errors.js";
import { quoted } from "./cell.js";
import { optionHint, type ReadOptions } from "./options.js";
import { countLineEnds, tidyText } from "./rows.js";

const SNIFFED_BYTES = 4096;
const MARKS: readonly (readonly [hex: string, encoding: string])[] = [
  ["efbbbf", "utf-8"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];
/** How other kinds of file begin, and what to do about them. */
const NOT_TEXT: readonly (readonly [hex: string, problem: string])[] = [
  ["d0cf11e0", "is an Excel workbook, where text is wanted"],
  ["1f8b", "is compressed with gzip. Unpack it first"],
  ["255044462d", "is a PDF. Save the table as CSV or .xlsx"],
  ["5041523115", "is a Parquet file. Save the table as CSV or .xlsx"],
  ["fffe0000", "is in UTF-32. Save it as UTF-8"],
  ["0000feff", "is in UTF-32. Save it as UTF-8"],
];
/** Bytes 0x80 to 0x9F of Windows-1252, which some releases of Node decode as control characters. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** A zip archive, or the compound file that an .xls is. */
export function isWorkbook(head: Uint8Array): boolean {
  return startsWith(head, "504b0304") || startsWith(head, "d0cf11e0");
}

/** By the byte-order mark, else the option, else UTF-16 or UTF-8 if the bytes are that, else Windows-1252. */
export function detectEncoding(head: Uint8Array, file: string, options: ReadOptions = {}): string {
  const other = NOT_TEXT.find(([hex]) => startsWith(head, hex));
  if (other) fail("file", `this ${other[1]}`, { file });
  const named = options.encoding === undefined ? undefined : namedEncoding(options.encoding, file);
  const declared = MARKS.find(([hex]) => startsWith(head, hex))?.[1] ?? named;
  if (declared) return declared;

  const sample = head.subarray(0, SNIFFED_BYTES);
  const zeros = (parity: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = sample.includes(0) ? [zeros(0), zeros(1)] : [0, 0];
  if (odd > sample.length / 4 && even < odd / 8) return "utf-16le";
  if (even > sample.length / 4 && odd < even / 8) return "utf-16be";
  // Fixed-width exports pad text with zero bytes; only binary files have the other control codes too.
  if (even + odd > 0 && sample.some((byte) => byte > 0 && byte < 9))
    fail("file", "this is not a text file. Save the table as CSV or .xlsx", { file });
  return isUtf8(withoutCutCharacter(head)) || hasUtf8Character(head) ? "utf-8" : "windows-1252";
}

/** Decodes a file piece by piece, without its byte-order mark. `last` says that no more is to come. */
export function decoderFor(encoding: string, file: string): (bytes: Uint8Array, last: boolean) => string {
  if (encoding === "windows-1252") {
    return (bytes) => latin1(bytes).replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80));
  }
  const decoder = new TextDecoder(encoding, { fatal: true });
  let linesBefore = 0;
  return (bytes, last) => {
    try {
      const text = decoder.decode(bytes, { stream: !last });
      if (!last) linesBefore += countLineEnds(text);
      return text;
    } catch {
      const loose = new TextDecoder(encoding).decode(bytes);
      // A piece may begin with the end of a character, which is no fault.
      const line = linesBefore + lineAt(loose, loose.indexOf("\ufffd", linesBefore > 0 ? 3 : 0));
      const remedy = `Save it again as UTF-8, or name its encoding, as in ${optionHint("encoding", "windows-1252")}`;
      return fail("input", `this line is not ${encoding.toUpperCase()} text. ${remedy}`, { file, line });
    }
  };
}

export function isGuess(encoding: string, options: ReadOptions): boolean {
  return encoding === "windows-1252" && options.encoding === undefined;
}

/** Any bytes can be read as Windows-1252, but its languages never run to four accented letters or signs in a row. */
export function doubtsOfWindows1252(text: string, file: string, firstLine = 1): Problem[] {
  const garbled = /[^\p{ASCII}\u00a0\u2013\u2014]{4,}/u.exec(text);
  if (garbled === null) return [];
  const doubt = `the file is not UTF-8, and read as Windows-1252 it has ${quoted(garbled[0])}`;
  const remedy = `If that is wrong, name its encoding with ${optionHint("encoding", "NAME")}`;
  const line = firstLine - 1 + lineAt(text, garbled.index);
  return [{ place: { file, line }, message: `${doubt}. ${remedy}` }];
}

function lineAt(text: string, offset: number): number {
  return countLineEnds(tidyText(text.slice(0, offset))) + 1;
}

function namedEncoding(name: string, file: string): string {
  try {
    return new TextDecoder(name.replace(/^utf-?(8|16)(?:-sig|-bom)?/i, "utf-$1").replace(/^latin-1$/i, "latin1"))
      .encoding;
  } catch {
    return fail("usage", `"${name}" is not an encoding. Try utf-8, utf-16le, windows-1252 or macintosh`, { file });
  }
}

/** The first bytes of a big file may stop in the middle of a character. */
function withoutCutCharacter(bytes: Uint8Array): Uint8Array {
  if (bytes.length < SNIFFED_BYTES) return bytes;
  return bytes.subarray(0, bytes.findLastIndex((byte) => byte < 0x80) + 1);
}

/** UTF-8's accented letters and punctuation do not arise by chance: a file with them is damaged, not Windows-1252. */
function hasUtf8Character(bytes: Uint8Array): boolean {
  return /[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x88][\x80-\xbf]/.test(latin1(bytes));
}

function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
}

function startsWith(bytes: Uint8Array, hex: string): boolean {
  return Buffer.from(hex, "hex").equals(bytes.subarray(0, hex.length / 2));
}
