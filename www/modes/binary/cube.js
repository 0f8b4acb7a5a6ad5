// The n-cube for n ≤ 5: up to four 3-cubes, with an edge for each change of one coordinate.
import { html, svg } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { seek } from "../../state/playback.js";
import { state } from "../../state/state.js";
import { colourOf, coordinates } from "../../views/words.js";

/** @import { Row } from "../../engine/reports.js" */
/** @import { Stepped } from "../modes.js" */

/** Where a 1 at each coordinate moves a vector, by the length. */
const SMALL = [
  [170, 0],
  [78, -56],
  [0, -150],
];
const LARGE = [
  [140, 0],
  [68, -44],
  [0, -112],
  [0, -226],
  [292, 0],
];
const FOUR = [...SMALL, [340, -20]];

/**
 * Bowed, so that it is not taken for an edge, and does not run through a vector in line with its ends.
 * @param {number[]} from
 * @param {number[]} to
 */
function arc([x, y], [toX, toY]) {
  const [across, down] = [toX - x, toY - y];
  return `M${x} ${y}q${across / 2 + down / 4} ${down / 2 - across / 4} ${across} ${down}`;
}

/** @param {Stepped<"greedy">} scene */
export function cube({ code: { n }, step, isHidden }) {
  const axes = (n === 5 ? LARGE : n === 4 ? FOUR : SMALL).slice(0, n);
  /** @param {string} vector */
  const position = (vector) =>
    coordinates(vector).reduce(([x, y], index) => [x + axes[index - 1][0], y + axes[index - 1][1]], [0, 0]);
  const here = Number(step.step);
  const [x, y] = position(step.vector);
  const [right, top] = position("1".repeat(n));
  const edges = step.rows.flatMap(({ vector }) => {
    const from = position(vector);
    return axes.flatMap((axis, index) =>
      vector[n - 1 - index] === "1"
        ? []
        : svg`<path class=${index < 3 ? "edge" : "edge far"} d="M${from.join(" ")}l${axis.join(" ")}" />`,
    );
  });
  const blockers = isHidden ? [] : step.blockers;
  const rays = blockers.map(
    ({ vector }, at) =>
      svg`<path class="ray" pathLength="1" style="--turn:${at / blockers.length}" d=${arc([x, y], position(vector))} />`,
  );
  /** @param {Row} row @param {number} place */
  const node = ({ vector, value }, place) => {
    const isSettled = value !== null && (place < here || (place === here && !isHidden));
    const classes = `node ${isSettled ? "" : "ahead"} ${place === here ? "here" : ""} ${value === "0" && isSettled ? "zero" : ""} ${
      isSettled && value === state.pointed ? "pointed" : ""
    }`;
    return svg`<g class=${classes} transform="translate(${position(vector).join(" ")})" data-value=${isSettled ? value : ""} @click=${() => seek(String(place))}>
      ${step.close.includes(place) ? svg`<circle class="ring" r="20" />` : ""}
      <circle class="disc" r=${isSettled || place === here ? 15 : 7} style=${isSettled && value !== "0" ? `fill:${colourOf(value)}` : ""} />
      <text class="value">${isSettled ? value : place === here ? "?" : ""}</text>
      <text class="name" y="33">${vector}</text></g>`;
  };
  const [width, height] = [Math.max(right + 70, 400), Math.max(-top + 72, 300)];
  return html`<svg class="cube" viewBox="${(right - width) / 2} ${(top - height) / 2 + 10} ${width} ${height}" role="img"
    aria-label="The ${n}-cube, with the values given so far">
    ${edges}${keyed(step, svg`<g>${rays}</g>`)}${step.rows.map(node)}
    <circle class="candidate" r="20" style="transform:translate(${x}px,${y}px)" /></svg>`;
}
