import { describe, expect, test } from "vitest";
import { bookOf, dataFile, overData } from "./samples.js";

const DATA = dataFile("a,b", ["1.10,3", "1.25,5", "1.40,4", "1.62,8"]);
const TREND =
  "selections: { annual_trend: 2.5%, rate: 1.5, r1_trend: 1%, c1_load: 2%, rc_x: 3, zero: 0, day: 2020-01-31 }";

/** On the sheet `out`, x stands in B5 to B8, y in C5 to C8, and the formula in column D. */
async function formulaFor(column, row = 1) {
  const book = await bookOf(overData({ x: "a", y: "b", z: column }, TREND), DATA);
  return { book, cell: book.cell("out.z", row) };
}

describe("a formula reads as a person would write it", () => {
  test.each([
    ["x - (y - 1) / (2 * x)", "B5-(C5-1)/(2*B5)"],
    ["-(x ^ y) + (-x) ^ 2", "-(B5^C5)+(-B5)^2"],
    ["x * (1 + annual_trend) ^ y", "B5*(1+annual_trend)^C5"],
    ["x * rate", "B5*selected_rate"],
    ["r1_trend + c1_load + rc_x", "selected_r1_trend+selected_c1_load+selected_rc_x"],
    ["zero ^ y", "IF(C5=0,1,selected_zero^C5)"],
    ["zero ^ 0", "1"],
    ["year_of(1899-12-31) + x", "1899+B5"],
    ['"" & day', '""&(YEAR(selected_day)&"-"&TEXT(MONTH(selected_day),"00")&"-"&TEXT(DAY(selected_day),"00"))'],
    ["x / sum(x, over = k)", "B5/SUM(B5:B8)"],
    ["weighted_mean(x, y, over = k)", "SUMPRODUCT(B5:B8,C5:C8)/SUM(C5:C8)"],
    ["sum(x * y, over = k)", "SUMPRODUCT(B5:B8*C5:C8)"],
    [{ formula: "slope(data.a, time = k, over = k)", show: 6 }, "SLOPE('data'!B5:B8,'data'!A5:A8)"],
    ["band(y, x, k, over = k)", "LOOKUP(C5,B5:B8,A5:A8)"],
    ["if(k = 1, x, y)", "B5"],
    ['if(y > 2, x, refuse("too few"))', "IF(C5>2,B5,NA())"],
    ["date(2000 + k, 7, 1)", "DATE(2000+A5,7,1)"],
    ["y > 4", 'IF(C5>4,"yes","no")'],
    ["running_sum(y, over = k)", "D6+C7", 3],
    [{ formula: "x / y", round: 3 }, "ROUND(B5/C5,3)"],
    [{ formula: "x / y - 1", round: 3 }, "ROUND(ROUND(B5/C5-1,10),3)"],
  ])("%j is =%s", async (column, formula, row) => {
    expect((await formulaFor(column, row)).cell.formula).toBe(formula);
  });

  test("a function of a range is an array formula", async () => {
    const { cell } = await formulaFor("exponential_trend(x, over = k)");
    expect(cell).toMatchObject({ formula: "EXP(SLOPE(LN(B5:B8),{1;2;3;4}))-1", isArray: true });
  });

  test("a choice made for each row of a sum is one IF over ranges", async () => {
    const { cell } = await formulaFor("sum(if(y > 3, x, 0), over = k)");
    expect(cell).toMatchObject({ formula: "SUM(IF(C5:C8>3,B5:B8,0))", isArray: true });
  });

  test("a fit is worked out once, in labeled working cells", async () => {
    const { book, cell } = await formulaFor({ formula: "linear_fit(x, over = k)", show: 6 }, 3);
    const [intercept, slope] = cell.formula.match(/^Workings!\$C\$(\d+)\+Workings!\$C\$(\d+)\*3$/).slice(1);
    expect(book.cellAt("Workings", `B${intercept}`).value).toBe("Linear fit: intercept of X");
    expect(book.cellAt("Workings", `C${slope}`).formula).toBe("SLOPE('out'!B5:B8,{1;2;3;4})");
  });

  test("a chain of 400 rounded products is cut into short formulas", async () => {
    const rows = Array.from({ length: 400 }, (_, i) => `1.0${i % 9},1`);
    const book = await bookOf(
      overData({ z: "latest(running_product(a, round_each = 4, over = k), over = k)" }),
      dataFile("a,b", rows),
    );
    const lengths = [...book.formulaCells()].map(({ formula }) => formula.length);
    expect(Math.max(...lengths)).toBeLessThan(400);
    expect(lengths.length).toBeLessThan(600);
  });
});
