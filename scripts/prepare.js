// Builds the package when it is installed from a clone or from git.
// A global install from git runs this with no dependencies in place, so it fetches them first.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

if (!existsSync("node_modules/esbuild") || !existsSync("node_modules/typescript")) {
  const local = ["--global=false", "--location=project", `--prefix=${process.cwd()}`];
  const args = [process.env.npm_execpath, "ci", ...local, "--include=dev", "--ignore-scripts", "--dry-run=false"];
  execFileSync(process.execPath, args, { stdio: ["ignore", process.stderr, "inherit"] });
}
execFileSync(process.execPath, ["scripts/build.js", "--types"], { stdio: "inherit" });
