// What the modes that build a code share: building it, and its headline.
import { html } from "lit-html";
import { sizeFigure } from "../views/words.js";

/** @import { Facts, Mode, Stepped } from "./modes.js" */

/** @type {Mode["build"]} */
export async function buildCode(ask, problem) {
  return { code: await ask("construct", problem), space: await ask("space", problem) };
}

/**
 * @param {Stepped} scene
 * @param {Facts} facts
 */
export function codeHeadline({ code }, { analysis }) {
  const distance = analysis?.minimumDistance ? `, ${analysis.minimumDistance}` : "";
  const figures =
    code.k === null ? html`(${code.n}, ${sizeFigure(code.size)}${distance})` : `[${code.n}, ${code.k}${distance}]`;
  const radius = analysis?.coveringRadius ?? null;
  const kind = analysis?.name?.replace("the ", "") ?? (code.linear ? "linear code" : "code, not linear");
  return html`Builds ${analysis?.name ? "the" : article(code.n)} <b>${figures}</b> ${kind}${
    radius === null ? "" : `, covering radius ${radius}`
  }`;
}

/** @param {number} number as it is read aloud */
const article = (number) => (/^(8|(11|18)(\d{3})*$)/.test(String(number)) ? "an" : "a");
