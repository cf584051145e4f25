/** A filing as sheets of cells with their formulas, before any file format. */
import { fail } from "../../base/errors.js";
import type { Filing } from "../../filing/filing.js";
import { outlineOf } from "../../filing/pages/outline.js";
import { RECORD_SHEET } from "../../review/pull/record.js";
import { pageWith } from "../page.js";
import { drawChecks } from "./checks-sheet.js";
import { drawContents, type Entry } from "./contents-sheet.js";
import { ExhibitSheets } from "./exhibit-sheet.js";
import { Formulas } from "./formulas.js";
import { drawInput, drawSelections } from "./given-sheets.js";
import { type Model, modelOf } from "./model.js";
import { PickGrids } from "./pick-grids.js";
import { recordSheet } from "./record-sheet.js";
import { type Cell, Names, Places, Sheet, type SheetKind } from "./sheet.js";
import { checkWorkbookSize } from "./size.js";
import { drawGrids } from "./tables.js";
import type { Reference, Term } from "./term.js";
import { Workings } from "./workings.js";

export interface Plan {
  readonly title: string;
  readonly sheets: readonly Sheet[];
  /** The cell of each figure of an input, a selection or an exhibit. A blank has none. */
  readonly places: Places;
}

/** The filing must keep its history. */
export function planWorkbook(filing: Filing): Plan {
  if (!filing.history)
    fail("usage", "a workbook is made from the figures' history. Open the filing with history: true");
  checkWorkbookSize(filing);
  try {
    return layOut(filing, modelOf(filing));
  } catch (error) {
    if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error;
    return fail("limit", "a figure has too long a chain of steps for a workbook. Give the steps a column of their own");
  }
}

function layOut(filing: Filing, model: Model): Plan {
  const { title } = filing.definition;
  const [names, places] = [new Names(), new Places()];
  const open = (name: string, heading: string, kind: SheetKind, about?: string): Sheet => {
    const sheet = new Sheet(names.forSheet(name), heading, kind);
    sheet.paragraph(heading, "title");
    sheet.paragraph(about, "subtitle");
    if (about) sheet.add();
    return sheet;
  };
  const recordName = names.forSheet(RECORD_SHEET);
  const contents = open("Contents", title, "contents");
  const selections = open("Selections", "Selections, with their reasons", "given", title);
  const workings = new Workings(open("Workings", "Steps within the exhibits' formulas", "working", title));
  const checks = open("Checks", "Live checks", "working", title);

  const files = new Map<Sheet, string>();
  const given: Entry[] = filing.selections.size ? [{ sheet: selections, section: "Selections and inputs" }] : [];
  for (const input of filing.inputs) {
    const sheet = open(input.name, input.title, "given", `Input, from ${input.shownAs}`);
    drawInput(sheet, input, model, places);
    files.set(sheet, input.shownAs);
    given.push({ sheet, section: "Selections and inputs" });
  }

  const picks = new PickGrids(model, places);
  const drawer = new ExhibitSheets(filing, model, places, picks);
  const outline = outlineOf(filing);
  const exhibits = filing.printedExhibits.flatMap((exhibit): Entry | [] => {
    const page = pageWith(filing, exhibit);
    if (page.exhibits[0] !== exhibit) return [];
    const name = page.exhibits.length > 1 ? page.title.toLowerCase().replace(/[^\p{L}\d]+/gu, "-") : exhibit.name;
    const sheet = open(name, page.title, "exhibit", `${page.label} · ${title}`);
    drawer.drawPage(sheet, page);
    return { sheet, section: exhibit.definition.section ?? "Exhibits", label: page.label };
  });
  const working = filing.exhibits.flatMap((exhibit): Entry | [] => {
    if (exhibit.definition.printed || !drawer.isNeeded(exhibit)) return [];
    const sheet = open(exhibit.name, outline.titleOf(exhibit), "working", `Working exhibit · ${title}`);
    drawer.drawWorking(sheet, exhibit);
    return { sheet, section: "Workings and checks" };
  });
  // The picks that only working exhibits read.
  const unplaced = picks.rest();
  if (unplaced.length > 0) {
    const sheet = open("Picks", "Further picks", "exhibit", title);
    drawGrids(sheet, unplaced, () => undefined, places);
    exhibits.push({ sheet, section: "Selections and inputs" });
  }
  picks.link();
  drawSelections(selections, filing, model, places);
  const summaries = drawChecks(
    checks,
    model.checks,
    given.map(({ sheet }) => sheet),
  );

  const formulas = new Formulas(model.translator.pool, places, holdersOf(model), workings);
  for (const [figure, term] of model.formulas)
    formulas.write(places.get(figure.table, figure.column, figure.row) as Cell, term, figure);
  const writeRest = (sheet: Sheet): void => {
    for (const cell of sheet.cells()) if (cell.term) formulas.write(cell, cell.term);
  };
  writeRest(checks);
  const last = [...(workings.isUsed ? [workings.sheet] : []), ...(summaries.length ? [checks] : [])];
  const entries = [
    ...exhibits,
    ...given,
    ...working,
    ...last.map((sheet) => ({ sheet, section: "Workings and checks" })),
  ];
  drawContents(contents, entries, summaries, filing, model);
  writeRest(contents);

  const others = entries.map(({ sheet }) => sheet);
  const first = others.filter((sheet) => sheet === selections);
  const sheets = [contents, ...first, ...others.filter((sheet) => sheet !== selections)];
  return { title, places, sheets: [...sheets, recordSheet(recordName, filing, sheets, files)] };
}

/** For each term that is the whole formula of some cells, the first of them. */
function holdersOf({ formulas }: Model): Map<Term, Reference> {
  return new Map([...formulas].reverse().flatMap(([cell, term]) => (term.kind === "call" ? [[term, cell]] : [])));
}
