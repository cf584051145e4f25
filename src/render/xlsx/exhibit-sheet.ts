/** A page's sheet: its tables as they are printed, the cells for its picks, the working columns that it needs, and its notes. */
import type { Exhibit } from "../../engine/tables/exhibit.js";
import type { Table } from "../../engine/tables/table.js";
import type { Filing } from "../../filing/filing.js";
import type { Page } from "../../filing/pages/outline.js";
import { blocksOf } from "../layout.js";
import { partsOf } from "../page.js";
import { noteLines } from "../text/page-notes.js";
import { columnTitle } from "../words/names.js";
import { keyTitle, pageFormat } from "../words/spelling.js";
import type { Model } from "./model.js";
import type { PickGrids } from "./pick-grids.js";
import { isPrinted } from "./picks.js";
import type { Places, Sheet } from "./sheet.js";
import { aligned, drawGrids, type Filler, type Grid, plainGrid } from "./tables.js";
import type { Reference } from "./term.js";
import { naturalFormat } from "./workings.js";

export class ExhibitSheets {
  /** By exhibit, the cells that the workbook computes. */
  private readonly needed = new Map<Table, Reference[]>();

  constructor(
    private readonly filing: Filing,
    private readonly model: Model,
    private readonly places: Places,
    private readonly picks: PickGrids,
  ) {
    for (const exhibit of filing.exhibits) this.needed.set(exhibit, []);
    for (const cell of model.formulas.keys()) this.needed.get(cell.table)?.push(cell);
  }

  isNeeded(exhibit: Exhibit): boolean {
    return (this.needed.get(exhibit) ?? []).length > 0;
  }

  drawPage(sheet: Sheet, page: Page): void {
    const { filing, picks } = this;
    const parts = partsOf(filing, page, (exhibit) => blocksOf(filing, exhibit));
    const grids = parts.flatMap(({ title, blocks }) =>
      blocks.flatMap((block, i) => picks.around(i === 0 && title ? titled(block, title) : block)),
    );
    drawGrids(sheet, aligned([...grids, ...picks.rest(page.exhibits)]), this.fill, this.places);

    const working = page.exhibits.flatMap((exhibit) => this.workingGrid(exhibit) ?? []);
    if (working.length > 0) sheet.section("Working columns");
    drawGrids(sheet, working, this.fill, this.places);

    // What the exhibits of a page say in common comes last in each one's notes, and is said once.
    const notes = page.exhibits.map((exhibit) => noteLines(filing, exhibit));
    for (const heading of new Set(notes.flatMap((sections) => [...sections.keys()]))) {
      const lines = notes.flatMap((sections) => sections.get(heading) ?? []);
      sheet.section(`${heading}, as built`);
      for (const [i, line] of lines.entries())
        if (notes.length === 1 || !lines.includes(line, i + 1)) sheet.paragraph(line);
    }
  }

  /** An exhibit that is not printed. */
  drawWorking(sheet: Sheet, exhibit: Exhibit): void {
    drawGrids(sheet, [this.workingGrid(exhibit) ?? []].flat(), this.fill, this.places);
  }

  /** The cells that are needed and have no place yet. */
  private workingGrid(exhibit: Exhibit): Grid | undefined {
    const rest = this.needed.get(exhibit)?.filter(({ column, row }) => !this.places.get(exhibit, column, row)) ?? [];
    if (rest.length === 0) return undefined;
    const wanted = new Set(rest.map(({ column }) => column));
    const columns = exhibit.columnNames().filter((name) => wanted.has(name));
    const rows = [...new Set(rest.map(({ row }) => row))].sort((a, b) => a - b);
    const keys = exhibit.keys.map((key) => keyTitle(this.filing, exhibit, key));
    return {
      ...plainGrid(exhibit, columns, rows),
      header: [...keys, ...columns.map((name) => columnTitle(exhibit, name))],
    };
  }

  private readonly fill: Filler = (table, column, row, isTotal) => {
    const cell = this.model.translator.pool.knownReference(table, column, row);
    const term = cell && this.model.formulas.get(cell);
    if (!term || this.places.get(table, column, row)) return undefined;
    // The format of a working column is not asked for, since that would compute the rows that nothing needs.
    const format = isPrinted(table, column) ? pageFormat(table, column, row) : naturalFormat(term.value);
    const style = term.kind === "iteration" ? "iteration" : isTotal ? "total" : "figure";
    return { style, value: term.value, format, term };
  };
}

function titled(grid: Grid, title: string): Grid {
  return { ...grid, heading: grid.heading ? `${title}: ${grid.heading}` : title };
}
