// Loads the bundled command line with V8's compiled code for it, which saves compiling on every run.
// V8 ignores a cache that another version of Node made.
const { existsSync, readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { join } = require("node:path");
const { Script } = require("node:vm");

module.exports = function load(name) {
  const filename = join(__dirname, "..", "dist", `${name}.cjs`);
  if (!existsSync(filename)) {
    console.error("error: ratemake is not built. Run: npm ci");
    process.exit(2);
  }
  const cache = `${filename}.cache`;
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const source = `(function (module, require, __filename) {${readFileSync(filename, "utf8")}\n})`;
  const script = new Script(source, { filename, cachedData });
  const bundle = {};
  script.runInThisContext()(bundle, createRequire(filename), filename);
  return { main: bundle.exports.main, script, cache };
};
