/** Increased limits factors from the sizes of claims, or a table of them revised to a new average. */
import { fail } from "../base/errors.js";
import type { Plain } from "../base/source-node.js";
import { compareKeys } from "../figures/keys.js";
import { valueText } from "../figures/value.js";
import { quoted } from "../input/cell.js";
import { findRecordColumn } from "../input/headers.js";
import { isNumber } from "../input/number.js";
import { parseTyped } from "../input/typed.js";
import { choicesFor } from "../input/usual-names.js";
import { UNLIMITED } from "../methods/censored-claims.js";
import { DetailInput } from "./detail-input.js";
import { anyNumber, listOf, positiveNumber, refuse, wholeNumber } from "./option-values.js";
import { type Given, grouped, oneOf, option, refuseFlags, toggle } from "./options.js";
import { STEP_OPTIONS, type Step } from "./step.js";
import { StepFiling } from "./step-filing.js";
import { StepInput } from "./step-input.js";
import { levelKeys, preferred, required } from "./usual-columns.js";

/** As a key spells it. A comma separates two limits, so a group of three digits that stands alone is a slip. */
function limit(text: string): string {
  if (/^0\d\d$/.test(text)) refuse("Write each limit without commas, as in 100000,250000.");
  return valueText(parseTyped(positiveNumber(text)).value);
}

const FROM_SIZES = grouped("Factors from the sizes of claims:", {
  value: option("<column>", "the column of losses (default: losses, or incurred_losses)"),
  limits: option(
    "<list>",
    "such as 100000,250000,unlimited (default: the upper ends of the bands)",
    listOf((text) => (text.toLowerCase() === UNLIMITED ? UNLIMITED : limit(text))),
  ),
  basic: option("<limit>", "the limit whose factor is 1 (default: the lowest)", limit),
  policyLimit: option("<column>", "each claim's policy limit, at which it may be cut off; a blank is no limit"),
  model: oneOf("<model>", "how single claims give the averages (default with --policy-limit: kaplan-meier)", [
    "kaplan-meier",
    "layers",
    "lognormal",
    "pareto",
    "mixed-exponential",
  ]),
  components: option("<n>", "how many exponentials are mixed (default: 3)", wholeNumber(1, 5)),
});

const OPTIONS = {
  ...STEP_OPTIONS,
  ...FROM_SIZES,
  ...grouped("Revising a table of factors:", {
    indicatedAverage: option("<factor>", "the average factor to meet", positiveNumber),
    change: option("<change>", "or the change in the average factor, such as 4%", anyNumber),
    weight: option("<column>", "what weights the factors (default: basic_limits_premium, weight or earned_exposure)"),
    balance: toggle("with --round, move the multiplier so that the rounded factors average nearest the target"),
  }),
};
type Flags = Given<typeof OPTIONS>;

export const INCREASED_LIMITS: Step<typeof OPTIONS> = {
  options: OPTIONS,
  async plan(file, flags) {
    const filing = new StepFiling("limits", "Increased limits factors");
    const input = new DetailInput((await StepInput.read(file, flags)).sheet);
    const revising = flags.indicatedAverage !== undefined || flags.change !== undefined;
    return filing.step(undefined, [revising ? addRevision(filing, input, flags) : addSizes(filing, input, flags)]);
  },
};

function addSizes(filing: StepFiling, input: DetailInput, flags: Flags): string {
  const revision = "for revising a table. Give --indicated-average or --change";
  refuseFlags(flags, ["weight", "balance"], `is ${revision}`);
  if (!flags.value && input.find(...choicesFor("limit_factor")) && !input.find(...choicesFor("losses")))
    fail("usage", `this file has factors and no losses, so it is ${revision}`, input.place);
  const by = (flags.by ?? []).map((column) => input.key(column));
  const claims = filing.input("claim_sizes", "Sizes of claims", input);
  const banded = input.find(...choicesFor("above"), ...choicesFor("up_to"), "claim_count") !== undefined;
  const rows = banded ? bands(input, claims, flags) : singleClaims(input, claims, by, flags);
  const losses = input.number(
    flags.value ?? preferred(input, [...choicesFor("losses"), "amount"]) ?? input.onlyNumbers("--value"),
  );
  const limits =
    flags.limits && [...new Set([...flags.limits, ...(flags.basic ? [flags.basic] : [])])].sort(compareKeys);
  filing.use("limited-losses", {
    ...rows,
    claims,
    by,
    losses: `${claims}.${losses}`,
    limits,
    basic_limit: filing.selectOption("basic_limit", flags, "basic"),
    round: flags.round,
  });
  return "increased_limits.increased_limit_factor";
}

