/** A line of progress for long runs. It is drawn on a terminal only, and leaves no trace. */
import { printable } from "../base/printable.js";

/** Says what is being done, and what part of it (0 to 1) is done if that is known. Cheap enough to call often. */
export type ShowProgress = (doing: string, fraction?: number) => void;

type Terminal = Pick<NodeJS.WriteStream, "write"> & { readonly isTTY?: boolean; readonly columns?: number };

/** A run shorter than this shows nothing. */
const QUIET_MS = 500;
const REDRAW_MS = 100;
const BAR_WIDTH = 20;
const ERASE_LINE = "\r\u001b[K";

/** Runs `work`, and erases its progress line when it ends or fails. Print results only after that. */
export async function withProgress<T>(
  work: (show: ShowProgress) => T | Promise<T>,
  terminal: Terminal = process.stderr,
): Promise<T> {
  if (!terminal.isTTY || process.env.TERM === "dumb") return work(() => {});
  let due = performance.now() + QUIET_MS;
  let drawn = false;
  try {
    return await work((doing, fraction) => {
      if (performance.now() < due) return;
      due = performance.now() + REDRAW_MS;
      drawn = true;
      const line = `${fraction === undefined ? "" : bar(fraction)}${printable(doing)}`;
      terminal.write(`${ERASE_LINE}${line.slice(0, (terminal.columns || 80) - 1)}`);
    });
  } finally {
    if (drawn) terminal.write(ERASE_LINE);
  }
}

function bar(fraction: number): string {
  const done = Math.min(Math.max(fraction, 0), 1);
  const filled = "#".repeat(Math.floor(done * BAR_WIDTH)).padEnd(BAR_WIDTH, ".");
  return `[${filled}] ${String(Math.floor(done * 100)).padStart(3)}% `;
}
