/** Flags that take a rate, which may be typed 5% or 0.05. */
import { Option } from "commander";
import { report } from "../cli/messages.js";
import { isDecimal } from "../figures/decimal.js";
import { parseTyped } from "../input/typed.js";
import { anyNumber } from "./option-values.js";

/** A filing itself warns of a selection named for a trend or a change, so a flag that makes one needs only `anyNumber`. */
export function rateOption(flags: string, help: string): Option {
  const option = new Option(flags, help);
  return option.argParser((text) => doubted(anyNumber(text), option.long ?? flags));
}

/** Warns of a bare 5, which is 500%. */
export function doubted(text: string, flag: string): string {
  const { value, percent } = parseTyped(text);
  if (isDecimal(value) && !percent && value.abs().gte(1)) {
    const message = `${text} means ${value.times(100)}%. If you meant ${text}%, write the % sign`;
    report("warning", [{ place: { file: flag }, message }]);
  }
  return text;
}

/** The difference of two typed numbers is above zero. */
export function exceeds(a: string, b: string): boolean {
  const [first, second] = [parseTyped(a).value, parseTyped(b).value];
  return isDecimal(first) && isDecimal(second) && first.gt(second);
}
