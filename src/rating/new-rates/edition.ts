/** The manual with one more edition: in memory, to be rated, and as files. The user's own manual is only read. */
import { readFileSync } from "node:fs";
import { extname, join, resolve } from "node:path";
import { fail, type Place, type Problem } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";
import type { Derivation } from "../../engine/definition.js";
import type { CalendarDate } from "../../figures/calendar.js";
import type { Decimal } from "../../figures/decimal.js";
import { foldKey } from "../../figures/value.js";
import { type Path, type Written, YamlEditor } from "../../filing/edit/yaml-editor.js";
import { parseYaml, readText } from "../../filing/source/yaml.js";
import { EDITION, type Manual } from "../manual/definition.js";
import { editionNamed, noSuchEdition } from "../manual/editions.js";
import { defineManual, MANUAL_FILE, withTables } from "../manual/load.js";
import { Rater } from "../rater.js";
import { type Editions, RevisedTable } from "./table-rows.js";

/** What the editions are called, unless the manual or the filing says. */
const [CURRENT, PROPOSED] = ["current", "proposed"];
/** The fields that tell how a table's file was written, and do not hold for the file that replaces it. */
const READING_FIELDS = ["columns", "sheet", "encoding", "decimal", "date_order"];

/** One figure of the edition in force. `row` is its position among the table's current rows. */
export interface Cell {
  readonly table: RevisedTable;
  readonly column: string;
  readonly row: number;
}

export type Figures = ReadonlyMap<Cell, Decimal>;

export class NewEdition {
  readonly editions: Editions;
  private readonly revised = new Map<string, RevisedTable>();
  private drafted?: { readonly text: string; readonly manual: Manual };

  /** `companions` are further files to write with it, and `rating` is the filing's field of that name. */
  constructor(
    private readonly original: Manual,
    private readonly companions: ReadonlyMap<string, Uint8Array>,
    rating: SourceNode,
  ) {
    const [from, named] = [rating.get("from"), rating.get("edition")];
    const all = original.editions.length > 0 ? original.editions : [{ name: CURRENT }];
    const current = from
      ? (editionNamed(original, from.text) ?? fail("filing", noSuchEdition(original, from.text), from.place))
      : all.at(-1);
    const proposed = named?.text ?? PROPOSED;
    if (all.some(({ name }) => foldKey(name) === foldKey(proposed))) {
      const message = `the manual already has an edition "${proposed}". Give the new one another name, under edition`;
      fail("filing", message, (named ?? rating).place);
    }
    this.editions = { all, current: current?.name ?? CURRENT, proposed };
  }

  /** Makes the table one of those that are revised. All must be named before the manual is asked for. */
  revise(name: string, place?: Place): RevisedTable {
    const { tables } = this.original;
    const names = tables.map(({ input }) => input.name);
    const definition =
      tables[names.indexOf(name)] ??
      fail("filing", `the manual has no table "${name}". ${suggest(name, names)}`, place);
    const table = this.revised.get(name) ?? new RevisedTable(definition, this.editions);
    this.revised.set(name, table);
    return table;
  }

  /** Without figures, the new edition is a copy of the one in force. */
  manual(figures: Figures = new Map()): Manual {
    const sheets = [...this.revised].map(([name, table]) => [name, table.sheet(revisionsOf(table, figures))]);
    return withTables(this.draft.manual, Object.fromEntries(sheets));
  }

  /** What was noticed in the manual's own files, among the tables that these calculations read; and the revised tables that they do not. */
  warnings(names: ReadonlySet<string>, place?: Place): Problem[] {
    const used = [...this.original.calculations.values()].filter(({ name }) => names.has(name));
    const raters = used.map((calculation) => new Rater(this.original, calculation));
    const idle = [...this.revised.keys()].filter((table) => !raters.some((rater) => rater.reads(table)));
    return [
      ...raters.flatMap((rater) => rater.warnings),
      ...idle.map((table) => ({
        place,
        message: `the manual's ${table} is revised, but no step that rates the book reads it, so it moves no premium. Use it in a step, or leave it out of rating`,
      })),
    ];
  }

  /** Editions stand in the order of their dates, and the new one is the last. */
  checkDate(effective: CalendarDate, place?: Place): void {
    const later = this.editions.all.find(
      (edition) => edition.effective && edition.effective.serial >= effective.serial,
    );
    if (!later) return;
    const problem = `the new edition would take effect on ${effective}, but the manual's edition ${later.name} takes effect on ${later.effective}`;
    fail("filing", `${problem}. Give a later effective date`, place);
  }

