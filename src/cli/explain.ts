import { type Command, InvalidArgumentError, Option } from "commander";
import { Filing } from "../filing/filing.js";
import { loadFiling } from "../filing/load.js";
import { selectionProblems } from "../filing/selection-checks.js";
import { explanationJson, explanationText } from "../render/explanation.js";
import { chooseCells, onlyRow } from "../review/cell-choice.js";
import { explain } from "../review/explanation.js";
import { examples, setOption } from "./flags.js";
import { print, report } from "./messages.js";

interface ExplainFlags {
  readonly depth: number;
  readonly format: "text" | "json";
  readonly set?: readonly string[];
}

const USUAL_DEPTH = 2;

export function define(command: Command): void {
  command
    .description("Shows one figure's formula, its numbers and its rounding, down to lines of files and selections.")
    .argument("<dir>", "the filing's folder")
    .argument("<exhibit.column>", "the figure, named as in the exhibit's CSV")
    .argument("[key=value...]", "its row")
    .option("--depth <levels>", "how many levels of formulas to show, or all", levels, USUAL_DEPTH)
    .addOption(new Option("--format <name>", "the form of the output").choices(["text", "json"]).default("text"))
    .addOption(setOption())
    .addHelpText(
      "after",
      examples("ratemake explain examples/review/this-year indication.indicated_change coverage=BI"),
    )
    .action(run);
}

function levels(text: string): number {
  if (text === "all") return Number.POSITIVE_INFINITY;
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more, or all.");
  return Number(text);
}

async function run(folder: string, figure: string, keys: readonly string[], flags: ExplainFlags): Promise<void> {
  const filing = new Filing(await loadFiling(folder, { set: flags.set }), { history: true });
  report("warning", [...filing.inputs.flatMap(({ table }) => table.warnings), ...selectionProblems(filing)]);
  const choice = chooseCells(filing, figure, keys);
  const explanation = explain(filing, choice.table, choice.column, onlyRow(choice), flags.depth);
  if (flags.format === "json") process.stdout.write(explanationJson(explanation));
  else print(explanationText(explanation));
}
