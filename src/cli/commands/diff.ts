import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { fail, RatemakeError } from "../../base/errors.js";
import type { Decimal } from "../../figures/decimal.js";
import { failedAssertions } from "../../filing/assertions.js";
import { Filing } from "../../filing/filing.js";
import { isFilingFolder, loadFiling } from "../../filing/load.js";
import { parseNumber } from "../../input/number.js";
import type { DateOrder, DecimalMark } from "../../input/options.js";
import { diffPassages, USUAL_LIMIT } from "../../render/review/diff.js";
import { diffCsv, diffJson } from "../../render/review/diff-records.js";
import { waterfallCsv, waterfallJson, waterfallPassages } from "../../render/review/waterfall.js";
import { Wording } from "../../render/review/wording.js";
import { type Passage, passagesMarkdown, passagesText } from "../../render/text/text-blocks.js";
import { type Attribution, attribute } from "../../review/diff/attribution.js";
import { type Diff, diffOf } from "../../review/diff/diff.js";
import type { Side } from "../../review/diff/diff-sources.js";
import { commaList } from "../../steps/option-values.js";
import { examples, repeated, setOption } from "../flags/shared.js";
import { EXIT, report } from "../messages.js";

const FORMATS = ["text", "md", "html", "csv", "json"] as const;

interface DiffFlags {
  readonly format: (typeof FORMATS)[number];
  readonly set?: readonly string[];
  readonly all?: boolean;
  readonly limit?: number;
  readonly exhibit?: readonly string[];
  readonly tolerance?: Decimal;
  readonly relativeTolerance?: Decimal;
  readonly ignoreRounding?: boolean;
  readonly alignLatest?: boolean;
  readonly key?: readonly string[];
  readonly encoding?: string;
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
  readonly attribute?: string;
  readonly order?: readonly string[];
  readonly group?: readonly string[];
  readonly each?: boolean;
}

export function define(command: Command): void {
  command
    .description(
      "Compares two filings, two folders of exhibits, or one of each. Exits 0 if they are the same and 1 if they differ.",
    )
    .argument("<old>", "a filing's folder, a folder of CSV files, or one CSV file")
    .argument("[new]", "the same; leave it out to compare the old filing with itself under --set")
    .argument("[key=value...]", "with --attribute, the rows to explain")
    .addOption(new Option("--format <name>", "the form of the output").choices(FORMATS).default("text"))
    .addOption(setOption())
    .option("--all", "list everything, however long");
  const groups: Record<string, Option[]> = {
    "Comparing cells:": [
      new Option("--exhibit <names>", "only these exhibits; * stands for anything").argParser(names),
      new Option("--tolerance <size>", "let pass a difference up to this, such as 1 or 0.1%").argParser(size),
      new Option("--relative-tolerance <share>", "or up to this share of the old figure").argParser(size),
      new Option("--ignore-rounding", "compare at the decimals of the side that shows fewer"),
      new Option("--align-latest", "set the old latest year beside the new latest year, and so on back"),
      new Option("--limit <n>", `lines in each list, for every exhibit (default: ${USUAL_LIMIT})`).argParser(count),
    ].map((option) => option.conflicts("attribute")),
    "Explaining a movement between two filings:": [
      new Option(
        "--attribute <exhibit.column>",
        "show how much of its movement each change makes; a page and line will do: 'Exhibit 7, line 9'",
      ),
      new Option("--order <groups>", "the groups, inputs or selections to move first").argParser(names),
      new Option("--group <name=members>", "inputs and selections to move as one (repeatable)").argParser(repeated),
      new Option("--each", "a step for each input and selection, not for each topic"),
    ],
    "Reading a spreadsheet's files (needed only to settle a doubt):": [
      new Option("--key <[exhibit=]columns>", "the columns that tell rows apart (repeatable)").argParser(repeated),
      new Option("--encoding <name>", "such as utf-8, utf-16le or windows-1252"),
      new Option("--decimal <mark>", "the decimal mark").choices(["point", "comma"]),
      new Option("--date-order <order>", "month or day first in 1/2/2016").choices(["mdy", "dmy"]),
    ],
  };
  for (const [title, options] of Object.entries(groups))
    for (const option of options) command.addOption(option.helpGroup(title));
  const example =
    "ratemake diff examples/review/last-year examples/review/this-year --attribute indication.indicated_change";
  command.addHelpText("after", examples(example)).action(run);
}

