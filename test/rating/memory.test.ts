import { join } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { dwellings } from "../../bench/support/dwellings.js";
import { writeRecords } from "../../bench/support/synthetic.js";
import { Figure } from "../../src/figures/figure.js";
import { DecisionTree } from "../../src/rating/decision-tree.js";
import { loadManual } from "../../src/rating/manual/load.js";
import { Rater } from "../../src/rating/rater.js";
import { scratch } from "../support/cli.js";
import { bookOf, MANUALS, manualOf, rateFile, risksIn } from "./support.js";

it("finds in a decision tree what was put there, and nothing else", () => {
  const answers = fc.array(fc.nat(40), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(answers), (paths) => {
      const [tree, known] = [new DecisionTree(), new Map()];
      for (const path of [...paths, ...paths]) {
        expect(tree.find({ answer: (question) => path[question] })).toBe(known.get(path.join()));
        if (known.has(path.join())) continue;
        tree.add(
          path.map((answer, question) => ({ question, answer })),
          known.size,
        );
        known.set(path.join(), known.size);
      }
    }),
  );
});

it("gives a varied book the same results whether steps are remembered or worked afresh", async () => {
  const path = join(scratch(), "book.csv");
  writeRecords(path, dwellings({ rows: 500, seed: 7 }));
  const manual = await loadManual(join(MANUALS, "ncrb-dwelling"));
  const [remembering, fresh] = [false, true].map(
    (history) => new Rater(manual, manual.calculations.get("dwelling"), history),
  );
  const editions = ["2019_present", "2020_filed"].map((name) => new Figure(name));
  for (const risk of await risksIn(manual, path, { editionGiven: true })) {
    for (const edition of editions) {
      expect([remembering.rate(risk, edition), fresh.rate(risk, edition)]).toEqual([undefined, undefined]);
      expect(remembering.resultTexts()).toEqual(fresh.resultTexts());
    }
  }
});

it("stays right past the most values that a step keeps", async () => {
  const folder = manualOf(`
calculations:
  c:
    inputs: { a: number, b: number }
    steps: { twice: a * 2, large: twice > 40000, x: "if(large, twice, 0) + b" }
    results: [x]`);
  const rows = Array.from({ length: 70_000 }, (_, i) => [i % 55_000, i % 3]);
  const rated = await rateFile(folder, bookOf(`a,b\n${rows.join("\n")}`));
  expect(rated.map(({ x }) => x).join()).toBe(rows.map(([a, b]) => (a > 20_000 ? 2 * a : 0) + b).join());
});
