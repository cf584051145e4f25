/** The exhibits that hold a calculation's steps. They are worked again for each risk. */

import type { ExhibitDefinition } from "../engine/definition.js";
import { Exhibit, type Host } from "../engine/tables/exhibit.js";
import type { Keys } from "../engine/tables/key-map.js";
import type { Row } from "../engine/tables/table.js";
import type { Figure } from "../figures/figure.js";
import type { ListTable } from "./risk.js";

/** With history, they note which of them a risk has needed, for its worksheet. */
export class Steps extends Exhibit {
  private readonly worked = new Set<string>();
  private readonly notesWork: boolean;

  constructor(definition: ExhibitDefinition, host: Host) {
    super(definition, host);
    this.notesWork = host.history;
  }

  isWorked(column: string, row: number): boolean {
    return this.worked.has(`${column} ${row}`);
  }

  override column(name: string): (row: number) => Figure {
    const read = super.column(name);
    if (!this.notesWork) return read;
    return (row) => {
      this.worked.add(`${name} ${row}`);
      return read(row);
    };
  }

  override forget(): void {
    super.forget();
    this.worked.clear();
  }
}

/** Steps with a row for each item of a list. */
export class ListSteps extends Steps {
  constructor(
    definition: ExhibitDefinition,
    host: Host,
    private readonly list: ListTable,
  ) {
    super(definition, host);
  }

  override get rows(): readonly Row[] {
    return this.list.rows;
  }

  override find(keys: Keys): number | undefined {
    return this.list.find(keys);
  }

  override selector(positions: readonly number[]): (keys: Keys) => readonly Row[] {
    return this.list.selector(positions);
  }

  override missing(keys: Keys): string {
    return this.list.missing(keys);
  }
}
