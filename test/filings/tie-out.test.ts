import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { failedAssertions } from "../../src/filing/assertions.js";
import { tieOut } from "../../src/review/tie-out/tie-out.js";
import { hasShared, ROOT, readCsv, SHARED } from "../support/cli.js";
import { bundled, rowsOf } from "../support/filing.js";

/** Tables, printed figures, and those that the method reproduces. */
describe.each([
  ["ncrf-auto-2018", 33, 4693, 4668],
  ["ncrb-dwelling-2019", 74, 4962, 4864],
  ["ncrb-wc-2019", 53, 3541, 3505],
  ["ncrb-homeowners-2018", 25, 1285, 1156],
])("%s", (name, tables, figures, matched) => {
  test("ties out, with no warning and no failed assertion", async () => {
    const filing = await bundled(name);
    const result = await tieOut(filing);
    expect(result).toMatchObject({ tables, figures, matched, failures: [] });
    expect(result.known).toHaveLength(figures - matched);
    expect([...filing.warnings, ...failedAssertions(filing)]).toEqual([]);
    expect(filing.assertions.length).toBeGreaterThan(0);
  });

  test("its CSV files show each matching figure as it is printed", async () => {
    const filing = await bundled(name);
    const { known } = await tieOut(filing);
    const listed = new Set(known.map(({ table, key, column }) => `${table}.csv ${key} ${column}`));
    let agreeing = 0;
    for (const file of readdirSync(join(ROOT, "data", name, "printed"))) {
      const { keys } = filing.exhibit(file.slice(0, -4));
      const id = (row) => keys.map((key) => row[key]).join("/");
      const written = new Map(rowsOf(filing, file.slice(0, -4)).map((row) => [id(row), row]));
      for (const row of readCsv(join(ROOT, "data", name, "printed", file))) {
        for (const [column, printed] of Object.entries(row).filter(
          ([column, text]) => text && !keys.includes(column),
        )) {
          if (listed.has(`${file} ${id(row)} ${column}`)) continue;
          const ours = written.get(id(row))?.[column];
          const scale = printed.endsWith("%") ? 100 : 1;
          const unit = 10 ** -(/\.(\d+)/.exec(printed)?.[1].length ?? 0);
          const number = Number(printed.replace("%", ""));
          const rounded = Math.sign(ours) * Math.round((Math.abs(ours) * scale) / unit + 1e-7) * unit;
          if (ours === printed || (ours && Math.abs(rounded - number) < unit / 100)) agreeing++;
        }
      }
    }
    expect(agreeing).toBe(matched);
  });

  test.skipIf(!hasShared)("its inputs and printed figures are the transcription's, unchanged", () => {
    for (const folder of ["inputs", "printed"]) {
      for (const file of readdirSync(join(SHARED, "filings", name, folder)).filter(
        (file) => !file.endsWith("selections.csv"),
      )) {
        expect(readCsv(join(ROOT, "data", name, folder, file)), file).toEqual(
          readCsv(join(SHARED, "filings", name, folder, file)),
        );
      }
    }
  });
});
