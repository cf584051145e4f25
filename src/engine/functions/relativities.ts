import { at, fail } from "../../base/errors.js";
import { Figure } from "../../figures/figure.js";
import { describeKeys } from "../../figures/keys.js";
import type { Series } from "../../figures/statistics.js";
import {
  fitGlm,
  GLM_FAMILIES,
  type GlmFamily,
  type GlmFit,
  glmBaseValue,
  glmRelativity,
  largestLevel,
} from "../../methods/glm.js";
import { choice, define } from "./define.js";
import { HOLDOUT } from "./glm/holdout.js";
import { MODEL } from "./glm/model.js";
import { ROWS } from "./glm/rows.js";

/** A row for each cell and variable, which gives the cell's level of that variable. */
interface Design {
  readonly cells: Series;
  readonly variables: Series;
  readonly levels: Series;
  readonly observed: Series;
  readonly weights: Series;
}

/** A model is asked for every level, and fitted once. */
const fits = new WeakMap<Series, Map<GlmFamily, GlmFit>>();

function fitOf(design: Design, family: GlmFamily): GlmFit {
  const known = fits.get(design.cells) ?? new Map<GlmFamily, GlmFit>();
  const fit = known.get(family) ?? fitGlm(cellsOf(design), family);
  fits.set(design.cells, known.set(family, fit));
  return fit;
}

function cellsOf({ cells, variables, levels, observed, weights }: Design): Parameters<typeof fitGlm>[0] {
  const found = new Map<string, { name: string; levels: Map<string, string>; observed: Figure; weight: Figure }>();
  for (const [i, name] of cells.map(String).entries()) {
    const cell = found.get(name) ?? { name, levels: new Map(), observed: at(observed, i), weight: at(weights, i) };
    cell.levels.set(at(variables, i).toString(), at(levels, i).toString());
    found.set(name, cell);
  }
  const count = new Set(variables.map(String)).size;
  if (found.size * count !== cells.length) fail("method", "each cell needs one row for each variable");
  return [...found.values()];
}

function namesIn(names: Figure, levels: Series): string[] {
  const listed = names.toString().split(/\s*,\s*/);
  return listed.length === levels.length ? listed : fail("method", `give one level for each of ${names}`);
}

export const RELATIVITIES = [
  define({
    name: "largest_level",
    summary: "The level with the greatest weight; of equals, the first in order.",
    says: "the level with the largest figure in {weights}",
    parameters: { levels: "series", weights: "series" },
    ordered: true,
    apply: ({ levels, weights }) => largestLevel(levels, weights),
  }),
  define({
    name: "cell_name",
    summary: 'The name of a cell: each of the variables, which are listed as in "territory, class", with its level.',
    says: "the combination of {levels}",
    parameters: { variables: "value", levels: "values" },
    apply: ({ variables, levels }) => new Figure(describeKeys(namesIn(variables, levels), levels.map(String))),
  }),
  define({
    name: "level_of",
    summary:
      'The level that stands where the variable does among the variables, which are listed as in "territory, class".',
    says: "the cell's level of {variable}",
    parameters: { variable: "value", variables: "value", levels: "values" },
    apply: ({ variable, variables, levels }) => {
      const names = namesIn(variables, levels);
      return at(levels, names.indexOf(choice(variable, names)));
    },
  }),
  define({
    name: "glm_relativity",
    summary:
      "A level's relativity to the base level in a log-link model, where a cell's fitted value is the base value times its relativities. They are found by iteration, so that over the cells of each level Σ weight × (observed - fitted) × fitted ^ (1 - p) is 0; p is 1 for poisson, 2 for gamma and 0 for normal.",
    says: {
      words: "the relativity to the base level in a[ {family}] log-link model of {observed}, weighted by {weights}",
      method:
        "A cell's fitted value is the base value times its relativities. These are found by iteration, so that over the cells of each level Σ weight × (observed - fitted) × fitted ^ (1 - p) is 0. The power p is 1 for a Poisson model, 2 for a gamma model and 0 for a normal model.",
    },
    parameters: {
      variable: "value",
      level: "value",
      base: "value",
      cells: "series",
      variables: "series",
      levels: "series",
      observed: "series",
      weights: "series",
      family: "value?",
    },
    apply: ({ variable, level, base, family, ...design }) =>
      glmRelativity(fitOf(design, choice(family, GLM_FAMILIES)), variable.toString(), level.toString(), base),
  }),
  define({
    name: "glm_base_value",
    summary:
      "Σ weight × observed × relativity ^ (1 - p) / Σ weight × relativity ^ (2 - p), where p is 1 for poisson, 2 for gamma and 0 for normal.",
    says: {
      words: "the base value that fits {observed} in a[ {family}] model, given {relativities} and weights of {weights}",
      method:
        "The base value is Σ weight × observed × relativity ^ (1 - p) / Σ weight × relativity ^ (2 - p). The power p is 1 for a Poisson model, 2 for a gamma model and 0 for a normal model.",
    },
    parameters: { observed: "series", weights: "series", relativities: "series", family: "value?" },
    apply: ({ observed, weights, relativities, family }) =>
      glmBaseValue(observed, weights, relativities, choice(family, GLM_FAMILIES)),
  }),
  ...ROWS,
  ...MODEL,
  ...HOLDOUT,
];
