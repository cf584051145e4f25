/** The one error type, and the wording that every message shares. */

export type ErrorCode =
  | "usage" // a command or flag used wrongly
  | "file" // a file that cannot be read or written
  | "input" // data that cannot be read without guessing
  | "filing" // a mistake in a filing's YAML
  | "formula" // a formula that does not parse, or names what does not exist
  | "method" // a method's refusal of its arguments; in a filing it becomes the fault of the cell that called it
  | "calculation" // a figure that cannot be computed from these data
  | "limit"; // past one of the stated limits

/** Where something is written. A flag is a place too: its `file` is the flag's name. */
export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: string;
}

/** One thing that is wrong or suspect: where, what, and what to do about it. */
export interface Problem {
  readonly place?: Place;
  readonly message: string;
}

export class RatemakeError extends Error {
  override readonly name = "RatemakeError";

  constructor(
    readonly code: ErrorCode,
    readonly problems: readonly Problem[],
  ) {
    super(problems.map(describeProblem).join("\n"));
  }
}

export function fail(code: ErrorCode, message: string, place?: Place): never {
  throw new RatemakeError(code, [{ place, message }]);
}

/** `inputs/experience.csv:14, earned_premium` */
export function describePlace({ file, line, column }: Place): string {
  return `${file}${line === undefined ? "" : `:${line}`}${column === undefined ? "" : `, ${column}`}`;
}

export function describeProblem({ place, message }: Problem): string {
  return place ? `${describePlace(place)}: ${message}` : message;
}

/** The element at an index that the caller knows to be in range. */
export function at<T>(items: readonly T[], index: number): T {
  const item = items[index < 0 ? items.length + index : index];
  if (item === undefined) throw new RangeError(`no element ${index} among ${items.length}`);
  return item;
}

/** Runs steps that may each fail, and throws all their problems as one error. */
export function collecting(steps: (attempt: (step: () => void) => void) => void): void {
  const errors: RatemakeError[] = [];
  steps((step) => {
    try {
      step();
    } catch (error) {
      if (!(error instanceof RatemakeError)) throw error;
      errors.push(error);
    }
  });
  if (!errors[0]) return;
  // One mistake in a template's parameter shows in each formula that has it, which only the closing "(in ...)" tells apart.
  const distinct = new Map<string, Problem>();
  for (const problem of errors.flatMap(({ problems }) => problems)) {
    const cause = describeProblem(problem).replace(/ \(in [^()]*\)$/, "");
    if (!distinct.has(cause)) distinct.set(cause, problem);
  }
  throw new RatemakeError(errors[0].code, [...distinct.values()]);
}
