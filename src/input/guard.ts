/** A leading apostrophe keeps a spreadsheet from running text such as `=1+1` as a formula. */

/** Apostrophes already in front count too, so that guarding can be undone exactly. */
const LIVE = /^'*(?:[\t\r]|\s*[=+\-@])/;
const NUMBER = /^'*-\d+(?:\.\d+)?$/;

function needsGuard(text: string): boolean {
  return LIVE.test(text) && !NUMBER.test(text);
}

export function guardText(text: string): string {
  return needsGuard(text) ? `'${text}` : text;
}

export function unguardText(text: string): string {
  return text.startsWith("'") && needsGuard(text) ? text.slice(1) : text;
}
