import { html } from "lit-html";
import { redraw } from "../state/state.js";

const CONFIRMATION_MS = 1600;

/** The button that has just copied. @type {string | null} */
let copied = null;

/**
 * @param {string} label
 * @param {() => string} text
 * @param {(button: HTMLElement) => void} onRefused shows the text selected, for copying by hand
 */
export function copyButton(label, text, onRefused) {
  /** @param {{ currentTarget: HTMLElement }} event */
  const copy = async ({ currentTarget }) => {
    try {
      await navigator.clipboard.writeText(text());
    } catch {
      return onRefused(currentTarget);
    }
    copied = label;
    redraw();
    setTimeout(() => {
      copied = null;
      redraw();
    }, CONFIRMATION_MS);
  };
  return html`<button class="copy" aria-live="polite" @click=${copy}>${copied === label ? "Copied" : label}</button>`;
}
