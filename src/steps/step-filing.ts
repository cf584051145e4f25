/** Puts together the filing that a step's options describe. */
import type { Place, Problem } from "../base/errors.js";
import { type Plain, SourceNode } from "../base/source-node.js";
import { flagName } from "./options.js";
import type { Plan } from "./step.js";
import type { StepInput } from "./step-input.js";

type Fields = Readonly<Record<string, Plain>>;

export class StepFiling {
  private readonly inputs = new Map<string, { input: StepInput; title: string }>();
  private readonly selections: Record<string, Plain> = {};
  private readonly exhibits: Record<string, Plain> = {};
  private readonly notes: Problem[] = [];
  private readonly warnings: Problem[] = [];

  constructor(
    private readonly command: string,
    private readonly title: string,
  ) {}

  /** Gives the name by which formulas know the file. */
  input(name: string, title: string, input: StepInput): string {
    this.inputs.set(name, { input, title });
    return name;
  }

  /** Makes a value a selection, which the exhibits then list, and gives its name. No value gives none. */
  select(name: string, value: string | Fields | undefined, why?: string, place?: Place): string | undefined {
    if (value === undefined) return undefined;
    this.selections[name] = SourceNode.of({ ...(typeof value === "string" ? { value } : value), why }, place);
    // In full, so that a column of the same name in the user's file cannot be taken for it.
    return `selections.${name}`;
  }

  /** As `select`, for an option's value. A message about the selection then names the flag. */
  selectOption<Name extends string>(
    name: string,
    flags: { readonly [option in NoInfer<Name>]?: string | Fields },
    option: Name,
    why?: string,
  ): string | undefined {
    return this.select(name, flags[option], why, { file: flagName(option) });
  }

  /** `more` holds the other fields of a use, such as `prefix`. */
  use(template: string, parameters: Fields, more: Fields = {}): void {
    this.exhibits[`${more.prefix ?? ""}${template}`] = { use: template, with: parameters, ...more };
  }

  /** Tells the user of a choice that the step made. */
  note(message: string, place?: Place): void {
    this.notes.push({ place, message });
  }

  warn(message: string, place?: Place): void {
    this.warnings.push({ place, message });
  }

  /** `show` lists the exhibits to print, and `headline` the figures for the front page. */
  step(show?: readonly string[], headline?: readonly string[]): Plan {
    const { command: name, title, selections, exhibits, notes, warnings } = this;
    const inputs = [...this.inputs];
    return {
      name,
      show,
      notes,
      warnings,
      sheets: Object.fromEntries(inputs.map(([table, { input }]) => [table, input.sheet])),
      filing: {
        title,
        inputs: Object.fromEntries(inputs.map(([table, { input, title }]) => [table, input.entry(title)])),
        selections,
        exhibits,
        headline,
      },
    };
  }
}
