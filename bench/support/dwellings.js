/** A seeded synthetic book for the dwelling manual. It uses every option, and nearly every policy has its own limits. */
import { pick, seeded } from "./synthetic.js";

const TERRITORIES = Array.from({ length: 29 }, (_, i) => 110 + 10 * i);
const LAST_COASTAL = 160;
const PROTECTION_CLASSES = ["1", "2", "3", "4", "5", "6", "7", "8", "8B", "9", "9E", "9S", "10"];
const DEVICES = ["central_station_alarm", "fire_department_alarm", "local_alarm", "sprinklers_full", "extinguishers"];
const MITIGATIONS = ["hip_roof", "opening_protection", "safer_living", "bronze_1", "silver_2", "gold_1", "gold_2"];

export function* dwellings({ rows, seed = 1 }) {
  const random = seeded(seed);
  const sometimes = (share, choices) => (random() < share ? pick(random, choices) : "");
  for (let id = 1; id <= rows; id++) {
    const territory = pick(random, TERRITORIES);
    const coastal = territory <= LAST_COASTAL;
    const construction = pick(random, ["F", "F", "F", "M", "M", "MH"]);
    const form = pick(random, construction === "MH" ? ["DP1", "DP2"] : ["DP1", "DP2", "DP3", "DP3"]);
    // Hundreds of dollars from 20,000 to 750,000, more of them low than high.
    const coverageA = 20_000 + 100 * Math.floor(7_300 * random() * random());
    const deductible = pick(random, ["", "", 250, 1000, 1000, 2500, 5000]);
    const excluded = coastal ? sometimes(0.15, ["yes"]) : "";
    const mayHaveWindDeductible = !excluded && coverageA > 125_000 && deductible < 2500;
    const kind = mayHaveWindDeductible
      ? sometimes(0.35, coastal ? ["wind_percent", "named_storm_percent"] : ["wind_percent", "wind_fixed"])
      : "";
    yield {
      id: `D${String(id).padStart(8, "0")}`,
      territory,
      form,
      construction,
      protection_class: pick(random, PROTECTION_CLASSES),
      coverage_a: coverageA,
      coverage_c: random() < 0.7 ? 1_000 + 100 * Math.floor(900 * random()) : "",
      age: Math.floor(80 * random()),
      deductible,
      protective_device: sometimes(0.3, DEVICES),
      seasonal: sometimes(0.1, ["yes"]),
      wind_excluded: excluded,
      mitigation: coastal && !excluded && construction !== "MH" ? sometimes(0.3, MITIGATIONS) : "",
      wind_deductible_kind: kind,
      wind_deductible: kind && pick(random, kind === "wind_fixed" ? [2000, 5000] : [2, 5]),
      nciua_area: coastal ? sometimes(0.5, ["yes"]) : "",
      vandalism: form === "DP1" ? sometimes(0.4, ["standard", "standard", "seasonal", "vacant"]) : "",
      extended_coverage: form === "DP1" && !kind ? sometimes(0.05, ["no"]) : "",
    };
  }
}
