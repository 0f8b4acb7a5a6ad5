import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { chart, swatch } from "../../views/chart.js";
import { bestKnown, matrices, WORKING, weights } from "../../views/facts.js";
import { math } from "../../views/math.js";
import { erratum, panel } from "../../views/panel.js";
import { count, counted } from "../../views/words.js";

/** @import { Construction, ErrorsDetails } from "../../engine/reports.js" */
/** @import { Facts, Stepped } from "../modes.js" */

/**
 * @param {Stepped} scene
 * @param {Facts} facts
 */
export function details({ code }, { analysis, details }) {
  const best = bestKnown({ q: code.q, n: code.n, k: code.k, d: analysis?.minimumDistance });
  return [
    panel(
      "Dimension against length",
      details?.kind === "errors" ? guard([details], () => growth(code, details)) : WORKING,
      "wide",
    ),
    code.q === 2 ? panel("The construction", SYNDROMES) : "",
    panel("The metric", METRIC),
    matrices(code),
    weights(analysis, "Hamming weights"),
    best &&
      panel(
        "Against white-noise codes",
        html`<p>These tables go by Hamming distance, which this code was not built for.</p>${best}`,
      ),
  ];
}

const SYNDROMES = html`<p>Each unit vector takes the least syndrome that keeps the errors apart (Hummer and Smith, formula (2.11)). The
    kernel is the lexicode for those errors (Theorem 6.1), and each coordinate raises its dimension by 0 or 1 (Proposition 2.1).</p>
  <p>The errors, with the least word of each coset that they miss, form a <b>transversal</b>. A received word is a codeword plus one
    of its members: (1.2). With ${math`t ∗ u`} the member in the coset of ${math`t + u`}, it is a group, and ${math`t + u - t ∗ u`} is
    always a codeword: <b>local duality</b>, (1.6).</p>`;

const METRIC = html`<p>For errors <var>E</var> to correct and <var>D</var> to detect, a word has norm 0 if it is zero, 1 in the rest of
    ${math`N_1 = E`}, 2 in the rest of ${math`N_2 = (D ∪ E) + E`}, and 3 elsewhere. A code does its job exactly when its words are at
    distance 3 (Theorem 3.3). Both sets are closed under negation. Over more than two letters the greedy code may not be linear.</p>
  ${erratum(html`Sections 5 and 6 misprint the function χ: it is 0 on ${math`N_2`} apart from zero, and 1 elsewhere. With detection, the
    Gilbert bound divides by ${math`|(D ∪ E) + E|`}.`)}`;

/**
 * @param {Construction} code
 * @param {ErrorsDetails} more
 */
function growth(code, more) {
  const curves = [
    { name: "Sphere-packing bound", values: more.spherePacking, style: "upper", dashes: "8 4" },
    { name: "This code", values: more.greedy, style: "greedy", hasDots: true },
    { name: "For all errors as heavy", values: more.whiteNoise, style: "" },
    { name: "Gilbert bound", values: more.gilbert, style: "guarantee", dashes: "2 4" },
  ];
  const [own, white] = [more.greedy, more.whiteNoise].map((curve) => curve[code.n - 1]);
  const figure = (/** @type {number} */ dimension) =>
    code.q === 2 ? `dimension ${dimension}` : counted(Math.round(code.q ** dimension), "word");
  const [first, second] = more.neighbourhoods;
  return html`<p>This code has <b>${figure(own)}</b>. <a href="#${more.whiteNoiseLink}">The greedy code for all errors as heavy</a>
      ${white === undefined ? "is too costly to build here at this length" : html`has <b>${figure(white)}</b>`}.
      The size here, ${count(code.size)}, is at most ${math`q^n / |N_1|`} = ${count(more.greatestSize)}${
        more.leastSize ? html` and at least ${math`q^n / |N_2|`} = ${count(more.leastSize)}` : ""
      }, rounded inwards, where ${math`|N_1|`} = ${count(first)}${
        second === null
          ? html`; ${math`N_2`} is too large to count past length ${more.gilbert.length}`
          : html` and ${math`|N_2|`} = ${count(second)}`
      } (3.7).</p>
    <ul class="legend">${curves.map((curve) => html`<li>${swatch(curve)}${curve.name}</li>`)}</ul>
    <div class="tall">${chart("The dimension at each length, between the two bounds", code.q === 2 ? "dimension" : `log of the size, to base ${code.q}`, curves)}</div>`;
}
