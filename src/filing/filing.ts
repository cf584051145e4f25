/** A filing's graph: its inputs, selections and exhibits, compiled and ready to be asked for any figure. */

import { collecting, fail, type Place, type Problem, RatemakeError } from "../base/errors.js";
import { spareHeapNear } from "../base/heap.js";
import { LIMITS } from "../base/limits.js";
import {
  type CheckDefinition,
  type Derivation,
  type ExhibitDefinition,
  type FilingDefinition,
  identifierOf,
} from "../engine/definition.js";
import { noSuchTable } from "../engine/formula/context.js";
import { Exhibit, type Failure, type Host } from "../engine/tables/exhibit.js";
import { Input } from "../engine/tables/input.js";
import { checkSize, sourcesOf } from "../engine/tables/rows.js";
import { Selection } from "../engine/tables/selection.js";
import type { Table } from "../engine/tables/table.js";
import type { Figure } from "../figures/figure.js";
import type { Check } from "./checks/declared.js";
import { computeChecked, type Findings } from "./checks/index.js";
import { hostAside } from "./scratch-exhibit.js";

export interface FilingOptions {
  /** Each figure records how it was made. Explanations and workbooks need this; plain output is quicker without. */
  readonly history?: boolean;
  /** No cell stops the evaluation: it becomes a fault, listed in `failures`. */
  readonly keepGoing?: boolean;
  /** Further inputs, ready-made: a manual's rate tables, and the risk at hand. */
  readonly tables?: readonly Table[];
  /** Some of those tables change between one question and the next, so reductions keep nothing. */
  readonly changing?: boolean;
  /** Makes the exhibits, where they are of a special kind. */
  readonly makeExhibit?: (definition: ExhibitDefinition, host: Host) => Exhibit;
}

export class Filing implements Host {
  readonly history: boolean;
  readonly keepGoing: boolean;
  readonly changing: boolean;
  readonly inputs: readonly Input[];
  readonly derivations: readonly Derivation[];
  readonly selections: ReadonlyMap<string, Selection>;
  readonly exhibits: readonly Exhibit[];
  readonly assertions: readonly Exhibit[];
  readonly checks: Check[] = [];
  readonly tables = new Map<string, Table>();
  readonly keyNames = new Set<string>();
  readonly failures: Failure[] = [];
  /** With history: the figures that chose rows, keys or decimal places, which a workbook's layout takes as fixed. */
  readonly shaping = new Set<Figure>();
  readonly usedSelections = new Set<Table>();
  private found?: Findings;
  /** Names that differ only in case would be one file on Windows. */
  private readonly tablesInAnyCase = new Map<string, Table>();

  /** Checks every name and key in the formulas, and reads the inputs. No figure is computed yet. */
  constructor(
    readonly definition: FilingDefinition,
    options: FilingOptions = {},
  ) {
    this.history = options.history ?? false;
    this.keepGoing = options.keepGoing ?? false;
    this.changing = options.changing ?? false;
    this.inputs = definition.inputs.map((input) => new Input(input, options));
    this.selections = new Map(
      definition.selections.map((selection) => [selection.name, new Selection(selection, this.history)]),
    );
    this.exhibits = definition.exhibits.map(
      (exhibit) => options.makeExhibit?.(exhibit, this) ?? new Exhibit(exhibit, this),
    );
    this.derivations = definition.inputs.flatMap(({ derive }) => derive?.(this) ?? []);
    for (const table of [...(options.tables ?? []), ...this.derivations.flatMap(({ tables }) => tables)])
      this.register(table);
    for (const table of [...this.inputs, ...this.exhibits]) this.register(table, table.definition.place);
    this.assertions = definition.assertions.map(({ exhibit }) => this.conditionExhibit(exhibit, this));
    const computed = [...this.exhibits, ...this.assertions];
    for (const table of [...this.tables.values(), ...this.selections.values(), ...this.assertions])
      for (const key of table.keys) this.keyNames.add(key);
    for (const exhibit of computed)
      for (const { each } of exhibit.definition.rows) for (const key of each.keys()) this.keyNames.add(key);

    collecting((attempt) => {
      for (const exhibit of computed) attempt(() => exhibit.compile(attempt));
      for (const check of definition.checks ?? []) attempt(() => this.addCheck(check));
      for (const input of this.inputs) attempt(() => input.table);
    });
  }

