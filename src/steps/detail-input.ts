/** A file that may have several rows for each of its keys, such as one for each year or each claim. */

import type { Plain } from "../base/source-node.js";
import { joinKeys } from "../figures/keys.js";
import { StepInput } from "./step-input.js";

export class DetailInput extends StepInput {
  private numbered = false;

  /** Lets the keys repeat. */
  numberRows(): void {
    this.numbered = true;
  }

  /**
   * Lets the keys repeat if some column that is not in use tells their rows apart, and says whether they do.
   * Any other repeat is left for the reader to refuse.
   */
  addsUp(keys: readonly string[]): boolean {
    const { headers } = this.sheet;
    const spare = headers.filter(
      (header) => header && headers.indexOf(header) === headers.lastIndexOf(header) && this.find(header),
    );
    if (this.count([...keys, ...spare]) === this.count(keys)) return false;
    this.numberRows();
    this.note(`rows with the same ${keys.join(" and ")} are added together`);
    this.warnOfCopies();
    return true;
  }

  override entry(title: string): Plain {
    return { ...(super.entry(title) as Record<string, Plain>), numbered: this.numbered ? "row_in_file" : undefined };
  }

  private warnOfCopies(): void {
    const { file, rows } = this.sheet;
    const seen = new Map<string, number>();
    for (const { line, cells } of rows.filter((row) => row.cells.some(Boolean))) {
      const first = seen.get(joinKeys(cells));
      if (first !== undefined) {
        this.warn(`this row repeats line ${first}, and both are counted`, { file, line });
        return;
      }
      seen.set(joinKeys(cells), line);
    }
  }
}
