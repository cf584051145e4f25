import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { failedAssertions } from "../../src/filing/assertions.js";
import { copyOf, edit, ratemake, scratch } from "../support/cli.js";
import { bundled, open, rowsOf, shown } from "../support/filing.js";
import { aYearLater } from "../support/year-later.js";

const NAME = "ncrb-dwelling-2019";
const CHANGE = "statewide-indication.indicated_change";
const RATE = "filed-base-rates.base_rate";

function altered(file, from, to) {
  const folder = copyOf(`data/${NAME}`);
  edit(join(folder, "inputs", file), from, to);
  return open(folder);
}

test("build prints the indicated and filed changes, without the printed figures at hand", () => {
  const folder = copyOf(`data/${NAME}`);
  rmSync(join(folder, "printed"), { recursive: true });
  const { status, stdout, stderr } = ratemake(["build", folder, "--out", scratch()]);
  expect(status).toBe(0);
  expect(stderr).not.toContain("warning");
  expect(stdout).toMatch(/Fire +\+13\.0%\nExtended coverage +\+60\.6%\nTotal +\+48\.3%/);
  expect(stdout).toMatch(/Fire +\+4\.6%\nExtended coverage +\+24\.3%\nTotal +\+19\.2%/);
});

test("more modeled hurricane losses raise the rates that are below the cap, and no others", async () => {
  const filing = await altered("modeled-hurricane-losses.csv", "81274285", "91274285");
  // 91,274,285 x 1.06 x 1.15 / 5,662,318 = 19.65, and ((12.206 + 19.65 + 4.45) / 0.775 + 1.72 + 25.48) / 44.37 = 1.669.
  expect(shown(filing, CHANGE, "ec")).toBe("0.669");
  // A separate Python calculation gives a factor of 1.165 here, and 27 x 5.29 x 1.165 / 0.969 = 171.7, against the filed 164.
  expect(shown(filing, RATE, "ec", "buildings", 380)).toBe("172");
  expect(shown(filing, RATE, "ec", "buildings", 110)).toBe("1115");
  expect(shown(filing, CHANGE, "fire")).toBe("0.130");
  expect(failedAssertions(filing)).toEqual([]);
});

test("a higher cap for one coverage moves its rates and wind credits only", async () => {
  const filing = await bundled(NAME, { set: ["maximum_change[coverage=ec]=50%"] });
  // 156 x 5.29 x 1.5 / 0.962 = 1,286.8.
  expect(shown(filing, RATE, "ec", "buildings", 110)).toBe("1287");
  // The fixed expense ratio is 0.026 / 1.5 = 0.017, the non-wind rate 21.72, and 1,287 - 21.72 x 5.29 / 0.962 = 1,168.
  expect(shown(filing, "wind-exclusion-credits.frame_credit", "ec", "buildings", 110)).toBe("1168");
  expect(shown(filing, RATE, "fire", "buildings", 110)).toBe("102");
  expect(failedAssertions(filing)).toEqual([]);
});

test("a deviation and partial class credibility, which the filing never has, reach the wind credits", async () => {
  const filing = await bundled(NAME, { set: ["deviation=5%", "full_credibility_exposure=3000000"] });
  // 71.27 / 0.95 / 44.37 = 1.691. The rest are from a separate Python calculation.
  expect(shown(filing, CHANGE, "ec")).toBe("0.691");
  expect(shown(filing, "class-indication.indicated_change", "ec", "buildings")).toBe("0.700");
  expect(rowsOf(filing, "wind-exclusion-indication")[0]).toMatchObject({
    indicated_factor: "2.237",
    rate_before_assessment: "325.00",
    rate_before_reinsurance: "185.00",
    indicated_credit: "324.48",
  });
  expect(failedAssertions(filing)).toEqual([]);
});

test("a new base amount of insurance rebases the rates and the key factors", async () => {
  const filing = await bundled(NAME, { set: ["filed_base_limit[coverage=fire,class=contents]=60500"] });
  // The table ends at 6.72 for 50,000, and 6.72 + 10.5 x 0.13 = 8.085. At 6,000 the current factor is 1, and 1 / 8.085 = 0.124.
  expect(shown(filing, "filed-base-rates.rebasing_factor", "fire", "contents", 110)).toBe("8.085");
  expect(shown(filing, "aoi-key-factors.key_factor", "fire", "contents", 6000)).toBe("0.124");
});

test("a selected link ratio or amount trend replaces the computed one", async () => {
  const set = ["selected_link_ratio[coverage=ec,age_months=15]=1.1", "selected_amount_trend[class=contents]=0%"];
  const filing = await bundled(NAME, { set });
  // 1.1 x 1.002 x 1.001 = 1.103.
  expect(shown(filing, "development-factors.ldf", "ec", 2017)).toBe("1.103");
  // 0.9354 x 1.021 + 0.0646 x 1 = 1.020.
  expect(shown(filing, "composite-projection.premium_projection_factor", "fire")).toBe("1.020");
});

test("year weights that do not sum to 1 fail an assertion", async () => {
  const filing = await bundled(NAME, { set: ["year_weight[coverage=fire,recency=1]=35%"] });
  expect(failedAssertions(filing).map(({ message }) => message)).toEqual([
    expect.stringContaining('"The year weights sum to 1" does not hold for coverage=fire'),
  ]);
});

test("with every year and date moved on by one, the indications and rates are the same", async () => {
  const [before, after] = [await bundled(NAME), await open(aYearLater(NAME))];
  expect(rowsOf(after, "statewide-experience").at(-1).year).toBe("2018");
  for (const exhibit of ["statewide-indication", "filed-base-rates", "wind-mitigation-credits", "profit-return"])
    expect(rowsOf(after, exhibit)).toEqual(rowsOf(before, exhibit));
});

test("a year older than the experience period changes nothing", async () => {
  const filing = await altered("experience.csv", "fire,2013,", "fire,2012,1000,10,900,4.000\nfire,2013,");
  expect(rowsOf(filing, "statewide-indication")[0]).toMatchObject({
    earned_exposure: "3528720",
    current_base_rate: "26.14",
    indicated_change: "0.130",
  });
});

test.each([
  ["experience.csv", /fire,2015,.*\n/, "", "experience.csv has no row for coverage=fire, year=2015"],
  ["territory-hurricane-losses.csv", /ec,120,.*\n/, "", "no row for coverage=ec, territory=120"],
  ["actual-hurricane-losses.csv", "ec,110,2016,5115790", "ec,110,2016,", "statewide-experience.hurricane_losses"],
])("a figure missing from %s stops the build, and is not taken as zero", async (file, from, to, message) => {
  await expect(altered(file, from, to)).rejects.toThrow(message);
});
