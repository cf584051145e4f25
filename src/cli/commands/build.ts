import { join } from "node:path";
import type { Command } from "commander";
import { fail } from "../../base/errors.js";
import { identityOf } from "../../base/files.js";
import { printable } from "../../base/printable.js";
import type { Filing } from "../../filing/filing.js";
import { headlineOf } from "../../filing/headline.js";
import { loadFiling } from "../../filing/load.js";
import { parseFormats } from "../../render/formats.js";
import { excerptBlock } from "../../render/layout.js";
import { blockText, paint } from "../../render/text/terminal.js";
import { counted } from "../../render/text/text-blocks.js";
import { PRINTED_FOLDER } from "../../review/tie-out/printed-tables.js";
import {
  bomOption,
  confineOption,
  defaultOutput,
  examples,
  filingName,
  formatOption,
  precisionOption,
  repeated,
  setOption,
} from "../flags/shared.js";
import { print } from "../messages.js";
import { type OutputFlags, publish } from "../publish.js";

interface BuildFlags extends OutputFlags {
  readonly set?: readonly string[];
  readonly confine?: boolean;
  readonly watch?: boolean;
  readonly vary?: readonly string[];
  readonly figure?: readonly string[];
}

export function define(command: Command): void {
  command
    .argument("<dir>", "the filing's folder")
    .option("--out <dir>", "where to write the exhibits (default: exhibits/<name>)")
    .addOption(formatOption())
    .addOption(precisionOption())
    .addOption(bomOption())
    .addOption(setOption())
    .addOption(confineOption())
    .option("--watch", "build again on each save, and print the headline figures that moved")
    .option(
      "--vary <name=values>",
      "show the headline over a selection's range (1%..4%:1%) or list (1%,3%); give it once or twice",
      repeated,
    )
    .option("--figure <exhibit.column>", "with --vary, show this instead; with keys: 'a.b[key=c]'", repeated)
    .addHelpText("after", examples("ratemake init my-filing", "ratemake build my-filing"))
    .action(run);
}

async function run(folder: string, flags: BuildFlags): Promise<void> {
  if (flags.figure && !flags.vary) fail("usage", "it goes with --vary. Add that, or remove this", { file: "--figure" });
  const rebuild = (): Promise<Filing> => build(folder, flags);
  // The tables of --vary show the headline already.
  const show = flags.vary ? (): void => {} : printHeadline;
  if (flags.watch) await (await import("../watch.js")).watch(folder, rebuild, show);
  else show(await rebuild());
}

async function build(folder: string, flags: BuildFlags): Promise<Filing> {
  const out = flags.out ?? defaultOutput(folder);
  if (identityOf(out) === identityOf(join(folder, PRINTED_FOLDER)))
    fail("usage", "that would replace the printed figures. Choose another folder", { file: "--out" });
  const definition = await loadFiling(folder, flags);
  // First, so that a mistake in --vary stops the build before anything is written.
  const varied = flags.vary && (await import("../vary.js")).sensitivityText(definition, flags.vary, flags.figure);
  const filing = await publish(definition, { ...flags, out }, filingName(folder), "build");
  process.stderr.write(`Wrote ${counted(filing.printedExhibits.length, "exhibit")} to ${printable(out)}\n`);
  if (parseFormats(flags.format).includes("csv"))
    for (const { filesTitle } of filing.derivations) process.stderr.write(`Wrote there ${printable(filesTitle)}\n`);
  if (varied) print(paint.bold(printable(definition.title)), varied);
  return filing;
}

function printHeadline(filing: Filing): void {
  print(
    paint.bold(printable(filing.definition.title)),
    ...headlineOf(filing).map((excerpt) => blockText(excerptBlock(filing, excerpt))),
  );
}
