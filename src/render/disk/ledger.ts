/** The list that an output folder keeps of the files that ratemake wrote there, so that it replaces and removes only its own. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import manifest from "../../../package.json" with { type: "json" };
import { type Content, chunksOf } from "./staging.js";

export const LEDGER_FILE = ".ratemake-files";

/** A line of the ledger. The first release wrote only the writer and the name. */
export interface Entry {
  /** The command that wrote the file. */
  readonly writer: string;
  readonly release?: string;
  readonly checksum?: string;
}
export type Ledger = Map<string, Entry>;

export function isPlainName(name: string): boolean {
  return /^[^/\\\t\r\n]+$/.test(name) && !/^\.+$/.test(name);
}

export function readLedger(folder: string): Ledger {
  const path = join(folder, LEDGER_FILE);
  const lines = existsSync(path) ? readFileSync(path, "utf8").split(/\r?\n/) : [];
  const fields = lines.map((line) => line.split("\t"));
  return new Map(
    fields.flatMap(([writer = "", name = "", release, checksum]) =>
      isPlainName(name) ? [[name, { writer, release, checksum }]] : [],
    ),
  );
}

export function ledgerText(ledger: Ledger): string {
  const lines = [...ledger].map(([name, { writer, release, checksum }]) =>
    [writer, name, release, checksum].filter(Boolean).join("\t"),
  );
  return `${lines.sort().join("\n")}\n`;
}

export function entryFor(name: string, content: Content, writer: string): Entry {
  // Files that begin with a dot are ratemake's own records.
  return { writer, release: manifest.version, checksum: name.startsWith(".") ? undefined : checksumOf(content) };
}

export function isFromEarlierRelease({ release }: Entry): boolean {
  return release === undefined || release.localeCompare(manifest.version, "en", { numeric: true }) < 0;
}

/** Whether the file in the folder is still the one that the ledger lists. */
export function isAsWritten(folder: string, name: string, entry?: Entry): boolean {
  if (!entry?.checksum) return entry !== undefined;
  return checksumOf({ copyOf: join(folder, name) }) === entry.checksum;
}

/** A checkout on Windows may put carriage returns into text, which is no edit. So they do not count. */
function checksumOf(content: Content): string {
  let checksum = 0;
  for (const chunk of chunksOf(content)) {
    const bytes = withoutReturns(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
    checksum = crc32(bytes, checksum);
  }
  return checksum.toString(16);
}

function withoutReturns(bytes: Buffer): Buffer {
  return bytes.includes("\r") ? Buffer.from(bytes.toString("latin1").replaceAll("\r", ""), "latin1") : bytes;
}
