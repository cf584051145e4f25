import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { read, utils, write } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { describeProblem } from "../../src/base/errors.js";
import { groupBy } from "../../src/base/group.js";
import { pull } from "../../src/review/pull/pull.js";
import { roll } from "../../src/review/roll/roll.js";
import { edit, ratemake, scratch } from "../support/cli.js";
import { open, shown } from "../support/filing.js";
import { recalculate, skipCalc, workbookOf } from "./support.js";

const TRIANGLE = `origin,age_months,paid
2020,12,100
2020,24,150
2020,36,165
2021,12,100
2021,24,300
2022,12,100
2022,24,130
2023,12,200
`;

/** The selections' YAML, with the two that the development template takes unless it gives them. */
function filingText(selections) {
  const lacking = { picked: "[age_months]", left_out: "[origin, age_months]" };
  const declared = Object.entries(lacking).filter(([name]) => !selections.includes(`${name}:`));
  return `format: 1
title: Test
inputs:
  triangle: { file: triangle.csv, keys: [origin, age_months] }
selections:
${selections}
${declared.map(([name, by]) => `  ${name}: { by: ${by} }\n`).join("")}exhibits:
  development:
    use: development
    with: { triangle: triangle, amount: paid, selected: picked, excluded: "first_known(left_out, no)" }
  result:
    columns:
      loaded: { formula: "sum(ultimates.ultimate) * (1 + ulae)", round: 2 }
headline: [result.loaded]
`;
}

const ULAE = "  ulae: 8.9% # of losses";

/** A filing, its workbook, and a way to pull what has been typed there. */
async function started(selections = ULAE, files = {}) {
  const folder = scratch({ "filing.yaml": filingText(selections), "triangle.csv": TRIANGLE, ...files });
  const book = workbookOf(await open(folder, { history: true }));
  const path = join(scratch(), "picks.xlsx");
  const save = (bytes = book.bytes) => {
    writeFileSync(path, bytes);
    return path;
  };
  const text = (file = "filing.yaml") => readFileSync(join(folder, file), "utf8");
  return { folder, book, save, text, pulled: (options) => pull(folder, save(), options) };
}

function contentsOf(folder) {
  return readdirSync(folder).map((file) => [
    file,
    statSync(join(folder, file)).mtimeMs,
    readFileSync(join(folder, file), "utf8"),
  ]);
}

const CASES = "  picked:\n    by: age_months\n    cases:\n";

