/** An input's YAML to its definition, with its file read. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { fail } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import { type InputDefinition, titleOf } from "../../engine/definition.js";
import { areNamed, RowStream } from "../../input/added-up/read.js";
import { valuationSearches } from "../../input/added-up/valuations.js";
import { copySearch } from "../../input/fingerprints.js";
import { findColumn } from "../../input/headers.js";
import type { ReadOptions } from "../../input/options.js";
import { readSheet, type Sheet } from "../../input/sheet.js";
import type { ColumnType } from "../../input/table.js";
import { longTriangle } from "../../input/triangle.js";
import { INPUT } from "./input-schema.js";
import { checkedKeys, checkedTableName } from "./names.js";
import { validate } from "./validate.js";

/** The file of an input, from the filing's folder. */
export function inputFile(name: string, node: SourceNode): string {
  validate(INPUT, node, `the input ${name}`);
  return node.textOf("file") ?? fail("filing", `the input ${name} needs a file`, node.place);
}

/** `given` stands in for the file, where a command has read it already. Only a filing of format 2 is not `literal`. */
export async function defineInput(
  name: string,
  node: SourceNode,
  folder: string,
  given?: Sheet,
  literal = true,
): Promise<InputDefinition> {
  const file = inputFile(name, node);
  const path = resolve(folder, file);
  if (!given && !existsSync(path))
    fail("file", `there is no file ${file}. Its path starts from the filing's folder`, node.get("file")?.place);
  const keys = checkedKeys(node.textsOf("keys"), node.get("keys")?.place);
  const summed = node.textsOf("add_up");
  if (node.get("join") && summed.length === 0)
    fail("filing", "join needs add_up, which names the columns to take. Add it", node.get("join")?.place);
  const sheet =
    given ??
    (await (summed.length ? addedUp(node, folder, file) : readSheet(path, { ...readOptions(node), literal }, file)));
  const amounts = node.textOf("wide");
  return {
    name: checkedTableName(name, "an input", node.place),
    title: node.textOf("title") ?? titleOf(name),
    keys,
    sheet: (amounts && longTriangle(sheet, keys.slice(0, -2), amounts)) || sheet,
    types: new Map([
      ...summed.map((column) => [column, "number"] as const),
      ...node.entriesOf("types").map(([column, { text }]) => [column, text as ColumnType] as const),
    ]),
    optional: node.textsOf("optional"),
    // Two spellings of one key are added up apart, and so make two rows.
    numbered: node.textOf("numbered") ?? (sheet.records && "row_in_file"),
    place: node.place,
  };
}

async function addedUp(node: SourceNode, folder: string, file: string): Promise<Sheet> {
  const [options, keys, join] = [readOptions(node), node.textsOf("keys"), node.get("join")];
  const joined = join?.textOf("file");
  const { decimal, dateOrder } = options;
  const claims =
    join && joined && (await readSheet(resolve(folder, joined), { ...readOptions(join), decimal, dateOrder }, joined));
  const match = join?.get("match") && join.textsOf("match");
  const stream = await RowStream.open(resolve(folder, file), options, claims ? { claims, match } : undefined, file);
  const { first } = stream;
  const indexes = keys.flatMap((key) => findColumn(first, key) ?? []);
  const searches = valuationSearches(first, indexes, "If the amounts are increments, make that column a key");
  return stream.addUp(keys, node.textsOf("add_up"), areNamed(first) ? [...searches, copySearch(first)] : searches);
}

export function readOptions(node: SourceNode): ReadOptions {
  const line = node.textOf("header_line");
  if (line && !/^[1-9]\d*$/.test(line))
    fail("filing", `header_line takes a line number, not "${line}"`, node.get("header_line")?.place);
  const delimiter = node.get("delimiter")?.content;
  return {
    sheet: node.textOf("sheet"),
    range: node.textOf("range"),
    units: node.textOf("units") as ReadOptions["units"],
    encoding: node.textOf("encoding"),
    delimiter: typeof delimiter === "string" ? delimiter : undefined,
    decimal: node.textOf("decimal") as ReadOptions["decimal"],
    dateOrder: node.textOf("date_order") as ReadOptions["dateOrder"],
    headerLine: line ? Number(line) : undefined,
    columns: Object.fromEntries(node.entriesOf("columns").map(([column, { text }]) => [column, text])),
    gaps: node.textOf("gaps") as ReadOptions["gaps"],
    totals: node.textOf("totals") as ReadOptions["totals"],
  };
}
