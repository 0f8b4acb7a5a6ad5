// The binary stage: one coordinate's syndrome, and the transversal so far.
import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { move } from "../../state/link.js";
import { seek } from "../../state/playback.js";
import { CROSS, panel, scroller, struckOut, TICK } from "../../views/panel.js";
import { chip, closingChip, colourOf, count, counted, indexed, ON_COLOUR, sparseWord } from "../../views/words.js";
import { notAPattern, patternView } from "./pattern.js";

/** @import { Clash, Pattern, TransversalTable } from "../../engine/reports.js" */
/** @import { Stepped } from "../modes.js" */

const RECENT_COLUMNS = 40;
/** A longer word is written as a sum of unit vectors. */
const DIGITS = 10;

/** @param {Stepped<"syndrome">} scene */
export function syndromeStage(scene) {
  const { code, step, isHidden, fields } = scene;
  const coordinate = Number(step.step) + 1;
  // Coordinates further left are still 0 in every error that matters.
  const show = (/** @type {string} */ word) =>
    sparseWord(
      word.includes("1") && word.indexOf("1") < code.n - coordinate ? word : word.slice(-Math.max(coordinate, 2)),
      DIGITS,
    );
  const reason = (/** @type {Clash} */ { value, error, other }) =>
    html`${chip(value)}${CROSS}${show(error)}<span class="quiet">looks like</span>${other.includes("1") ? show(other) : "no error"}`;
  const unlisted = Number(step.value) - step.ruledOut.length;
  const reasons = isHidden
    ? struckOut([], html`${chip(null)} for ${indexed("e", coordinate)}`)
    : struckOut(step.ruledOut.map(reason), html`${chip(step.value)}${TICK}<b>free</b>`, {
        unlisted: unlisted > 0 && html`and likewise ${count(unlisted)} more`,
        characters: 20 + 2 * Math.min(coordinate, DIGITS),
      });
  const settled = (code.columns ?? [])
    .slice(0, coordinate - Number(isHidden))
    .map(
      (value, index) =>
        html`<li><button class="plain" tabindex="-1" @click=${() => seek(String(index))}>${indexed("e", index + 1)}${chip(value)}</button></li>`,
    );
  const transversal = step.transversal
    ? isHidden
      ? html`<p class="quiet">It is shown with the answer.</p>`
      : starTable(step.transversal, fields.pair, show)
    : notAPattern(/** @type {Pattern} */ (code.pattern));
  return html`<div class="columns errors ${fields.draw ? "drawing" : ""}">
    ${panel(...patternView(scene, coordinate), "pattern")}
    ${panel(
      html`The least free syndrome for ${indexed("e", coordinate)}`,
      html`${keyed(step, reasons)}<h2>The syndromes so far, newest first</h2>
        ${scroller("Syndromes so far", html`<ul class="settled">${settled.slice(-RECENT_COLUMNS).reverse()}</ul>`, "settled-box")}`,
      "picture",
    )}
    ${panel(html`The transversal and its ∗${step.transversal && !isHidden ? html`<span>${counted(step.transversal.size, "word")}</span>` : ""}`, transversal, "reasoning star")}
  </div>`;
}

/**
 * @param {TransversalTable} table
 * @param {string | undefined} pair the syndromes of t and u
 * @param {(word: string) => unknown} show
 */
function starTable({ size, members, inPattern, products, codewords }, pair, show) {
  const [t, u] = pair?.split(",").map(Number) ?? [];
  const isPicked = products[t]?.[u] !== undefined;
  /** @param {KeyboardEvent & { target: HTMLElement }} event */
  const walk = (event) => {
    const stride = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -members.length, ArrowDown: members.length }[event.key];
    const cells = [...(event.target.closest("table")?.querySelectorAll("button") ?? [])];
    if (!stride) return;
    event.preventDefault();
    cells[cells.indexOf(/** @type {HTMLButtonElement} */ (event.target)) + stride]?.focus();
  };
  /** @param {number} row */
  const cells = (row) =>
    products[row].map((product, column) => {
      const isHere = row === t && column === u;
      return html`<td><button class=${isHere ? "picked" : ""} tabindex=${isHere || (!isPicked && row + column === 0) ? 0 : -1}
        aria-label="${row} ∗ ${column} = ${product}" style=${product ? `background:${colourOf(product)};color:${ON_COLOUR}` : ""}
        @click=${() => move({ pair: `${row},${column}` })}>${product}</button></td>`;
    });
  const rows = members.map(
    (member, row) =>
      html`<tr><th scope="row" class=${inPattern[row] ? "" : "filler"}>${show(member)}</th>${cells(row)}</tr>`,
  );
  const duality = isPicked
    ? html`${show(members[t])} ∗ ${show(members[u])} = ${show(members[products[t][u]])}, and the three sum to the codeword <b>${show(codewords[t][u])}</b>.`
    : html`<span class="quiet">Cells name words by syndrome${size === String(members.length) ? "" : `, the first ${members.length}`}; grey words fill cosets that no error has.
      <span class="hint">Pick a cell for its codeword.</span></span>`;
  return html`<div class="star-box"><table class="star-table" style="--side:${members.length}" @keydown=${walk}><tbody>${rows}</tbody></table></div>
    <p class="small duality">${duality}</p>`;
}

/** @param {Stepped<"syndrome">} scene */
export function syndromeSentence({ step, code }) {
  const coordinate = Number(step.step) + 1;
  const last = Number(step.value) - 1;
  const values = last < 2 ? ["0", "0 or 1"][last] : `any of 0 to ${last}`;
  const reason = last < 0 ? "No pair of errors rules anything out" : `With ${values}, two errors would look alike`;
  const gain = step.codeword
    ? `The dimension rises to ${code.dimensions?.[coordinate - 1]}.`
    : "That is a new check bit.";
  return html`${reason}, so ${indexed("e", coordinate)} takes ${closingChip(step.value)} ${gain}`;
}
