import fc from "fast-check";
import { expect, test } from "vitest";
import { csv } from "../support/steps.js";
import { build, develop, lines } from "./support.js";

/** Each choice as flags, as a filing's selections, and as the template's parameters. The later ones are mistakes. */
const CHOICES = [
  ["--average a=simple", "link_ratio_average: { by: line, value: { a: simple }, default: volume }"],
  ["--latest 2", "", "latest: 2"],
  ["--drop-high-low", "", "drop_high_low: yes"],
  ["--zeros missing", "", "zeros_missing: yes"],
  ["--incremental", "", "incremental: yes"],
  ["--round 2", "", "round: 2"],
  ["--as-of 2022-12-31", "", "as_of: 2022-12-31"],
  ["--mack", "", "mack: yes"],
];
const cell = (flag, name, by, keys, value) => [flag, `${name}: { by: [${by}], cases: [{ ${keys}, value: ${value} }] }`];
const ALTERNATIVES = [
  ["1.05", "1.05", "0.02", "2%"].map((tail) => [`--tail ${tail}`, `tail_factor: ${tail}`]),
  ["12=1.5", "24-36=1.1", "12=150", "18=1.5", "12-36=2"].map((pick) =>
    cell(
      `--select ${pick}`,
      "selected_link_ratio",
      "age_months",
      `age_months: ${pick.split("=")[0]}`,
      pick.split("=")[1],
    ),
  ),
  [2020, 2021, 2023].map((year) =>
    cell(`--exclude ${year}:12`, "excluded_link_ratio", "origin, age_months", `origin: ${year}, age_months: 12`, "yes"),
  ),
  [2021, 2022, 2020].map((year) =>
    cell(`--exclude-diagonal ${year}`, "excluded_diagonal", "diagonal", `diagonal: ${year}`, "yes"),
  ),
];

/** A finding without its place or the name of its selection, which differ as a flag does from a line of YAML. */
function gist(finding) {
  return finding
    .replace(/^(?:warning: |note: )?(?:\S*(?:data\.csv|filing\.yaml)[^ ]*(?: \w+)?: |--[\w-]+: )?/, "")
    .replace(/\b(?:typed|selected|excluded)_(?:link_)?ratio\b/g, "");
}

async function outcome(run) {
  try {
    const { table, findings } = await run();
    return { figures: ["development-factors", "ultimates"].map(table), findings: findings.map(gist).sort() };
  } catch (error) {
    if (!error.problems) throw error;
    return { errors: error.problems.map(({ message }) => gist(message)) };
  }
}

test("the command and a filing give the same figures and findings", { timeout: 60_000 }, async () => {
  const keys = ["a", "b"].flatMap((line) =>
    [0, 1, 2, 3].flatMap((i) => [1, 2, 3, 4].slice(0, 4 - i).map((k) => [line, 2020 + i, k])),
  );
  const noise = fc.array(fc.integer({ min: 0, max: 60 }), { minLength: keys.length, maxLength: keys.length });
  // A noise of 0 is a zero, and one of 1 a missing row.
  const rows = fc
    .tuple(noise, fc.constantFrom(100, 100, -90))
    .map(([noises, growth]) =>
      keys.flatMap(([line, origin, k], i) =>
        noises[i] === 1 ? [] : `${line},${origin},${12 * k},${noises[i] && 400 + growth * k + noises[i]}`,
      ),
    );
  const choices = fc
    .tuple(
      fc.subarray(CHOICES, { maxLength: 3 }),
      ...ALTERNATIVES.map((options) => fc.option(fc.constantFrom(...options), { freq: 2 })),
    )
    .map(([some, ...others]) => [...some, ...others.filter(Boolean)]);
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(rows, choices, async (data, chosen) => {
      const file = ["line,origin,age_months,paid", ...data];
      const part = (i) => chosen.flatMap((choice) => choice[i] || []);
      const command = await outcome(async () => {
        const { table, stderr } = await develop(
          csv(file),
          "--by",
          "line",
          part(0).flatMap((flags) => flags.split(" ")),
        );
        return { table, findings: stderr.split("\n").filter(Boolean) };
      });
      // The command selects a tail of 1 unless it is given another, so the filing does too.
      const tail = part(1).some((line) => line.startsWith("tail_factor")) ? [] : ["tail_factor: 1.000"];
      const filing = await outcome(async () => {
        const yaml = `
inputs: { triangle: { file: data.csv, keys: [line, origin, age_months] } }
selections: { ${[...part(1), ...tail].join(", ")} }
exhibits: { development: { use: development, with: { ${["amount: paid, by: [line], keep_going: yes", ...part(2)].join(", ")} } } }`;
        const { table, warnings, filing: built } = await build(yaml, { "data.csv": lines(file) });
        return { table, findings: [...warnings, ...built.notes.map(({ message }) => message)] };
      });
      expect(filing).toEqual(command);
      seen.add(command.errors ? "refused" : command.findings.length ? "warned" : "clean");
    }),
    { seed: 13, numRuns: 20 },
  );
  expect([...seen].sort()).toEqual(["clean", "refused", "warned"]);
});
