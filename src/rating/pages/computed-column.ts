/** A column of a rate page that the manual computes: one step, worked for each row as it is when a risk is rated. */
import { at, fail } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import { isDecimal } from "../../figures/decimal.js";
import { Figure } from "../../figures/figure.js";
import { describeKeys } from "../../figures/keys.js";
import { foldKey, Unknown } from "../../figures/value.js";
import { PLAINLY, readValue } from "../book/cells.js";
import type { Rater } from "../rater.js";
import type { Entry } from "./edition-tables.js";
import { mustBeAmong } from "./plan.js";

/** `node` names the step. A row's keys fill the inputs of the same names, and pick the row of the step's group. */
export function computedColumn(
  raters: ReadonlyMap<string, Rater>,
  { text, place }: SourceNode,
  names: readonly string[],
): (keys: readonly string[], edition?: string) => Entry {
  const steps = [...raters].flatMap(([name, rater]) =>
    rater.calculation.exhibits.flatMap((exhibit, i) =>
      exhibit.columns.map(({ name: column }) => ({
        path: [name, ...(i > 0 ? [exhibit.name] : []), column].join("."),
        step: () => ({ rater, ...rater.step(exhibit.name, column) }),
      })),
    ),
  );
  const paths = steps.map(({ path }) => path);
  const { rater, exhibit, column, read } = at(steps, paths.indexOf(mustBeAmong(text, paths, "step", place))).step();
  const { calculation } = rater;

  return (keys, edition = "") => {
    const given = (name: string): string | undefined => keys[names.indexOf(name)];
    const figures = calculation.inputs.map((rule) => new Figure(readValue(given(rule.name) ?? "", rule, PLAINLY)));
    const lists = calculation.lists.map(() => []);
    // A row is no whole risk, so that the calculation would refuse it does not matter.
    rater.rate({ id: "", file: "", line: 0, figures, edition: new Figure(edition), lists, members: [], carried: [] });
    const rows = [...exhibit.rows.entries()].filter(([, row]) =>
      exhibit.keys.every((key, i) => foldKey(given(key) ?? at(row.keys, i)) === foldKey(at(row.keys, i))),
    );
    const where = `${text} for ${describeKeys(names, keys)}`;
    if (rows.length !== 1)
      fail("filing", `${where} has ${rows.length} figures. The table needs the keys ${exhibit.keys.join(", ")}`, place);
    const [row] = at(rows, 0);
    const { value } = read(row);
    if (value instanceof Unknown) fail("filing", `${where} cannot be worked out: ${value.reason()}`, place);
    const shown = rater.text({ exhibit, column, read }, row);
    const places = isDecimal(value) ? (shown.split(".")[1]?.length ?? 0) : 0;
    return { value, format: { places, unit: "number" } };
  };
}
