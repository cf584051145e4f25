/** What `rate` and `impact` share: one pass over a book, a long file with a row for each risk, and exhibits of the totals. */
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { type Command, Option } from "commander";
import { describePlace } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { printable } from "../base/printable.js";
import type { Plain } from "../base/source-node.js";
import type { Filing } from "../filing/filing.js";
import { defineFiling, FORMAT } from "../filing/load.js";
import type { Sheet } from "../input/sheet.js";
import type { Book } from "../rating/book/book.js";
import type { Manual } from "../rating/manual/definition.js";
import type { Raters } from "../rating/raters.js";
import type { Risk } from "../rating/risk.js";
import { type Files, writeFolder } from "../render/disk/folder.js";
import type { LongCsv } from "../render/disk/long-csv.js";
import { parseFormats } from "../render/formats.js";
import { withCommas } from "../render/text/histogram.js";
import { setOption } from "./flags/shared.js";
import { EXIT, report } from "./messages.js";
import { withProgress } from "./progress.js";
import { publish } from "./publish.js";
import { addStepFlags, type StepFlags } from "./step.js";

export interface BookFlags extends StepFlags {
  readonly calculation?: string;
  readonly set?: readonly string[];
  readonly csv?: boolean;
}

export function calculationOption(): Option {
  return new Option("--calculation <name>", "for every row (default: the book's column, or else the manual's first)");
}

export function addBookFlags(command: Command, longFile: string): Command {
  command
    .argument("<manual>", "the manual's folder")
    .argument("<book>", "the risks, as CSV or .xlsx; - is standard input")
    .addOption(calculationOption())
    .addOption(setOption())
    .option("--csv", `print ${longFile} instead of tables`);
  // A mistake in this flag must not wait for the end of a long run.
  addStepFlags(command).hook("preAction", () => void parseFormats(command.opts<BookFlags>().format));
  const by = command.options.find((option) => option.long === "--by");
  if (by) by.description = "columns of the book to total by, or none (default: territory, if it has one)";
  return command;
}

/** The risks that could not be rated: all are counted, and the first are kept to be listed. */
export class Refusals {
  count = 0;
  private readonly first: string[] = [];

  add({ file, line, id }: Risk, reason: string): void {
    if (this.count++ < LIMITS.problemsListed) this.first.push(`${describePlace({ file, line })}: ${id}: ${reason}`);
  }

  /** Lists them on standard error, and sets the exit code. */
  report(rated: number, longFile: string): void {
    if (this.count === 0) return;
    process.exitCode = EXIT.difference;
    const rest = this.count > this.first.length ? `. With --out or --csv, ${longFile} gives every reason` : "";
    const summary = `${withCommas(this.count)} of ${withCommas(this.count + rated)} risks could not be rated${rest}`;
    for (const line of [...this.first.map((refusal) => `refused: ${refusal}`), summary])
      process.stderr.write(`${printable(line)}\n`);
  }
}

/** Gives `work` every batch of risks, with a progress line, and then reports what the reading noticed. */
export async function passOver(
  book: Book,
  raters: Raters,
  work: (risks: readonly Risk[]) => Promise<void>,
): Promise<void> {
  await withProgress(async (show) => {
    let done = 0;
    for await (const risks of book.batches()) {
      await work(risks);
      done += risks.length;
      show(`Rated ${withCommas(done)} risks`, book.fractionRead);
    }
  });
  report("note", book.notes);
  report("warning", [...raters.warnings, ...book.warnings]);
}

export interface Totals {
  readonly template: string;
  readonly parameters: Readonly<Record<string, Plain>>;
  /** The keys that name segments. */
  readonly by: readonly string[];
  /** Wording for keys, as in a filing. */
  readonly keys?: Plain;
  readonly inputs: Readonly<Record<string, { readonly sheet: Sheet; readonly keys: readonly string[] }>>;
}

export interface Output {
  /** The command's name. */
  readonly name: string;
  readonly manual: Manual;
  readonly bookPath: string;
  readonly totals?: Totals;
  readonly files: Files;
}

/** Works the totals up into exhibits and, with --out, writes those and the other files, all or none. */
export async function publishBook(output: Output, flags: BookFlags): Promise<Filing | undefined> {
  const { name, manual, bookPath, totals, files } = output;
  const keep = [...manual.filing.files, bookPath];
  if (!totals) {
    if (flags.out !== undefined) report("warning", writeFolder(flags.out, files, { writer: name, keep }));
    return undefined;
  }
  const { template, parameters, by } = totals;
  const given = Object.entries(totals.inputs);
  const inputs = given.map(([input, { sheet, keys }]) => {
    const texts = [...keys, "id"].filter((column) => sheet.headers.includes(column));
    return [input, { file: sheet.file, keys, types: Object.fromEntries(texts.map((column) => [column, "text"])) }];
  });
  const total = Object.fromEntries(by.map((key) => [key, "total"]));
  const contents = {
    format: FORMAT,
    title: manual.filing.title,
    keys: totals.keys,
    inputs: Object.fromEntries(inputs),
    exhibits: { [name]: { use: template, with: { ...parameters, by, total, round: flags.round } } },
  };
  const sheets = Object.fromEntries(given.map(([input, { sheet }]) => [input, sheet]));
  return publish({ ...(await defineFiling(contents, ".", { sheets })), files: keep }, flags, name, name, files);
}

/** A reader that has seen enough is no error. */
export async function printFile({ path }: LongCsv): Promise<void> {
  await pipeline(createReadStream(path), process.stdout, { end: false }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}
