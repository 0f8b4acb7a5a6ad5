// The whole space as a grid in the order of the steps, filled in as far as the current one.
import { seek } from "../state/playback.js";
import { redraw, state } from "../state/state.js";
import { digitFont, painted } from "./fit.js";
import { colourOf } from "./words.js";

/** @import { Surface } from "./fit.js" */
/** @import { Stepped } from "../modes/modes.js" */

/** @param {string | undefined} value */
export function pointAt(value) {
  if (state.pointed === value) return;
  state.pointed = value;
  redraw();
}

/**
 * @param {Stepped<"greedy" | "listed">} scene
 * @param {Uint32Array} values
 */
export function spaceMap({ code, step, isHidden }, values) {
  const here = Number(step.step);
  const settled = here + Number(!isHidden);
  const columns = code.q ** Math.ceil(code.n / 2);
  const rows = values.length / columns;
  const hasValues = step.kind === "greedy";
  const blockers = isHidden
    ? []
    : (hasValues ? step.blockers : step.blocker ? [step.blocker] : []).map(({ step }) => Number(step));

  /** @param {Surface} surface */
  function paint({ context, width, height, colours }) {
    const cellWidth = Math.min((width - 8) / columns, 64);
    const cellHeight = Math.min((height - 8) / rows, cellWidth);
    const [left, top] = [(width - cellWidth * columns) / 2, (height - cellHeight * rows) / 2];
    const gap = cellHeight >= 8 ? 1 : 0;
    /** @param {number} place @returns {[number, number]} */
    const corner = (place) => [left + (place % columns) * cellWidth, top + Math.floor(place / columns) * cellHeight];
    /** @param {number} place @param {number} spread @returns {[number, number, number, number]} */
    const box = (place, spread) => {
      const [x, y] = corner(place);
      return [x - spread, y - spread, cellWidth + 2 * spread, cellHeight + 2 * spread];
    };
    context.imageSmoothingEnabled = false;
    context.drawImage(picture(values, columns, colours, hasValues), left, top, cellWidth * columns, cellHeight * rows);
    const [x, y] = corner(settled);
    context.fillStyle = colours.faint;
    if (settled < values.length) context.fillRect(x, y, left + cellWidth * columns - x, cellHeight);
    context.fillRect(left, y + cellHeight, cellWidth * columns, Math.max(0, top + cellHeight * (rows - 1) - y));
    context.fillStyle = colours.panel;
    for (let line = 1; gap && line < columns; line++)
      context.fillRect(left + line * cellWidth - 0.5, top, 1, cellHeight * rows);
    for (let line = 1; gap && line < rows; line++)
      context.fillRect(left, top + line * cellHeight - 0.5, cellWidth * columns, 1);
    context.font = digitFont(Math.min(18, cellHeight * 0.6, cellWidth * 0.42));
    for (let place = 0; hasValues && cellHeight >= 18 && place < settled; place++) {
      const [x, y] = corner(place);
      context.fillStyle = values[place] ? "#14171f" : colours.panel;
      context.fillText(String(values[place]), x + cellWidth / 2, y + cellHeight / 2 + 1);
    }
    /** @param {Iterable<number>} places @param {string} colour @param {number} lineWidth @param {number} spread */
    const ring = (places, colour, lineWidth, spread) => {
      Object.assign(context, { strokeStyle: colour, lineWidth });
      for (const place of places) context.strokeRect(...box(place, spread));
    };
    if (!isHidden) {
      if (cellHeight >= 5) ring(step.close, colours.wrong, cellHeight >= 12 ? 1.5 : 1, gap ? -1.5 : 0);
      if (step.kind === "listed") ring(step.closest, colours.wrong, 1.5, -cellHeight / 4);
    }
    ring(blockers, colours.wrong, cellHeight >= 12 ? 3 : 1.5, gap ? 0 : 1.5);
    if (hasValues && state.pointed) {
      const value = Number(state.pointed);
      ring(
        [...values.keys()].filter((place) => place < settled && values[place] === value).slice(0, 4096),
        colours.ink,
        2,
        1,
      );
    }
    ring([here], colours.panel, 6, 2);
    ring([here], colours.accent, 3, 2);
    return (/** @type {number} */ x, /** @type {number} */ y) => {
      const [column, row] = [Math.floor((x - left) / cellWidth), Math.floor((y - top) / cellHeight)];
      return column >= 0 && column < columns && row >= 0 && row < rows ? row * columns + column : undefined;
    };
  }

  return painted(`All ${values.length} vectors in order, row by row, filled in up to step ${here}`, paint, {
    point: (place) => pointAt(hasValues && place !== undefined && place < settled ? String(values[place]) : undefined),
    pick: (place) => seek(String(place)),
  });
}

/** @type {{ values: Uint32Array, ink: string, canvas: HTMLCanvasElement } | undefined} */
let kept;

/**
 * One pixel for each vector, painted once for each code.
 * @param {Uint32Array} values
 * @param {number} columns
 * @param {Surface["colours"]} colours
 * @param {boolean} hasValues
 */
function picture(values, columns, colours, hasValues) {
  if (kept?.values === values && kept.ink === colours.ink) return kept.canvas;
  const canvas = Object.assign(document.createElement("canvas"), { width: columns, height: values.length / columns });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  values.forEach((value, place) => {
    context.fillStyle = value === 0 ? colours.ink : hasValues ? colourOf(value) : colours.line;
    context.fillRect(place % columns, Math.floor(place / columns), 1, 1);
  });
  kept = { values, ink: colours.ink, canvas };
  return canvas;
}
