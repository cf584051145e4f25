/** Flags that several commands share. */
import { basename, join, resolve } from "node:path";
import { Option } from "commander";

/** Gathers a flag that may be given several times. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function setOption(): Option {
  return new Option(
    "--set <name=value>",
    "give a selection another value; with keys: 'name[key=a,key=b]=value'",
  ).argParser(repeated);
}

export function formatOption(): Option {
  return new Option("--format <list>", "any of csv, md, svg, html, pdf, xlsx").default("csv,md");
}

export function precisionOption(): Option {
  return new Option("--precision <digits>", "numbers in CSV files: as shown, or with all their digits")
    .choices(["shown", "full"])
    .default("shown");
}

/** A filing is named after its folder. */
export function filingName(folder: string): string {
  return basename(resolve(folder));
}

export function defaultOutput(folder: string): string {
  return join("exhibits", filingName(folder));
}

const COPY_EXAMPLES = `

These files come with ratemake. If you have no examples folder, first copy them out with:
  ratemake init examples --template examples`;

/** The closing part of a command's help. */
export function examples(...commands: readonly string[]): string {
  const lines = commands.map((command) => `\n  ${command}`).join("");
  return `\n${commands.length > 1 ? "Examples" : "Example"}:${lines}${lines.includes(" examples/") ? COPY_EXAMPLES : ""}`;
}

export function confineOption(): Option {
  return new Option("--confine", "refuse a filing that reads a file outside its own folder");
}

export function bomOption(): Option {
  return new Option(
    "--bom",
    "start CSV files with a byte-order mark, so that Excel shows accents and symbols correctly",
  );
}
