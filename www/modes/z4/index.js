// Guenda, Gulliver and Sheikholeslam: Algorithm A over Z₄, and the Gray map.
import "./z4.css";
import { html } from "lit-html";
import {
  checkbox,
  control,
  formOf,
  lengthField,
  numberField,
  numberInput,
  rowsInput,
  select,
} from "../../frame/controls.js";
import { change } from "../../state/link.js";
import { analysing } from "../../state/scene.js";
import { isTakenQuestion } from "../../views/listed-stage.js";
import { sizeFigure } from "../../views/words.js";
import { buildCode } from "../code.js";
import { details } from "./details.js";
import { codeType } from "./notation.js";
import { sentence, stage } from "./stage.js";

/** @import { Fields } from "../../state/state.js" */
/** @import { Facts, Mode, Stepped } from "../modes.js" */

/** @type {Record<string, string>} */
const PROPERTIES = {
  lee: "Lee weight",
  hamming: "Hamming weight",
  euclidean: "Euclidean weight",
  "self-dot": "x·x = 0",
  "even-dot": "x·x even",
};

/** @param {Fields} fields */
function controls({ property = "lee", basis = "canonical", zero, orthogonal, d }) {
  const form = formOf(basis, ["canonical", "random"]);
  const chooseProperty = (/** @type {string} */ property) =>
    change({ property, d: property.endsWith("-dot") ? undefined : (d ?? "4") });
  /** @param {string} form */
  const chooseBasis = (form) => {
    const details = analysing.value?.details;
    change({
      basis: { random: "random:1", rows: details?.kind === "z4" ? details.basis.join(",") : "" }[form] ?? form,
    });
  };
  /** @param {boolean} isAtFault */
  const argument = (isAtFault) =>
    form === "rows"
      ? rowsInput("Basis vectors", "basis", isAtFault)
      : form === "random"
        ? numberInput("Seed", "basis", isAtFault, { prefix: "random:" })
        : "";
  return html`${lengthField()}
    ${control(["property"], () => select(html`<span class="unseen">Property</span>`, PROPERTIES, property, chooseProperty))}
    ${property.endsWith("-dot") ? "" : numberField("at least", "d")}
    ${control(["basis"], (isAtFault) => html`${select("Basis", { canonical: "Canonical", random: "Random", rows: "Your own" }, form, chooseBasis)}${argument(isAtFault)}`)}
    ${control(["zero"], () => checkbox(html`<span title="Do not test 2a + c when it is the zero vector">Exempt 0</span>`, zero === "exempt", (isOn) => change({ zero: isOn ? "exempt" : undefined })))}
    ${control(["orthogonal"], () => checkbox("Orthogonal", orthogonal === "yes", (isOn) => change({ orthogonal: isOn ? "yes" : undefined })))}`;
}

/**
 * @param {Stepped} scene
 * @param {Facts} facts
 */
function headline({ code }, { analysis }) {
  const distance = analysis?.minimumDistance ? `, ${analysis.minimumDistance}` : "";
  return html`Builds ${analysis?.name ?? "a code"}, type <b>${codeType(code.type)}</b>; image
    <b>(${2 * code.n}, ${sizeFigure(code.size)}${distance})</b>${analysis ? (analysis.grayImageLinear ? ", linear" : ", not linear") : ""}`;
}

/** @param {Fields} fields */
const setting = ({ property = "", d }) => `${PROPERTIES[property]}${d ? ` at least ${d}` : ""}`;

/** @type {Mode} */
export default {
  name: "z4",
  build: buildCode,
  controls,
  setting,
  headline,
  stage,
  sentence,
  details,
  question: isTakenQuestion,
};
