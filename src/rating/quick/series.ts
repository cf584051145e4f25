/** A function of a series, as a term. Every risk of a batch has the same rows, so the members are listed once. */
import { at } from "../../base/errors.js";
import { keysOf, type MatchedCall, matchCall } from "../../engine/formula/arguments.js";
import { hasKey } from "../../engine/formula/context.js";
import { compileMembers } from "../../engine/formula/members.js";
import { type Call, descendants, type Expression } from "../../engine/formula/syntax.js";
import { isSeriesKind } from "../../engine/functions/define.js";
import { Figure, firstUnknown, ONE, ZERO } from "../../figures/figure.js";
import { sum } from "../../figures/statistics.js";
import { Unknown } from "../../figures/value.js";
import { mapChildren } from "../manual/look-ups.js";
import { BLANK, UNWORKED } from "./column.js";
import { type ArgumentsContext, KERNELS, Site } from "./formulas.js";
import type { Term } from "./graph.js";

/** A member that `where` leaves out counts as this. For the least or the greatest, it counts as one that is kept. */
const NEUTRAL: Readonly<Record<string, Figure>> = {
  sum: ZERO,
  product: ONE,
  count: BLANK,
  any: new Figure(false),
  all: new Figure(true),
};

export function overSeries(node: Call, call: MatchedCall, site: Site): Term {
  const { cells, bound } = site;
  const context = site.withArguments();
  const calls = descendants(node).flatMap((part) => (part.kind === "call" ? matchCall(part, context) : []));
  if (calls.some(({ parameters }) => parameters.some(({ kind }) => kind === "trial"))) return cells.graph.of(UNWORKED);
  const running = calls.flatMap(({ over }) => over);
  const varies = (part: Expression): boolean => {
    const table = part.kind === "reference" ? context.resolve(part).table : undefined;
    return table !== undefined && cells.varies(table);
  };
  const isShared = (part: Expression): boolean =>
    part.kind === "reference" &&
    context.resolve(part).kind === "column" &&
    keysOf(part, context, "possible").every((key) => hasKey(bound, key) && !running.includes(key));
  let byMember = false;
  // A step that is the same for all the members becomes an argument.
  const replaced = (part: Expression): Expression => {
    if (varies(part) && isShared(part)) return context.given.standFor(site.term(part));
    byMember ||= varies(part);
    const isName = (name = ""): boolean => part.kind === "call" && ["over", "rows"].includes(name);
    return mapChildren(part, (child, name) => (isName(name) ? child : replaced(child)));
  };
  const outer = replaced(node) as Call;
  if (!byMember) return site.byEngine(outer, context);
  const members = membersOf(outer, context, site, varies);
  if (members instanceof Unknown) return cells.graph.of(members.kind === "gap" ? ofNoMembers(call) : UNWORKED);
  return applied(call, members, site);
}

function ofNoMembers({ definition }: MatchedCall): Figure {
  return definition.name === "count" ? ZERO : definition.tolerant ? UNWORKED : BLANK;
}

/** Before `where` is applied. A fault if they may differ from risk to risk. */
function membersOf(
  node: Call,
  context: ArgumentsContext,
  site: Site,
  varies: (part: Expression) => boolean,
): Site[] | Unknown {
  const call = matchCall(node, context);
  const { where, ...options } = call.options;
  const { keys, bound, list } = compileMembers({ ...call, options }, context, site.bound);
  const counts = [options.latest ?? [], options.latest_up_to ?? []].flat();
  const pins = call.series.flatMap(descendants).flatMap((part) => {
    const lists = part.kind === "reference" && context.resolve(part).table?.keys.some((key) => keys.includes(key));
    return lists && keys.length > 1 ? part.pins.map(({ value }) => value) : [];
  });
  const unsure =
    [...pins, ...counts].flatMap(descendants).some(varies) ||
    (where && (counts.length > 0 || `${compileMembers(call, context, site.bound).keys}` !== `${keys}`));
  context.given.figures = context.given.terms.map(({ constant }) => constant);
  const scopes = unsure ? undefined : list(site.scope);
  if (!scopes || context.given.wasShort) return UNWORKED.value as Unknown;
  return scopes instanceof Unknown ? scopes : scopes.map((scope) => new Site(site.cells, site.context, bound, scope));
}

function applied({ definition, parameters, options, over }: MatchedCall, listed: readonly Site[], site: Site): Term {
  const { graph } = site.cells;
  const { name } = definition;
  const { where } = options;
  const tested = listed.map((member) => ({ member, test: where && member.term(where).asCondition().required() }));
  const kept = tested.filter(({ test }) => test?.constant?.value !== false);
  const isFixed = kept.every(({ test }) => !test || test.constant?.value === true);
  const first = at(at(parameters, 0).given, 0);
  const own = kept.findIndex(({ member }) => over.every((key) => member.keyText(key) === site.keyText(key)));
  const lastOf = (members: typeof kept): Term =>
    members.reduce(
      (last, { member, test }) => test?.choose(member.term(first), last) ?? member.term(first),
      graph.of(BLANK),
    );

  if ("pick" in definition) return lastOf(definition.pick(2) === 0 ? kept.toReversed() : kept);
  const neutral = name === "min" || name === "max" ? lastOf(kept) : NEUTRAL[name];
  if (!neutral && !isFixed) return graph.of(UNWORKED);
  if ("shift" in definition) return kept[own < 0 ? -1 : own + definition.shift]?.member.term(first) ?? graph.of(BLANK);
  const seriesOf = (node: Expression): Term[] =>
    kept.map(({ member, test }) => test?.choose(member.term(node), neutral ?? BLANK) ?? member.term(node));
  if (name === "count") {
    const ones = seriesOf(first).map((term) => term.isKnown().choose(1, 0));
    return graph.apply({ name: "sum", exact: sum, kernel: KERNELS.sum }, ...ones);
  }
  if (parameters.some(({ kind, given }) => kind === "position" && given.length === 0)) return graph.of(UNWORKED);
  const given = parameters.flatMap(({ name: parameter, kind, given: [node] }) => {
    const isSeries = isSeriesKind(kind);
    return node ? { parameter, isSeries, terms: isSeries ? seriesOf(node) : [site.term(node)] } : [];
  });
  const exact = (figures: readonly Figure[]): Figure => {
    const unknown = definition.tolerant ? undefined : firstUnknown(figures);
    if (unknown) return new Figure(unknown);
    const rest = [...figures];
    const args = Object.fromEntries(
      given.map(({ parameter, isSeries, terms }) => [
        parameter,
        isSeries ? rest.splice(0, terms.length) : rest.shift(),
      ]),
    );
    return "apply" in definition ? definition.apply(args) : (definition.applyToEach(args)[own] ?? UNWORKED);
  };
  const operation = {
    name: `${name} ${given.map(({ parameter }) => parameter)} ${"apply" in definition ? "" : own}`,
    exact,
    kernel: KERNELS[name],
    makesNoGaps: name in KERNELS,
  };
  return graph.apply(operation, ...given.flatMap(({ terms }) => terms));
}
