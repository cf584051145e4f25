/** The expenses and loads of `indicate`. */
import { fail } from "../../base/errors.js";
import type { Plain } from "../../base/source-node.js";
import { choicesFor } from "../../input/usual-names.js";
import { anyNumber, positiveNumber } from "../option-values.js";
import { type Given, grouped, option, refuseFlags } from "../options.js";
import type { StepFlags } from "../step.js";
import type { StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";
import { required } from "../usual-columns.js";
import type { Experience } from "./experience.js";

const PER_EXPOSURE = "a ratio to premium; by pure premium, an amount for each exposure";

export const PROVISION_OPTIONS = grouped(
  "Expenses and loads (0 unless given; --variable-expense, --expenses or --permissible-ratio is required):",
  {
    variableExpense: option("<rate>", "commission, taxes and other expense that varies with premium", anyNumber),
    fixedExpense: option("<cost>", PER_EXPOSURE, anyNumber),
    expenses: option("<file>", "or both, from a row for each expense: category, ratio, fixed_share"),
    ulae: option("<rate>", "unallocated claim expense, as a share of losses", anyNumber),
    profit: option("<rate>", "profit and contingencies", anyNumber),
    investmentIncome: option("<rate>", "as a ratio to premium, if the profit is not net of it", anyNumber),
    permissibleRatio: option(
      "<rate>",
      "the permissible loss and LAE ratio, in place of expenses and profit",
      positiveNumber,
    ),
    catastrophe: option("<cost>", `expected catastrophe losses: ${PER_EXPOSURE}`, anyNumber),
    catastropheLoad: option("<rate>", "further catastrophe losses, as a share of the others", anyNumber),
    reinsurance: option("<cost>", `its net cost: ${PER_EXPOSURE}`, anyNumber),
    residualMarket: option("<rate>", "the share of a pool's deficit, loaded as a variable expense", anyNumber),
    currentRate: option(
      "<amount>",
      "by pure premium, the average rate to compare (or give --premium-trend)",
      positiveNumber,
    ),
  },
);

type Flags = Given<typeof PROVISION_OPTIONS> & StepFlags;

/** Gives the parameters that both indication templates take. They find the totals of a file of expenses. */
export async function addProvisions(
  filing: StepFiling,
  experience: Experience,
  flags: Flags,
  byLossRatio: boolean,
): Promise<Record<string, Plain>> {
  if (flags.permissibleRatio) {
    const parts = ["variableExpense", "expenses", "profit", "investmentIncome", "residualMarket"] as const;
    refuseFlags(flags, parts, "cannot be used with --permissible-ratio, which is net of it already");
  } else {
    if (flags.expenses) await addExpenses(filing, experience, flags.expenses, flags, byLossRatio);
    else if (!flags.variableExpense)
      fail("usage", "the expenses must be given, even if they are zero: --variable-expense 20%, or --expenses FILE");
    if (!flags.profit) filing.note("no --profit is given, so the rates provide for none");
  }
  return {
    catastrophe: filing.selectOption("catastrophe", flags, "catastrophe"),
    catastrophe_load: filing.selectOption("catastrophe_load", flags, "catastropheLoad"),
    reinsurance: filing.selectOption("reinsurance", flags, "reinsurance"),
    fixed_expense: filing.selectOption("fixed_expense", flags, "fixedExpense"),
    variable_expense: filing.selectOption("variable_expense", flags, "variableExpense"),
    residual_market: filing.selectOption("residual_market_cost", flags, "residualMarket"),
    profit: filing.selectOption("profit", flags, "profit") ?? 0,
    investment_income: filing.selectOption("investment_income", flags, "investmentIncome"),
    permissible_ratio: filing.selectOption("permissible_ratio", flags, "permissibleRatio"),
  };
}

async function addExpenses(
  filing: StepFiling,
  experience: Experience,
  file: string,
  flags: Flags,
  byLossRatio: boolean,
): Promise<void> {
  refuseFlags(flags, ["fixedExpense", "variableExpense"], "cannot be used with --expenses, which gives both kinds");
  if (!byLossRatio)
    refuseFlags(flags, ["expenses"], "holds ratios to premium. Give --fixed-expense for each exposure instead");
  const input = await StepInput.readBeside(file, flags);
  const by = experience.segmentsOf(input).map((column) => input.key(column));
  input.key(required(input, choicesFor("category"), '--column "category=HEADER"'), "category");
  for (const name of ["ratio", "fixed_share"]) input.number(name);
  filing.use("expense-provisions", { rows: filing.input("expenses", "Expenses", input), by, round: flags.round });
}
