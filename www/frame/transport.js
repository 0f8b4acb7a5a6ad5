// The buttons that move through the steps.
import { html, noChange } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { Refusal } from "../engine/refusal.js";
import { move } from "../state/link.js";
import { lastStep, next, nextCodeword, previous, seek, togglePlay, wantedStep } from "../state/playback.js";
import { locate } from "../state/scene.js";
import { redraw, state } from "../state/state.js";
import { icon } from "../views/icons.js";
import { elided } from "../views/words.js";
import { checkbox, select, typedIn } from "./controls.js";
import { timeline } from "./timeline.js";

/** @import { Stepped } from "../modes/modes.js" */

const SPEEDS = Object.fromEntries([0.5, 1, 2, 4, 16, 64].map((speed) => [`${speed}×`, `${speed}×`]));

/** What is in the jump box while it differs from the step, and what is wrong with it. */
let draft = { step: "", text: /** @type {string | null} */ (null), fault: "" };

/** @param {Stepped} scene */
export function transport(scene) {
  const [step, { predict, speed = "1" }] = [wantedStep(), state.fields];
  const [isFirst, isLast] = [step === 0n && predict !== "shown", step === lastStep() && predict !== "hidden"];
  // A button that is only marked as disabled keeps the focus, and with it the keyboard.
  return html`<div class="transport" role="group" aria-label="Transport">
    <div class="buttons">
      <button aria-label="Start" title="Start (Home)" aria-disabled=${isFirst} @click=${() => seek(0n)}>${icon("start")}</button>
      <button aria-label="Previous step" title="Previous step (←)" aria-disabled=${isFirst} @click=${previous}>${icon("previous")}</button>
      <button class="primary" @click=${togglePlay}>${state.playing ? html`${icon("pause")}Pause` : html`${icon("play")}Play`}</button>
      <button aria-label="Next step" title="Next step (→)" aria-disabled=${isLast} @click=${next}>${icon("next")}</button>
      <button aria-disabled=${!scene.step.nextCodeword} @click=${nextCodeword}>Next codeword</button>
    </div>
    ${timeline(scene.code, Boolean(predict))}
    <div class="settings">
      ${jumpBox(scene)}
      ${select(html`<span class="unseen">Speed</span>`, SPEEDS, `${speed}×`, (value) => move({ speed: value === "1×" ? undefined : value.slice(0, -1) }))}
      ${checkbox("Predict", Boolean(predict), (isOn) => move({ predict: isOn ? "hidden" : undefined, guess: undefined }))}
    </div>
  </div>`;
}

/** @param {Stepped} scene */
function jumpBox({ code, problem }) {
  const step = String(wantedStep());
  if (draft.step !== step + problem) draft = { step: step + problem, text: null, fault: "" };
  /** @param {SubmitEvent} event */
  const jump = async (event) => {
    event.preventDefault();
    const text = (draft.text ?? step).trim();
    // n digits are a vector. So is anything with a leading zero, which then gets a message about its length.
    const isStep = /^(0|[1-9]\d*)$/.test(text) && !new RegExp(`^[0-${code.q - 1}]{${code.n}}$`).test(text);
    try {
      const target = isStep || text === step ? BigInt(text) : BigInt(await locate(problem, text));
      draft = { ...draft, text: null, fault: "" };
      seek(target);
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      draft.fault = `${error.message} Give a step, or a vector.`;
      redraw();
    }
  };
  return html`<form class="jump control" @submit=${jump}>
    <input aria-label="Jump to a step or a vector" title="Type a step or a vector, then Enter" autocomplete="off"
      style="--digits:${Math.min(9, Math.max(code.n, step.length))}" aria-invalid=${Boolean(draft.fault)}
      .value=${draft.text === null ? live(step) : noChange} @focus=${(/** @type {{ target: HTMLInputElement }} */ event) => event.target.select()}
      @input=${(/** @type {Event} */ event) => Object.assign(draft, { text: typedIn(event) })} />
    <span class="quiet">/ ${elided(code.timeline.last, 9)}</span>
    ${draft.fault ? html`<div class="message"><p role="alert">${draft.fault}</p></div>` : ""}
  </form>`;
}
