/** The files that a filing reads. Each is admitted here before it is opened. */
import { resolve } from "node:path";
import { fail, type Place, type Problem } from "../../base/errors.js";
import { leadsOutside } from "../../base/files.js";

export class FilingFiles {
  private readonly paths = new Set<string>();
  /** One for each file outside the folder. */
  readonly notes: Problem[] = [];

  /** With `confined`, a file outside the folder is refused. */
  constructor(
    private readonly folder: string,
    private readonly confined = false,
  ) {}

  get all(): string[] {
    return [...this.paths];
  }

  /** Gives the path of a file that is named at `place`. A file that the caller has `given` is not the filing's choice. */
  admit(file: string, place?: Place, given = false): string {
    const path = resolve(this.folder, file);
    if (!given && !this.paths.has(path) && leadsOutside(this.folder, path)) {
      if (this.confined)
        fail(
          "file",
          `${file} is outside the filing's folder, which --confine does not allow. Copy it into the folder`,
          place,
        );
      this.notes.push({ place, message: `${file} is read from outside the filing's folder` });
    }
    this.paths.add(path);
    return path;
  }
}
