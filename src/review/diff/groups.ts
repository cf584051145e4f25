/** Sorts what changed between two filings into the named groups that an attribution moves one at a time. */
import { fail } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import { suggest } from "../../base/suggest.js";
import { identifierOf } from "../../engine/definition.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import { CalendarDate } from "../../figures/calendar.js";
import type { Filing } from "../../filing/filing.js";
import { isPeriod } from "./periods.js";
import type { InputChange, Statement } from "./statement.js";

/** An input, a selection, or all the exhibits' definitions. */
export interface Part {
  readonly kind: "input" | "selection" | "formulas";
  readonly name: string;
}

export interface Group {
  readonly name: string;
  readonly parts: readonly Part[];
}

export interface GroupOptions {
  /** Groups of the user's own, each `NAME=MEMBER,...`. */
  readonly groups?: readonly string[];
  /** Groups, inputs or selections to move first, in this order. */
  readonly order?: readonly string[];
  /** Each input and selection is a group, unless it must move with another. */
  readonly each?: boolean;
}

export const FORMULAS: Part = { kind: "formulas", name: "formulas" };

/** A name belongs to the first topic that has one of its words. */
const TOPICS: readonly (readonly [string, RegExp])[] = [
  ["trend", /^(?:trends?|severity|frequency|index|indices|inflation)$/],
  ["development", /^(?:development|link|ldfs?|tail)$/],
  ["credibility", /^credibility$/],
  ["expenses", /^(?:expenses?|commissions?|tax|taxes|u?lae|alae|profit|contingenc(?:y|ies)|dividends?)$/],
  ["investment", /^(?:investment|yield)$/],
];
const EXPERIENCE_WORD = /^(?:experience|loss|losses|premiums?|claims?|triangles?|exposures?)$/;
const USUAL_ORDER = ["experience", "development", "dates", "trend", "credibility", "expenses", "investment"];

export function groupsOf(old: Filing, next: Filing, statement: Statement, options: GroupOptions = {}): Group[] {
  const automatic = automaticGroups(old, next, statement, options.each ?? false);
  const known = [old, next].flatMap(({ inputs, selections }) => [
    ...inputs.map(({ name }) => identifierOf(name)),
    ...selections.keys(),
  ]);
  const partsNamed = (groups: readonly Group[], name: string, flag: string): readonly Part[] => {
    const group = groups.find((candidate) => candidate.name === name);
    const member = groups.flatMap(({ parts }) => parts.filter((part) => part.name === identifierOf(name)));
    // An input may have its group's name. An order is mostly of groups, and a group mostly of their members.
    const isMember = member.length > 0 && flag === "--group" && name !== FORMULAS.name;
    const parts = group && !isMember ? group.parts : member;
    // What did not change this time is no mistake, so that one command can serve every year.
    if (group || parts.length || known.includes(identifierOf(name)) || USUAL_ORDER.includes(name)) return parts;
    const names = [...groups.flatMap((other) => [other, ...other.parts]).map((item) => item.name), ...known];
    return fail("usage", `there is no group, input or selection "${name}". ${suggest(name, names)}`, { file: flag });
  };

  const own: Group[] = [];
  for (const setting of options.groups ?? []) {
    const [, name = "", list = ""] =
      /^\s*([^=,]+?)\s*=(.*\S.*)$/s.exec(setting) ?? fail("usage", "write NAME=MEMBER,...", { file: "--group" });
    const parts = new Set(list.split(",").flatMap((member) => partsNamed(automatic, member.trim(), "--group")));
    const rival = own.find((group) => group.name === name || group.parts.some((part) => parts.has(part)));
    if (rival) fail("usage", `${setting} overlaps the group ${rival.name}. Name each only once`, { file: "--group" });
    own.push({ name, parts: [...parts] });
  }
  const rest = without(automatic, own).map((group) =>
    own.some(({ name }) => name === group.name) ? { ...group, name: `other ${group.name}` } : group,
  );

  const groups = [...own, ...rest];
  const first: Group[] = [];
  for (const name of options.order ?? []) {
    if (first.some((group) => group.name === name)) fail("usage", `${name} is given twice`, { file: "--order" });
    first.push(...without([{ name, parts: partsNamed(groups, name, "--order") }], first));
  }
  return [...first, ...without(groups, first)];
}

/** The groups without the parts that `others` have taken, and without those left empty. */
function without(groups: readonly Group[], others: readonly Group[]): Group[] {
  const taken = new Set(others.flatMap(({ parts }) => parts));
  return groups
    .map(({ name, parts }) => ({ name, parts: parts.filter((part) => !taken.has(part)) }))
    .filter(({ parts }) => parts.length > 0);
}

interface Changed {
  readonly part: Part;
  readonly topic: string;
  /** The key values that it gained or lost, such as a new year. */
  readonly news: readonly string[];
}