/** The selections as written, what is typed (name, keys, value, reason), and the same selections afterward. */
const WRITTEN = {
  "a percentage": [ULAE, [["ulae", [], 0.075]], "  ulae: 7.5% # of losses"],
  "a percentage with more decimals": ['  ulae: "+9%"', [["ulae", [], 0.1 + 0.0125]], '  ulae: "+11.25%"'],
  "a fraction": ["  ulae: 0.090", [["ulae", [], "7%"]], "  ulae: 0.070"],
  "dollars and a date": [
    `${ULAE}\n  fee: $1,000.00\n  day: 2026-01-01`,
    [
      ["fee", [], 1234567.5],
      ["day", [], 46_204],
    ],
    `${ULAE}\n  fee: $1,234,567.50\n  day: 2026-07-01`,
  ],
  "a first reason": [
    ULAE,
    [["ulae", [], 0.075, "New study, 2025"]],
    '  ulae: { value: 7.5%, why: "New study, 2025" } # of losses',
  ],
  "a reason in a block": [
    "  ulae:\n    why: >\n      An old\n      study\n    value: 8.9%",
    [["ulae", [], undefined, "A new\nstudy"]],
    "  ulae:\n    why: >\n      A new study\n    value: 8.9%",
  ],
  "a cleared reason": ["  ulae: { value: 8.9%, why: Old }", [["ulae", [], undefined, null]], "  ulae: { value: 8.9% }"],
  "an item of a list, and a default": [
    `${ULAE}\n  weight: { by: n, value: [60%, 40%], default: 0% }`,
    [
      ["weight", [2], 0.35, "Thin"],
      ["weight", [undefined], 0.05, "The rest"],
    ],
    `${ULAE}\n  weight: { by: n, value: [60%, { value: 35%, why: Thin }], cases: [{ value: 5%, why: The rest }] }`,
  ],
  "a first pick": [
    `${ULAE}\n  picked:\n    by: age_months # none yet`,
    [["picked", [12], 1.45, "Stable years"]],
    `${ULAE}\n  picked:\n    by: age_months # none yet\n    cases:\n      - { age_months: 12, value: 1.4500, why: Stable years }`,
  ],
  "picks among others": [
    `${ULAE}\n  picked:\n    by: age_months\n    value:\n      12: 1.500\n      24: 1.100`,
    [
      ["picked", [12], null],
      ["picked", [24], 1.05, "Lower"],
      ["picked", [36], 1.01],
    ],
    `${ULAE}\n  picked:\n    by: age_months\n    value:\n      24: { value: 1.050, why: Lower }\n      36: 1.010`,
  ],
  "the last pick cleared": [
    `${ULAE}\n${CASES}      - { age_months: 12-24, value: 1.5, why: Old }`,
    [["picked", [12], null]],
    `${ULAE}\n  picked:\n    by: age_months`,
  ],
  "one of several keys of a case": [
    `${ULAE}\n${CASES}      - { age_months: [24, 36], value: 1.00, why: Settled }`,
    [["picked", [24], 1.02]],
    `${ULAE}\n${CASES}      - { age_months: [36], value: 1.00, why: Settled }\n      - { age_months: 24, value: 1.02, why: Settled }`,
  ],
  "an exclusion": [
    `${ULAE}\n  left_out: { by: [origin, age_months], value: { 2020: { 12: true } } }`,
    [["left_out", [2021, 12], "Yes", "One large claim"]],
    `${ULAE}\n  left_out: { by: [origin, age_months], value: { 2020: { 12: true }, 2021: { 12: { value: yes, why: One large claim } } } }`,
  ],
};

function typeInto(book, typed) {
  for (const [name, keys, value, reason] of typed) {
    if (value !== undefined) book.selected(name, keys).value = value;
    if (reason !== undefined) book.reason(name, keys).value = reason;
  }
}

describe("pull changes the value and the reason, and nothing else", () => {
  test.each(Object.keys(WRITTEN))("for %s", async (name) => {
    const [before, typed, after] = WRITTEN[name];
    const { book, pulled, text } = await started(before);
    typeInto(book, typed);
    expect((await pulled()).left).toEqual([]);
    expect(text()).toBe(filingText(after));
    expect(await pulled()).toMatchObject({ changes: [], notes: [] });
  });

  test("in a file with Windows line endings", async () => {
    const [before, typed, after] = WRITTEN["a first pick"];
    const withCr = (selections) => `\ufeff${filingText(selections).replaceAll("\n", "\r\n")}`;
    const { book, pulled, text } = await started(before, { "filing.yaml": withCr(before) });
    typeInto(book, typed);
    await pulled();
    expect(text()).toBe(withCr(after));
  });

  test.each([
    [
      "long",
      'age_months,factor\r\n12,"1.50"\r\n',
      'age_months,factor,why\r\n12,"1.45",\r\n24,1.05,"Low, but stable"\r\n',
    ],
    ["wide", ",12-24,24-36\nSelected,1.50,\n", ',12-24,24-36,why\nSelected,1.45,1.05,"Low, but stable"\n'],
    [
      "European",
      "age_months;factor;reason\n12;1,50;Old",
      "age_months;factor;reason\n12;1,45;Old\n24;1,05;Low, but stable",
    ],
  ])("in a %s sheet of picks", async (_, before, after) => {
    const selections = `${ULAE}\n  picked: { by: age_months, file: picks.csv }`;
    const { book, pulled, text } = await started(selections, { "picks.csv": before });
    typeInto(book, [
      ["picked", [12], 1.45],
      ["picked", [24], 1.05, "Low, but stable"],
    ]);
    await pulled();
    expect([text(), text("picks.csv")]).toEqual([filingText(selections), after]);
    expect(await pulled()).toMatchObject({ changes: [], notes: [] });
  });

  test("and keeps what has changed only in the filing", async () => {
    const { folder, book, pulled, text } = await started();
    edit(join(folder, "filing.yaml"), "8.9%", "9.9%");
    edit(join(folder, "triangle.csv"), "2023,12,200", "2023,12,210");
    book.selected("picked", [12]).value = 1.5;
    const { notes } = await pulled();
    expect(text()).toMatch(/ulae: 9.9%.*value: 1.5000/s);
    expect(notes.map(({ message }) => message).join()).toMatch(
      /inputs have changed.*ulae stays as the filing has it: it was 8.9%, the filing has 9.9%/,
    );
  });
});

