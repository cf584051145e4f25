import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pull } from "../../src/review/pull/pull.js";
import { ROOT, scratch } from "../support/cli.js";
import { open, shown } from "../support/filing.js";
import { recalculate, skipCalc, workbookOf } from "./support.js";

const FILING = `format: 2
title: Test
inputs:
  policies:
    file: policies.csv
    keys: [territory, use, holdout]
    add_up: [earned_exposure, incurred_losses, driver_age]
    join: { file: claims.csv }
  current_plan: { file: current-plan.csv, keys: [variable, level] }
selections:
  tweedie_power: 1.5
  ridge_penalty: { by: variable, value: { territory: 20 } }
  level_group: { by: [variable, level], value: { territory: { 103: outer, 104: outer } } }
  band_start: { by: [variable, level], value: { driver_age: { young: 16, adult: 25 } } }
  selected_relativity: { by: [variable, level] }
exhibits:
  model:
    use: glm-relativities
    with: { variables: [territory, use], banded: [driver_age], family: tweedie, holdout: holdout, round_selected: 2 }
`;

async function started() {
  const names = ["policies.csv", "claims.csv", "current-plan.csv"];
  const files = names.map((name) => [name, readFileSync(join(ROOT, "examples/relativities", name), "utf8")]);
  const folder = scratch({ "filing.yaml": FILING, ...Object.fromEntries(files) });
  return { folder, book: workbookOf(await open(folder, { history: true })) };
}

test("a relativity that is typed into the workbook comes back as a selection", async () => {
  const { folder, book } = await started();
  book.selected("selected_relativity", ["use", "business"]).value = 1.35;
  const path = join(scratch(), "picks.xlsx");
  writeFileSync(path, book.bytes);
  await pull(folder, path);
  expect(shown(await open(folder), "selected-relativities.selected_relativity", "use", "business")).toBe("1.35");
});

test.skipIf(skipCalc)(
  "a model's workbook holds as built, and is stale once a choice behind the fit is edited",
  { timeout: 120_000 },
  async () => {
    const { book } = await started();
    const edited = await book.copy();
    edited.selected("tweedie_power", []).value = 1.7;
    await recalculate([book, edited]);
    expect([...book.differences(), ...book.alarms()]).toEqual([]);
    expect(edited.alarms()).not.toEqual([]);
  },
);
