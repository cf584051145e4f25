/**
 * The `rating` field of filing.yaml, which names a manual and a book. A manual is itself built on filings, so the code
 * that reads one lies above this layer. Each entry point of the product installs that reader here.
 */
import * as z from "zod/mini";
import { fail } from "../../base/errors.js";
import { type Plain, SourceNode } from "../../base/source-node.js";
import type { InputDefinition } from "../../engine/definition.js";
import type { FilingFiles } from "./files.js";
import { INPUT } from "./input-schema.js";
import { about, fields, mapOf, oneOrMore, optional, scalar } from "./validate.js";

const byCoverage = z.union([scalar, mapOf(scalar)]);

export const RATING = fields({
  manual: about("The manual's folder, from the filing's folder", scalar),
  book: about("The risks in force: a file, or a file with an input's fields for reading it", z.union([scalar, INPUT])),
  base_rates: about("The manual's base rates, as table.column; or one such for each coverage", byCoverage),
  relativities: optional("The manual's factors to revise, as table.column, by rating variable", mapOf(scalar)),
  coverages: optional("The step that holds each coverage's premium; or a formula for each coverage", byCoverage),
  by: optional("Columns of the book to show the impact by, or none. The default is territory", oneOrMore(scalar)),
  calculation: optional("The manual's calculation that rates the book"),
  from: optional("The edition in force. The default is the manual's last"),
  edition: optional("The name of the new edition. The default is proposed"),
});

/** What a manual and a book add to a filing: inputs, and what templates can find under `defaults.rating`. */
export interface Rated {
  readonly inputs: readonly InputDefinition[];
  readonly defaults: Plain;
}

export type RatingReader = (rating: SourceNode, folder: string, files: FilingFiles) => Promise<Rated>;

let installed: RatingReader | undefined;

export function installRatingReader(reader: RatingReader): void {
  installed = reader;
}

/** The contents of filing.yaml with the entries that `rating` stands for, and the inputs among them, already read. */
export async function withRating(
  root: SourceNode,
  folder: string,
  files: FilingFiles,
): Promise<{ root: SourceNode; inputs: readonly InputDefinition[] }> {
  const rating = root.get("rating");
  if (!rating) return { root, inputs: [] };
  if (!installed) throw new RangeError("no reader of manuals is installed");
  const { inputs, defaults } = await installed(rating, folder, files);
  const extended = (field: string, entries: readonly [string, Plain][]): [string, SourceNode] => {
    const own = root.get(field)?.fields ?? new Map<string, SourceNode>();
    for (const [name] of entries)
      if (own.has(name)) fail("filing", `rating supplies ${name}. Give this another name`, own.get(name)?.place);
    return [field, SourceNode.of({ ...Object.fromEntries(own), ...Object.fromEntries(entries) }, rating.place)];
  };
  const added = [
    extended(
      "inputs",
      inputs.map(({ name, keys }) => [name, { keys }]),
    ),
    extended("defaults", [["rating", defaults]]),
  ];
  return { root: root.withFields([...root.fields, ...added]), inputs };
}
