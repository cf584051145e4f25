/**
 * Which rows a reduction runs over. The tables that it names list the values of the keys being reduced.
 * Where several do, every value that any of them lists counts, so a row missing from one is an error
 * rather than a smaller sum.
 */

import { at } from "../../base/errors.js";
import { flattened, groupBy } from "../../base/group.js";
import { joinKeys } from "../../figures/keys.js";
import { foldKey, Unknown } from "../../figures/value.js";
import { distinctRows } from "../tables/key-map.js";
import { Selection } from "../tables/selection.js";
import type { Table } from "../tables/table.js";
import { keysOf, matchCall } from "./arguments.js";
import { type Bound, binding, type Context, hasKey, type Scope, slotOf } from "./context.js";
import { compilePin, type KeyReader, readKeys, slotReader } from "./reference.js";
import { children, type Expression, type Reference } from "./syntax.js";

/** The scopes that a scope unfolds into, or why there are none. */
export type Listing = (scope: Scope) => readonly Scope[] | Unknown;

/** A table that can list values for some keys. */
export interface Offer {
  readonly table: Table;
  readonly pins: Reference["pins"];
  /** Keys that a reduction further in runs over. */
  readonly inner: readonly string[];
  /** The table may lack rows that the formula can do without, so it lists only when no other can. */
  readonly partial: boolean;
}

export function offerOf(table: Table): Offer {
  return { table, pins: [], inner: [], partial: false };
}

/** The tables named in an expression. */
export function offersIn(node: Expression, context: Context, partial = false, inner: readonly string[] = []): Offer[] {
  if (node.kind === "call") {
    const { definition, over, parameters, options } = matchCall(node, context);
    const args = parameters.flatMap(({ given }) => given);
    const within = [...inner, ...over];
    return [
      ...args.flatMap((arg, i) => offersIn(arg, context, partial || definition.mayLack?.(i, args.length), within)),
      ...(options.where ? offersIn(options.where, context, true, within) : []),
    ];
  }
  const below = children(node).flatMap((child) => offersIn(child, context, partial, inner));
  if (node.kind !== "reference") return below;
  const { table } = context.resolve(node);
  if (!table) return below;
  return [
    { table, pins: node.pins, inner, partial: partial || (table instanceof Selection && table.hasDefault) },
    ...below,
  ];
}

function listedBy({ table, pins }: Offer, keys: readonly string[]): string[] {
  return keys.filter((key) => table.keys.includes(key) && !pins.some(({ name }) => name === key));
}

/** Lists `keys`, from the offers that cover most of them, then the rest from others. */
export function compileListing(
  offers: readonly Offer[],
  keys: readonly string[],
  context: Context,
  outside: Bound,
): Listing {
  const { exhibit, sources, choosingRows } = context.around;
  const reserve = (choosingRows ? sources : [exhibit]).map(offerOf);
  const steps: Listing[] = [];
  let rest = keys;
  let bound: Bound = {
    keys: new Set([...outside.keys].filter((key) => !keys.includes(key))),
    labels: new Set([...outside.labels].filter((key) => !keys.includes(key))),
  };
  while (rest.length > 0) {
    const width = (offer: Offer): number => listedBy(offer, rest).length;
    const able = offers.some(width) ? offers : reserve;
    const most = Math.max(0, ...able.map(width));
    const widest = able.filter((offer) => width(offer) === most);
    const whole = widest.filter(
      (offer) => !offer.partial && offer.pins.every(({ value }) => isComputable(value, offer, context, bound)),
    );
    const first = whole.find((offer) => offer.table === exhibit) ?? whole[0] ?? widest[0];
    if (!first || most === 0)
      return context.fail(`nothing here lists the values of ${rest.join(", ")}. Name a table with rows =`);
    const listed = listedBy(first, rest);
    const others =
      first.table === exhibit
        ? []
        : whole.filter((offer) => offer !== first && listedBy(offer, listed).length === most);
    steps.push(compileStep([first, ...others], listed, context, bound));
    bound = binding(bound, listed);
    rest = rest.filter((key) => !listed.includes(key));
  }
  return chain(steps);
}

