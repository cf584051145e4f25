import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { withProgress } from "../../src/cli/progress.js";
import { ratemake, readCsv, scratch } from "../support/cli.js";

describe("ratemake summarize", () => {
  it("runs the examples in its help, with nothing on standard error", () => {
    const examples = ratemake(["summarize", "--help"]).stdout.match(/(?<=^ {2}ratemake )summarize.*/gm);
    const runs = examples.map((example) => ratemake(example.split(" ")));
    expect(runs).toEqual([
      { status: 0, stderr: "", stdout: expect.stringMatching(/2021 +29,210.45 +40,460.45 +40,460.45/) },
      { status: 0, stderr: "", stdout: expect.stringMatching(/02 +2022 .* 1,644.00/) },
    ]);
  });

  it("writes triangles and premium side by side in one folder", () => {
    const out = scratch();
    for (const name of ["claims", "policies"]) {
      ratemake(["summarize", `examples/records/${name}.csv`, "--valuation", "12/31/2023", "--out", out]);
    }
    expect(readCsv(join(out, "triangle.csv"))[0]).toEqual({
      origin: "2021",
      age_months: "12",
      paid: "11210.45",
      incurred: "29210.45",
      reported_claims: "2",
    });
    expect(readCsv(join(out, "premium.csv")).map((row) => row.earned_premium)).toEqual([
      "1098.00",
      "2010.00",
      "568.00",
    ]);
    expect(readFileSync(join(out, "triangle-controls.csv"), "utf8")).toContain("read,16,80875.55,99075.55\n");
  });

  it("feeds develop as it is", () => {
    const { stdout: input } = ratemake([
      "summarize",
      "examples/records/claims.csv",
      "--valuation",
      "2023-12-31",
      "--csv",
    ]);
    // (33,460.45 + 14,775.10) / (11,210.45 + 6,375.10) = 2.7429
    expect(ratemake(["develop", "-", "--value", "paid"], { input }).stdout).toContain("2.7429");
  });

  it("reads standard input, keeps a segment's name from being a formula, and leaves no copy behind", () => {
    const temporary = scratch();
    const input = "zone,accident_date,transaction_date,paid\n=1+1,2021-01-01,2021-12-01,-5\n";
    const env = { TMPDIR: temporary, TEMP: temporary, TZ: "Pacific/Auckland" };
    const { stdout } = ratemake(["summarize", "-", "--by", "zone", "--csv"], { input, env });
    expect(stdout).toBe("zone,origin,age_months,paid\n'=1+1,2021,12,-5\n");
    expect(readdirSync(temporary)).toEqual([]);
  });

  it("exits 2 on a bad row, and writes nothing", () => {
    const cwd = scratch({ "c.csv": "accident_date,transaction_date,paid\n2021-01-01,2021-12-01,1O\n" });
    const run = ratemake(["summarize", "c.csv", "--out", "out"], { cwd });
    expect(run).toEqual({ status: 2, stdout: "", stderr: 'error: c.csv:2, paid: "1O" is not a number\n' });
    expect(readdirSync(cwd)).toEqual(["c.csv"]);
  });
});

describe("progress", () => {
  afterEach(() => {
    vi.useRealTimers();
    vi.unstubAllEnvs();
  });

  async function drawn(isTTY, milliseconds) {
    vi.useFakeTimers();
    vi.stubEnv("TERM", "xterm");
    const written = [];
    const work = (show) => {
      vi.advanceTimersByTime(milliseconds);
      show("Adding up", 0.5);
      show("Adding up", 0.51);
    };
    await withProgress(work, { isTTY, write: (text) => written.push(text) });
    return written;
  }

  it("is drawn on a terminal, not too often, and then erased", async () => {
    expect(await drawn(true, 1000)).toEqual(["\r\u001b[K[##########..........]  50% Adding up", "\r\u001b[K"]);
  });

  it("is not drawn into a pipe, or for a short run", async () => {
    expect([await drawn(false, 1000), await drawn(true, 100)]).toEqual([[], []]);
  });
});
