/** Tells files apart by what they are and not by how they are spelled, since links and case-blind disks give one file several paths. */
import { existsSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";

/** The same for every path to one file. A path that leads nowhere stands for itself. */
export function identityOf(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    // Some network disks give every file the number 0.
    return ino ? `${dev}:${ino}` : realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** Whether a path leads out of a folder, once links are followed. */
export function leadsOutside(folder: string, path: string): boolean {
  const followed = existsSync(path) ? realpathSync.native : resolve;
  const way = relative(followed(folder), followed(path));
  return way.split(sep)[0] === ".." || isAbsolute(way);
}
