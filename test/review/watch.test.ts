import { spawn } from "node:child_process";
import { closeSync, openSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { BIN, copyOf, edit } from "../support/cli.js";

/** Starts a watch. The function that it gives waits for the next build to end, and returns what that printed. */
function watching(folder) {
  // Both streams go to one file, to keep their order.
  const log = join(folder, "log");
  const descriptor = openSync(log, "a");
  const args = [BIN, "build", folder, "--out", join(folder, "out"), "--watch"];
  const child = spawn(process.execPath, args, { stdio: ["ignore", descriptor, descriptor] });
  closeSync(descriptor);
  onTestFinished(() => void child.kill());
  let builds = 0;
  return async () => {
    const parts = () => readFileSync(log, "utf8").split(/^Watching .*\n/m);
    await vi.waitUntil(() => parts().length > builds + 1, { timeout: 20_000 });
    return parts()[builds++];
  };
}

test("a watch reports each save, through a broken one and saves by rename", { timeout: 90_000 }, async () => {
  const folder = copyOf("examples/review/last-year");
  const [yaml, written] = [join(folder, "filing.yaml"), join(folder, "out/indication.csv")];
  const saveByRename = (from, to) => {
    writeFileSync(`${yaml}~`, readFileSync(yaml, "utf8").replace(from, to));
    renameSync(`${yaml}~`, yaml);
  };
  const next = watching(folder);
  expect(await next()).toMatch(/BI +\+1\.3%/);

  // 0.709 / 0.5 - 1
  saveByRename("30.0%", "50.0%");
  expect(await next()).toMatch(/BI +\(2\) Indicated change +\+1\.3% +\+41\.8% +\+40\.5 pts/);

  saveByRename("inputs/experience.csv", "later.csv");
  expect(await next()).toContain("error: filing.yaml:4: there is no file later.csv");
  expect(readFileSync(written, "utf8")).toContain("BI,0.709,0.418");

  writeFileSync(join(folder, "later.csv"), readFileSync(join(folder, "inputs/experience.csv")));
  expect(await next()).toContain("No headline figure moved.");

  edit(join(folder, "later.csv"), "PD,2022,600000", "PD,2022,1820000");
  const moved = await next();
  expect(moved).toMatch(/PD +\(2\) Indicated change +\+40\.0% +-30\.0%/);
  expect(moved).not.toContain("BI");
});

test("a watch that starts on a broken filing builds once it is mended", { timeout: 60_000 }, async () => {
  const folder = copyOf("examples/review/last-year");
  edit(join(folder, "inputs/experience.csv"), "640000", "64O000");
  const next = watching(folder);
  expect(await next()).toContain('"64O000" is not a number');
  edit(join(folder, "inputs/experience.csv"), "64O000", "640000");
  expect(await next()).toMatch(/BI +\+1\.3%/);
});
