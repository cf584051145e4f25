/** The files of a manual that rating does not read but its printed pages do: their layout, and the letters that it names. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Place } from "../../base/errors.js";
import { YamlEditor } from "../../filing/edit/yaml-editor.js";
import { parseYaml, readText } from "../../filing/source/yaml.js";
import { PAGES_FILE } from "../pages/plan.js";

/** By their names beside the new manual. `admit` gives the path of a file of the manual, if the filing may read it. */
export function companionsOf(folder: string, admit: (file: string, place?: Place) => string): Map<string, Uint8Array> {
  if (!existsSync(join(folder, PAGES_FILE))) return new Map();
  const editor = new YamlEditor(readText(admit(PAGES_FILE), PAGES_FILE));
  const files = new Map<string, Uint8Array>();
  for (const [i, [edition, node]] of parseYaml(editor.text, PAGES_FILE).entriesOf("editions").entries()) {
    const letter = node.get("letter");
    const path = letter && admit(letter.text, letter.place);
    if (!path || !existsSync(path)) continue;
    // Among the exhibits, a name that ends in .md would be taken for a page.
    const name = `manual.letter-${i + 1}.markdown`;
    files.set(name, readFileSync(path));
    editor.set(["editions", edition, "letter"], name);
  }
  return files.set(PAGES_FILE, Buffer.from(editor.text));
}
