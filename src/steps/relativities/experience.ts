/** The file of experience: levels, cells or policies. A long one, or one with claims to join, is added up as it streams. */
import { statSync } from "node:fs";
import { fail } from "../../base/errors.js";
import type { Plain } from "../../base/source-node.js";
import { titleOf } from "../../engine/definition.js";
import { describeKeys, joinKeys } from "../../figures/keys.js";
import { nearestNumber } from "../../figures/short-decimals.js";
import { areNamed, RowStream } from "../../input/added-up/read.js";
import { valuationSearches } from "../../input/added-up/valuations.js";
import { quoted } from "../../input/cell.js";
import { copySearch, type RowSearch } from "../../input/fingerprints.js";
import { findColumn, snakeCase } from "../../input/headers.js";
import { parseNumber } from "../../input/number.js";
import type { Row } from "../../input/rows.js";
import { readSheet, type Sheet } from "../../input/sheet.js";
import { fileAndRange, withRange } from "../../input/source.js";
import type { ColumnType } from "../../input/table.js";
import { choicesFor } from "../../input/usual-names.js";
import { DetailInput } from "../detail-input.js";
import { readOptionsFrom } from "../reading-options.js";
import { StepInput } from "../step-input.js";
import { preferred, required } from "../usual-columns.js";
import type { Flags } from "./options.js";

export const TABLE = "experience";
/** A shorter file is read whole, so that a workbook has all its rows. */
const LONG_BYTES = 1 << 20;
/** Where the middle row weighs no more than this, the rows are single policies or claims. */
const WEIGHT_OF_ONE = 2;
const SAMPLE = 2000;
const AVERAGE =
  /(?:^|_)(?:pure_prem(?:ium)?|loss_costs?|pp|freq(?:uency)?|sev(?:erity)?|ratio|lr|avg|average|mean|per)(?:_|$)/;
const CLAIM_AMOUNTS = ["amount", "claim_amount", "loss_amount", "total_incurred", "incurred_amount"];

/** The names in formulas of the two columns that every method reads. */
export interface Amounts {
  readonly losses: string;
  readonly weight: string;
  readonly byLossRatio: boolean;
  /** What to call them, where they are not the usual ones. */
  readonly titles: { readonly losses?: string; readonly weight?: string };
}

export class ExperienceInput extends DetailInput {
  private readonly keyNames: string[] = [];
  private readonly numberNames = new Set<string>();

  private constructor(
    sheet: Sheet,
    private readonly flags: Flags,
    private readonly stream?: RowStream,
  ) {
    super(sheet);
  }

  /** `mayStream` says of the file's first rows whether every column that will be read can be added up. */
  static async open(path: string, flags: Flags, mayStream: (head: Sheet) => boolean): Promise<ExperienceInput> {
    const [file, options] = withRange(path, readOptionsFrom(flags));
    const claims = flags.join === undefined ? undefined : (await StepInput.readBeside(flags.join, flags)).sheet;
    const isLong =
      (statSync(file, { throwIfNoEntry: false })?.size ?? 0) > LONG_BYTES && !/\.(?:xls|ods)\w?$/i.test(file);
    if (claims || isLong) {
      const stream = await RowStream.open(file, options, claims && { claims, match: flags.match });
      if (!flags.averages && mayStream(stream.head)) return new ExperienceInput(stream.head, flags, stream);
      if (claims)
        fail(
          "usage",
          "the policies are added up, so they can hold neither averages nor relativities. Leave out --averages, --current and --complement, or their columns",
          { file: "--join" },
        );
    }
    return new ExperienceInput(await readSheet(file, options), flags);
  }

  override key(written: string, name?: string, type?: ColumnType): string {
    const key = super.key(written, name, type);
    this.keyNames.push(key);
    return key;
  }

  override number(written: string): string {
    const name = super.number(written);
    this.numberNames.add(name);
    return name;
  }

