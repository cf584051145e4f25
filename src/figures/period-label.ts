/** One label of a period, taken apart. What it leaves in doubt is settled by its column, in period-column.ts. */
import { MONTH_NAMES } from "./calendar.js";

export interface Label {
  readonly year: number;
  /** The number beside the year, if there is one: a half, a quarter, a month, or the year in which a span ends. */
  readonly part?: number;
  /** The months that one `part` stands for, where the label itself says. */
  readonly months?: number;
  /** FY, AY, PY and the like, in lower case. */
  readonly prefix?: string;
  /** It may be a year such as 2008-09. */
  readonly spans: boolean;
  /** Among dates, it is read as a day of its month or quarter. */
  readonly datelike: boolean;
  /** Where the year and the part stand in the text. */
  readonly places: { readonly y?: [number, number]; readonly n?: [number, number] };
}

const LONGEST = 24;
/** Two-digit years run from 1950 to 2049. */
const CENTURY_PIVOT = 50;
const UNIT_MONTHS: Readonly<Record<string, number>> = { h: 6, q: 3, m: 1 };

const PREFIX = "(?<p>[a-z]{2}|[a-z]{2}y)[- ]?";
const SHORT_YEAR = "'?(?<y>\\d{4}|\\d\\d)";
const whole = (form: string): RegExp => new RegExp(`^${form}$`, "di");

/** A form has a year (y), and perhaps a prefix (p), a number (n) with its unit (u), or a month's name. */
const DATELIKE_FORMS = [
  "(?<y>\\d{4})[-/ ](?<name>[a-z]{3,9})",
  `(?<name>[a-z]{3,9})\\.?,?[-/ ]?${SHORT_YEAR}`,
  "(?<y>\\d{4})(?:[-/]|(?<u>m))(?<n>\\d\\d)",
  "(?<n>\\d\\d?)[-/](?<y>(?:19|20)\\d\\d)",
  "(?<y>\\d{4})[-/: ]?(?<u>q)(?<n>\\d)",
  `(?<u>q)(?<n>\\d)[-/ ]?${SHORT_YEAR}`,
  `(?<n>\\d)(?<u>q)[-/ ]?${SHORT_YEAR}`,
  "(?<y>(?:19|20)\\d\\d)(?<n>\\d\\d)",
].map(whole);
const OTHER_FORMS = [
  `(?:${PREFIX})?(?<y>\\d{4})(?:[\\W_]?(?<u>[hqm])(?:tr ?)?(?<n>\\d\\d?))?`,
  `(?:${PREFIX})?(?<y>\\d{4})(?: ?[-/–] ?|[._ ])(?<n>\\d{4}|\\d\\d?)`,
  "(?<p>[acfpr]y)[- ]?'?(?<y>\\d\\d)(?:\\W?(?<u>[hq])(?<n>\\d))?",
  `(?<u>[hq])(?<n>\\d)[-/ ]?(?:${PREFIX})?${SHORT_YEAR}`,
  `(?<n>\\d)(?<u>h)[-/ ]?${SHORT_YEAR}`,
  "(?<y>(?:19|20)\\d\\d)(?<n>\\d)",
].map(whole);
const FORMS = [...DATELIKE_FORMS, ...OTHER_FORMS];

/** Undefined if the text has the form of no period. Its part may still be out of range, as in 2016Q5. */
export function readLabel(text: string): Label | undefined {
  if (text.length > LONGEST) return undefined;
  for (const form of FORMS) {
    const match = form.exec(text);
    const { y, n, u, p, name } = match?.groups ?? {};
    if (y === undefined) continue;
    const [year, month] = [fullYear(y), name === undefined ? undefined : monthNamed(name)];
    if (name !== undefined && month === undefined) continue;
    const places = match?.indices?.groups ?? {};
    const follows = n !== undefined && n.length > 1 && (places.n?.[0] ?? 0) > (places.y?.[1] ?? 0);
    return {
      year,
      part: n === undefined ? month : Number(n),
      months: name ? 1 : UNIT_MONTHS[u?.toLowerCase() ?? ""],
      prefix: p?.toLowerCase(),
      spans: follows && u === undefined && String(year + 1).endsWith(n),
      datelike: DATELIKE_FORMS.includes(form),
      places,
    };
  }
  return undefined;
}

/** The text of a label with another year and part, each written in as many digits as it was. */
export function respell(text: string, { places }: Label, year: number, part: number): string {
  const fields = [
    { place: places.y, digits: (width: number) => String(year).slice(-width) },
    {
      place: places.n,
      digits: (width: number) => (part > 12 ? `${part}`.slice(-width) : `${part}`.padStart(width, "0")),
    },
  ].flatMap(({ place, digits }) => (place ? { place, digits } : []));
  return fields
    .sort((a, b) => b.place[0] - a.place[0])
    .reduce(
      (spelled, { place: [from, to], digits }) => spelled.slice(0, from) + digits(to - from) + spelled.slice(to),
      text,
    );
}

export function fullYear(digits: string): number {
  return digits.length > 2 ? Number(digits) : Number(digits) + (Number(digits) < CENTURY_PIVOT ? 2000 : 1900);
}

/** The number of a month, from its name or the start of it. */
export function monthNamed(name: string): number | undefined {
  return MONTH_NAMES.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1 || undefined;
}
