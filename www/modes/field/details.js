import { html } from "lit-html";
import { bestKnown, matrices, weights } from "../../views/facts.js";
import { math } from "../../views/math.js";
import { erratum, panel } from "../../views/panel.js";
import { digitKey } from "./digits.js";
import { workTable } from "./work.js";

/** @import { Facts, Stepped } from "../modes.js" */

/** @type {Record<string, unknown>} */
const THEORY = {
  gilbert: html`<p>Go through the whole space, and take each word that is at distance <var>d</var> or more from all those taken (Spasov and
    Gusev, section 2.1). The code need not be linear.</p>`,
  varshamov: html`<p>Add to <var>H</var> the first vector that is no combination of ${math`d - 2`} or fewer of its columns (Spasov and Gusev,
    section 2.2). A check is one combination, whose last column is looked up.</p>`,
  jenkins: html`<p>Add to a systematic <var>G</var> the first row whose combinations with the earlier rows all weigh at least <var>d</var>
    (Spasov and Gusev, section 2.3). A combination of <var>N</var> rows weighs <var>N</var> plus the weight of its check digits. They are
    checked by rising <var>N</var>, with no table.</p>`,
  lexicographic: html`<p>Keep only the weight of each coset. With ρ the greatest and <var>s</var> its syndrome, the next generator is
      ${math`(1^{d - ρ} | 0 … 0 | s)`}, and the cosets ${math`t + i·s`} merge: a companion set (Spasov and Gusev, Theorem 1).</p>
    ${erratum(html`In formula (3), <var>v</var> has ${math`d - ρ - 1`} digits, and its weight is taken with a 0 in front.`)}`,
  hybrid: html`<p>Use the table of coset weights while it has room, and then go on by Jenkins’ method (Spasov and Gusev, conclusion). The kept
    table stands for every combination of the earlier rows, so only the later ones are combined.</p>`,
};

/**
 * @param {Stepped} scene
 * @param {Facts} facts
 */
export function details(scene, { analysis }) {
  const { code, fields } = scene;
  const best = bestKnown({ q: code.q, n: code.n, k: code.k, d: analysis?.minimumDistance });
  return [
    panel(
      "Measured work beside the paper’s complexity",
      html`<p>The four linear methods build one code, up to scaling of coordinates. In the formulas ${math`R = k/n`}, ${math`δ = d/n`}, and
        <var>H</var> is the entropy function.</p>${workTable(scene)}`,
      "wide",
    ),
    panel("The construction", html`${THEORY[fields.method ?? ""]}${digitKey(code.q)}`),
    matrices(code),
    weights(analysis),
    best && panel("How good it is", best),
  ];
}
