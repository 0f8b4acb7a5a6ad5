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
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    if (document.querySelector("dialog[open]") || target.matches("textarea")) return;
    // A clicker must never scroll the stage away, nor run through the options of a list that has kept the focus.
    const isClicker = event.key.startsWith("Page");
    if (isClicker) event.preventDefault();
    if (target instanceof HTMLInputElement && target.type === "text") {
      if (isClicker) finishTyping(target);
      return;
    }
    if (
      (target.matches("select") && !isClicker) ||
      (event.key === " " && target.matches("button, input:not([type=range])"))
    )
      return;
    // In the details, the arrows scroll a wide table that has the focus.
    if (target.matches("#details .scroller") && !isClicker) return;
    const scene = currentScene();
    const own = state.fields.panel ? {} : scene?.step ? STEPPING : (state.mode?.keys ?? {});
    const action = { ...own, ...everywhere }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  });
}

/** The clicker does not step from within a field, but leaves it as Enter would. @param {HTMLInputElement} field */
function finishTyping(field) {
  field.form?.requestSubmit();
  field.blur();
}
