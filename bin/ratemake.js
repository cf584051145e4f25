#!/usr/bin/env node
const args = process.argv.slice(2);
// The front page of the help needs no command, so it has a small bundle of its own.
const needsCommand = args.some((arg) => !arg.startsWith("-"));
const { main } = require("./load.js")(needsCommand ? "cli" : "help");

// Most commands end before V8's thorough optimizing pays for itself; those that price a book do not.
// They also keep most of what they make, so a young heap that grows at once spares them collections.
const TUNING = [
  "--interrupt-budget=120000",
  "--max-inlined-bytecode-size=30",
  "--max-inlined-bytecode-size-cumulative=100",
  "--no-turbo-inline-array-builtins",
  "--no-turbo-loop-peeling",
  "--no-allocation-site-pretenuring",
  "--semi-space-growth-factor=16",
];
// This comes after loading, since V8 ignores compiled code made under other flags. They are measured on V8 11 (Node 20) only.
if (needsCommand && !["rate", "impact"].includes(args[0]) && process.versions.v8.startsWith("11.")) {
  require("node:v8").setFlagsFromString(TUNING.join(" "));
}
main(args);
