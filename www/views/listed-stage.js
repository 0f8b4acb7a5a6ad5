// The stage of a construction that tries every word in turn: Gilbert's, and error patterns over Z_q.
import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { codeSoFar } from "./code-so-far.js";
import { orderList } from "./order-list.js";
import { CROSS, panel, struckOut, TICK } from "./panel.js";
import { spaceMap } from "./space-map.js";
import { chip, count, word } from "./words.js";

/** @import { Question, Stepped } from "../modes/modes.js" */

/**
 * @param {Stepped<"listed">} scene
 * @param {unknown} caption what the rings in the space mean
 * @param {unknown} extra the rest of the last panel
 */
export function listedStage(scene, caption, extra) {
  const { code, step, space, isHidden } = scene;
  const { blocker } = step;
  const reason =
    blocker &&
    html`${CROSS}${word(blocker.vector, { against: step.vector })}<span class="quiet">is at distance ${blocker.distance}</span>`;
  const verdict = isHidden
    ? html`${chip(null)} ${word(step.vector)}`
    : (reason ?? html`${TICK}<b>No codeword is too close</b>`);
  const picture = space?.length
    ? spaceMap(scene, space)
    : html`<p class="quiet">Its ${count(String(BigInt(code.timeline.last) + 1n))} words are too many to draw.</p>`;
  return html`<div class="columns listed ${code.n > 12 ? "longer" : ""}">
    ${orderList(scene, "")}
    ${panel(html`The space<span>${caption}</span>`, picture, "picture")}
    ${panel("This word", html`${keyed(step, struckOut([], verdict))}${codeSoFar(scene)}${extra}`, "reasoning")}
  </div>`;
}

/**
 * @param {Stepped<"listed" | "z4">} scene
 * @returns {Question}
 */
export const isTakenQuestion = ({ step }) => ({
  ask: html`Is ${word(step.vector)} taken?`,
  answer: step.verdict === "chosen" || step.verdict === "start" ? "1" : "0",
  choices: ["No", "Yes"],
});
