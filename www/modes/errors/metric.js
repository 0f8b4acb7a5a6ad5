// The stage for q > 2: the plain greedy algorithm, under the metric of the errors.
import { html } from "lit-html";
import { listedStage } from "../../views/listed-stage.js";
import { word } from "../../views/words.js";
import { patternView } from "./pattern.js";

/** @import { Stepped } from "../modes.js" */

/** @param {Stepped<"listed">} scene */
export function metricStage(scene) {
  const [title, body] = patternView(scene);
  return listedStage(scene, "one ring: distance 2; two rings: distance 1", html`<h2>${title}</h2>${body}`);
}

/** @param {Stepped<"listed">} scene */
export function metricSentence({ step: { vector, blocker, errors } }) {
  if (!blocker || !errors)
    return html`No error, nor any sum of two, leads from a codeword to ${word(vector)}, so it is taken.`;
  const terms = errors.filter((error) => /[1-9]/.test(error)).map((error) => html` + ${word(error)}`);
  return html`${word(vector)} = ${word(blocker.vector)}${terms}, a codeword plus ${terms.length > 1 ? "two errors" : "an error"}:
    it is at distance ${blocker.distance}, and is rejected.`;
}
