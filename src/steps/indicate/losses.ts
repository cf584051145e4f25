/** Which losses `indicate` reads, and what develops them to ultimate. */
import type { Plain } from "../../base/source-node.js";
import { quoted } from "../../input/cell.js";
import { snakeCase } from "../../input/headers.js";
import { choicesFor } from "../../input/usual-names.js";
import { addDevelopment, DEVELOPMENT_OPTIONS, type DevelopmentFlags } from "../develop/development.js";
import { refuseFlags } from "../options.js";
import type { StepFiling } from "../step-filing.js";
import { StepInput } from "../step-input.js";
import { preferred, required } from "../usual-columns.js";
import { type Experience, type ExperienceFlags, UNCHANGED } from "./experience.js";

type Flags = ExperienceFlags & DevelopmentFlags;
/** As the projected-experience template takes them. */
type Losses = Record<string, Plain>;

export async function addLosses(filing: StepFiling, experience: Experience, flags: Flags): Promise<Losses> {
  if (flags.triangle) {
    experience.factors(choicesFor("ldf"), "--triangle is given");
    return byTriangle(filing, experience, await StepInput.readBeside(flags.triangle, flags), flags);
  }
  const ofTriangles = Object.keys(DEVELOPMENT_OPTIONS) as (keyof typeof DEVELOPMENT_OPTIONS)[];
  refuseFlags(flags, ["triangleValue", ...ofTriangles], "needs a --triangle");
  const { input } = experience;
  const toDevelop = input.find(...choicesFor("ldf")) && input.find(...choicesFor("undeveloped_losses"));
  const name =
    flags.value ??
    preferred(input, choicesFor(toDevelop ? "undeveloped_losses" : "losses")) ??
    required(input, ["incurred_losses"], "--value");
  const isUltimate = kindOf(input.header(name)) === "ultimate";
  const losses = experience.column(name);
  return {
    losses,
    ldf: experience.factors(choicesFor("ldf"), isUltimate && "the losses are ultimate already") ?? UNCHANGED,
  };
}

/** The losses are the experience's, or else the triangle's latest diagonal. */
async function byTriangle(
  filing: StepFiling,
  experience: Experience,
  triangle: StepInput,
  flags: Flags,
): Promise<Losses> {
  const { input, years } = experience;
  const kinds = new Set(
    (flags.triangleValue ? [flags.triangleValue] : triangle.sheet.headers).flatMap((header) => kindOf(header) ?? []),
  );
  const onlyKind = kinds.size === 1 ? [...kinds][0] : undefined;
  const name =
    flags.value ??
    (onlyKind === "paid" ? input.find("paid_losses") : undefined) ??
    preferred(input, choicesFor("undeveloped_losses"));
  const value = flags.triangleValue ?? (name && triangle.find(name));
  const { by } = await addDevelopment(
    filing,
    { input: triangle, by: experience.segmentsOf(triangle), value, valueFlag: "--triangle-value" },
    flags,
  );
  const shared = by.length < years.by.length;
  if (!name && !shared) {
    input.note("there is no column of losses before development, so they are the triangle's latest");
    return { from_triangle: "yes" };
  }
  const header = input.header(name ?? "incurred_losses");
  const age = input.find("age_months") && experience.column("age_months");
  // Otherwise the template compares the amounts themselves.
  const kind = (shared || age) && kindOf(header);
  if (kind && onlyKind && kind !== onlyKind && kind !== "ultimate")
    input.warn(
      `${quoted(header)} is developed by a triangle of ${onlyKind} losses. Both must be paid, or both incurred`,
    );
  return { losses: experience.column(name ?? "incurred_losses"), age, own_triangle: shared ? "no" : "yes" };
}

function kindOf(header: string): "ultimate" | "paid" | "incurred" | undefined {
  const words = snakeCase(header).split("_");
  if (words.includes("ultimate")) return "ultimate";
  if (words.includes("paid")) return "paid";
  return words.includes("incurred") || words.includes("reported") ? "incurred" : undefined;
}
