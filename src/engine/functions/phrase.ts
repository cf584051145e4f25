/**
 * How a footnote says a call. A wording is one of:
 *
 * - Arithmetic, after an equals sign: `= (1 + annual_change) ^ years`. It is a formula in the parameters' names, and the
 *   arguments are put in with the parentheses that they need.
 * - A noun phrase in lower case: `the square root of {n}[, cut down to a multiple of {step}]`. `{name}` stands for the
 *   words of that argument, and `{n / standard}` for arithmetic on arguments. A part in square brackets is dropped if
 *   an argument in it is left out. Of a series, `{over}` is the key that it runs over ("year"), `{overs}` the plural,
 *   and `{rows}` the place for " over all years". Without `{rows}`, the rows are said at the end, and only if `latest`
 *   or `where` leaves some out.
 * - A function that chooses one of those from the arguments.
 *
 * Functions that choose or test, such as `if`, are worded by src/render/words/branches.ts instead.
 */
export type Wording = string | ((given: Given) => string);

/** By parameter: nothing if it is left out, its text if it is a constant (`volume`, `yes`, `3`), and else VARIES. */
export type Given = Readonly<Record<string, string | undefined>>;
export const VARIES = "?";
/** Given for a first series that is itself the key run over, as in `latest(year)`. */
export const KEY = "key run over";

/** `method` is printed once under a page that uses the function: whole sentences, which name no parameter. */
export type Phrase = Wording | { readonly words: Wording; readonly method: string };
