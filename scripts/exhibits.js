// Builds each bundled filing into exhibits/.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";

for (const name of readdirSync("data").filter((folder) => existsSync(`data/${folder}/filing.yaml`)))
  execFileSync(process.execPath, ["bin/ratemake.js", "build", `data/${name}`], {
    stdio: ["ignore", "ignore", "inherit"],
  });
