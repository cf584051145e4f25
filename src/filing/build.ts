/** The one call that a program needs: a filing's folder in, its computed graph out. */
import type { Problem } from "../base/errors.js";
import { Filing } from "./filing.js";
import { loadFiling } from "./load.js";

export interface BuildOptions {
  /** Settings as `--set` takes them. */
  readonly set?: readonly string[];
  /** Each figure records how it was made. A workbook needs this. */
  readonly history?: boolean;
}

/** Computes every printed figure, or throws a RatemakeError. It writes nothing. */
export async function buildFiling(
  folder: string,
  { set, history }: BuildOptions = {},
): Promise<Filing & { readonly warnings: readonly Problem[] }> {
  const filing = new Filing(await loadFiling(folder, { set }), { history });
  return Object.assign(filing, { warnings: filing.evaluate() });
}
