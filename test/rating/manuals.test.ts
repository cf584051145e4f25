/** Risks that the examples files do not have. Each expected figure is worked from the manual's tables in the comment beside it. */
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readCsv } from "../support/cli.js";
import { bookOf, MANUALS, manualOf, rateFile, rateOne } from "./support.js";

describe("dwelling", () => {
  const house = { edition: "2019_present", territory: 270, form: "DP1", construction: "F", protection_class: 5 };
  const rate = (changes) => rateOne("ncrb-dwelling", { ...house, coverage_a: 15000, ...changes });

  it("leaves out extended coverage where DP1 drops it, and raises the total to the minimum", async () => {
    expect(await rate({ extended_coverage: "no" })).toMatchObject({ fire_a: "30", ec_a: "0", total: "50" });
  });

  it("reads a territory that a spreadsheet has stripped of its zero", async () => {
    const risk = { edition: 2012, territory: 7, form: "DP3", construction: "", coverage_a: 150000, coverage_c: 20000 };
    expect((await rate(risk)).total).toBe("2361"); // dwellings_031
  });

  it.each([
    [{ form: "DP2", vandalism: "standard" }, /always include/],
    [{ form: "DP3", extended_coverage: "no" }, /always include/],
    [{ nciua_area: "yes" }, /coastal territories only/],
    [{ territory: 110, mitigation: "gold_1", wind_excluded: "yes" }, /needs wind cover/],
    [{ territory: 110, mitigation: "gold_1", construction: "MH" }, /mobile home/],
    [{ wind_deductible: 2 }, /needs its wind_deductible_kind/],
    [{ deductible: 750 }, /deductible_factors.csv has no row.*all_perils_deductible=750/],
    [{ edition: "2020_filed" }, /age is not given/],
    [{ coverage_a: 0 }, /neither coverage/],
    [{ coverage_a: -1 }, /below the least allowed, 0/],
    [{ edition: "2020_field" }, /Did you mean "2020_filed"/],
  ])("refuses %o", async (changes, reason) => {
    expect((await rate(changes)).error).toMatch(reason);
  });
});

describe("commercial auto", () => {
  const truck = {
    effective_date: "2019-04-01",
    vehicle_type: "truck",
    vehicle_class: "light",
    business_use: "service",
  };
  const rate = (changes) => rateOne("ncrf-commercial-auto", { ...truck, radius: "local", territory: 11, ...changes });

  it("interpolates limits between listed rows, to two places", async () => {
    // BI: 1.32 + (1.95 - 1.32) x 100 / 200 = 1.635; 239 x 1.64 = 391.96. PD: 1.09 + 0.04 x 100 / 200; 260 x 1.11 = 288.6.
    const expected = { bi_limit_factor: "1.64", bi: "392", pd_limit_factor: "1.11", pd: "289" };
    expect(await rate({ bi_limit: "200/200", pd_limit: 200 })).toMatchObject(expected);
  });

  it("interpolates uninsured motorists charges, from nothing at the basic limit", async () => {
    // 6 + (44 + 55) / 2 + (40 - 25) / 25 x 1.00
    expect((await rate({ um_coverage: "um_uim", um_bi_limit: "400/400", um_pd_limit: 40 })).um).toBe("56.10");
  });

  it.each([
    [{ um_coverage: "um_uim" }, /above 30\/60/],
    [{ bi_limit: "20000/20000" }, /above the table/],
    [{ bi_limit: "100" }, /not a split limit/],
    [{ pd_deductible: 600 }, /deductible_credits.csv has no row/],
    [{ pollutant_classes: "1;9" }, /pollution_surcharge.csv has no row for pollutant_class=9/],
    [{ vehicle_type: "private_passenger" }, /part of a fleet/],
    [{ state: "N.C." }, /state cannot be/],
  ])("refuses %o", async (changes, reason) => {
    expect((await rate(changes)).error).toMatch(reason);
  });

  it("adds vehicles up to their policy", async () => {
    const book = bookOf(`
      policy_id,effective_date,vehicle_type,vehicle_class,business_use,radius,territory,mp_limit,um_coverage,term_months,certifications
      A,2019-04-01,truck,light,service,local,11,500,um,6,
      A,2019-04-01,truck,light,service,local,11,,um,,1
      B,2019-04-01,truck,service_trailer,,local,11,,,,
      C,2019-04-01,truck,light,service,local,11,,,6,
      C,2019-04-01,public,taxi,,local,12,,,6,
      D,2019-04-01,truck,light,service,local,11,,,,
      D,2019-04-01,truck,light,service,local,99,,,,`);
    expect(await rateFile(join(MANUALS, "ncrf-commercial-auto"), book, { calculation: "policy" })).toEqual([
      { id: "A", total: "565.00" }, // (569 + 499 + 2 x 6) / 2 + 25
      { id: "B", total: "200.00" },
      { id: "C", error: expect.stringMatching(/no six-month premium/) },
      { id: "D", error: expect.stringMatching(/^line 8: .*territory=99/) },
    ]);
  });

  it("counts 29 February as the 28th", async () => {
    const risk = { calculation: "cancellation", effective_date: "2020-02-29", cancel_date: "2020-03-01" };
    // 59 / 365 and 60 / 365
    expect(await rateOne("ncrf-commercial-auto", risk)).toMatchObject({
      effective_decimal: "2020.162",
      cancel_decimal: "2020.164",
    });
  });
});

