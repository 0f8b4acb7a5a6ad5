// The slider, with a dot at each codeword and a tick at each level.
import { html } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { levelOf, levelStart } from "../state/levels.js";
import { seek, wantedStep } from "../state/playback.js";
import { elided, indexed } from "../views/words.js";
import { typedIn } from "./controls.js";

/** @import { Construction } from "../engine/reports.js" */

/** Up to here the slider runs evenly through the steps. Beyond, each level gets the same width. */
const EVEN_STEPS = 1023n;
const STOPS_PER_LEVEL = 1024n;

/**
 * @param {Construction["timeline"]} timeline
 * @returns {{ stopOf(step: bigint): number, stepAt(stop: number): bigint }}
 */
function scale({ last, radix }) {
  if (!radix || BigInt(last) <= EVEN_STEPS) return { stopOf: Number, stepAt: BigInt };
  const stops = STOPS_PER_LEVEL;
  const start = (/** @type {bigint} */ level) => levelStart(Number(level), radix);
  const span = (/** @type {bigint} */ level) => start(level + 1n) - start(level);
  return {
    stopOf(step) {
      const level = BigInt(levelOf(step, radix));
      const within = step === BigInt(last) ? stops : ((step - start(level)) * stops) / span(level);
      return Number(level * stops + within);
    },
    stepAt(stop) {
      const level = BigInt(stop) / stops;
      const step = start(level) + ((BigInt(stop) % stops) * span(level)) / stops;
      return step < BigInt(last) ? step : BigInt(last);
    },
  };
}

/**
 * @param {Construction} code
 * @param {boolean} isPredicting the dots ahead would give the answers away
 */
export function timeline({ timeline, n }, isPredicting) {
  const [{ stopOf, stepAt }, step] = [scale(timeline), wantedStep()];
  const end = stopOf(BigInt(timeline.last));
  const share = (/** @type {bigint} */ step) => stopOf(step) / (end || 1);
  const dots = timeline.codewords.map(BigInt).filter((codeword) => !isPredicting || codeword < step);
  const stride = Math.ceil(n / 64);
  const levels = timeline.radix ? Array.from({ length: Math.floor(n / stride) }, (_, at) => n - at * stride) : [];
  let labelled = 2;
  const ticks = levels.map((level) => {
    const at = share(levelStart(level, timeline.radix ?? 1));
    const hasRoom = labelled - at > 0.035 + 0.02 * String(level).length;
    if (hasRoom) labelled = at;
    return html`<span class="tick" style="--at:${at}">${hasRoom ? indexed(timeline.radix === 4 ? "b" : "y", level) : ""}</span>`;
  });
  return html`<div class="timeline" style="--at:${share(step)}">
    <div class="marks" aria-hidden="true">${dots.map((dot) => html`<span class="dot" style="--at:${share(dot)}"></span>`)}${ticks}</div>
    <input type="range" aria-label="Step" min="0" max=${end} .value=${live(String(stopOf(step)))}
      aria-valuetext="${elided(String(step), 24)} of ${elided(timeline.last, 24)}"
      @input=${(/** @type {Event} */ event) => seek(stepAt(Number(typedIn(event))))} />
  </div>`;
}
