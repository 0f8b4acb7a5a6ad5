// Matrices: as digits while they are legible, and as a picture beyond.
import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { cellAt, digitFont, painted } from "./fit.js";
import { scroller } from "./panel.js";
import { colourOf, ON_COLOUR } from "./words.js";

/** @import { Surface } from "./fit.js" */

/** The height of the line above each band. */
const CAPTION = 15;

/**
 * A matrix for the details.
 * @param {string} label
 * @param {string[]} rows
 */
export function matrix(label, rows) {
  if (rows.length === 0) return html`<p class="quiet">It has no rows.</p>`;
  if (rows[0].length > 128) return html`<div class="tall">${matrixPicture(label, rows)}</div>`;
  return scroller(label, html`<pre class="matrix ${rows[0].length <= 32 ? "spaced" : ""}">${rows.join("\n")}</pre>`);
}

/**
 * A matrix that fills its box. One that is very wide is cut into bands, to be read from the top.
 * @param {string} label
 * @param {string[]} rows
 * @param {{ settled?: string, current?: number, pick?(coordinate: number): void }} [options] `settled` has a 1 at each
 *   column to show, and `current` is the coordinate to mark
 */
export function matrixPicture(label, rows, { settled, current, pick } = {}) {
  const n = rows[0]?.length ?? 0;

  /** @param {Surface} surface */
  function paint({ context, width, height, colours }) {
    const sizeWith = (/** @type {number} */ bands) =>
      Math.min(
        34,
        (width - 6) / Math.ceil(n / bands),
        ((height - 6) / bands - (bands > 1 ? CAPTION : 0)) / rows.length,
      );
    let bands = 1;
    while (sizeWith(bands) < 6 && sizeWith(bands + 1) > sizeWith(bands)) bands++;
    const [cell, across, caption] = [sizeWith(bands), Math.ceil(n / bands), bands > 1 ? CAPTION : 0];
    const tall = Math.min(2.2 * cell, 34, ((height - 6) / bands - caption) / rows.length);
    const [left, bandHeight] = [(width - cell * across) / 2, tall * rows.length + caption];
    /** @param {number} column from the left @returns {[number, number]} */
    const corner = (column) => [
      left + (column % across) * cell,
      3 + caption + Math.floor(column / across) * bandHeight,
    ];
    const [hasDigits, gap] = [cell >= 9, cell >= 5 ? 1 : 0];
    Object.assign(context, { font: digitFont(11), fillStyle: colours.muted });
    for (let first = 0; bands > 1 && first < n; first += across) {
      context.fillText(
        `coordinates ${n - first} to ${Math.max(1, n - first - across + 1)}`,
        width / 2,
        corner(first)[1] - 6,
      );
    }
    context.font = digitFont(Math.min(cell * 1.15, tall * 0.62));
    for (let column = 0; column < n; column++) {
      const [x, top] = corner(column);
      context.fillStyle = colours.faint;
      if (settled?.[column] === "0" || !hasDigits) context.fillRect(x, top, cell - gap, tall * rows.length - gap);
      for (let row = 0; settled?.[column] !== "0" && row < rows.length; row++) {
        const [digit, y] = [rows[row][column], top + row * tall];
        if (digit !== "0") {
          context.fillStyle = hasDigits || digit !== "1" ? colourOf(Number(digit) + 1) : colours.ink;
          context.fillRect(x, y, cell - gap, tall - gap);
        }
        if (hasDigits) {
          context.fillStyle = digit === "0" ? colours.muted : ON_COLOUR;
          context.fillText(digit, x + cell / 2, y + tall / 2 + 1);
        }
      }
    }
    if (current) {
      const [x, y] = corner(n - current);
      Object.assign(context, { strokeStyle: colours.accent, lineWidth: 2.5 });
      context.strokeRect(x - 1, y - 1, cell + 1, tall * rows.length + 1);
    }
    return (/** @type {number} */ x, /** @type {number} */ y) => {
      const column = cellAt([(x - left) / cell, (y - 3) / bandHeight], [across, bands]);
      return column !== undefined && column < n ? n - column : undefined;
    };
  }

  // Tens of thousands of cells are not painted again for every step within a level.
  return guard([rows, settled, current], () => painted(label, paint, { pick }));
}
