/** Functions that read a model's rows: their levels, their totals by level, and suggested bands and groups. */
import { at, fail } from "../../../base/errors.js";
import { suggest } from "../../../base/suggest.js";
import { Figure, ZERO } from "../../../figures/figure.js";
import { describeKeys } from "../../../figures/keys.js";
import { truthOf } from "../../../figures/logic.js";
import { product, sum } from "../../../figures/statistics.js";
import { foldKey } from "../../../figures/value.js";
import { trusted } from "../../../methods/glm/model.js";
import { bandStarts, relativityGroups } from "../../../methods/glm/ranking.js";
import { define, type NamedTable } from "../define.js";
import { Experience, type Layout, multipliedOut } from "./experience.js";
import { Handles, kept, namesOf } from "./handles.js";
import { TableRows } from "./table-rows.js";

export const EXPERIENCES = new Handles<Experience>("glm_rows");

const HELD_OUT = /^(?:1|y|yes|true|test|hold[-_ ]?out|validation)$/i;
const FITTED = /^(?:0|n|no|false|train|training|fit)$/i;

/** The rows to fit, and those that are held out. */
function parted(rows: TableRows, key: string, value?: Figure): [TableRows, TableRows] {
  const { values, codes } = rows.key(key);
  const stray = value ? -1 : values.findIndex((text) => !HELD_OUT.test(text) && !FITTED.test(text));
  if (stray >= 0)
    rows.refuse(
      codes.indexOf(stray),
      key,
      `"${values[stray]}" is neither 1 nor 0. Name the value to hold out, as in --holdout ${key}=${values.at(-1)} (holdout_value in filing.yaml)`,
    );
  const isHeld = values.map((text) => (value ? foldKey(text) === foldKey(value.toString()) : HELD_OUT.test(text)));
  if (!isHeld.includes(true))
    fail("method", `no row has ${value ?? 1} in ${key}, so none is held out. ${suggest(String(value ?? 1), values)}`);
  if (!isHeld.includes(false)) fail("method", `every row is held out by ${key}, so none is left to fit`);
  return [
    rows.where((row) => !isHeld[codes[row] as number]),
    rows.where((row) => isHeld[codes[row] as number] === true),
  ];
}

function bandsIn(variables: readonly string[], starts?: NamedTable): Layout["bands"] {
  const listed = (starts?.rows() ?? []).map((row) => {
    const { table } = starts as NamedTable;
    const [variable, level = ""] = ["variable", "level"].map(
      (key) => at(table.rows, row).keys[table.keys.indexOf(key)],
    );
    return { variable, level, start: table.column("start")(row) };
  });
  const stray = listed.find(({ variable = "" }) => !variables.includes(variable));
  if (stray)
    fail("method", `there are bands for ${stray.variable}, which is not among the banded columns. Add it to them`);
  return new Map(variables.map((name) => [name, listed.filter(({ variable }) => variable === name)]));
}

/** The figure, in a table by variable and level, for the level that the row at hand has. */
function atLevel(named: NamedTable, variable: string, figureOf: (row: number) => Figure): Figure {
  const { table } = named;
  const keys = table.keys.map((name) =>
    name === "variable" ? variable : named.key(name === "level" ? variable : name),
  );
  const row = table.find(keys);
  return row === undefined ? Figure.gap(table.missing(keys)) : figureOf(row);
}

const suggested = new WeakMap<Experience, Map<string, number[]>>();
const listed = new WeakMap<Figure, readonly string[]>();

