/** A narrative after reading: only these things can be said in it, so each output has only these to write. */

import type { Cell } from "../../engine/tables/rule.js";
import type { Excerpt } from "../../filing/headline.js";

/** Where a link leads: to the web, an exhibit or one of the narrative's headings. */
export type Destination = { readonly url: string } | { readonly exhibit: string } | { readonly heading: string };

export type Inline =
  /** An entity is a character by its name or code, such as `&mdash;`. */
  | { readonly kind: "text" | "entity" | "code"; readonly text: string }
  | { readonly kind: "break" }
  | { readonly kind: "strong" | "em" | "del"; readonly content: readonly Inline[] }
  | { readonly kind: "link"; readonly to: Destination; readonly content: readonly Inline[] }
  /** `cell` is where it came from, unless it stands in a link already. */
  | { readonly kind: "figure"; readonly text: string; readonly cell?: Cell };

export type Prose =
  /** Levels start at 2, under the filing's title. */
  | { readonly kind: "heading"; readonly level: number; readonly slug: string; readonly content: readonly Inline[] }
  | { readonly kind: "paragraph"; readonly content: readonly Inline[] }
  | { readonly kind: "quotation"; readonly content: readonly Prose[] }
  /** A numbered list has a `start`. */
  | { readonly kind: "list"; readonly start?: number; readonly items: readonly (readonly Prose[])[] }
  | { readonly kind: "listing"; readonly lines: readonly string[] }
  | { readonly kind: "rule" }
  | {
      readonly kind: "table";
      readonly align: readonly ("left" | "center" | "right" | undefined)[];
      readonly header: readonly (readonly Inline[])[];
      readonly rows: readonly (readonly (readonly Inline[])[])[];
    }
  | { readonly kind: "excerpt"; readonly excerpt: Excerpt };
