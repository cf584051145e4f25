import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, readCsv } from "../support/cli.js";

const DATA = join(ROOT, "data");

test.each(readdirSync(DATA, { recursive: true }).filter((name) => name.endsWith("-repairs.csv")))(
  "%s cites only files that exist",
  (name) => {
    const cited = readCsv(join(DATA, name)).map(({ file }) => file);
    expect(cited.length).toBeGreaterThan(0);
    expect(cited.filter((file) => !existsSync(join(DATA, dirname(name), file)))).toEqual([]);
  },
);
