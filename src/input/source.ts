/** The bytes of a file or of standard input. */
import { createReadStream, existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { fail, RatemakeError } from "../base/errors.js";
import type { ReadOptions } from "./options.js";
import { checkBytes } from "./size.js";

const CHUNK_BYTES = 1 << 20;
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "there is no permission to read this file",
  EPERM: "there is no permission to read this file",
  EBUSY: "another program has locked this file. Close it there",
};

export function shownName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** A command's file may name its sheet or range after a #, as in `book.xlsx#Paid`. */
export function fileAndRange(path: string): { file: string; range?: string } {
  const [, file = path, range] = (existsSync(path) ? null : /^(.+?\.\w+)#(.+)$/.exec(path)) ?? [];
  return { file, range };
}

/** The file that such a path names, and the options with its range. */
export function withRange(path: string, options: ReadOptions = {}): [file: string, options: ReadOptions] {
  const { file, range } = fileAndRange(path);
  if (range === undefined) return [path, options];
  if (options.range !== undefined) fail("usage", `this names the range ${range}, so leave out --range`, { file: path });
  return [file, { ...options, range }];
}

export async function* readChunks(path: string, file: string): AsyncGenerator<Buffer> {
  if (path === "-" && process.stdin.isTTY) fail("usage", "nothing is piped in. Name a file instead of -", { file });
  try {
    yield* path === "-" ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
  } catch (error) {
    failToRead(error, file);
  }
}

export async function readBytes(path: string, file: string): Promise<Buffer> {
  const facts = path === "-" ? undefined : await stat(path).catch((error) => failToRead(error, file));
  if (!facts?.isFile()) return gather(readChunks(path, file), file);
  checkBytes(facts.size, file);
  return readFile(path).catch((error) => failToRead(error, file));
}

/** All the chunks as one, refused as soon as they pass the limit. */
export async function gather(chunks: AsyncIterable<Buffer>, file: string): Promise<Buffer> {
  const all: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    checkBytes(size, file);
    all.push(chunk);
  }
  return Buffer.concat(all);
}

function failToRead(error: unknown, file: string): never {
  if (error instanceof RatemakeError || !(error instanceof Error)) throw error;
  const reason = "code" in error ? REASONS[String(error.code)] : undefined;
  return fail("file", reason ?? `the file cannot be read: ${error.message}`, { file });
}
