import type { Command } from "commander";
import { printable } from "../../base/printable.js";
import { failedAssertions } from "../../filing/assertions.js";
import type { Filing } from "../../filing/filing.js";
import { headlineOf } from "../../filing/headline.js";
import { excerptBlock } from "../../render/layout.js";
import { blockText, paint } from "../../render/text/terminal.js";
import { counted } from "../../render/text/text-blocks.js";
import { selectionOf } from "../../review/pull/changes.js";
import { type PullOptions, pull } from "../../review/pull/pull.js";
import { tidyReason } from "../../review/pull/record.js";
import type { Made } from "../../review/pull/rewrite.js";
import { describeSubject } from "../../review/pull/typed-selections.js";
import { examples } from "../flags/shared.js";
import { EXIT, print, report } from "../messages.js";

export function define(command: Command): void {
  command
    .argument("<dir>", "the filing's folder")
    .argument("<workbook>", "its workbook from build --format xlsx, with your selections typed in and saved")
    .option("--dry-run", "print what would change, and change nothing")
    .addHelpText(
      "after",
      examples(
        "ratemake init picks",
        "ratemake build picks --format xlsx --out picks-out",
        "ratemake pull picks picks-out/picks.xlsx",
      ),
    )
    .action(run);
}

async function run(folder: string, workbook: string, flags: PullOptions): Promise<void> {
  const { changes, left, notes, warnings, before, after } = await pull(folder, workbook, flags);
  if (changes.length === 0) print("The workbook has no new selections or reasons.", ...headline("Headline", after));
  else
    print(
      changes
        .flatMap((change) => changeLines(change, after))
        .map(printable)
        .join("\n"),
      ...headline("Before", before),
      ...headline("After", after),
    );

  report("note", notes);
  report("warning", [...warnings, ...(changes.length > 0 ? failedAssertions(after) : [])]);
  report(
    "warning",
    left.map(({ place, message }) => ({ place, message: `not taken: ${message}` })),
  );
  const files = [...new Set(changes.map(({ file }) => file))].join(", ");
  const done = flags.dryRun ? "Dry run: would make" : "Made";
  const summary = changes.length > 0 ? `${done} ${counted(changes.length, "change")} in ${files}` : "Changed nothing";
  process.stderr.write(
    `${printable(summary)}${left.length > 0 ? `; left ${counted(left.length, "edit")} in the workbook` : ""}\n`,
  );
  if (left.length > 0) process.exitCode = EXIT.difference;
}

function changeLines(change: Made, { definition }: Filing): string[] {
  const { from, to, formula } = change;
  const source = formula === undefined ? "" : `, the value of =${formula}`;
  const value = from.text === to.text ? to.text : `${from.text || "default"} -> ${to.text || "default"}${source}`;
  const quoted = (why: string): string => (why ? `"${why}"` : "none");
  const reason = from.why === to.why ? `${quoted(to.why)}, as before` : `${quoted(from.why)} -> ${quoted(to.why)}`;
  const shared = to.text && selectionOf(definition, change)?.why;
  const said = from.why || to.why ? reason : shared && `${quoted(tidyReason(shared))}, which is the whole selection's`;
  return [`${describeSubject(change)}: ${value}`.trimEnd(), ...(said ? [`  reason: ${said}`] : [])];
}

function headline(heading: string, filing: Filing): string[] {
  const tables = headlineOf(filing).map((excerpt) => blockText(excerptBlock(filing, excerpt)));
  return tables.length > 0 ? [paint.bold(heading), ...tables] : [];
}
