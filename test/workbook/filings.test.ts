import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { isFilingFolder } from "../../src/filing/load.js";
import { copyOf, edit, ROOT } from "../support/cli.js";
import { bundled, open, shown } from "../support/filing.js";
import { recalculate, shaken, skipCalc, workbookOf } from "./support.js";

const FILINGS = readdirSync(join(ROOT, "data")).filter((name) => isFilingFolder(join(ROOT, "data", name)));
const [AUTO, DWELLING] = ["ncrf-auto-2018", "ncrb-dwelling-2019"];

function changed(name, edits, set) {
  const folder = copyOf(`data/${name}`);
  for (const [file, from, to] of edits) edit(join(folder, "inputs", file), from, to);
  return open(folder, { set });
}

describe.skipIf(skipCalc)("recalculated in LibreOffice, with stored values removed", () => {
  const runs = new Map();
  const edits = new Map();

  beforeAll(async () => {
    const editedTo = async (book, other) => {
      const edited = book.copy();
      return { edited, other, typed: edited.adopt(other) };
    };
    for (const name of FILINGS) {
      const built = workbookOf(await bundled(name, { history: true }));
      const other = shaken(built);
      runs.set(name, {
        built,
        stored: built.differences(),
        moved: built.differences(other).length,
        ...(await editedTo(built, other)),
      });
    }
    const auto = await changed(
      AUTO,
      [
        ["loss-triangles.csv", "trucks,BI,basic,accident,2011,27,4236994", "trucks,BI,basic,accident,2011,27,5236994"],
        ["experience.csv", "ppt,BI,2016,65594,6", "ppt,BI,2016,65594,240"],
      ],
      ["severity_trend[coverage=BI,limit=total]=5.25%", "effective_date=2019-10-15", "law_change_date=2014-07-01"],
    );
    const dwelling = await changed(
      DWELLING,
      [["experience.csv", "fire,2014,77840627,685588,45727708", "fire,2014,77840627,685588,65727708"]],
      ["maximum_change[coverage=fire]=90%", "maximum_change[coverage=ec]=10%"],
    );
    edits.set(AUTO, await editedTo(runs.get(AUTO).built, auto));
    edits.set(DWELLING, await editedTo(runs.get(DWELLING).built, dwelling));
    recalculate(
      [...runs.values(), ...edits.values()].flatMap(({ built, edited }) => [built ?? [], edited].flat()),
      { bare: true },
    );
  }, 900_000);

  describe.each(FILINGS)("%s", (name) => {
    test("had every figure of the CSV stored", () => {
      expect(runs.get(name).stored).toEqual([]);
    });

    test("equals the CSV, with no error in any cell and no alarm", () => {
      const { built } = runs.get(name);

      expect(built.differences()).toEqual([]);
      expect(built.errors()).toEqual([]);
      expect(built.alarms()).toEqual([]);
    });

    test("shows pull no edit, although LibreOffice has saved it", async () => {
      expect(await runs.get(name).built.seenAsEdited()).toEqual([]);
    });

    test("follows ratemake when every input and selection is changed at once, and says if an iteration is stale", () => {
      const { edited, other, typed, moved } = runs.get(name);
      expect(typed).toBeGreaterThan(500);
      expect(moved).toBeGreaterThan(500);
      expect(edited.differences(other, { exceptIterated: true })).toEqual([]);
      expect(edited.alarms().includes("STALE")).toBe(edited.differences(other).length > 0);
    });
  });

  test("follows a change in which link ratio is highest, in a credibility band, in a date and in the limits balancing", () => {
    const { edited, other } = edits.get(AUTO);
    const triangle = ["trucks", "BI", "basic", "accident"];
    // 5,236,994 / 3,781,775 = 1.385 is now highest and 1.147 lowest: (1.162 + 1.180 + 1.296) / 3.
    expect(edited.cell("development-factors.average_best_3_of_5", ...triangle, 15).result).toBe(1.213);
    // 275 claims reach the band that starts at 1,084 x 0.5^2 = 271.
    expect(edited.cell("statewide-indication.credibility", "ppt", "BI").result).toBe(0.5);
    const multiplier = (filing) => shown(filing, "ilf-indication.balanced_multiplier", "BI");
    expect(multiplier(other)).not.toBe(multiplier(edited.filing));
    expect(edited.differences(other)).toEqual([]);
  });

  test("follows a cap that stops binding, and one that starts to", () => {
    const { edited, other } = edits.get(DWELLING);
    const capped = (filing, coverage) => {
      const rates = filing.exhibit("filed-base-rates");
      const binds = ({ keys, total }, row) =>
        !total &&
        keys[0] === coverage &&
        `${rates.cell("filed_change", row)}` !== `${rates.cell("indicated_change", row)}`;
      return rates.rows.filter(binds).length;
    };
    expect(capped(other, "fire")).toBeLessThan(capped(edited.filing, "fire"));
    expect(capped(other, "ec")).toBeGreaterThan(capped(edited.filing, "ec"));
    expect(edited.differences(other)).toEqual([]);
  });
});
