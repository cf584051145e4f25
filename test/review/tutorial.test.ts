import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/cli.js";
import { followTutorial, hasBash, TUTORIAL, terminal } from "../support/manual.js";

test.runIf(hasBash)("the tutorial runs from an empty folder, and prints what it shows", () =>
  followTutorial(terminal()),
);

test("the tutorial names every starter", () => {
  for (const starter of readdirSync(join(ROOT, "templates/starters"))) expect(TUTORIAL).toContain(`| \`${starter}\``);
});
