/** Puts the shipped templates into words, for docs/template-reference.md. */
import { shippedTemplate, templateNames } from "../../src/filing/source/templates.js";

/** A template that is not listed here comes last, under Others. */
const TASKS = {
  "Develop losses": `development selected-ultimates bornhuetter-ferguson cape-cod mack interpolated-factors link-ratios
    cumulative-triangle triangle-by-age regrouped-triangle origin-amounts`,
  "Bring premium and benefits to current levels": "on-level average-premium-levels earned-from-written benefit-levels",
  Trend: `trend-selection projection-factors trend-fits loss-trend-fits premium-trend-fits exposure-trend trend-factors
    california-trend`,
  "Load for large losses and catastrophes":
    "large-losses excess-wind modeled-catastrophes reinsurance-cost assessment-risk",
  "Provide for expenses": "expense-history expense-provisions ulae-provision expense-fee",
  "Provide for profit": `return-on-surplus investable-funds statement-yield return-on-net-worth investment-yield reserve-ratios
    leverage cost-of-equity required-return filing-delay`,
  "Weight by credibility": "credibility full-credibility credibility-table buhlmann-straub harwayne",
  "Find the overall change": `projected-experience projected-average-premium loss-ratio-indication pure-premium-indication
    overall-indication loss-cost-multiplier residual-market-load`,
  "Set relativities and factors": `relativities glm-relativities glm-selections glm-holdout off-balance deductible-relativities limited-losses
    revised-limits experience-rating-tables`,
  "Set rates and measure their impact": "territory-rates capping capped-rates new-rates impact rated-premium",
  "Checks that other templates use":
    "expected-losses-checks indication-checks level-checks pattern-checks period-checks premium-checks",
};

const KINDS = { amount: "An amount", months: "Months", years: "Years", switch: "`yes` or `no`" };
const REFERENCE = /\$\{?([a-z_]\w*)\}?/g;

const code = (text) => `\`${text}\``;
const withCapitals = (text) => code(text.replace(REFERENCE, (_, parameter) => parameter.toUpperCase()));
const either = (items) => new Intl.ListFormat("en", { type: "disjunction" }).format(items);
const all = (items) => new Intl.ListFormat("en").format(items);
const link = (name) => `[${name}](#${name})`;
export const cell = (text) => text.replaceAll("|", "\\|").replaceAll("\n", " ");

/** The kind, the range and the choices of a parameter. */
function takes(parameter) {
  const choices = parameter.textsOf("choices");
  if (choices.length > 0) return either(choices.map(code));
  const kind = parameter.textOf("kind");
  const noun = kind ? (KINDS[kind] ?? `A ${kind}`) : "";
  const [least = "none", greatest = "none"] = parameter.textsOf("range");
  if (least === "none") return greatest === "none" ? noun : `${noun}, usually at most ${greatest}`;
  return `${noun}, usually ${greatest === "none" ? `at least ${least}` : `${least} to ${greatest}`}`;
}

/** Words for one template's defaults and searches. A reader never sees its locals: each is replaced by what it stands for. */
class Wording {
  constructor(template) {
    this.locals = new Map(template.entriesOf("locals"));
  }

  /** `word` puts one plain value into words. The result is empty where the value is none. */
  of(written, word) {
    const node = written && (this.localNamed(written.text) ?? written);
    if (node !== written) return this.of(node, word);
    if (!node || node.text === "none") return "";
    if (node.get("if")) return this.choice(node, word);
    if (node.isScalar) return word(node.text);
    if (node.isMap) return [...node.fields].map(([name, value]) => `${name}: ${this.of(value, word)}`).join(", ");
    return node.items.flatMap((item) => this.of(item, word) || []).join("; ");
  }

  localNamed(text) {
    return text.startsWith("$") ? this.locals.get(text.slice(1)) : undefined;
  }

  choice(node, word) {
    const [then, otherwise] = [this.of(node.get("then"), word), this.of(node.get("else"), word)];
    const tests = node.textsOf("if");
    const condition = all(tests.map((test) => this.condition(test)));
    if (!then) return otherwise && `${otherwise} unless ${condition}`;
    // "The column x of rows" needs no "if rows has the column x".
    const isEvident = tests.some((test) => then.includes(`the column ${code(test.split(" has column ")[1])}`));
    const first = isEvident ? then : `${then.includes(", or else ") ? `(${then})` : then} if ${condition}`;
    return otherwise ? `${first}, or else ${otherwise}` : first;
  }

