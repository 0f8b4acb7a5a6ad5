// The five modes. Each has a folder whose index.js exports a Mode, and all but the first load on demand.
import binary from "./binary/index.js";

/** @import * as Report from "../engine/reports.js" */
/** @import { Ask } from "../state/query.js" */
/** @import { Fields } from "../state/state.js" */

/**
 * @typedef {object} Built what is the same for every step
 * @property {Report.Construction | null} code
 * @property {Uint32Array} [space] a value for each step, if the space is drawn whole
 * @property {Report.Curves & { bestKnown: number[] }} [curves]
 */

/**
 * @typedef {object} Moment
 * @property {Mode} mode
 * @property {string} link
 * @property {string} problem
 * @property {Fields} fields
 * @property {Report.Explanation | null} step
 * @property {boolean} isHidden whether the step's answer is being kept back
 */

/** @typedef {Built & Moment} Scene */
/**
 * A scene whose step is of one kind.
 * @template {Report.Stage["kind"]} [Kind=Report.Stage["kind"]]
 * @typedef {Scene & { code: Report.Construction, step: Report.Explanation & { kind: Kind } }} Stepped
 */
/** @typedef {{ analysis?: Report.Analysis, details?: Report.Details }} Facts what the analysis has found so far */
/** @typedef {{ ask: unknown, answer: string, choices?: [no: string, yes: string] }} Question a number, or 0 or 1 */

/**
 * A mode's functions are given only scenes of that mode. `setting` names the choices where the controls are hidden.
 * @typedef {{
 *   name: string,
 *   build(ask: Ask, problem: string): Promise<Built>,
 *   controls(fields: Fields): unknown,
 *   headline(scene: Scene, facts: Facts): unknown,
 *   stage(scene: Scene): unknown,
 *   sentence(scene: Scene): unknown,
 *   details(scene: Scene, facts: Facts): unknown,
 *   setting?(fields: Fields): string,
 *   question?(scene: Scene): Question,
 *   keys?: Record<string, () => void>,
 * }} Mode
 */

export const OPENING_LINK = "v=1&mode=greedy&n=5&d=3&basis=gray";

/** @type {{ name: string, title: string, link: string, load(): Promise<{ default: Mode }> }[]} */
export const MODES = [
  { name: "greedy", title: "Binary", link: OPENING_LINK, load: async () => ({ default: binary }) },
  {
    name: "errors",
    title: "Error patterns",
    link: "v=1&mode=errors&n=12&correct=burst:2",
    load: () => import("./errors/index.js"),
  },
  {
    name: "field",
    title: "Over GF(q)",
    link: "v=1&mode=field&q=3&n=12&d=6&method=lexicographic",
    load: () => import("./field/index.js"),
  },
  {
    name: "z4",
    title: "Over ℤ₄",
    link: "v=1&mode=z4&n=8&property=lee&d=6&basis=canonical",
    load: () => import("./z4/index.js"),
  },
  { name: "bounds", title: "Bounds", link: "v=1&mode=bounds&n=24&d=8", load: () => import("./bounds/index.js") },
];

/** @param {string | undefined} name as typed; an unknown one gets the first mode's frame for its message */
export async function loadMode(name) {
  const entry = MODES.find((mode) => mode.name === name?.trim().toLowerCase()) ?? MODES[0];
  return (await entry.load()).default;
}
