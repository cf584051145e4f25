/** The flags that every command which reads a file shares. */
import type { Command } from "commander";
import { READING_OPTIONS } from "../../steps/reading-options.js";
import { addOptions } from "./options.js";

export { type ReadingFlags, readOptionsFrom } from "../../steps/reading-options.js";

export function addReadingFlags(command: Command): Command {
  return addOptions(command, READING_OPTIONS);
}
