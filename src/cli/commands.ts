/** The list of commands. Only the one that is asked for is loaded. */
import type { Command } from "commander";

interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  /** The command's module adds its arguments, flags and action. */
  readonly load: () => Promise<{ define(command: Command): void }>;
}

export const COMMANDS: readonly CommandEntry[] = [
  { name: "init", summary: "Start a filing that builds at once", load: () => import("./init.js") },
  { name: "build", summary: "Write a filing's exhibits and print its headline", load: () => import("./build.js") },
  {
    name: "check",
    summary: "Check a filing's assertions, its tie-out and its exhibits",
    load: () => import("./check.js"),
  },
  { name: "explain", summary: "Show where one figure comes from", load: () => import("./explain.js") },
  { name: "diff", summary: "Compare two filings, or two folders of exhibits", load: () => import("./diff.js") },
  { name: "develop", summary: "Develop losses to ultimate from a triangle", load: () => import("./develop.js") },
  { name: "trend", summary: "Fit trends, and compute trend periods and factors", load: () => import("./trend.js") },
  { name: "onlevel", summary: "Bring premium to the current rate level", load: () => import("./onlevel.js") },
  {
    name: "credibility",
    summary: "Compute credibility, and weight experience against a complement",
    load: () => import("./credibility.js"),
  },
  { name: "indicate", summary: "Compute a rate level indication", load: () => import("./indicate.js") },
  { name: "relativities", summary: "Compute territory or class relativities", load: () => import("./relativities.js") },
  {
    name: "offbalance",
    summary: "Compute the off-balance of a change in relativities",
    load: () => import("./offbalance.js"),
  },
  { name: "cap", summary: "Cap rate changes, and redistribute what the cap removes", load: () => import("./cap.js") },
  { name: "limits", summary: "Compute increased limits factors", load: () => import("./limits.js") },
  {
    name: "summarize",
    summary: "Turn claim or policy records into triangles and earned premium",
    load: () => import("./summarize.js"),
  },
  { name: "rate", summary: "Price a book of policies under a manual", load: () => import("./rate.js") },
  {
    name: "impact",
    summary: "Compare a book's premium under two editions of a manual",
    load: () => import("./impact.js"),
  },
];
