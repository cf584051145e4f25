/** What `roll` did, and what is left for the user to do. */
import { CARRIED_FILE } from "../../filing/carried-forward.js";
import { outlineOf } from "../../filing/pages/outline.js";
import { inputSource, sourceText } from "../../review/input-source.js";
import type { Rolled } from "../../review/roll/roll.js";
import type { Block, Need } from "../../review/roll/rows-needed.js";
import { counted, heading, type ListItem, type Passage, sentence } from "../text/text-blocks.js";
import { listed } from "../words/english.js";

const MOST_VALUES = 6;

export function rollPassages(rolled: Rolled, folder: string, newFolder: string): Passage[] {
  const { old, months, dates, left, needs, carried, priors } = rolled;
  const pages = priors.flatMap((exhibit) => outlineOf(old).pageOf(exhibit)?.label ?? []);
  const done = [
    ...new Set(dates.map(({ name, from, to }) => `Moved ${name} from ${from} to ${to}`)),
    ...(pages.length ? [`Kept last year's selections, to show in ${listed([...new Set(pages)])}`] : []),
    ...(left.length ? [`Left behind: ${left.join(", ")}`] : []),
  ];
  const texts = listed(["the title", "the notes", old.definition.narrative?.file ?? []].flat());
  const next = [
    ...(carried.length
      ? [`Confirm or change ${counted(carried.length, "judgment")} carried forward, listed in ${CARRIED_FILE}`]
      : []),
    `Bring ${texts} up to date`,
    `See what has moved: ratemake diff ${folder} ${newFolder}`,
    `Test it: ratemake check ${newFolder} --strict`,
  ];
  const list = (items: readonly string[]): Passage => ({ kind: "list", items: items.map((text) => ({ text })) });
  return [
    heading(`Started ${newFolder} from ${folder}, ${counted(months, "month")} on`, 1),
    ...(done.length ? [list(done)] : []),
    ...(needs.length ? needPassages(needs) : []),
    heading("Then"),
    list(next),
  ];
}

function needPassages(needs: readonly Need[]): Passage[] {
  const undated = needs.filter(({ kind }) => kind === "figures").map(sourceOf);
  const items: ListItem[] = [
    ...needs.filter(({ kind }) => kind !== "figures").map(needItem),
    ...(undated.length
      ? [{ text: "No new rows, but this year's figures in place of last year's", details: undated }]
      : []),
  ];
  return [
    heading("Rows that each input now needs"),
    { kind: "list", items },
    sentence("Also restate any earlier rows that have changed, such as losses at the new valuation date."),
  ];
}

function sourceOf({ input }: Need): string {
  return sourceText(inputSource(input));
}

function needItem(need: Need): ListItem {
  const { kind, blocks, latest } = need;
  const source = sourceOf(need);
  if (kind === "events") return { text: `${source}: any after ${latest}` };
  const lines = blocks.map(blockText);
  if (lines.length === 0) return { text: `${source}: no whole period has gone by` };
  if (kind === "diagonal") return { text: `${source}: the new diagonal`, details: lines };
  return lines.length === 1 ? { text: `${source}: ${lines[0]}` } : { text: source, details: lines };
}

/** `year 2025; coverage BI, PD` */
function blockText(block: Block): string {
  return [...block].map(([key, values]) => `${key} ${valuesText(values)}`).join("; ");
}

/** A long run shows its ends. */
function valuesText(values: readonly string[]): string {
  if (values.length <= MOST_VALUES) return values.join(", ");
  return `${values.slice(0, 2).join(", ")}, ... ${values.at(-1)} (${values.length} in all)`;
}
