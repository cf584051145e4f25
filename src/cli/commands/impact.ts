/** `ratemake impact`: prices one book under two editions of a manual. */
import type { Command } from "commander";
import { fail } from "../../base/errors.js";
import { Decimal, decimalText } from "../../figures/decimal.js";
import { Figure } from "../../figures/figure.js";
import { snakeCase } from "../../input/headers.js";
import { parseNumber } from "../../input/number.js";
import { Book } from "../../rating/book/book.js";
import { Impact } from "../../rating/impact.js";
import { type Change, changeOf } from "../../rating/impact-change.js";
import type { Manual } from "../../rating/manual/definition.js";
import { chosenEdition } from "../../rating/manual/editions.js";
import { loadManual } from "../../rating/manual/load.js";
import { Raters } from "../../rating/raters.js";
import { segmentColumns } from "../../rating/segments.js";
import { withLongCsv } from "../../render/disk/long-csv.js";
import { bandName, histogramText, percent } from "../../render/text/histogram.js";
import { paint } from "../../render/text/terminal.js";
import { type Check, numberWhere, rateOfChange, wholeNumber } from "../../steps/option-values.js";
import { addBookFlags, type BookFlags, passOver, printFile, publishBook, Refusals, type Totals } from "../book-run.js";
import { readOptionsFrom } from "../flags/reading.js";
import { examples } from "../flags/shared.js";
import { print } from "../messages.js";
import { exhibitText } from "../step.js";

interface ImpactFlags extends BookFlags {
  readonly from?: string;
  readonly to?: string;
  readonly cap?: Decimal;
  readonly floor?: Decimal;
  readonly band?: Decimal;
  readonly top?: string;
}

const LONG_FILE = "premium-changes.csv";
const HISTOGRAM_FILE = "change-histogram.txt";
const USUAL_BAND = new Decimal("0.05");
const [USUAL_TOP, MOST_TOP] = [10, 10_000];
const bandWidth = numberWhere((value) => value.gte("0.0001") && value.lt(1), "Give a width from 0.01% to under 100%.");
const CHANGE_PLACES = 4;
const [CUT, UNCUT] = [new Decimal(`1e${CHANGE_PLACES + 1}`), new Decimal(`1e-${CHANGE_PLACES + 1}`)];
const KEYS: Readonly<Record<string, string[]>> = { bands: ["band"], largest: ["rank"], extremes: ["extreme"] };

export function define(command: Command): void {
  command
    .option("--from <edition>", "the current edition (default: the one before --to)")
    .option("--to <edition>", "the proposed edition (default: the manual's last)")
    .option("--cap <change>", "the greatest change for one risk, such as 15%", decimalFrom(rateOfChange))
    .option("--floor <change>", "the least change for one risk, such as -10%", decimalFrom(rateOfChange))
    .option("--band <width>", "the width of the bands of the distribution (default: 5%)", decimalFrom(bandWidth))
    .option("--top <n>", `how many of the largest increases to list (default: ${USUAL_TOP})`, wholeNumber(1, MOST_TOP));
  addBookFlags(command, LONG_FILE)
    .addHelpText("after", examples("ratemake impact examples/rating/auto examples/rating/cars.csv --cap 10%"))
    .action(run);
}

