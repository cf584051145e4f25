/** The flags that every command which reads a file shares. */
import { type Command, InvalidArgumentError, Option } from "commander";
import type { ReadOptions } from "../../input/options.js";

export interface ReadingFlags extends Omit<ReadOptions, "columns"> {
  column?: Readonly<Record<string, string>>;
}

export function addReadingFlags(command: Command): Command {
  const options = [
    new Option("--sheet <name>", "the sheet of an .xlsx workbook"),
    new Option("--encoding <name>", "such as utf-8, utf-16le or windows-1252"),
    new Option("--delimiter <character>", "one character, or comma, semicolon, tab or pipe"),
    new Option("--decimal <mark>", "the decimal mark").choices(["point", "comma"]),
    new Option("--date-order <order>", "month or day first in 1/2/2016").choices(["mdy", "dmy"]),
    new Option("--header-line <n>", "the line that holds the column names").argParser(lineNumber),
    new Option("--column <name=header>", "read the file's HEADER as the column NAME (repeatable)").argParser(
      addMapping,
    ),
    new Option("--totals <what>", "rows labelled Total; auto sets aside those that add up").choices([
      "auto",
      "keep",
      "drop",
    ]),
  ];
  for (const option of options)
    command.addOption(option.helpGroup("Reading the file (needed only to settle a doubt):"));
  return command;
}

export function readOptionsFrom(flags: ReadingFlags): ReadOptions {
  const { sheet, encoding, delimiter, decimal, dateOrder, headerLine, column: columns, totals } = flags;
  return { sheet, encoding, delimiter, decimal, dateOrder, headerLine, columns, totals };
}

function lineNumber(text: string): number {
  if (!/^[1-9]\d{0,6}$/.test(text)) throw new InvalidArgumentError("Give a line number, counting from 1.");
  return Number(text);
}

function addMapping(text: string, earlier: ReadingFlags["column"] = {}): ReadingFlags["column"] {
  const [, name, header] = /^([^=]+)=(.+)$/s.exec(text)?.map((part) => part.trim()) ?? [];
  if (!name || !header) throw new InvalidArgumentError('Write it as NAME=HEADER, as in "origin=Loss Yr".');
  if (Object.hasOwn(earlier, name)) throw new InvalidArgumentError(`${name} is already read from "${earlier[name]}".`);
  return { ...earlier, [name]: header };
}
