/** The list of commands. Only the one that is asked for is loaded. */
import type { Command } from "commander";

interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  /** The command's module adds its arguments, flags and action. */
  readonly load: () => Promise<{ define(command: Command): void }>;
}

/** By the task that `--help` lists them under. */
const TASKS: Readonly<Record<string, readonly CommandEntry[]>> = {
  "Make a filing": [
    { name: "init", summary: "Start a filing that builds at once", load: () => import("./commands/init.js") },
    {
      name: "build",
      summary: "Write a filing's exhibits and print its headline",
      load: () => import("./commands/build.js"),
    },
    {
      name: "pull",
      summary: "Bring selections typed in a workbook back into its filing",
      load: () => import("./commands/pull.js"),
    },
    { name: "roll", summary: "Start next year's filing from this year's", load: () => import("./commands/roll.js") },
  ],
  "Review a filing": [
    {
      name: "check",
      summary: "Check a filing's assertions, its tie-out and its exhibits",
      load: () => import("./commands/check.js"),
    },
    { name: "explain", summary: "Show where one figure comes from", load: () => import("./commands/explain.js") },
    {
      name: "diff",
      summary: "Compare two filings, or two folders of exhibits",
      load: () => import("./commands/diff.js"),
    },
  ],
  "Prepare experience": [
    {
      name: "summarize",
      summary: "Turn claim or policy records into triangles and earned premium",
      load: () => import("./commands/summarize.js"),
    },
    {
      name: "develop",
      summary: "Develop losses to ultimate from a triangle",
      load: () => import("./commands/develop.js"),
    },
    {
      name: "trend",
      summary: "Fit trends, and compute trend periods and factors",
      load: () => import("./commands/trend.js"),
    },
    {
      name: "onlevel",
      summary: "Bring premium to the current rate level",
      load: () => import("./commands/onlevel.js"),
    },
  ],
  "Find the overall change": [
    {
      name: "credibility",
      summary: "Compute credibility, and weight experience against a complement",
      load: () => import("./commands/credibility.js"),
    },
    { name: "indicate", summary: "Compute a rate level indication", load: () => import("./commands/indicate.js") },
  ],
  "Set rates and factors": [
    {
      name: "relativities",
      summary: "Compute territory or class relativities",
      load: () => import("./commands/relativities.js"),
    },
    {
      name: "offbalance",
      summary: "Compute the off-balance of a change in relativities",
      load: () => import("./commands/offbalance.js"),
    },
    {
      name: "cap",
      summary: "Cap rate changes, and redistribute what the cap removes",
      load: () => import("./commands/cap.js"),
    },
    { name: "limits", summary: "Compute increased limits factors", load: () => import("./commands/limits.js") },
  ],
  "Price a book of policies": [
    { name: "rate", summary: "Price a book of policies under a manual", load: () => import("./commands/rate.js") },
    {
      name: "impact",
      summary: "Compare a book's premium under two editions of a manual",
      load: () => import("./commands/impact.js"),
    },
    {
      name: "pages",
      summary: "Print a manual's rate pages, or a redline of two editions",
      load: () => import("./commands/pages.js"),
    },
  ],
};

export const COMMANDS = Object.entries(TASKS).flatMap(([task, commands]) =>
  commands.map((command) => ({ ...command, task })),
);
