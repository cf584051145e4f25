import { join, resolve } from "node:path";
import type { Command } from "commander";
import { fail } from "../errors.js";
import type { Filing } from "../filing/filing.js";
import { headlineOf } from "../filing/headline.js";
import { loadFiling } from "../filing/load.js";
import { excerptBlock } from "../render/layout.js";
import { printable } from "../render/printable.js";
import { blockText, paint } from "../render/terminal.js";
import { PRINTED_FOLDER } from "../review/tie-out.js";
import { defaultOutput, examples, filingName, formatOption, precisionOption, setOption } from "./flags.js";
import { print } from "./messages.js";
import { type OutputFlags, publish } from "./publish.js";

interface BuildFlags extends OutputFlags {
  readonly set?: readonly string[];
}

export function define(command: Command): void {
  command
    .argument("<dir>", "the filing's folder")
    .option("--out <dir>", "where to write the exhibits (default: exhibits/<name>)")
    .addOption(formatOption())
    .addOption(precisionOption())
    .addOption(setOption())
    .addHelpText("after", examples("ratemake init my-filing", "ratemake build my-filing"))
    .action(async (folder: string, flags: BuildFlags) => {
      printHeadline(await build(folder, flags));
    });
}

async function build(folder: string, flags: BuildFlags): Promise<Filing> {
  const out = flags.out ?? defaultOutput(folder);
  if (resolve(out) === resolve(join(folder, PRINTED_FOLDER)))
    fail("usage", "that would replace the printed figures. Choose another folder", { file: "--out" });
  const filing = await publish(
    await loadFiling(folder, { set: flags.set }),
    { ...flags, out },
    filingName(folder),
    "build",
  );
  process.stderr.write(`Wrote ${filing.printedExhibits.length} exhibits to ${printable(out)}\n`);
  return filing;
}

function printHeadline(filing: Filing): void {
  print(
    paint.bold(printable(filing.definition.title)),
    ...headlineOf(filing).map((excerpt) => blockText(excerptBlock(filing, excerpt))),
  );
}
