/** The options of `develop` that add Bornhuetter-Ferguson, Benktander and Cape Cod ultimates. */
import { fail } from "../../base/errors.js";
import type { Plain } from "../../base/source-node.js";
import { identifierOf } from "../../engine/definition.js";
import { findColumn } from "../../input/headers.js";
import { anyNumber, positiveNumber } from "../option-values.js";
import { type Given, grouped, option, refuseFlags, toggle } from "../options.js";
import type { StepFlags } from "../step.js";
import type { StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";
import type { Developed } from "./development.js";
import { addDevelopmentKey, addOriginKey, developmentColumn } from "./triangle.js";

export const EXPECTED_OPTIONS = grouped("Bornhuetter-Ferguson and Cape Cod:", {
  premium: option("<file>", "premium, exposure or expected losses, by origin (default: the triangle's own file)"),
  exposure: option("<column>", "its column of premium or exposure (default: earned_premium, or the only one)"),
  elr: option("<ratio>", "Bornhuetter-Ferguson, with this expected loss ratio", positiveNumber),
  expected: option("<column>", "Bornhuetter-Ferguson, with the expected losses in this column"),
  benktander: toggle("with either of those, also Benktander's ultimates"),
  capeCod: toggle("Cape Cod, which estimates the loss ratio from the triangle"),
  trend: option("<rate>", "for Cape Cod, the annual trend in the loss ratio", anyNumber),
  decay: option("<weight>", "for Cape Cod, the weight of an origin one year away (default: 1)", anyNumber),
  ldfFloor: option("<factor>", "raise any factor to ultimate to this in these methods", anyNumber),
});

type ExpectedFlags = Given<typeof EXPECTED_OPTIONS> & StepFlags;

/** The columns that the methods read, which may stand beside the triangle's amounts. */
export function premiumColumns(flags: ExpectedFlags): string[] {
  return [flags.elr || flags.capeCod ? (flags.exposure ?? "earned_premium") : [], flags.expected ?? []].flat();
}

/** Adds the methods that the flags ask for, and gives their exhibits' names. `shared` are parameters of both templates. */
export async function addExpected(
  filing: StepFiling,
  flags: ExpectedFlags,
  developed: Developed,
  shared: Record<string, Plain>,
): Promise<string[]> {
  const { elr, expected, capeCod } = flags;
  if (!capeCod) refuseFlags(flags, ["trend", "decay"], "is for --cape-cod. Add that flag");
  if (!elr && !expected) refuseFlags(flags, ["benktander"], "needs the expected losses of --elr or --expected");
  if (elr && expected) fail("usage", "give the expected losses by --elr or by --expected, not both");
  if (!elr && !expected && !capeCod) {
    refuseFlags(flags, ["premium", "exposure", "ldfFloor"], "needs a method: add --elr, --expected or --cape-cod");
    return [];
  }

  const premium = await Premium.read(filing, flags, developed);
  const stated = expected && premium.column("expected-", expected);
  const exposure = (elr || capeCod) && premium.column("", flags.exposure ?? premium.usualColumn());
  const common = { ...shared, ldf_floor: filing.selectOption("ldf_floor", flags, "ldfFloor") };
  if (elr || stated)
    filing.use("bornhuetter-ferguson", {
      ...common,
      ...(stated
        ? { expected: stated }
        : { premium: exposure, loss_ratio: filing.selectOption("expected_loss_ratio", flags, "elr") }),
      benktander: flags.benktander && "yes",
    });
  if (capeCod)
    filing.use("cape-cod", {
      ...common,
      exposure,
      trend: filing.selectOption("loss_ratio_trend", flags, "trend"),
      decay: filing.selectOption("decay", flags, "decay"),
      // Origins numbered 1, 2, 3 are taken for years.
      per_year: developed.input.cells("origin").every((origin) => /^\d{1,3}$/.test(origin)) ? 1 : undefined,
    });
  return [...(elr || stated ? ["bornhuetter-ferguson"] : []), ...(capeCod ? ["cape-cod"] : [])];
}

/** The file of premium. One that is keyed as a triangle repeats an origin's premium at each age. */
class Premium {
  private constructor(
    private readonly filing: StepFiling,
    private readonly input: StepInput,
    private readonly table: string,
    private readonly by: readonly string[],
    private readonly repeats: boolean,
  ) {}

  static async read(filing: StepFiling, flags: ExpectedFlags, developed: Developed): Promise<Premium> {
    const { input: triangle, by } = developed;
    if (flags.premium === undefined || flags.premium === triangle.sheet.file) {
      const beside = premiumColumns(flags).every((name) => findColumn(triangle.sheet, name) !== undefined);
      if (beside && developed.pool.length === 0) return new Premium(filing, triangle, developed.triangle, by, true);
    }
    if (flags.premium === undefined)
      refuseFlags(flags, ["elr", "expected", "capeCod"], "needs a file of --premium by origin");
    const input = await StepInput.readBeside(flags.premium ?? "", flags);
    for (const column of flags.by ?? []) input.key(column);
    addOriginKey(input, "period");
    const repeats = developmentColumn(input) !== undefined && input.count([...by, "origin"]) < input.sheet.rows.length;
    if (repeats) addDevelopmentKey(input);
    return new Premium(filing, input, filing.input("premium", "Premium", input), by, repeats);
  }

  usualColumn(): string {
    return findColumn(this.input.sheet, "earned_premium") === undefined
      ? this.input.onlyNumbers("--exposure")
      : "earned_premium";
  }

  /** A column as formulas name it, with one figure for each origin. `prefix` tells two such columns apart. */
  column(prefix: string, written: string): string {
    const { table, by } = this;
    const amount = this.input.number(written);
    if (!this.repeats) return `${table}.${amount}`;
    this.filing.use("origin-amounts", { table, amount, by }, { prefix });
    return `${identifierOf(prefix)}origin_amounts.amount`;
  }
}
