/** Decides how a file of policy records is to be read. */
import { fail } from "../../base/errors.js";
import { Periods } from "../../figures/period.js";
import type { Field, FieldFinder } from "../fields.js";
import type { Plan } from "../plan.js";
import type { SummaryRequest } from "../request.js";
import { type Cover, planCover } from "./cover.js";
import { summarizePolicies } from "./premium.js";

export interface PolicyLayout {
  readonly file: string;
  readonly basis: "calendar" | "policy";
  readonly periods: Periods;
  readonly segments: readonly Field[];
  /** `exposure`, `premium` or both, each read from the field `written_` and its name. */
  readonly amounts: readonly string[];
  readonly cover: Cover;
}

/** Columns that would change what is written or earned. A reason, or an endorsement's number, would not. */
const CHANGES_PREMIUM =
  /^(?!.*(?:reason|_(?:no|num|number|nbr|id|type)$)).*(?:cancel|cxl|terminat|reinstat|lapse|void|audit|return|refund|(?:endors|endt|additional).*(?:prem|date|eff))|(?:trans|txn|tran).*(?:type|code|eff)|status/;

export function planPolicies(columns: FieldFinder, request: SummaryRequest): Plan {
  const { basis = "calendar" } = request;
  if (basis !== "calendar" && basis !== "policy") fail("usage", "the --basis of premium is calendar or policy");
  const exposure = columns.find("written_exposure");
  const premium = exposure ? columns.find("written_premium") : columns.need("written_premium");
  const amounts = [exposure, premium].filter((field) => field !== undefined);
  const cover = planCover(columns, request, amounts, basis === "policy");
  if (request.canceledPremium && !cover.has("cancellation_date")) columns.need("cancellation_date");
  const segments = columns.segments();
  const fields = columns.settle([...segments, ...cover.fields, ...amounts]);
  const advice = "If it dates a cancellation or a change, name it with --column cancellation_date= or change_date=";
  columns.remarkOnUnread(fields, CHANGES_PREMIUM, "warnings", `${advice}; any premium in it is left out`);
  const layout: PolicyLayout = {
    file: columns.file,
    basis,
    periods: new Periods(request.grain, request.yearEnd),
    segments,
    amounts: amounts.map(({ name }) => name.replace("written_", "")),
    cover,
  };
  return {
    fields,
    rules: cover.rules,
    extend: cover.extend,
    ordered: false,
    run: (database) => summarizePolicies(database, layout, request),
  };
}
