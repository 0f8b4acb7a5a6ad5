// What the page is drawn from. All of it follows from the link, but for the few things marked as passing.

/** @import { Refusal } from "../engine/reports.js" */
/** @import { Mode, Scene } from "../modes/modes.js" */

/** @typedef {Record<string, string | undefined>} Fields a link's keys and values */

export const state = {
  /** The newest link, valid or not. @type {Fields} */
  fields: {},
  /** Its mode. @type {Mode | null} */
  mode: null,
  /** Its canonical form, if it is valid. @type {string | null} */
  link: null,
  /** The same without the step and the page's keys. @type {string | null} */
  problem: null,
  /** Why it cannot be shown. @type {Refusal | null} */
  refusal: null,
  /** The last link that was worked out in full. @type {Scene | null} */
  scene: null,
  /** Passing: the key whose field is being typed in, which must not be rewritten. @type {string | null} */
  typing: null,
  /** Passing: the g-value under the pointer. @type {string | undefined} */
  pointed: undefined,
  /** Passing: whether the steps run by themselves. */
  playing: false,
};

/** The scene, unless it belongs to an earlier code. */
export function currentScene() {
  return state.scene?.problem === state.problem && !state.refusal ? state.scene : null;
}

let draw = () => {};
let isDue = false;

/** @param {() => void} drawPage */
export function onRedraw(drawPage) {
  draw = drawPage;
}

/** Has the page drawn again, once, after all the changes that are being made now. */
export function redraw() {
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    draw();
  });
}

/** @param {string | undefined} value the g-value whose coset is to stand out everywhere */
export function pointAt(value) {
  if (state.pointed === value) return;
  state.pointed = value;
  redraw();
}
