/** `ratemake pages`: prints a manual's rate pages, and their redline against an earlier edition. */
import { join } from "node:path";
import type { Command } from "commander";
import { fail } from "../../base/errors.js";
import { suggest } from "../../base/suggest.js";
import { impact } from "../../rating/library.js";
import { loadManual } from "../../rating/manual/load.js";
import type { PageOptions } from "../../rating/pages/printed-editions.js";
import { ratePages } from "../../rating/pages/rate-pages.js";
import { writeFolder } from "../../render/disk/folder.js";
import { PAGE_FORMATS, type PageFormat, renderRatePages } from "../../render/rate-pages/files.js";
import { editionLine } from "../../render/rate-pages/wording.js";
import { reportRefusals } from "../book-run.js";
import { examples } from "../flags/shared.js";
import { print, report } from "../messages.js";

interface PagesFlags extends PageOptions {
  readonly letter?: string;
  readonly book?: string;
  readonly calculation?: string;
  readonly out?: string;
  readonly format?: string;
}

/** Each flag that means nothing without another. */
const NEEDS = { letter: "against", book: "against", calculation: "book" } as const;

export function define(command: Command): void {
  command
    .argument("<manual>", "the folder that holds manual.yaml")
    .option("--edition <edition>", "the edition to print (default: the manual's last)")
    .option("--against <edition>", "an earlier edition: also write the redline, under a circular letter")
    .option("--effective <date>", "the effective date, if the manual does not give the edition one")
    .option("--letter <file>", "Markdown with the letter's own words, in which {{ ... }} stands for a figure")
    .option("--book <file>", "a book of risks, so that the letter can give the change in its premium")
    .option("--calculation <name>", "the calculation that prices the book (default: the manual's first)")
    .option("--out <dir>", "the folder to write to; without it, Markdown is printed")
    .option("--format <list>", `any of ${PAGE_FORMATS.join(", ")} (default: all)`)
    .addHelpText(
      "after",
      examples("ratemake pages examples/rating/auto --edition present --against earlier --out pages"),
    )
    .action(run);
}

async function run(folder: string, flags: PagesFlags): Promise<void> {
  for (const [flag, other] of Object.entries(NEEDS))
    if (flag in flags && !(other in flags))
      fail("usage", `this needs --${other}. Add it, or leave this out`, { file: `--${flag}` });
  const formats = formatsOf(flags);
  const manual = await loadManual(folder);
  const pages = ratePages(manual, flags);
  const { book, calculation, letter, out } = flags;
  const priced =
    book === undefined
      ? undefined
      : await impact(manual, book, { from: pages.against?.name, to: pages.edition?.name, by: ["none"], calculation });
  report("note", [...pages.notes, ...(priced?.notes ?? [])]);
  report("warning", [...pages.warnings, ...(priced?.warnings ?? [])]);
  if (priced) reportRefusals(priced, "ratemake impact");
  if (priced && !priced.filing)
    fail("input", "no risk could be rated, so the letter has no change to give", { file: String(book) });
  const files = await renderRatePages(pages, { formats, letter, impact: priced?.filing });
  if (out === undefined) return print(String([...files.values()].at(-1)).trimEnd());
  const ownLetter = pages.edition?.source?.textOf("letter");
  const keep = [
    ...manual.filing.files,
    ...[letter, ownLetter && join(folder, ownLetter)].flatMap((file) => file ?? []),
  ];
  report("warning", writeFolder(out, files, { writer: "pages", keep }));
  print(editionLine(pages), [...files.keys()].map((name) => `Wrote ${join(out, name)}`).join("\n"));
}

function formatsOf({ format, out }: PagesFlags): readonly PageFormat[] {
  const place = { file: "--format" };
  const formats = (format?.toLowerCase().split(",") ?? (out === undefined ? ["md"] : PAGE_FORMATS)).map(
    (name) =>
      PAGE_FORMATS.find((known) => known === name.trim()) ??
      fail("usage", `rate pages have no format "${name}". ${suggest(name, PAGE_FORMATS)}`, place),
  );
  if (out === undefined && formats.some((one) => one !== "md"))
    fail("usage", "these formats are files. Add --out DIR to say where they go", place);
  return formats;
}