  /** A whole manual, with its tables beside manual.yaml. A table that is not revised is copied byte for byte. */
  files(figures: Figures, effective?: CalendarDate): ReturnType<Derivation["files"]> {
    const { tables, filing } = this.original;
    const editor = new YamlEditor(this.draft.text);
    if (effective) editor.set(["editions", this.editions.proposed, "effective"], String(effective));
    const contents = tables.map(({ input: { name, sheet } }) => {
      const table = this.revised.get(name);
      const across = filing.source.follow(["tables", name]).textOf("across");
      const content = table?.fileRecords(revisionsOf(table, figures), across);
      return [this.fileOf(name, sheet.file), content ?? readFileSync(resolve(filing.folder, sheet.file))] as const;
    });
    return new Map<string, Uint8Array | string[][]>([
      [MANUAL_FILE, Buffer.from(editor.text)],
      ...contents,
      ...this.companions,
    ]);
  }

  private fileOf(table: string, original: string): string {
    return `manual.${table}${this.revised.has(table) ? ".csv" : extname(original)}`;
  }

  /** The manual that is rated is defined by the very text that is written. */
  private get draft(): { readonly text: string; readonly manual: Manual } {
    if (this.drafted) return this.drafted;
    const { filing, tables, editions } = this.original;
    const { current, proposed } = this.editions;
    const editor = new YamlEditor(readText(join(filing.folder, MANUAL_FILE), MANUAL_FILE));
    if (editions.length === 0) editor.set(["editions", current], { about: "The rates before this revision" });
    editor.set(["editions", proposed], { about: "Written by ratemake from the filing", based_on: current });
    for (const { input } of tables) editor.set(["tables", input.name], this.tableFields(input.name, input.sheet.file));
    for (const [name, selection] of filing.source.entriesOf("selections"))
      carryOver(editor, ["selections", name], selection, this.editions);
    const defined = tables.map((table) => this.revised.get(table.input.name)?.definition() ?? table);
    const { text } = editor;
    this.drafted = { text, manual: defineManual(parseYaml(text, MANUAL_FILE), defined, filing.folder) };
    return this.drafted;
  }

  private tableFields(name: string, original: string): Written {
    const node = this.original.filing.source.follow(["tables", name]);
    const file = this.fileOf(name, original);
    if (!this.revised.has(name)) return { ...written(node), file };
    const kept = node.withFields([...node.fields].filter(([field]) => !READING_FIELDS.includes(field)));
    const keys = [EDITION, ...node.textsOf("keys").filter((key) => key !== EDITION)];
    return { ...written(kept), keys: keys.filter((key) => key !== node.textOf("across")), file };
  }
}

function written(node: SourceNode): { readonly [name: string]: Written } {
  return node.toPlain() as { readonly [name: string]: Written };
}

function revisionsOf(table: RevisedTable, figures: Figures): Map<string, Map<number, Decimal>> {
  const revisions = new Map<string, Map<number, Decimal>>();
  for (const [{ table: owner, column, row }, value] of figures)
    if (owner === table) revisions.set(column, (revisions.get(column) ?? new Map()).set(row, value));
  return revisions;
}

/** `based_on` lends only tables. So a selection that goes by edition gets the current edition's values for the new one. */
function carryOver(editor: YamlEditor, path: Path, selection: SourceNode, { current, proposed }: Editions): void {
  const isCurrent = (name: string): boolean => foldKey(name) === foldKey(current);
  const copy = (node: SourceNode | undefined, within: Path, depth: number): void => {
    for (const [key, inner] of node?.fields ?? []) {
      if (depth > 0) copy(inner, [...within, key], depth - 1);
      else if (isCurrent(key)) editor.set([...within, proposed], written(inner));
    }
  };
  const depth = selection.textsOf("by").indexOf(EDITION);
  if (depth < 0) return;
  copy(selection.get("value"), [...path, "value"], depth);
  for (const [i, entry] of (selection.get("cases")?.items ?? []).entries()) {
    const named = entry.textsOf(EDITION);
    if (named.some(isCurrent)) editor.set([...path, "cases", i, EDITION], [...named, proposed]);
  }
}