function bands(input: StepInput, table: string, flags: Flags): Record<string, Plain> {
  refuseFlags(flags, ["policyLimit", "model"], "needs a row for each claim, and this file has bands of size");
  input.key(required(input, choicesFor("above"), '--column "above=HEADER"'), "above");
  input.number("claim_count");
  // A total row, or a sentence under the table, is for the reader to set aside.
  const isStray = (start: string, claims: string): boolean =>
    claims !== "" && !isNumber(start) && !/total/i.test(start);
  input.refuseCell("above", "claim_count", isStray, "is not a number. Give the amount above which the band starts");
  return { up_to: `${table}.${input.number(required(input, choicesFor("up_to"), '--column "up_to=HEADER"'))}` };
}

function singleClaims(input: DetailInput, table: string, by: readonly string[], flags: Flags): Record<string, Plain> {
  if (!flags.limits)
    fail("usage", "the file has a row for each claim, so give the limits, as in --limits 100000,250000");
  input.numberRows();
  const unread = flags.policyLimit ? undefined : input.find("policy_limit");
  if (unread) input.note(`to allow for claims that were cut off, give --policy-limit ${quoted(input.header(unread))}`);
  return {
    banded: "no",
    claim: claimKeys(input, by),
    policy_limit: flags.policyLimit && `${table}.${input.number(flags.policyLimit)}`,
    model: flags.model,
    components: flags.model === "mixed-exponential" ? flags.components : undefined,
  };
}

/** Where a claim has several rows, the keys by which they are added. */
function claimKeys(input: StepInput, by: readonly string[]): string[] {
  const header = (name: string): string[] =>
    [input.sheet.headers[findRecordColumn(input.sheet, name) ?? -1] ?? []].flat().filter((found) => input.find(found));
  const [id] = header("claim_id");
  // Claim numbers may start again each year.
  const keys = id ? [id, ...header("origin"), ...header("accident_date")] : [];
  const filled = (cell: string): boolean => cell !== "";
  const rows = id
    ? input.sheet.rows.filter(({ cells }) => filled(cells[input.sheet.headers.indexOf(id)] ?? "")).length
    : 0;
  if (!id || input.count([...by, ...keys]) >= rows + (input.some(id, (cell) => !filled(cell)) ? 1 : 0)) return [];
  const [valued] = [...header("valuation_date"), ...header("age_months")];
  if (valued)
    fail(
      "input",
      `a claim has a row for each ${quoted(valued)}, so it would count several times. Keep only the latest valuation`,
      input.place,
    );
  const message = `rows with the same ${quoted(id)} are taken as payments on one claim, and are added together`;
  if (header("transaction_date").length > 0) input.note(message);
  else input.warn(`${message}. If they repeat its total, keep only one`);
  return keys.map((key) => input.key(key, undefined, "text"));
}

function addRevision(filing: StepFiling, input: StepInput, flags: Flags): string {
  refuseFlags(
    flags,
    Object.keys(FROM_SIZES) as (keyof Flags)[],
    "is for the sizes of claims, not for revising a table",
  );
  if (flags.indicatedAverage) refuseFlags(flags, ["change"], "cannot be used with --indicated-average");
  if (flags.round === undefined) refuseFlags(flags, ["balance"], "makes up for rounding, so it needs --round");
  const keys = levelKeys(input, { by: flags.by, key: "limit" }, []);
  const rows = filing.input("current_factors", "Factors in force", input);
  const factor = input.number(required(input, choicesFor("limit_factor"), '--column "factor=HEADER"'));
  const weight = flags.weight ?? required(input, choicesFor("limit_weight"), "--weight");
  filing.use("revised-limits", {
    ...keys,
    rows,
    factor: `${rows}.${factor}`,
    weight: `${rows}.${input.number(weight)}`,
    weight_title: "Weight",
    indicated_average: filing.selectOption("indicated_average_factor", flags, "indicatedAverage"),
    change: filing.selectOption("indicated_change", flags, "change"),
    balance: flags.balance && "yes",
    round: flags.round,
  });
  return "revised_limits.revised_factor";
}
