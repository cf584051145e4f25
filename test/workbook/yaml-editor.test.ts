import { join } from "node:path";
import fc from "fast-check";
import { FAILSAFE_SCHEMA, load } from "js-yaml";
import { expect, test } from "vitest";
import { openText } from "../../src/filing/edit/text-file.js";
import { YamlEditor } from "../../src/filing/edit/yaml-editor.js";
import { scratch } from "../support/cli.js";

/** The text, the method with its path and value, and the text afterward. */
const EDITS = [
  ["a:   1  # one\nb: 2\n", ["set", "a", "3"], "a:   3  # one\nb: 2\n"],
  ["a: '1'\n", ["set", "a", "it's"], "a: 'it''s'\n"],
  ['a: { b: "1", c: 2 }\n', ["set", "a.b", "3"], 'a: { b: "3", c: 2 }\n'],
  ["a: { b: x }\n", ["set", "a.b", "p, q"], 'a: { b: "p, q" }\n'],
  ["a: x\n", ["set", "a", "see: this"], 'a: "see: this"\n'],
  ["a: one\n  two\nb: 2\n", ["set", "a", "-1.5%"], "a: -1.5%\nb: 2\n"],
  ["a: > # why\n  one\n  two\n\nb: 2\n", ["set", "a", "x: y"], "a: > # why\n  x: y\n\nb: 2\n"],
  ["a: # none\nb: 2\n", ["set", "a", "1"], "a: 1 # none\nb: 2\n"],
  ["a: &x 1\nb: *x\n", ["set", "b", "2"], "a: &x 1\nb: 2\n"],
  ["a:\n  b: 1 # one\n# next\nc: 2", ["set", "a.d", "3"], "a:\n  b: 1 # one\n  d: 3\n# next\nc: 2"],
  ["a:\n  b: >\n    text\nc: 2\n", ["set", "a.d.e", "3"], "a:\n  b: >\n    text\n  d: { e: 3 }\nc: 2\n"],
  ["- a: 1\n- b: 2\n", ["set", "0.c", "3"], "- a: 1\n  c: 3\n- b: 2\n"],
  ["a: { b: [1] } # c\n", ["set", "a.d", "3"], "a: { b: [1], d: 3 } # c\n"],
  ["a: {}\n", ["set", "a.d", "3"], "a: { d: 3 }\n"],
  ["a: [\n  1 # one\n  ]\n", ["append", "a", "2"], "a: [\n  1, # one\n  2\n  ]\n"],
  ["a:\n- x: 1\n  y: 2\nb: 1\n", ["append", "a", { x: "3" }], "a:\n- x: 1\n  y: 2\n- { x: 3 }\nb: 1\n"],
  ["a:\n  b: 1\n", ["append", "a.c", { x: "3" }], "a:\n  b: 1\n  c:\n    - { x: 3 }\n"],
  ["a: { b: 1 }\n", ["append", "a.c", "3"], "a: { b: 1, c: [3] }\n"],
  ["a: 1\nb: 2\nc: 3\n", ["remove", "b"], "a: 1\nc: 3\n"],
  ["a: 1\nb: 2 # kept\nc: 3\n", ["remove", "b"], "a: 1\n# kept\nc: 3\n"],
  ["a:\n  - x: 1\n    y: 2\n  - x: 3\n", ["remove", "a.0"], "a:\n  - x: 3\n"],
  ["- x: 1\n  y: 2\n", ["remove", "0.x"], "- y: 2\n"],
  ["a: { b: 1, c: 2, d: 3 }\n", ["remove", "a.c"], "a: { b: 1, d: 3 }\n"],
  ["a: { b: 1, c: 2 }\n", ["remove", "a.c"], "a: { b: 1 }\n"],
  ["a: [1, 2]\n", ["remove", "a.0"], "a: [2]\n"],
  ["a: 1,082 # claims\n", ["nest", "a", "value"], 'a: { value: "1,082" } # claims\n'],
  ["a: [1, '2']\n", ["nest", "a", "value"], "a: { value: [1, '2'] }\n"],
  ["a:\n- 1\n- 2\nb: 3\n", ["nest", "a", "value"], "a:\n  value:\n  - 1\n  - 2\nb: 3\n"],
];

test.each(EDITS)("%j after %j is %j, with either line ending", (before, [method, path, value], after) => {
  for (const lineEnd of ["\n", "\r\n"]) {
    const editor = new YamlEditor(before.replaceAll("\n", lineEnd));
    const steps = path.split(".").map((step) => (/^\d/.test(step) ? Number(step) : step));
    editor[method](steps, value);
    expect(editor.text).toBe(after.replaceAll("\n", lineEnd));
  }
});

test("any text reads back as it was given, in any style", () => {
  const styles = ["a: x\nb: y\n", "{ a: x, b: y }", "a: 'x'\nb: y", 'a: "x"\nb: y', "a: >-\n  x\nb: y"];
  const line = fc.string({ minLength: 1 }).filter((text) => text === text.trim());
  fc.assert(
    fc.property(fc.constantFrom(...styles), line, (style, a) => {
      const editor = new YamlEditor(style);
      editor.set(["a"], a);
      expect(load(editor.text, { schema: FAILSAFE_SCHEMA })).toEqual({ a, b: "y" });
    }),
    { numRuns: 1000, seed: 1 },
  );
});

test("a value that an alias may stand for is known to be shared", () => {
  const editor = new YamlEditor("a: &x { b: 1 }\nc: *x\nd: 1\n");
  expect([["a", "b"], ["c", "b"], ["c"], ["d"]].map((path) => editor.isShared(path))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
])("a file in %s stays so", (_, encoded) => {
  const file = openText(join(scratch({ "a.yaml": encoded("a: café") }), "a.yaml"), "a.yaml");
  expect(Buffer.from(file.encode(`${file.text} thé`))).toEqual(encoded("a: café thé"));
});
