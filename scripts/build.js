// Builds dist/: the command line, V8's compiled code for it, and the library with its types.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { build } from "esbuild";

const common = {
  bundle: true,
  platform: "node",
  target: "node20",
  // Large or native, and loaded only by the commands that need them.
  external: ["@duckdb/node-api", "exceljs", "echarts"],
  logLevel: "warning",
};
const cli = {
  ...common,
  entryPoints: ["src/cli/main.ts"],
  format: "cjs",
  minifyWhitespace: true,
  legalComments: "external",
  supported: { "dynamic-import": false },
  define: { "import.meta.filename": "__filename" },
};
const withoutCommands = {
  name: "without-commands",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind }) => (kind === "dynamic-import" ? { external: true } : undefined));
  },
};

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  build({ ...cli, outfile: "dist/cli.cjs" }),
  build({ ...cli, outfile: "dist/help.cjs", plugins: [withoutCommands] }),
  build({
    ...common,
    entryPoints: ["src/index.ts"],
    outdir: "dist",
    format: "esm",
    splitting: true,
    packages: "external",
  }),
]);

const node = (...args) => execFileSync(process.execPath, args, { stdio: ["ignore", "ignore", "inherit"] });
node("scripts/warm.js");
if (process.argv.includes("--types")) {
  node("node_modules/typescript/bin/tsc", "--declaration", "--emitDeclarationOnly", "--outDir", "dist/types");
}
