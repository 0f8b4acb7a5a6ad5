// Prints Markdown tables a row at a time, so that figures show as they come.

/**
 * @param {string} title
 * @param {[heading: string, width: number][]} columns
 * @returns {(...cells: (string | number | undefined)[]) => void} prints a row
 */
export function table(title, columns) {
  /** @param {(string | number | undefined)[]} cells */
  const row = (...cells) =>
    console.log(`| ${columns.map(([, width], index) => `${cells[index] ?? ""}`.padEnd(width)).join(" | ")} |`);
  console.log(`\n${title}\n`);
  row(...columns.map(([heading]) => heading));
  row(...columns.map(([, width]) => "-".repeat(width)));
  return row;
}

/** @param {number | undefined} value */
export const rounded = (value) => value?.toLocaleString("en", { maximumFractionDigits: value < 10 ? 1 : 0 });

/**
 * @param {number} value
 * @param {number} most
 * @param {string} [unit]
 */
export const verdict = (value, most, unit = "") => `${most}${unit}: ${value <= most ? "met" : "MISSED"}`;
