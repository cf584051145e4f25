import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyOf, edit, ratemake, scratch } from "../support/cli.js";
import { bundled, open, rowsOf, shown } from "../support/filing.js";
import { aYearLater } from "../support/year-later.js";

const NAME = "ncrf-auto-2018";
const CHANGE = "statewide-indication.indicated_change";
const RATE = ["rate-pages.bi_100_300", "taxi", 11, "fleet"];

test("build prints the filed changes, without the printed figures at hand", () => {
  const folder = copyOf(`data/${NAME}`);
  rmSync(join(folder, "printed"), { recursive: true });
  const { status, stdout, stderr } = ratemake(["build", folder, "--out", scratch()]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Trucks +BI +-16\.8%.*\nTrucks +PD +\+13\.4%/);
  expect(stdout).toMatch(/Total +Total .* \+26\.1%/);
  expect(stderr).not.toContain("warning");
});

test("a triangle cell moves the indication and the rates of its own segment only", async () => {
  const folder = copyOf(`data/${NAME}`);
  edit(
    join(folder, "inputs/loss-triangles.csv"),
    "trucks,BI,basic,accident,2016,15,6720530",
    "trucks,BI,basic,accident,2016,15,7720530",
  );
  const filing = await open(folder);
  // 7,720,530 x 1.273 = 9,828,235; x 1.077 + 786,259 x 1.097 = 11,447,535, or 0.747 of premium against 0.651.
  // The weighted ratio rises from 0.65035 by 0.45 x 0.096 to 0.694, and (0.694 + 0.119) / 0.9244 - 1 = -12.1%.
  expect(shown(filing, CHANGE, "trucks", "BI")).toBe("-0.121");
  expect(shown(filing, CHANGE, "ppt", "BI")).toBe("0.023");
  expect(Number(shown(filing, ...RATE))).toBeGreaterThan(2705);
});

test("a selection set for some keys moves those only", async () => {
  const filing = await bundled(NAME, { set: ["severity_trend[coverage=BI,limit=total]=5%"] });
  expect(shown(filing, CHANGE, "trucks", "BI")).toBe("-0.168");
  expect(shown(filing, "ilf-indication.indicated_change", "PD")).toBe("0.030");
  expect(Number(shown(filing, ...RATE))).toBeGreaterThan(2705);
});

test("with every year and date moved on by one, the indications and rates are the same", async () => {
  const [before, after] = [await bundled(NAME), await open(aYearLater(NAME))];
  expect(rowsOf(after, "trended-losses").at(-1).year).toBe("2017");
  for (const exhibit of ["statewide-indication", "total-limits-summary", "rate-pages"])
    expect(rowsOf(after, exhibit)).toEqual(rowsOf(before, exhibit));
});

test.each([
  ["experience.csv", /trucks,BI,2014,.*\n/, "experience.csv has no row for segment=trucks, coverage=BI, year=2014"],
  ["territory-data.csv", /trucks,PD,19,.*\n/, "no row for segment=trucks, coverage=PD, territory=19"],
])("a row missing from %s stops the build", async (file, row, message) => {
  const folder = copyOf(`data/${NAME}`);
  edit(join(folder, "inputs", file), row, "");
  await expect(open(folder)).rejects.toThrow(message);
});
