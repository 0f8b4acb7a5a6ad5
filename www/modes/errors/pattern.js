// The errors as a picture, which can also be drawn on.
import { html } from "lit-html";
import { change, move } from "../../state/link.js";
import { digitFont, painted } from "../../views/fit.js";
import { scroller } from "../../views/panel.js";
import { turned } from "../../views/turning.js";
import { colourOf, coordinates, count, ON_COLOUR, sparseWord } from "../../views/words.js";

/** @import { Pattern } from "../../engine/reports.js" */
/** @import { Stepped } from "../modes.js" */

const DRAWN_ROWS = 64;
const EDITED_LENGTH = 32;

/**
 * The title and the body of the pattern's panel.
 * @param {Stepped} scene
 * @param {number} [coordinate] the one being settled
 * @returns {[title: unknown, body: unknown]}
 */
export function patternView(scene, coordinate) {
  const { code, fields } = scene;
  const pattern = /** @type {Pattern} */ (code.pattern);
  const isWhole = pattern.correct.length + 1 === pattern.correctCount && pattern.detect.length === pattern.detectCount;
  const isEditable = isWhole && code.n <= EDITED_LENGTH;
  const key = fields.draw === "correct" || fields.draw === "detect" ? fields.draw : null;
  const toggle = html`<span><button class="link" @click=${() => move({ draw: key ? undefined : "correct" })}>${key ? "Done" : "Draw"}</button></span>`;
  const sizes = html`<p class="quiet small">${count(pattern.correctCount - 1)} to correct${
    pattern.detectCount ? html`, ${count(pattern.detectCount)} to detect (hollow)` : ""
  }${pattern.correct.length + pattern.detect.length > DRAWN_ROWS ? ", drawn in part" : ""}</p>`;
  return [
    html`The errors${isEditable ? toggle : ""}`,
    key && isEditable ? editor(scene, key, pattern[key]) : html`${sizes}${picture(pattern, coordinate)}`,
  ];
}

/**
 * @param {Pattern} pattern
 * @param {number | undefined} coordinate
 */
function picture({ correct, detect }, coordinate) {
  const detected = detect.slice(0, Math.max(DRAWN_ROWS / 2, DRAWN_ROWS - correct.length));
  const errors = [...correct.slice(0, DRAWN_ROWS - detected.length), ...detected];
  const span = Math.max(1, ...errors.map((error) => coordinates(error)[0]));
  return painted("One row for each error, with its non-zero digits filled", ({ context, width, height, colours }) => {
    const tall = Math.min(26, height / Math.max(1, errors.length));
    const wide = Math.min(26, width / span);
    const [left, gap] = [(width - wide * span) / 2, Math.min(tall, wide) > 4 ? 1 : 0];
    context.font = digitFont(Math.min(tall, wide) * 0.8);
    errors.forEach((error, row) => {
      context.fillStyle = colours.faint;
      for (let index = 0; index < span; index++)
        context.fillRect(left + index * wide, row * tall, wide - gap, tall - gap);
      const ones = coordinates(error);
      for (const index of ones) {
        const [x, y, digit] = [left + (span - index) * wide, row * tall, error[error.length - index]];
        const colour =
          coordinate === undefined
            ? colourOf(digit)
            : ones[0] === coordinate
              ? colours.accent
              : ones[0] < coordinate
                ? colours.ink
                : colours.line;
        Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: 2 });
        const isHollow = row >= errors.length - detected.length;
        if (isHollow) context.strokeRect(x + 1, y + 1, wide - gap - 2, tall - gap - 2);
        else context.fillRect(x, y, wide - gap, tall - gap);
        context.fillStyle = isHollow ? colours.ink : ON_COLOUR;
        if (coordinate === undefined && Math.min(tall, wide) > 9) context.fillText(digit, x + wide / 2, y + tall / 2);
      }
    });
    return () => undefined;
  });
}

/**
 * A grid of digits to click. The empty first row adds an error, and clearing a row removes it.
 * @param {Stepped} scene
 * @param {"correct" | "detect"} key
 * @param {string[]} members
 */
function editor({ code: { n, q }, fields }, key, members) {
  const zero = "0".repeat(n);
  const listed = fields[key]?.startsWith("list:") ? fields[key].slice("list:".length).split(",") : members;
  const rows = [zero, ...listed.toReversed()];
  /** @param {number} row @param {number} at */
  const turn = (row, at) => {
    const errors = rows
      .with(row, turned(rows[row], at, q))
      .filter((error) => error !== zero)
      .reverse();
    change({
      [key]: errors.length ? `list:${errors}` : { correct: "weight:0", detect: undefined }[key],
      step: fields.step,
    });
  };
  /** @param {string} error @param {number} row */
  const line = (error, row) =>
    html`<div class=${row ? "" : "fresh"}>${[...error].map(
      (
        digit,
        at,
      ) => html`<button aria-pressed=${digit !== "0"} aria-label="${row ? `Error ${row}` : "New error"}, coordinate ${n - at}"
        @click=${() => turn(row, at)}>${digit}</button>`,
    )}</div>`;
  const tab = (/** @type {string} */ set) =>
    html`<button aria-pressed=${set === key} @click=${() => move({ draw: set })}>To ${set}</button>`;
  return html`<div class="tabs">${tab("correct")}${tab("detect")}</div>
    <p class="quiet small">Click a digit to change it. The top row starts a new error.</p>${scroller("Errors", rows.map(line), "bits")}`;
}

/** Why there is no transversal, and the way to get one. @param {Pattern} pattern */
export function notAPattern({ missing, missingFrom, closure }) {
  const fault = missingFrom
    ? html`it has ${sparseWord(missingFrom)} but not its part ${sparseWord(missing ?? "")}`
    : html`it lacks the single error ${sparseWord(missing ?? "")}`;
  return html`<p>This set is no <b>error pattern</b>: ${fault}.</p>
    <p>The greedy code still corrects it (Theorem 5.2), but formula (2.11) and the loop transversal need every single error, and every
      part of each error.</p>
    ${closure ? html`<p><button @click=${() => change({ correct: closure })}>Use its closure</button></p>` : html`<p>Its closure is too large to list.</p>`}`;
}
