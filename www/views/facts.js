// The details that every code has: its matrices or words, its weights, and its place among the best known.
import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { ref } from "lit-html/directives/ref.js";
import { BEST_KNOWN_LENGTH, bestDistances, dimensionAt } from "../engine/best-known.js";
import { Query } from "../state/query.js";
import { redraw } from "../state/state.js";
import { matrix } from "./matrix.js";
import { panel, scroller } from "./panel.js";
import { count, counted, word } from "./words.js";

/** @import { Analysis, Construction } from "../engine/reports.js" */

export const WORKING = html`<p class="quiet">Working…</p>`;

const LISTED_WORDS = 512;

/** @param {Construction} code */
export function matrices(code) {
  const generators = code.generators
    ? matrix("Generator matrix", code.generators)
    : html`<p>${code.omitted.generators}</p>`;
  return [
    code.linear &&
      panel(
        html`Generator matrix <var>G</var>`,
        html`<p>The codewords that enlarge the span, in the order found. Coordinate 1 is on the right.</p>${generators}`,
      ),
    code.parityCheck &&
      panel(
        html`Parity-check matrix <var>H</var>`,
        html`<p>A word is a codeword exactly when <var>H</var> sends it to 0. The highest digit is on top.</p>
          ${matrix("Parity-check matrix", code.parityCheck)}`,
      ),
    code.words &&
      panel(
        html`The ${counted(code.size, "codeword")}`,
        html`${nonlinearity(code)}${wordList("Codewords", code.words)}`,
      ),
  ].filter(Boolean);
}

/**
 * @param {string} label
 * @param {string[]} words
 */
export function wordList(label, words) {
  const items = words.slice(0, LISTED_WORDS).map((digits) => html`<li>${word(digits)}</li>`);
  return html`${scroller(label, html`<ul class="words">${items}</ul>`)}${
    words.length > LISTED_WORDS ? html`<p class="quiet">These are the first ${LISTED_WORDS}.</p>` : ""
  }`;
}

/** @param {Construction} code */
function nonlinearity({ escape: gap }) {
  if (!gap) return "";
  if (gap.factor === 0) return html`<p><b>Not linear:</b> the zero word is no codeword.</p>`;
  return html`<p><b>Not linear:</b> ${word(gap.word)} and ${word(gap.other)} are codewords, but ${word(gap.word)} +
    ${gap.factor > 1 ? `${gap.factor} · ` : ""}${word(gap.other)} = ${word(gap.missing)} is not.</p>`;
}

/**
 * @param {Analysis | undefined} analysis
 * @param {string} [title]
 */
export const weights = (analysis, title = "Weights") =>
  panel(title, analysis ? guard([analysis], () => weightFacts(analysis)) : WORKING);

/** @param {Analysis} analysis */
function weightFacts({ minimumDistance, coveringRadius, weightDistribution, omitted }) {
  const present = [...(weightDistribution ?? []).entries()].filter(([, words]) => words !== "0");
  const most = present.reduce((most, [, words]) => (BigInt(words) > most ? BigInt(words) : most), 1n);
  const rows = present.slice(0, 130).map(
    ([weight, words]) => html`<tr><th scope="row">${weight}</th><td>${count(words)}</td>
      <td class="bar"><span style="width:${Number((BigInt(words) * 100n) / most)}%"></span></td></tr>`,
  );
  const distribution = html`<table class="weights"><thead><tr><th scope="col">Weight</th><th scope="col">Words</th><td></td></tr></thead>
    <tbody>${rows}</tbody></table>`;
  return html`<p>Minimum distance: <b>${minimumDistance ?? (omitted.minimumDistance ? "not computed" : "none, with one word")}</b>.
      Covering radius: <b>${coveringRadius ?? "not computed"}</b>. ${omitted.coveringRadius} ${omitted.weightDistribution}</p>
      ${weightDistribution ? scroller("Weight distribution", distribution) : ""}
      ${present.length > rows.length ? html`<p class="quiet">These are the lightest ${rows.length} of ${count(present.length)} weights.</p>` : ""}`;
}

/** @type {Query<Awaited<ReturnType<typeof bestDistances>>>} */
const tables = new Query();
let areTablesWanted = false;

const whenSeen = new IntersectionObserver((entries) => {
  areTablesWanted ||= entries.some((entry) => entry.isIntersecting);
  redraw();
});
const observe = (/** @type {Element | undefined} */ element) => element && whenSeen.observe(element);

/**
 * A paragraph that sets a code beside the best known linear ones. The tables load once it is scrolled to.
 * @param {{ q: number, n: number, k: number | null, d: number | null | undefined }} code k is log_q of its size
 */
export function bestKnown({ q, n, k, d }) {
  if (!k || !d || q > 4 || n > BEST_KNOWN_LENGTH) return "";
  const table = areTablesWanted ? tables.want(`${q} ${n}`, () => bestDistances(q, n)).value : null;
  if (!table)
    return html`<p class="quiet hint" ${ref(observe)}>${tables.refusal?.message ?? "Brouwer’s tables load when this is on screen."}</p>`;
  const [known, possible] = [table.known[k - 1], table.possible[k - 1]];
  const dimension = dimensionAt(table.known, d);
  const verdict =
    d > possible
      ? html`<b>Better than any linear code:</b> none of this length and size passes distance ${possible}.`
      : d >= known
        ? html`<b>${d === possible ? "Optimal" : "As good as the best known"}:</b> no ${d === possible ? "" : "known"} linear [${n}, ${k}] code has a greater distance than ${d}.`
        : html`<b>Short of the best known:</b> a linear [${n}, ${k}, ${known}] code exists.`;
  return html`<p>${verdict} At distance ${d} the best known linear code has dimension ${dimension}.
    <span class="quiet">From A. E. Brouwer’s tables of May 2006; better codes have been found since.</span></p>`;
}
