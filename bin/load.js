// Loads the bundled command line with V8's compiled code for it, which saves compiling on every run.
// V8 accepts a cache from another release of Node 20 and then crashes, so a cache is named for the Node that made it.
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
  const cache = `${filename}.${process.version}-${process.versions.v8}-${process.platform}-${process.arch}.cache`;
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const source = `(function (module, require, __filename) {${readFileSync(filename, "utf8")}\n})`;
  const script = new Script(source, { filename, cachedData });
  const bundle = {};
  script.runInThisContext()(bundle, createRequire(filename), filename);
  return { main: bundle.exports.main, script, cache };
};
