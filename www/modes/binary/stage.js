import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { seek } from "../../state/playback.js";
import { codeSoFar } from "../../views/code-so-far.js";
import { matrixPicture } from "../../views/matrix.js";
import { orderList } from "../../views/order-list.js";
import { CROSS, panel, struckOut, TICK } from "../../views/panel.js";
import { spaceMap } from "../../views/space-map.js";
import { chip, closingChip, coordinates, count, indexed, joined, word } from "../../views/words.js";
import { cube } from "./cube.js";

/** @import { Blocker } from "../../engine/reports.js" */
/** @import { Stepped } from "../modes.js" */

/** @param {Stepped<"greedy">} scene */
export function stage(scene) {
  const { code, space, fields } = scene;
  const isDrawn = Boolean(space?.length);
  const hasMatrix = isDrawn && !fields.order && Boolean(code.parityCheck?.length);
  return html`<div class="columns ${code.n > 16 ? "longest" : code.n > 8 ? "longer" : ""}">
    ${orderList(scene, "y")}
    ${
      space?.length
        ? panel(
            html`The space<span>earlier vectors closer than ${fields.d} are ringed</span>`,
            code.n <= 5 ? cube(scene) : spaceMap(scene, space),
            "picture",
          )
        : panel(
            html`The columns of <var>H</var> so far<span class="hint">a click goes to a coordinate</span>`,
            columnsSoFar(scene),
            "picture",
          )
    }
    ${panel(
      "The least free value",
      html`${keyed(scene.step, leastFreeValue(scene))}
        ${hasMatrix ? html`<h2>The parity-check matrix so far</h2>${code.n <= 8 ? smallMatrix(scene) : html`<div class="strip">${columnsSoFar(scene)}</div>`}` : ""}
        ${codeSoFar(scene)}`,
      "reasoning",
    )}
  </div>`;
}

/** @param {Stepped<"greedy">} scene */
function leastFreeValue({ step, code, isHidden }) {
  if (isHidden) return struckOut([], html`${chip(null)} for ${word(step.vector, { most: 24 })}`);
  /** @param {Blocker} blocker */
  const reason = ({ value, vector, step: place, distance }) => {
    const where =
      code.n <= 24
        ? word(vector, { against: step.vector })
        : html`<span>differs at ${coordinates(vector, step.vector).join(", ")}</span>`;
    return html`${chip(value)}${CROSS}<button class="plain" tabindex="-1" data-value=${value} @click=${() => seek(place)}>${where}</button>
      <span class="quiet">${code.n <= 8 ? "at distance" : code.n <= 24 ? "at" : ""} ${code.n <= 24 ? distance : ""}</span>`;
  };
  const unlisted = BigInt(step.value) - BigInt(step.blockers.length);
  return struckOut(
    step.blockers.map(reason),
    html`${chip(step.value)}${TICK}<b>${step.value === "0" ? "free: a codeword" : "free"}</b>`,
    {
      unlisted: unlisted > 0n && html`and likewise ${count(String(unlisted))} more`,
      characters: Math.min(code.n, 24) + (code.n <= 8 ? 21 : 14),
    },
  );
}

/** The column under the current vector would give its value away. @param {Stepped<"greedy">} scene */
function settledColumns({ step, isHidden }) {
  const isUnit = coordinates(step.vector).length === 1;
  return isHidden && isUnit
    ? [...step.settled].map((digit, at) => (step.vector[at] === "1" ? "0" : digit)).join("")
    : step.settled;
}

/** @param {Stepped<"greedy">} scene */
function columnsSoFar(scene) {
  return matrixPicture("The parity-check matrix so far", scene.code.parityCheck ?? [], {
    settled: settledColumns(scene),
    current: scene.space?.length ? undefined : coordinates(scene.step.vector)[0],
    pick: scene.space?.length ? undefined : (coordinate) => seek(1n << BigInt(coordinate - 1)),
  });
}

/** @param {Stepped<"greedy">} scene */
function smallMatrix(scene) {
  const { n, parityCheck, columns } = scene.code;
  const settled = [...settledColumns(scene)].map((digit) => digit === "1");
  const cells = (/** @type {(at: number) => unknown} */ cell) =>
    settled.map((isSettled, at) => html`<td>${isSettled ? cell(at) : "·"}</td>`);
  return html`<table class="small-matrix" style="--rows:${parityCheck?.length}">
    <thead><tr>${settled.map((_, at) => html`<th scope="col">${indexed("e", n - at)}</th>`)}</tr></thead>
    <tbody>${parityCheck?.map((row) => html`<tr>${cells((at) => row[at])}</tr>`)}
      <tr>${cells((at) => chip(columns?.[n - 1 - at] ?? null))}</tr></tbody></table>`;
}

/** @param {Stepped<"greedy">} scene */
export function sentence({ step, fields: { d } }) {
  const terms =
    step.terms.length > 0 && step.terms.length <= 4
      ? step.terms.toReversed().map((index) => indexed("y", index))
      : null;
  const subject = html`${word(step.vector, { most: 32 })}${terms ? html` = ${joined(terms, " + ")}` : ""}`;
  if (step.step === "0") return html`${subject} comes first, so it takes ${chip(0)}: the first codeword.`;
  if (step.value === "0")
    return html`${subject} is at distance ${d} or more from every codeword so far, so it takes ${chip(0)}: a codeword.`;
  const last = String(BigInt(step.value) - 1n);
  const blocked =
    last === "0"
      ? html`the codeword ${word(step.blockers[0].vector, { most: 24 })}`
      : html`earlier vectors of values 0 ${last === "1" ? "and" : "to"} ${last}`;
  return html`${subject} is closer than ${d} to ${blocked}, so it takes ${closingChip(step.value)}`;
}
