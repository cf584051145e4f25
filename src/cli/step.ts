/** A single-step command is a one-template filing made from its flags. This is what all of them share. */
import type { Command } from "commander";
import { LIMITS } from "../base/limits.js";
import { printable } from "../base/printable.js";
import type { Plain } from "../base/source-node.js";
import type { Exhibit } from "../engine/tables/exhibit.js";
import type { Filing } from "../filing/filing.js";
import { defineFiling, FORMAT } from "../filing/load.js";
import type { Sheet } from "../input/sheet.js";
import { blocksOf } from "../render/layout.js";
import { blockText, paint } from "../render/text/terminal.js";
import { wholeNumber } from "../steps/option-values.js";
import { addReadingFlags, type ReadingFlags } from "./flags/reading.js";
import { commaList, formatOption, precisionOption } from "./flags/shared.js";
import { print } from "./messages.js";
import { type OutputFlags, publish } from "./publish.js";

export interface StepFlags extends OutputFlags, ReadingFlags {
  readonly by?: readonly string[];
  readonly round?: string;
}

export interface Step {
  /** The command's name. */
  readonly name: string;
  /** The files that it has read, by the names of the inputs that they stand for. */
  readonly sheets: Readonly<Record<string, Sheet>>;
  /** The contents of a filing.yaml, without `format`. */
  readonly filing: Readonly<Record<string, Plain>>;
  /** The exhibits to print, in order. By default, all that are written. */
  readonly show?: readonly string[];
}

export function addStepFlags(command: Command): Command {
  command
    .option("--by <columns>", "columns that name segments, each worked out on its own", commaList)
    .option(
      "--round <places>",
      "round factors and ratios at each step (default: nothing is rounded before display)",
      wholeNumber(0, LIMITS.decimalPlaces),
    )
    .option("--out <dir>", "also write the exhibits to this folder")
    .addOption(formatOption())
    .addOption(precisionOption());
  return addReadingFlags(command);
}

export async function runStep({ name, sheets, filing: contents, show }: Step, flags: StepFlags): Promise<Filing> {
  const definition = await defineFiling({ format: FORMAT, ...contents }, ".", { sheets });
  const filing = await publish(definition, flags, name, name);
  const shown = show?.map((exhibit) => filing.exhibit(exhibit)) ?? filing.printedExhibits;
  print(...shown.map((exhibit) => exhibitText(filing, exhibit)));
  return filing;
}

export function exhibitText(filing: Filing, exhibit: Exhibit): string {
  return [paint.bold.underline(printable(exhibit.title)), ...blocksOf(filing, exhibit).map(blockText)].join("\n\n");
}
