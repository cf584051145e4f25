/** What the commands that run one step share: its flags, its files, and its tables on the terminal. */
import type { Command } from "commander";
import { headlineOf } from "../filing/headline.js";
import { excerptBlock } from "../render/layout.js";
import { blockText, exhibitsText } from "../render/text/terminal.js";
import type { Given, Options } from "../steps/options.js";
import { definitionOf, type Plan, planStep, type Step } from "../steps/step.js";
import { addOptions } from "./flags/options.js";
import { bomOption, examples, formatOption, precisionOption } from "./flags/shared.js";
import { print } from "./messages.js";
import { type OutputFlags, publish } from "./publish.js";

/** `file` is the argument with its help: `<file>`, or `[file]` where the step can do without. */
export function defineStep<O extends Options, File extends string | undefined>(
  command: Command,
  step: Step<O, File>,
  file: readonly [name: string, help: string],
  ...shown: readonly string[]
): void {
  addOutputFlags(addOptions(command.argument(...file), step.options))
    .addHelpText("after", examples(...shown))
    .action(async (named: File, flags: Given<O> & OutputFlags) => {
      await runStep(await planStep(step, named, flags), flags);
    });
}

function addOutputFlags(command: Command): Command {
  return command
    .option("--out <dir>", "also write the exhibits to this folder")
    .addOption(formatOption())
    .addOption(precisionOption())
    .addOption(bomOption());
}

async function runStep(plan: Plan, flags: OutputFlags): Promise<void> {
  const filing = await publish(await definitionOf(plan), flags, plan.name, plan.name);
  const shown = plan.show?.map((exhibit) => filing.exhibit(exhibit)) ?? filing.printedExhibits;
  if (plan.long && flags.out !== undefined)
    print(...headlineOf(filing).map((excerpt) => blockText(excerptBlock(filing, excerpt))));
  else print(exhibitsText(filing, shown));
}
