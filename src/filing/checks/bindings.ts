/**
 * Holds what was given to a template's parameters to their kinds. A flag, a selection, `--set` and an input cell all
 * reach a template as such a value, so they all get this one check.
 */

import { at, describePlace, fail, type Place, RatemakeError } from "../../base/errors.js";
import { suggest } from "../../base/suggest.js";
import { type Binding, rulesOf, type SelectionDefinition } from "../../engine/definition.js";
import { parseFormula } from "../../engine/formula/parse.js";
import type { Formula } from "../../engine/formula/syntax.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import { givenSource } from "../../engine/tables/given.js";
import { Selection } from "../../engine/tables/selection.js";
import type { Table } from "../../engine/tables/table.js";
import { describeKeys } from "../../figures/keys.js";
import { Unknown, type Value, valueText } from "../../figures/value.js";
import { andMore } from "../../input/reading.js";
import { parseTyped } from "../../input/typed.js";
import type { Filing } from "../filing.js";
import { isChecked } from "../source/parameters.js";
import { unquoted } from "../source/substitute.js";
import type { Finding } from "./findings.js";
import { judge, type Range, type Verdict } from "./kinds.js";
import { pickProblems } from "./picks.js";

/** One value that a parameter takes, and how a message names it. */
interface Sample {
  readonly name: string;
  readonly value: Value;
  readonly percent?: boolean;
  readonly place?: Place;
}

/** A binding, in an exhibit whose formulas use it. */
export interface Bound extends Binding {
  readonly formula: Formula;
  readonly exhibit: Exhibit;
  /** The selection or input column that it names, if that is all that it does. */
  readonly source?: { readonly table: Table; readonly column: string };
}

/** A misspelled choice would otherwise be reported as an unknown name, once for each formula that has it. */
export function refuseStrayWords(bindings: readonly Binding[], selections: readonly SelectionDefinition[]): void {
  for (const { parameter, declared, value } of bindings.filter(isChecked)) {
    const [word, choices] = [unquoted(value.text), declared.textsOf("choices")];
    if (choices.length === 0 || choices.includes(word) || !/^[\w -]+$/.test(word)) continue;
    if (word === value.text && selections.some(({ name }) => name === word)) continue;
    fail("filing", `${parameter} cannot be "${word}". ${suggest(word, choices)}`, value.place);
  }
}

export function bindingsOf({ definition }: Filing): Binding[] {
  return [...new Set(definition.exhibits.flatMap(({ bindings }) => bindings ?? []))];
}

export function boundValues(filing: Filing): Bound[] {
  const found = new Map<Binding, Bound>();
  for (const exhibit of filing.exhibits) {
    const { bindings = [] } = exhibit.definition;
    if (bindings.length === 0) continue;
    const written = rulesOf(exhibit.definition)
      .flatMap(({ formula, when }) => [formula.text, when?.text])
      .join("\n");
    for (const binding of bindings.filter(isChecked)) {
      const { declared, value } = binding;
      if (found.has(binding) || !value.text || declared.textOf("kind") === "switch" || !written.includes(value.text))
        continue;
      const formula = parseFormula(value.text, value.place);
      found.set(binding, { ...binding, formula, exhibit, source: givenSource(exhibit, formula) });
    }
  }
  return [...found.values()];
}

/** What can be told before anything is computed: typed values, selections and input cells. */
export function checkGiven(filing: Filing, bound: readonly Bound[]): Finding[] {
  const switches = bindingsOf(filing)
    .filter(isChecked)
    .flatMap(({ parameter, declared, value: { text, place } }): Finding[] =>
      declared.textOf("kind") !== "switch" || /^(yes|no|true|false|)$/i.test(text)
        ? []
        : [{ level: "warning", place, message: `${parameter} is "${text}", which counts as yes. Write yes or no` }],
    );
  return [...switches, ...bound.flatMap((one) => findingsOf(one, givenSamples(one)))];
}

/** Parameters that were given a formula, and picks that no row took. */
export function checkComputed(bound: readonly Bound[]): Finding[] {
  return bound.flatMap((one) => [...findingsOf(one, computedSamples(one)), ...unmatchedPicks(one)]);
}

export function isTyped({ formula: { expression } }: Bound): boolean {
  return (expression.kind === "negation" ? expression.operand : expression).kind === "literal";
}

export function givenSamples(bound: Bound): Sample[] {
  const { parameter, value, source } = bound;
  if (isTyped(bound)) return [{ name: parameter, ...parseTyped(unquoted(value.text)), place: value.place }];
  if (!source) return [];
  const { table, column } = source;
  if (table instanceof Selection)
    return table.definition.entries.map((entry) => ({ ...entry, name: named(table.name, table.keys, entry.keys) }));
  const read = table.column(column);
  return table.rows.map((_, row) => {
    const place = table.placeOf(row);
    const percent = table.format(column, row).unit === "percent";
    return { name: "this", value: read(row).value, percent, place: place && { ...place, column } };
  });
}

function computedSamples(bound: Bound): Sample[] {
  const { parameter, declared, formula, exhibit, source } = bound;
  if (source || isTyped(bound) || !declared.get("kind")) return [];
  try {
    const read = exhibit.probe(formula);
    return exhibit.rows.flatMap(({ keys, total }, row) =>
      total ? [] : { name: named(parameter, exhibit.keys, keys), value: read(row).value, place: formula.place },
    );
  } catch (error) {
    // The formula has a value only inside a sum, or only in the rows in which the template uses it.
    if (error instanceof RatemakeError) return [];
    throw error;
  }
}

function named(name: string, keyNames: readonly string[], keys: readonly (string | undefined)[]): string {
  const where = describeKeys(keyNames, keys);
  return where ? `${name} for ${where}` : name;
}

/** The gravest finding among a parameter's values stands for the others. */
function findingsOf({ declared }: Bound, samples: readonly Sample[]): Finding[] {
  const [kind, choices] = [declared.textOf("kind") ?? "", declared.textsOf("choices")];
  const range = declared.get("range") && (declared.textsOf("range") as unknown as Range);
  const verdictOn = ({ value, percent }: Sample): Verdict | undefined => {
    if (value instanceof Unknown || value === "none") return undefined;
    const word = valueText(value);
    if (choices.includes(word)) return undefined;
    return kind || choices.length === 0
      ? judge(kind, value, percent, range)
      : { level: "error", text: `cannot be "${word}". ${suggest(word, choices)}` };
  };
  const judged = samples.flatMap((sample) => {
    const verdict = verdictOn(sample);
    return verdict ? { ...sample, ...verdict } : [];
  });
  const errors = judged.filter(({ level }) => level === "error");
  const gravest = errors.length ? errors : judged;
  if (gravest.length === 0) return [];
  const { level, place, name, text } = at(gravest, 0);
  return [
    {
      level,
      place,
      message: `${name} ${text}${andMore(gravest.length)}`,
      about: place ? `${describePlace(place)} ${name}` : name,
    },
  ];
}

function unmatchedPicks({ declared, source, exhibit }: Bound): Finding[] {
  return source && declared.get("pick")?.isTrue ? pickProblems(source, exhibit) : [];
}
