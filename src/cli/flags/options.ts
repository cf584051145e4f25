/** Makes a command's flags from options that are declared as data. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { RatemakeError } from "../../base/errors.js";
import { flagName, type Options } from "../../steps/options.js";

export function addOptions(command: Command, options: Options): Command {
  for (const [name, { argument, help, read, choices, default: usual, opposite, group }] of Object.entries(options)) {
    const flag = new Option(argument ? `${flagName(name)} ${argument}` : flagName(name), help);
    if (choices) flag.choices(choices);
    if (read) flag.argParser(read);
    if (usual !== undefined) flag.default(usual);
    const negation = opposite ? [new Option(flagName(name).replace("--", "--no-"), opposite)] : [];
    for (const one of [flag, ...negation]) command.addOption(group ? one.helpGroup(group) : one);
  }
  return command;
}

/** Has commander name the flag and the value when one of our readers refuses it. */
export function nameRefusedFlags(command: Command): void {
  for (const flag of command.options) {
    const { parseArg } = flag;
    if (!parseArg) continue;
    flag.argParser((text, earlier) => {
      try {
        return parseArg(text, earlier);
      } catch (error) {
        throw error instanceof RatemakeError ? new InvalidArgumentError(error.message) : error;
      }
    });
  }
}
