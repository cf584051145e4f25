import { describe, expect, test } from "vitest";
import { compareKeys } from "../../src/figures/keys.js";
import { PeriodColumn, readPeriods } from "../../src/figures/period-column.js";
import { aligned, alignmentOf } from "../../src/review/diff/periods.js";

const cells = (text) => text.split("|");

describe("a column of periods", () => {
  test.each([
    ["year", "2020|2021", "2020-01-01", 12, "2019"],
    ["period", "FY2018|FY2021", "2018-01-01", 12, "FY2017"],
    ["period", "FY00|FY01", "2000-01-01", 12, "FY99"],
    ["year", "2008-09|2009-10", "2009-01-01", 12, "2007-08"],
    ["period", "1999/2000|2000/2001", "2000-01-01", 12, "1998/1999"],
    ["period", "2008-09|2008-10", "2008-09-01", 1, "2008-08"],
    ["month", "2011-12", "2011-12-01", 1, "2011-11"],
    ["period", "2024H1|2024H2", "2024-01-01", 6, "2023H2"],
    ["period", "H1 2024|H2 2024", "2024-01-01", 6, "H2 2023"],
    ["period", "2024Q1|2024Q3", "2024-01-01", 3, "2023Q4"],
    ["quarter", "2021-1|2021-2", "2021-01-01", 3, "2020-4"],
    ["period", "2021-1|2021-2|2021-3|2021-4|2022-1", "2021-01-01", 3, "2020-4"],
    ["Accident Qtr", "202103|202104", "2021-07-01", 3, "202102"],
    ["quarter", "202103|202106", "2021-01-01", 3, "202012"],
    ["YearQuarter", "20211|20212", "2021-01-01", 3, "20204"],
    ["month", "202103|202104", "2021-03-01", 1, "202102"],
    ["period_end", "2024-03-31|2024-06-30|2024-12-31", "2024-01-01", 3, "2023-12-31"],
    ["period_end", "2021-12-31|2022-12-31|2023-06-30", "2021-01-01", 12, "2020-12-31"],
    ["Year Ending", "2024-03-31|2024-06-30", "2023-04-01", 12, "2023-12-31"],
    ["Year Ending Quarter", "2024Q1|2024Q2", "2023-04-01", 12, "2023Q4"],
    ["period_end", "2016-06|2017-06", "2015-07-01", 12, "2015-06"],
    ["origin", "2020-07-01|2021-07-01", "2020-07-01", 12, "2019-07-01"],
  ])("%s: %s starts on %s, lasts %i months, and follows %s", (header, labels, start, months, before) => {
    const column = readPeriods(cells(labels), header);
    const [first] = cells(labels);
    expect([`${column.period(first).start}`, column.period(first).months, column.shifted(first, -1)]).toEqual([
      start,
      months,
      before,
    ]);
  });

  test.each([
    ["year", "total"],
    ["quarter", "2016Q5"],
    ["limit", "5000"],
    ["limit", "30/60"],
    ["effective_date", "2021-07-01"],
  ])("under %s, %s is no period", (header, label) => {
    expect(readPeriods([label], header).period(label)).toBeUndefined();
  });

  test("segments whose years end in different months still have years", () => {
    const series = [cells("2022-06-30|2023-06-30"), cells("2022-12-31|2023-12-31")];
    expect(new PeriodColumn({ header: "period_end", series }).grain).toBe("year");
  });

  test.each([
    ["Policy Year", "2021", "policy"],
    ["AccidentYear", "2021", "accident"],
    ["Calendar Accident Year", "2021", "accident"],
    ["year", "PY2021", "policy"],
    ["year", "2021", undefined],
  ])("%s over %s has the basis %s", (header, label, basis) => {
    expect(readPeriods([label], header).basis).toBe(basis);
  });
});

test("periods that end with their year sort by time", () => {
  expect(cells("H1 2020|H2 2019|H1 2019").sort(compareKeys)).toEqual(cells("H1 2019|H2 2019|H1 2020"));
  expect(cells("FY00|FY99").sort(compareKeys)).toEqual(cells("FY99|FY00"));
});

test.each([
  ["2022Q3|2022Q4", "2023Q1|2023Q2", "2023Q1"],
  ["FY2021|FY2022", "FY2022|FY2023", "FY2022"],
  ["2008-09|2009-10", "2009-10|2010-11", "2009-10"],
])("a diff lines %s up with %s", (old, next, first) => {
  expect(aligned(cells(old)[0], alignmentOf("period", cells(old), cells(next)))).toBe(first);
});
