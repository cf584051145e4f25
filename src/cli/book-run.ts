/** What `rate` and `impact` share: their arguments, a progress line, a long file with a row for each risk, and the exhibits. */
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import type { Command } from "commander";
import { printable } from "../base/printable.js";
import type { FilingDefinition } from "../engine/definition.js";
import type { Filing } from "../filing/filing.js";
import { withCommas } from "../rating/band-names.js";
import type { Manual } from "../rating/manual/definition.js";
import type { Pass, Watcher } from "../rating/pass.js";
import { type Files, writeFolder } from "../render/disk/folder.js";
import type { LongCsv } from "../render/disk/long-csv.js";
import { parseFormats } from "../render/formats.js";
import type { Options } from "../steps/options.js";
import { addOptions } from "./flags/options.js";
import { bomOption, formatOption, precisionOption, setOption } from "./flags/shared.js";
import { EXIT, report } from "./messages.js";
import { withProgress } from "./progress.js";
import { type OutputFlags, publish } from "./publish.js";

export interface RunFlags extends OutputFlags {
  readonly set?: readonly string[];
  readonly csv?: boolean;
}

export function addBookFlags(command: Command, options: Options, longFile: string): Command {
  addOptions(command, options)
    .argument("<manual>", "the manual's folder")
    .argument("<book>", "the risks, as CSV or .xlsx; - is standard input")
    .addOption(setOption())
    .option("--csv", `print ${longFile} instead of tables`)
    .option("--out <dir>", "also write the exhibits to this folder")
    .addOption(formatOption())
    .addOption(precisionOption())
    .addOption(bomOption());
  // A mistake in this flag must not wait for the end of a long run.
  return command.hook("preAction", () => void parseFormats(command.opts<RunFlags>().format));
}

/** Runs a pass with a progress line, writes its rows if they are wanted, and then reports what the reading noticed. */
export async function watched<T extends Pass>(
  file: LongCsv,
  { out, csv, precision }: RunFlags,
  run: (watcher: Watcher) => Promise<T>,
): Promise<T> {
  const pass = await withProgress((show) =>
    run({
      precision,
      list: out !== undefined || csv ? (listing): Promise<void> => file.append(listing) : undefined,
      progress: (risks, fraction) => show(`Rated ${withCommas(risks)} risks`, fraction),
    }),
  );
  report("note", pass.notes);
  report("warning", pass.warnings);
  return pass;
}

/** Lists the first refusals on standard error, and sets the exit code. */
export function reportRefusals({ rated, refused, refusals }: Pass, longFile: string): void {
  if (refused === 0) return;
  process.exitCode = EXIT.difference;
  const rest = refused > refusals.length ? `. With --out or --csv, ${longFile} gives every reason` : "";
  const summary = `${withCommas(refused)} of ${withCommas(refused + rated)} risks could not be rated${rest}`;
  for (const line of [...refusals.map((refusal) => `refused: ${refusal}`), summary])
    process.stderr.write(`${printable(line)}\n`);
}

export interface Output {
  /** The command's name. */
  readonly name: string;
  readonly manual: Manual;
  readonly bookPath: string;
  /** Of the totals, if there are any. */
  readonly definition?: FilingDefinition;
  readonly files: Files;
}

/** Computes the exhibits and, with --out, writes those and the other files, all or none. */
export async function publishBook(output: Output, flags: RunFlags): Promise<Filing | undefined> {
  const { name, manual, bookPath, definition, files } = output;
  const keep = [...manual.filing.files, bookPath];
  if (definition) return publish({ ...definition, files: keep }, flags, name, name, files);
  if (flags.out !== undefined) report("warning", writeFolder(flags.out, files, { writer: name, keep, bom: flags.bom }));
  return undefined;
}

/** A reader that has seen enough is no error. */
export async function printFile({ path }: LongCsv): Promise<void> {
  await pipeline(createReadStream(path), process.stdout, { end: false }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}
