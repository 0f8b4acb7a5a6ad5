// The code so far beside its Gray image, one row of cells for each word.
import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import { move } from "../../state/link.js";
import { redraw, state } from "../../state/state.js";
import { cellAt, digitFont, painted } from "../../views/fit.js";
import { count, counted, ON_COLOUR, word } from "../../views/words.js";
import { DIGIT_COLOURS } from "./notation.js";

/** @import { Z4Stage } from "../../engine/reports.js" */

/** The word under the pointer. @type {number | undefined} */
let pointed;
let replays = 0;

/** The words that the link holds, which the scene may not show yet. */
export const pickedNow = () => state.fields.pair?.split(",") ?? [];

/**
 * @param {Z4Stage} step
 * @param {string[]} picked
 * @returns {[title: unknown, body: unknown]}
 */
export function pictures({ words, images, size, escape: gap }, picked) {
  // Most steps leave the code as it is, and need not paint it again.
  const code = String(words);
  const marked = [...picked.map((word) => words.indexOf(word)), pointed ?? -1];
  const handlers = {
    /** @param {number | undefined} index */
    point(index) {
      if (index === pointed) return;
      pointed = index;
      redraw();
    },
    /** @param {number} index */
    pick(index) {
      const held = pickedNow();
      move({ pair: held.length === 1 ? `${held[0]},${words[index]}` : words[index] });
    },
  };
  const replay = () => {
    replays++;
    redraw();
  };
  const verdict = gap
    ? html`<span><b>Not linear:</b> it has these two words, but not their sum.</span><span class="sum">${word(gap.words[0].image)}${word(gap.words[1].image)}${word(gap.sum.image)}</span>`
    : html`The image so far is <b>linear</b>.`;
  const hint =
    pointed !== undefined && words[pointed]
      ? html`${word(words[pointed])} → ${word(images[pointed])}`
      : "Pick two words to compare them.";
  return [
    html`The code and its Gray image<span>${size > words.length ? html`${count(words.length)} of ` : ""}${counted(size, "word")}
      <button class="link" @click=${replay}>Unfold</button></span>`,
    html`<div class="pictures">
        ${guard([code, String(marked)], () => painted("The codewords, a colour for each digit", (surface) => paint(surface, words, marked, true), handlers))}
        ${keyed(
          `${words.at(-1)} ${replays}`,
          guard([code, String(marked)], () =>
            painted("Their Gray images, ones filled", (surface) => paint(surface, images, marked, false), handlers),
          ),
        )}
      </div>
      <p class="quiet small hint pointed-word">${hint}</p><p class="small verdict">${verdict}</p>`,
  ];
}

/**
 * @param {import("../../views/fit.js").Surface} surface
 * @param {string[]} words
 * @param {number[]} marked
 * @param {boolean} isQuaternary
 */
function paint({ context, width, height, colours }, words, marked, isQuaternary) {
  const blocks = words.length > 512 ? 8 : words.length > 128 ? 4 : words.length > 32 ? 2 : 1;
  const [rows, length, gutter] = [words.length / blocks, words[0].length, 5];
  const blockWidth = (width - 4 + gutter) / blocks;
  const [wide, tall] = [
    Math.min(isQuaternary ? 30 : 24, (blockWidth - gutter) / length),
    Math.min(28, (height - 4) / rows),
  ];
  const [hasDigits, gap] = [Math.min(wide, tall) >= 11, Math.min(wide, tall) >= 7 ? 1 : 0];
  const corner = (/** @type {number} */ index) => [
    2 + Math.floor(index / rows) * blockWidth,
    2 + (index % rows) * tall,
  ];
  const scale = devicePixelRatio;
  const snap = (/** @type {number} */ pixels) => Math.round(pixels * scale) / scale;
  context.font = digitFont(Math.min(wide * 1.05, tall * 0.75));
  words.forEach((digits, index) => {
    const [left, y] = corner(index);
    for (let at = 0; at < length; at++) {
      const [digit, x] = [Number(digits[at]), left + at * wide];
      context.fillStyle = digit === 0 ? colours.faint : isQuaternary ? DIGIT_COLOURS[digit] : colours.ink;
      context.fillRect(snap(x), snap(y), snap(x + wide) - snap(x) - gap, snap(y + tall) - snap(y) - gap);
      context.fillStyle = digit === 0 ? colours.muted : isQuaternary ? ON_COLOUR : colours.panel;
      if (hasDigits) context.fillText(digits[at], x + wide / 2, y + tall / 2);
    }
  });
  Object.assign(context, { strokeStyle: colours.wrong, lineWidth: 2 });
  for (const [x, y] of marked.filter((index) => index >= 0).map(corner))
    context.strokeRect(x - 1, y - 1, wide * length + 1, tall + 1);
  return (/** @type {number} */ x, /** @type {number} */ y) =>
    cellAt([(y - 2) / tall, (x - 2) / blockWidth], [rows, blocks]);
}
