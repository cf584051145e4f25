import { existsSync } from "node:fs";
import type { Command } from "commander";
import { describeProblem, fail, type Problem } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import { failedAssertions } from "../../filing/assertions.js";
import { Filing } from "../../filing/filing.js";
import { loadFiling } from "../../filing/load.js";
import { writeDifferences } from "../../render/disk/differences.js";
import { outOfDate } from "../../render/disk/stale-exhibits.js";
import { pagesOf } from "../../render/page.js";
import { tieOutText } from "../../render/review/tie-out.js";
import { paint } from "../../render/text/terminal.js";
import { counted } from "../../render/text/text-blocks.js";
import { UNEXPLAINED } from "../../review/tie-out/known-differences.js";
import { confineTieOut } from "../../review/tie-out/printed-tables.js";
import { tieOut } from "../../review/tie-out/tie-out.js";
import { firstDifferences } from "../../review/tie-out/upstream.js";
import { refuseFlags } from "../../steps/options.js";
import { confineOption, defaultOutput, examples, setOption } from "../flags/shared.js";
import { EXIT, print, report } from "../messages.js";
import { reportFindings } from "../publish.js";

interface CheckFlags {
  readonly against?: string;
  readonly exhibits?: string;
  readonly set?: readonly string[];
  readonly all?: boolean;
  readonly tolerance?: string;
  readonly writeDifferences?: boolean;
  readonly strict?: boolean;
  readonly confine?: boolean;
}

/** The outcome of one of the checks. */
interface Finding {
  readonly summary: string;
  readonly failures: readonly Problem[];
  /** How many of them to list without --all. */
  readonly most?: number;
}

const MOST_LISTED = 20;
/** The summary by table stands for the rest. */
const MOST_FIGURES_LISTED = 5;

export function define(command: Command): void {
  command
    .description(
      "Checks that the filing's assertions hold, that it ties out to its printed figures, and that its exhibits are current.",
    )
    .argument("<dir>", "the filing's folder")
    .option("--against <dir>", "CSV files to tie out to, one for each exhibit (default: <dir>/printed)")
    .option("--exhibits <dir>", "the exhibits that must be current (default: exhibits/<name>, if it exists)")
    .option(
      "--tolerance <size>",
      "let a figure differ by a percentage (0.05%) or by units of its last printed digit (1); or by either: 1,0.05%",
    )
    .option("--write-differences", "add the figures that differ to differences.csv, for you to give the reasons")
    .option("--all", "list every failure and known difference, not only the first few")
    .option("--strict", "also fail on any warning that the filing has not accepted with a reason")
    .addOption(confineOption())
    .addOption(setOption())
    .addHelpText("after", examples("ratemake init my-filing", "ratemake check my-filing --strict"))
    .action(check);
}

async function check(folder: string, flags: CheckFlags): Promise<void> {
  const filing = new Filing(await loadFiling(folder, flags));
  reportFindings(filing);
  // A mistake in how a page is to look is found here too, and not only by a build.
  pagesOf(filing);
  if (flags.confine) confineTieOut(filing);
  const findings = [
    warnings(filing, flags.strict),
    assertions(filing),
    await printedFigures(filing, flags),
    await committedExhibits(filing, folder, flags.exhibits),
  ];
  for (const { summary, failures, most = MOST_LISTED } of findings) {
    const listed = flags.all ? failures : failures.slice(0, most);
    const lines = listed.map((failure) => `  ${paint.red("FAIL")} ${printable(describeProblem(failure))}`);
    if (listed.length < failures.length)
      lines.push(`  and ${(failures.length - listed.length).toLocaleString("en-US")} more; --all lists them`);
    print([summary, ...lines].join("\n"));
  }
  const failed = findings.some(({ failures }) => failures.length > 0);
  print(failed ? paint.red("The check failed.") : paint.green("The check passed."));
  if (failed) process.exitCode = EXIT.difference;
}

function warnings(filing: Filing, strict = false): Finding {
  const { warnings: open, accepted } = filing.findings;
  const listed = [
    ...accepted.map((warning) => `  accepted: ${describeProblem(warning)}\n            ${warning.why}`),
    ...(strict ? [] : open.map((warning) => `  ${describeProblem(warning)}`)),
  ];
  const counts = [
    open.length ? `${open.length} open` : "none",
    ...(accepted.length ? [`${accepted.length} accepted`] : []),
  ];
  const remedy =
    strict && open.some((warning) => !filing.definition.carriedForward?.includes(warning))
      ? " Correct each, or list some of its words under accepted in filing.yaml, with your reason: - { warning: ..., why: ... }"
      : "";
  const lines = [`Warnings: ${counts.join(", ")}.${remedy}`, ...listed.flatMap((text) => text.split("\n"))];
  return { summary: lines.map(printable).join("\n"), failures: strict ? open : [] };
}

function assertions(filing: Filing): Finding {
  const failures = failedAssertions(filing);
  const stated = filing.assertions.length;
  const outcome = stated === 0 ? "none stated" : `${stated} stated, ${failures.length ? "not all" : "all"} hold`;
  return { summary: `Assertions: ${outcome}.`, failures };
}

async function printedFigures(filing: Filing, flags: CheckFlags): Promise<Finding> {
  const { against, tolerance, all, strict } = flags;
  let result = await tieOut(filing, against, tolerance);
  if (!result) {
    refuseFlags(
      flags,
      ["tolerance", "writeDifferences"],
      "needs printed figures. Give --against, or add a printed/ folder",
    );
    return { summary: "Tie-out: skipped, as the filing has no printed/ folder.", failures: [] };
  }
  if (flags.writeDifferences && result.differing.length > 0) {
    const file = writeDifferences(against ?? filing.definition.folder, result.differing);
    print(
      printable(
        `Added ${counted(result.differing.length, "difference")} to ${file}. Replace each "${UNEXPLAINED}" with the reason.`,
      ),
    );
    result = (await tieOut(filing, against, tolerance)) ?? result;
  }
  const unexplained = result.known.filter(({ reason }) => reason === UNEXPLAINED);
  const message = `${counted(unexplained.length, "known difference")} still ${unexplained.length === 1 ? "lacks" : "lack"} a reason. Give one for each`;
  const lacking = unexplained.slice(0, 1).map(({ place }) => ({ place, message }));
  report("warning", [...result.warnings, ...lacking]);
  const first = result.differing.length > 1 ? firstDifferences(filing, result.differing) : [];
  return {
    summary: tieOutText(result, first, all),
    failures: [...result.failures, ...(strict ? lacking : [])],
    most: MOST_FIGURES_LISTED,
  };
}

async function committedExhibits(filing: Filing, folder: string, named?: string): Promise<Finding> {
  const exhibits = named ?? defaultOutput(folder);
  if (!existsSync(exhibits)) {
    if (named) fail("usage", `there is no folder ${named}. Build the filing there first`, { file: "--exhibits" });
    return { summary: `Exhibits: skipped, as there is no folder ${printable(exhibits)}.`, failures: [] };
  }
  const { problems: failures, fromEarlierRelease } = await outOfDate(filing, exhibits);
  const rebuild = `Run: ratemake build ${folder}${named ? ` --out ${named}` : ""}`;
  const current = fromEarlierRelease
    ? `from an earlier release, and its figures agree. A rebuild would refresh the pages. ${rebuild}`
    : "current.";
  return {
    summary: printable(`Exhibits: ${exhibits} is ${failures.length ? `out of date. ${rebuild}` : current}`),
    failures,
  };
}
