import { existsSync } from "node:fs";
import type { Command } from "commander";
import { describeProblem, fail, type Problem } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import { Figure } from "../../figures/figure.js";
import { failedAssertions } from "../../filing/assertions.js";
import { Filing } from "../../filing/filing.js";
import { loadFiling } from "../../filing/load.js";
import { outOfDate } from "../../render/disk/stale-exhibits.js";
import { paint } from "../../render/text/terminal.js";
import { shownText } from "../../render/words/numbers.js";
import type { KnownDifference } from "../../review/tie-out/known-differences.js";
import { confineTieOut, tieOut } from "../../review/tie-out/tie-out.js";
import { confineOption, defaultOutput, examples, setOption } from "../flags/shared.js";
import { EXIT, print, report } from "../messages.js";
import { reportFindings } from "../publish.js";

interface CheckFlags {
  readonly against?: string;
  readonly exhibits?: string;
  readonly set?: readonly string[];
  readonly all?: boolean;
  readonly strict?: boolean;
  readonly confine?: boolean;
}

/** The outcome of one of the checks. */
interface Finding {
  readonly summary: string;
  readonly failures: readonly Problem[];
}

const MOST_LISTED = 40;

export function define(command: Command): void {
  command
    .description(
      "Checks that the filing's assertions hold, that it ties out to its printed figures, and that its exhibits are current.",
    )
    .argument("<dir>", "the filing's folder")
    .option("--against <dir>", "CSV files to tie out to, one for each exhibit (default: <dir>/printed)")
    .option("--exhibits <dir>", "the exhibits that must be current (default: exhibits/<name>, if it exists)")
    .option("--all", `list every failure, not only the first ${MOST_LISTED} of each check`)
    .option("--strict", "also fail on any warning that the filing has not accepted with a reason")
    .addOption(confineOption())
    .addOption(setOption())
    .addHelpText("after", examples("ratemake init my-filing", "ratemake check my-filing --strict"))
    .action(check);
}

async function check(folder: string, flags: CheckFlags): Promise<void> {
  const filing = new Filing(await loadFiling(folder, flags));
  reportFindings(filing);
  if (flags.confine) confineTieOut(folder);
  const findings = [
    warnings(filing, flags.strict),
    assertions(filing),
    await printedFigures(filing, flags.against),
    await committedExhibits(filing, folder, flags.exhibits),
  ];
  for (const { summary, failures } of findings) {
    const listed = flags.all ? failures : failures.slice(0, MOST_LISTED);
    const lines = listed.map((failure) => `  ${paint.red("FAIL")} ${printable(describeProblem(failure))}`);
    if (listed.length < failures.length)
      lines.push(`  and ${count(failures.length - listed.length)} more; --all lists them`);
    print([summary, ...lines].join("\n"));
  }
  const failed = findings.some(({ failures }) => failures.length > 0);
  print(failed ? paint.red("The check failed.") : paint.green("The check passed."));
  if (failed) process.exitCode = EXIT.difference;
}

function count(n: number): string {
  return shownText(Figure.of(n).value, { places: 0, unit: "number" });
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
    strict && open.length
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

async function printedFigures(filing: Filing, against?: string): Promise<Finding> {
  const result = await tieOut(filing, against);
  if (!result) return { summary: "Tie-out: skipped, as the filing has no printed/ folder.", failures: [] };
  report("warning", result.warnings);
  const { matched, figures, tables, known, failures } = result;
  const differences = `${count(known.length)} known difference${known.length === 1 ? "" : "s"}`;
  const summary = `Tie-out: ${count(matched)} of ${count(figures)} printed figures match, in ${tables} tables; ${differences}.`;
  return { summary: [summary, ...knownLines(known)].join("\n"), failures };
}

/** Differences that share a reason give it once. */
function knownLines(known: readonly KnownDifference[]): string[] {
  return known.flatMap(({ table, key, column, printed, recomputed, reason }, i) => [
    printable(`  known: ${table} ${key} ${column}: printed ${printed}, computed ${recomputed}`),
    ...(known[i + 1]?.reason === reason ? [] : [paint.dim(`         ${printable(reason)}`)]),
  ]);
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
