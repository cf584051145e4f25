import { fail } from "../../errors.js";
import type { Filing } from "../../filing/filing.js";

export async function workbookBytes(_filing: Filing): Promise<Uint8Array> {
  return fail("usage", "this format is not available yet");
}
