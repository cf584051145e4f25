/** JSON output. */
import { printable } from "../../base/printable.js";

/** Characters that JSON allows but a terminal would act on are escaped as well. */
export function jsonText(data: unknown): string {
  return `${JSON.stringify(data, undefined, 2).split("\n").map(printable).join("\n")}\n`;
}

export function keyObject(names: readonly string[], keys: readonly string[]): Record<string, string | undefined> {
  return Object.fromEntries(names.map((name, i) => [name, keys[i]]));
}
