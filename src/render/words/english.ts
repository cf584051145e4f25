/** The little grammar that footnotes need. */

const PROPER_NAME = /^(Mack|Bornhuetter|B[uü]hlmann|Poisson|Pareto|Fama|Pearson|Treasury|Schedule [A-Z]\b)/;

/** A title inside a sentence. Initials and names keep their capitals. */
export function lowered(title: string): string {
  const isName = PROPER_NAME.test(title) || /^\p{Lu}(\p{Lu}|\P{L}|$|\p{Ll}+ \p{Lu}\p{Ll})/u.test(title);
  return isName ? title : title.charAt(0).toLowerCase() + title.slice(1);
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The words up to the noun that a title is about: "age" in "age in months". */
export function head(title: string): string {
  return title.split(/[,:(]| (?:of|in|for|per|at|to|on|by|from|with|without|before|after|ending|ended)\b/, 1)[0] ?? "";
}

export function isPlural(title: string): boolean {
  return /[^su'i]s$/.test(head(title).trim());
}

/** A key's title in the plural: "ages" for "age in months". */
export function plural(title: string): string {
  const noun = head(title).trim() || title;
  if (isPlural(noun)) return noun;
  if (noun.endsWith("is")) return `${noun.slice(0, -2)}es`;
  if (/[^aeiou]y$/.test(noun)) return `${noun.slice(0, -1)}ies`;
  return /(s|x|ch|sh)$/.test(noun) ? `${noun}es` : `${noun}s`;
}

export function isTime(title: string): boolean {
  return /\b(year|quarter|month|period|date|origin)\b/.test(title);
}

/** The highest year is the latest. */
export function inTime(words: string): string {
  return words.replace("the highest", "the latest").replace("the lowest", "the earliest");
}

/** `1st`, `12th`, `23rd` */
export function ordinal(number: string): string {
  return number + (/1\d$/.test(number) ? "th" : (["th", "st", "nd", "rd"][Number(number.at(-1))] ?? "th"));
}

/** The items with what stands between them in "a, b and c". */
export function separated<T>(items: readonly T[], last = "and"): (T | string)[] {
  return items.flatMap((item, i) => (i === 0 ? [item] : [i < items.length - 1 ? ", " : ` ${last} `, item]));
}

export function listed(items: readonly string[], last = "and"): string {
  return separated(items, last).join("");
}

/** The user's words, with a period unless they have one. */
export function asSentence(text: string): string {
  return /[.!?]["')]?$/.test(text) ? text : `${text}.`;
}
