/** Changes a filing's selections wherever they are written, in memory. */
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, parse, resolve } from "node:path";
import type { FilingDefinition, SelectionDefinition, SelectionEntry } from "../../engine/definition.js";
import { readSheet, sheetFromBytes } from "../../input/sheet.js";
import { loadFiling } from "../load.js";
import { CsvEditor } from "./csv-editor.js";
import { SelectionEditor } from "./selection-editor.js";
import { SelectionSheetEditor } from "./selection-sheet-editor.js";
import { openText, type TextFile } from "./text-file.js";
import { YamlEditor } from "./yaml-editor.js";

export interface SelectionEdit {
  /** Of the entry to change or add. Without them, only the selection's own reason changes. */
  readonly keys?: SelectionEntry["keys"];
  /** The new value, if it changes. Empty text removes the entry. */
  readonly text?: string;
  readonly why?: { readonly from: string; readonly to: string };
}

/** The file that was changed, or why none could be. */
export type Outcome = { readonly file: string } | { readonly obstacle: string };

export class FilingEditor {
  private readonly opened = new Map<string, { source: TextFile; editor: { text: string } }>();

  constructor(private readonly filing: FilingDefinition) {}

  async change(selection: SelectionDefinition, edit: SelectionEdit): Promise<Outcome> {
    const { keys, text, why } = edit;
    const file = selection.place?.file ?? "";
    const yaml = this.open(file, (written) => new YamlEditor(written));
    const inSheet = await this.changeSheet(selection, edit, yaml);
    if (inSheet) return inSheet;

    const editor = new SelectionEditor(yaml, selection.name, selection.by);
    const own = keys?.length ? undefined : why;
    const obstacle = (keys && editor.obstacle(keys)) ?? (own && editor.obstacle());
    if (obstacle) return { obstacle };
    if (keys && text === "") editor.remove(keys);
    else if (keys) editor.set(keys, text, own ? undefined : why?.to);
    if (own) editor.setReason(own.to);
    return { file };
  }

  /** The new contents of the files that have changed, by path. */
  files(): Map<string, Uint8Array> {
    const changed = [...this.opened].filter(([, { source, editor }]) => editor.text !== source.text);
    return new Map(changed.map(([path, { source, editor }]) => [path, source.encode(editor.text)]));
  }

  /** The filing as it would be. It is loaded from a copy, so that nothing is touched until the result is known to be good. */
  async result(): Promise<FilingDefinition> {
    const files = this.files();
    if (files.size === 0) return this.filing;
    const root = mkdtempSync(join(tmpdir(), "ratemake-"));
    const copyOf = (path: string): string => join(root, resolve(path).slice(parse(resolve(path)).root.length));
    try {
      for (const path of new Set(this.filing.files)) {
        mkdirSync(dirname(copyOf(path)), { recursive: true });
        const bytes = files.get(path);
        if (bytes) writeFileSync(copyOf(path), bytes);
        else copyFileSync(path, copyOf(path));
      }
      return await loadFiling(copyOf(this.filing.folder));
    } finally {
      rmSync(root, { recursive: true, force: true });
    }
  }

  /** Nothing, if the entry belongs in the YAML: it is there already, or it is new and the sheet has no place for it. */
  private async changeSheet(
    selection: SelectionDefinition,
    edit: SelectionEdit,
    yaml: YamlEditor,
  ): Promise<Outcome | undefined> {
    const { keys, text, why } = edit;
    const file = selection.sheet?.path;
    const entry = selection.entries.find((one) => one.keys === keys);
    if (!file || !keys || (entry && entry.place.file !== file)) return undefined;
    const field = (name: string): string | undefined => yaml.find(["selections", selection.name, name])?.text;
    const path = resolve(this.filing.folder, file);
    const { delimiter } = field("range") || field("sheet") ? { delimiter: undefined } : await readSheet(path, {}, file);
    if (!delimiter) return entry && { obstacle: `it is kept in ${file}, and only a whole CSV file can be written` };

    const csv = this.open(file, (written) => new CsvEditor(written, delimiter));
    const sheet = await sheetFromBytes(Buffer.from(csv.text), file, { delimiter });
    const editor = new SelectionSheetEditor(csv, sheet, selection, field("column"));
    if (!editor.canHold(keys)) return undefined;
    editor.set(keys, text, why);
    return { file };
  }

  private open<T extends { text: string }>(file: string, edit: (text: string) => T): T {
    const path = resolve(this.filing.folder, file);
    const source = this.opened.get(path)?.source ?? openText(path, file);
    const editor = (this.opened.get(path)?.editor as T | undefined) ?? edit(source.text);
    this.opened.set(path, { source, editor });
    return editor;
  }
}
