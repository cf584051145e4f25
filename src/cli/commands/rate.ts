/** `ratemake rate`: prices a book under a manual. */
import type { Command } from "commander";
import { withCommas } from "../../rating/band-names.js";
import { listedRows } from "../../rating/listing.js";
import { loadManual } from "../../rating/manual/load.js";
import { RATE_OPTIONS, type RatedBook, type RateFlags, rateBook } from "../../rating/rate-book.js";
import { withLongCsv } from "../../render/disk/long-csv.js";
import { exhibitsText, textTable } from "../../render/text/terminal.js";
import { addBookFlags, printFile, publishBook, type RunFlags, reportRefusals, watched } from "../book-run.js";
import { examples } from "../flags/shared.js";
import { print } from "../messages.js";

const LONG_FILE = "premiums.csv";
const RISKS_PRINTED = 60;
const RISKS_PRINTED_OF_MORE = 10;

export function define(command: Command): void {
  addBookFlags(command, RATE_OPTIONS, LONG_FILE)
    .addHelpText(
      "after",
      examples(
        "ratemake rate examples/rating/auto examples/rating/cars.csv",
        "ratemake rate examples/rating/auto examples/rating/cars.csv --edition present --out rated",
      ),
    )
    .action(run);
}

async function run(folder: string, bookPath: string, flags: RateFlags & RunFlags): Promise<void> {
  const manual = await loadManual(folder, flags.set);
  const first: Record<string, string>[] = [];
  await withLongCsv(async (file) => {
    const rated = await watched(file, flags, (watcher) =>
      rateBook(manual, bookPath, flags, {
        ...watcher,
        list: (listing) => {
          first.push(...listedRows(listing, RISKS_PRINTED - first.length));
          return watcher.list?.(listing);
        },
      }),
    );
    const files = new Map([[LONG_FILE, { copyOf: file.path }]]);
    const filing = await publishBook({ name: "rate", manual, bookPath, definition: rated.definition, files }, flags);
    const exhibits = filing ? [exhibitsText(filing, filing.printedExhibits)] : [];
    if (flags.csv) await printFile(file);
    else print(risksText(first, rated), ...exhibits);
    reportRefusals(rated, LONG_FILE);
  });
}

function risksText(first: readonly Record<string, string>[], { rated, refused, results }: RatedBook): string {
  const count = rated + refused;
  const shown = count > RISKS_PRINTED ? first.slice(0, RISKS_PRINTED_OF_MORE) : first;
  const names = ["id", ...results];
  const rows = shown.map((risk) => [...names.map((name) => risk[name] ?? ""), risk.error ? "refused" : ""]);
  const table = textTable([...names, ""], rows, ["left"]);
  const more = `... and ${withCommas(count - shown.length)} more. With --out or --csv, ${LONG_FILE} has them all`;
  return count > shown.length ? `${table}\n${more}` : table;
}
