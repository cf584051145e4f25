import { type Written, YamlEditor } from "../../filing/edit/yaml-editor.js";

/** A value as one line of YAML, with quotes only where they are needed. */
export function inLine(value: Written): string {
  const yaml = new YamlEditor("[x]");
  yaml.set([0], value);
  return yaml.text.slice(1, -1);
}