function names(text: string, earlier: readonly string[] = []): string[] {
  if (commaList(text).length === 0) throw new InvalidArgumentError("Give a name, or several with commas between.");
  return [...earlier, ...commaList(text)];
}

function size(text: string): Decimal {
  const value = parseNumber(text)?.value;
  if (!value || value.isNegative()) throw new InvalidArgumentError("Give zero or more, such as 0.001 or 0.1%.");
  return value;
}

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return Number(text);
}

async function run(oldPath: string, second: string | undefined, rest: string[], flags: DiffFlags): Promise<void> {
  const secondIsRow = second?.includes("=") && !existsSync(second);
  const rows = second !== undefined && secondIsRow ? [second, ...rest] : rest;
  const named = secondIsRow ? undefined : second;
  if (named === undefined && !flags.set)
    fail("usage", "name a second folder to compare with, or give --set NAME=VALUE");
  const newPath = named ?? oldPath;
  if (flags.set && existsSync(newPath) && !isFilingFolder(newPath))
    fail("usage", `it changes the new side, and ${newPath} is not a filing's folder`, { file: "--set" });
  if (!flags.attribute && (rows.length > 0 || flags.order || flags.group || flags.each))
    fail("usage", "KEY=VALUE, --order, --group and --each go with --attribute EXHIBIT.COLUMN. Add it, or remove them");

  const [old, next] = [await open(oldPath, []), await open(newPath, flags.set ?? [])];
  const newName = flags.set ? `${newPath} with ${flags.set.join(" and ")}` : newPath;
  const result = flags.attribute
    ? attributionOf(old, next, flags.attribute, rows, flags)
    : await comparisonOf(old, next, [oldPath, newName], flags);
  process.stdout.write(await output(result, flags, new Wording([next, old].filter((side) => side instanceof Filing))));
  if (result.different) process.exitCode = EXIT.difference;
}

/** A filing's mistakes are told with its folder, since both sides have files of the same names. */
async function open(path: string, set: readonly string[]): Promise<Side> {
  if (!isFilingFolder(path)) return path;
  const located = <T extends { place?: { file: string } }>(problem: T): T => {
    const { place } = problem;
    if (!place || place.file.startsWith("--") || !existsSync(join(path, place.file))) return problem;
    return { ...problem, place: { ...place, file: join(path, place.file) } };
  };
  try {
    const filing = new Filing(await loadFiling(path, { set }));
    report("warning", [...filing.evaluate(), ...failedAssertions(filing)].map(located));
    return filing;
  } catch (error) {
    throw error instanceof RatemakeError ? new RatemakeError(error.code, error.problems.map(located)) : error;
  }
}

async function comparisonOf(old: Side, next: Side, sides: [string, string], flags: DiffFlags): Promise<Diff> {
  const { exhibit: exhibits, key: keys, encoding, decimal, dateOrder } = flags;
  const reading = { encoding, decimal, dateOrder };
  const { diff, notes, warnings } = await diffOf(old, next, { ...flags, exhibits, keys, reading, names: sides });
  report("note", notes);
  report("warning", warnings);
  return diff;
}

function attributionOf(old: Side, next: Side, figure: string, rows: string[], flags: DiffFlags): Attribution {
  if (old instanceof Filing && next instanceof Filing)
    return attribute(old, next, figure, { ...flags, rows, groups: flags.group });
  const saved = old instanceof Filing ? next : old;
  return fail("usage", `it evaluates both filings again, and ${saved} is not a filing's folder`, {
    file: "--attribute",
  });
}

async function output(
  result: Diff | Attribution,
  { format, all, limit }: DiffFlags,
  wording: Wording,
): Promise<string> {
  const isDiff = "exhibits" in result;
  // The reader of a page cannot ask again, so there every exhibit has its section.
  const most = format === "html" ? (limit ?? USUAL_LIMIT) : limit;
  const passages = (): Passage[] =>
    isDiff ? diffPassages(result, all ? Number.POSITIVE_INFINITY : most, wording) : waterfallPassages(result, wording);
  switch (format) {
    case "text":
      return `${passagesText(passages())}\n`;
    case "md":
      return passagesMarkdown(passages());
    case "html":
      return (await import("../../render/html/diff.js")).passagesHtml(passages(), isDiff ? undefined : result);
    case "csv":
      return isDiff ? diffCsv(result) : waterfallCsv(result);
    case "json":
      return isDiff ? diffJson(result) : waterfallJson(result);
  }
}
