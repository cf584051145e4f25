/** Writes a filing as an .xlsx workbook with live formulas. */
import type { Filing } from "../../filing/filing.js";
import { packageBytes } from "./file/package.js";
import { planWorkbook } from "./plan.js";

export async function workbookBytes(filing: Filing): Promise<Uint8Array> {
  const { title, sheets } = planWorkbook(filing);
  return packageBytes(title, sheets);
}