  condition(test) {
    const [, name, verb, object] = /^\$(\w+)(?: (.+) (\S+))?$/.exec(test);
    if (this.locals.has(name)) return `${either(this.parametersIn(test).map(code))} calls for it`;
    const says = { "=": "is", mentions: "names", "has column": "has the column", "has key": "has the key" }[verb];
    return `${code(name)} ${verb ? `${says} ${code(object)}` : "is given"}`;
  }

  parametersIn(text) {
    const names = [...text.matchAll(REFERENCE)].flatMap(([, name]) =>
      this.locals.has(name) ? this.parametersIn(JSON.stringify(this.locals.get(name).toPlain())) : name,
    );
    return [...new Set(names)];
  }

  value(text) {
    if (text.startsWith("refuse(")) return "required if it is needed";
    if (!text.includes("$")) return text && code(text);
    if ([...text.matchAll(REFERENCE)].some(([, name]) => this.locals.has(name)))
      return `computed from ${all(this.parametersIn(text).map(code))}`;
    const [, parameter, column] = /^\$(\w+)(?:\.(\w+))?$/.exec(text) ?? [];
    if (column) return `the column ${code(column)} of ${code(parameter)}`;
    return parameter ? `the same as ${code(parameter)}` : withCapitals(text);
  }

  candidate(text) {
    const [, table, rest] = /^([\w${}-]+)(?:\.([\w.${}]+))?/.exec(text);
    if (/^\$\w+$/.test(table)) return this.value(text);
    if (table === "selections") return `the selection ${withCapitals(rest)}`;
    if (table === "defaults")
      return rest.startsWith("rating.") ? "the filing's `rating`" : `the default ${withCapitals(rest)}`;
    return rest ? withCapitals(`${table}.${rest}`) : `the table ${withCapitals(table)}`;
  }
}

function row(name, parameter, wording) {
  const finds = wording.of(parameter.get("finds"), (text) => wording.candidate(text));
  const fallback = parameter.get("default");
  const otherwise = fallback ? wording.of(fallback, (text) => wording.value(text)) : "required";
  const cells = [
    code(name),
    parameter.textOf("about"),
    takes(parameter),
    [...new Set(finds.split("; "))].join("; "),
    otherwise,
  ];
  return `| ${cells.map(cell).join(" | ")} |`;
}

function section(name) {
  const template = shippedTemplate(name);
  const wording = new Wording(template);
  const parts = [...template.fields].filter(([field]) => !["parameters", "locals"].includes(field));
  const exhibits = parts.flatMap(([field, node]) =>
    node.get("columns") && node.textOf("print") !== "no" ? code(field) : [],
  );
  const used = [...new Set(parts.flatMap(([, node]) => node.textOf("use") ?? []))];
  const makes = [
    exhibits.length > 0 && `Its exhibits: ${exhibits.join(", ")}.`,
    used.length > 0 && `It uses ${all(used.map(link))}.`,
  ];
  const rows = template.entriesOf("parameters").map(([parameter, node]) => row(parameter, node, wording));
  const table = ["| Parameter | Meaning | Takes | Finds | Default |", "|---|---|---|---|---|", ...rows];
  return [`### ${name}`, template.textOf("about"), makes.filter(Boolean).join(" "), table.join("\n")].filter(Boolean);
}

export function templateReference() {
  const listed = Object.entries(TASKS).map(([task, names]) => [task, names.split(/\s+/)]);
  const others = templateNames().filter((name) => !listed.some(([, names]) => names.includes(name)));
  const groups = others.length > 0 ? [...listed, ["Others", others]] : listed;
  const opening = `# Template reference

This page lists the standard templates by task. [Templates](templates.md) says how to use one. \`npm run docs\` writes the page from \`templates/\`.

| Task | Templates |
|---|---|
${groups.map(([task, names]) => `| ${task} | ${names.map(link).join(", ")} |`).join("\n")}

Each template has a table of its parameters, which you give under \`with\`.

| Column | Meaning |
|---|---|
| Takes | The kind of value. One outside the usual range draws a warning. Where no range is shown, [that of the kind](checks.md#values) applies |
| Finds | Where a filing of format 2 looks, in order, if you leave the parameter out. A name such as \`ultimates.ldf\` is a column of an exhibit or an input |
| Default | What is taken if nothing is given or found. A blank means that the template does without it |

A word in capitals stands for the value of the parameter of that name. So with \`losses: paid\`, \`LOSSES_tail_factor\` is \`paid_tail_factor\`.`;
  const sections = groups.flatMap(([task, names]) => [`## ${task}`, ...names.flatMap(section)]);
  return `${[opening, ...sections].join("\n\n")}\n`;
}
