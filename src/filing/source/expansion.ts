/** All the parts of a filing, from filing.yaml and its section files, with the templates expanded. */
import { describePlace, fail, type Problem } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import type { SourceNode } from "../../base/source-node.js";
import type { FilingFiles } from "./files.js";
import { Finder } from "./finder.js";
import type { InputColumns } from "./input-columns.js";
import { PARTS } from "./schema.js";
import { type Expansion, type LocalReader, type Part, partsOf } from "./templates.js";
import { readYaml } from "./yaml.js";

/** The format in which a template also finds the filing's defaults, its selections and the results of other templates. */
export const FINDING_FORMAT = 2;

interface Expanded {
  readonly parts: Part[];
  readonly warnings: Problem[];
}

export async function expandFiling(root: SourceNode, files: FilingFiles, columns: InputColumns): Promise<Expanded> {
  const read = new Map<string, SourceNode>();
  const readLocal: LocalReader = (file, { place }) => {
    const node = read.get(file) ?? readYaml(files.admit(file, place), file, place);
    read.set(file, node);
    return node;
  };
  const own = root.withFields([...root.fields].filter(([name]) => Object.hasOwn(PARTS, name)));
  const sections = root.get("sections")?.items.map((file) => readLocal(file.text, file)) ?? [];
  const expand = (): Expanded =>
    expanded(root, [own, root.get("exhibits") ?? [], sections].flat(), { readLocal, columns });
  const first = expand();
  const result = (await columns.changeAnAnswer(first.parts)) ? expand() : first;
  checkUnique(result.parts);
  return result;
}

/** What a template finds can add exhibits for another to find, so the files are expanded until nothing more turns up. */
function expanded(root: SourceNode, files: readonly SourceNode[], around: Expansion): Expanded {
  const expand = (finder?: Finder, warnings?: Problem[]): Part[] =>
    files.flatMap((file) => partsOf(file, { ...around, finder, warnings }));
  const outline = (parts: readonly Part[]): string =>
    parts.map(({ name, node }) => [name, ...(node.get("columns")?.fields.keys() ?? [])]).join();
  let finder: Finder | undefined;
  if (root.textOf("format") === String(FINDING_FORMAT)) {
    let known: Part[] = [];
    for (
      let round = 0, before: string | undefined;
      round < LIMITS.templateDepth && before !== outline(known);
      round++
    ) {
      before = outline(known);
      known = expand(new Finder(root, known, true));
    }
    finder = new Finder(root, known, false);
  }
  const warnings: Problem[] = [];
  const parts = expand(finder, warnings);
  return { parts, warnings: [...warnings, ...(finder?.ignored() ?? [])] };
}

function checkUnique(parts: readonly Part[]): void {
  const seen = new Map<string, Part>();
  for (const part of parts) {
    const earlier = seen.get(`${part.kind} ${part.name}`);
    if (earlier && part.kind !== "assertions" && part.kind !== "checks") {
      const where = earlier.node.place ? `, at ${describePlace(earlier.node.place)}` : "";
      const twice =
        part.kind === "exhibits" ? ". To use a template twice, give each use a prefix, such as prefix: paid-" : "";
      fail(
        "filing",
        `duplicate name: ${part.name} is already among the ${part.kind}${where}. Remove or rename one${twice}`,
        part.node.place,
      );
    }
    seen.set(`${part.kind} ${part.name}`, part);
  }
}
