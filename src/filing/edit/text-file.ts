/** A file that people write, to be saved again in the encoding that it has. */
import { chmodSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { fail } from "../../base/errors.js";
import { decoderFor, detectEncoding } from "../../input/encoding.js";

export interface TextFile {
  /** Without its byte-order mark. */
  readonly text: string;
  /** The bytes of the file with another text. */
  encode(text: string): Uint8Array;
}

/** `file` is what a message calls it. */
export function openText(path: string, file: string): TextFile {
  const bytes = readFileSync(path);
  const encoding = detectEncoding(bytes, file);
  const decode = (some: Uint8Array): string => decoderFor(encoding, file)(some, true);
  const encode = (text: string): Buffer => {
    if (encoding === "utf-8") return Buffer.from(text);
    if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
    if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
    const alphabet = decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
    const lacking = [...text].find((character) => !alphabet.includes(character));
    if (lacking) fail("file", `this file is in ${encoding}, which has no "${lacking}". Save it as UTF-8`, { file });
    return Buffer.from([...text].map((character) => alphabet.indexOf(character)));
  };
  const text = decode(bytes);
  const mark = bytes.subarray(0, bytes.length - encode(text).length);
  return { text, encode: (other) => Buffer.concat([mark, encode(other)]) };
}

/** Replaces files by their paths. All are written beside their originals first, so a full disk changes none. */
export function saveFiles(files: ReadonlyMap<string, Uint8Array>): void {
  const staged = [...files].map(([path, bytes]) => {
    const target = realpathSync(path);
    return { target, bytes, draft: `${target}.${process.pid}.tmp` };
  });
  try {
    for (const { target, bytes, draft } of staged) {
      writeFileSync(draft, bytes);
      chmodSync(draft, statSync(target).mode);
    }
    for (const { target, draft } of staged) renameSync(draft, target);
  } finally {
    for (const { draft } of staged) rmSync(draft, { force: true });
  }
}
