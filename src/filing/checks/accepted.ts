/** Warnings that a filing has accepted, each with its reason. */
import { describeProblem, fail, type Problem } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import type { Acceptance } from "../../engine/definition.js";

/** Fewer characters than this would accept warnings that nobody has read. */
const SHORTEST = 12;

export interface AcceptedWarning extends Problem {
  readonly why: string;
}

export function defineAcceptance(node: SourceNode): Acceptance {
  const [warning = "", why] = [node.textOf("warning"), node.textOf("why")];
  if (warning.length < SHORTEST) fail("filing", "quote more of the warning, so that no other can match it", node.place);
  return {
    warning,
    why: why ?? fail("filing", "an accepted warning needs its reason. Say why it is no mistake", node.place),
    place: node.place,
  };
}

/** Line numbers and spacing are left out of the comparison, so that an acceptance outlasts an edit elsewhere in the file. */
function plain(text: string): string {
  return text
    .replace(/(\.\w+):\d+/g, "$1")
    .replace(/\s+/g, " ")
    .toLowerCase();
}

/** `lapsed` are the acceptances that match no warning. */
export function sortWarnings(
  warnings: readonly Problem[],
  acceptances: readonly Acceptance[] = [],
): { open: Problem[]; accepted: AcceptedWarning[]; lapsed: Acceptance[] } {
  const matches = (problem: Problem, { warning }: Acceptance): boolean =>
    plain(describeProblem(problem)).includes(plain(warning));
  const [open, accepted]: [Problem[], AcceptedWarning[]] = [[], []];
  for (const problem of warnings) {
    const why = acceptances.find((acceptance) => matches(problem, acceptance))?.why;
    if (why) accepted.push({ ...problem, why });
    else open.push(problem);
  }
  return {
    open,
    accepted,
    lapsed: acceptances.filter((acceptance) => !warnings.some((problem) => matches(problem, acceptance))),
  };
}
