// The keyboard, and the clicker that pretends to be one.
import { changeLevel, lastStep, next, nextCodeword, previous, seek, togglePlay } from "./playback.js";
import { currentScene, state } from "./state.js";

/** @type {Record<string, () => void>} */
const STEPPING = {
  ArrowRight: next,
  PageDown: next,
  ArrowLeft: previous,
  PageUp: previous,
  " ": togglePlay,
  Home: () => seek(0n),
  End: () => seek(lastStep(), "shown"),
  c: nextCodeword,
  "]": () => changeLevel(1),
  "[": () => changeLevel(-1),
};

/** @param {Record<string, () => void>} everywhere keys that work in every mode */
export function watchKeys(everywhere) {
  addEventListener("keydown", (event) => {
    const target = event.target instanceof Element ? event.target : document.body;
    // A list keeps the focus after a choice, and the clicker must not then run through its options.
    const isClicker = event.key.startsWith("Page") && target.matches("select");
    if (target.matches("textarea, select, input:not([type=range], [type=checkbox])") && !isClicker) return;
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    if (document.querySelector("dialog[open]")) return;
    if (event.key === " " && target.matches("button, summary, input[type=checkbox]")) return;
    const scene = currentScene();
    const own = state.fields.panel ? {} : scene?.step ? STEPPING : (state.mode?.keys ?? {});
    const action = { ...own, ...everywhere }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  });
}
