/** The one call that a program needs: a filing's folder in, its computed graph out. */
import type { Problem } from "../base/errors.js";
import type { FilingDefinition } from "../engine/definition.js";
import { Filing, type FilingOptions } from "./filing.js";
import { loadFiling } from "./load.js";

export interface BuildOptions {
  /** Settings as `--set` takes them. */
  readonly set?: readonly string[];
  /** Refuse a filing that reads a file outside its own folder. */
  readonly confine?: boolean;
  /** Each figure records how it was made. A workbook needs this. */
  readonly history?: boolean;
}

export type BuiltFiling = Filing & { readonly warnings: readonly Problem[] };

/** Computes every printed figure, or throws a RatemakeError. It writes nothing. */
export async function buildFiling(folder: string, { set, confine, history }: BuildOptions = {}): Promise<BuiltFiling> {
  return computeFiling(await loadFiling(folder, { set, confine }), { history });
}

export function computeFiling(definition: FilingDefinition, options: FilingOptions = {}): BuiltFiling {
  const filing = new Filing(definition, options);
  return Object.assign(filing, { warnings: filing.evaluate() });
}
