/** Finds what a misspelt name was meant to be. */

const MOST_LISTED = 12;
const LONGEST_COMPARED = 100;

/** The candidate closest to `name`, if it is close enough to be a slip of the hand. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_COMPARED) return undefined;
  let best: string | undefined;
  let least = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** A closing sentence for a message: the nearest candidate, or else what there is to choose from. */
export function suggest(name: string, candidates: Iterable<string>): string {
  const all = [...new Set(candidates)];
  const best = nearest(name, all);
  if (best !== undefined) return `Did you mean "${best}"?`;
  if (all.length === 0) return "There are none to choose from.";
  return `Choose from: ${all.slice(0, MOST_LISTED).join(", ")}${all.length > MOST_LISTED ? ", ..." : "."}`;
}

/** Insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? older[j - 2] : undefined;
      const replaced = (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      current[j] = Math.min(replaced, (previous[j] ?? 0) + 1, (current[j - 1] ?? 0) + 1, (swapped ?? Infinity) + 1);
    }
    [older, previous] = [previous, current];
  }
  return previous[b.length] ?? 0;
}
