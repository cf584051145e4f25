/**
 * Answers a template that asks whether an input has a column. Inputs are known only once the templates are expanded, so
 * the first answer is always no. If that proves wrong, the templates are expanded again.
 */
import { type InputDefinition, identifierOf } from "../../engine/definition.js";
import { findColumn } from "../../input/headers.js";
import type { Part } from "./templates.js";

export class InputColumns {
  private readonly asked: [input: string, column: string][] = [];
  private readonly inputs = new Map<string, InputDefinition>();

  constructor(private readonly read: (input: Part) => Promise<InputDefinition>) {}

  partIn(input: string, column: string): "key" | "column" | undefined {
    const definition = this.inputs.get(identifierOf(input));
    if (!definition) this.asked.push([input, column]);
    if (definition?.keys.includes(column)) return "key";
    return definition && findColumn(definition.sheet, column) !== undefined ? "column" : undefined;
  }

  /** Reads the inputs that were asked about, and says whether one of them has a column that was asked for. */
  async changeAnAnswer(parts: readonly Part[]): Promise<boolean> {
    const asked = [...this.asked];
    for (const part of parts) {
      const wanted = asked.some(([input]) => identifierOf(input) === identifierOf(part.name));
      if (part.kind === "inputs" && wanted) await this.definitionOf(part);
    }
    return asked.some(([input, column]) => this.partIn(input, column));
  }

  /** Each file is read once. */
  async definitionOf(input: Part): Promise<InputDefinition> {
    const definition = this.inputs.get(identifierOf(input.name)) ?? (await this.read(input));
    this.inputs.set(identifierOf(input.name), definition);
    return definition;
  }
}
