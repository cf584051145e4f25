import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, parse } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { Unknown } from "../../src/figures/value.js";
import { readYaml } from "../../src/filing/source/yaml.js";
import { agrees } from "../../src/review/tie-out/comparison.js";
import { hasShared, ratemake, readCsv, SHARED, scratch } from "../support/cli.js";
import { open } from "../support/filing.js";
import { figuresOf } from "./texas-figures.js";

const REFERENCE = join(SHARED, "reference/tx-commercial-auto");
const YAML = join(import.meta.dirname, "texas.yaml");

/**
 * Whether a column, given as `exhibit.column`, is a template's own work. It is not if the filing defines it, or if its
 * formula holds a calculation that the filing wrote under `with`.
 */
function templateTest(filing) {
  const entries = readYaml(YAML, YAML).entriesOf("exhibits");
  const defined = entries
    .flatMap(([name, node]) => (node.get("use") ? node.entriesOf("exhibits") : [[name, node]]))
    .flatMap(([name, node]) => node.entriesOf("columns").map(([column]) => `${name}.${column}`));
  const calculations = entries
    .flatMap(([, node]) => node.entriesOf("with"))
    .flatMap(([, value]) => (value.isScalar && /[(*/+]| - /.test(value.text) ? value.text.trim() : []));
  const passedOn = filing.exhibits.flatMap(({ name, definition }) =>
    definition.columns.flatMap((column) => {
      const formula = column.source.textOf("formula") ?? column.source.text;
      return calculations.some((text) => formula.includes(text)) ? `${name}.${column.name}` : [];
    }),
  );
  return (column) => !defined.includes(column) && !passedOn.includes(column);
}

test("the Texas filing takes at most 180 lines of 120 characters, without comments and blank lines", () => {
  const lines = readFileSync(YAML, "utf8").split("\n");
  expect(lines.filter((line) => !/^\s*(#|$)/.test(line)).length).toBeLessThanOrEqual(180);
  expect(lines.filter((line) => line.length > 120)).toEqual([]);
});

describe.skipIf(!hasShared)("the Texas filing, made from templates", () => {
  const run = { filing: undefined, figures: [], fromTemplate: undefined };
  const shareFromTemplates = (columns) => columns.filter(run.fromTemplate).length / columns.length;

  beforeAll(async () => {
    const folder = scratch({ "filing.yaml": readFileSync(YAML) });
    symlinkSync(join(REFERENCE, "inputs"), join(folder, "inputs"), "junction");
    run.filing = await open(folder);
    run.fromTemplate = templateTest(run.filing);
    run.figures = readdirSync(join(REFERENCE, "printed"))
      .flatMap((file) => readCsv(join(REFERENCE, "printed", file)).flatMap((row) => figuresOf(parse(file).name, row)))
      .map((figure) => ({ ...figure, value: run.filing.figure(figure.column, figure.keys).value }));
  }, 60_000);

  test("matches at least 969 of the 1,161 printed figures", () => {
    expect(run.figures).toHaveLength(1161);
    expect(run.figures.filter(({ value, printed }) => agrees(value, printed)).length).toBeGreaterThanOrEqual(969);
  });

  test("misses only the reference's known differences, and gives the figures that it lists for them", () => {
    const known = new Map(
      readCsv(join(REFERENCE, "differences.csv")).map((row) => [
        `${row.table} ${row.key} ${row.column}`,
        row.recomputed,
      ]),
    );
    const missed = run.figures.filter(({ id, value, printed }) => !agrees(value, known.get(id) ?? printed));
    expect(missed.map(({ id, value, printed }) => `${id}: ${value} for ${printed}`)).toEqual([]);
  });

  test("has three quarters of the printed figures from templates, and of those that match", () => {
    const matched = run.figures.filter(({ value, printed }) => agrees(value, printed));
    expect(shareFromTemplates(run.figures.map(({ column }) => column))).toBeGreaterThanOrEqual(0.75);
    expect(shareFromTemplates(matched.map(({ column }) => column))).toBeGreaterThanOrEqual(0.75);
  });

  test("has three quarters of the filled cells of all its exhibits from templates", () => {
    const cells = run.filing.printedExhibits.flatMap((exhibit) =>
      exhibit.printedColumns.flatMap(({ name }) =>
        exhibit.rows.flatMap((_, row) =>
          exhibit.cell(name, row).value instanceof Unknown ? [] : `${exhibit.name}.${name}`,
        ),
      ),
    );
    expect(shareFromTemplates(cells)).toBeGreaterThanOrEqual(0.75);
  });

  test("is warned only of what is unusual in the filing itself", () => {
    expect(run.filing.warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/2025 is only 6 months old/),
      expect.stringMatching(/the indicated change is \+116.23%/),
    ]);
  });
});

test.skipIf(!hasShared)("the reference's own YAML, written for the first release, keeps its figures", () => {
  const { status, stdout } = ratemake(["check", REFERENCE]);
  expect(stdout).toContain("969 of 1,161 printed figures match, in 21 tables; 192 known differences");
  expect(status).toBe(0);
});
