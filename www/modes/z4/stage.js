import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import { select } from "../../frame/controls.js";
import { move } from "../../state/link.js";
import { math } from "../../views/math.js";
import { orderList } from "../../views/order-list.js";
import { CROSS, panel, scroller, TICK } from "../../views/panel.js";
import { count, counted, indexed, word } from "../../views/words.js";
import { measureOf } from "./notation.js";
import { pickedNow, pictures } from "./pictures.js";
import { unfolding } from "./unfolding.js";

/** @import { Z4Test } from "../../engine/reports.js" */
/** @import { Stepped } from "../modes.js" */

/** @param {Stepped<"z4">} scene */
export function stage(scene) {
  const { step, fields, isHidden } = scene;
  const picked = fields.pair?.split(",") ?? [];
  // Two words that are being compared get the room of the order and the tests.
  const isPaired = picked.length === 2;
  // While the answer is hidden, so are the words that it adds.
  const before = { ...step, size: step.codewordsTested, escape: null };
  const shown = isHidden
    ? { ...before, words: step.words.slice(0, before.size), images: step.images.slice(0, before.size) }
    : step;
  const [title, body] = pictures(shown, picked);
  const weights = step.pair
    ? html`Lee distance&nbsp;<b>${step.pair.leeDistance}</b> = Hamming distance&nbsp;<b>${step.pair.hammingDistance}</b>`
    : html`Lee weight <b>${step.unfolded.leeWeight}</b> = Hamming weight <b>${step.unfolded.hammingWeight}</b>`;
  return html`<div class="columns z4 ${scene.code.n > 8 ? "longer" : ""} ${isHidden ? "asking" : ""} ${isPaired ? "paired" : ""}">
    ${isPaired ? "" : orderList(scene, "b")}
    <div class="stack picture" style="--length:${scene.code.n}">
      ${panel(html`The Gray map<span class="agree">${weights}</span>`, html`${unfolding(step.unfolded, step.pair)}${pickers(shown.words, picked)}`, "gray")}
      ${isPaired ? "" : panel(html`The tests<span>${measureOf(fields.property ?? "").replace(" =", "")} of each sum</span>`, keyed(step, isHidden ? "" : tests(scene)), "tests")}
    </div>
    ${panel(title, body, "reasoning")}
  </div>`;
}

/**
 * @param {string[]} words
 * @param {string[]} picked
 */
function pickers(words, picked) {
  return guard([words.length, words.at(-1), String(picked)], () => {
    const options = Object.fromEntries([["none", "choose"], ...words.map((word) => [` ${word}`, word])]);
    /** @param {number} side @param {string} label */
    const picker = (side, label) =>
      select(label, options, picked[side] ? ` ${picked[side]}` : "none", (value) => {
        const pair = [0, 1]
          .map((at) => (at === side ? value.trim() : pickedNow()[at]))
          .filter((word) => word && word !== "none");
        move({ pair: pair.join(",") || undefined });
      });
    return html`<div class="pickers small">${picker(0, "Compare")}${picker(1, "with")}
      ${picked.length ? html`<button class="link" @click=${() => move({ pair: undefined })}>Clear</button>` : ""}</div>`;
  });
}

/** @param {Stepped<"z4">} scene */
function tests({ step }) {
  if (step.verdict === "start") return html`<p class="quiet">The code starts as the zero word alone.</p>`;
  if (step.verdict === "skipped") return html`<p class="quiet">None: a level has at most one generator (Lemma 1).</p>`;
  /** @param {Z4Test} test @param {number} at */
  const row = ({ codeword, sums, measures, passes }, at) =>
    html`<tr style="--turn:${at / step.tests.length}"><th scope="row">${word(codeword)}</th>${sums.map(
      (sum, which) =>
        html`<td class=${passes[which] ? "" : "fails"}>${word(sum)} <b>${measures[which]}</b>${passes[which] ? TICK : CROSS}</td>`,
    )}</tr>`;
  const untold = step.witness?.fails === "property" ? 0 : step.codewordsTested - step.tests.length;
  const head = html`<tr><th scope="col">${math`\text{codeword }c`}</th><th scope="col">${math`a + c`}</th><th scope="col">${math`2a + c`}</th></tr>`;
  // The box is scrolled to its end, where the failing test is.
  return html`${scroller("Tests", html`<table><thead>${head}</thead><tbody>${step.tests.map(row)}</tbody></table>`)}
    ${untold > 0 ? html`<p class="quiet small">and ${count(untold)} more codewords, which all pass</p>` : ""}`;
}

/** @param {Stepped<"z4">} scene */
export function sentence({ step, fields: { property = "", d, pair } }) {
  if (step.pair && pair?.includes(",")) {
    const [one, other] = step.pair.words;
    return html`${word(one.word)} and ${word(other.word)} are at Lee distance ${step.pair.leeDistance}, and their images differ in
      ${counted(step.pair.hammingDistance, "bit")}.`;
  }
  const { witness, verdict } = step;
  const subject = word(step.vector);
  if (verdict === "start")
    return html`Algorithm A starts from ${subject}, and takes at most one generator from each level.`;
  if (verdict === "skipped")
    return html`${subject} is skipped: level ${step.level} already has its generator, ${word(step.generators.at(-1) ?? "")}.`;
  if (!witness) {
    return html`${subject} passes against ${step.codewordsTested > 1 ? html`all ${count(step.codewordsTested)} codewords` : "the zero word"}, so it is the generator
      ${indexed("a", step.generators.length)}. The code now has ${counted(step.size, "word")}.`;
  }
  if (witness.fails !== "property") {
    const other = witness.fails === "self" ? "itself" : html`the codeword ${word(witness.codeword)}`;
    return html`${subject} is rejected: its inner product with ${other} is ${witness.measure}, not 0.`;
  }
  const hasCodeword = /[1-3]/.test(witness.codeword);
  const sum = html`${witness.multiple === 2 ? math`2a` : math`a`}${hasCodeword ? html` + ${word(witness.codeword)}` : ""} = ${word(witness.vector)}`;
  const fault = d ? `less than ${d}` : property === "self-dot" ? "not 0" : "which is odd";
  return html`${math`a`} = ${subject} is rejected: ${hasCodeword || witness.multiple === 2 ? sum : "it"} has ${measureOf(property)} ${witness.measure}, ${fault}.`;
}
