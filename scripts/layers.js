// Checks that imports point one way. A layer may import from itself and from any layer with a lower number.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

const LEVELS = {
  base: 0,
  figures: 1,
  methods: 2,
  input: 2,
  engine: 3,
  records: 3,
  filing: 4,
  steps: 5,
  review: 5,
  rating: 6,
  render: 7,
  cli: 8,
  library: 8,
  "index.ts": 9,
};

const layerOf = (path) => path.split(sep)[0];
const faults = [];
for (const file of readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".ts"))) {
  const from = layerOf(file);
  if (!(from in LEVELS)) faults.push(`src/${file}: "${from}" is not a layer`);
  for (const [, specifier] of readFileSync(join("src", file), "utf8").matchAll(
    /(?:from |import\(?\s*)"(\.[^"]+\.js)"/g,
  )) {
    const to = layerOf(relative("src", join("src", dirname(file), specifier))).replace(/\.js$/, ".ts");
    const [own, other] = [LEVELS[from], LEVELS[to]];
    if (to !== from && other >= own) faults.push(`src/${file} imports ${specifier}: ${from} may not use ${to}`);
  }
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length ? 1 : 0;
