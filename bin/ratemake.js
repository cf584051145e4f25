#!/usr/bin/env node
const args = process.argv.slice(2);
// The front page of the help needs no command, so it has a small bundle of its own.
const needsCommand = args.some((arg) => !arg.startsWith("-"));
require("./load.js")(needsCommand ? "cli" : "help").main(args);
