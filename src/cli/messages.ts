/** What the commands say on standard error, and the exit codes. */
import { describeProblem, type Problem, RatemakeError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { printable } from "../base/printable.js";

export const EXIT = { success: 0, difference: 1, badInput: 2 } as const;

export function report(level: "error" | "warning" | "note", problems: readonly Problem[]): void {
  const lines = [...new Set(problems.map(describeProblem))];
  const listed = lines.slice(0, LIMITS.problemsListed);
  if (lines.length > listed.length) listed.push(`and ${lines.length - listed.length} more`);
  for (const line of listed) process.stderr.write(`${level}: ${printable(line)}\n`);
}

/** Never a stack trace, unless RATEMAKE_DEBUG is set. */
export function reportError(error: unknown): void {
  if (process.env.RATEMAKE_DEBUG) console.error(error);
  if (error instanceof RatemakeError) {
    report("error", error.problems);
    return;
  }
  const text = error instanceof Error ? error.message : String(error);
  const fromSystem = error instanceof Error && "syscall" in error;
  const advice = "This is a fault in ratemake; run it again with RATEMAKE_DEBUG=1 and report what it prints.";
  report("error", [{ message: fromSystem ? text : `${text}. ${advice}` }]);
}

/** Results go to standard output, with a blank line between paragraphs. */
export function print(...paragraphs: readonly string[]): void {
  process.stdout.write(`${paragraphs.join("\n\n")}\n`);
}
