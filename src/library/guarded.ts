/** Keeps the library's promise that every error is a RatemakeError, whatever a caller without types passes in. */
import { RatemakeError } from "../base/errors.js";

type AnyFunction = (...args: never[]) => unknown;

export function guarded<Functions extends Readonly<Record<string, AnyFunction>>>(functions: Functions): Functions {
  return Object.fromEntries(Object.entries(functions).map(([name, run]) => [name, guard(name, run)])) as Functions;
}

function guard(name: string, run: AnyFunction): AnyFunction {
  const rethrow = (cause: unknown): never => {
    if (cause instanceof RatemakeError) throw cause;
    const text = cause instanceof Error ? cause.message : String(cause);
    const error =
      cause instanceof Error && "syscall" in cause
        ? new RatemakeError("file", [{ message: text }])
        : new RatemakeError("usage", [
            {
              message: `${name}() could not use its arguments (${text}). Check their types: a number must be made with Figure.of`,
            },
          ]);
    throw Object.assign(error, { cause });
  };
  const wrapped = (...args: never[]): unknown => {
    try {
      const result = run(...args);
      return result instanceof Promise ? result.catch(rethrow) : result;
    } catch (cause) {
      return rethrow(cause);
    }
  };
  return Object.defineProperty(wrapped, "name", { value: name });
}
