/** Writes a command's files into an output folder: what may be replaced, what has gone stale, and what is not ours. */
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { extname, join, parse, resolve } from "node:path";
import { fail, type Problem } from "../../base/errors.js";
import { identityOf } from "../../base/files.js";
import { fileAndRange } from "../../input/source.js";
import { entryFor, isAsWritten, isPlainName, LEDGER_FILE, ledgerText, readLedger } from "./ledger.js";
import { type Content, clearAbandoned, commitFiles, isCopy } from "./staging.js";

export type Files = ReadonlyMap<string, Content>;

const BYTE_ORDER_MARK = "\uFEFF";

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "a file would pass the size limit",
  EROFS: "it is read-only",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or a file is open in another program",
  EBUSY: "a file is open in another program",
  ENOTDIR: "part of that path is a file",
  EEXIST: "part of that path is a file",
};

export interface WriteOptions {
  /** The command that writes. */
  readonly writer?: string;
  /** Files that were read for this output, and must not be written over. */
  readonly keep?: readonly string[];
  /** CSV files start with a byte-order mark, by which Excel knows that they are UTF-8. */
  readonly bom?: boolean;
}

/** Returns warnings. Files of other formats, of other commands and of the user's own are kept. */
export function writeFolder(folder: string, wanted: Files, options: WriteOptions = {}): Problem[] {
  try {
    return write(folder, options.bom ? withMarks(wanted) : wanted, options);
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
    if (!cause) throw error;
    return fail(
      "file",
      `cannot write to ${folder}: ${cause}. The earlier output is unchanged. Put that right, or choose another --out`,
    );
  }
}

function write(folder: string, wanted: Files, { writer = "build", keep = [] }: WriteOptions): Problem[] {
  const target = resolve(folder);
  const inputs = new Set(keep.map((path) => identityOf(fileAndRange(path).file)));
  const isInput = (name: string): boolean => inputs.has(identityOf(join(target, name)));
  for (const name of wanted.keys()) {
    if (!isPlainName(name)) fail("file", `"${name}" cannot name an output file`);
    if (lstatSync(join(target, name), { throwIfNoEntry: false })?.isDirectory())
      fail("file", `${join(folder, name)} is a folder. Move it, or choose another --out`);
    if (name !== "README.md" && isInput(name))
      fail("file", `writing ${join(folder, name)} would replace one of the inputs. Choose another --out`);
  }

  const ledger = readLedger(target);
  const isUsers = (name: string): boolean => {
    const found = lstatSync(join(target, name), { throwIfNoEntry: false });
    return found !== undefined && (!found.isFile() || isInput(name) || !isAsWritten(target, name, ledger.get(name)));
  };
  const files = new Map(wanted);
  const changed = new Map([...files].filter(([name, content]) => !holds(join(target, name), content)));
  const warnings: Problem[] = [];
  const setAside = new Map<string, string>();
  for (const name of [...changed.keys()].filter(isUsers)) {
    const place = { file: join(folder, name) };
    if (name === "README.md") {
      for (const list of [files, changed, ledger]) list.delete(name);
      warnings.push({ place, message: "this file is not ratemake's, so it stays and no contents page is written" });
      continue;
    }
    const newName = freeName(target, name, files);
    setAside.set(name, newName);
    const whose = ledger.has(name) ? "was changed after ratemake wrote it" : "is not one that ratemake wrote";
    warnings.push({
      place,
      message: `the file that was here ${whose}, so it is kept as ${newName}. Move it elsewhere, or delete it`,
    });
  }

  const formats = new Set([...wanted.keys()].map(extname));
  // Charts belong to the pages that show them.
  if (formats.has(".md")) formats.add(".svg");
  const unwanted = [...ledger].flatMap(([name, entry]) =>
    entry.writer === writer && !files.has(name) && formats.has(extname(name)) ? name : [],
  );
  const stale = unwanted.filter((name) => !isUsers(name));
  for (const name of unwanted) ledger.delete(name);
  const ours = new Set([...ledger.keys(), ...stale, LEDGER_FILE].filter((name) => !setAside.has(name)));
  for (const [name, content] of files) ledger.set(name, entryFor(name, content, writer));
  if (!holds(join(target, LEDGER_FILE), ledgerText(ledger))) changed.set(LEDGER_FILE, ledgerText(ledger));

  clearAbandoned(target);
  if (changed.size + stale.length > 0) commitFiles(target, { changed, stale, setAside, ours });
  return warnings;
}

function withMarks(files: Files): Files {
  const marked = (content: Content): Content => {
    if (isCopy(content)) return { ...content, prefix: BYTE_ORDER_MARK };
    return Buffer.concat([Buffer.from(BYTE_ORDER_MARK), Buffer.from(content)]);
  };
  return new Map([...files].map(([name, content]) => [name, extname(name) === ".csv" ? marked(content) : content]));
}

/** `triangle.kept.csv`, then `triangle.kept-2.csv`. */
function freeName(folder: string, taken: string, coming: Files): string {
  const { name, ext } = parse(taken);
  for (let count = 1; ; count++) {
    const candidate = `${name}.kept${count > 1 ? `-${count}` : ""}${ext}`;
    if (!coming.has(candidate) && !lstatSync(join(folder, candidate), { throwIfNoEntry: false })) return candidate;
  }
}

function holds(path: string, content: Content): boolean {
  return !isCopy(content) && existsSync(path) && readFileSync(path).equals(Buffer.from(content));
}
