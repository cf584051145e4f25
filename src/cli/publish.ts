/** From a filing's definition to its files: what `build` and the single-step commands both do. */
import { fail, type Problem } from "../base/errors.js";
import type { FilingDefinition } from "../engine/definition.js";
import { failedAssertions } from "../filing/assertions.js";
import { Filing } from "../filing/filing.js";
import { headlineOf } from "../filing/headline.js";
import { type Files, writeFolder } from "../render/disk/folder.js";
import { needsHistory, parseFormats, renderFiling } from "../render/formats.js";
import type { Precision } from "../render/text/csv.js";
import { report } from "./messages.js";

export interface OutputFlags {
  readonly out?: string;
  readonly format: string;
  readonly precision: Precision;
  readonly bom?: boolean;
}

/** Computes the filing, reports its warnings and, if there is somewhere to write, writes it. `name` names a workbook or report; `besides` are further files to write with it. */
export async function publish(
  definition: FilingDefinition,
  flags: OutputFlags,
  name: string,
  writer: string,
  besides: Files = new Map(),
): Promise<Filing> {
  const formats = parseFormats(flags.format);
  if (flags.out === undefined && formats.some((format) => format !== "csv" && format !== "md")) {
    fail("usage", "these formats are files. Add --out DIR to say where they go", { file: "--format" });
  }
  const filing = new Filing(definition, { history: needsHistory(formats) });
  if (filing.history) (await import("../render/xlsx/size.js")).checkWorkbookSize(filing);
  reportFindings(filing);
  report("warning", failedAssertions(filing));
  // A mistake in the headline must stop the build before anything is written.
  headlineOf(filing);
  if (flags.out === undefined) return filing;
  const files = await renderFiling(filing, {
    name,
    formats,
    precision: flags.precision,
    note: (problem) => report("note", [problem]),
  });
  report(
    "warning",
    writeFolder(flags.out, new Map([...files, ...besides]), { writer, keep: definition.files, bom: flags.bom }),
  );
  return filing;
}

/** Computes the filing. Notes are told even if that fails, since how a file was read may be the cause. */
export function reportFindings(filing: Filing): void {
  let warnings: readonly Problem[];
  try {
    warnings = filing.evaluate();
  } finally {
    report("note", filing.notes);
  }
  report("warning", warnings);
}
