/** A calculation that is based on another, written out in full. */
import { fail } from "../../base/errors.js";
import { SourceNode } from "../../base/source-node.js";
import { suggest } from "../../base/suggest.js";

/** The calculations of manual.yaml. Each has the inputs, refusals and steps of the one that it is `based_on`. */
export function calculationsIn(root: SourceNode): Map<string, SourceNode> {
  const whole = new Map<string, SourceNode>();
  for (const [name, own] of root.entriesOf("calculations")) {
    const named = own.get("based_on");
    const base = named && whole.get(named.text);
    if (named && !base) {
      const message = `there is no calculation "${named.text}" above this one. ${suggest(named.text, whole.keys())}`;
      fail("filing", message, named.place);
    }
    whole.set(name, base ? extended(base, own) : own);
  }
  return whole;
}

function extended(base: SourceNode, own: SourceNode): SourceNode {
  const inputs = own.withFields([...base.entriesOf("inputs"), ...own.entriesOf("inputs")]);
  const refuse = SourceNode.of([base, own].flatMap((node) => node.get("refuse")?.items ?? []));
  return own.withFields([...own.fields, ["inputs", inputs], ["refuse", refuse], ["steps", stepsOf(base, own)]]);
}

/** A step replaces the one of its name. So does each step of a group, and the group keeps its others. */
function stepsOf(base: SourceNode, own: SourceNode): SourceNode {
  const steps = new Map(base.entriesOf("steps"));
  for (const [name, step] of own.entriesOf("steps")) {
    const group = steps.get(name);
    const adds = group?.get("steps") && step.get("steps");
    steps.set(
      name,
      group && adds ? step.withFields([...group.fields, ...step.fields, ["steps", stepsOf(group, step)]]) : step,
    );
  }
  return own.withFields(steps);
}
