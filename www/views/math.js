// Formulas in the browser's own MathML, from a sliver of TeX: ^, _, {…}, \frac and \text.
import { html, mathml } from "lit-html";

/**
 * @param {TemplateStringsArray} strings
 * @param {...(string | number)} values numbers only: never a user's text
 */
export function math(strings, ...values) {
  const tokens = String.raw(strings, ...values).match(/\\text\{[^}]*\}|\\[a-z]+|\d+|\S/g) ?? [];
  return html`<math>${row(tokens)}</math>`;
}

/**
 * @param {string[]} tokens consumed up to the closing brace
 * @returns {unknown}
 */
function row(tokens) {
  const items = [];
  while (tokens.length > 0 && tokens[0] !== "}") {
    let item = atom(tokens);
    const below = take(tokens, "_");
    const above = take(tokens, "^");
    if (below && above) item = mathml`<msubsup>${item}${below}${above}</msubsup>`;
    else if (below) item = mathml`<msub>${item}${below}</msub>`;
    else if (above) item = mathml`<msup>${item}${above}</msup>`;
    items.push(item);
  }
  tokens.shift();
  return mathml`<mrow>${items}</mrow>`;
}

/**
 * @param {string[]} tokens
 * @param {string} mark
 */
const take = (tokens, mark) => tokens[0] === mark && tokens.shift() && atom(tokens);

/**
 * @param {string[]} tokens
 * @returns {unknown}
 */
function atom(tokens) {
  const token = tokens.shift() ?? "";
  if (token === "{") return row(tokens);
  if (token === "\\frac") return mathml`<mfrac>${atom(tokens)}${atom(tokens)}</mfrac>`;
  if (token.startsWith("\\text")) return mathml`<mtext>${token.slice(6, -1).replaceAll(" ", "\u00a0")}</mtext>`;
  if (/\d/.test(token)) return mathml`<mn>${token}</mn>`;
  // Slanted by the style sheet, since few machines have a font with the mathematical italic letters.
  if (/\p{L}/u.test(token)) return mathml`<mi mathvariant="normal">${token}</mi>`;
  if ("()|⌊⌋/".includes(token)) return mathml`<mo stretchy="false" lspace="0" rspace="0">${token}</mo>`;
  return mathml`<mo>${token.replace("-", "−")}</mo>`;
}
