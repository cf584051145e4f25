/** A rate table's YAML to its definition, with its file read. */
import { fail } from "../../base/errors.js";
import { SourceNode } from "../../base/source-node.js";
import { defineInput } from "../../filing/source/inputs.js";
import { findColumn } from "../../input/headers.js";
import type { Sheet } from "../../input/sheet.js";
import type { RateTableDefinition } from "./definition.js";
import { ANY } from "./rate-table.js";

/** The fields that a filing's input does not have. */
const OWN_FIELDS = ["across", "band", "interpolate", "blank_means_any"];

/** From the manual's folder. */
export function tableFile(name: string, node: SourceNode): SourceNode {
  return node.get("file") ?? SourceNode.of(`tables/${name}.csv`, node.place);
}

export async function defineTable(name: string, node: SourceNode, folder: string): Promise<RateTableDefinition> {
  const [across, band, point] = OWN_FIELDS.map((field) => node.textOf(field));
  if (band && point) fail("filing", "give either band or interpolate, not both", node.place);
  const plain = [...node.textsOf("keys"), ...node.textsOf("across")];
  const keys = [plain, band ? `${band}_from` : (point ?? [])].flat();
  const fields = new Map([...node.fields].filter(([field]) => !OWN_FIELDS.includes(field)));
  fields.set("file", tableFile(name, node));
  fields.set("keys", SourceNode.of(keys, node.place));
  const input = await defineInput(name, node.withFields(fields), folder);
  const down = [...keys.filter((key) => key !== across), ...(band ? [`${band}_to`] : [])];
  return {
    input: {
      ...input,
      sheet: withOpenKeys(across ? unfolded(input.sheet, down, across) : input.sheet, node.textsOf("blank_means_any")),
    },
    keys: [plain, band ?? point ?? []].flat(),
    scale: band ? "band" : point ? "interpolate" : undefined,
  };
}

/** A grid as one row for each of its cells. The columns named in `down` stay as they are. */
function unfolded(sheet: Sheet, down: readonly string[], across: string): Sheet {
  const kept = down.flatMap((name) => findColumn(sheet, name) ?? []);
  const spread = [...sheet.headers.entries()].filter(([i, header]) => header !== "" && !kept.includes(i));
  const from = (cells: readonly string[]): string[] => kept.map((i) => cells[i] ?? "");
  const rows = sheet.rows.flatMap(({ line, cells }) =>
    spread.map(([i, header]) => ({ line, cells: [...from(cells), header, cells[i] ?? ""] })),
  );
  return { ...sheet, headers: [...from(sheet.headers), across, "value"], width: kept.length + 2, rows };
}

function withOpenKeys(sheet: Sheet, keys: readonly string[]): Sheet {
  const columns = keys.map((key) => findColumn(sheet, key));
  const opened = (cell: string, i: number): string => (cell === "" && columns.includes(i) ? ANY : cell);
  return { ...sheet, rows: sheet.rows.map(({ line, cells }) => ({ line, cells: cells.map(opened) })) };
}
