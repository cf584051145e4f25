/** The members of a series: the rows listed, then filtered by `where`, ordered, and cut to the latest. */
import { isDecimal } from "../../figures/decimal.js";
import { faultValue, notA } from "../../figures/figure.js";
import { compareKeys, describeKeys } from "../../figures/keys.js";
import { truthOf } from "../../figures/logic.js";
import { Unknown } from "../../figures/value.js";
import { isRelative } from "../functions/define.js";
import { type MatchedCall, memberKeys } from "./arguments.js";
import { compile } from "./compile.js";
import { type Bound, binding, type Compiled, type Context, hasKey, type Scope, slotOf } from "./context.js";
import { compileListing, type Listing, offerOf, offersIn } from "./listing.js";
import { bareName } from "./syntax.js";

export interface Members {
  /** The keys that the series runs over, and their slots. */
  readonly keys: readonly string[];
  readonly slots: readonly number[];
  /** What is bound for each member. */
  readonly bound: Bound;
  readonly list: Listing;
}

export function compileMembers(call: MatchedCall, context: Context, outside: Bound): Members {
  const { definition, options, series, over } = call;
  const named =
    options.rows && context.table(bareName(options.rows) ?? context.fail("rows = takes the name of a table"));
  const lacking = (key: string): boolean => (options.over ? !hasKey(outside, key) : !outside.keys.has(key));
  const used = [...memberKeys(call, context, "required"), ...(over.length === 0 && named ? named.keys : [])];
  const keys = [...new Set([...over, ...used.filter(lacking)])];
  const count = options.latest ?? options.latest_up_to;
  const ordered = definition.ordered || count !== undefined;

  if (keys.length === 0 || (isRelative(definition) && over.length === 0)) {
    const example = [...outside.keys].at(-1) ?? "year";
    context.fail(
      `${definition.name}() has no key to run over. Name one, as in ${definition.name}(..., over = ${example})`,
    );
  }
  if (ordered && keys.length > 1) {
    context.lacksKey(
      keys.find((key) => !over.includes(key) && !context.around.use?.keys.includes(key)) ?? keys[0] ?? "",
      `${definition.name}() needs one key to put in order, but runs over ${keys.join(" and ")}. Fix all but one in brackets`,
    );
  }
  const absent = isRelative(definition) && keys.find((key) => !hasKey(outside, key));
  if (absent) context.fail(`${definition.name}() gives a figure for each ${absent}, but this row has no ${absent}`);

  const offers = series.flatMap((node) => offersIn(node, context));
  const filtering = options.where ? offersIn(options.where, context, true) : [];
  const chosen = named && [offers.find((offer) => offer.table === named) ?? offerOf(named)];
  const listing = compileListing(chosen ?? [...offers, ...filtering], keys, context, outside);
  const bound = binding(outside, keys);
  const slots = keys.map((key) => slotOf(context.around, key));
  const where = options.where && compile(options.where, context, bound);
  const wanted = count && compile(count, context, outside);
  const [slot = 0] = slots;

  const list: Listing = (scope) => {
    let members = listing(scope);
    if (members instanceof Unknown) return members;
    if (where) members = filter(members, where, context);
    if (members instanceof Unknown || !ordered) return members;
    members = members.toSorted((a, b) => compareKeys(a[slot] ?? "", b[slot] ?? ""));
    if (!wanted) return members;
    const figure = wanted(scope);
    context.around.catalog.noteShaping(figure);
    if (!isDecimal(figure.value) || !figure.value.isInteger() || figure.value.lt(1))
      return notA("count of 1 or more", figure.value);
    const found = members.length;
    if (found >= figure.toNumber() || !options.latest) return members.slice(-figure.toNumber());
    return new Unknown(
      "gap",
      () => `${definition.name}() needs the latest ${figure} values of ${keys[0]}, and there are only ${found}`,
    );
  };
  return { keys, slots, bound, list };
}

/** The scopes in which a condition holds. */
export function filter(scopes: readonly Scope[], condition: Compiled, context: Context): Scope[] | Unknown {
  const kept: Scope[] = [];
  for (const scope of scopes) {
    const figure = condition(scope);
    const truth = truthOf(figure.value);
    if (truth instanceof Unknown) {
      const row = describeKeys([...context.around.slots.keys()], scope);
      return faultValue(`the condition cannot be told for ${row}: ${truth.reason()}`);
    }
    context.around.catalog.noteShaping(figure);
    if (truth) kept.push(scope);
  }
  return kept;
}
