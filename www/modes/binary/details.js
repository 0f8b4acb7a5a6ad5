import { html } from "lit-html";
import { bestKnown, matrices, WORKING, weights } from "../../views/facts.js";
import { math } from "../../views/math.js";
import { matrix } from "../../views/matrix.js";
import { panel, scroller, table } from "../../views/panel.js";
import { chip, count, counted, indexed, word } from "../../views/words.js";

/** @import { Construction, Extension, GreedyDetails } from "../../engine/reports.js" */
/** @import { Facts, Stepped } from "../modes.js" */

const SHOWN_LENGTHS = 128;

/**
 * @param {Stepped} scene
 * @param {Facts} facts
 */
export function details({ code, fields }, { analysis, details }) {
  const best = bestKnown({ q: 2, n: code.n, k: code.k, d: analysis?.minimumDistance });
  if (fields.order) {
    const why = html`<p>Each vector still takes the least value that no earlier vector near it has. But this order need not come from
      a basis, so Theorem 2.2 does not apply${code.linear ? ", and that this code is linear is luck" : ", and the code is not linear"}.</p>`;
    return [panel("Greed without a basis", html`${why}${best}`), matrices(code), weights(analysis)];
  }
  const more = details?.kind === "greedy" ? details : null;
  return [
    panel("The construction", THEORY, "wide"),
    more?.basis ? panel("The basis", basis(more, more.basis)) : "",
    matrices(code),
    weights(analysis),
    panel("How large it is", more ? html`${gilbert(code, more, fields.d)}${best}` : WORKING),
    more?.extension
      ? panel(
          html`From <var>d</var> = ${fields.d} to ${Number(fields.d) + 1}`,
          extension(code, more.extension, fields.basis),
        )
      : "",
    more?.standardArray ? panel("The cosets", standardArray(code, more.standardArray), "wide") : "",
    more?.coveringRadii ? panel("Coordinate by coordinate", growth(code, more.coveringRadii), "wide") : "",
  ];
}

const THEORY = html`<p>A basis ${math`y_1, …, y_n`} orders the space: step <var>i</var> is the sum of the basis vectors at the bits of
    <var>i</var>, so the levels ${math`V_1 ⊂ V_2 ⊂ …`} come one after another. Each vector’s <b>g-value</b> is the least number that no
    earlier vector closer than <var>d</var> has. Then ${math`g(x + y) = g(x) ⊕ g(y)`}, so the vectors of value 0 are a linear code, and
    the values ${math`g(e_i)`} are the columns of <var>H</var> (Brualdi and Pless, Theorem 2.2).</p>`;

/**
 * @param {GreedyDetails} more
 * @param {string[]} rows
 */
function basis({ triangular, distorted }, rows) {
  const distortion = html`<p><a href="#${distorted}">Open this code as the lexicode of a distorted error pattern</a> (Hummer and Smith,
    Corollary 5.3). There it is written in this basis, so its weights differ.</p>`;
  return html`<p>From ${indexed("y", 1)} down. It is ${triangular ? "" : "not"} triangular.</p>${matrix("Basis", rows)}${distorted ? distortion : ""}`;
}

/**
 * @param {Construction} code
 * @param {GreedyDetails} more
 * @param {string | undefined} d
 */
function gilbert(code, { gilbertSize }, d) {
  if (d === "0") return html`<p>It has all <b>${counted(code.size, "word")}</b>.</p>`;
  return html`<p>It has <b>${counted(code.size, "word")}</b>. No vector is left at distance ${d} or more from the code, so it must have at
    least ${math`2^n / V(n, d - 1)`}, which rounds up to <b>${count(gilbertSize)}</b>: the Gilbert bound (Corollary 2.3).</p>`;
}

/**
 * @param {Construction} code
 * @param {string[][]} cosets
 */
function standardArray(code, cosets) {
  const rows = cosets.map(
    (coset, value) =>
      html`<tr><th scope="row">${chip(value)}</th>${coset.map((digits) => html`<td>${word(digits, { most: 64 })}</td>`)}</tr>`,
  );
  const isWhole = cosets.length * cosets[0].length === 2 ** code.n;
  return html`<p>The vectors of one g-value are a coset, and the value is their syndrome. Each row of this standard array starts with a
    lightest word.${isWhole ? "" : ` These are the first ${cosets.length} rows and ${cosets[0].length} columns.`}</p>
    ${scroller("Standard array", html`<table class="cosets"><tbody>${rows}</tbody></table>`)}`;
}

/**
 * @param {Construction} code
 * @param {(number | null)[]} radii
 */
function growth(code, radii) {
  const first = Math.max(0, code.n - SHOWN_LENGTHS);
  const dimensions = code.dimensions ?? [];
  const rising = dimensions.map((k, at) => (k > (dimensions[at - 1] ?? 0) ? html`<mark>${k}</mark>` : k));
  return html`<p>With a triangular basis, the next coordinate raises the dimension exactly when the covering radius is ${math`d - 1`}.
    Otherwise it raises the radius (Lemma 3.3).${first ? ` These are the last ${SHOWN_LENGTHS} lengths.` : ""}</p>
    ${table(
      "Dimension and covering radius",
      ["Length", ...radii.map((_, at) => at + 1).slice(first)],
      [
        ["Dimension", ...rising.slice(first)],
        ["Covering radius", ...radii.slice(first).map((radius) => radius ?? "?")],
      ],
    )}`;
}

/**
 * @param {Construction} code
 * @param {Extension} longer
 * @param {string | undefined} order
 */
function extension(code, { link, theorem, columns, generators }, order) {
  const reason = {
    2.4: html`Give each basis vector a parity bit, and add any odd vector as the last one (Theorem 2.4).`,
    3.2: html`Put 0…01 before the basis, and a new coordinate on its right (Corollary 3.2).`,
    3.8: html`The columns follow by a rule (Theorem 3.8): 1 first, then ${
      order === "gray" ? math`2g + 1` : html`${math`2g + δ`}, with the δ that makes the number of ones odd`
    }.`,
  }[theorem];
  const shown = columns.slice(0, 9).map((_, at) => at);
  const rows = [
    ["Here", "", ...shown.slice(1).map((at) => code.columns?.[at - 1])],
    ["There", ...shown.map((at) => columns[at])],
  ];
  const pairs = generators.map(
    (longer, at) =>
      html`<li>${word(code.generators?.[at] ?? "")} → ${word(longer, { against: `${longer.slice(0, -1)} ` })}</li>`,
  );
  return html`<p>Adding a parity check gives <a href="#${link}">the greedy code for the next distance</a>. ${reason}</p>
    ${theorem === "3.8" ? table("Columns", ["Column", ...shown.map((at) => at + 1)], rows) : ""}
    ${pairs.length ? scroller("Generators, here and there", html`<ul class="lines">${pairs}</ul>`) : ""}`;
}
