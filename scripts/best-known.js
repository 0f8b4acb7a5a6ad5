// Derives www/engine/best-known.data.js from Brouwer's tables, as Debian's gap-guava ships them.
// Run by hand when the tables change: node scripts/best-known.js
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./lib/shell.js";

const MAX_LENGTH = 128;

const PROGRAM = `
LoadPackage("guava");; SetPrintFormattingStatus("*stdout*", false);;
for q in [2, 3, 4] do for n in [1..${MAX_LENGTH}] do for k in [1..n] do
  b := BoundsMinimumDistance(n, k, GF(q));; Print("ROW ", q, " ", n, " ", b.lowerBound, " ", b.upperBound, "\\n");
od; od; od;`;

/** @type {Record<string, { lower: string[], upper: string[] }>} */
const tables = {};
const printed = execFileSync("gap", ["-q", "-b"], { input: PROGRAM, encoding: "utf8", maxBuffer: 1 << 26 });
for (const [, q, n, lower, upper] of printed.matchAll(/^ROW (\d+) (\d+) (\d+) (\d+)$/gm)) {
  tables[q] ??= { lower: Array(MAX_LENGTH).fill(""), upper: Array(MAX_LENGTH).fill("") };
  tables[q].lower[Number(n) - 1] += ` ${lower}`;
  tables[q].upper[Number(n) - 1] += ` ${upper}`;
}

/**
 * Distances fall as k grows, mostly by 0 or 1, so their differences are single base-36 digits that compress well.
 * @param {string} row the distances for k = 1…n
 */
function differences(row) {
  const distances = row.trim().split(" ").map(Number);
  return distances
    .slice(1)
    .map((distance, index) => {
      const fall = distances[index] - distance;
      return fall >= 0 && fall < 36 ? fall.toString(36) : `(${fall})`;
    })
    .join("");
}

const compact = Object.entries(tables).map(([q, { lower, upper }]) => [
  q,
  { lower: lower.map(differences), upper: upper.map(differences) },
]);
writeFileSync(
  join(ROOT, "www", "engine", "best-known.data.js"),
  `// Written by scripts/best-known.js. Figures: A. E. Brouwer's tables of 11 May 2006, from GAP's GUAVA package.
// Row n − 1 lists how far the distance falls from each k to k + 1, starting from d = n at k = 1:
// a base-36 digit, or a decimal number in brackets.
/** @type {Record<number, { lower: string[], upper: string[] }>} */
export default ${JSON.stringify(Object.fromEntries(compact), null, 1)};
`,
);
