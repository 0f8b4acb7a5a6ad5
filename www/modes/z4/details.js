import { html } from "lit-html";
import { bestKnown, matrices, WORKING, weights, wordList } from "../../views/facts.js";
import { math } from "../../views/math.js";
import { matrix } from "../../views/matrix.js";
import { erratum, panel } from "../../views/panel.js";
import { count, counted, word } from "../../views/words.js";
import { codeType } from "./notation.js";
import { printedTables } from "./tables.js";

/** @import { Analysis, Construction, Z4Details } from "../../engine/reports.js" */
/** @import { Facts, Stepped } from "../modes.js" */

const THEORY = html`<p>The basis orders ${math`ℤ_4^n`} by levels. In each level Algorithm A takes the first <var>a</var> such that
    ${math`a + c`} and ${math`2a + c`} have the property for every codeword <var>c</var>, and adds all its multiples. Every non-zero codeword
    then has the property (Guenda, Gulliver and Sheikholeslam, Theorem 2).</p>
  <p>The paper tests ${math`2a + c`} even when it is zero, so a weight gives only free codes. <b>Exempt 0</b> skips that one vector.
    <b>Orthogonal</b> also asks for ${math`a·a = a·c = 0`}. Neither option is in the paper.</p>`;

/**
 * @param {Stepped} scene
 * @param {Facts} facts
 */
export function details({ code, problem }, { analysis, details }) {
  const more = details?.kind === "z4" ? details : null;
  return [
    panel("The construction", THEORY),
    matrices(code),
    panel("Standard form and dual", more && analysis ? structure(code, analysis, more) : WORKING),
    weights(analysis, "Lee weights: those of the image too"),
    panel("The Gray image", more && analysis ? image(code, analysis, more) : WORKING),
    more?.grayImage ? panel("The words of the image", wordList("Gray image", more.grayImage)) : "",
    panel("The paper’s tables, beside what Algorithm A gives", printedTables(problem), "wide"),
  ];
}

/**
 * @param {Construction} code
 * @param {Analysis} analysis
 * @param {Z4Details} more
 */
function structure(code, { minimumWeights: least, selfDual, selfOrthogonal }, more) {
  const duality = selfDual
    ? "self-dual"
    : selfOrthogonal
      ? "self-orthogonal, but not self-dual"
      : "not self-orthogonal";
  return html`<p>Type ${codeType(code.type)}, and <b>${duality}</b>.
      ${least ? html`Its least weights are ${least[0]} (Lee), ${least[1]} (Hamming) and ${least[2]} (Euclidean). In standard form, with pivots at coordinates ${more.pivots.join(", ")}:` : ""}</p>
    ${least ? matrix("Standard form", more.standardForm) : ""}
    <p>The dual has type ${codeType(more.dualType)}:</p>${matrix("Dual code", more.dual)}`;
}

/**
 * @param {Construction} code
 * @param {Analysis} analysis
 * @param {Z4Details} more
 */
function image(code, { minimumDistance: d, name }, { escape: gap, gilbertSize, meetsGilbert }) {
  const linearity = gap
    ? html`It is <b>not linear</b>: the images of ${word(gap.words[0].word)} and ${word(gap.words[1].word)} sum to that of ${word(gap.sum.word)}, which is no codeword.`
    : html`It is <b>linear</b>.`;
  return html`<p>A binary code of length ${2 * code.n} with ${counted(code.size, "word")}${name ? ": the Nordstrom–Robinson code" : ""}. ${linearity}</p>
    ${bestKnown({ q: 2, n: 2 * code.n, k: 2 * (code.type?.[0] ?? 0) + (code.type?.[1] ?? 0), d })}
    ${gilbertSize ? html`<p>At distance ${d} the Gilbert bound asks for ${count(gilbertSize)} words, so it <b>${meetsGilbert ? "meets" : "misses"}</b> the bound.</p>` : ""}
    ${erratum(html`Proposition 7 and Theorem 8 are false, so the bound is checked for each code. The counterexamples are
      <a href="#mode=z4&n=3&d=2">a code of length 3</a> with covering radius δ = 2, and
      <a href="#mode=z4&n=5&d=3&basis=01102,31111,01030,32111,21301">a (10, 16, 3) image</a> below the Gilbert bound.`)}`;
}
