/** Units as headers and titles write them: ($000), in thousands, $ millions, (%). */

export type Unit = "thousands" | "millions" | "percent";

const THOUSANDS = String.raw`\$ ?['’]?0{3}|['’]000|000(?=['’]?s\b| omitted|\))|thous(?:ands?|\.)?|\$ ?k|k ?\$|x ?\$?1,?000|\$?1,?000(?=['’]?s\b)`;
const MILLIONS = String.raw`millions?|\$ ?mm?|\$? ?000,000`;
const SCALE = `(?:(?<millions>${MILLIONS})|(?<thousands>${THOUSANDS}))`;
const AFTER = String.raw`(?:['’]?s)?(?: omitted| of (?:us )?dollars| usd| ?\$)?`;
const BEFORE = String.raw`(?:(?:all )?(?:\$|usd|dollars|amounts|figures|values) ?)?(?:(?:are )?in )?`;
/** The whole of a cell, a part in brackets, what follows "in" or a dollar sign, or the last word. */
const WRITTEN = new RegExp(
  String.raw`(?:^|[(\[] ?|[ ,_](?=(?:\w+ )?in |\$|['’]0|x ?\$?1|(?:thousands|millions|000['’]?s)$))${BEFORE}${SCALE}${AFTER}(?: ?[)\]]|\.?$|(?=[,;] ))`,
  "i",
);
const PERCENT =
  /[([] ?(?:in )?(?:%|percent|pct) ?[)\]]|(?<![\d.] ?)(?:in )?%|(?<![a-z])(?:in )?(?:percent|pct)(?![a-z])/i;
/** Units that change nothing, but that a line of units may hold. */
const PLAIN = /^[([]?(?:\$|usd|#|dollars|units|count|number|months|years)[)\]]$|^[$#]$/i;
const LONGEST = 200;

export function unitIn(text: string): Unit | undefined {
  if (text.length > LONGEST) return undefined;
  const scale = WRITTEN.exec(text)?.groups;
  if (scale) return scale.millions ? "millions" : "thousands";
  return PERCENT.test(text) ? "percent" : undefined;
}

export function withoutUnit(header: string): string {
  return header.length > LONGEST ? header : header.replace(WRITTEN, " ").replace(PERCENT, " ").trim();
}

/** Whether a cell holds a unit and nothing else. */
export function isUnit(cell: string): boolean {
  return PLAIN.test(cell) || (unitIn(cell) !== undefined && withoutUnit(cell) === "");
}

/** Thousands or millions. */
export function isScale(unit: Unit | undefined): boolean {
  return unit !== undefined && unit !== "percent";
}
