/** Fields that change no figure and that only the report reads: charts and narrative. */
import type * as z from "zod/mini";

export const EXHIBIT_VIEW_FIELDS: Record<string, z.ZodMiniType> = {};
export const FILING_VIEW_FIELDS: Record<string, z.ZodMiniType> = {};
