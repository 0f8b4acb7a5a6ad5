// Hummer and Smith: a code for any set of errors.
import "./errors.css";
import { html } from "lit-html";
import { control, formOf, lengthField, numberField, numberInput, rowsInput, select } from "../../frame/controls.js";
import { change } from "../../state/link.js";
import { currentScene } from "../../state/state.js";
import { isTakenQuestion } from "../../views/listed-stage.js";
import { indexed } from "../../views/words.js";
import { buildCode, codeHeadline } from "../code.js";
import { details } from "./details.js";
import { metricSentence, metricStage } from "./metric.js";
import { syndromeSentence, syndromeStage } from "./syndromes.js";

/** @import { Mode, Stepped } from "../modes.js" */

/** @type {Record<string, string>} */
const SETS = { weight: "Weight up to", burst: "Bursts of length", rows: "These errors" };

/**
 * @param {string} label
 * @param {"correct" | "detect"} key
 * @param {string | undefined} value
 */
function errorSet(label, key, value) {
  const form = value === undefined ? "none" : formOf(value, ["weight", "burst"]);
  /** @param {string} chosen */
  const choose = (chosen) => {
    const listed = `list:${currentScene()?.code?.pattern?.[key].join(",") ?? ""}`;
    const size = /^\w+:(\d{1,2})$/.exec(form === "rows" ? "" : (value ?? ""))?.[1] ?? (key === "correct" ? 1 : 3);
    change({ [key]: chosen === "none" ? undefined : chosen === "rows" ? listed : `${chosen}:${size}` });
  };
  /** @param {boolean} isAtFault */
  const argument = (isAtFault) =>
    form === "rows"
      ? rowsInput(`Errors to ${key}`, key, isAtFault, "list:")
      : numberInput(html`<span class="unseen">Size of the errors to ${key}</span>`, key, isAtFault, {
          prefix: `${form}:`,
        });
  const options = key === "detect" ? { none: "Nothing more", ...SETS } : SETS;
  return control(
    [key],
    (isAtFault) => html`${select(label, options, form, choose)}${form === "none" ? "" : argument(isAtFault)}`,
  );
}

/**
 * @param {Stepped} scene
 * @returns {scene is Stepped<"syndrome">}
 */
const isBinary = (scene) => scene.step.kind === "syndrome";

/** @type {Mode} */
export default {
  name: "errors",
  build: buildCode,
  controls: (fields) => html`${numberField(html`<var>q</var>`, "q", { fallback: "2" })}${lengthField()}
    ${errorSet("Correct", "correct", fields.correct)}${errorSet("Detect", "detect", fields.detect)}`,
  setting: ({ correct = "" }) =>
    `Correct: ${SETS[formOf(correct, ["weight", "burst"])]} ${correct.match(/^(?:weight|burst):(\d+)/)?.[1] ?? ""}`.trim(),
  headline: codeHeadline,
  stage: (/** @type {Stepped<"syndrome"> | Stepped<"listed">} */ scene) =>
    isBinary(scene) ? syndromeStage(scene) : metricStage(scene),
  sentence: (/** @type {Stepped<"syndrome"> | Stepped<"listed">} */ scene) =>
    isBinary(scene) ? syndromeSentence(scene) : metricSentence(scene),
  question: (/** @type {Stepped<"syndrome"> | Stepped<"listed">} */ scene) =>
    isBinary(scene)
      ? { ask: html`Which syndrome does ${indexed("e", Number(scene.step.step) + 1)} take?`, answer: scene.step.value }
      : isTakenQuestion(scene),
  details,
};
