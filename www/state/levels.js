// The levels of a B-order, in terms of its steps. Step 0 is level 0.

/**
 * @param {bigint} step
 * @param {number} radix
 */
export const levelOf = (step, radix) => (step > 0n ? step.toString(radix).length : 0);

/**
 * @param {number} level
 * @param {number} radix
 */
export const levelStart = (level, radix) => BigInt(radix) ** BigInt(level) / BigInt(radix);
