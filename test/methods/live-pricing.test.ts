import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../support/cli.js";
import { inline, open } from "../support/filing.js";
import { recalculate, skipCalc, workbookOf } from "../workbook/support.js";

const history = true;
const starter = (name, set) => open(join(ROOT, "templates/starters", name), { set, history });

function filingOf(keys, use, lines) {
  const yaml = `inputs:\n  data: { file: data.csv, keys: [${keys}] }\nexhibits:\n  step: ${use}`;
  return inline(yaml, { "data.csv": `${lines.join("\n")}\n` }, { history });
}

const capped = (...changes) =>
  filingOf("territory", "{ use: capping, with: { rows: data, floor: -5%, ceiling: 15%, redistribute: yes } }", [
    "territory,earned_premium,indicated_change",
    ...changes.map((change, i) => `${i + 1},${100 + 37 * i},${change}%`),
  ]);
const limited = (losses) =>
  filingOf("above", "{ use: limited-losses, with: { claims: data } }", [
    "above,up_to,claim_count,losses",
    `0,100,6,${losses}`,
    "100,200,3,420",
    "200,,1,900",
  ]);
const modelled = (losses) =>
  filingOf(
    "a, b",
    "{ use: glm-relativities, with: { rows: data, variables: [a, b], losses: data.losses, weight: data.claims, family: gamma } }",
    ["a,b,claims,losses", `x,p,9,${losses}`, "x,q,2,70", "y,p,3,45", "y,q,5,330"],
  );

/** A filing, and the same with other figures, which are then typed into the first one's workbook. */
const EDITS = {
  "a redistribution in which other limits come to bind": () => [capped(30, 2, -9, 12, 4), capped(-20, 14, 3, -4, 19)],
  "limited losses": () => [limited(240), limited(333)],
  "the loss ratio starter": () => [starter("loss-ratio"), starter("loss-ratio", ["loss_trend=6%", "swing=2%"])],
  "the assigned risk starter": () => [starter("assigned-risk"), starter("assigned-risk", ["severity_trend=2.2%"])],
};

describe.skipIf(skipCalc)("recalculated in a spreadsheet", () => {
  const edited = new Map();
  const model = {};

  beforeAll(async () => {
    for (const [name, filings] of Object.entries(EDITS)) {
      const [before, after] = await Promise.all(filings());
      const book = await workbookOf(before);
      edited.set(name, { book, after, typed: book.adopt(after) });
    }
    const fitted = await workbookOf(await modelled(100));
    const stale = await fitted.copy();
    Object.assign(model, { fitted, stale });
    stale.adopt(await modelled(150));
    await recalculate([...[...edited.values()].map(({ book }) => book), fitted, stale]);
  }, 180_000);

  test.each(Object.keys(EDITS))("a workbook follows an edit to %s", (name) => {
    const { book, after, typed } = edited.get(name);
    expect(typed).toBeGreaterThan(0);
    expect([...book.differences(after), ...book.alarms()]).toEqual([]);
  });

  test("a model's workbook holds as built, and says when an edit has made it stale", () => {
    const { fitted, stale } = model;
    expect([...fitted.differences(), ...fitted.alarms()]).toEqual([]);
    expect(stale.alarms()).not.toEqual([]);
  });
});
