/** The columns that records can have, and how they are found in a file. */
import { at, fail, type Place, type Problem, RatemakeError } from "../base/errors.js";
import { suggest } from "../base/suggest.js";
import {
  columnNames,
  findColumn,
  findRecordColumn,
  type Headed,
  missingColumn,
  snakeCase,
  unlessInDoubt,
} from "../input/headers.js";
import { standInsFor } from "../input/usual-names.js";
import { named, type Remarks } from "./remarks.js";
import type { SummaryRequest } from "./request.js";

export type FieldType = "text" | "optional text" | "date" | "optional date" | "amount";

const FIELDS = {
  claim_id: "text",
  accident_date: "date",
  report_date: "date",
  policy_date: "date",
  close_date: "optional date",
  transaction_date: "date",
  valuation_date: "date",
  reopen_date: "optional date",
  status: "optional text",
  transaction_type: "optional text",
  paid: "amount",
  amount: "amount",
  paid_to_date: "amount",
  case_reserve: "amount",
  reserve_to_date: "amount",
  reserve_change: "amount",
  incurred: "amount",
  incurred_change: "amount",
  recovery: "amount",
  salvage: "amount",
  subrogation: "amount",
  policy_id: "optional text",
  policy_status: "optional text",
  effective_date: "date",
  change_date: "optional date",
  expiration_date: "date",
  cancellation_date: "optional date",
  written_exposure: "amount",
  written_premium: "amount",
} as const satisfies Record<string, FieldType>;

export type FieldName = keyof typeof FIELDS;

export interface Field {
  /** Its name in SQL: a field's name, or `segment_0` and so on. */
  readonly name: string;
  /** Its name in the output. */
  readonly title: string;
  readonly type: FieldType;
  readonly index: number;
  readonly header: string;
}

const RESULT_COLUMNS = /^(?:origin|age_months|(?:capped_)?(?:paid|incurred)|(?:reported|closed)_claims)$/;

/** Finds fields one by one, and then reports together all that were needed and are missing. */
export class FieldFinder {
  readonly file: string;
  private readonly missing: { name: string; advice?: string }[] = [];

  /** The file's headers less those to be ignored, and the `--column` settings that are this file's. */
  private readonly sheet: Headed;

  constructor(
    private readonly whole: Headed,
    private readonly request: SummaryRequest,
    readonly remarks: Remarks,
  ) {
    this.file = whole.file;
    const ignored = request.ignoreColumns?.map(snakeCase) ?? [];
    const headers = whole.headers.map((header) => (ignored.includes(snakeCase(header)) ? "" : header));
    const mappings = Object.entries(whole.options.columns ?? {});
    const columns = Object.fromEntries(mappings.filter(([, header]) => !request.policies || this.hasHeader(header)));
    this.sheet = { ...whole, headers, options: { ...whole.options, columns } };
  }

  find(name: FieldName): Field | undefined {
    const standIn = (): number | undefined =>
      standInsFor(name)
        .map((other) => columnNames(this.sheet).indexOf(other))
        .find((i) => i >= 0);
    return this.findItself(name) ?? this.fieldAt(name, standIn());
  }

  findItself(name: FieldName): Field | undefined {
    return this.fieldAt(name, findRecordColumn(this.sheet, name));
  }

  /** A field that the summary can do without. If two columns could be it, neither is read, with a warning. */
  ifClear(name: FieldName): Field | undefined {
    return unlessInDoubt(() => this.find(name), this.remarks.warnings);
  }

  /** Those of these fields that the file has. */
  all(...names: readonly FieldName[]): Field[] {
    return names.flatMap((name) => this.find(name) ?? []);
  }

  has(name: string): boolean {
    return findColumn(this.sheet, name) !== undefined;
  }

  /** Stops if an option names a header that is neither in this file nor in the one that is read with it. */
  checkAllFound(other?: FieldFinder): void {
    const { ignoreColumns = [], reading } = this.request;
    const headers = [...ignoreColumns, ...(other ? Object.values(reading?.columns ?? {}) : [])];
    const absent = headers.find((header) => !this.hasHeader(header) && !other?.hasHeader(header));
    if (absent === undefined) return;
    const hint = suggest(absent, [...this.whole.headers, ...(other?.whole.headers ?? [])]);
    fail("usage", `there is no column "${absent}". ${hint}`, { file: this.file, line: this.sheet.headerLine });
  }

