// The places of an order around the current one, cut into its levels.
import { html } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { repeat } from "lit-html/directives/repeat.js";
import { levelOf } from "../state/levels.js";
import { seek } from "../state/playback.js";
import { state } from "../state/state.js";
import { icon } from "./icons.js";
import { panel } from "./panel.js";
import { chip, indexed, word } from "./words.js";

/** @import { Row } from "../engine/reports.js" */
/** @import { Stepped } from "../modes/modes.js" */

/** What each list last showed. @type {WeakMap<Element, { first: bigint, step: string }>} */
const shown = new WeakMap();

// On paper the rows have another height.
matchMedia("print").addEventListener("change", () => {
  const row = document.querySelector(".order [aria-current=step]")?.parentElement;
  row?.parentElement?.scrollTo({ top: middleOf(row), behavior: "instant" });
});

/** The scroll that centres a row. @param {HTMLElement} row */
const middleOf = (row) => row.offsetTop - ((row.parentElement?.clientHeight ?? 0) - row.offsetHeight) / 2;

/**
 * @param {Stepped<"greedy" | "listed" | "z4">} scene
 * @param {string} letter of the basis vectors
 */
export function orderList({ step, code, isHidden }, letter) {
  const here = step.rows.findIndex((row) => row.step === step.step);
  /** @param {Row} row @param {number} at */
  const line = (row, at) => {
    const isSettled = at < here || (at === here && !isHidden);
    const isPointed = isSettled && row.value === state.pointed;
    const classes = `${isSettled ? row.verdict : "ahead"} ${row.opensLevel ? "opens" : ""} ${isPointed ? "pointed" : ""}`;
    return html`<li class=${classes}>
      <button tabindex=${at === here ? 0 : -1} aria-current=${at === here ? "step" : "false"}
        data-value=${(isSettled && row.value) || ""} @click=${() => seek(row.step)}>
        <span class="place">${row.step.length > 8 ? `…${row.step.slice(-4)}` : row.step}</span>
        ${word(row.vector, { most: code.n > 24 ? 18 : 24 })} ${isSettled ? outcome(row) : at === here ? chip(null) : ""}
        ${row.opensLevel ? html`<span class="level">${indexed(letter, row.opensLevel)}</span>` : ""}
      </button></li>`;
  };
  const { radix } = code.timeline;
  const title = html`The order${radix ? html`<span>level ${indexed("V", levelOf(BigInt(step.step), radix))}</span>` : ""}`;
  const places = `--places:${Math.min(8, step.rows[step.rows.length - 1].step.length)}ch`;
  const list = html`<ol class="order" style=${places} ${ref((element) => queueMicrotask(() => centre(element, step.rows[0].step, step.step)))}>
    ${repeat(step.rows, (row) => row.step, line)}</ol>`;
  return panel(title, list, "order-panel");
}

/** @param {Row} row */
function outcome({ value, verdict }) {
  if (value !== null) return chip(value);
  if (verdict === "skipped") return html`<span class="quiet">skip</span>`;
  return verdict === "rejected" ? icon("no", "rejected") : icon("yes", "chosen");
}

/**
 * The window of rows moves with the step. Undoing that jump first lets the scroll show the motion.
 * @param {Element | undefined} list
 * @param {string} first
 * @param {string} step
 */
function centre(list, first, step) {
  const row = list?.querySelector("[aria-current=step]")?.parentElement;
  const before = list && shown.get(list);
  if (!list || !row || (before?.step === step && before.first === BigInt(first))) return;
  shown.set(list, { first: BigInt(first), step });
  const moved = before ? Number(BigInt(first) - before.first) : Infinity;
  const top = middleOf(row);
  const isNear = Math.abs(moved) < 8 && Math.abs(top - list.scrollTop) < list.clientHeight;
  list.scrollTo({ top: isNear ? list.scrollTop - moved * row.offsetHeight : top, behavior: "instant" });
  list.scrollTo({ top });
}
