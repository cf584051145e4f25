/**
 * A step's options, as plain data. Steps share them by spreading one set into another, and the command line makes its
 * flags from them: the option `dropHighLow` is the flag `--drop-high-low`.
 */
import { fail, RatemakeError } from "../base/errors.js";
import { suggest } from "../base/suggest.js";

export interface Option<T = unknown> {
  /** What the help shows after the flag, such as `<file>`. A switch has none. */
  readonly argument?: string;
  readonly help: string;
  /** Turns what was typed into the value, or refuses it. `earlier` is the value so far, where the option is repeated. */
  read?(text: string, earlier?: T): T;
  readonly choices?: readonly string[];
  readonly default?: T;
  /** The help of a switch's opposite, `--no-detail`. */
  readonly opposite?: string;
  /** The heading that it stands under in the help. */
  readonly group?: string;
}

export type Options = Readonly<Record<string, Option>>;

type ValueOf<O> = O extends Option<infer T> ? T : never;
/** The values of a set of options. One that has a default is always there. */
export type Given<O extends Options> = {
  readonly [Name in keyof O as O[Name] extends { default: unknown } ? Name : never]: ValueOf<O[Name]>;
} & { readonly [Name in keyof O]?: ValueOf<O[Name]> };

/** Options as a program gives them: as they would be typed, with `true` for a switch and a list for a repeated flag. */
export type Typed<O extends Options> = {
  readonly [Name in keyof O]?: string | number | boolean | readonly (string | number)[];
};

export function option(argument: string, help: string): Option<string>;
export function option<T>(argument: string, help: string, read: (text: string, earlier?: T) => T): Option<T>;
export function option(argument: string, help: string, read?: Option["read"]): Option {
  return { argument, help, read };
}

export function toggle(help: string, opposite?: string): Option<boolean> {
  return { help, opposite };
}

export function oneOf<const T extends string>(argument: string, help: string, choices: readonly T[]): Option<T> {
  return { argument, help, choices };
}

export function withDefault<T>(declared: Option<T>, value: NoInfer<T>): Option<T> & { readonly default: T } {
  return { ...declared, default: value };
}

/** The same options, under a heading in the help. */
export function grouped<O extends Options>(group: string, options: O): O {
  return Object.fromEntries(Object.entries(options).map(([name, one]) => [name, { ...one, group }])) as unknown as O;
}

export function flagName(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Reads a program's options just as the command line's are read. */
export function readOptions<O extends Options>(options: O, typed: Typed<O>): Given<O> {
  const given: Record<string, unknown> = {};
  for (const [name, declared] of Object.entries(options)) given[name] = declared.default;
  for (const [name, value] of Object.entries(typed as Typed<Options>)) {
    if (value === undefined) continue;
    const declared =
      options[name] ?? fail("usage", `there is no option "${name}". ${suggest(name, Object.keys(options))}`);
    given[name] = readOption(flagName(name), declared, value);
  }
  return given as Given<O>;
}

function readOption(flag: string, declared: Option, value: NonNullable<Typed<Options>[string]>): unknown {
  const refuse = (remedy: string): never => fail("usage", `"${value}" is not allowed. ${remedy}`, { file: flag });
  if (!declared.argument) {
    if (typeof value !== "boolean") refuse("Give true or false.");
    return value || (declared.opposite ? false : undefined);
  }
  // An option that is not declared as repeatable takes a list as one text, with commas.
  const texts = declared.read?.length === 2 ? [value].flat().map(String) : [String(value)];
  return texts.reduce((earlier: unknown, text) => {
    if (declared.choices && !declared.choices.includes(text)) refuse(suggest(text, declared.choices));
    try {
      return declared.read ? declared.read(text, earlier) : text;
    } catch (error) {
      if (error instanceof RatemakeError) refuse(error.message);
      throw error;
    }
  }, undefined);
}

/** Stops at an option that would have no effect. `needs` says what it would take. */
export function refuseFlags<Flags extends object>(
  flags: Flags,
  options: readonly (keyof Flags & string)[],
  needs: string,
): void {
  const given = options.find((name) => flags[name] !== undefined);
  if (given) fail("usage", `${flagName(given)} ${needs}`);
}
