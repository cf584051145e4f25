/** The list that an output folder keeps of the files that ratemake wrote there, so that it replaces and removes only its own. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import manifest from "../../../package.json" with { type: "json" };
import { type Content, isCopy } from "./staging.js";

export const LEDGER_FILE = ".ratemake-files";
/** The files that a user may well type in, or save something else over. */
const EDITABLE = /\.(csv|xlsx|yaml)$|^README\.md$/;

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
  const checksum = EDITABLE.test(name) && !isCopy(content) ? checksumOf(name, content) : undefined;
  return { writer, release: manifest.version, checksum };
}

export function isFromEarlierRelease({ release }: Entry): boolean {
  return release === undefined || release.localeCompare(manifest.version, "en", { numeric: true }) < 0;
}

/** Whether the file in the folder is still the one that the ledger lists. */
export function isAsWritten(folder: string, name: string, entry?: Entry): boolean {
  if (!entry?.checksum) return entry !== undefined;
  return checksumOf(name, readFileSync(join(folder, name))) === entry.checksum;
}

/** A checkout on Windows may change the line endings of text, which is no edit. */
function checksumOf(name: string, content: string | Uint8Array): string {
  const bytes = Buffer.from(content);
  const isConverted = !name.endsWith(".xlsx") && bytes.includes("\r\n");
  return crc32(isConverted ? bytes.toString().replaceAll("\r\n", "\n") : bytes).toString(16);
}