/** One listing within another. */
function chain(steps: readonly Listing[]): Listing {
  if (steps[0] && steps.length === 1) return steps[0];
  return (start) => {
    let scopes: readonly Scope[] = [start];
    for (const step of steps) {
      const lists = scopes.map(step);
      const failed = lists.find((list) => list instanceof Unknown);
      if (failed) return failed;
      scopes = flattened(lists as Scope[][]);
    }
    return scopes;
  };
}

function isComputable(pin: Expression, offer: Offer, context: Context, bound: Bound): boolean {
  return keysOf(pin, context, "required").every((key) => hasKey(bound, key) && !offer.inner.includes(key));
}

/** Each distinct value of `keys` among the offers' rows that agree with the keys already in force. */
export function compileStep(
  offers: readonly Offer[],
  keys: readonly string[],
  context: Context,
  bound: Bound,
): Listing {
  const slots = keys.map((key) => slotOf(context.around, key));
  const plain = (offer: Offer): boolean => offer.pins.length + offer.inner.length === 0;
  const distinct = offers.filter(
    (offer, i) => !offers.slice(0, i).some((other) => other.table === offer.table && plain(other) && plain(offer)),
  );
  const lists = distinct.map((offer) => compileOffer(offer, keys, context, bound));
  const [only] = lists;
  if (only && lists.length === 1) return only;
  return (scope) => {
    const listed = lists.map((list) => list(scope));
    const fault = listed.find((list) => list instanceof Unknown && list.kind === "fault");
    const found = listed.filter((list): list is readonly Scope[] => !(list instanceof Unknown));
    return fault ?? (found.length > 0 ? found.reduce((scopes, more) => union(scopes, more, slots)) : at(listed, 0));
  };
}

/** A value that an earlier table spells in another way is the same value, unless it could be two of them. */
function union(scopes: readonly Scope[], more: readonly Scope[], slots: readonly number[]): readonly Scope[] {
  if (more.every((scope, i) => slots.every((slot) => scope[slot] === scopes[i]?.[slot]))) return scopes;
  const exact = (scope: Scope): string => joinKeys(slots.map((slot) => scope[slot]));
  const folded = (scope: Scope): string => joinKeys(slots.map((slot) => foldKey(scope[slot] ?? "")));
  const seen = new Set(scopes.map(exact));
  const spelt = groupBy(scopes, folded);
  return [...scopes, ...more.filter((scope) => !seen.has(exact(scope)) && spelt.get(folded(scope))?.length !== 1)];
}

function compileOffer(offer: Offer, keys: readonly string[], context: Context, bound: Bound): Listing {
  const { table, pins, inner } = offer;
  const fixed = table.keys.flatMap((key, position): [number, KeyReader][] => {
    const pin = pins.find(({ name }) => name === key)?.value;
    if (pin) return isComputable(pin, offer, context, bound) ? [[position, compilePin(pin, context, bound)]] : [];
    return hasKey(bound, key) && !inner.includes(key) ? [[position, slotReader(key, context)]] : [];
  });
  const [positions, readers] = [fixed.map(([position]) => position), fixed.map(([, read]) => read)];
  const select = table.selector(positions);
  const slots = keys.map((key) => slotOf(context.around, key));
  const from = keys.map((key) => table.keys.indexOf(key));
  const mayRepeat = table.kind === "selection" || positions.length + keys.length < table.keys.length;

  return (scope) => {
    const asked = readKeys(readers, scope);
    if (asked instanceof Unknown) return asked;
    const rows = select(asked);
    if (rows.length === 0) {
      return new Unknown("gap", () =>
        table.missing(table.keys.map((_, position) => asked[positions.indexOf(position)])),
      );
    }
    const width = context.around.slots.size;
    return (mayRepeat ? distinctRows(rows, (row) => row.keys, from) : rows).map((row) => {
      const member = new Array<string | undefined>(width);
      for (let slot = 0; slot < scope.length; slot++) member[slot] = scope[slot];
      for (let i = 0; i < slots.length; i++) member[slots[i] ?? 0] = row.keys[from[i] ?? 0];
      return member;
    });
  };
}
