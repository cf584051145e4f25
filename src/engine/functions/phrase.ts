/**
 * How a footnote says a call. A wording is one of:
 *
 * - Arithmetic, after an equals sign: `= (1 + annual_change) ^ years`. It is a formula in the parameters' names, and the
 *   arguments are put in with the parentheses that they need.
 * - A noun phrase in lower case: `the square root of {n}[, cut down to a multiple of {step}]`. `{name}` stands for the
 *   words of that argument, and `{n / standard}` for arithmetic on arguments. A part in square brackets is dropped if an argument in it is left out. `{over}` is the
 *   key that a series runs over, as in `the latest {over}`. Without it, the footnote adds the rows itself where a
 *   reader needs them ("over the latest 5 years"), as it does for `where`.
 * - A function that chooses one of those from the arguments.
 */
export type Wording = string | ((given: Given) => string);

/** By parameter: nothing if it is left out, its text if it is a constant (`volume`, `yes`, `3`), and else VARIES. */
export type Given = Readonly<Record<string, string | undefined>>;
export const VARIES = "?";

/** `method` is printed once under a page that uses the function: whole sentences, which name no parameter. */
export type Phrase = Wording | { readonly words: Wording; readonly method: string };
