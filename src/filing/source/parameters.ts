/** The values of a template's parameters and locals in one use of it. */
import { fail, type Place, type Problem } from "../../base/errors.js";
import { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import type { Binding } from "../../engine/definition.js";
import type { Finder } from "./finder.js";
import type { InputColumns } from "./input-columns.js";
import { PARAMETER } from "./schema.js";
import { substitute, unquoted, type Values } from "./substitute.js";
import { validate } from "./validate.js";

const NONE = new SourceNode("none");
const validated = new WeakSet<SourceNode>();

/** What came of a parameter's `finds`. */
type Search = { readonly chosen?: SourceNode } & Pick<Binding, "missed" | "passedOver">;

/** Whether the parameter has a value, and says what that value must be like. */
export function isChecked({ declared, value }: Binding): boolean {
  return value.text !== "none" && ["kind", "choices", "pick"].some((field) => declared.get(field));
}

/** A value is worked out when the template first asks for it, so what it never asks for is known to have no effect. */
export class Parameters implements Values {
  readonly bindings: Binding[] = [];
  private readonly declared: ReadonlyMap<string, SourceNode>;
  private readonly locals: ReadonlyMap<string, SourceNode>;
  private readonly given: ReadonlyMap<string, SourceNode>;
  private readonly settled = new Map<string, SourceNode | "pending">();

  constructor(
    template: SourceNode,
    private readonly use: SourceNode,
    private readonly place: Place | undefined | "own",
    private readonly finder?: Finder,
    private readonly columns?: InputColumns,
  ) {
    this.declared = new Map(template.entriesOf("parameters"));
    this.locals = new Map(template.entriesOf("locals"));
    this.given = new Map(use.entriesOf("with"));
    if (!validated.has(template))
      for (const [name, parameter] of this.declared) validate(PARAMETER, parameter, `the parameter ${name}`);
    validated.add(template);
    // A local can be given too, since earlier releases offered some of them as parameters.
    for (const [name, value] of this.given)
      if (!this.declared.has(name) && !this.locals.has(name)) this.unknown(name, value);
    for (const [name, parameter] of this.declared)
      if (!this.given.has(name) && !parameter.get("default")) this.get(name, use);
  }

  get(name: string, from: SourceNode): SourceNode {
    const known = this.settled.get(name);
    if (known === "pending") return fail("filing", `$${name} depends on itself. Give it another default`, from.place);
    if (known) return known;
    this.settled.set(name, "pending");
    const value = this.workOut(name, from);
    this.settled.set(name, value);
    return value;
  }

  partIn(input: string, column: string): "key" | "column" | undefined {
    return this.columns?.partIn(input, column) ?? (this.finder?.hasKey(input, column) ? "key" : undefined);
  }

  /** Warnings for what was written under `with` and never asked for. */
  ignored(): Problem[] {
    return [...this.given].flatMap(([name, { isTrue, place }]) =>
      this.settled.has(name) || !isTrue || !place?.line
        ? []
        : {
            place,
            message: `${name} has no effect on ${this.use.textOf("use")} with its other parameters. Remove it, or give what it goes with`,
          },
    );
  }

  private workOut(name: string, from: SourceNode): SourceNode {
    const given = this.given.get(name);
    const local = this.locals.get(name);
    if (local) return given ?? this.filled(local) ?? NONE;
    // Every template can ask whether the filing has changed its exhibits, and so may have taken one away.
    if (name === "reshaped") return this.use.get("exhibits") ? new SourceNode("yes") : NONE;
    const declared = this.declared.get(name) ?? this.unknown(name, from);
    const { chosen, ...search }: Search = given ? { chosen: given } : this.search(declared);
    const fallback = declared.get("default");
    const value = asWord(chosen ?? (fallback && this.filled(fallback)) ?? this.missing(name, declared), declared);
    const binding = { parameter: name, declared, value, ...search };
    if (isChecked(binding) || search.missed?.length || search.passedOver) this.bindings.push(binding);
    return value;
  }

  private search(declared: SourceNode): Search {
    const { finder } = this;
    if (!finder) return {};
    const candidates = declared.get("finds")?.items.flatMap((candidate) => this.filled(candidate) ?? []) ?? [];
    const [chosen, ...others] = candidates.filter((candidate) => finder.find(candidate));
    if (!chosen) return { missed: candidates.flatMap(({ text }) => /^selections\.(\w+)/.exec(text)?.[1] ?? []) };
    return { chosen: finder.find(chosen), passedOver: others.find((other) => finder.isRival(other, chosen))?.text };
  }

  private filled(node: SourceNode): SourceNode | undefined {
    return substitute(node, this, this.place);
  }

  private missing(name: string, declared: SourceNode): SourceNode {
    if (this.finder?.surveying) return NONE;
    const message = `the template ${this.use.textOf("use")} needs ${name}: ${declared.textOf("about")}. Add it under with`;
    const selections = this.search(declared).missed?.join(" or ");
    return fail("filing", selections ? `${message}, or add the selection ${selections}` : message, this.use.place);
  }

  private unknown(name: string, from: SourceNode): never {
    const message = `the template ${this.use.textOf("use")} has no parameter "${name}". ${suggest(name, this.declared.keys())}`;
    return fail("filing", message, from.place);
  }
}

/** One of a parameter's choices gets the quotes that a word needs in a formula. Anything else is a formula already. */
function asWord(value: SourceNode, declared: SourceNode): SourceNode {
  if (!declared.get("choices") || value.text === "none") return value;
  const typed = unquoted(value.text).toLowerCase().replace(/[- ]/g, "_");
  const word = declared.textsOf("choices").find((choice) => choice.replaceAll("-", "_") === typed);
  return word ? new SourceNode(`"${word}"`, value.place) : value;
}
