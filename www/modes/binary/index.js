// Brualdi and Pless: a binary greedy code in a B-order, or in any order.
import "./binary.css";
import { html } from "lit-html";
import { word } from "../../views/words.js";
import { buildCode, codeHeadline } from "../code.js";
import { controls, setting } from "./controls.js";
import { details } from "./details.js";
import { sentence, stage } from "./stage.js";

/** @import { Mode, Stepped } from "../modes.js" */

/** @type {Mode} */
export default {
  name: "greedy",
  build: buildCode,
  controls,
  setting,
  headline: codeHeadline,
  stage,
  sentence,
  details,
  /** @param {Stepped<"greedy">} scene */
  question: ({ step }) => ({ ask: html`Which value does ${word(step.vector)} take?`, answer: step.value }),
};
