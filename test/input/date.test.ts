import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseDate } from "../../src/input/date.js";
import { read, refusal, rowsOf } from "./support.js";

const SEEDED = { seed: 5, numRuns: 1000 };
const dates = (cells, name = "period_end", options = {}) =>
  rowsOf(read(`${name},x\n${cells.map((cell) => `"${cell}",1\n`).join("")}`, { keys: [name], columns: {} }, options));

describe("one date", () => {
  const forms = `2016-12-31|2016/12/31|12/31/2016|12/31/16|31/12/2016|31.12.2016|31-Dec-16|31 December 2016|31DEC2016
    |Dec 31, 2016|Saturday, December 31, 2016|December 31st 2016|2016-Dec-31|20161231|Dec-16|December 2016|2016-12|12/2016
    |2016M12|201612|2016Q4|2016-Q4|Q4 2016|4Q16|2016-12-31 00:00:00|2016-12-31T00:00:00.000Z|12/31/2016 0:00
    |12/31/2016 12:00:00 AM|31DEC2016:00:00:00|2016-12-31 23:59:59|2016-12-31T23:00:00Z|2016-12-31 23:30:00.5-05:00`;
  test.each(forms.split("|").map((form) => form.trim()))("%s is the last day of 2016", (text) => {
    expect(dates([text])).toEqual(["2016-12-31"]);
  });

  const notDates = ["2016-02-30", "2015-02-29", "13/13/2016", "2016Q5", "2016Q0", "16-Dec", "2016", "Foo-16", "30/60"];
  test.each([...notDates, "12/31-2016"])("%s is none", (text) => {
    expect(parseDate(text, "mdy")).toBeUndefined();
  });

  test("two-digit years run from 1950 to 2049", () => {
    expect(dates(["1-Jan-50", "31-Dec-49"])).toEqual(["1950-01-01", "2049-12-31"]);
  });

  test("a month or quarter is its first day where something begins", () => {
    expect(dates(["Feb-16", "2016Q4"], "effective_date")).toEqual(["2016-02-01", "2016-10-01"]);
    expect(dates(["Feb-16", "2016Q3"], "valuation_date")).toEqual(["2016-02-29", "2016-09-30"]);
  });

  test("whatever Intl writes for a locale is read back", () => {
    const orders = { "en-US": "mdy", "en-GB": "dmy", "de-DE": "dmy", "sv-SE": undefined, "ja-JP": undefined };
    const formats = Object.entries(orders).flatMap(([locale, order]) =>
      (locale.startsWith("en") ? ["short", "medium", "long", "full"] : ["short", "medium"].slice(0, order ? 2 : 1)).map(
        (dateStyle) => [new Intl.DateTimeFormat(locale, { dateStyle, timeZone: "UTC" }), order],
      ),
    );
    const days = fc.date({ min: new Date("1950-01-01"), max: new Date("2049-12-31"), noInvalidDate: true });
    const property = fc.property(days, fc.constantFrom(...formats), (day, [format, order]) => {
      expect(String(parseDate(format.format(day), order))).toBe(day.toISOString().slice(0, 10));
    });
    fc.assert(property, SEEDED);
  });

  test("a day is accepted just when the calendar has it, and never rolls over", () => {
    const property = fc.property(fc.integer({ min: 1890, max: 2110 }), fc.nat(14), fc.nat(33), (year, month, day) => {
      const date = new Date(Date.UTC(year, month - 1, day));
      const real = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
      expect(parseDate(`${month}/${day}/${year}`, "mdy")?.toString()).toBe(
        real ? date.toISOString().slice(0, 10) : undefined,
      );
    });
    fc.assert(property, SEEDED);
  });
});

describe("a column of dates", () => {
  test("takes its order from any one cell that shows it", () => {
    expect(dates(["1/2/2016", "3/25/2016"])).toEqual(["2016-01-02", "2016-03-25"]);
    expect(dates(["1/2/2016", "25/3/2016"])).toEqual(["2016-02-01", "2016-03-25"]);
  });

  test("needs no order where day and month are equal", () => {
    expect(dates(["1/1/2016", "7/7/2016"])).toEqual(["2016-01-01", "2016-07-07"]);
  });

  test("is refused once if no cell shows the order, and the option settles it", () => {
    expect(refusal(() => dates(["1/1/2016", "7/1/2016", "4/1/2017"]))).toEqual([
      expect.stringMatching(
        /^in.csv:3, period_end: "7\/1\/2016" could be 2016-07-01 or 2016-01-07.*--date-order mdy \(date_order: mdy in filing.yaml\)/,
      ),
    ]);
    expect(dates(["7/1/2016"], "period_end", { dateOrder: "dmy" })).toEqual(["2016-01-07"]);
  });

  test("is refused if it has both orders", () => {
    expect(refusal(() => dates(["3/25/2016", "25/4/2016"]))[0]).toMatch(/:3, .*day first, but "3\/25\/2016" on line 2/);
  });

  test("is refused where it goes against the option", () => {
    expect(refusal(() => dates(["3/25/2016"], "period_end", { dateOrder: "dmy" }))[0]).toMatch(/with the day first/);
  });

  test("does not borrow the order of another", () => {
    const request = { keys: [], columns: { start: "date", end: "date" } };
    expect(refusal(() => read("start,end\n1/2/2016,12/31/2016\n", request))[0]).toMatch(/^in.csv:2, start: /);
  });

  test("names a day that does not exist, and Excel's day numbers", () => {
    expect(refusal(() => dates(["2016-01-31", "2016-02-30"]))[0]).toMatch(/:3, period_end: "2016-02-30" is not a day/);
    expect(refusal(() => dates(["42735"]))[0]).toMatch(/Excel's number for 2016-12-31/);
  });

  test("is not made of split limits, or of years that run from summer to summer", () => {
    expect(dates(["10/20/10", "5/10/25"], "limit")).toEqual(["10/20/10", "5/10/25"]);
    expect(dates(["2010-11", "2011-12"], "year")).toEqual(["2010-11", "2011-12"]);
  });
});