test("edits that cannot be taken are listed, and the others are taken", async () => {
  const { book, pulled, text } = await started("  ulae: 8.9%\n  a: &same 1\n  b: *same\n  c: 2\n  d: 3");
  book.cell("triangle.paid", 2021, 24).value = 310;
  book.cell("development-factors.selected_link_ratio", 12).value = 1.7;
  book.cell("result.loaded").value = "=1+1";
  typeInto(book, [
    ["ulae", [], 0.075],
    ["a", [], 5],
    ["c", [], null],
    ["d", [], "=2*2"],
    ["picked", [24], "high"],
    ["picked", [36], undefined, "No tail"],
    ["left_out", [2021, 12], "x"],
    ["left_out", [2022, 12], "yes "],
  ]);
  const { left } = await pulled();
  expect(text()).toBe(filingText("  ulae: 7.5%\n  a: &same 1\n  b: *same\n  c: 2\n  d: 3"));
  expect(left.map(({ message }) => message).sort()).toEqual([
    `a formula was typed over with 1.7. To select this figure, type it in ${book.selected("picked", [12]).address}`,
    "a formula was typed over with =1+1. Change the filing's formula or selections instead",
    "a must be changed by hand, since it shares its text with another value, through a YAML anchor",
    "an input was changed from 300 to 310. Make the change in triangle.csv",
    "c needs a number, but its cell was cleared",
    'left_out (origin=2021, age_months=12) needs yes or no, but "x" was typed',
    'left_out (origin=2022, age_months=12) needs yes or no, but "yes " was typed',
    'picked (age_months=24) needs a number, but "high" was typed',
    "the cell for d has an error, or a formula that was never calculated. Type the value itself",
    "this is a reason with no selection beside it. Type the value too",
  ]);
});

test("a cell that has moved is found by the formula that refers to it", async () => {
  const { book, pulled } = await started(`${ULAE}\n  fee: 3`);
  for (const column of "ACE") {
    const [first, second] = [5, 6].map((row) => book.cellAt("Selections", column + row));
    [first.value, second.value] = [column === "C" ? 4 : second.value, first.value];
  }
  for (const anchor of book.cells("ratemake-record")) {
    const [, start, row] = /^(.*Selections![CD])([56])\)$/.exec(anchor.formula) ?? [];
    if (start) anchor.value = `=${start}${11 - row})`;
  }
  expect((await pulled()).changes).toMatchObject([{ selection: "fee", to: { text: "4" } }]);
});

test("values that were sorted into other rows are not taken", async () => {
  const { book, pulled } = await started(`${ULAE}\n  fee: 3`);
  for (const column of "ACE") {
    const [first, second] = [5, 6].map((row) => book.cellAt("Selections", column + row));
    [first.value, second.value] = [second.value, first.value];
  }
  const { changes, left } = await pulled();
  expect(changes).toEqual([]);
  expect(left[0].message).toMatch(/the labels in its row or column have changed/);
});

