import { expect, test } from "vitest";
import * as library from "../../src/index.js";

const { CalendarDate, Figure, RatemakeError } = library;
const day = new Figure(CalendarDate.fromIso("2020-01-01"));
const FIGURES = [Figure.of(0), Figure.of("-1.5"), Figure.of("1e90"), new Figure("word"), day, Figure.gap("blank")];
const LISTS = [[], [Figure.of(1)], [Figure.of(1), Figure.of(2)], ...FIGURES.map((odd) => [Figure.of(1), odd, odd])];
const HISTORIES = FIGURES.flatMap((odd) => [
  {
    changes: [
      { date: odd, change: Figure.of(0) },
      { date: day, change: odd, inForce: true },
    ],
  },
  { changes: [{ date: day, change: Figure.of(1) }], places: odd },
]);
const BOOKS = FIGURES.flatMap((odd) =>
  ["start", "months", "term"].map((field) => ({
    ...{ start: day, months: Figure.of(12), term: Figure.of(12), basis: "calendar", dayCount: "actual" },
    [field]: odd,
  })),
);

test.each([
  ["addMonths", [FIGURES, FIGURES]],
  ["makeDate", [FIGURES, FIGURES, FIGURES]],
  ["monthsBetween", [FIGURES, FIGURES, ["exact", "half", "whole"]]],
  ["trendFactor", [FIGURES, FIGURES]],
  ...["sum", "mean", "product", "min", "max"].map((name) => [name, [LISTS]]),
  ...["linearFit", "rSquared"].map((name) => [name, [LISTS, LISTS, [undefined, ...LISTS]]]),
  ...["exponentialFit", "exponentialTrend"].map((name) => [name, [LISTS, LISTS, [undefined], [undefined, ...LISTS]]]),
  ...["rateLevels", "currentRateLevel"].map((name) => [name, [HISTORIES]]),
  ["averageRateLevel", [BOOKS, HISTORIES]],
])("%s meets figures of the wrong kind with a result or a RatemakeError", (name, choices) => {
  const calls = choices.reduce((soFar, options) => soFar.flatMap((args) => options.map((one) => [...args, one])), [[]]);
  const strays = calls.flatMap((args) => {
    try {
      return [Reflect.get(library, name)(...args)].flat().filter((result) => !(result instanceof Figure));
    } catch (error) {
      return error instanceof RatemakeError ? [] : String(error);
    }
  });
  expect(strays).toEqual([]);
});
