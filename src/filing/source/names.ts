/** What may be used as a name. */
import { fail, type Place } from "../../base/errors.js";

const WORDS_OF_THE_LANGUAGE = /^(none|yes|no|and|or|selections)$/;
/** Names that the output folder uses itself, or that Windows will not give a file. */
const RESERVED_FILES = /^(readme|con|prn|aux|nul|com\d|lpt\d)$/i;

/** A name that formulas can use: a column, a key or a selection. */
export function checkedName(name: string, what: string, place?: Place): string {
  if (/^[a-z_]\w*$/i.test(name) && !WORDS_OF_THE_LANGUAGE.test(name)) return name;
  return fail("filing", `"${name}" cannot name ${what}. Use letters, digits and _, starting with a letter`, place);
}

/** The name of an input or exhibit, which may have hyphens. An exhibit's name is also that of its files. */
export function checkedTableName(name: string, what: string, place?: Place): string {
  if (/^[a-z][\w-]{0,99}$/i.test(name) && !WORDS_OF_THE_LANGUAGE.test(name) && !RESERVED_FILES.test(name)) return name;
  return fail(
    "filing",
    `"${name}" cannot name ${what}. Use a word of your own in letters, digits, - and _, starting with a letter`,
    place,
  );
}

export function checkedKeys(keys: readonly string[], place?: Place): readonly string[] {
  const repeated = keys.find((key, i) => keys.indexOf(key) < i);
  if (repeated) fail("filing", `the key ${repeated} is listed twice. Remove one`, place);
  return keys.map((key) => checkedName(key, "a key", place));
}
