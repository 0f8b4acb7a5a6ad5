// Looks up Brouwer's tables of the best known linear codes, which load on first use.

export const BEST_KNOWN_LENGTH = 128;

/**
 * For each dimension k from 1 to n, at index k − 1: the greatest distance that a known code has, and the greatest
 * that is not ruled out. Null outside the tables.
 * @param {number} q
 * @param {number} n
 */
export async function bestDistances(q, n) {
  if (q > 4 || n > BEST_KNOWN_LENGTH) return null;
  const { lower, upper } = (await import("./best-known.data.js")).default[q];
  return { known: distances(lower[n - 1], n), possible: distances(upper[n - 1], n) };
}

/**
 * The greatest dimension of a known linear code with distance at least d. Null outside the tables.
 * @param {number} q
 * @param {number} n
 * @param {number} d
 */
export async function bestDimension(q, n, d) {
  const table = await bestDistances(q, n);
  return table && dimensionAt(table.known, d);
}

/**
 * The greatest dimension at which a row of distances reaches d.
 * @param {number[]} distances by dimension, from 1
 * @param {number} d
 */
export const dimensionAt = (distances, d) => distances.findLastIndex((distance) => distance >= d) + 1;

/**
 * @param {string} falls
 * @param {number} n
 */
function distances(falls, n) {
  const row = [n];
  for (const [digit, decimal] of falls.matchAll(/\((-?\d+)\)|\w/g)) {
    row.push(row[row.length - 1] - (decimal ? Number(decimal) : Number.parseInt(digit, 36)));
  }
  return row;
}
