import { describe, expect, it } from "vitest";
import { CalendarDate } from "../../src/figures/calendar.js";
import { Decimal } from "../../src/figures/decimal.js";
import { Figure } from "../../src/figures/figure.js";
import { bandName } from "../../src/rating/band-names.js";
import { Earning } from "../../src/rating/earning.js";
import { Impact } from "../../src/rating/impact.js";
import { Column, Symbols } from "../../src/rating/quick/column.js";

describe("earning", () => {
  const day = (text) => new Figure(CalendarDate.fromIso(text));
  function earn(starts, ends, premium, { annual = false, ...options } = {}) {
    const earning = new Earning(options);
    const term = earning.termOf([day(starts), day(ends)]);
    if (typeof term === "string") return term;
    earning.add([], term, new Decimal(premium), annual);
    return earning.rows().map((row) => row.join(" "));
  }

  it("earns by day, counting a leap day", () => {
    expect(earn("2019-10-01", "2020-10-01", 366)).toEqual(["2019 366 92", "2020 0 274"]);
  });

  it("stops at the end of the valuation date", () => {
    const valuation = CalendarDate.fromIso("2020-01-10");
    expect(earn("2019-10-01", "2020-10-01", 366, { valuation })).toEqual(["2019 366 92", "2020 0 10"]);
    expect(earn("2019-10-01", "2020-10-01", 366, { valuation, basis: "policy" })).toEqual(["2019 366 102"]);
    expect(earn("2020-01-11", "2021-01-11", 366, { valuation })).toEqual([]);
  });

  it("covers the expiration date if told to", () => {
    expect(earn("2021-01-01", "2021-12-31", 730, { inclusiveExpiration: true, annual: true })).toEqual([
      "2021 730 730",
    ]);
  });

  it.each([
    ["2021-01-01", "2021-07-01", "365"],
    ["2020-02-29", "2021-02-28", "730"],
    ["2020-02-29", "2021-03-01", "730"],
    ["2021-08-31", "2022-03-01", "365"],
    ["2021-01-01", "2021-01-11", "20"],
  ])("scales an annual premium of 730 from %s to %s", (starts, ends, written) => {
    expect(earn(starts, ends, 730, { annual: true })[0].split(" ")[1]).toBe(written);
  });

  it("earns a term of no days at once, and refuses one that runs backward or has a placeholder for its end", () => {
    expect(earn("2021-01-01", "2021-01-01", 1)).toEqual(["2021 1 1"]);
    expect(earn("2021-01-02", "2021-01-01", 1)).toMatch(/ends before it starts/);
    expect(earn("2021-01-01", "9999-12-31", 1)).toMatch(/more than 50 years/);
  });
});

describe("impact", () => {
  function impactOf(pairs, options = {}) {
    const impact = new Impact({ band: new Decimal("0.05"), top: 3, ...options });
    const premiums = [0, 1].map((edition) => {
      const column = new Column(new Symbols(), pairs.length);
      for (const [row, pair] of pairs.entries()) column.set(row, Figure.of(pair[edition]));
      return column;
    });
    impact.add({ size: pairs.length, carried: [], id: (row) => `r${row}` }, { premiums, refusals: new Map() });
    const capped = pairs.map((_, row) => String(impact.changes.capped.figure(row)));
    const bands = impact.bands().flatMap((band) => (band.risks ? `${bandName(band)}: ${band.risks}` : []));
    return { capped, bands, sheets: impact.sheets([]) };
  }

  it("puts a change that is exactly on an edge in the band nearer to zero", () => {
    // In binary floating point 110 / 100 - 1 is above 0.1, and 115 / 100 - 1 is below 0.15.
    const { bands } = impactOf([
      [100, 110],
      [100, 115],
      [100, "115.01"],
      [100, 100],
      [100, 95],
      [100, 201],
      [0, 5],
    ]);
    expect(bands).toEqual([
      "-5% to 0%: 1",
      "no change: 1",
      "+5% to +10%: 1",
      "+10% to +15%: 1",
      "+15% to +20%: 1",
      "above +100%: 2",
    ]);
  });

  it("rounds a capped premium toward the current one", () => {
    const bounds = { cap: new Decimal("0.1"), floor: new Decimal("-0.1") };
    const { capped } = impactOf(
      [
        [99, 200],
        [99, 10],
        ["99.55", 200],
        [100, 110],
        [0, 50],
      ],
      bounds,
    );
    expect(capped).toEqual(["108", "90", "109.5", "110", "50"]); // 108.9, 89.1 and 109.505
  });

  it("ranks increases by percentage, then by dollars, and lists no decrease", () => {
    const ids = (pairs) => impactOf(pairs).sheets.largest?.rows.map(({ cells }) => cells[1]);
    expect(
      ids([
        [100, 110],
        [300, 330],
        [100, 105],
        [10, 20],
        [100, 101],
      ]),
    ).toEqual(["r3", "r1", "r0"]);
    expect(ids([[100, 90]])).toBeUndefined();
  });
});
