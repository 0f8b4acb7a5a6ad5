// Times calls of the engine in Node.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** @import { Run } from "./cases.js" */
/** @typedef {{ ms: number, slowestMs?: number, mebibytes?: number, n?: number }} Figures */

const REPEATS = 5;

/** A run this long is not repeated. */
const LONG_MS = 10_000;

const TIMED_RUN = fileURLToPath(new URL("timed-run.js", import.meta.url));

/**
 * One run in a process of its own, so that no code is remembered, V8 starts cold and the heap is this run's alone.
 * @param {Run} run
 * @returns {Promise<Figures>}
 */
export async function measure(run) {
  return JSON.parse(execFileSync(process.execPath, [TIMED_RUN], { input: JSON.stringify(run), encoding: "utf8" }));
}

/**
 * The median run of each, taken in turns so that a busy spell of the machine slows all alike.
 * @param {(() => Promise<Figures>)[]} rivals
 */
export async function alternate(rivals) {
  /** @type {Figures[][]} */
  const runs = rivals.map(() => []);
  for (let round = 0; round < REPEATS; round++) {
    for (const [index, rival] of rivals.entries()) {
      if (rivals.length === 1 && runs[index][0]?.ms > LONG_MS) break;
      runs[index].push(await rival());
    }
  }
  return runs.map((figures) => figures.toSorted((one, other) => one.ms - other.ms)[figures.length >> 1]);
}
