// Curves against the length.
import "./chart.css";
import { html, nothing, svg } from "lit-html";
import { fitted } from "./fit.js";

/**
 * @typedef {object} Curve
 * @property {number[]} values at lengths 1, 2, …; it may end early
 * @property {string} style classes of chart.css
 * @property {string} [dashes] so that no two curves differ by colour alone
 * @property {boolean} [hasDots]
 */

/**
 * @typedef {object} Reading
 * @property {number} [at] the length that is being read
 * @property {number} [passing] the length under the pointer
 * @property {(length: number | undefined) => void} [point]
 * @property {(length: number, isOnDot: boolean) => void} [pick]
 */

const MARGIN = { left: 38, right: 22, top: 28, bottom: 36 };
const DOT_REACH = 7;

/** @param {Pick<Curve, "style" | "dashes" | "hasDots">} curve */
export const swatch = ({ style, dashes, hasDots }) =>
  html`<svg class="swatch curve ${style}" viewBox="0 0 30 12" aria-hidden="true"><path d="M0 6h30" stroke-dasharray=${dashes ?? nothing} />
    ${hasDots ? svg`<circle cx="15" cy="6" r="4" />` : ""}</svg>`;

/**
 * Round numbers between two ends.
 * @param {number} low
 * @param {number} high
 * @param {number} most
 */
function ticks(low, high, most) {
  const stride = [1, 2, 4, 5, 10, 20, 50, 100, 200, 500, 1000].find((stride) => (high - low) / stride <= most) ?? 2000;
  const first = Math.ceil(low / stride);
  return Array.from({ length: Math.floor(high / stride) - first + 1 }, (_, at) => (first + at) * stride);
}

/**
 * @param {string} label
 * @param {string} quantity what the curves measure
 * @param {Curve[]} curves
 * @param {Reading} [reading]
 */
export function chart(label, quantity, curves, { at, passing, point, pick } = {}) {
  const last = Math.max(2, ...curves.map(({ values }) => values.length));
  const all = curves.flatMap(({ values }) => values);
  const [low, high] = [Math.floor(Math.min(0, ...all)), Math.ceil(Math.max(1, ...all))];
  return fitted((width, height) => {
    const [across, up] = [width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom];
    const x = (/** @type {number} */ length) => MARGIN.left + ((length - 1) / (last - 1)) * across;
    const y = (/** @type {number} */ value) => MARGIN.top + ((high - value) / (high - low)) * up;
    const radius = Math.min(4, across / last / 2);
    const line = (/** @type {Curve} */ { values, style, dashes, hasDots }) => svg`<g class="curve ${style}">
      <polyline stroke-dasharray=${dashes ?? nothing} points=${values.map((value, index) => `${x(index + 1)},${y(value)}`).join(" ")} />
      ${hasDots && radius > 1.4 ? values.map((value, index) => svg`<circle cx=${x(index + 1)} cy=${y(value)} r=${radius} />`) : ""}</g>`;
    /** @param {MouseEvent & { currentTarget: SVGElement }} event @returns {[number, boolean]} */
    const read = ({ clientX, clientY, currentTarget }) => {
      const box = currentTarget.getBoundingClientRect();
      const length = Math.max(
        1,
        Math.min(last, Math.round(1 + ((clientX - box.left - MARGIN.left) / across) * (last - 1))),
      );
      const isOnDot = curves.some(
        ({ hasDots, values }) => hasDots && Math.abs(y(values[length - 1]) - clientY + box.top) <= DOT_REACH,
      );
      if (pick) currentTarget.style.cursor = isOnDot ? "pointer" : "crosshair";
      return [length, isOnDot];
    };
    /** @param {number | undefined} length @param {string} classes */
    const cursor = (length, classes) =>
      length ? svg`<path class="cursor ${classes}" d="M${x(length)} ${MARGIN.top}v${up}" />` : "";
    return html`<svg class="chart" viewBox="0 0 ${width} ${height}" role="img" aria-label=${label} @pointerleave=${() => point?.(undefined)}
      @pointermove=${(/** @type {Parameters<typeof read>[0]} */ event) => point?.(read(event)[0])}
      @click=${(/** @type {Parameters<typeof read>[0]} */ event) => pick?.(...read(event))}>
      ${ticks(low, high, up / 36).map(
        (value) => svg`<path class="grid" d="M${MARGIN.left} ${y(value)}h${across}" />
          <text x=${MARGIN.left - 8} y=${y(value) + 4} text-anchor="end">${value}</text>`,
      )}
      ${ticks(1, last, across / 50).map((length) => svg`<text x=${x(length)} y=${height - 20} text-anchor="middle">${length}</text>`)}
      <text x="0" y="16">${quantity}</text><text x=${width - 2} y=${height - 3} text-anchor="end">length n</text>
      ${cursor(passing, "passing")}${cursor(at, "")}${curves.map(line)}</svg>`;
  });
}
