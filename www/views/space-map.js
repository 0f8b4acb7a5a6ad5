// The whole space as a grid in the order of the steps, filled in as far as the current one.
import { seek } from "../state/playback.js";
import { pointAt, state } from "../state/state.js";
import { cellAt, digitFont, painted } from "./fit.js";
import { colourOf, ON_COLOUR } from "./words.js";

/** @import { Surface } from "./fit.js" */
/** @import { Stepped } from "../modes/modes.js" */

/** A coset with more members than this is not picked out. */
const MOST_POINTED = 8192;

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
    : (hasValues ? step.blockers : [step.blocker]).flatMap((found) => (found ? Number(found.step) : []));
  const coset = hasValues && state.pointed ? placesOf(Number(state.pointed), values, settled) : [];
  // What matters now keeps its colour, and the rest is veiled.
  const lit =
    coset.length > 0
      ? coset
      : hasValues && step.close.length > 0
        ? [...step.close, here, ...placesOf(0, values, settled)]
        : [];

  /** @param {Surface} surface */
  function paint({ context, width, height, colours }) {
    const wide = Math.min((width - 10) / columns, 64);
    const tall = Math.min((height - 10) / rows, wide);
    const [left, top] = [(width - wide * columns) / 2, (height - tall * rows) / 2];
    /** @param {number} place @returns {[x: number, y: number, width: number, height: number]} */
    const box = (place, spread = 0) => [
      left + (place % columns) * wide - spread,
      top + Math.floor(place / columns) * tall - spread,
      wide + 2 * spread,
      tall + 2 * spread,
    ];
    /** @param {string} colour @param {[number, number, number, number]} area */
    const fill = (colour, area) => {
      context.fillStyle = colour;
      context.fillRect(...area);
    };
    /** @param {number[]} places @param {string} colour @param {number} lineWidth @param {number} spread */
    const ring = (places, colour, lineWidth, spread) => {
      Object.assign(context, { strokeStyle: colour, lineWidth });
      for (const place of places) context.strokeRect(...box(place, spread));
    };
    const colourAt = (/** @type {number} */ place) =>
      values[place] === 0 ? colours.ink : hasValues ? colourOf(values[place]) : colours.line;
    /** @param {Iterable<number>} places @param {string} [colour] */
    const label = (places, colour) => {
      context.font = digitFont(Math.min(18, tall * 0.6, wide * 0.42));
      for (const place of hasValues && tall >= 18 ? places : []) {
        const [x, y] = box(place);
        context.fillStyle = colour ?? (values[place] ? ON_COLOUR : colours.panel);
        if (place < settled) context.fillText(String(values[place]), x + wide / 2, y + tall / 2 + 1);
      }
    };

    context.imageSmoothingEnabled = false;
    context.drawImage(picture(values, columns, colours.ink, colourAt), left, top, wide * columns, tall * rows);
    if (lit.length === 0) label(values.keys());
    else {
      context.globalAlpha = 0.72;
      fill(colours.panel, [0, 0, width, height]);
      context.globalAlpha = 1;
      label(values.keys(), colours.ink);
      for (const place of lit) fill(colourAt(place), box(place));
      label(lit);
    }
    if (settled < values.length) {
      const [x, y] = box(settled);
      fill(colours.faint, [x, y, left + wide * columns - x, tall]);
      fill(colours.faint, [left, y + tall - 0.5, wide * columns, top + tall * (rows - 1) - y + 0.5]);
    }
    for (let line = 1; tall >= 8 && line < columns; line++) {
      fill(colours.panel, [left + line * wide - 0.5, top, 1, tall * rows]);
      fill(colours.panel, [left, top + line * tall - 0.5, wide * columns, 1]);
    }
    if (tall >= 5) ring(step.close, colours.wrong, tall >= 18 ? 2.5 : 1, tall >= 18 ? -2 : -1);
    if (step.kind === "listed") ring(step.closest, colours.wrong, 1.5, -tall / 4);
    ring(blockers, colours.wrong, tall >= 12 ? 4 : 1.5, tall >= 8 ? -1 : 1.5);
    ring(coset, colours.ink, tall >= 12 ? 2 : 1, 0);
    ring([here], colours.panel, 6, 2);
    ring([here], colours.accent, 3, 2);
    return (/** @type {number} */ x, /** @type {number} */ y) =>
      cellAt([(x - left) / wide, (y - top) / tall], [columns, rows]);
  }

  return painted(`All ${values.length} vectors in order, row by row, filled in up to step ${here}`, paint, {
    point: (place) => pointAt(hasValues && place !== undefined && place < settled ? String(values[place]) : undefined),
    pick: (place) => seek(String(place)),
  });
}

/**
 * @param {number} value
 * @param {Uint32Array} values
 * @param {number} end
 */
function placesOf(value, values, end) {
  const places = [];
  for (let place = values.indexOf(value); place >= 0 && place < end; place = values.indexOf(value, place + 1))
    places.push(place);
  return places.length <= MOST_POINTED ? places : [];
}

/** @type {{ values: Uint32Array, scheme: string, canvas: HTMLCanvasElement } | undefined} */
let kept;

/**
 * One pixel for each vector, painted once for each code and colour scheme.
 * @param {Uint32Array} values
 * @param {number} columns
 * @param {string} scheme
 * @param {(place: number) => string} colourAt
 */
function picture(values, columns, scheme, colourAt) {
  if (kept?.values === values && kept.scheme === scheme) return kept.canvas;
  const canvas = Object.assign(document.createElement("canvas"), { width: columns, height: values.length / columns });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  for (const place of values.keys()) {
    context.fillStyle = colourAt(place);
    context.fillRect(place % columns, Math.floor(place / columns), 1, 1);
  }
  kept = { values, scheme, canvas };
  return canvas;
}