function automaticGroups(old: Filing, next: Filing, statement: Statement, each: boolean): Group[] {
  const changed = [
    ...statement.inputs.map((input) => changedInput(input, old, next)),
    ...changedSelections(statement, old, next),
  ];
  const sets = linkedSets(
    changed.filter(({ topic }) => topic !== FORMULAS.name),
    next,
  ).map((set) => ({
    set,
    topic: topicOfSet(set),
  }));
  const rank = (topic: string): number =>
    USUAL_ORDER.includes(topic) ? USUAL_ORDER.indexOf(topic) : USUAL_ORDER.length;
  sets.sort((a, b) => rank(a.topic) - rank(b.topic));
  const named = groupBy(sets, ({ set, topic }) => (each ? set.map(({ part }) => part.name).join(" + ") : topic));
  const withFormulas = changed.flatMap(({ part, topic }) => (topic === FORMULAS.name ? part : []));
  return [
    ...[...named].map(([name, members]) => ({
      name,
      parts: members.flatMap(({ set }) => set.map(({ part }) => part)),
    })),
    // It is always there, so that the last step ends at the new filing whatever else differs.
    { name: FORMULAS.name, parts: [FORMULAS, ...withFormulas] },
  ];
}

function changedInput(change: InputChange, old: Filing, next: Filing): Changed {
  const name = identifierOf(change.name);
  const part: Part = { kind: "input", name };
  // What only one filing has can matter only to that filing's formulas.
  if (change.status !== "changed") return { part, topic: FORMULAS.name, news: [] };
  const [before, after] = [old, next].map((filing) => {
    const { keys = [], rows = [] } = filing.tables.get(name) ?? {};
    return new Set(rows.flatMap((row) => keys.map((key, i) => keyToken(key, row.keys[i] ?? ""))));
  });
  const gained = [...(after ?? [])].filter((token) => !before?.has(token));
  const lost = [...(before ?? [])].filter((token) => !after?.has(token));
  const isExperience = name.split("_").some((word) => EXPERIENCE_WORD.test(word));
  const dated = [...(after ?? [])].some((token) => token.startsWith(PERIOD));
  const topic = topicOf(name) ?? (isExperience || dated ? "experience" : name);
  return { part, topic, news: [...gained, ...lost.map((token) => `no ${token}`)] };
}

function changedSelections({ selections }: Statement, old: Filing, next: Filing): Changed[] {
  const moved = selections.filter(({ change }) => change !== "reason");
  return [...groupBy(moved, ({ name }) => name)].map(([name, changes]) => {
    const part: Part = { kind: "selection", name };
    if (!old.selections.has(name) || !next.selections.has(name)) return { part, topic: FORMULAS.name, news: [] };
    const isDate = changes.some((change) => change.new?.amount.value instanceof CalendarDate);
    const news = changes.flatMap(({ change, by, keys }) =>
      change === "added" ? by.map((key, i) => keyToken(key, keys[i] ?? "")) : [],
    );
    return { part, topic: isDate ? "dates" : (topicOf(name) ?? name), news };
  });
}

const PERIOD = "period ";

/** A year is the same year under `origin` and under `year`. */
function keyToken(key: string, value: string): string {
  return isPeriod(key, value) ? `${PERIOD}${value}` : `${key}=${value}`;
}

function topicOf(name: string): string | undefined {
  const words = name.toLowerCase().split("_");
  return TOPICS.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
}

/**
 * What gains the same year or territory as an input does only makes sense together with that input. But expenses may
 * gain the same year as losses by chance, so for a year two inputs must also share a topic or meet in one exhibit.
 */
function linkedSets(changed: readonly Changed[], filing: Filing): Changed[][] {
  const used = filing.exhibits.map(inputsOf);
  const areLinked = (a: Changed, b: Changed): boolean => {
    const inputs = [a.part, b.part].filter(({ kind }) => kind === "input").map(({ name }) => name);
    const related =
      inputs.length === 1 || a.topic === b.topic || used.some((names) => inputs.every((name) => names.has(name)));
    const theirs = new Set(b.news);
    return inputs.length > 0 && a.news.some((token) => theirs.has(token) && (related || !token.includes(PERIOD)));
  };
  let sets: Changed[][] = [];
  for (const item of changed) {
    const linked = sets.filter((set) => set.some((other) => areLinked(other, item)));
    sets = [...sets.filter((set) => !linked.includes(set)), [...linked.flat(), item]];
  }
  return sets;
}

/** The inputs that an exhibit's formulas name. */
function inputsOf(exhibit: Exhibit): Set<string> {
  const targets = exhibit.columnNames().flatMap((column) => [...(exhibit.rule(column)?.targets.values() ?? [])]);
  return new Set(targets.flatMap(({ table }) => (table?.kind === "input" ? identifierOf(table.name) : [])));
}

function topicOfSet(set: readonly Changed[]): string {
  const topics = new Set(set.flatMap(({ part, topic }) => (part.kind === "input" || set.length === 1 ? topic : [])));
  return topics.has("experience") ? "experience" : [...topics].join(" + ");
}
