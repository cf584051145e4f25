/** The spreadsheet library stamps each entry of its archive with the clock, and has no option not to. */

/** The earliest moment that a zip file can hold. */
export const NO_TIME = new Date(Date.UTC(1980, 0, 1));
const NO_TIME_STAMP = 0x0021_0000;
const END_RECORD_SIZE = 22;
const ENTRY_SIZE = 46;

/** Resets the stamp of each entry, in the archive's directory and in the entry's own header. */
export function withoutTimes(zip: Buffer): Buffer {
  const end = zip.length - END_RECORD_SIZE;
  for (let entry = zip.readUInt32LE(end + 16); entry < end; ) {
    zip.writeUInt32LE(NO_TIME_STAMP, entry + 12);
    zip.writeUInt32LE(NO_TIME_STAMP, zip.readUInt32LE(entry + 42) + 10);
    const [name, extra, comment] = [28, 30, 32].map((offset) => zip.readUInt16LE(entry + offset));
    entry += ENTRY_SIZE + (name ?? 0) + (extra ?? 0) + (comment ?? 0);
  }
  return zip;
}