describe("workers compensation", () => {
  const folder = join(MANUALS, "ncrb-wc-premium");

  it("rates a policy the same from a row for each class", async () => {
    const book = bookOf(`
      policy_id,effective_date,class_code,amount,experience_mod,arap_factor
      X,2020-06-01,5403,400000,1.12,1.08
      X,2020-06-01,8810,90000,,
      X,2020-06-01,8742,"60,000",1.120,
      Y,2020-06-01,913,2,,`);
    const totals = (await rateFile(folder, book)).map(({ id, total }) => [id, total]);
    expect(totals).toEqual([
      ["X", "44550"],
      ["Y", "2024"],
    ]); // policies_003 and policies_008
  });

  it.each([
    [{ exposures: "0401=1000" }, /no dollar minimum/],
    [{ exposures: "8810=1000;771=1000" }, /no dollar minimum/],
    [{ exposures: "8810=1000", uslh_exposures: "0913=1000" }, /longshore payroll/],
    [{ exposures: "8810" }, /is not class_code=amount/],
    [{ exposures: "8810=lots" }, /item 1 of exposures: amount: "lots" is not a number/],
    [{ exposures: "" }, /no exposures/],
    [{ exposures: "8810=1000", experience_mod: 85 }, /a factor near 1/],
    [{ exposures: "8810=1000", experience_mod: 0 }, /a factor near 1/],
    [{ exposures: "8810=1000", edition: "2019-04-01" }, /edition_values.csv:3, terrorism_rate is blank/],
  ])("refuses %o", async (changes, reason) => {
    expect((await rateOne("ncrb-wc-premium", { edition: "2020-04-01", ...changes })).error).toMatch(reason);
  });

  it("takes each discount only on its own layer", async () => {
    const risk = { calculation: "short_rate", days_written: 365, days_in_force: 100, payroll: 1000000, rate: 10 };
    const layers = { short_rate_share: 0.4, discount_layers: "0=0;5000=0.1;100000=0.2;500000=0.3" };
    // 3,650,000 / 100 x 10 x 0.4 = 146,000; 95,000 x 0.1 + 46,000 x 0.2
    expect((await rateOne("ncrb-wc-premium", { ...risk, ...layers })).discount).toBe("18700");
  });
});

it("rates the 2008 loss sensitive plan on factors that the book supplies", async () => {
  const risk = { edition: "2008-09-01", standard_premium: 300000, incurred_losses: 200000, valuation: 4 };
  const factors = {
    loss_conversion_factor: 1.1,
    tax_multiplier: 1,
    minimum_premium_factor: 0.5,
    maximum_premium_factor: 2,
  };
  expect((await rateOne("ncrb-lsrp", { ...risk, ...factors })).lsrp_premium).toBe("310000"); // 90,000 + 220,000
});

it("refuses a surcharge whose lists differ in length", async () => {
  const risk = { effective_date: "2018-10-01", commission: 0.1, bi: "100;100", pd: "100" };
  expect((await rateOne("ncrf-recoupment", risk)).error).toMatch(/every vehicle/);
});