describe("a workbook that has been rearranged", () => {
  const DEVELOPMENT = "development";

  /** What pull makes of a new ulae and a pick at 12-24, once `rearrange` has had the workbook as SheetJS reads it. */
  async function pulledAfter(rearrange, selections = ULAE) {
    const { folder, book, save } = await started(selections);
    typeInto(book, [
      ["ulae", [], 0.075],
      ["picked", [12], 1.5],
    ]);
    const file = read(book.bytes, { sheetStubs: true });
    rearrange(file, book);
    const { changes, left, notes } = await pull(folder, save(write(file, { type: "buffer" })));
    const taken = changes.map(({ selection, keys, to }) => `${selection} ${keys} ${to.text}`);
    return { taken, left: left.map(describeProblem), notes };
  }

  /** Moves cells as a script does, which leaves the formulas that refer to them alone. */
  function shift(file, name, to) {
    const cells = Object.entries(file.Sheets[name]).filter(([address]) => address[0] !== "!");
    const moved = cells.map(([address, cell]) => [utils.encode_cell(to(utils.decode_cell(address))), cell]);
    file.Sheets[name] = { ...Object.fromEntries(moved), "!ref": "A1:Z200" };
  }

  function rename(file, from, to) {
    file.SheetNames[file.SheetNames.indexOf(from)] = to;
    file.Sheets[to] = file.Sheets[from];
  }

  /** Mends the anchors, as a spreadsheet does. */
  function reanchor(file, from, to) {
    for (const cell of Object.values(file.Sheets["ratemake-record"])) if (cell.f) cell.f = cell.f.replace(from, to);
  }

  const BOTH = ["ulae  7.5%", "picked 12 1.5000"];

  test.each([
    ["a spreadsheet", true],
    ["a script", false],
  ])("is read from a sheet that %s renamed", async (_, mends) => {
    const pulled = await pulledAfter((file) => {
      rename(file, DEVELOPMENT, "Ann's picks");
      if (mends) reanchor(file, /'?development'?!/, "'Ann''s picks'!");
    });
    expect(pulled).toEqual({ taken: BOTH, left: [], notes: [] });
  });

  test("is compared row by row after rows were inserted", async () => {
    const down = (row) => row + (row > 6 ? 2 : 0) + (row > 14 ? 1 : 0);
    const { taken, left } = await pulledAfter((file, book) => {
      file.Sheets[DEVELOPMENT][book.cell("development-factors.ldf", 12).address] = { t: "n", v: 9 };
      shift(file, DEVELOPMENT, ({ r, c }) => ({ r: down(r + 1) - 1, c }));
      reanchor(file, /(development'?![A-Z]+)(\d+)/, (_, start, row) => start + down(Number(row)));
    });
    expect(taken).toEqual(BOTH);
    expect(left).toEqual([expect.stringContaining("a formula was typed over with 9")]);
  });

  test.each([
    ["rows", ({ r, c }) => ({ r: r + (r > 2), c })],
    ["a column", ({ r, c }) => ({ r, c: c + (c > 1) })],
  ])("gives nothing from a sheet in which a script inserted %s, and says so once", async (_, to) => {
    const { taken, left } = await pulledAfter((file) => shift(file, DEVELOPMENT, to));
    expect(taken).toEqual(["ulae  7.5%"]);
    expect(left).toEqual([expect.stringMatching(/sheet development, since \d+ of its labels have moved/)]);
  });

  test("says once that a sheet was deleted", async () => {
    const { left } = await pulledAfter((file) => file.SheetNames.splice(file.SheetNames.indexOf(DEVELOPMENT), 1));
    expect(left).toEqual([expect.stringContaining("sheet development, since it was deleted")]);
  });

  test("does not give a pick that was cut and pasted to both ages", async () => {
    const { taken, left } = await pulledAfter((file, book) => {
      const [from, to] = [12, 24].map((age) => book.selected("picked", [age]).address);
      Object.assign(file.Sheets[DEVELOPMENT], { [to]: file.Sheets[DEVELOPMENT][from], [from]: { t: "z" } });
      reanchor(file, new RegExp(`(development'?!)${from}\\)`), `$1${to})`);
    });
    expect(taken).toEqual(["ulae  7.5%", "picked 24 1.5000"]);
    expect(left).toEqual([expect.stringMatching(/the cell for picked \(age_months=12\).*cutting/)]);
  });

  test("lists a pick that was typed on a copy of a sheet", async () => {
    const { taken, left } = await pulledAfter((file, book) => {
      const typed = { [book.selected("picked", [24]).address]: { t: "n", v: 1.2 } };
      utils.book_append_sheet(file, { ...file.Sheets[DEVELOPMENT], ...typed }, "Trial");
    });
    expect(taken).toEqual(BOTH);
    expect(left).toEqual([expect.stringMatching(/Trial!.*is a copy.*picked \(age_months=24\) on development/)]);
  });
});

describe("after a roll", () => {
  const DATED = `${ULAE}\n  effective_date: 2026-01-01\n  picked: { by: age_months, value: { 24: 1.2 } }`;

  async function rolled() {
    const last = await started(DATED);
    const folder = join(scratch(), "next");
    await roll(last.folder, folder);
    return { last, folder, book: workbookOf(await open(folder, { history: true })) };
  }

  test("a new value or a new reason settles a judgment that was carried forward", async () => {
    const { last, folder, book } = await rolled();
    typeInto(book, [
      ["ulae", [], undefined, "The new study agrees"],
      ["picked", [24], 1.15],
    ]);
    const { before, after, left } = await pull(folder, last.save(book.bytes));
    expect(before.definition.carriedForward[0].message).toMatch(/2 judgments/);
    expect([after.definition.carriedForward ?? [], left]).toEqual([[], []]);
    expect(book.rows("Selections")).toContainEqual([expect.stringContaining("Last year's selections")]);
  });

  test("neither year's filing takes the other's workbook", async () => {
    const { last, folder, book } = await rolled();
    for (const one of [book, last.book]) one.selected("picked", [12]).value = 1.5;
    await expect(pull(folder, last.save())).rejects.toThrow(/another year's filing.*2026-01-01.*2027-01-01/);
    await expect(pull(last.folder, last.save(book.bytes))).rejects.toThrow(/another year's filing/);
  });

  test("but a date that was put off in the same filing stands", async () => {
    const { folder, book, pulled } = await started(DATED);
    edit(join(folder, "filing.yaml"), "2026-01-01", "2026-04-01");
    book.selected("picked", [12]).value = 1.5;
    expect((await pulled()).changes).toHaveLength(1);
    edit(join(folder, "filing.yaml"), "2026-04-01", "2026-07-01");
    book.selected("effective_date", []).value = "2026-07-01";
    expect((await pulled()).left).toEqual([]);
  });
});

test.each([
  ["another title", "filing.yaml", "title: Test", "title: Other", /from another filing.*"Test".*"Other"/],
  ["other data", "triangle.csv", /0$/gm, "7", /from another filing.*most of the data/],
  [
    "a change on both sides",
    "filing.yaml",
    "8.9%",
    "9.5%",
    /both sides.*it was 8.9%, the filing has 9.5%, and the workbook has 7.5%/,
  ],
  ["a selection that is gone", "filing.yaml", /ulae/g, "lae", /no longer has the selection ulae/],
  [
    "a result that does not build",
    "filing.yaml",
    "(1 + ulae)",
    "1 / (ulae - 7.5%)",
    /division by zero.*nothing was changed.*Selections!C5: check ulae, which was 8.9% and is now 7.5%/s,
  ],
])("pull refuses %s, and changes nothing", async (_, file, from, to, message) => {
  const { folder, book, pulled, text } = await started();
  typeInto(book, [
    ["ulae", [], 0.075],
    ["picked", [12], 1.5],
  ]);
  writeFileSync(join(folder, file), text(file).replace(from, to));
  const before = contentsOf(folder);
  await expect(pulled()).rejects.toThrow(message);
  expect(contentsOf(folder)).toEqual(before);
});

test("a file that is no workbook of ratemake's is refused", async () => {
  const { folder, book, save } = await started();
  await expect(pull(folder, join(folder, "triangle.csv"))).rejects.toThrow(/cannot be read as an .xlsx/);
  book.cellAt("ratemake-record", "A1").value = null;
  await expect(pull(folder, save())).rejects.toThrow(/no record of a build/);
});

test("the command prints each change and the headline before and after, and --dry-run only prints", async () => {
  const { folder, book, save } = await started();
  typeInto(book, [["ulae", [], 0.075, "New study"]]);
  const before = contentsOf(folder);
  const { status, stdout } = ratemake(["pull", folder, save(), "--dry-run"]);
  // The ultimates are 165 + 430 × 1.1 + 200 × 580/300 × 1.1 = 1,063.33.
  expect(stdout).toMatch(/ulae: 8.9% -> 7.5%\n {2}reason: none -> "New study".*Before.*1,157.97.*After.*1,143.08/s);
  expect([status, contentsOf(folder)]).toEqual([0, before]);

  book.selected("picked", [12]).value = "high";
  expect(ratemake(["pull", folder, save()])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Made 1 change in filing.yaml; left 1 edit"),
  });
});

test.skipIf(skipCalc)("through LibreOffice, the recalculated headline equals the next build's", async () => {
  const { folder, book, save } = await started(`${ULAE}\n  picked: { by: age_months, value: { 24: 1.2 } }`);
  typeInto(book, [
    ["ulae", [], "=15%/2"],
    ["left_out", [2021, 12], "yes", "One large claim"],
    ["picked", [24], null],
    ["picked", [36], 1.05, "Industry tail"],
  ]);
  recalculate([book]);
  const { changes, left } = await pull(folder, save(book.saved));
  expect([changes.length, left, book.alarms()]).toEqual([4, [], []]);
  // (165 + 430 × 1.1 + 200 × 280/200 × 1.1) × 1.05 × 1.075
  expect(book.cell("result.loaded").value).toBe(1067.8);
  const next = await open(folder);
  expect(shown(next, "result.loaded")).toBe("1067.80");
  expect(book.differences(next)).toEqual([]);
});

test.skipIf(skipCalc)("a starter's exclusions, link ratios, trends and expenses are live, and come back", async () => {
  const folder = join(scratch(), "auto");
  ratemake(["init", folder, "--template", "personal-auto"]);
  const book = workbookOf(await open(folder, { history: true }));
  const cells = book.plan.sheets.flatMap((sheet) => [...sheet.cells()]);
  const picks = cells.filter(({ selects }) => selects?.isPick);
  const firsts = [...groupBy(picks, ({ selects }) => selects.selection).values()].map(([cell]) => cell);
  const typed = firsts.filter(({ selects }) => !/weight/.test(selects.selection));
  for (const cell of typed) {
    const { kind, selection } = cell.selects;
    book.placed(cell).value = kind === "mark" ? "yes" : /link_ratio/.test(selection) ? 1.5 : 0.061;
  }
  recalculate([book]);
  const path = join(scratch(), "auto.xlsx");
  writeFileSync(path, book.saved);

  const { changes, left, before, after } = await pull(folder, path);
  expect(typed.length).toBeGreaterThan(5);
  expect([changes.length, left, book.alarms()]).toEqual([typed.length, [], []]);
  expect(book.differences(before)).not.toEqual([]);
  expect(book.differences(after)).toEqual([]);
});
