// Runs the program of CatsAreFluffy/lexicodes, which the user has built.
import { spawnSync } from "node:child_process";

/** @import { Figures } from "./measure.js" */

/**
 * The peer's own figure for its time, which leaves out the start of its process.
 * @param {string} program
 * @param {{ d: number, redundancy: number }} code
 * @returns {Figures}
 */
export function runPeer(program, { d, redundancy }) {
  const { error, signal, status, stdout, stderr } = spawnSync(program, [`${d}`, "a", `${redundancy}`], {
    encoding: "utf8",
  });
  if (error) throw new Error(`The peer ${program} could not be started: ${error.message}`);
  if (signal === "SIGILL") throw new Error("The peer needs AVX-512 and GFNI, and this processor lacks one of them.");
  if (status !== 0) throw new Error(`The peer ended with ${signal ?? `status ${status}`}. ${stderr}`.trim());
  // Earlier lines hold times too, and its count of generators is one more than the length.
  const [, generators, ms] = stdout.match(/^Generators for codim \d+: (\d+)\r?\n([\d.]+) ms\s*$/m) ?? [];
  if (!ms) throw new Error('The peer did not print "Generators for codim m: …" and then its time.');
  return { ms: Number(ms), n: Number(generators) - 1 };
}
