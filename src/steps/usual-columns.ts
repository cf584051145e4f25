/** Finds the columns that the pricing commands share, where a part may go by several names. */
import { at, fail } from "../base/errors.js";
import { quoted } from "../input/cell.js";
import type { StepInput } from "./step-input.js";

/** Each list is in order of preference. */
export const ON_LEVEL_PREMIUM = ["earned_premium_current_level", "current_premium"];
export const CURRENT_PREMIUM = [...ON_LEVEL_PREMIUM, "earned_premium", "written_premium"];
export const ULTIMATE_LOSSES = ["ultimate_losses", "ultimate_loss", "ultimate"];
export const UNDEVELOPED_LOSSES = [
  "incurred_losses",
  "incurred_loss_alae",
  "reported_loss_alae",
  "losses",
  "loss",
  "loss_alae",
  "paid_losses",
];
export const LOSSES = [...ULTIMATE_LOSSES, ...UNDEVELOPED_LOSSES];
export const CURRENT_RELATIVITY = ["current_relativity", "present_relativity", "current_factor", "current"];

/** The first of the names that the file has. Where it has several, a note says which is read. */
export function preferred(input: StepInput, names: readonly string[]): string | undefined {
  const found = names.filter((name) => input.find(name));
  const [first, ...others] = new Set(found.map((name) => quoted(input.header(name))));
  if (others.length > 0) input.note(`${first} is read, and not ${others.join(" or ")}`);
  return found[0];
}

/** As `preferred`, but the file must have one. `remedy` is the flag that would name another. */
export function required(input: StepInput, names: readonly string[], remedy: string): string {
  const headers = input.sheet.headers.filter(Boolean).map(quoted).join(", ");
  const message = `there is no column "${at(names, 0)}". The header has ${headers}. Name the right one with ${remedy}`;
  return preferred(input, names) ?? fail("input", message, input.place);
}

/** Adds the segments and then the key that names the rows. */
export function levelKeys(
  input: StepInput,
  flags: { readonly by?: readonly string[]; readonly key?: string },
  usual: readonly string[],
): { by: string[]; key: string } {
  const by = (flags.by ?? []).map((column) => input.key(column));
  return { by, key: input.key(flags.key ?? required(input, usual, "--key"), undefined, "text") };
}