export const ROWS = [
  define({
    name: "glm_rows",
    summary:
      "Reads a table as the rows of a model, and gives their number. Other functions take that figure to name the rows. The table, its keys and its columns are named in quotes, with commas in a list. `bands` is a table by variable and level, with the column start.",
    says: "the rows of the experience",
    parameters: {
      table: "table",
      variables: "value",
      weight: "value",
      losses: "value",
      claims: "value?",
      averages: "value?",
      offset: "value?",
      continuous: "value?",
      interactions: "value?",
      banded: "value?",
      bands: "table?",
      holdout: "value?",
      holdout_value: "value?",
    },
    apply: ({ table, weight, losses, averages, banded, bands, holdout, holdout_value, ...lists }) => {
      const given = TableRows.of(table.table, table.rows());
      const [key] = namesOf(holdout);
      const [fitted, heldOut] = key
        ? parted(given, key, namesOf(holdout_value).length ? holdout_value : undefined)
        : [given];
      const layout: Layout = {
        variables: namesOf(lists.variables),
        bands: bandsIn(namesOf(banded), bands),
        continuous: namesOf(lists.continuous),
        interactions: namesOf(lists.interactions),
        weight: weight.toString(),
        losses: losses.toString(),
        claims: namesOf(lists.claims)[0],
        offset: namesOf(lists.offset)[0],
        averages: averages !== undefined && truthOf(averages.value) === true,
        segment: describeKeys(
          table.table.keys,
          table.table.keys.map((key) => table.key(key)),
        ),
      };
      const experience = new Experience(fitted, layout, heldOut);
      return EXPERIENCES.give(experience.rows.size, experience);
    },
  }),
  define({
    name: "held_out_rows",
    summary: "The number of rows that `glm_rows` held out. Other functions take that figure to name them.",
    says: "the rows that are held out",
    parameters: { of: "value" },
    apply: ({ of }) => {
      const { heldOut, layout } = EXPERIENCES.take(of);
      const experience = new Experience(heldOut ?? fail("method", "no rows are held out"), layout);
      return EXPERIENCES.give(experience.rows.size, experience);
    },
  }),
  define({
    name: "level_count",
    summary: "How many levels the variable has among the rows of a model.",
    says: "the number of levels of {variable}",
    parameters: { of: "value", variable: "value" },
    apply: ({ of, variable }) => Figure.of(EXPERIENCES.take(of).term(variable.toString()).levels.length),
  }),
  define({
    name: "level_at",
    summary: "The variable's nth level among the rows of a model.",
    says: "level {n} of {variable}",
    parameters: { of: "value", variable: "value", n: "value" },
    apply: ({ of, variable, n }) => {
      const level = EXPERIENCES.take(of).term(variable.toString()).levels[n.toNumber() - 1];
      return level === undefined ? Figure.gap(`${variable} has no level number ${n}`) : new Figure(level);
    },
  }),
  define({
    name: "level_total",
    summary: "The sum of a column, named in quotes, over those rows of a model that have this level.",
    says: "the sum over the level's rows",
    parameters: { of: "value", column: "value", variable: "value", level: "value" },
    apply: ({ of, column, variable, level }) => {
      const experience = EXPERIENCES.take(of);
      const term = experience.term(variable.toString());
      const index = experience.levelOf(term, level);
      return index === undefined ? ZERO : experience.total(column.toString(), term, index);
    },
  }),
  define({
    name: "level_mean",
    summary: "The mean of a column, named in quotes, over those rows of a model that have this level, by their weight.",
    says: "the weighted mean over the level's rows",
    parameters: { of: "value", column: "value", variable: "value", level: "value" },
    apply: ({ of, column, variable, level }) => {
      const experience = EXPERIENCES.take(of);
      const term = experience.term(variable.toString());
      return experience.mean(column.toString(), term, experience.levelOf(term, level) ?? -1);
    },
  }),
  define({
    name: "cell_total",
    summary:
      "The sum of a column over the table's rows that agree with this row, even if there is only one. Each is first multiplied by the column `times`, if that is given.",
    says: "the sum over the cell's rows in the experience",
    parameters: { table: "table", column: "value", times: "value?" },
    apply: ({ table, column, times }) => {
      const own = table.table.column(column.toString());
      const figureOf = times ? multipliedOut(own, table.table.column(times.toString())) : own;
      const rows = table.rows();
      return rows.length === 1 ? figureOf(at(rows, 0)) : sum(rows.map(figureOf));
    },
  }),
  define({
    name: "cell_product",
    summary:
      'The product of a column of a table by variable and level, over the levels that this row has. Its variables are listed as in "territory, class".',
    says: "the product of the relativities of the cell's levels",
    parameters: { table: "table", column: "value", variables: "value" },
    apply: ({ table, column, variables }) => {
      const figureOf = table.table.column(column.toString());
      const names = kept(listed, variables, () => namesOf(variables));
      return product(names.map((variable) => atLevel(table, variable, figureOf)));
    },
  }),
  define({
    name: "band_start",
    summary:
      "The least value in the nth of some bands of a column, which have about equal weight among the rows of a model.",
    says: "the least value in the band, where the bands have about equal weight",
    parameters: { of: "value", column: "value", bands: "value", n: "value" },
    apply: ({ of, column, bands, n }) => {
      const experience = EXPERIENCES.take(of);
      const { rows, layout } = experience;
      const starts = kept(
        kept(suggested, experience, () => new Map()),
        `${column} ${bands}`,
        () => bandStarts(rows.numbers(column.toString()), rows.numbers(layout.weight), bands.toNumber()),
      );
      const start = trusted(starts[n.toNumber() - 1]);
      return start ? new Figure(start) : Figure.gap(`${column} has too few different values for ${n} bands`);
    },
  }),
  define({
    name: "relativity_group",
    summary:
      "This row's group, from 1 for the lowest, where the relativities are parted into groups with the least spread in their logarithms.",
    says: "the level's group, where the groups are those with the least spread in the logarithm of {relativities}",
    parameters: { relativities: "series", groups: "value" },
    applyToEach: ({ relativities, groups }) => {
      if (!(groups.decimal.isInteger() && groups.decimal.gte(1))) fail("method", `${groups} is not a number of groups`);
      return relativityGroups(
        relativities.map((one) => one.toNumber()),
        groups.toNumber(),
      ).map((group) => Figure.of(group));
    },
  }),
];
