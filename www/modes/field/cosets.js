// The lexicographic method's table of coset weights, and the companion sets that a new generator merges.
import { html } from "lit-html";
import { redraw } from "../../state/state.js";
import { cellAt, digitFont, painted } from "../../views/fit.js";
import { chip, colourOf, joined, ON_COLOUR, word } from "../../views/words.js";

/** @import { TableUpdate } from "../../engine/reports.js" */
/** @import { Stepped } from "../modes.js" */

/** The syndrome under the pointer. @type {number | undefined} */
let pointed;

/**
 * @param {Stepped<"field">} scene
 * @param {TableUpdate} table
 */
export function cosetTables({ code: { q }, step, isHidden }, { before, after, deepest, companions }) {
  const focus = pointed !== undefined && pointed < after.length ? pointed : deepest;
  const set =
    isHidden || !step.choice ? [] : [...companions.keys()].filter((member) => companions[member] === companions[focus]);
  /** @param {string} name @param {number[]} weights @param {number[]} ringed */
  const side = (name, weights, ringed) =>
    html`<figure><figcaption class="quiet small">${name}: ${[...new Set(weights)].sort((a, b) => a - b).map(chip)}</figcaption>${painted(
      `The coset weights ${name}`,
      (surface) => paint(surface, q, weights, ringed),
      {
        point(syndrome) {
          if (syndrome === pointed) return;
          pointed = syndrome;
          redraw();
        },
      },
    )}</figure>`;
  const spell = (/** @type {number} */ syndrome) => word(syndrome.toString(q).padStart(step.redundancy, "0"));
  const weightsIn = (/** @type {number[]} */ table) => html`<b>${set.map((member) => table[member]).join(", ")}</b>`;
  const caption = set.length
    ? html`The companions ${joined(set.slice(0, 4).map(spell), ", ")}${set.length > 4 ? ", …" : ""} weighed ${weightsIn(before)} and now weigh ${weightsIn(after)}:
      none is more than 1 above the lightest. <span class="quiet hint">Pick any coset.</span>`
    : html`The first deepest coset is ringed. ${isHidden ? "" : `The new check digit makes ${q - 1} more ${q > 2 ? "copies" : "copy"} of the table, each heavier by 1.`}`;
  return html`<div class="tables">${side("before", before, set.length ? set : [deepest])}${isHidden ? "" : side("after", after, set)}</div>
    <p class="small caption">${caption}</p>`;
}

/**
 * @param {import("../../views/fit.js").Surface} surface
 * @param {number} q
 * @param {number[]} weights
 * @param {number[]} ringed
 */
function paint({ context, width, height, colours }, q, weights, ringed) {
  let columns = 1;
  while (columns * columns * q <= weights.length) columns *= q;
  const rows = weights.length / columns;
  const [wide, tall] = [Math.min(44, (width - 6) / columns), Math.min(44, (height - 6) / rows)];
  const corner = (/** @type {number} */ syndrome) => [
    3 + (syndrome % columns) * wide,
    3 + Math.floor(syndrome / columns) * tall,
  ];
  const gap = Math.min(wide, tall) >= 6 ? 1 : 0;
  context.font = digitFont(Math.min(20, wide * 0.95, tall * 0.85));
  weights.forEach((weight, syndrome) => {
    const [x, y] = corner(syndrome);
    context.fillStyle = weight ? colourOf(weight) : colours.ink;
    context.fillRect(x, y, wide - gap, tall - gap);
    context.fillStyle = weight ? ON_COLOUR : colours.panel;
    if (Math.min(wide, tall) >= 8) context.fillText(String(weight), x + (wide - gap) / 2, y + tall / 2);
  });
  Object.assign(context, { strokeStyle: colours.ink, lineWidth: 3 });
  for (const [x, y] of ringed.map(corner)) context.strokeRect(x - 1.5, y - 1.5, wide + 2, tall + 2);
  return (/** @type {number} */ x, /** @type {number} */ y) =>
    cellAt([(x - 3) / wide, (y - 3) / tall], [columns, rows]);
}
