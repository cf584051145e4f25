/** Puts the cells for picks, and for their reasons, next to the figures that they decide. */
import { at } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import type { Table } from "../../engine/tables/table.js";
import { compareKeys, describeKeys, joinKeys } from "../../figures/keys.js";
import { lowered } from "../words/english.js";
import type { Model } from "./model.js";
import { figuresDecided, isMarkedBy, PICK, type Picks } from "./picks.js";
import type { Content, Places } from "./sheet.js";
import { type Grid, type GridCell, REASON } from "./tables.js";
import type { Reference } from "./term.js";
import { reasonCell, valueCell } from "./typed-cells.js";

/** A table may have several columns of reasons, and must still print on one page across. */
const NARROW_REASON = 28;
const BLANK: GridCell = { text: "" };

/** A pick, and the place in a table of the figure that it decides. */
interface Spot {
  readonly pick: number;
  readonly down: number;
  readonly across: number;
}

export class PickGrids {
  /** The picks that have no cell yet. */
  private readonly waiting = new Map<Picks, Set<number>>();
  private readonly decided = new Map<Picks, Map<Reference, number>>();

  constructor(
    private readonly model: Model,
    private readonly places: Places,
  ) {
    for (const picks of model.translator.picks.values()) {
      this.waiting.set(picks, new Set(picks.rows.keys()));
      this.decided.set(picks, figuresDecided(picks, model.formulas.keys()));
    }
  }

  /** The table with a row or a column for the picks that decide its figures, or else followed by a table of them. */
  around(grid: Grid): Grid[] {
    let own = grid;
    const after: Grid[] = [];
    for (const picks of this.waiting.keys()) {
      const spots = this.spotsIn(own, picks);
      const [first] = spots;
      if (!first) continue;
      const figures = own.rows.flatMap(({ cells }) => cells[first.across]?.column ?? []);
      const isColumn = spots.every(({ across }) => across === first.across) && new Set(figures).size === 1;
      if (at(picks.rows, first.pick).kind === "mark") own = withoutMarks(own, spots, picks);
      if (isColumn) own = this.withColumn(own, picks, spots);
      else if (spots.every(({ down }) => down === first.down)) own = this.withRow(own, picks, spots);
      else after.push(this.twinOf(own, picks, spots));
    }
    return [own, ...after];
  }

  /** Tables for the picks that still have no cell. With `readIn`, only for those that such tables read. */
  rest(readIn?: readonly Table[]): Grid[] {
    return [...this.waiting].flatMap(([picks, waiting]) => {
      const isRead = (pick: number): boolean =>
        at(picks.rows, pick).readers.some(({ table }) => readIn?.includes(table));
      const chosen = [...waiting].filter((pick) => !readIn || isRead(pick));
      const keysOf = (pick: number): readonly string[] => at(picks.rows, pick).keys;
      const segments = groupBy(chosen, (pick) => joinKeys(keysOf(pick).slice(0, -2)));
      return [...segments.values()].map((segment) => this.byKeys(picks, segment));
    });
  }

  /** Once the sheets are drawn, ties each figure to the pick on its own sheet. */
  link(): void {
    for (const [picks, byFigure] of this.decided) {
      for (const [{ table, column, row }, pick] of byFigure) {
        const [figure, typed] = [this.places.get(table, column, row), this.places.get(picks, PICK, pick)];
        if (!figure || typed?.sheet !== figure.sheet) continue;
        if (isMarkedBy(table, column, picks)) figure.struckBy = typed;
        else figure.decidedBy = typed;
      }
    }
  }

  private spotsIn({ rows }: Grid, picks: Picks): Spot[] {
    const { pool } = this.model.translator;
    return rows.flatMap(({ cells }, down) =>
      cells.flatMap(({ exhibit, column = "", row = -1 }, across) => {
        const figure = exhibit && pool.knownReference(exhibit, column, row);
        const pick = figure && this.decided.get(picks)?.get(figure);
        return pick !== undefined && this.waiting.get(picks)?.delete(pick) ? { pick, down, across } : [];
      }),
    );
  }

  private withColumn(grid: Grid, picks: Picks, spots: readonly Spot[]): Grid {
    const { across } = at(spots, 0);
    const byRow = new Map(spots.map(({ down, pick }) => [down, pick]));
    const rows = grid.rows.map(({ cells, total }, down) => {
      const pick = byRow.get(down);
      const [value, reason] =
        pick === undefined ? [BLANK, BLANK] : [this.value(picks, pick), this.reason(picks, [pick], NARROW_REASON)];
      return { total, cells: [...cells.toSpliced(across, 0, value), reason] };
    });
    return {
      ...grid,
      header: [...grid.header.toSpliced(across, 0, promptOf(picks)), `${REASON}: ${lowered(picks.title)}`],
      rows,
    };
  }

