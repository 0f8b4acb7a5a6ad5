// The sentence while answers are being predicted: first the question, then how the guess did.
import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { move } from "../state/link.js";
import { icon } from "../views/icons.js";

/** @import { Scene } from "../modes/modes.js" */

/**
 * @param {Scene} scene
 * @returns {{ sentence: unknown, beside?: unknown }}
 */
export function narration(scene) {
  const question = scene.fields.predict ? scene.mode.question?.(scene) : undefined;
  if (!question) return { sentence: scene.mode.sentence(scene) };
  const { guess } = scene.fields;
  if (scene.isHidden) return { sentence: question.ask, beside: keyed(scene.link, guessForm(question.choices)) };
  const isRight = guess !== undefined && BigInt(guess) === BigInt(question.answer);
  const said = question.choices?.[Number(guess)]?.toLowerCase() ?? guess;
  const verdict = isRight ? html`${icon("yes")} Right.` : html`${icon("no")} Not “${said}”.`;
  return { sentence: html`${guess === undefined ? "" : html`<b>${verdict}</b> `}${scene.mode.sentence(scene)}` };
}

/** @param {[string, string] | undefined} choices */
function guessForm(choices) {
  const answer = (/** @type {string | undefined} */ guess) => move({ guess, predict: "shown" });
  if (choices) {
    return html`<div class="guess">${[1, 0].map((at) => html`<button @click=${() => answer(String(at))}>${choices[at]}</button>`)}</div>`;
  }
  /** @param {SubmitEvent & { target: HTMLFormElement }} event */
  const submit = (event) => {
    event.preventDefault();
    answer(String(new FormData(event.target).get("guess")) || undefined);
  };
  return html`<form class="guess" @submit=${submit}>
    <label>Your guess<input name="guess" inputmode="numeric" pattern="[0-9]*" title="A whole number" autocomplete="off" /></label>
    <button>Check</button></form>`;
}
