/** What the templates of a filing in format 2 looked for and did not find, or found twice. */
import type { Problem } from "../../base/errors.js";
import { nearest } from "../../base/suggest.js";
import { type FilingDefinition, identifierOf, rulesOf } from "../../engine/definition.js";
import { isDecimal } from "../../figures/decimal.js";
import { parseTyped } from "../../input/typed.js";
import type { Filing } from "../filing.js";
import { FINDING_FORMAT } from "../source/expansion.js";
import { bindingsOf } from "./bindings.js";
import type { Finding } from "./findings.js";

export function findsByName({ source }: FilingDefinition): boolean {
  return source.textOf("format") === String(FINDING_FORMAT);
}

export function findingNotes(filing: Filing): Finding[] {
  return bindingsOf(filing).flatMap(({ parameter, declared, value, missed: [wanted] = [], passedOver }): Finding[] => {
    const note = (about: string, message: string): Finding[] => [{ level: "note", place: value.place, about, message }];
    // A command has no line to point to, and its help states its defaults.
    if (!value.place?.line) return [];
    if (passedOver) {
      const remedy = `To use it, give "${parameter}: ${passedOver}" under with`;
      return note(passedOver, `${passedOver} is not used, since ${parameter} is taken from ${value.text}. ${remedy}`);
    }
    if (!wanted || !declared.get("expected")?.isTrue || !isDecimal(parseTyped(value.text).value)) return [];
    const remedy = `Select one, or to say that this is meant, add "${wanted}: ${value.text}" to the selections`;
    return note(wanted, `there is no selection ${wanted}, so it is taken as ${value.text}. ${remedy}`);
  });
}

/** For a selection that nothing uses, a closing sentence that names the one that a template looked for, if any is like it. */
export function adviceOn(unused: string, filing: Filing): string {
  const missed = bindingsOf(filing).flatMap((binding) => binding.missed ?? []);
  const within = (a: string, b: string): boolean => a.split("_").every((word) => b.split("_").includes(word));
  const alike = missed.filter((name) => within(unused, name) || within(name, unused));
  const meant = nearest(unused, missed) ?? alike.sort((a, b) => a.length - b.length)[0];
  return meant ? `. Did you mean ${meant}, which a template looks for?` : "";
}

/** Templates find their inputs by name, so one that is misnamed, or whose template is missing, would be passed over. */
export function unusedInputs({ definition }: Filing): Problem[] {
  if (!findsByName(definition)) return [];
  const exhibits = [...definition.exhibits, ...definition.assertions.map(({ exhibit }) => exhibit)];
  const written = [
    ...exhibits.flatMap(({ rows }) => rows.flatMap(({ from, where }) => [...from.map(identifierOf), where?.text])),
    ...exhibits.flatMap(rulesOf).flatMap(({ formula, when }) => [formula.text, when?.text]),
    ...exhibits.flatMap(({ rows }) =>
      rows.flatMap(({ each }) => [...each.values()].map((one) => "text" in one && one.text)),
    ),
    definition.narrative?.text,
  ];
  const words = new Set(written.join(" ").match(/\w+/g));
  return definition.inputs
    .filter(({ name, derive }) => !derive && !words.has(identifierOf(name)))
    .map(({ name, place }) => ({
      place,
      message: `no exhibit uses the input ${name}. Add the template that takes it, or remove it`,
    }));
}
