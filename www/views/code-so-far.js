import { html } from "lit-html";
import { state } from "../state/state.js";
import { scroller } from "./panel.js";
import { counted, word } from "./words.js";

/** @import { Stepped } from "../modes/modes.js" */

/** The codewords up to a step, newest first so that the new one is always in sight. @param {Stepped<"greedy" | "listed">} scene */
export function codeSoFar({ step, isHidden }) {
  const isKeptBack = isHidden && step.code.words.at(-1) === step.vector;
  const words = step.code.words.slice(0, isKeptBack ? -1 : undefined).reverse();
  const size = String(BigInt(step.code.size) - BigInt(isKeptBack));
  const items = words.map(
    (digits) => html`<li class=${digits === step.vector ? "new" : ""}>${word(digits, { most: 28 })}</li>`,
  );
  return html`<h2>The code so far<span>${counted(size, "word")}</span></h2>
    ${scroller(
      "The newest codewords",
      html`<ul class="words ${state.pointed === "0" ? "pointed" : ""}" data-value="0">${items}${
        size === String(words.length) ? "" : html`<li>…</li>`
      }</ul>`,
      "so-far",
    )}`;
}
