// Spasov and Gusev: five constructions over GF(q).
import "./field.css";
import { html } from "lit-html";
import { byLength, control, distanceField, lengthField, numberField, select } from "../../frame/controls.js";
import { change } from "../../state/link.js";
import { isTakenQuestion, listedStage } from "../../views/listed-stage.js";
import { word } from "../../views/words.js";
import { buildCode, codeHeadline } from "../code.js";
import { details } from "./details.js";
import { linearSentence, linearStage } from "./stage.js";
import { METHODS, workBars } from "./work.js";

/** @import { Fields } from "../../state/state.js" */
/** @import { Mode, Stepped } from "../modes.js" */

const SIZES = Object.fromEntries([2, 3, 4, 5, 7, 8, 9].map((q) => [q, `GF(${q})`]));

/** @param {Fields} fields */
function controls({ q = "", method = "lexicographic", step }) {
  // The linear methods settle the same coordinates, so the step carries over between them.
  const choose = (/** @type {string} */ chosen) =>
    change({
      method: chosen,
      table: undefined,
      ...(chosen === "gilbert" ? byLength() : method !== "gilbert" && { step }),
    });
  return html`${control(["q"], () => select("Field", SIZES, q, (q) => change({ q })))}
    ${lengthField(method !== "gilbert")}${distanceField()}
    ${control(["method"], () => select("Method", METHODS, method, choose))}
    ${method === "hybrid" ? numberField("Table", "table", { fallback: "65536" }) : ""}`;
}

/**
 * @param {Stepped} scene
 * @returns {scene is Stepped<"field">}
 */
const isLinear = (scene) => scene.step.kind === "field";

/** @param {Stepped<"listed">} scene */
function gilbertSentence({ step: { vector, blocker }, fields: { d } }) {
  return blocker
    ? html`${word(vector)} is at distance ${blocker.distance} from the codeword ${word(blocker.vector)}, less than ${d}, so it is rejected.`
    : html`${word(vector)} is at distance ${d} or more from every codeword so far, so it is taken.`;
}

/** @type {Mode} */
export default {
  name: "field",
  build: buildCode,
  controls,
  setting: ({ q, method = "" }) => `GF(${q}), method: ${METHODS[method]}`,
  headline: codeHeadline,
  stage: (/** @type {Stepped<"field"> | Stepped<"listed">} */ scene) =>
    isLinear(scene)
      ? linearStage(scene)
      : listedStage(
          scene,
          `words closer than ${scene.fields.d} are ringed`,
          html`<h2>The work of each method</h2>${workBars(scene)}`,
        ),
  sentence: (/** @type {Stepped<"field"> | Stepped<"listed">} */ scene) =>
    isLinear(scene) ? linearSentence(scene) : gilbertSentence(scene),
  question: (/** @type {Stepped<"field"> | Stepped<"listed">} */ scene) =>
    isLinear(scene)
      ? {
          ask: `Does coordinate ${Number(scene.step.step) + 1} raise the dimension?`,
          answer: scene.step.codeword ? "1" : "0",
          choices: ["No", "Yes"],
        }
      : isTakenQuestion(scene),
  details,
};
