/** The entry point: finds the command, runs it, and turns whatever goes wrong into a message and an exit code. */
import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { installRating } from "../rating/new-rates/install.js";
import { COMMANDS } from "./command-list.js";
import { EXIT, reportError } from "./messages.js";

async function run(args: readonly string[]): Promise<void> {
  const program = new Command("ratemake")
    .description("Property-casualty ratemaking: from experience and selections to a rate filing's exhibits.")
    .version(manifest.version)
    .showHelpAfterError("Add --help to see the options and an example.")
    .exitOverride();
  const wanted = args[0] === "help" ? args[1] : args[0];
  for (const { name, summary, task, load } of COMMANDS) {
    const command = program.command(name).summary(summary).description(`${summary}.`).helpGroup(`${task}:`);
    if (name !== wanted) continue;
    (await load()).define(command);
    (await import("./flags/options.js")).nameRefusedFlags(command);
  }
  program.commandsGroup("Get help:").helpCommand(true);
  await program.parseAsync(args, { from: "user" });
}

/** A reader that has seen enough, such as `head`, is no error. */
function watchForClosing(stream: NodeJS.WriteStream): void {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    if (stream === process.stdout) reportError(error);
    process.exitCode = EXIT.badInput;
  });
}

export async function main(args: readonly string[]): Promise<void> {
  watchForClosing(process.stdout);
  watchForClosing(process.stderr);
  installRating();
  try {
    await run(args);
  } catch (error) {
    if (!(error instanceof CommanderError)) reportError(error);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.success : EXIT.badInput;
  }
}
