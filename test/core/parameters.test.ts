import { describe, expect, test } from "vitest";
import { inline, shown } from "../support/filing.js";

const template = (declared, more = "") => `about: Test
parameters:
  x: { about: A value, ${declared} }
${more}e:
  keys: [year]
  rows: data
  columns: { y: $x }
`;

function using(declared, given, { selection = "", cells = "1,2", format = 1, more = "", set = [] } = {}) {
  const [first, second] = cells.split(",");
  const files = {
    "t.yaml": template(declared, more),
    "data.csv": `year,cell\n2020,${first}\n2021,${second}\n`,
    "filing.yaml": `format: ${format}
title: Test
inputs:
  data: { file: data.csv, keys: [year] }
exhibits:
  use-it: { use: ./t.yaml, with: { ${given && `x: ${given}`} } }
${selection}`,
  };
  return inline("", files, { set });
}
const said = async (...args) =>
  (await using(...args)).warnings.map(({ place, message }) => `${place.file}:${place.line} ${message}`);
const selected = (value) => ({ selection: `selections:\n  s: ${value}\n` });

describe("one check serves every way of giving a value", () => {
  const ULAE = "kind: ratio, range: [0%, 40%]";
  test.each([
    [
      "typed",
      "1.09",
      {},
      "filing.yaml:6 x is 1.09, which means 109%. It is usually 0% to 40%. If it is a factor, write 9%",
    ],
    [
      "a selection",
      "s",
      selected("9"),
      "filing.yaml:8 s is 9, which means 900%. It is usually 0% to 40%. If you meant 9%, write the % sign",
    ],
    ["--set", "s", { ...selected("9%"), set: ["s=90%"] }, "--set s=90%:undefined s is 90%."],
    ["an input cell", "data.cell", { cells: "9%,90%" }, "data.csv:3 this is 90%."],
    ["a formula", "s * 10", selected("9%"), "filing.yaml:6 x for year=2020 is 90%."],
  ])("%s", async (_, given, options, warning) => {
    expect(await said(ULAE, given, options)).toEqual([expect.stringContaining(warning)]);
  });

  test("a plausible value draws nothing", async () => {
    expect(await said(ULAE, "s", selected("9%"))).toEqual([]);
    expect(await said("kind: factor", "105%")).toEqual([]);
  });

  test.each([
    ["factor", "2%", "a percentage, but a factor"],
    ["amount", "7%", "a percentage, but an amount"],
    ["share", "80", "If you meant 80%"],
    ["change", "-150%", "a change of -100% or more"],
    ["date", "1/1/2026", 'filing.yaml:8: s is the text "1/1/2026", but a date in the form 2026-01-31'],
    ["count", "many", 'the text "many"'],
  ])("%s refuses %s", async (kind, value, message) => {
    await expect(using(`kind: ${kind}`, "s", selected(value))).rejects.toThrow(message);
  });
});

test("a pick that matches no row is an error that lists the rows", async () => {
  const picks = selected("{ by: year, value: { 2019: 2 }, default: 1 }");
  await expect(using("pick: yes", "s", picks)).rejects.toThrow(
    "s for year=2019 matches no row, so it would have no effect. The rows have year 2020, 2021",
  );
});

test("a word needs no quotes, may come from a selection, and must be one of the choices", async () => {
  const WORD = "choices: [volume, simple]";
  expect(shown(await using(WORD, "Simple"), "e.y", 2020)).toBe("simple");
  expect(
    shown(await using(WORD, "s", selected("{ by: year, value: { 2020: volume, 2021: simple } }")), "e.y", 2020),
  ).toBe("volume");
  await expect(using(WORD, "simpel")).rejects.toThrow('Did you mean "simple"?');
  await expect(using(WORD, "s", selected("simpel"))).rejects.toThrow('Did you mean "simple"?');
});

describe("a parameter that is left out", () => {
  const FINDS = "finds: [defaults.round.factors, selections.s, data.cell], default: 7";
  test.each([
    [1, "", "7"],
    [2, "", "1"],
    [2, "selections: { s: 5 }", "5"],
    [2, "defaults: { round: { factors: 3 } }", "3"],
    [2, "defaults: { round: 4 }", "4"],
  ])("in format %i with '%s' is %s", async (format, selection, expected) => {
    const filing = await using(FINDS, "", { format, selection });
    expect([shown(filing, "e.y", 2020), filing.warnings]).toEqual([expected, []]);
  });

  test("does not take a misspelled default, which is reported", async () => {
    expect(await said(FINDS, "", { format: 2, selection: "defaults: { round: { factor: 3 } }" })).toEqual([
      expect.stringContaining('no template takes the default round.factor. Did you mean "round.factors"?'),
    ]);
  });
});

describe("a declared check", () => {
  const more = (level) => `checks:
  Small enough:
    level: ${level}
    rows: data
    holds: $x < 2
    at: $x
    message: "{{ year }} has {{ $x }}. Lower it"
`;
  test("gives its message at the cell", async () => {
    expect(await said("default: 0", "data.cell", { more: more("warning") })).toEqual([
      "data.csv:3 2021 has 2. Lower it",
    ]);
    await expect(using("default: 0", "data.cell", { more: more("error") })).rejects.toThrow(
      "data.csv:3, cell: 2021 has 2",
    );
  });

  test("can be accepted with a reason", async () => {
    const selection = "accepted:\n  - { warning: 2021 has 2. Lower it, why: A large account }\n";
    const { warnings, findings } = await using("default: 0", "data.cell", { more: more("warning"), selection });
    expect([warnings, findings.accepted.map(({ why }) => why)]).toEqual([[], ["A large account"]]);
  });
});
