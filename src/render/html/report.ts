import { fail } from "../../errors.js";
import type { Filing } from "../../filing/filing.js";

export async function reportHtml(_filing: Filing): Promise<string> {
  return fail("usage", "this format is not available yet");
}
