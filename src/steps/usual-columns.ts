/** Finds the columns that the pricing commands share, where a part may go by several names. */
import { at, fail } from "../base/errors.js";
import { quoted } from "../input/cell.js";
import { snakeCase } from "../input/headers.js";
import { subjectOf } from "../input/subjects.js";
import type { StepInput } from "./step-input.js";

/** These serve where nothing better is there, but mean something else. */
const LAST_RESORTS = ["paid_losses", "written_premium"];

/** The first of the names that the file has. Where it has several, a note says which is read. */
export function preferred(input: StepInput, names: readonly string[]): string | undefined {
  const found = names.filter((name) => input.find(name));
  if (found[0] === "paid_losses") found.unshift(...incurredByAnotherName(input));
  const [first, ...others] = new Set(found.map((name) => quoted(input.header(name))));
  if (others.length > 0) input.note(`${first} is read, and not ${others.join(" or ")}`);
  else if (first && LAST_RESORTS.includes(at(found, 0)) && names.length > 1)
    input.note(`${first} is read, for want of a column ${at(names, 0).replace("ultimate", "incurred")}`);
  return found[0];
}

/** Paid losses are the last resort, so any header that speaks of incurred losses comes before them. */
function incurredByAnotherName(input: StepInput): string[] {
  const headers = input.sheet.headers.filter(
    (header) =>
      /(?<![a-z])(?:inc|incurred|reported|rptd)(?![a-z])/.test(snakeCase(header)) &&
      subjectOf(header) === "losses" &&
      input.find(header),
  );
  if (headers.length < 2) return headers;
  return fail(
    "input",
    `${headers.map(quoted).join(" and ")} could each be the losses. Choose with --value`,
    input.place,
  );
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
