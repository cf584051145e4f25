// Writes the illustrative book, experience and rate tables of the class-plan starter. They are the same on every run.
import { writeFileSync } from "node:fs";
import { join } from "node:path";

const FOLDER = join(import.meta.dirname, "../templates/starters/class-plan");
const [POLICIES, YEARS, MINIMUM_PREMIUM] = [2000, [2020, 2021, 2022, 2023, 2024], 400];
const RATE_CHANGES = { "2019-07-01": 3, "2022-01-01": 5, "2024-04-01": 4 };
/** Each year's average rate level and cost level, where the present ones are 1. */
const [RATE_LEVEL, COST_LEVEL] = [
  [0.912, 0.916, 0.939, 0.962, 0.972],
  [0.855, 0.889, 0.925, 0.962, 1],
];
const COVERAGES = {
  LIAB: { rate: 520, frequency: 0.075, severity: 4300, reported: [0.72, 0.9, 0.97, 1, 1] },
  COLL: { rate: 340, frequency: 0.11, severity: 1800, reported: [0.95, 1, 1, 1, 1] },
};
/** For each level: its share of the book, and then its factor in force and its true relativity for each coverage. */
const PLAN = {
  territory: {
    1: [0.4, [1, 1], [1, 1]],
    2: [0.25, [1.2, 1.32], [1.1, 1.15]],
    3: [0.2, [0.85, 0.74], [0.9, 0.85]],
    4: [0.15, [1.45, 1.45], [1.25, 1.35]],
  },
  class: {
    adult: [0.6, [1, 1], [1, 1]],
    senior: [0.22, [0.85, 0.9], [0.9, 0.85]],
    youthful: [0.18, [1.7, 1.9], [1.5, 1.6]],
  },
  use: {
    commute: [0.5, [1, 1], [1, 1]],
    pleasure: [0.35, [0.9, 0.85], [0.9, 0.9]],
    business: [0.15, [1.15, 1.25], [1.15, 1.15]],
  },
};
const VARIABLES = Object.keys(PLAN);

let state = 2026;
function random() {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return state / 2 ** 32;
}

function levelOf(variable) {
  let left = random();
  return Object.keys(PLAN[variable]).find((level) => {
    left -= PLAN[variable][level][0];
    return left < 0;
  });
}

function write(file, header, rows) {
  writeFileSync(join(FOLDER, file), `${[header, ...rows.map((row) => row.join())].join("\n")}\n`);
}

function add(totals, keys, amounts) {
  const name = keys.join();
  totals.set(
    name,
    amounts.map((amount, i) => amount + (totals.get(name)?.[i] ?? 0)),
  );
}

const rowsOf = (totals) => [...totals].map(([name, amounts]) => [name, ...amounts.map(Math.round)]).sort();
const book = Array.from({ length: POLICIES }, (_, i) => ({
  id: `P${1001 + i}`,
  levels: VARIABLES.map(levelOf),
  collision: random() < 0.7,
}));

const [cells, years, triangle] = [new Map(), new Map(), []];
for (const [c, [coverage, { rate, frequency, severity, reported }]] of Object.entries(COVERAGES).entries()) {
  for (const [y, year] of YEARS.entries()) {
    for (const { levels } of book.filter(({ collision }) => coverage === "LIAB" || collision)) {
      const factor = (which) => levels.reduce((all, level, v) => all * PLAN[VARIABLES[v]][level][1 + c][which], 1);
      const claims = random() < frequency * factor(1) ? 1 : 0;
      const cost = claims * severity * COST_LEVEL[y] * (0.6 + 0.8 * random());
      const losses = cost * reported[YEARS.length - 1 - y];
      add(cells, [coverage, ...levels], [1, losses, claims]);
      add(years, [coverage, year], [1, rate * factor(0) * RATE_LEVEL[y], losses, claims]);
    }
    const ages = reported.slice(0, YEARS.length - y);
    const ultimate = years.get([coverage, year].join())[2] / ages.at(-1);
    for (const [age, share] of ages.entries()) {
      const noise = age === ages.length - 1 || share === 1 ? 1 : 0.98 + 0.04 * random();
      triangle.push([coverage, year, 12 * (age + 1), Math.round(ultimate * share * noise)]);
    }
  }
}

const names = Object.keys(COVERAGES);
const inOrder = (rows) => names.flatMap((name) => rows.filter(([keys]) => keys.startsWith(name)));
const policies = book.map(({ id, levels, collision }) => [id, ...levels, collision ? "yes" : "no"]);
const changes = Object.entries(RATE_CHANGES).map(([date, change]) => [date, `${change.toFixed(1)}%`]);
write("inputs/book.csv", `policy_id,${VARIABLES},collision`, policies);
write(
  "inputs/classes.csv",
  `coverage,${VARIABLES},earned_exposure,incurred_losses,claim_count`,
  inOrder(rowsOf(cells)),
);
write(
  "inputs/experience.csv",
  "coverage,year,earned_exposure,earned_premium,incurred_losses,claim_count",
  inOrder(rowsOf(years)),
);
write("inputs/triangle.csv", "coverage,origin,age_months,incurred_losses", triangle);
write(
  "inputs/rate-changes.csv",
  "coverage,effective_date,change",
  names.flatMap((name) => changes.map((row) => [name, ...row])),
);
write(
  "manual/tables/base_rates.csv",
  "coverage,rate",
  names.map((name) => [name, COVERAGES[name].rate]),
);
write("manual/tables/constants.csv", "name,value", [["minimum_premium", MINIMUM_PREMIUM]]);
for (const [variable, levels] of Object.entries(PLAN)) {
  const rows = names.flatMap((name, c) =>
    Object.entries(levels).map(([level, facts]) => [name, level, facts[1 + c][0].toFixed(2)]),
  );
  write(`manual/tables/${variable}_factors.csv`, `coverage,${variable},factor`, rows);
}