it("steps homeowners ordinance or law past 100% by the amount of insurance", async () => {
  const risk = { form: "HO3", coverage_a: 200000, key_premium: 1000, key_factor: 1, ordinance_total_percent: 150 };
  expect((await rateOne("ncrb-homeowners", risk)).premium).toBe("1410"); // 1.27 + 2 x 0.07
});

it("adds the assigned risk filing charge, except in an FR class", async () => {
  const rate = (nonowner_class) =>
    rateOne("caarp-auto", { risk_type: "named_nonowner", base_rate: 500, filing: "yes", nonowner_class });
  expect([(await rate("N5")).premium, (await rate("N3-FR")).premium]).toEqual(["515", "600"]);
});

it("holds vehicle and driver counts at the last row of their table", async () => {
  const risk = {
    coverage: "bi",
    option: "15/30",
    term_months: 12,
    vehicles: 9,
    drivers: 8,
    renewals: 1,
    base_rate: 1000,
  };
  expect((await rateOne("first-acceptance-ca-auto", risk)).premium).toBe("770"); // 1000 x 0.81 x 0.95 = 769.50
});

describe("a dwelling with options", () => {
  const house = {
    calculation: "endorsed_dwelling",
    edition: "2019_present",
    territory: 110,
    form: "DP1",
    construction: "F",
    protection_class: 5,
    coverage_a: 50000,
  };
  const rate = (changes) => rateOne("ncrb-dwelling", { ...house, ...changes });

  it("costs the same as a plain dwelling if it has none", async () => {
    const folder = join(MANUALS, "ncrb-dwelling");
    const path = join(folder, "examples/dwellings.csv");
    const rated = await rateFile(folder, path, { calculation: "endorsed_dwelling" });
    const pairs = readCsv(path).flatMap((row, i) =>
      row.expected_total && row.edition !== "2012" ? [[rated[i].policy_total, row.expected_total]] : [],
    );
    expect(pairs.length).toBeGreaterThan(20);
    for (const [total, expected] of pairs) expect(total).toBe(expected);
  });

  // The fire key premium is 17. Its key factor is 2.40 at 50,000 and 3.60 at 80,000.
  it.each([
    // 50,000 x 1.60 = 80,000; 17 x 3.60 = 61; x 0.76
    [{ form: "DP2", acv_percent: 50 }, { fire_a: "46" }],
    // 41 x (1.90 + 0.20); 112,500 x 0.17 per 1,000
    [
      { ordinance_percent: 125, vandalism: "standard" },
      { fire_a: "86", vmm_a: "19" },
    ],
    [{ automatic_increase_percent: 12 }, { fire_a: "43" }], // 41 x 1.06
    // 10 x (2.50 + 1.00), and 12.50 + 5 on 5,000
    [{ other_structures: 10000, gravemarkers: "yes" }, { miscellaneous_premium: "53" }],
    // 20 x (4.50 + 2.00)
    [
      { form: "DP2", protection_class: "8B", improvements: 20000, special_coverage: "yes" },
      { miscellaneous_premium: "130" },
    ],
    // 100 x 0.933, without extended coverage
    [{ rental_value: 40000, deductible: 2500, extended_coverage: "no" }, { miscellaneous_premium: "93" }],
    [{ fire_department: 1500 }, { fire_department_premium: "23" }],
    [{ trees: 2000 }, { trees_premium: "119" }], // 2 x (2.50 + 57)
    [{ trees: 2000, form: "DP3", territory: 300 }, { trees_premium: "24" }], // 2 x 12.10
    // 55 x 1.72 + 10 x 1.43 = 108.90, with DP3's 10% for ordinance or law; 109 x 0.95
    [
      {
        form: "DP3",
        coverage_c: 10000,
        earthquake_zone: 3,
        earthquake_construction: "masonry",
        earthquake_deductible: 10,
      },
      { earthquake_premium: "104" },
    ],
    [{ sinkhole: "yes", coverage_c: 20000 }, { sinkhole_premium: "17" }], // 50 x 0.30 + 20 x 0.10
    // 4 x 16.30 and 2.5 x 28.00
    [{ territory: 140, outdoor_property: "screen=4000;other_fence=2500" }, { outdoor_premium: "135" }],
    [{ assisted_living_units: 1, assisted_living_contents: 5000 }, { assisted_living_premium: "87" }], // 55.38 + 31.90
    [{ extended_coverage: "no", fire_department: 1000 }, { policy_total: "56" }], // 41 + 15, so no minimum
  ])("prices %o", async (changes, expected) => {
    expect(await rate(changes)).toMatchObject(expected);
  });

  it.each([
    [{ form: "DP2", acv_percent: 80 }, /limit_factor is blank/],
    [{ acv_percent: 50 }, /for DP2 and DP3/],
    [{ form: "DP3", ordinance_percent: 10 }, /ordinance_or_law.csv/],
    [{ earthquake_zone: 4 }, /earthquake_construction is not given/],
    [{ edition: 2012, territory: 7, construction: "any" }, /no rates for these options/],
    [{ form: "DP3", construction: "MH" }, /DP3 is not written on a mobile home/],
  ])("refuses %o", async (changes, reason) => {
    expect((await rate(changes)).error).toMatch(reason);
  });
});

