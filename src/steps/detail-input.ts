/** A file that may have several rows for each of its keys, such as one for each year or each claim. */
import type { Plain } from "../base/source-node.js";
import { StepInput } from "./step-input.js";

export class DetailInput extends StepInput {
  private numbered = false;

  /** Lets the keys repeat. */
  numberRows(): void {
    this.numbered = true;
  }

  override entry(title: string): Plain {
    return { ...(super.entry(title) as Record<string, Plain>), numbered: this.numbered ? "row_in_file" : undefined };
  }
}
