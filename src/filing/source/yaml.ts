/** Reads a YAML file into nodes that know their lines. */
import { readFileSync, statSync } from "node:fs";
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type YAMLError } from "yaml";
import { fail, type Place, RatemakeError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { SourceNode } from "./node.js";

const REMEDIES: Partial<Record<YAMLError["code"], string>> = {
  TAB_AS_INDENT: "Indent with spaces",
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put quotes round text that holds ": "',
  BAD_INDENT: "Check the indentation and the closing brackets",
};

/** `from` is where the file is named, for the message if it is not there. */
export function readYaml(path: string, file: string, from?: Place): SourceNode {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) fail("file", `there is no file ${file}. Check its name`, from);
  if (stats.size > LIMITS.yamlBytes)
    fail("limit", `a YAML file may have ${LIMITS.yamlBytes} bytes at most. Keep data in inputs`, { file });
  return parseYaml(decode(readFileSync(path)), file);
}

/** UTF-8, UTF-16 with its byte-order mark, or else Windows-1252, as Notepad saves them. */
function decode(bytes: Buffer): string {
  const marked = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export function parseYaml(text: string, file: string): SourceNode {
  const lineCounter = new LineCounter();
  const document = parseDocument(text.replace(/\r\n?/g, "\n"), {
    schema: "failsafe",
    lineCounter,
    prettyErrors: false,
    uniqueKeys: false,
  });
  const placeAt = (offset = 0): Place => ({ file, line: lineCounter.linePos(offset).line });
  const [error] = document.errors;
  if (error) {
    const message = [`this is not valid YAML: ${error.message}`, REMEDIES[error.code] ?? []].flat().join(". ");
    throw new RatemakeError("filing", [{ place: placeAt(error.pos[0]), message }]);
  }

  let aliases = 0;
  const convert = (node: unknown, place: Place, depth: number): SourceNode => {
    if (depth > LIMITS.formulaDepth) fail("limit", `YAML may nest ${LIMITS.formulaDepth} levels deep at most`, place);
    if (isAlias(node)) {
      if (++aliases > LIMITS.yamlAliases)
        fail("limit", `a file may expand ${LIMITS.yamlAliases} YAML aliases at most. Use a template`, place);
      return convert(
        node.resolve(document) ?? fail("filing", `there is no anchor &${node.source} above this alias`, place),
        place,
        depth + 1,
      );
    }
    if (isSeq(node)) {
      return new SourceNode(
        node.items.map((item) => convert(item, isNode(item) ? placeAt(item.range?.[0]) : place, depth + 1)),
        place,
      );
    }
    if (!isMap(node)) return new SourceNode(isScalar(node) ? String(node.value ?? "") : "", place);
    const fields = new Map<string, SourceNode>();
    for (const { key, value } of node.items) {
      if (!isScalar(key)) return fail("filing", "a field's name must be plain text", place);
      const [name, here] = [String(key.value), placeAt(key.range?.[0])];
      const earlier = fields.get(name)?.place;
      if (earlier)
        fail(
          "filing",
          `duplicate key "${name}": it is already given on line ${earlier.line}. Remove or rename one`,
          here,
        );
      fields.set(name, convert(value, here, depth + 1));
    }
    return new SourceNode(fields, place);
  };
  return convert(document.contents, { file, line: 1 }, 0);
}
