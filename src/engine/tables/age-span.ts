/** A link ratio is keyed by its earlier age, and people write it with both: 12-24, 12 to 24, 48-Ult. */

export const AGE_KEY = "age_months";
const SPAN = /^(\d{1,3}(?:\.\d+)?) ?(?:[-–—:/]|to) ?(\d{1,3}(?:\.\d+)?|ult(?:imate)?\.?)(?: ?(?:months|mos?\.?))?$/i;

export function ageSpan(text: string): { from: string; to: string } | undefined {
  const [, from, to] = SPAN.exec(text) ?? [];
  return from && to ? { from, to } : undefined;
}

/** The value of a key as it is matched: under `age_months`, 12-24 stands for 12. */
export function withoutSpan(name: string | undefined, key: string): string {
  return (name === AGE_KEY ? ageSpan(key)?.from : undefined) ?? key;
}