  private withRow(grid: Grid, picks: Picks, spots: readonly Spot[]): Grid {
    const line = (label: string, cellOf: (pick: number) => GridCell): Grid["rows"][number] => {
      const cells = grid.header.map((_, i) => (i === grid.labels - 1 ? { text: label } : BLANK));
      for (const { pick, across } of spots) cells[across] = cellOf(pick);
      return { cells, total: false };
    };
    const values = line(promptOf(picks), (pick) => this.value(picks, pick));
    const reasons = line(REASON, (pick) => this.reason(picks, [pick], 0));
    return { ...grid, rows: grid.rows.toSpliced(at(spots, 0).down, 0, values, reasons) };
  }

  /** The same rows and columns again, with one reason for each row. */
  private twinOf({ header, labels, rows }: Grid, picks: Picks, spots: readonly Spot[]): Grid {
    const lines = [...groupBy(spots, ({ down }) => down)].map(([down, inRow]) => {
      const cells = at(rows, down).cells.map((cell, i) => (i < labels ? cell : BLANK));
      for (const { pick, across } of inRow) cells[across] = this.value(picks, pick);
      return {
        cells: [
          ...cells,
          this.reason(
            picks,
            inRow.map(({ pick }) => pick),
          ),
        ],
        total: false,
      };
    });
    return { caption: promptOf(picks), header: [...header, REASON], labels, rows: lines };
  }

  /** Picks that differ only in their last two keys. The last runs across, unless it is the only one. */
  private byKeys(picks: Picks, chosen: readonly number[]): Grid {
    const { keys } = picks;
    const keyOf = (pick: number, position: number): string => at(at(picks.rows, pick).keys, position);
    const down = keys.length > 1 ? -2 : -1;
    const headOf = (pick: number): string => (keys.length > 1 ? keyOf(pick, -1) : picks.title);
    const heads = [...new Set(chosen.map(headOf))].sort(compareKeys);
    const rows = [...groupBy(chosen, (pick) => keyOf(pick, down))]
      .sort(([a], [b]) => compareKeys(a, b))
      .map(([text, inRow]) => {
        const byHead = new Map(inRow.map((pick) => [headOf(pick), this.value(picks, pick)]));
        return {
          cells: [{ text }, ...heads.map((head) => byHead.get(head) ?? BLANK), this.reason(picks, inRow)],
          total: false,
        };
      });
    for (const pick of chosen) this.waiting.get(picks)?.delete(pick);
    const segment = describeKeys(keys.slice(0, -2), at(picks.rows, at(chosen, 0)).keys);
    const caption = [promptOf(picks), keys.length > 1 && `by ${at(keys, -1)}`, segment].filter(Boolean).join(", ");
    return { caption, header: [at(keys, down), ...heads, REASON], labels: 1, rows };
  }

  private value(picks: Picks, pick: number): GridCell {
    const { entry } = at(picks.rows, pick);
    return {
      text: "",
      content: valueCell(picks, pick, this.model),
      drawn: (cell) => {
        this.places.set(picks, PICK, pick, cell);
        if (entry !== undefined) this.places.set(picks.selection, "value", entry, cell);
      },
    };
  }

  private reason(picks: Picks, explained: readonly number[], wrapAt?: number): GridCell {
    const entries = explained.map((pick) => picks.entryOf(pick) ?? { keys: at(picks.rows, pick).keys });
    const content: Content = reasonCell(picks.selection, entries, wrapAt);
    return { text: "", content };
  }
}

function promptOf({ title, rows }: Picks): string {
  return `${title}: type ${rows[0]?.kind === "mark" ? "yes " : ""}here`;
}

/** A figure that a pick marks is struck through live, so it does not keep the mark that it was built with. */
function withoutMarks(grid: Grid, spots: readonly Spot[], picks: Picks): Grid {
  const rows = grid.rows.map((row) => ({ ...row, cells: [...row.cells] }));
  for (const { pick, down, across } of spots) {
    const { cells } = at(rows, down);
    if (picks.column()(pick).value === "yes") cells[across] = { ...at(cells, across), mark: undefined };
  }
  return { ...grid, rows };
}
