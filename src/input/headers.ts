/** Finds a column by our name for it. */
import { at, fail, type Problem, RatemakeError } from "../base/errors.js";
import { nearest, suggest } from "../base/suggest.js";
import { quoted } from "./cell.js";
import { isNumber } from "./number.js";
import { columnHint, optionHint } from "./options.js";
import type { Sheet } from "./sheet.js";
import { withoutUnit } from "./units.js";
import { isUsualName, namesInRecords, usualNames } from "./usual-names.js";

/** All that is needed to find a column. */
export type Headed = Pick<
  Sheet,
  "file" | "headers" | "headerLine" | "options" | "headerLines" | "units" | "settled" | "tables"
>;

/** An exhibit's column number or footnote: "(1) Earned Premium", "Losses [a]". Capitals such as (M) may be units. */
const MARK = /^\(\d\d?\) | [([](?:\d\d?|[a-h])[)\]]$/;

/** Two columns could each be the one that is wanted. */
class Doubt extends RatemakeError {}

/** `Earned Premium ($)` and `EarnedPremium` are both earned_premium. */
export function snakeCase(header: string): string {
  const spaced = header.normalize("NFC").replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return (spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join("_");
}

/** Every name in a formula is looked up among them. */
const namesOf = new WeakMap<readonly string[], readonly string[]>();

/** The headers in snake_case, in order. A column with no header has the empty name. */
export function columnNames({ headers }: Headed): readonly string[] {
  const names = namesOf.get(headers) ?? headers.map(snakeCase);
  namesOf.set(headers, names);
  return names;
}

/** By the `columns` option, then by the name itself, then by the usual names. Two candidates are an error. */
export function findColumn(sheet: Headed, name: string): number | undefined {
  const { file, headerLine: line } = sheet;
  const mappings = Object.entries(sheet.options.columns ?? {});
  const mapped = mappings.find(([ours]) => snakeCase(ours) === snakeCase(name))?.[1];
  if (mapped !== undefined) {
    const found = only(sheet, name, headed(sheet, mapped));
    if (found !== undefined) return found;
    const hint = suggest(mapped, sheet.headers.filter(Boolean));
    return fail("input", `there is no column ${quoted(mapped)} to read as ${name}. ${hint}`, { file, line });
  }
  const own = named(sheet, [name]);
  if (own.length > 0) return only(sheet, name, own);
  return standIn(sheet, name, usualNames(snakeCase(name))) ?? byPartOfHeader(sheet, name);
}

/** As `findColumn`, and then by the names that mean the same only in claim or policy records. */
export function findRecordColumn(sheet: Headed, name: string): number | undefined {
  return findColumn(sheet, name) ?? standIn(sheet, name, namesInRecords(name));
}

/** Looks for a column that can be done without, so that doubt about which it is draws only a warning. */
export function unlessInDoubt<T>(find: () => T, warnings: Problem[]): T | undefined {
  try {
    return find();
  } catch (error) {
    if (!(error instanceof Doubt)) throw error;
    const said = error.problems.map(({ place, message }) => ({
      place,
      message: `${message}. Until then, neither is read`,
    }));
    warnings.push(...said.filter(({ message }) => !warnings.some((earlier) => earlier.message === message)));
    return undefined;
  }
}

/** By a header without its unit or its mark, or by one line of a header of several. A stream's cells are not converted, so there the unit counts. */
function byPartOfHeader(sheet: Headed, name: string): number | undefined {
  const convertible = !sheet.settled && sheet.units !== undefined;
  const headers = sheet.headers.map((header) => (convertible ? withoutUnit(header) : header).replace(MARK, ""));
  const bare = headers.some((header, i) => header !== sheet.headers[i]) ? { ...sheet, headers } : undefined;
  const taken = Object.values(sheet.options.columns ?? {}).flatMap((header) => headed(sheet, header));
  const lastLine = sheet.headerLines?.at(-1);
  const candidates = [
    ...(bare ? [named(bare, [name]), named(bare, usualNames(snakeCase(name))).filter((i) => !taken.includes(i))] : []),
    ...(sheet.headerLines ?? []).toReversed().map((headers) => named({ ...sheet, headers }, [name])),
    // Format 1 took the upper lines for titles. But "Written" over "Premium" is no earned premium.
    lastLine && sheet.options.literal
      ? named({ ...sheet, headers: lastLine }, usualNames(snakeCase(name))).filter(
          (i) => !taken.includes(i) && !isUsualName(at(columnNames(sheet), i)),
        )
      : [],
  ];
  return only(sheet, name, candidates.find((found) => found.length > 0) ?? []);
}

/** A column that the `columns` option gives to another name cannot stand in for this one. */
function standIn(sheet: Headed, name: string, others: readonly string[]): number | undefined {
  const taken = Object.values(sheet.options.columns ?? {}).flatMap((header) => headed(sheet, header));
  const free = named(sheet, others).filter((index) => !taken.includes(index));
  return only(sheet, name, free);
}

/** Says that a column is missing, with the nearest header and the option that maps another. */
export function missingColumn(sheet: Headed, name: string, taken: readonly number[] = []): Problem {
  const place = { file: sheet.file, line: sheet.headerLine };
  const headers = sheet.headers.filter(Boolean);
  const free = sheet.headers.filter((header, i) => header !== "" && !taken.includes(i));
  const names = free.map(snakeCase);
  const close = nearest(name, names) ?? names.find((other) => other.includes(name));
  const start = `there is no column "${name}".`;
  if (close !== undefined) {
    const header = at(free, names.indexOf(close));
    return { place, message: `${start} Did you mean ${quoted(header)}? Rename it, or use ${columnHint(name, header)}` };
  }
  const listed = `${headers.slice(0, 12).map(quoted).join(", ")}${headers.length > 12 ? ", ..." : ""}`;
  let remedy = `Name the right one with ${columnHint(name)}`;
  if (taken.length === 0) {
    if (headers.length === 1) remedy = `If that is several columns, give ${optionHint("delimiter", "CHARACTER")}`;
    else if (headers.some(isNumber))
      remedy = `If that is data, add a header, or give ${optionHint("header-line", "N")}`;
    else remedy += `, or the header's line with ${optionHint("header-line", "N")}`;
  }
  return { place, message: `${start} The header has ${listed}. ${remedy}` };
}

/** Columns with exactly this header, or else with one like it. */
function headed(sheet: Headed, header: string): number[] {
  const exact = sheet.headers.flatMap((other, i) => (other === header.trim() ? [i] : []));
  const found = exact.length > 0 ? exact : named(sheet, [header]);
  const lastLine = sheet.headerLines?.at(-1);
  return found.length === 0 && lastLine ? named({ ...sheet, headers: lastLine }, [header]) : found;
}

/** Columns with one of these names; failing that, with one of them apart from the breaks between words. */
function named(sheet: Headed, wanted: readonly string[]): number[] {
  const names = columnNames(sheet);
  const matching = (form: (name: string) => string): number[] => {
    const forms = new Set(wanted.map((name) => form(snakeCase(name))));
    return names.flatMap((name, i) => (name !== "" && forms.has(form(name)) ? [i] : []));
  };
  const exact = matching((name) => name);
  return exact.length > 0 ? exact : matching((name) => name.replace(/(?<!\d)_|_(?!\d)/g, ""));
}

function only(sheet: Headed, name: string, candidates: readonly number[]): number | undefined {
  if (candidates.length < 2) return candidates[0];
  const headers = candidates.map((index) => at(sheet.headers, index));
  const listed = candidates.map((index, i) => `${quoted(at(headers, i))} (column ${index + 1})`).join(" and ");
  const remedy = new Set(headers).size > 1 ? `Choose with ${columnHint(name, at(headers, 0))}` : "Rename or remove one";
  const message = `${listed} could each be ${name}. ${remedy}${sheet.tables ? `. But ${sheet.tables}` : ""}`;
  throw new Doubt("input", [{ place: { file: sheet.file, line: sheet.headerLine }, message }]);
}
