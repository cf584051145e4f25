import { type Command, InvalidArgumentError, Option } from "commander";
import { at, fail } from "../../base/errors.js";
import { checkBeforeComputing } from "../../filing/checks/index.js";
import { Filing } from "../../filing/filing.js";
import { headlineOf } from "../../filing/headline.js";
import { loadFiling } from "../../filing/load.js";
import { isManualFolder } from "../../rating/manual/load.js";
import { explanationJson, explanationText } from "../../render/review/explanation.js";
import { Wording } from "../../render/review/wording.js";
import { chooseCells, onlyRow } from "../../review/explain/cell-choice.js";
import { type Explanation, explain } from "../../review/explain/explanation.js";
import { examples, setOption } from "../flags/shared.js";
import { print, report } from "../messages.js";
import { addWorksheetFlags, explainRisk, type WorksheetFlags } from "../worksheet.js";

interface ExplainFlags extends WorksheetFlags {
  readonly depth?: number;
  readonly format: "text" | "json";
}

const USUAL_DEPTH = 2;
/** Unless a depth is asked for, a filing's tree that is longer than this loses a level. */
const SCREEN_LINES = 45;

export function define(command: Command): void {
  command
    .description("Shows one figure's formula, its numbers and its rounding, down to lines of files and selections.")
    .argument("<dir>", "the folder of a filing, or of a manual")
    .argument(
      "[figure]",
      "a page's label and a line number, or EXHIBIT.COLUMN as in the CSV files; for a manual, a step if you want one",
    )
    .argument("[key=value...]", "its row")
    .option(
      "--depth <levels>",
      "how many levels of formulas to show, or all (default: 2, or 1 if that would fill the screen)",
      levels,
    )
    .addOption(new Option("--format <name>", "the form of the output").choices(["text", "json"]).default("text"))
    .addOption(setOption())
    .addHelpText(
      "after",
      examples(
        'ratemake explain examples/review/this-year "Exhibit 2" 2 coverage=BI',
        "ratemake explain examples/review/this-year indication.indicated_change coverage=BI",
      ),
    )
    .action(run);
  addWorksheetFlags(command);
}

function levels(text: string): number {
  if (text === "all") return Number.POSITIVE_INFINITY;
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more, or all.");
  return Number(text);
}

async function run(folder: string, figure: string | undefined, keys: string[], flags: ExplainFlags): Promise<void> {
  const show = (filing: Filing, name: string, row: readonly string[], wording?: Wording): void => {
    const choice = chooseCells(filing, name, row);
    const to = (depth: number): Explanation => explain(filing, choice.table, choice.column, onlyRow(choice), depth);
    const explanation = to(flags.depth ?? USUAL_DEPTH);
    if (flags.format === "json") {
      process.stdout.write(explanationJson(explanation));
      return;
    }
    const text = explanationText(explanation, wording);
    const isLong = wording && !flags.depth && text.split("\n").length > SCREEN_LINES;
    print(isLong ? explanationText(to(USUAL_DEPTH - 1), wording) : text);
  };
  if (isManualFolder(folder)) {
    const words = [figure ?? [], keys].flat();
    if (flags.format === "json" && words.every((word) => word.includes("=")))
      fail("usage", "a worksheet is text. Name one of its steps to have that as JSON", { file: "--format" });
    return explainRisk(folder, words, flags, show);
  }
  const filing = new Filing(await loadFiling(folder, { set: flags.set }), { history: true });
  if (flags.book ?? flags.calculation ?? flags.edition)
    fail("usage", `--book, --calculation and --edition are for a manual, and ${folder} is a filing. Remove them`);
  report("warning", checkBeforeComputing(filing));
  show(
    filing,
    figure ?? fail("usage", `name the figure, as in ${exampleOf(filing)}, or give a page's label and a line number`),
    keys,
    new Wording([filing]),
  );
}

/** The first headline figure, as a command line names it. */
function exampleOf(filing: Filing): string {
  const [first] = headlineOf(filing);
  if (!first) return "EXHIBIT.COLUMN KEY=VALUE";
  const { exhibit, columns, rows } = first;
  const keys = at(exhibit.rows, at(rows, 0)).keys.map((key, i) => `${exhibit.keys[i]}=${key}`);
  return [`${exhibit.name}.${columns[0]}`, ...keys].join(" ");
}
