import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { BIN, ROOT, scratch } from "./support/cli.js";

/** The settings of the `npm test` that started us would steer these installs too. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_|global_)?prefix)/i.test(name),
  ),
);

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    shell: process.platform === "win32",
  });
  expect(status, `${command} ${args.join(" ")}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

// These fetch every dependency several times, so they run in CI and on request.
describe.runIf(process.env.CI || process.env.TEST_INSTALL)("an installed copy", { timeout: 900_000 }, () => {
  const sources = {};

  beforeAll(() => {
    const clone = scratch();
    for (const file of run(ROOT, "git", "ls-files", "-z")
      .split("\0")
      .filter((name) => name && existsSync(join(ROOT, name)))) {
      mkdirSync(dirname(join(clone, file)), { recursive: true });
      cpSync(join(ROOT, file), join(clone, file));
    }
    run(clone, "git", "init", "-q");
    run(clone, "git", "add", ".");
    run(clone, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-qm", "test");
    const packed = scratch();
    run(clone, "npm", "pack", "--silent", "--pack-destination", packed);
    sources.tarball = join(packed, readdirSync(packed)[0]);
    sources.git = `git+${pathToFileURL(clone)}`;
  }, 900_000);

  function install(source, scope) {
    const cwd = scratch({ "package.json": '{ "private": true, "type": "module" }' });
    const where = scope === "globally" ? ["--global", "--prefix", join(cwd, "global")] : [];
    run(cwd, "npm", "install", "--prefer-offline", ...where, sources[source]);
    const bin =
      scope === "globally"
        ? join(cwd, "global", process.platform === "win32" ? "" : "bin")
        : join(cwd, "node_modules/.bin");
    return { cwd, ratemake: (...args) => run(cwd, join(bin, "ratemake"), ...args) };
  }

  test.each([
    ["tarball", "locally"],
    ["tarball", "globally"],
    ["git", "locally"],
    ["git", "globally"],
  ])("from a %s source, %s, starts and builds a filing", (source, scope) => {
    const { cwd, ratemake } = install(source, scope);
    ratemake("init", "x");
    ratemake("build", "x", "--format", "csv,md,svg,html,xlsx");
    expect(readdirSync(join(cwd, "exhibits/x"))).toEqual(expect.arrayContaining(["README.md", "x.html", "x.xlsx"]));
    ratemake("init", "auto", "--template", "ncrf-auto-2018");
    expect(ratemake("check", "auto")).toContain("4,668 of 4,693");
    if (scope === "globally") return;

    writeFileSync(
      join(cwd, "use.ts"),
      `import { buildFiling, Figure, squareRootCredibility } from "ratemake";
const z: Figure = squareRootCredibility(Figure.of(271), Figure.of(1084));
const filing = await buildFiling("auto");
console.log(z.toString(), filing.figure("statewide-indication.indicated_change", { segment: "trucks", coverage: "BI" }).toString());`,
    );
    run(
      cwd,
      process.execPath,
      join(ROOT, "node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2023",
      "use.ts",
    );
    expect(run(cwd, process.execPath, "use.js")).toBe("0.5 -0.168\n");
  });

  // The npm package for each platform holds a whole release of Node.
  test.runIf(process.platform === "linux").each(["20.16.0", "20.19.5"])(
    "runs under Node %s, which did not build it",
    (version) => {
      const cwd = scratch({ "package.json": '{ "private": true }' });
      const release = `node-linux-${process.arch}`;
      run(cwd, "npm", "install", "--prefer-offline", `${release}@${version}`);
      const node = join(cwd, "node_modules", release, "bin/node");
      expect(run(cwd, node, BIN, "--help")).toContain("Usage: ratemake");
      run(cwd, node, BIN, "init", "x");
      run(cwd, node, BIN, "build", "x", "--format", "csv,md,xlsx,html,pdf");
      expect(run(cwd, node, BIN, "check", join(ROOT, "data/ncrf-auto-2018"))).toContain("The check passed");
    },
  );
});
