/** A filing's judgments, and the list of last year's that `roll` leaves beside filing.yaml until each is confirmed or changed. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fail, type Problem } from "../base/errors.js";
import { groupBy } from "../base/group.js";
import type { SourceNode } from "../base/source-node.js";
import type { FilingDefinition, SelectionDefinition } from "../engine/definition.js";
import { equalValues } from "../figures/value.js";
import { parseTyped } from "../input/typed.js";
import { FilingFiles } from "./source/files.js";
import { readYaml } from "./source/yaml.js";

export const CARRIED_FILE = "carried-forward.yaml";
/** The section file that holds last year's Selected rows. They are a record, and no judgment of this year's. */
export const PRIOR_FILE = "prior-selections.yaml";

const MOST_NAMED = 12;

export interface Judgment {
  /** What a message calls it, together with the selection's other values. */
  readonly subject: string;
  /** Its name in the list. */
  readonly name: string;
  readonly value?: string;
  readonly why?: string;
}

export function isPrior({ place }: SelectionDefinition): boolean {
  return place?.file === PRIOR_FILE;
}

/** Each value of each selection, each figure that is typed straight into a template's parameter, and each accepted warning. */
export function judgmentsOf(filing: FilingDefinition): Judgment[] {
  return [
    ...filing.selections.filter((selection) => !isPrior(selection)).flatMap(selected),
    ...typedParameters(filing),
    ...(filing.accepted ?? []).map(({ warning, why }) => {
      const name = `accepted warning (${warning})`;
      return { subject: name, name, why };
    }),
  ];
}

/** A list, such as the weights of the years, is one judgment. */
function selected({ name, entries, isList, why }: SelectionDefinition): Judgment[] {
  if (isList) return [{ subject: name, name, value: entries.map(({ text }) => text).join(" "), why }];
  return entries.map((entry) => ({
    subject: name,
    name: entry.keys.some(Boolean) ? `${name} (${entry.keys.map((key) => key ?? "any").join(", ")})` : name,
    value: entry.text,
    why: entry.why ?? why,
  }));
}

function typedParameters({ exhibits }: FilingDefinition): Judgment[] {
  const typed = exhibits.flatMap(({ bindings = [], source }) =>
    bindings.filter(
      // A shipped template's own default has the place of its use.
      ({ declared, value }) =>
        declared.get("kind") &&
        value.place !== source.place &&
        !["string", "boolean"].includes(typeof parseTyped(value.text).value),
    ),
  );
  // A template may hand a value on to another, under another name.
  const once = [...groupBy(typed, ({ value }) => value.place).values()].flatMap(([first]) => first ?? []);
  return [...groupBy(once, ({ parameter, value }) => `${parameter} in ${value.place?.file}`)].flatMap(
    ([subject, all]) =>
      all.map(({ value }, i) => ({ subject, name: i ? `${subject} (${i + 1})` : subject, value: value.text })),
  );
}

export function isUnchanged(old: Pick<Judgment, "value" | "why">, now: Judgment): boolean {
  return old.why === now.why && equalValues(parseTyped(old.value ?? "").value, parseTyped(now.value ?? "").value);
}

/** The filing with its warning of what is still carried forward, if its folder has the list. */
export function withCarriedForward(filing: FilingDefinition, confine?: boolean): FilingDefinition {
  if (!existsSync(join(filing.folder, CARRIED_FILE))) return filing;
  const path = new FilingFiles(filing.folder, confine).admit(CARRIED_FILE);
  const list = readYaml(path, CARRIED_FILE);
  const stray = list.isMap ? [...list.fields.values()].find(({ isMap }) => !isMap) : list.items[0];
  if (stray)
    fail("filing", "this line is not as roll wrote it. To confirm a judgment, delete its whole line", stray.place);
  const carried = judgmentsOf(filing).flatMap((judgment) => {
    const line = list.get(judgment.name);
    const stands = line && isUnchanged({ value: line.textOf("value"), why: line.textOf("why") }, judgment);
    return stands ? { ...judgment, line } : [];
  });
  return { ...filing, files: [...filing.files, path], carriedForward: warningOf(carried) };
}

function warningOf(carried: readonly (Judgment & { line: SourceNode })[]): Problem[] {
  const [first, second] = carried;
  if (!first) return [];
  const names = [...groupBy(carried, ({ subject }) => subject)].map(([subject, [own, ...others]]) =>
    others.length ? `${subject} (${others.length + 1} values)` : own?.name,
  );
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  const count = second ? `${carried.length} judgments are` : "1 judgment is";
  const remedy = `Change ${second ? "each" : "it"} in the filing, or confirm it: give it a new reason there, or delete its line here`;
  const message = `${count} carried forward from last year: ${names.slice(0, MOST_NAMED).join(", ")}${more}. ${remedy}`;
  return [{ place: first.line.place, message }];
}