  amounts(): Amounts {
    const { flags } = this;
    const premiums = choicesFor("current_premium");
    const hasOnlyPremium = !flags.weight && !this.find("earned_exposure") && this.find(...premiums) !== undefined;
    const byLossRatio = flags.method ? flags.method === "loss-ratio" : hasOnlyPremium;
    const losses = this.number(
      flags.value ??
        preferred(this, choicesFor("losses")) ??
        (flags.join && this.find(...CLAIM_AMOUNTS)) ??
        required(this, ["incurred_losses"], "--value"),
    );
    const weight = this.number(
      flags.weight ?? required(this, byLossRatio ? premiums : ["earned_exposure"], "--weight"),
    );
    if (!flags.averages && AVERAGE.test(snakeCase(this.header(losses))))
      this.warn(
        `${quoted(this.header(losses))} looks like an average, but is divided by ${quoted(this.header(weight))} as if it were a total. If it is an average, give --averages`,
      );
    const titles = {
      losses: flags.value && (flags.averages ? "Total" : titleOf(losses)),
      weight: flags.weight || byLossRatio ? titleOf(weight) : undefined,
    };
    return { losses, weight, byLossRatio, titles };
  }

  /**
   * Once every column has its part, settles what becomes of rows with the same keys, and says whether there may be any.
   * `differ` says that such rows are told apart by columns that the method reads.
   */
  async settle({ weight }: Amounts, differ = false): Promise<boolean> {
    const { keyNames: keys, stream } = this;
    const { addRows } = this.flags;
    const own = stream?.first ?? this.sheet;
    const indexes = keys.map((key) => this.index(key)).filter((index) => index < own.headers.length);
    const valuations = addRows ? [] : valuationSearches(own, indexes, "If the amounts are increments, give --add-rows");
    const column = this.index(weight);
    const weights = this.sheet.rows
      .slice(0, SAMPLE)
      .flatMap((row) => this.numberAt(row, column) ?? [])
      .sort((a, b) => a - b);
    const areSingle = (weights[weights.length >> 1] ?? 0) <= WEIGHT_OF_ONE;
    const copies = addRows || (areSingle && !areNamed(own)) ? [] : [copySearch(own)];
    if (stream) this.sheet = await stream.addUp(keys, [...this.numberNames], [...valuations, ...copies], this.sheet);
    else {
      this.search(valuations);
      if (this.count(keys) === this.sheet.rows.length) return false;
      if (!areSingle && !differ && !addRows && !this.areToldApart(keys)) return this.refuseDuplicate(column);
      this.search(copies);
      if (!differ) this.note(`rows with the same ${keys.join(" and ")} are added together`);
    }
    this.numberRows();
    return true;
  }

  override entry(title: string): Plain {
    const { join } = this.flags;
    const joined = join === undefined ? {} : { add_up: [...this.numberNames], join: { file: fileAndRange(join).file } };
    return { ...(super.entry(title) as Record<string, Plain>), ...joined };
  }

  private index(name: string): number {
    return findColumn(this.sheet, name) ?? -1;
  }

  private numberAt({ cells }: Row, column: number): number | undefined {
    const written = parseNumber(cells[column] ?? "", this.sheet.options.decimal);
    return written && nearestNumber(written.value);
  }

  /** Whether some column that is not in use, such as the year, tells apart rows with the same keys. */
  private areToldApart(keys: readonly string[]): boolean {
    const { headers } = this.sheet;
    const spare = headers.filter(
      (header) => header && headers.indexOf(header) === headers.lastIndexOf(header) && this.find(header),
    );
    return this.count([...keys, ...spare]) > this.count(keys);
  }

  /** Rows that are no data, such as totals and repeats of the header, are left to the reader. */
  private refuseDuplicate(weight: number): false {
    const indexes = this.keyNames.map((key) => this.index(key));
    const lines = new Map<string, number>();
    for (const row of this.sheet.rows) {
      const keys = indexes.map((index) => row.cells[index] ?? "");
      if (keys.some((key) => /^$|total/i.test(key)) || this.numberAt(row, weight) === undefined) continue;
      const first = lines.get(joinKeys(keys));
      if (first)
        fail(
          "input",
          `duplicate key: ${describeKeys(this.keyNames, keys)} is also on line ${first}. Remove one, or give --add-rows to add them together`,
          { file: this.sheet.file, line: row.line },
        );
      lines.set(joinKeys(keys), row.line);
    }
    return false;
  }

  private search(searches: readonly RowSearch[]): void {
    for (const search of searches) {
      search.add(this.sheet.rows);
      for (const { message, place } of search.finish()) this.warn(message, place);
    }
  }
}
