/** Reads a filing's Markdown into prose, with its figures filled in. Whatever prose cannot say stays as the text that was written. */
import { Marked, type MarkedToken, type Token, type Tokens } from "marked";
import { collecting, fail, type Place } from "../../base/errors.js";
import { suggest } from "../../base/suggest.js";
import { identifierOf } from "../../engine/definition.js";
import type { Filing } from "../../filing/filing.js";
import { quoted } from "./figures.js";
import type { Destination, Inline, Prose } from "./prose.js";

interface FigureToken {
  readonly type: "figure";
  readonly raw: string;
  /** Undefined if the braces are never closed. */
  readonly reference?: string;
}
type Known = MarkedToken | FigureToken;

const ENTITY = /(&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});)/i;

const markdown = new Marked({
  // With no tokenizer for HTML, it is read as text.
  tokenizer: { html: () => undefined, tag: () => undefined },
  extensions: [
    {
      name: "figure",
      level: "inline",
      start: (source) => source.indexOf("{{"),
      tokenizer(source) {
        const match = /^\{\{(?:([^{}]*)\}\})?/.exec(source);
        return match ? { type: "figure", raw: match[0], reference: match[1] } : undefined;
      },
    },
  ],
});

/** Reports every bad reference at once. */
export function narrativeOf(filing: Filing): Prose[] {
  const { narrative } = filing.definition;
  if (!narrative) return [];
  const text = narrative.text.replace(/\r\n?/g, "\n");
  let prose: Prose[] = [];
  collecting((attempt) => {
    prose = new Reader(filing, narrative.file, text, attempt).read();
  });
  return prose;
}

/** Without line breaks, or the spaces and quotation marks that a word processor puts in. */
function plainly(reference: string): string {
  return reference.replace(/\s/g, " ").replace(/[“”]/g, '"');
}

class Reader {
  private readonly tokens: readonly Token[];
  private readonly slugs = new Map<Token, string>();
  private topDepth = 6;
  /** Tokens have no positions, so each is looked for from where the last was found. */
  private cursor = { offset: 0, line: 1 };

