// The linear methods, each in its own terms.
import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { seek } from "../../state/playback.js";
import { math } from "../../views/math.js";
import { matrixPicture } from "../../views/matrix.js";
import { CROSS, panel, struckOut, TICK } from "../../views/panel.js";
import { chip, count, counted, indexed, joined, word } from "../../views/words.js";
import { cosetTables } from "./cosets.js";
import { digitKey } from "./digits.js";
import { workBars } from "./work.js";

/** @import { Rejection } from "../../engine/reports.js" */
/** @import { Stepped } from "../modes.js" */

const DRAWN_ROWS = 64;

/** @param {Stepped<"field">} scene */
export function linearStage(scene) {
  const { step, code } = scene;
  const title = {
    varshamov: "Candidate columns",
    jenkins: "Candidate rows, by their check digits",
    lexicographic: "The coset weights",
  }[step.method];
  const { switchedAt } = code;
  const half =
    switchedAt === null
      ? "the table is never outgrown"
      : switchedAt
        ? `Jenkins takes over after coordinate ${switchedAt}`
        : "the table is too small: all Jenkins";
  const body =
    step.method !== "lexicographic"
      ? keyed(step, search(scene))
      : step.table
        ? cosetTables(scene, step.table)
        : largeTable(scene);
  return html`<div class="columns field">
    ${soFar(scene)}
    ${panel(html`${title}<span>${scene.fields.method === "hybrid" ? half : step.method === "jenkins" ? "weight = rows + check digits" : ""}</span>`, body, "picture")}
    ${panel("The work of each method", workBars(scene), "reasoning")}
  </div>`;
}

/** H for Varshamov's method, and G for the others while it can be drawn. @param {Stepped<"field">} scene */
function soFar({ code, step, isHidden }) {
  const coordinate = Number(step.step) + 1;
  const length = coordinate - Number(isHidden);
  const k = code.dimensions?.[length - 1] ?? 0;
  const generators = step.method !== "varshamov" && k <= DRAWN_ROWS && code.generators?.slice(0, k);
  const rows = generators || (code.parityCheck ?? []).slice(code.n - (code.k ?? 0) - (length - k));
  const [letter, pick] = [generators ? "G" : "H", (/** @type {number} */ coordinate) => seek(String(coordinate - 1))];
  const settled = "1".repeat(length).padStart(code.n, "0");
  const picture = rows.length
    ? matrixPicture(`The matrix ${letter} so far`, rows, { settled, current: coordinate, pick })
    : html`<p class="quiet">No row yet.</p>`;
  const spent = step.work.checks + step.work.tableUpdates;
  return panel(
    html`<var>${letter}</var> so far<span>[${length}, ${k}]</span>`,
    html`${picture}<p class="quiet small footnote">${isHidden ? "" : html`Work so far: ${count(spent)}`}</p>
      ${digitKey(code.q)}`,
    "so-far-matrix",
  );
}

/** @param {Stepped<"field">} scene */
function search({ step, code, isHidden }) {
  if (isHidden) return struckOut([], html`${chip(null)} with ${counted(step.redundancy, "check digit")}`);
  const [letter, hasTable] = [step.method === "varshamov" ? "h" : "g", Boolean(code.switchedAt)];
  /** @param {Rejection} rejection */
  const reason = ({ candidate, terms, sum, weight }) => {
    const parts = terms
      .toSorted((a, b) => a.number - b.number)
      .map(({ factor, number }) => html`${factor > 1 ? factor : ""}${indexed(letter, number)}`);
    const combination = joined(hasTable ? [...parts, "the table’s best"] : parts, " + ");
    const cause =
      sum === null
        ? html`<span>= ${combination}</span>`
        : html`<span>${parts.length || hasTable ? html`with ${combination}` : "alone"}</span>
          <span class="quiet">${parts.length && !hasTable ? html`gives ${word(sum)}:` : ""} weight ${terms.length + 1} + ${(weight ?? 0) - terms.length - 1}</span>`;
    return html`${word(candidate)}${CROSS}${cause}`;
  };
  const earlier = step.rejected - step.rejections.length;
  const left =
    step.choice === null
      ? html`<b>None is left: a new check coordinate.</b>`
      : html`${word(step.choice || "0")}${TICK}<b>passes</b>`;
  return html`${earlier > 0 ? html`<p class="quiet">${counted(earlier, "earlier candidate")} failed, and then:</p>` : ""}${struckOut(step.rejections.map(reason), left, { characters: 2 * step.redundancy + 42 })}`;
}

/** @param {Stepped<"field">} scene */
function largeTable({ step, code }) {
  return html`<p>The table has ${math`${code.q}^{${step.redundancy}}`} entries, and after this step is too large to draw. Its greatest weight, the covering
    radius, is <b>${step.radius}</b>.</p>`;
}

/** @param {Stepped<"field">} scene */
export function linearSentence({ step, code, fields }) {
  const [coordinate, d] = [Number(step.step) + 1, Number(fields.d)];
  const check = `so coordinate ${coordinate} is a new check digit.`;
  const rise = `the dimension rises to ${code.dimensions?.[coordinate - 1]}.`;
  const switching =
    code.switchedAt === coordinate - 1 && coordinate > 1 ? "The next table would not fit: Jenkins takes over. " : "";
  const codeword = word(step.codeword?.slice(-coordinate) ?? "", { most: 24 });
  if (step.method === "lexicographic") {
    return step.choice === null
      ? html`The deepest coset has weight ${step.radius}, and a new generator needs ${d - 1}, ${check}`
      : html`The coset ${word(step.choice || "0")} has weight ${step.radius}, so one more digit makes the generator ${codeword}, and ${rise}`;
  }
  if (step.choice === null && step.redundancy + 1 < d)
    return html`A generator needs at least ${counted(d - 1, "check digit")}, ${check}`;
  if (step.method === "varshamov") {
    const combination = d > 2 ? `combination of ${d - 2} or fewer columns` : "zero";
    return step.choice === null
      ? html`Every vector of ${counted(step.redundancy, "digit")} is a ${combination}, ${check}`
      : html`${word(step.choice || "0")} is the first vector ${d > 2 ? `that is no ${combination}` : "allowed"}: it is ${indexed("h", coordinate)}, and ${rise}`;
  }
  return step.choice === null
    ? html`${switching}Every row with ${counted(step.redundancy, "check digit")} makes a word lighter than ${d}, ${check}`
    : html`${codeword} is the first row whose combinations all weigh at least ${d}, so ${rise}`;
}
