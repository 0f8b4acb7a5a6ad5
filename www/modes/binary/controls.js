import { html } from "lit-html";
import {
  byLength,
  control,
  distanceField,
  formOf,
  lengthField,
  numberInput,
  rowsInput,
  select,
} from "../../frame/controls.js";
import { change } from "../../state/link.js";
import { analysing } from "../../state/scene.js";
import { currentScene } from "../../state/state.js";

/** @import { Fields } from "../../state/state.js" */

/** @type {Record<string, string>} */
const ORDERS = {
  lex: "Lexicographic",
  gray: "Gray",
  complementary: "Complementary",
  triangular: "Random triangular basis",
  random: "Random basis",
  rows: "Your own basis",
  shuffle: "Shuffled, with no basis",
  listed: "Your own order",
};
const ENDLESS = ["lex", "gray", "complementary", "triangular"];
const SEEDED = ["triangular", "random", "shuffle"];

/** @param {Fields} fields */
const orderOf = ({ basis = "lex", order }) =>
  order === undefined ? formOf(basis, [...ENDLESS, "random"]) : formOf(order, ["shuffle"]).replace("rows", "listed");

/** @param {Fields} fields */
export const setting = (fields) => `Order: ${ORDERS[orderOf(fields)]}`;

/** @param {Fields} fields */
export function controls(fields) {
  const [key, form] = [fields.order === undefined ? "basis" : "order", orderOf(fields)];
  const rest = (/** @type {boolean} */ isAtFault) => {
    if (SEEDED.includes(form)) return numberInput("Seed", key, isAtFault, { prefix: `${form}:` });
    return ENDLESS.includes(form)
      ? ""
      : rowsInput(key === "basis" ? "Basis vectors" : "All vectors, in order", key, isAtFault);
  };
  return html`${lengthField(ENDLESS.includes(form))}${distanceField()}
    ${control(["basis", "order"], (isAtFault) => html`${select("Order", ORDERS, form, choose)}${rest(isAtFault)}`)}`;
}

/** Typed rows start as those on stage, where these are at hand. @param {string} form */
function choose(form) {
  const [scene, details] = [currentScene(), analysing.value?.details];
  const basis = scene && details?.kind === "greedy" ? details.basis : null;
  const order =
    scene?.step?.kind === "greedy" && scene.step.rows.length > Number(scene.code?.timeline.last)
      ? scene.step.rows
      : null;
  const typed = { rows: basis?.join(",") ?? "", listed: order?.map((row) => row.vector).join(",") ?? "" }[form];
  const key = form === "shuffle" || form === "listed" ? "order" : "basis";
  const value = typed ?? (SEEDED.includes(form) ? `${form}:1` : form);
  change({ basis: undefined, order: undefined, [key]: value, ...(ENDLESS.includes(form) ? {} : byLength()) });
}
