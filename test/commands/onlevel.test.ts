import fc from "fast-check";
import { expect, test } from "vitest";
import { csv, expectFigures, step } from "../support/steps.js";

const onlevel = (...args) => step("onlevel", ...args);
const levels = (run) => run.column("on-level-factors", "average_rate_level");
const history = (...rows) => csv("effective_date,change,applies_to", rows);

test.each([
  ["2020-07-01,20%,written", "", [1 / 8, 7 / 8]],
  ["2020-07-01,20%,written", "--term 6", [1 / 4, 1]],
  ["2020-07-01,20%,written", "--term 24", [1 / 16, 1 / 2]],
  ["2020-07-01,20%,written", "--basis policy", [1 / 2, 1]],
  ["2020-07-01,20%,written", "--year-end 6", [0, 1 / 2]],
  ["2020-07-01,20%,In force", "", [1 / 2, 1]],
  ["2020-07-01,20%,in_force", "--basis policy", [7 / 8, 1]],
  ["2020-04-16,20%,written", "--basis policy", [8.5 / 12, 1]],
  ["2020-04-16,20%,written", "--basis policy --day-count actual", [260 / 366, 1]],
])("%s with '%s' reaches %j of 2020 and 2021", async (change, flags, shares) => {
  const run = await onlevel(history(change), "--years", "2020-2021", flags.split(" ").filter(Boolean));
  expectFigures(run.column("rate-change-shares", "share"), shares);
  expectFigures(
    run.column("on-level-factors", "on_level_factor"),
    shares.map((share) => 1.2 / (1 + 0.2 * share)),
  );
});

test("a rate change and a law change may share a day", async () => {
  const run = await onlevel(history("2020-01-01,10%,written", "2020-01-01,-5%,in_force"), "--years", 2020);
  expectFigures(levels(run), [0.95 * 1.05]);
});

test.each([
  ["2020-01-01,10%,written", "2020-01-01,-5%,in_force"],
  ["2020-01-01,-5%,in_force", "2020-01-01,10%,written"],
])("on one day the rate change comes before the law change, in either order of the rows", async (...rows) => {
  const run = await onlevel(history(...rows), "--years", 2020);
  const level = Object.fromEntries(run.table("rate-levels").map((row) => [row.applies_to, row.rate_level]));
  expect(level).toEqual({ written: "1.1", in_force: "1.045" });
});

test("written premium is put on level by when it was written, and factors may stand for changes", async () => {
  const run = await onlevel(csv("effective_date,Factor", "2020-07-01,1.1"), "--premium", csv("year,WP", "2020,105"));
  expectFigures(run.column("on-level-factors", "on_level_premium"), [110]);
  expect(run.stderr).toMatch(/named as written/);
});

test("--round carries each rounded level on", async () => {
  const run = await onlevel(
    csv("Eff Date,Rate Change", "2018-01-01,10%", "2019-01-01,10%", "2020-01-01,5%"),
    "--years",
    2021,
    "--round",
    3,
  );
  expect(run.column("rate-levels", "rate_level")).toEqual(["1.1", "1.21", "1.271"]);
});

test("one history brings the premium of several segments to the current level", async () => {
  const premium = csv("line,year,earned_premium", "a,2020,105", "b,2020,210");
  const run = await onlevel(history("2020-01-01,10%,written"), "--premium", premium, "--by", "line");
  expectFigures(run.column("on-level-factors", "on_level_premium"), [110, 220]);
});

test.each([
  [["2020-01-01,-5,written"], ["--years", 2020], /data.csv:2.*If you meant -5%/],
  [["2020-01-01,5%,renewal"], ["--years", 2020], /"renewal" is not a choice/],
  [["2020-01-01,,written"], ["--years", 2020], /data.csv:2/],
  [["2020-01-01,5%,written", "2020-01-01,5%,written"], ["--years", 2020], /duplicate key/],
  [["2020-01-01,5%,written"], [], /--years 2019-2023/],
  [["2020-01-01,5%,written"], ["--years", "2021-2020"], /the first and the last/],
])("%j with %j is refused", async (rows, flags, message) => {
  await expect(onlevel(history(...rows), flags)).rejects.toThrow(message);
});

test("in any row order, the average level is that of a book added up month by month", { timeout: 60_000 }, async () => {
  const change = fc.record({
    month: fc.integer({ min: -24, max: 23 }),
    percent: fc.integer({ min: -30, max: 40 }),
    law: fc.boolean(),
  });
  const changes = fc.uniqueArray(change, {
    minLength: 1,
    maxLength: 5,
    selector: ({ month, law }) => `${month} ${law}`,
  });
  await fc.assert(
    fc.asyncProperty(
      changes,
      fc.integer({ min: 1, max: 24 }),
      fc.constantFrom("calendar", "policy"),
      async (given, term, basis) => {
        // A month's policies earn half a month's worth in their first and last calendar months.
        let total = 0;
        for (let written = -24; written < 12; written++) {
          for (let earned = written; earned <= written + term; earned++) {
            const month = basis === "policy" ? written : earned;
            if (month < 0 || month >= 12) continue;
            const level = given.reduce(
              (soFar, one) => soFar * ((one.law ? earned : written) >= one.month ? 1 + one.percent / 100 : 1),
              1,
            );
            total += level * (earned === written || earned === written + term ? 0.5 : 1);
          }
        }
        const rows = given.map(
          ({ month, percent, law }) =>
            `${new Date(Date.UTC(2020, month)).toISOString().slice(0, 10)},${percent}%,${law ? "in_force" : "written"}`,
        );
        expectFigures(levels(await onlevel(history(...rows), "--years", 2020, "--term", term, "--basis", basis)), [
          total / (12 * term),
        ]);
      },
    ),
    { seed: 4, numRuns: 40 },
  );
});
