// Builds dist/: the command line, V8's compiled code for it, the second thread of pricing, and the library with its types.
import { execFileSync } from "node:child_process";
import { copyFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

// The charts use 1 MB of a 70 MB package, so that part ships as a file of its own, which is loaded only to draw.
const ownCharts = {
  name: "own-charts",
  setup(bundler) {
    bundler.onResolve({ filter: /^echarts$/ }, () => ({ path: "./echarts.cjs", external: true }));
  },
};
const common = {
  bundle: true,
  platform: "node",
  target: "node20",
  // Large or native, and loaded only by the commands that need them.
  external: ["@duckdb/node-api", "@e965/xlsx", "@myriaddreamin/typst-ts-node-compiler"],
  logLevel: "warning",
};
const cli = {
  ...common,
  entryPoints: ["src/cli/main.ts"],
  format: "cjs",
  minifyWhitespace: true,
  minifySyntax: true,
  legalComments: "external",
  supported: { "dynamic-import": false },
  define: { "import.meta.filename": "__filename" },
};
// commander loads node:child_process for a feature that is not used here, at a tenth of the time that --help takes.
const lazyChildProcess = {
  name: "lazy-child-process",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes("commander") ? { path: "lazy", namespace: "lazy" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "lazy" }, () => ({
      contents: 'exports.spawn = (...args) => require("child_process").spawn(...args);',
    }));
  },
};
const withoutCommands = {
  name: "without-commands",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind }) => (kind === "dynamic-import" ? { external: true } : undefined));
  },
};

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  build({ ...cli, outfile: "dist/cli.cjs", plugins: [lazyChildProcess, ownCharts] }),
  build({ ...cli, outfile: "dist/help.cjs", plugins: [lazyChildProcess, withoutCommands] }),
  build({
    ...cli,
    entryPoints: ["src/rating/thread/worker.ts"],
    outfile: "dist/pricing-thread.cjs",
    plugins: [ownCharts],
  }),
  build({
    ...common,
    stdin: { contents: 'export { init } from "echarts";', resolveDir: "." },
    outfile: "dist/echarts.cjs",
    minify: true,
    legalComments: "external",
  }),
  build({
    ...common,
    entryPoints: ["src/index.ts"],
    outdir: "dist",
    format: "esm",
    splitting: true,
    packages: "external",
    plugins: [ownCharts],
  }),
]);
for (const name of ["LICENSE", "NOTICE"]) copyFileSync(`node_modules/echarts/${name}`, `dist/echarts.${name}`);

const node = (...args) => execFileSync(process.execPath, args, { stdio: ["ignore", "ignore", "inherit"] });
if (!process.argv.includes("--quick")) node("scripts/warm.js");
if (process.argv.includes("--types")) {
  node("node_modules/typescript/bin/tsc", "--declaration", "--emitDeclarationOnly", "--outDir", "dist/types");
}