it.each([
  [{ employees: 30 }, "18", "22"],
  // 58 x 1.25 x 1.32 and 72 x 1.25 x 1.09: the factors for all other autos
  [{ employees: 101, employees_as_insureds: "yes", bi_limit: "100/100", pd_limit: 100 }, "96", "98"],
  // 7 + 20 x 1.59 + 20 x 0.37; 8 + 20 x 0.75 + 20 x 0.19
  [{ employees: 5, operation: "social_service", volunteers: 20, volunteers_as_insureds: 20 }, "46", "27"],
  // 7 + 10 + 5 x 37/56; 8 + 6 + 5 x 19/56
  [{ employees: 5, operation: "social_service", volunteers: 1, volunteers_as_insureds: 1 }, "20", "16"],
  [{ employees: 20, operation: "garage_service", partners: 3, territory: 11 }, "1124", "1445"], // (20 x 0.35 + 3 x 0.10) x 154 and 198
  [{ calculation: "hired_autos", cost_of_hire: 20000 }, "74", "90"], // 200 x 0.37 and 0.45
  [{ calculation: "hired_autos", cost_of_hire: 100 }, "10", "4"],
  // 100 x 6 x 0.37 x 1.25 and 100 x 6 x 0.45 x 1.25
  [{ calculation: "hired_autos", cost_of_hire: 10000, hire_basis: "primary", pollutant_classes: 2 }, "278", "338"],
  // 500 x 0.0033 x 1,000 and 800
  [
    { calculation: "hired_autos", cost_of_hire: 50000, hire_basis: "truckers", average_bi: 1000, average_pd: 800 },
    "1650",
    "1320",
  ],
])("prices nonowned and hired autos: %o", async (risk, bi, pd) => {
  const rated = await rateOne("ncrf-commercial-auto", { calculation: "nonownership", edition: "2019-04-01", ...risk });
  expect(rated).toMatchObject({ bi, pd });
});

it("settles a home at actual cash value", async () => {
  const risk = {
    calculation: "loss_settlement_option",
    form: "HO3",
    coverage_a: 90000,
    key_premium: 1000,
    key_factor: 1.2,
  };
  const rated = await rateOne("ncrb-homeowners", { ...risk, option: "actual_cash_value", percent_of_replacement: 60 });
  expect(rated).toMatchObject({ rating_limit: "120000", premium: "924" }); // 90,000 x 1.33 = 119,700; 1,200 x 0.77
});

it.each([
  ["500/500;500/500", { assigned: "1;2" }],
  ["100;300;200", { assigned: "EV2;1;EV2" }],
  ["700/950;800", { error: expect.stringMatching(/a premium for every driver/) }],
  ["700/lots", { error: expect.stringMatching(/not a list of premiums/) }],
])("assigns the drivers of %s", async (premium_grid, expected) => {
  expect(await rateOne("first-acceptance-ca-auto", { calculation: "assignment", premium_grid })).toMatchObject(
    expected,
  );
});

it("refuses a calculation that is based on none above it", async () => {
  const folder = manualOf("calculations:\n  car: { based_on: cars, inputs: {}, steps: { a: 1 }, results: a }");
  await expect(rateFile(folder, bookOf("id\n1"))).rejects.toThrow(
    /manual.yaml:4: there is no calculation "cars" above/,
  );
});
