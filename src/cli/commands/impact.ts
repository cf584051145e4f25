/** `ratemake impact`: prices one book under two editions of a manual. */
import type { Command } from "commander";
import { compareEditions, IMPACT_OPTIONS, type ImpactFlags, openBook } from "../../rating/compare-editions.js";
import { loadManual } from "../../rating/manual/load.js";
import { withLongCsv } from "../../render/disk/long-csv.js";
import { histogramText } from "../../render/text/histogram.js";
import { exhibitsText, paint } from "../../render/text/terminal.js";
import { addBookFlags, printFile, publishBook, type RunFlags, reportRefusals, watched } from "../book-run.js";
import { examples } from "../flags/shared.js";
import { print } from "../messages.js";

const LONG_FILE = "premium-changes.csv";
const HISTOGRAM_FILE = "change-histogram.txt";

export function define(command: Command): void {
  addBookFlags(command, IMPACT_OPTIONS, LONG_FILE)
    .addHelpText("after", examples("ratemake impact examples/rating/auto examples/rating/cars.csv --cap 10%"))
    .action(run);
}

async function run(folder: string, bookPath: string, flags: ImpactFlags & RunFlags): Promise<void> {
  const manual = await loadManual(folder, flags.set);
  await withLongCsv(async (file) => {
    const book = openBook(manual, bookPath, flags);
    const compared = await watched(file, flags, (watcher) => compareEditions(manual, book, flags, watcher));
    const definition = await compared.definition();
    const histogram = definition && histogramText(compared.impact.bands(), (flags.cap ?? flags.floor) !== undefined);
    const files = new Map<string, string | { copyOf: string }>([[LONG_FILE, { copyOf: file.path }]]);
    if (histogram) files.set(HISTOGRAM_FILE, `${histogram}\n`);
    const filing = await publishBook({ name: "impact", manual, bookPath, definition, files }, flags);
    const tables = filing?.printedExhibits.map((exhibit) =>
      exhibit.keys.includes("band") && exhibit.has("change_from")
        ? `${paint.bold.underline(exhibit.title)}\n\n${histogram}`
        : exhibitsText(filing, [exhibit]),
    );
    if (flags.csv) await printFile(file);
    else if (tables) print(compared.heading, ...tables);
    reportRefusals(compared, LONG_FILE);
  });
}
