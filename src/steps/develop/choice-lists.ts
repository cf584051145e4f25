/** Options whose items may each name a segment, as in `--tail BI=1.05,PD=1.01` or `--select BI:12=1.850`. */
import { fail } from "../../base/errors.js";
import { type Check, listOf } from "../option-values.js";

/** One item of a list: `BI:12=1.850` has the keys BI and 12. */
export interface Choice {
  readonly keys: readonly string[];
  readonly value: string;
}

/** A case of a selection: some keys by their names, and `value`. */
export type Case = Readonly<Record<string, string | undefined>>;

/** An option that takes a list, and may be given again. */
export function gathering(
  read: (item: string) => Choice,
): (text: string, earlier?: readonly Choice[]) => readonly Choice[] {
  return (text, earlier) => [...(earlier ?? []), ...listOf((item) => item)(text).map(read)];
}

export function keysIn(text: string): string[] {
  return text ? text.split(":").map((key) => key.trim()) : [];
}

/** Reads `VALUE` or `KEYS=VALUE`. */
export function keyed(check: Check): (item: string) => Choice {
  return (item) => {
    const equals = item.lastIndexOf("=");
    return { keys: keysIn(item.slice(0, Math.max(equals, 0))), value: check(item.slice(equals + 1).trim()) };
  };
}

/** A choice ends with keys of its own, such as the age. Those before them are segments, in the order of `--by`. */
export function casesOf(
  choices: readonly Choice[],
  segments: readonly string[],
  ownKeys: (keys: readonly string[]) => readonly string[],
  flag: string,
): Case[] {
  const written = choices.map(({ keys }) => keys.join(":"));
  const twice = written.find((keys, i) => keys && written.indexOf(keys) < i);
  if (twice) fail("usage", `${twice} is given twice. Remove one`, { file: flag });
  // As with any other flag, the last plain value stands.
  const kept = choices.filter((_, i) => written[i] !== "" || written.lastIndexOf("") === i);
  return kept.map(({ keys, value }) => {
    const own = ownKeys(keys);
    const named = keys.length - own.length;
    if (named > segments.length) {
      const remedy = segments.length
        ? `The triangle's segments are by ${segments.join(", ")}`
        : "Name the triangle's column of segments with --by";
      fail("usage", `${keys.slice(0, named).join(":")} names no segment. ${remedy}`, { file: flag });
    }
    return { ...Object.fromEntries([...segments.slice(0, named), ...own].map((key, i) => [key, keys[i]])), value };
  });
}
