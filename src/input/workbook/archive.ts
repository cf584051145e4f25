/** The zip archive that an .xlsx, .xlsb or .ods is. A part is unpacked only when it is asked for. */
import { posix } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { checkUnpacked } from "../size.js";
import { attribute, tags } from "./sheet-xml.js";

export interface Link {
  readonly id?: string;
  /** The last word of the relationship's type, such as `worksheet` or `table`. */
  readonly kind: string;
  readonly part: string;
}

export class Archive {
  /** By the name in lower case, since the parts refer to one another in any case. */
  private readonly entries = new Map<string, { name: string; size: number }>();

  constructor(
    private readonly bytes: Uint8Array,
    private readonly file: string,
  ) {
    unzipSync(bytes, {
      filter: ({ name, originalSize: size }) => {
        this.entries.set(name.replaceAll("\\", "/").toLowerCase(), { name, size });
        return false;
      },
    });
  }

  has(part: string): boolean {
    return this.entries.has(part.toLowerCase());
  }

  /** Unpacked, in bytes. */
  size(part: string): number {
    return this.entries.get(part.toLowerCase())?.size ?? 0;
  }

  /** Empty if there is no such part. */
  unpack(part: string): Buffer {
    checkUnpacked(this.size(part), this.file);
    const wanted = this.entries.get(part.toLowerCase())?.name;
    const [bytes = new Uint8Array()] = Object.values(unzipSync(this.bytes, { filter: ({ name }) => name === wanted }));
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** One character for each byte, so that `repack` gives the same bytes back. */
  text(part: string): string {
    return this.unpack(part).toString("latin1");
  }

  /** The parts that one refers to. The empty name stands for the archive itself. */
  links(part: string): Link[] {
    return tags(this.unpack(linksPart(part)).toString(), "Relationship").map((tag) => {
      const target = attribute(tag, "Target") ?? "";
      return {
        id: attribute(tag, "Id"),
        kind: posix.basename(attribute(tag, "Type") ?? ""),
        part: posix.resolve("/", posix.dirname(part), target).slice(1),
      };
    });
  }

  /** A smaller archive, of some parts as they are and some rewritten. */
  repack(kept: readonly string[], rewritten: Readonly<Record<string, string>> = {}): Buffer {
    const parts = [
      ...kept.filter((part) => this.has(part)).map((part) => [part, this.unpack(part)]),
      ...Object.entries(rewritten).map(([part, text]) => [part, Buffer.from(text, "latin1")]),
    ];
    const packed = zipSync(Object.fromEntries(parts), { level: 0 });
    return Buffer.from(packed.buffer, packed.byteOffset, packed.length);
  }
}

export function linksPart(part: string): string {
  return posix.join(posix.dirname(part), "_rels", `${posix.basename(part)}.rels`);
}