async function run(folder: string, bookPath: string, flags: ImpactFlags): Promise<void> {
  const { cap, floor, band = USUAL_BAND } = flags;
  const top = Number(flags.top ?? USUAL_TOP);
  if (cap && floor?.gt(cap)) fail("usage", "the floor is above the cap. Lower it", { file: "--floor" });
  const manual = await loadManual(folder, flags.set);
  const editions = editionsToCompare(manual, flags);
  const [raters, refusals, impact] = [new Raters(manual), new Refusals(), new Impact({ cap, floor, band, top })];
  const capping = (cap ?? floor) !== undefined;
  let by: string[] = [];
  const book = new Book(manual, bookPath, {
    reading: readOptionsFrom(flags),
    calculation: flags.calculation,
    editionGiven: true,
    carry: (has) => {
      const segments = segmentColumns(flags.by, has);
      by = segments.map(({ name }) => snakeCase(name));
      return segments;
    },
  });
  const figures = ["current_premium", "proposed_premium", "change", ...(capping ? ["capped_premium"] : [])];
  const listing = flags.out !== undefined || flags.csv;
  let rated = 0;

  await withLongCsv(async (file) => {
    await passOver(book, raters, async (risks) => {
      const rows: string[][] = [];
      for (const risk of risks) {
        const result = changeOf(risk, raters, editions);
        if (typeof result === "string") {
          refusals.add(risk, result);
          if (listing) rows.push([risk.id, ...figures.map(() => ""), result]);
          continue;
        }
        rated++;
        const capped = impact.add(risk.carried, result);
        if (listing) rows.push([risk.id, ...cellsOf(result, flags), ...(capping ? [decimalText(capped)] : []), ""]);
      }
      if (listing) await file.append(["id", ...figures, "error"], rows);
    });
    const histogram = rated > 0 ? histogramText(impact.bands(), capping) : undefined;
    const files = new Map<string, string | { copyOf: string }>([[LONG_FILE, { copyOf: file.path }]]);
    if (histogram) files.set(HISTOGRAM_FILE, `${histogram}\n`);
    const heading = headingOf(editions, flags);
    const parameters = { editions: heading, refused: refusals.count, capped: capping };
    const totals = rated > 0 ? totalsOf(impact, by, parameters) : undefined;
    const filing = await publishBook({ name: "impact", manual, bookPath, totals, files }, flags);
    const tables = filing?.printedExhibits.map((exhibit) =>
      exhibit.keys.includes("band") && exhibit.has("change_from")
        ? `${paint.bold.underline(exhibit.title)}\n\n${histogram}`
        : exhibitText(filing, exhibit),
    );
    if (flags.csv) await printFile(file);
    else if (tables) print(heading, ...tables);
  });
  refusals.report(rated, LONG_FILE);
}

function editionsToCompare(manual: Manual, flags: ImpactFlags): [Figure, Figure] {
  const names = manual.editions.map(({ name }) => name);
  if (names.length < 2)
    fail("usage", "the manual has no two editions to compare. Add one under editions in manual.yaml");
  const to = chosenEdition(manual, flags.to ?? names.at(-1) ?? "", "--to");
  const earlier = flags.from ?? names[names.indexOf(to) - 1];
  if (earlier === undefined) fail("usage", `no edition comes before ${to}. Name the current one with --from`);
  return [new Figure(chosenEdition(manual, earlier, "--from")), new Figure(to)];
}

function headingOf([from, to]: readonly Figure[], { cap, floor }: ImpactFlags): string {
  const bounds = [floor && `at least ${percent(floor)}`, cap && `at most ${percent(cap)}`]
    .filter(Boolean)
    .join(" and ");
  return `From edition ${from} to edition ${to}.${bounds && ` After the cap, each risk's change is ${bounds}.`}`;
}

function cellsOf({ current, proposed }: Change, { precision }: ImpactFlags): string[] {
  const [premiums, rise] = [[decimalText(current), decimalText(proposed)], proposed.minus(current)];
  if (current.isZero() || current.isNegative()) return [...premiums, ""];
  if (precision === "full") return [...premiums, decimalText(rise.div(current))];
  // One place more than is shown decides the rounding, and is far quicker than all forty.
  return [...premiums, decimalText(rise.times(CUT).divToInt(current).times(UNCUT), CHANGE_PLACES)];
}

function totalsOf(impact: Impact, by: readonly string[], parameters: Totals["parameters"]): Totals {
  const sheets = impact.sheets(by);
  const inputs = Object.entries(sheets).map(([name, sheet]) => [name, { sheet, keys: KEYS[name] ?? by }] as const);
  return {
    template: "impact",
    parameters: { ...parameters, has_largest: "largest" in sheets, has_extremes: "extremes" in sheets },
    by,
    keys: {
      band: { title: "Change", labels: Object.fromEntries(impact.bands().map((band, i) => [i + 1, bandName(band)])) },
    },
    inputs: Object.fromEntries(inputs),
  };
}

function decimalFrom(check: Check): (text: string) => Decimal | undefined {
  return (text) => parseNumber(check(text))?.value;
}
