/** The list of commands. Only the one that is asked for is loaded. */
import type { Command } from "commander";

interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  /** The command's module adds its arguments, flags and action. */
  readonly load: () => Promise<{ define(command: Command): void }>;
}

export const COMMANDS: readonly CommandEntry[] = [
  {
    name: "summarize",
    summary: "Turn claim or policy records into triangles and earned premium",
    load: () => import("./summarize.js"),
  },
];