  constructor(
    private readonly filing: Filing,
    private readonly file: string,
    private readonly text: string,
    private readonly attempt: (step: () => void) => void,
  ) {
    this.tokens = markdown.lexer(text);
    const taken = new Set<string>();
    markdown.walkTokens([...this.tokens], (token) => {
      if (token.type !== "heading") return;
      const { text: title, depth } = token as Tokens.Heading;
      // As GitHub names a heading, so that a link to one holds in the Markdown too.
      const stem = title
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, "")
        .replaceAll(" ", "-");
      let slug = stem;
      for (let n = 1; taken.has(slug); n++) slug = `${stem}-${n}`;
      taken.add(slug);
      this.slugs.set(token, slug);
      this.topDepth = Math.min(this.topDepth, depth);
    });
  }

  read(): Prose[] {
    return this.blocks(this.tokens);
  }

  private blocks(tokens: readonly Token[]): Prose[] {
    return tokens.flatMap((token) => this.block(token as Known));
  }

  private block(token: Known): Prose | [] {
    switch (token.type) {
      case "space":
      case "def":
        return [];
      case "heading": {
        const level = Math.min(6, token.depth - this.topDepth + 2);
        return { kind: "heading", level, slug: this.slugs.get(token) ?? "", content: this.inlines(token.tokens) };
      }
      case "paragraph":
      case "text":
        return this.paragraph((token.tokens ?? [token]) as Known[]);
      case "blockquote":
        return { kind: "quotation", content: this.blocks(token.tokens) };
      case "list": {
        const items = token.items.map((item) => this.blocks(item.tokens));
        return { kind: "list", start: token.ordered ? Number(token.start) : undefined, items };
      }
      case "code":
        for (const line of token.text.split("\n")) this.locate(line);
        return { kind: "listing", lines: token.text.split("\n") };
      case "hr":
        return { kind: "rule" };
      case "table": {
        const cells = (row: readonly Tokens.TableCell[]): Inline[][] => row.map((cell) => this.inlines(cell.tokens));
        const align = token.align.map((side) => side ?? undefined);
        return { kind: "table", align, header: cells(token.header), rows: token.rows.map(cells) };
      }
      default:
        return { kind: "paragraph", content: [{ kind: "text", text: token.raw }] };
    }
  }

  private paragraph(tokens: readonly Known[]): Prose {
    const [only, ...rest] = tokens.filter(({ raw }) => raw.trim() !== "");
    if (only?.type !== "figure" || rest.length > 0) return { kind: "paragraph", content: this.inlines(tokens) };
    const found = this.figure(only, true);
    if (found && "exhibit" in found) return { kind: "excerpt", excerpt: found };
    return { kind: "paragraph", content: found ? [{ kind: "figure", ...found }] : [] };
  }

  private inlines(tokens: readonly Token[], inLink = false): Inline[] {
    return tokens.flatMap((token) => this.inline(token as Known, inLink));
  }

  private inline(token: Known, inLink: boolean): Inline | Inline[] {
    switch (token.type) {
      case "text":
        return token.raw.split(ENTITY).map((text, i) => ({ kind: i % 2 ? "entity" : "text", text }));
      case "escape":
        return { kind: "text", text: token.text };
      case "codespan":
        this.locate(token.raw);
        return { kind: "code", text: token.text };
      case "br":
        return { kind: "break" };
      case "strong":
      case "em":
      case "del":
        return { kind: token.type, content: this.inlines(token.tokens, inLink) };
      case "figure": {
        const found = this.figure(token, false);
        return found && "text" in found
          ? { kind: "figure", text: found.text, cell: inLink ? undefined : found.cell }
          : [];
      }
      case "link": {
        const content = this.inlines(token.tokens, true);
        const to = this.destination(token.href);
        if (to) return { kind: "link", to, content };
        if (!token.raw.startsWith("[")) return { kind: "text", text: token.raw };
        return [{ kind: "text", text: "[" }, ...content, { kind: "text", text: `](${token.href})` }];
      }
      default:
        return { kind: "text", text: token.raw };
    }
  }

  private figure({ raw, reference }: FigureToken, alone: boolean): ReturnType<typeof quoted> | undefined {
    const place = this.locate(raw);
    let found: ReturnType<typeof quoted> | undefined;
    this.attempt(() => {
      if (!reference?.trim())
        fail("filing", "write {{ exhibit.column }} for a figure, or \\{{ for the braces themselves", place);
      found = quoted(this.filing, plainly(reference), place, alone);
    });
    return found;
  }

  /** Undefined for what one file cannot hold, or must not run. */
  private destination(href: string): Destination | undefined {
    if (/^(https?:\/\/|mailto:)/i.test(href)) return { url: href };
    const names = this.filing.printedExhibits.map(({ name }) => name);
    const wanted = href.replace(/^#|\.md$/, "");
    const slugs = [...this.slugs.values()];
    const exhibit = names.find((name) => identifierOf(name) === identifierOf(wanted));
    if (exhibit) return { exhibit };
    if (!href.startsWith("#")) return undefined;
    if (slugs.includes(wanted)) return { heading: wanted };
    const message = `the link ${href} names no printed exhibit or heading. ${suggest(wanted, [...names, ...slugs])}`;
    this.attempt(() => fail("filing", message, this.locate(href)));
    return undefined;
  }

  private locate(raw: string): Place {
    const [start = ""] = raw.split("\n", 1);
    const found = this.text.indexOf(start, this.cursor.offset);
    if (found >= 0) {
      const passed = this.text.slice(this.cursor.offset, found).split("\n").length - 1;
      this.cursor = { offset: found + start.length, line: this.cursor.line + passed };
    }
    return { file: this.file, line: this.cursor.line };
  }
}
