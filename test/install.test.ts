import { spawnSync } from "node:child_process";
import { cpSync, existsSync, lstatSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { COMMANDS } from "../src/cli/command-list.js";
import { ROOT, scratch } from "./support/cli.js";
import { followHelp, followTutorial, hasBash, terminal } from "./support/manual.js";

/** The settings of the `npm test` that started us would steer these installs too. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_|global_)?prefix)/i.test(name),
  ),
);
/** As variables, these also reach the installs that npm starts to prepare a git source. */
const env = { ...inherited, npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" };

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

/** A repository of the tracked files as they now stand, with nothing built or installed. */
function freshClone() {
  const clone = scratch();
  const tracked = run(ROOT, "git", "ls-files", "-z").split("\0");
  for (const file of tracked.filter((name) => name && existsSync(join(ROOT, name)))) {
    mkdirSync(dirname(join(clone, file)), { recursive: true });
    cpSync(join(ROOT, file), join(clone, file));
  }
  run(clone, "git", "init", "-q");
  run(clone, "git", "add", ".");
  run(clone, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-qm", "test");
  return clone;
}

function install(source, scope = "locally") {
  const cwd = scratch({ "package.json": '{ "private": true, "type": "module" }' });
  const where = scope === "globally" ? ["--global", "--prefix", join(cwd, "global")] : [];
  run(cwd, "npm", "install", ...where, source);
  const bin =
    scope === "globally"
      ? join(cwd, "global", process.platform === "win32" ? "" : "bin")
      : join(cwd, "node_modules/.bin");
  return { cwd, bin, ratemake: (...args) => run(cwd, join(bin, "ratemake"), ...args) };
}

const EVERY_FORMAT = "csv,md,svg,html,xlsx,pdf";
const PACKAGE_MANIFEST = /(^|\/node_modules\/)(@[^/]+\/)?[^/]+\/package\.json$/;

describe("an installed copy", { timeout: 900_000 }, () => {
  const sources = {};
  let copy: ReturnType<typeof install>;

  beforeAll(() => {
    const [clone, packed] = [freshClone(), scratch()];
    run(clone, "npm", "pack", "--silent", "--pack-destination", packed);
    sources.tarball = join(packed, readdirSync(packed)[0]);
    sources.git = `git+${pathToFileURL(clone)}`;
    copy = install(sources.tarball);
  }, 900_000);

  test("takes at most 60 packages and 170 MB, with the PDF engine", () => {
    const modules = join(copy.cwd, "node_modules");
    const files = readdirSync(modules, { recursive: true }).map((file) => file.replaceAll("\\", "/"));
    const packages = files.filter((file) => PACKAGE_MANIFEST.test(file)).length;
    const megabytes = files.reduce((bytes, file) => bytes + lstatSync(join(modules, file)).size, 0) / 1e6;
    console.log(`${packages} packages, ${megabytes.toFixed(1)} MB`);
    expect(files.some((file) => /typst.*\.node$/.test(file))).toBe(true);
    expect(packages).toBeLessThanOrEqual(60);
    expect(megabytes).toBeLessThanOrEqual(170);
  });

  test.runIf(hasBash).each(COMMANDS.map(({ name }) => name))("runs the examples in %s --help", (name) =>
    followHelp(terminal(copy.bin), name),
  );

  test.runIf(hasBash)("runs the tutorial", () => followTutorial(terminal(copy.bin)));

  test("serves a typed program, on a copy of a bundled filing", () => {
    const { cwd, ratemake } = copy;
    ratemake("init", "auto", "--template", "ncrf-auto-2018");
    expect(ratemake("check", "auto")).toContain("4,668 of 4,693");
    writeFileSync(
      join(cwd, "use.ts"),
      `import { buildFiling, Figure, squareRootCredibility } from "ratemake";
const z: Figure = squareRootCredibility(Figure.of(271), Figure.of(1084));
const filing = await buildFiling("auto");
console.log(z.toString(), filing.figure("statewide-indication.indicated_change", { segment: "trucks", coverage: "BI" }).toString());`,
    );
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    run(cwd, process.execPath, tsc, "--strict", "--module", "nodenext", "--target", "es2023", "use.ts");
    expect(run(cwd, process.execPath, "use.js")).toBe("0.5 -0.168\n");
  });

  test.each([
    ["tarball", "globally"],
    ["git", "locally"],
    ["git", "globally"],
  ])("from a %s source, %s, starts a filing and builds it in every format", (source, scope) => {
    const { cwd, ratemake } = install(sources[source], scope);
    ratemake("init", "x");
    ratemake("build", "x", "--format", EVERY_FORMAT);
    expect(readdirSync(join(cwd, "exhibits/x"))).toEqual(expect.arrayContaining(["x.html", "x.xlsx", "x.pdf"]));
  });

  // The npm package for each platform holds a whole release of Node.
  test.runIf(process.platform === "linux").each(["20.16.0", "20.19.5"])(
    "runs under Node %s, which did not build it",
    (version) => {
      const release = `node-linux-${process.arch}`;
      const { cwd } = install(`${release}@${version}`);
      const command = [join(cwd, "node_modules", release, "bin/node"), join(copy.bin, "ratemake")];
      expect(run(cwd, ...command, "--help")).toContain("Usage: ratemake");
      run(cwd, ...command, "init", "x");
      run(cwd, ...command, "build", "x", "--format", EVERY_FORMAT);
      expect(run(cwd, ...command, "check", join(ROOT, "data/ncrf-auto-2018"))).toContain("The check passed");
    },
  );
});
