/** Puts together the filing that a single-step command's flags describe. */
import { fail } from "../base/errors.js";
import type { Plain } from "../base/source-node.js";
import type { Step } from "../cli/step.js";
import type { StepInput } from "./step-input.js";

type Fields = Readonly<Record<string, Plain>>;

export class StepFiling {
  private readonly inputs = new Map<string, { input: StepInput; title: string }>();
  private readonly selections: Record<string, Plain> = {};
  private readonly exhibits: Record<string, Plain> = {};

  constructor(
    private readonly command: string,
    private readonly title: string,
  ) {}

  /** Gives the name by which formulas know the file. */
  input(name: string, title: string, input: StepInput): string {
    this.inputs.set(name, { input, title });
    return name;
  }

  /** Makes a flag's value a selection, which the exhibits then list, and gives its name. A flag that was left out gives none. */
  select(name: string, value: string | Fields | undefined, why?: string): string | undefined {
    if (value === undefined) return undefined;
    this.selections[name] = { ...(typeof value === "string" ? { value } : value), why };
    // In full, so that a column of the same name in the user's file cannot be taken for it.
    return `selections.${name}`;
  }

  use(template: string, parameters: Fields): void {
    this.exhibits[template] = { use: template, with: parameters };
  }

  /** `show` lists the exhibits to print, and `headline` the figures for the front page. */
  step(show?: readonly string[], headline?: readonly string[]): Step {
    const { command: name, title, selections, exhibits } = this;
    const inputs = [...this.inputs];
    return {
      name,
      show,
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

function flagName(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Stops at a flag that would have no effect. `needs` says what it would take. */
export function refuseFlags<Flags extends object>(
  flags: Flags,
  options: readonly (keyof Flags & string)[],
  needs: string,
): void {
  const given = options.find((option) => flags[option] !== undefined);
  if (given) fail("usage", `${flagName(given)} ${needs}`);
}
