/** The fields of a selection. */
import * as z from "zod/mini";
import { fields, mapOf, oneOrMore, optional, scalar } from "./validate.js";

const names = oneOrMore(scalar);

export const SELECTION = z.union([
  names,
  fields({
    title: optional("What a reader calls the selection"),
    value: optional("One value, a list, or values nested by the keys in `by`", z.unknown()),
    by: optional("The keys by which the value differs", names),
    default: optional("The value for keys that have none of their own"),
    cases: optional("Values for some keys, each with its own reason", z.array(mapOf(names))),
    why: optional("The reason for the selection"),
    source: optional("Where it is stated or supported"),
  }),
]);