  get printedExhibits(): readonly Exhibit[] {
    return this.exhibits.filter(({ definition }) => definition.printed);
  }

  /** By its name, with hyphens or underscores. */
  exhibit(name: string, place?: Place): Exhibit {
    const table = this.tables.get(identifierOf(name));
    if (table instanceof Exhibit) return table;
    return fail("usage", table ? `${name} is an input, not an exhibit` : noSuchTable(this, name), place);
  }

  /** One figure: `figure("statewide-indication.indicated_change", { segment: "trucks", coverage: "BI" })`. */
  figure(name: string, keys: Readonly<Record<string, string | number>> = {}): Figure {
    const [table = "", column = ""] = name.split(".");
    const exhibit = this.exhibit(table);
    const wanted = exhibit.keys.map((key) =>
      String(keys[key] ?? fail("usage", `${table} needs the keys ${exhibit.keys.join(", ")}`)),
    );
    return exhibit.cell(column, exhibit.find(wanted) ?? fail("usage", exhibit.missing(wanted)));
  }

  /** Computes every printed figure, and returns the warnings that are not accepted. Throws at the first that cannot be computed. */
  evaluate(): Problem[] {
    return [...this.findings.warnings];
  }

  /** Asking for them computes the filing. */
  get findings(): Findings {
    this.found ??= computeChecked(this, () => this.computePrinted());
    return this.found;
  }

  /** Returns a warning for each cell that is left blank. */
  private computePrinted(): Problem[] {
    const cells = this.printedExhibits.map(
      ({ rows, keys, printedColumns }) => rows.length * (keys.length + printedColumns.length),
    );
    const total = cells.reduce((sum, count) => sum + count, 0);
    checkSize(total, "the filing's exhibits together");
    spareHeapNear(total, LIMITS.exhibitCells);
    for (const exhibit of this.printedExhibits) {
      for (const { name, place } of exhibit.printedColumns) {
        const read = exhibit.column(name);
        try {
          for (let row = 0; row < exhibit.rows.length; row++) read(row);
        } catch (error) {
          if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error;
          fail(
            "limit",
            `${exhibit.name}.${name} waits on too long a chain of other cells. Use a running sum or product`,
            place,
          );
        }
      }
    }
    return this.failures.map(({ exhibit, column, row, reason }) => ({
      message: `${exhibit.describe(column, row)} is left blank: ${reason}`,
    }));
  }

  /** Choices that the user should know of, such as setting a total row aside. The checks add theirs once the filing is computed. */
  get notes(): Problem[] {
    return [
      ...(this.definition.notes ?? []),
      ...this.inputs.flatMap((input) => input.table.notes),
      ...(this.found?.notes ?? []),
    ];
  }

  noteShaping(figure: Figure): void {
    if (figure.origin && figure.origin.kind !== "literal" && figure.origin.kind !== "key") this.shaping.add(figure);
  }

  noteUse(selection: Table): void {
    this.usedSelections.add(selection);
  }

  noteFailure(failure: Failure): void {
    this.failures.push(failure);
  }

  private register(table: Table, place?: Place): void {
    const identifier = identifierOf(table.name);
    const rival = this.tablesInAnyCase.get(identifier.toLowerCase());
    if (rival)
      fail(
        "filing",
        `there is already an ${rival.kind} named ${rival.name}. Give this ${table.kind} another name`,
        place,
      );
    this.tables.set(identifier, table);
    this.tablesInAnyCase.set(identifier.toLowerCase(), table);
  }

  private addCheck(definition: CheckDefinition): void {
    try {
      const exhibit = this.conditionExhibit(definition.exhibit, hostAside(this));
      collecting((attempt) => exhibit.compile(attempt));
      this.checks.push({ definition, exhibit });
    } catch (error) {
      if (!(definition.mayLapse && error instanceof RatemakeError)) throw error;
    }
  }

  /** An assertion or a check that has no keys of its own takes those of its rows. */
  private conditionExhibit(exhibit: ExhibitDefinition, host: Host): Exhibit {
    const given = exhibit.rows.flatMap((block) => [
      ...sourcesOf(block, { catalog: this, aliases: exhibit.aliases }).flatMap((table) => table.keys),
      ...block.each.keys(),
    ]);
    return new Exhibit(exhibit.source.get("keys") ? exhibit : { ...exhibit, keys: [...new Set(given)] }, host);
  }
}
