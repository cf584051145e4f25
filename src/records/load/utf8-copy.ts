/** DuckDB reads only UTF-8. Copying a file in another encoding costs far less than reading it row by row. */
import { isAscii } from "node:buffer";
import { appendFileSync } from "node:fs";
import { decoderFor, detectEncoding, doubtsOfWindows1252, isGuess } from "../../input/encoding.js";
import type { Sheet } from "../../input/sheet.js";
import { readChunks } from "../../input/source.js";

/** False if no copy would help: the file is UTF-8 already, or its encoding is in a doubt that the reader must report. */
export async function copyAsUtf8(path: string, copy: string, { file, options }: Sheet): Promise<boolean> {
  const encoding = await encodingOf(path, file, options);
  if (encoding === "utf-8") return false;
  const decode = decoderFor(encoding, file);
  for await (const chunk of readChunks(path, file)) {
    const text = encoding === "windows-1252" && isAscii(chunk) ? undefined : decode(chunk, false);
    if (text && isGuess(encoding, options) && doubtsOfWindows1252(text, file).length) return false;
    appendFileSync(copy, text ?? chunk);
  }
  appendFileSync(copy, decode(new Uint8Array(), true));
  return true;
}

/** Plain ASCII shows no encoding, so the first piece that is not plain decides. */
async function encodingOf(path: string, file: string, options: Sheet["options"]): Promise<string> {
  for await (const chunk of readChunks(path, file)) {
    if (options.encoding || !isAscii(chunk) || chunk.includes(0)) return detectEncoding(chunk, file, options);
  }
  return "utf-8";
}
