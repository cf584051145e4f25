/** A calculation's YAML to exhibits: one of a single row for its inputs and steps, and one for each group of steps. */
import { fail } from "../../base/errors.js";
import { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import { type ColumnDefinition, type ExhibitDefinition, titleOf } from "../../engine/definition.js";
import { defineExhibit, formulaOf } from "../../filing/source/exhibits.js";
import { checkedName } from "../../filing/source/names.js";
import { validate } from "../../filing/source/validate.js";
import { type Calculation, EDITION, ITEM, type ListDefinition, type Manual, type StepName } from "./definition.js";
import { defineList, defineValue, inputColumn } from "./inputs.js";
import { uses, withLookUps } from "./look-ups.js";
import { GROUP } from "./schema.js";

/** Columns of the output that no result may take. */
const RESERVED_RESULTS = ["id", "error"];

export function defineCalculation(name: string, node: SourceNode, manual: Manual): Calculation {
  checkedName(name, "a calculation", node.place);
  const [declared, steps] = [node.entriesOf("inputs"), node.entriesOf("steps")];
  checkNames([...declared, ...steps], manual);
  const values = declared.filter(([, input]) => !input.get("list"));
  const inputs = values.map(([input, rule]) => defineValue(input, rule));
  const lists = declared.flatMap(([list, rule]) => (rule.get("list") ? defineList(list, rule, manual) : []));
  if (lists.filter(({ rowsBy }) => rowsBy).length > 1)
    fail("filing", "only one list of a calculation can have rows_by", node.get("inputs")?.place);
  const refusals = (node.get("refuse")?.items ?? []).map(defineRefusal);

  const title = node.textOf("title") ?? titleOf(name);
  const plain = steps.filter(([, step]) => !step.get("for_each"));
  const written = exhibitOf(name, node, { title: SourceNode.of(title), columns: node.withFields(plain) });
  const columns = [
    ...values.map(([input, rule], i) => inputColumn(input, rule, inputs[i])),
    ...refusals.map(({ condition }) => condition),
    ...written.columns,
  ];
  const names = [...columns.map((column) => column.name), ...(manual.editions.length > 0 ? [EDITION] : [])];
  const own = withLookUps({ ...written, columns }, new Set(names), manual);
  const grouped = steps.filter(([, step]) => step.get("for_each"));
  const groups = grouped.map(([group, step]) => defineGroup(group, step, { name, names, lists }, manual));

  const usesEdition =
    manual.editions.length > 0 &&
    (node.textsOf("results").includes(EDITION) || [own, ...groups].some((exhibit) => uses(exhibit, EDITION)));
  const edition = usesEdition ? [inputColumn(EDITION, new SourceNode("", node.place))] : [];
  const exhibits = [{ ...own, columns: [...edition, ...own.columns] }, ...groups];
  return {
    name,
    title,
    inputs,
    lists,
    usesEdition,
    exhibits,
    groupLists: new Map(grouped.map(([group, step]) => [group, step.textOf("for_each")])),
    order: steps.map(([step]) => step),
    refusals: refusals.map(({ condition, reason }) => ({ column: condition.name, reason })),
    results: defineResults(node, name, exhibits),
    premium: definePremium(node, name, exhibits),
    place: node.place,
  };
}

function checkNames(named: readonly [string, SourceNode][], { editions }: Manual): void {
  const seen = new Set<string>();
  for (const [name, { place }] of named) {
    if (name === EDITION && editions.length > 0)
      fail("filing", `every calculation of a manual with editions has ${EDITION} already. Remove this one`, place);
    if (seen.has(name)) fail("filing", `${name} is already an input. Give the step another name`, place);
    seen.add(name);
  }
}

function exhibitOf(name: string, { place }: SourceNode, fields: Record<string, SourceNode>): ExhibitDefinition {
  const node = new SourceNode(new Map(Object.entries(fields)), place);
  return defineExhibit({ kind: "exhibits", name, node, aliases: new Map() });
}

function defineRefusal(node: SourceNode, i: number): { condition: ColumnDefinition; reason: string } {
  const rule = { formula: formulaOf(node.follow(["when"])), optional: false };
  const reason = node.textOf("because") ?? "";
  return { condition: { name: `refusal_${i + 1}`, title: reason, printed: false, rule, place: node.place }, reason };
}

/** Its rows come from the calculation's own exhibit too, so that its formulas can use those steps by name. */
function defineGroup(
  group: string,
  node: SourceNode,
  outer: { name: string; names: readonly string[]; lists: readonly ListDefinition[] },
  manual: Manual,
): ExhibitDefinition {
  validate(GROUP, node, `the group ${group}`);
  const each = node.follow(["for_each"]);
  const list = outer.lists.find(({ name }) => name === each.text);
  if (each.isScalar && !list) {
    const lists = outer.lists.map(({ name }) => name);
    fail("filing", `there is no list "${each.text}" among the inputs. ${suggest(each.text, lists)}`, each.place);
  }
  const values = [...each.fields.keys()].map((key) => [key, each.textsOf(key)] as const);
  const rows = list ? { from: [list.name, outer.name] } : { from: outer.name, each: Object.fromEntries(values) };
  const exhibit = exhibitOf(group, node, {
    title: SourceNode.of(node.textOf("title") ?? titleOf(group)),
    keys: SourceNode.of(list ? [ITEM] : [...each.fields.keys()], each.place),
    rows: SourceNode.of(rows, each.place),
    columns: node.follow(["steps"]),
  });
  const own = [...exhibit.columns, ...(list?.fields ?? [])].map(({ name }) => name);
  return withLookUps(exhibit, new Set([...outer.names, ...own]), manual);
}

/** `total`, or `vehicles.total` for a step of a group. */
function stepNamed({ text, place }: SourceNode, own: string, exhibits: readonly ExhibitDefinition[]): StepName {
  const steps = exhibits.flatMap(({ name: exhibit, columns }) =>
    columns.map(({ name }) => [exhibit === own ? name : `${exhibit}.${name}`, { exhibit, column: name }] as const),
  );
  const byName = new Map(steps);
  return byName.get(text) ?? fail("filing", `there is no step "${text}". ${suggest(text, byName.keys())}`, place);
}

function defineResults(node: SourceNode, own: string, exhibits: readonly ExhibitDefinition[]): StepName[] {
  const taken = new Set(RESERVED_RESULTS);
  return node.follow(["results"]).items.map((item) => {
    const step = stepNamed(item, own, exhibits);
    if (taken.has(step.column))
      fail("filing", `the output already has a column ${step.column}. Remove or rename this one`, item.place);
    taken.add(step.column);
    return step;
  });
}

function definePremium(node: SourceNode, own: string, exhibits: readonly ExhibitDefinition[]): Calculation["premium"] {
  const [annual, term] = [node.get("annual_premium"), node.get("premium")];
  if (annual && term) fail("filing", "give either premium or annual_premium, not both", term.place);
  const written = annual ?? term;
  return written && { column: stepNamed(written, own, exhibits.slice(0, 1)).column, annual: annual !== undefined };
}
