// A small triangle in a workbook beside a huge sheet that is not wanted, against the triangle alone.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { inScratch, measure, ratemake, runAlone } from "./support/measure.js";
import { seeded } from "./support/synthetic.js";

const UNUSED_ROWS = 300_000;
const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const TRIANGLE = [
  ["Accident Year", 12, 24, 36, 48],
  [2021, 1000, 1500, 1650, 1700],
  [2022, 1100, 1700, 1850],
  [2023, 1200, 1750],
  [2024, 1300],
];

function claims() {
  const random = seeded(14);
  const whole = (most) => Math.floor(random() * most);
  return Array.from({ length: UNUSED_ROWS }, (_, i) => [
    `CLM-${i}`,
    `POL-${whole(1e8)}`,
    `T${whole(40)}`,
    ...Array.from({ length: 5 }, () => whole(1e6) / 100),
  ]);
}

/** As Excel saves one: all the sheets' text is in one list of shared strings, in the order of the sheets. */
function workbook(sheets) {
  const strings = new Map();
  const cell = (value, address) => {
    if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
    if (!strings.has(value)) strings.set(value, strings.size);
    return `<c r="${address}" t="s"><v>${strings.get(value)}</v></c>`;
  };
  const row = (cells, i) =>
    `<row r="${i + 1}">${cells.map((value, j) => cell(value, `${"ABCDEFGH"[j]}${i + 1}`)).join("")}</row>`;
  const main = (name, body) =>
    `<${name} xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${RELATION}">${body}</${name}>`;
  const links = (...targets) => {
    const tags = targets.map(([kind, to], i) => `<Relationship Id="r${i}" Type="${RELATION}/${kind}" Target="${to}"/>`);
    return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${tags.join("")}</Relationships>`;
  };
  const type = (part, kind) => `<Override PartName="/xl/${part}.xml" ContentType="${CONTENT}.${kind}+xml"/>`;
  const names = Object.keys(sheets);
  const types = [type("workbook", "sheet.main"), type("sharedStrings", "sharedStrings")];
  const listed = names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`);
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types">${[...types, ...names.map((name) => type(name, "worksheet"))].join("")}</Types>`,
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": main("workbook", `<sheets>${listed.join("")}</sheets>`),
    "xl/_rels/workbook.xml.rels": links(...names.map((name) => ["worksheet", `${name}.xml`]), [
      "sharedStrings",
      "sharedStrings.xml",
    ]),
  };
  for (const name of names)
    parts[`xl/${name}.xml`] = main("worksheet", `<sheetData>${sheets[name].map(row).join("")}</sheetData>`);
  parts["xl/sharedStrings.xml"] = main("sst", [...strings.keys()].map((text) => `<si><t>${text}</t></si>`).join(""));
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level: 1 });
}

export default function bench() {
  return inScratch((folder) => {
    const develop = (name, sheets) => {
      writeFileSync(join(folder, name), workbook(sheets));
      return ratemake("develop", join(folder, name), "--sheet", "Triangle");
    };
    return [
      measure({
        job: "develop a triangle beside an unused sheet of 300,000 rows",
        command: develop("both.xlsx", { Claims: claims(), Triangle: TRIANGLE }),
        baseline: develop("alone.xlsx", { Triangle: TRIANGLE }),
        check: (...outputs) => {
          for (const output of outputs) assert.match(output, /7,776/);
        },
        target: 3,
        maxMiB: 300,
      }),
    ];
  });
}

await runAlone(import.meta.url, bench);
