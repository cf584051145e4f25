/** Next year's folder while it is still in memory: last year's files, less those that stay behind, with edits to their YAML. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Contents } from "../../base/new-files.js";
import type { FilingDefinition } from "../../engine/definition.js";
import { CARRIED_FILE, PRIOR_FILE } from "../../filing/carried-forward.js";
import { openText, type TextFile } from "../../filing/edit/text-file.js";
import { type Path, YamlEditor } from "../../filing/edit/yaml-editor.js";
import type { Span } from "../../filing/edit/yaml-spans.js";
import { isDifferencesFile } from "../tie-out/known-differences.js";
import { PRINTED_FOLDER } from "../tie-out/printed-tables.js";

export const FILING_FILE = "filing.yaml";

/** Version control, installed packages, and the lock files of open workbooks. */
const NOT_THE_FILING = /^(?:\.git|node_modules|~\$.*|\.~lock\..*)$/;
/** The records that a build keeps among its exhibits. */
const BUILT = /^\.ratemake-/;
/** Notes on misprints, which are kept beside the known differences. */
const REPAIRS = /(^|-)repairs\.csv$/;

/** A value in one of the YAML files. */
export interface Located {
  readonly yaml: YamlEditor;
  readonly path: Path;
  readonly span: Span;
}

export class Draft {
  readonly files: Contents = new Map();
  /** The files and folders that are not copied, because they hold last year's results. */
  readonly left: string[] = [];
  private readonly opened = new Map<string, { source: TextFile; yaml: YamlEditor }>();

  constructor(readonly filing: FilingDefinition) {
    // What the filing reads is copied wherever it is kept.
    for (const name of filing.files.flatMap((path) => this.nameOf(path) ?? [])) this.copy(name);
    for (const name of [CARRIED_FILE, PRIOR_FILE]) this.files.delete(name);
    for (const name of this.files.keys()) {
      if (name !== FILING_FILE && !/\.ya?ml$/.test(name) && !this.sections.includes(name)) continue;
      const source = openText(join(filing.folder, name), name);
      if (/^\s*[^\s#]/m.test(source.text)) this.opened.set(name, { source, yaml: new YamlEditor(source.text) });
    }
    this.copyFolder("");
  }

  /** Undefined for a file that is not copied, since it is outside the folder. */
  yaml(file: string): YamlEditor | undefined {
    return this.opened.get(this.nameOf(file) ?? "")?.yaml;
  }

  /** Every value in the YAML files, at any depth, as they now stand. */
  values(): Located[] {
    const within = (yaml: YamlEditor, path: Path, span?: Span): Located[] =>
      span
        ? [{ yaml, path, span }, ...span.children.flatMap(({ step, value }) => within(yaml, [...path, step], value))]
        : [];
    return [...this.opened.values()].flatMap(({ yaml }) => within(yaml, [], yaml.find([])));
  }

  /** A file's name in the new folder. Undefined if it is outside the old one. */
  nameOf(file: string): string | undefined {
    const way = relative(this.filing.folder, resolve(this.filing.folder, file));
    return way.split(sep)[0] === ".." || isAbsolute(way) ? undefined : way.replaceAll(sep, "/");
  }

  contents(): Contents {
    const edited = [...this.opened].map(([name, { source, yaml }]) => [name, source.encode(yaml.text)] as const);
    return new Map([...this.files, ...edited]);
  }

  private get sections(): string[] {
    return this.filing.source.textsOf("sections").flatMap((file) => this.nameOf(file) ?? []);
  }

  private copy(name: string): void {
    this.files.set(name, readFileSync(join(this.filing.folder, name)));
  }

  private copyFolder(within: string): void {
    const { folder } = this.filing;
    const entries = readdirSync(join(folder, within), { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const name = `${within}${entry.name}`;
      if (this.files.has(name) || NOT_THE_FILING.test(entry.name) || [CARRIED_FILE, PRIOR_FILE].includes(name))
        continue;
      if (this.isResult(name, entry.isDirectory())) this.left.push(name);
      else if (entry.isDirectory()) this.copyFolder(`${name}/`);
      else if (statSync(join(folder, name), { throwIfNoEntry: false })?.isFile()) this.copy(name);
      else this.left.push(name);
    }
  }

  /** Printed figures and the notes on them, exhibits that were built here, and any other filing. */
  private isResult(name: string, isFolder: boolean): boolean {
    const { folder, source } = this.filing;
    const ranges = source.entriesOf("printed").flatMap(([, listed]) => listed.items);
    return (
      name === PRINTED_FOLDER ||
      (!name.includes("/") && (isDifferencesFile(name) || REPAIRS.test(name))) ||
      ranges.some((range) => this.nameOf(range.textOf("file") ?? "") === name) ||
      (isFolder && readdirSync(join(folder, name)).some((file) => BUILT.test(file) || file === FILING_FILE))
    );
  }
}
