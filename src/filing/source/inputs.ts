/** An input's YAML to its definition, with its file read. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { fail } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import { type InputDefinition, titleOf } from "../../engine/definition.js";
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

/** `given` stands in for the file, where a command has read it already. */
export async function defineInput(
  name: string,
  node: SourceNode,
  folder: string,
  given?: Sheet,
): Promise<InputDefinition> {
  const file = inputFile(name, node);
  const path = resolve(folder, file);
  if (!given && !existsSync(path))
    fail("file", `there is no file ${file}. Its path starts from the filing's folder`, node.get("file")?.place);
  const sheet = given ?? (await readSheet(path, readOptions(node), file));
  const keys = checkedKeys(node.textsOf("keys"), node.get("keys")?.place);
  const amounts = node.textOf("wide");
  return {
    name: checkedTableName(name, "an input", node.place),
    title: node.textOf("title") ?? titleOf(name),
    keys,
    sheet: (amounts && longTriangle(sheet, keys.slice(0, -2), amounts)) || sheet,
    types: new Map(node.entriesOf("types").map(([column, { text }]) => [column, text as ColumnType])),
    optional: node.textsOf("optional"),
    numbered: node.textOf("numbered"),
    place: node.place,
  };
}

function readOptions(node: SourceNode): ReadOptions {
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
