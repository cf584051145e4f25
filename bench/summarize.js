/** `summarize` on 10 million claim transactions, against a bare DuckDB query for the same sums, and as Excel saves them. */
import assert from "node:assert/strict";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { inScratch, measure, ROOT, ratemake, runAlone } from "./support/measure.js";
import { claimTransactions, writeRecords } from "./support/synthetic.js";

const ROWS = Number(process.env.BENCH_ROWS ?? 10_000_000);
const LIMIT = 30_000;

/** The baselines trust the file: typed columns, no checks, no control totals and no limit on memory. */
function queries(file) {
  const records = `read_csv('${file}', types = {paid: 'DECIMAL(18, 2)', reserve_change: 'DECIMAL(18, 2)'})`;
  const cell = "coverage, year(accident_date) AS origin, year(transaction_date) AS year";
  const amounts = "sum(paid) AS paid, sum(paid + reserve_change) AS incurred";
  const valued = `FROM ${records} WHERE transaction_date <= DATE '2023-12-31'`;
  const capped = (name) => `sum(least(${name}_to_date, ${LIMIT}) - least(${name}_to_date - ${name}, ${LIMIT}))`;
  return {
    amounts: `SELECT ${cell}, ${amounts} ${valued} GROUP BY ALL`,
    // A claim counts from its report date, whether or not it has a transaction in that year.
    counts: `WITH dated AS (SELECT *, year(accident_date) AS origin, year(transaction_date) AS moved FROM ${records}),
      sets AS (SELECT coverage, origin, claim_id, coalesce(moved, year(min(report_date))) AS year, ${amounts}
        FROM dated GROUP BY GROUPING SETS ((coverage, origin, moved), (coverage, origin, claim_id)))
      SELECT coverage, origin, year, sum(paid) FILTER (claim_id IS NULL) AS paid,
        sum(incurred) FILTER (claim_id IS NULL) AS incurred, count(claim_id) AS reported_claims
      FROM sets GROUP BY ALL`,
    capped: `WITH moves AS (SELECT claim_id, ${cell}, year(min(report_date)) AS reported, ${amounts} ${valued} GROUP BY ALL),
      histories AS (SELECT *, sum(paid) OVER claim AS paid_to_date, sum(incurred) OVER claim AS incurred_to_date
        FROM moves WINDOW claim AS (PARTITION BY claim_id ORDER BY year ROWS UNBOUNDED PRECEDING))
      SELECT coverage, origin, year, sum(paid) AS paid, sum(incurred) AS incurred, ${capped("paid")} AS capped_paid,
        ${capped("incurred")} AS capped_incurred, count(*) FILTER (reported = year) AS reported_claims
      FROM histories GROUP BY ALL`,
  };
}

/** Every figure of the triangles must be the running total of the baseline's increments. */
function sameSums(csv, json) {
  const cents = (text) => Math.round(Number(text) * 100);
  const increments = JSON.parse(json);
  const [header, ...rows] = csv
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  assert.deepEqual(header.slice(3), Object.keys(increments[0]).slice(3));
  assert.equal(rows.length, 110);
  for (const [coverage, origin, age, ...figures] of rows) {
    const upTo = increments.filter(
      (r) => r.coverage === coverage && r.origin === origin && (r.year - origin) * 12 < age,
    );
    const expected = header.slice(3).map((name) => upTo.reduce((sum, row) => sum + cents(row[name]), 0));
    assert.deepEqual(figures.map(cents), expected);
  }
}

/** The records as Excel saves them in the US: Windows-1252, CR LF, 3/14/2021, and "$1,234.50" or "($600.00)". */
function writeAsExcel(path, records) {
  const saved = (cell) => {
    const [, year, month, day] = /^(\d{4})-0?(\d+)-0?(\d+)$/.exec(cell) ?? [];
    if (year) return `${month}/${day}/${year}`;
    if (!/\.\d\d$/.test(cell)) return cell;
    const dollars = `$${cell.replace("-", "").replace(/\B(?=(\d{3})+\.)/g, ",")}`;
    const shown = cell.startsWith("-") ? `(${dollars})` : `${dollars} `;
    return shown.includes(",") ? `"${shown}"` : shown;
  };
  let lines;
  for (const record of records) {
    lines ??= [Object.keys(record).join(",")];
    lines.push(Object.values(record).map(saved).join(","));
    if (lines.length === 10_000) appendFileSync(path, `${lines.splice(0).join("\r\n")}\r\n`, "latin1");
  }
  appendFileSync(path, lines.join("\r\n"), "latin1");
}

function* withClaimants(records) {
  const names = ["Ann Lee", "José Muñoz", "Sam Cole", "Renée Côté", "Tom Hill"];
  let i = 0;
  for (const record of records) yield { ...record, claimant: names[i++ % names.length] };
}

function savedByExcel(folder) {
  const [plain, saved] = [join(folder, "plain.csv"), join(folder, "saved.csv")];
  writeRecords(plain, withClaimants(claimTransactions({ rows: ROWS })));
  writeAsExcel(saved, withClaimants(claimTransactions({ rows: ROWS })));
  return measure({
    job: `summarize ${ROWS / 1e6}M transactions, Windows-1252 with US dates and dollars, against the plain file`,
    command: summarize(saved),
    baseline: summarize(plain),
    check: assert.equal,
    target: 3,
    maxMiB: 1024,
    runs: 3,
  });
}

function summarize(file, ...flags) {
  return ratemake("summarize", file, "--by", "coverage", "--valuation", "2023-12-31", "--csv", ...flags);
}

export default async function bench() {
  return inScratch((folder) => {
    const file = join(folder, "transactions.csv");
    writeRecords(file, claimTransactions({ rows: ROWS }));
    const sql = queries(file);
    const jobs = [
      ["paid and incurred", ["--no-counts"], sql.amounts],
      ["with claim counts", [], sql.counts],
      ["capped per claim", ["--limit", String(LIMIT)], sql.capped],
    ];
    const againstDuckDb = jobs.map(([name, flags, query]) =>
      measure({
        job: `summarize ${ROWS / 1e6}M transactions, ${name}`,
        command: summarize(file, ...flags),
        baseline: [process.execPath, join(ROOT, "bench/support/duckdb-query.js"), query],
        check: sameSums,
        target: 1.5,
        maxMiB: 1024,
        runs: 3,
      }),
    );
    return [...againstDuckDb, savedByExcel(folder)];
  });
}

await runAlone(import.meta.url, bench);
