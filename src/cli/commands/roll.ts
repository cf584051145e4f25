import type { Command } from "commander";
import { rollPassages } from "../../render/review/roll.js";
import { passagesText } from "../../render/text/text-blocks.js";
import { type RollOptions, roll } from "../../review/roll/roll.js";
import { examples } from "../flags/shared.js";
import { print, report } from "../messages.js";
import { asTyped } from "../typed.js";

export function define(command: Command): void {
  command
    .description(
      "Copies a filing to a new folder, moves its effective date on, lists the rows that its inputs need, and marks its judgments as carried forward. It never overwrites a file.",
    )
    .argument("<dir>", "last year's filing, which is not changed")
    .argument("<new-dir>", "the new filing's folder")
    .option("--months <n>", "how far the effective date moves on (default: 12)", Number)
    .addHelpText("after", examples("ratemake init rates-2026", "ratemake roll rates-2026 rates-2027"))
    .action(async (folder: string, newFolder: string, flags: RollOptions) => {
      const rolled = await roll(folder, newFolder, flags);
      print(passagesText(rollPassages(rolled, asTyped(folder), asTyped(newFolder))));
      report("warning", rolled.warnings);
    });
}
