/** `ratemake explain` on a manual: rates one risk again, with history, and shows each step. */
import type { Command } from "commander";
import { fail } from "../base/errors.js";
import { printable } from "../base/printable.js";
import { Figure } from "../figures/figure.js";
import { foldKey } from "../figures/value.js";
import type { Filing } from "../filing/filing.js";
import { Book } from "../rating/book/book.js";
import { chosenEdition } from "../rating/manual/editions.js";
import { loadManual } from "../rating/manual/load.js";
import { BOOK_OPTIONS } from "../rating/pass.js";
import { Rater } from "../rating/rater.js";
import type { Risk } from "../rating/risk.js";
import { type WorksheetLine, worksheetOf } from "../rating/worksheet.js";
import { paint, textTable } from "../render/text/terminal.js";
import { addReadingFlags, type ReadingFlags, readOptionsFrom } from "./flags/reading.js";
import { EXIT, print, report } from "./messages.js";

export interface WorksheetFlags extends ReadingFlags {
  readonly book?: string;
  readonly calculation?: string;
  readonly edition?: string;
  readonly set?: readonly string[];
}

/** Shows the derivation of `name`, an EXHIBIT.COLUMN, in the row that `keys` pick. */
type Derive = (filing: Filing, name: string, keys: readonly string[]) => void | Promise<void>;

const PICKER = /^(id|line)=(.*)$/s;

export function addWorksheetFlags(command: Command): Command {
  command
    .optionsGroup("For a manual, with id=ID or line=N to pick the risk:")
    .option("--book <file>", "the book that holds the risk")
    .option("--calculation <name>", BOOK_OPTIONS.calculation.help)
    .option("--edition <name>", "rate it under this edition");
  return addReadingFlags(command);
}

/** `words` are what follows the folder: the risk, and perhaps a step with its keys. */
export async function explainRisk(
  folder: string,
  words: readonly (string | undefined)[],
  flags: WorksheetFlags,
  derive: Derive,
): Promise<void> {
  if (flags.book === undefined)
    fail("usage", `name the book that holds the risk: ratemake explain ${folder} id=ID --book FILE`);
  const given = words.filter((word) => word !== undefined);
  const manual = await loadManual(folder, flags.set);
  const edition = flags.edition === undefined ? undefined : chosenEdition(manual, flags.edition, "--edition");
  const options = {
    reading: readOptionsFrom(flags),
    calculation: flags.calculation,
    editionGiven: edition !== undefined,
  };
  const book = new Book(manual, flags.book, options);
  const risk = await findRisk(
    book,
    given.filter((word) => PICKER.test(word)),
  );
  report("warning", book.warnings);

  const rater = risk.calculation && new Rater(manual, risk.calculation, true);
  const refusal = rater ? rater.rate(risk, edition === undefined ? undefined : new Figure(edition)) : risk.problem;
  const rest = given.filter((word) => !PICKER.test(word));
  const step = rest.find((word) => !word.includes("="));
  if (rater && step !== undefined) {
    const name = step.includes(".") ? step : `${rater.calculation.name}.${step}`;
    await derive(
      rater.filing,
      name,
      rest.filter((word) => word !== step),
    );
  } else if (rater) {
    const heading = `${rater.calculation.title}: ${risk.id} (${risk.file}:${risk.line})`;
    print(paint.bold(printable(heading)), worksheetText(worksheetOf(rater)));
  }
  if (refusal === undefined) return;
  process.stderr.write(`refused: ${printable(refusal)}\n`);
  process.exitCode = EXIT.difference;
}

/** The working may be long, so it follows the table instead of widening it. */
function worksheetText(lines: readonly WorksheetLine[]): string {
  const table = textTable(
    ["Step", "Figure"],
    lines.map(({ name, figure }) => [name, figure]),
    ["left"],
  );
  const notes = ["", "", ...lines.map(({ working }) => working && `  ${paint.dim(printable(working))}`)];
  return table
    .split("\n")
    .map((line, i) => `${line}${notes[i] ?? ""}`)
    .join("\n");
}

/** A book of one risk needs no picker. */
async function findRisk(book: Book, pickers: readonly string[]): Promise<Risk> {
  const tests = pickers.map((picker) => {
    const [, what, value = ""] = PICKER.exec(picker) ?? [];
    return (risk: Risk): boolean => foldKey(what === "id" ? risk.id : String(risk.line)) === foldKey(value);
  });
  const found: Risk[] = [];
  for await (const risk of book.risks()) {
    if (tests.every((test) => test(risk))) found.push(risk);
    if (found.length > 1) break;
  }
  const [risk, rival] = found;
  if (!risk) return fail("usage", `the book has no risk with ${pickers.join(" and ")}`);
  if (!rival) return risk;
  if (pickers.length === 0) fail("usage", `the book has several risks. Pick one, as in id=${risk.id}`);
  return fail(
    "usage",
    `lines ${risk.line} and ${rival.line} both have ${pickers.join(" and ")}. Pick one with line=${risk.line}`,
  );
}
