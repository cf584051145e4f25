/** The flags of `develop` that add Bornhuetter-Ferguson and Cape Cod ultimates. */
import { fail } from "../../base/errors.js";
import type { Plain } from "../../base/source-node.js";
import { anyNumber } from "../option-values.js";
import { type Given, grouped, option, refuseFlags, toggle } from "../options.js";
import type { StepFlags } from "../step.js";
import type { StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";

export const EXPECTED_OPTIONS = grouped("Bornhuetter-Ferguson and Cape Cod:", {
  premium: option("<file>", "premium, exposure or expected losses, by origin"),
  exposure: option("<column>", "its column of premium or exposure (default: earned_premium, or the only one)"),
  elr: option("<ratio>", "Bornhuetter-Ferguson, with this expected loss ratio", anyNumber),
  expected: option("<column>", "Bornhuetter-Ferguson, with the expected losses in this column"),
  capeCod: toggle("Cape Cod, which estimates the loss ratio from the triangle"),
  trend: option("<rate>", "for Cape Cod, the annual trend in the loss ratio", anyNumber),
  decay: option("<weight>", "for Cape Cod, the weight of an origin one year away (default: 1)", anyNumber),
  ldfFloor: option("<factor>", "raise any factor to ultimate to this in both methods", anyNumber),
});

type ExpectedFlags = Given<typeof EXPECTED_OPTIONS> & StepFlags;

/** Adds the methods that the flags ask for, and gives their exhibits' names. `shared` are parameters of both templates. */
export async function addExpected(
  filing: StepFiling,
  flags: ExpectedFlags,
  shared: Record<string, Plain>,
  origins: readonly string[],
): Promise<string[]> {
  const { elr, expected, capeCod } = flags;
  if (!capeCod) refuseFlags(flags, ["trend", "decay"], "is for --cape-cod. Add that flag");
  if (flags.premium === undefined) {
    refuseFlags(flags, ["elr", "expected", "capeCod", "exposure", "ldfFloor"], "needs a file of --premium by origin");
    return [];
  }
  if (elr && expected) fail("usage", "give the expected losses by --elr or by --expected, not both");
  if (!elr && !expected && !capeCod)
    fail("usage", "say what to do with --premium: add --elr, --expected or --cape-cod");

  const premium = await StepInput.readBeside(flags.premium, flags);
  for (const column of flags.by ?? []) premium.key(column);
  premium.periodKey(premium.find("origin", "period") ?? "origin", "origin");
  const table = filing.input("premium", "Premium", premium);
  const stated = expected && `${table}.${premium.number(expected)}`;
  const exposure =
    (elr || capeCod) &&
    `${table}.${premium.number(flags.exposure ?? premium.find("earned_premium") ?? premium.onlyNumbers("--exposure"))}`;
  const floor = filing.select("ldf_floor", flags.ldfFloor);
  const common = { ...shared, ldf: floor && `max(${floor}, ultimates.ldf)` };

  if (elr || stated)
    filing.use("bornhuetter-ferguson", {
      ...common,
      expected: stated || `${exposure} * ${filing.select("expected_loss_ratio", elr)}`,
    });
  if (capeCod) {
    const [trend, decay] = [filing.select("loss_ratio_trend", flags.trend), filing.select("decay", flags.decay)];
    // Origins numbered 1, 2, 3 are taken for years.
    const per_year = origins.every((origin) => /^\d{1,3}$/.test(origin)) ? 1 : undefined;
    filing.use("cape-cod", { ...common, exposure, trend, decay, per_year });
  }
  return [...(elr || stated ? ["bornhuetter-ferguson"] : []), ...(capeCod ? ["cape-cod"] : [])];
}
