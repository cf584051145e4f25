/** The expenses, loads and credibility of `indicate`, and the indication that they make. */
import type { Command } from "commander";
import { fail } from "../../base/errors.js";
import type { Plain } from "../../base/source-node.js";
import { report } from "../../cli/messages.js";
import { anyNumber, numberWhere, positiveNumber } from "../option-values.js";
import { doubted, rateOption } from "../rate-options.js";
import { refuseFlags, type StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";
import { required } from "../usual-columns.js";
import type { Experience, ExperienceFlags } from "./experience.js";
import type { TrendFlags } from "./trend.js";

export interface ProvisionFlags {
  readonly ulae?: string;
  readonly variableExpense?: string;
  readonly fixedExpense?: string;
  readonly expenses?: string;
  readonly profit?: string;
  readonly investmentIncome?: string;
  readonly catastrophe?: string;
  readonly catastropheLoad?: string;
  readonly reinsurance?: string;
  readonly residualMarket?: string;
  readonly currentRate?: string;
  readonly standard?: string;
  readonly claims?: string;
  readonly credibility?: string;
  readonly complementChange?: string;
  readonly complementLossRatio?: string;
  readonly complementPurePremium?: string;
  readonly priorIndication?: string;
  readonly priorChange?: string;
  readonly priorYears?: string;
}

type Flags = ProvisionFlags & TrendFlags & ExperienceFlags;
type Parameters = Record<string, Plain>;

const COMPLEMENTS = ["complementChange", "complementLossRatio", "priorIndication", "complementPurePremium"] as const;
const PER_EXPOSURE = "a ratio to premium; by pure premium, an amount for each exposure";
const share = numberWhere((value) => value.gte(0) && value.lte(1), "Give a figure from 0 to 1, as in 80% or 0.8.");
const count = numberWhere((value) => value.gte(0), "Give a number of claims.");

export function addProvisionFlags(command: Command): Command {
  return command
    .optionsGroup("Expenses and loads (0 unless given; --variable-expense or --expenses is required):")
    .addOption(rateOption("--variable-expense <rate>", "commission, taxes and other expense that varies with premium"))
    .option("--fixed-expense <cost>", PER_EXPOSURE, anyNumber)
    .option("--expenses <file>", "or both, from a row for each expense: category, ratio, fixed_share")
    .addOption(rateOption("--ulae <rate>", "unallocated claim expense, as a share of losses"))
    .addOption(rateOption("--profit <rate>", "profit and contingencies"))
    .addOption(rateOption("--investment-income <rate>", "as a ratio to premium, if the profit is not net of it"))
    .option("--catastrophe <cost>", `expected catastrophe losses: ${PER_EXPOSURE}`, anyNumber)
    .addOption(rateOption("--catastrophe-load <rate>", "further catastrophe losses, as a share of the others"))
    .option("--reinsurance <cost>", `its net cost: ${PER_EXPOSURE}`, anyNumber)
    .addOption(rateOption("--residual-market <rate>", "the share of a pool's deficit, loaded as a variable expense"))
    .option(
      "--current-rate <amount>",
      "by pure premium, the average rate to compare (or give --premium-trend)",
      positiveNumber,
    )
    .optionsGroup("Credibility (default: the experience is fully credible):")
    .option("--standard <claims>", "claims for full credibility, by the square-root rule", positiveNumber)
    .option("--claims <n>", "claims in the experience (default: the sum of claim_count)", count)
    .option("--credibility <z>", "or the credibility itself", share)
    .option("--complement-change <rate>", "the rate change that takes the rest of the weight", anyNumber)
    .addOption(rateOption("--complement-loss-ratio <rate>", "or the projected loss and LAE ratio that does"))
    .option("--complement-pure-premium <amount>", "or, by pure premium, the pure premium that does", positiveNumber)
    .addOption(rateOption("--prior-indication <rate>", "or trended present rates: the change indicated last time,"))
    .option("--prior-change <rate>", "the change that was made,", anyNumber)
    .option("--prior-years <years>", "and the years from its effective date to this one", positiveNumber);
}

/** Gives the headline. `averageRate` is the current average rate, where the experience has premium. */
export async function addIndication(
  filing: StepFiling,
  experience: Experience,
  flags: Flags,
  byLossRatio: boolean,
  averageRate?: string,
): Promise<string[]> {
  const cost = (name: string, flag: string, text?: string): string | undefined => {
    if (text?.includes("%") && !byLossRatio)
      fail("usage", "the pure premium method takes an amount for each exposure, not a percentage", { file: flag });
    return filing.select(name, text && byLossRatio ? doubted(text, flag) : text);
  };
  const credibility = credibilityOf(filing, experience, flags, byLossRatio);
  const weighted = byLossRatio ? flags.complementLossRatio : flags.complementPurePremium;
  const losses = `${weighted ? "weighted_" : ""}${byLossRatio ? "loss_ratio" : "pure_premium"}`;
  const load = filing.select("catastrophe_load", flags.catastropheLoad);
  const expenses = flags.expenses
    ? await expenseFile(filing, experience, flags, byLossRatio)
    : {
        fixed: cost("fixed_expense", "--fixed-expense", flags.fixedExpense),
        variable:
          filing.select("variable_expense", flags.variableExpense) ??
          fail(
            "usage",
            "the expenses must be given, even if they are zero: --variable-expense 20%, or --expenses FILE",
          ),
      };
  if (!flags.profit) report("note", [{ message: "no --profit is given, so the rates provide for none" }]);
  const common = {
    ...credibility,
    by: experience.keys.by,
    catastrophe: added(load && `${load} * ${losses}`, cost("catastrophe", "--catastrophe", flags.catastrophe)),
    reinsurance: cost("reinsurance", "--reinsurance", flags.reinsurance),
    fixed_expense: expenses.fixed,
    variable_expense: added(expenses.variable, filing.select("residual_market_cost", flags.residualMarket)),
    profit: filing.select("profit", flags.profit) ?? 0,
    investment_income: filing.select("investment_income", flags.investmentIncome),
    round: flags.round,
  };
  if (byLossRatio) {
    refuseFlags(flags, ["currentRate"], "is for --method pure-premium");
    filing.use("loss-ratio-indication", common);
    return ["indication.indicated_change"];
  }
  if (averageRate)
    refuseFlags(flags, ["currentRate"], "cannot be used with --premium-trend, which works it out from the file");
  const current_rate = averageRate ?? filing.select("current_rate", flags.currentRate);
  if (!current_rate)
    report("note", [{ message: "for an indicated change too, give --current-rate or --premium-trend" }]);
  filing.use("pure-premium-indication", { ...common, current_rate, round_amounts: flags.round && 2 });
  return ["indication.indicated_rate", ...(current_rate ? ["indication.indicated_change"] : [])];
}

function added(...terms: readonly (string | undefined)[]): string | undefined {
  return terms.filter(Boolean).join(" + ") || undefined;
}

async function expenseFile(
  filing: StepFiling,
  experience: Experience,
  flags: Flags,
  byLossRatio: boolean,
): Promise<{ fixed: string; variable: string }> {
  refuseFlags(flags, ["fixedExpense", "variableExpense"], "cannot be used with --expenses, which gives both kinds");
  if (!byLossRatio)
    refuseFlags(flags, ["expenses"], "holds ratios to premium. Give --fixed-expense for each exposure instead");
  const input = await StepInput.readBeside(flags.expenses ?? "", flags);
  const by = experience.segmentsOf(input).map((column) => input.key(column));
  input.key(required(input, ["category", "expense", "item"], '--column "category=HEADER"'), "category");
  const rows = filing.input("expenses", "Expenses", input);
  const [ratio, fixed_share] = ["ratio", "fixed_share"].map((name) => `${rows}.${input.number(name)}`);
  filing.use("expense-provisions", { rows, by, ratio, fixed_share, round: flags.round });
  const total = (kind: string): string => `expense_provisions.${kind}_expense[category = "total"]`;
  return { fixed: total("fixed"), variable: total("variable") };
}

function credibilityOf(filing: StepFiling, experience: Experience, flags: Flags, byLossRatio: boolean): Parameters {
  if (flags.standard) refuseFlags(flags, ["credibility"], "cannot be used with --standard");
  else refuseFlags(flags, ["claims"], "needs the --standard for full credibility");
  if (!flags.priorIndication) refuseFlags(flags, ["priorChange", "priorYears"], "needs --prior-indication");
  if (!flags.standard && !flags.credibility) {
    refuseFlags(flags, COMPLEMENTS, "has no weight unless --standard or --credibility is given");
    return {};
  }
  if (byLossRatio) refuseFlags(flags, COMPLEMENTS.slice(3), "is for --method pure-premium");
  else refuseFlags(flags, COMPLEMENTS.slice(0, 3), "is for the loss ratio method. Give --complement-pure-premium");
  if (COMPLEMENTS.filter((complement) => flags[complement]).length !== 1) {
    const choices = byLossRatio
      ? "--complement-change, --complement-loss-ratio or --prior-indication"
      : "--complement-pure-premium";
    fail("usage", `credibility needs one complement. State it with ${choices}`);
  }
  return {
    standard: filing.select("full_credibility_claims", flags.standard),
    claims: flags.standard && (filing.select("claims", flags.claims) ?? experience.claims()),
    credibility: filing.select("credibility", flags.credibility),
    complement: filing.select("complement_pure_premium", flags.complementPurePremium),
    complement_loss_ratio: filing.select("complement_loss_ratio", flags.complementLossRatio),
    complement_change: filing.select("complement_change", flags.complementChange) ?? presentRates(filing, flags),
  };
}

function presentRates(filing: StepFiling, flags: Flags): string | undefined {
  if (!flags.priorIndication) return undefined;
  if (!flags.priorChange || !flags.priorYears || !flags.lossTrend || !flags.premiumTrend)
    refuseFlags(flags, ["priorIndication"], "needs --prior-change, --prior-years, --loss-trend and --premium-trend");
  const prior = [
    filing.select("prior_indication", flags.priorIndication),
    filing.select("prior_change", flags.priorChange),
  ];
  return `trended_present_rates(${prior.join(", ")}, selections.loss_trend, selections.premium_trend, ${filing.select("prior_years", flags.priorYears)})`;
}
