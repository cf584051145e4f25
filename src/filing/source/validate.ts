/** Building blocks for the schemas of YAML files, and validation that speaks of lines and fields. */
import * as z from "zod/mini";
import { type Problem, RatemakeError } from "../../base/errors.js";
import type { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";

type Schema = z.ZodMiniType;
type Issue = z.core.$ZodIssue;

const SHAPES: Readonly<Record<string, string>> = { object: "fields", record: "fields", array: "a list" };

/** Scalars reach the schema as text. */
export const scalar = z.string();

/** An editor sees numbers and booleans where the product sees text, so the JSON Schema allows those too. */
export function toJsonSchema(schema: Schema): unknown {
  return z.toJSONSchema(schema, {
    target: "draft-7",
    reused: "ref",
    override: ({ jsonSchema }) => {
      if (jsonSchema.type === "string" && !jsonSchema.enum)
        Object.assign(jsonSchema, { type: ["string", "number", "boolean"] });
    },
  });
}

export function about<T extends Schema>(description: string, schema: T): T {
  const described = z.clone(schema);
  z.globalRegistry.add(described, { description });
  return described;
}

export function optional(description: string, schema: Schema = scalar): Schema {
  return about(description, z.optional(schema));
}

export function oneOf(choices: readonly string[]): Schema {
  return z.enum(choices, { error: ({ input }) => `cannot be "${String(input)}". ${suggest(String(input), choices)}` });
}

export const flag = z.union([oneOf(["yes", "no", "true", "false"]), z.boolean()]);

export function oneOrMore(schema: Schema): Schema {
  return z.union([schema, z.array(schema)]);
}

export function mapOf(schema: Schema): Schema {
  return z.record(z.string(), schema);
}

/** An object in which an unknown field is a mistake, answered with the nearest known one. */
export function fields(shape: Record<string, Schema>): Schema {
  const error = (issue: z.core.$ZodRawIssue): string | undefined => {
    const [name] = issue.code === "unrecognized_keys" ? issue.keys : [];
    return name === undefined ? undefined : `unknown field "${name}". ${suggest(name, Object.keys(shape))}`;
  };
  return z.strictObject(shape, { error });
}

export function validate(schema: Schema, node: SourceNode, what: string): void {
  const result = z.safeParse(schema, node.toPlain(), { reportInput: true });
  if (result.success) return;
  const issues = result.error.issues.flatMap((issue) => likeliest(issue, []));
  // A field that is missing because it is misspelt is one mistake, not two.
  const misspelt = issues.filter(({ code }) => code === "unrecognized_keys");
  throw new RatemakeError(
    "filing",
    (misspelt.length ? misspelt : issues).map((issue) => problemOf(issue, node, what)),
  );
}

function isWrongShape(issue: Issue): boolean {
  if (issue.path.length > 0) return false;
  return (
    issue.code === "invalid_type" ||
    (issue.code === "invalid_union" && issue.errors.every((branch) => branch.some(isWrongShape)))
  );
}

/** Of a union's alternatives, the issues of the one whose shape the value has. */
function likeliest(issue: Issue, prefix: readonly PropertyKey[]): Issue[] {
  const path = [...prefix, ...issue.path];
  const branch = issue.code === "invalid_union" ? issue.errors.find((issues) => !issues.some(isWrongShape)) : undefined;
  return branch ? branch.flatMap((inner) => likeliest(inner, path)) : [{ ...issue, path }];
}

function expectedShapes(issue: Issue): string[] {
  if (issue.code === "invalid_union") return issue.errors.flat().flatMap(expectedShapes);
  return issue.code === "invalid_type" ? [SHAPES[issue.expected] ?? "one value"] : [];
}

function problemOf(issue: Issue, root: SourceNode, what: string): Problem {
  if (issue.code === "unrecognized_keys")
    return { place: root.follow([...issue.path, ...issue.keys.slice(0, 1)]).place, message: issue.message };
  const { place } = root.follow(issue.path);
  const name = issue.path.findLast((step) => typeof step === "string") ?? what;
  if (issue.input === undefined) return { place, message: `${what} needs the field "${String(name)}". Add it` };
  const shapes = [...new Set(expectedShapes(issue))];
  if (shapes.length === 0) return { place, message: `${String(name)} ${issue.message}` };
  const hint = shapes.includes("one value")
    ? "Put quotes around text that starts with [ or {"
    : "Check the indentation below it";
  return { place, message: `${String(name)} takes ${shapes.join(" or ")}. ${hint}` };
}
