// Builds the package when it is installed from a clone or from git, or packed.
//
// A global install from git needs two repairs. npm clones the repository and runs `npm install` in the clone with the
// global setting still on. That installs no dependencies, and it replaces the package's global folder with a link to
// the clone, which npm then deletes. So this script fetches the dependencies, and puts a real folder back.
// `bundleDependencies` in package.json makes npm finish this step before it unpacks anything else into that folder.
import { execFileSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";

const { npm_config_global_prefix: prefix, npm_execpath: npm, npm_package_name: name } = process.env;
const isFromGit = basename(process.cwd()).startsWith("git-clone");

if (prefix && isFromGit) {
  const installed = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", name);
  const isLink = lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLink && existsSync(installed) && realpathSync(installed) === realpathSync(".")) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}

// npm prepares its clone twice, once as it installs there and once as it packs. One build serves both.
if (isFromGit && existsSync("dist/types")) process.exit();

if (!existsSync("node_modules/esbuild") || !existsSync("node_modules/typescript")) {
  const local = ["--global=false", "--location=project", `--prefix=${process.cwd()}`];
  const args = [npm, "ci", ...local, "--include=dev", "--ignore-scripts", "--dry-run=false"];
  execFileSync(process.execPath, args, { stdio: ["ignore", process.stderr, "inherit"] });
}
execFileSync(process.execPath, ["scripts/build.js", "--types"], { stdio: "inherit" });
