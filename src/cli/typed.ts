import { printable } from "../base/printable.js";

/** A path as it is typed in a command that a message suggests. */
export function asTyped(path: string): string {
  return printable(/^[\w./\\:-]+$/.test(path) ? path : `"${path}"`);
}