  /** The headers of the columns that are not read although their names have the pattern. */
  unread(read: readonly Field[], pattern: RegExp): string[] {
    const names = columnNames(this.sheet);
    return this.sheet.headers.filter((_, i) => pattern.test(at(names, i)) && !read.some(({ index }) => index === i));
  }

  remarkOnUnread(read: readonly Field[], pattern: RegExp, level: keyof Remarks, advice: string): void {
    const headers = this.unread(read, pattern);
    if (headers.length === 0) return;
    const [these, them] = headers.length > 1 ? ["are", "them"] : ["is", "it"];
    const message = `${named(headers)} ${these} not read. ${advice}. To leave ${them} unread on purpose, use --ignore-columns`;
    this.remarks[level].push({ place: { file: this.file, line: this.sheet.headerLine }, message });
  }

  /** Of fields that stand in for one another: the one that `--column` names, or else the first that is there. */
  first(...names: readonly FieldName[]): Field | undefined {
    const mapped = Object.keys(this.sheet.options.columns ?? {}).map(snakeCase);
    const name = names.find((one) => mapped.includes(one)) ?? names.find((one) => this.find(one));
    return name && this.find(name);
  }

  need(name: FieldName, advice?: string): Field {
    return this.find(name) ?? this.absent(name, advice);
  }

  /** The columns that name segments, except those that come from another file. */
  segments(elsewhere: readonly Field[] = []): Field[] {
    const names = this.request.by ?? [];
    return names.map((name, i) => {
      const title = snakeCase(name);
      if (RESULT_COLUMNS.test(title) || names.slice(0, i).map(snakeCase).includes(title)) {
        fail("usage", `--by would give two columns named ${title}. Leave it out, or rename it with --column`);
      }
      return elsewhere.find((field) => field.title === title) ?? this.text(name, `segment_${i}`);
    });
  }

  /** Any column, as text, under a name in SQL. */
  text(column: string, name: string): Field {
    const title = snakeCase(column);
    const index = title === "policy_id" ? this.find(title)?.index : findColumn(this.sheet, column);
    if (index === undefined) return this.absent(title);
    return { name, title, type: "text", index, header: at(this.sheet.headers, index) };
  }

  /** The fields that will be read, each once. Stops if one is missing, or if `--column` names none of them. */
  settle(candidates: readonly (Field | undefined)[]): Field[] {
    const fields = [...new Map(candidates.flatMap((field) => (field ? [[field.name, field]] : []))).values()];
    const known = [...Object.keys(FIELDS), ...[this.request.by ?? [], this.request.match ?? []].flat().map(snakeCase)];
    const unknown = Object.keys(this.sheet.options.columns ?? {}).find((name) => !known.includes(snakeCase(name)));
    if (unknown) fail("usage", `--column: records have no column "${unknown}". ${suggest(unknown, known)}`);
    return this.missing.length ? this.stop(fields) : fields;
  }

  stop(found: readonly Field[] = []): never {
    const taken = found.map(({ index }) => index).filter((index) => index >= 0);
    const problems = this.missing.map(({ name, advice }): Problem => {
      const { place, message } = missingColumn(this.sheet, name, taken);
      return { place, message: advice ? `${message}. ${advice}` : message };
    });
    throw new RatemakeError("input", problems);
  }

  placeOf({ header }: Field): Place {
    return { file: this.file, line: this.sheet.headerLine, column: header };
  }

  private hasHeader(header: string): boolean {
    return columnNames(this.whole).includes(snakeCase(header));
  }

  private fieldAt(name: FieldName, index: number | undefined): Field | undefined {
    if (index === undefined) return undefined;
    return { name, title: name, type: FIELDS[name], index, header: at(this.sheet.headers, index) };
  }

  /** A placeholder, which `settle` will not let through. */
  private absent(name: string, advice?: string): Field {
    this.missing.push({ name, advice });
    return { name, title: name, type: "text", index: -1, header: name };
  }
}
