// The transport's actions.
import { levelOf, levelStart } from "./levels.js";
import { move } from "./link.js";
import { currentScene, redraw, state } from "./state.js";

const STEP_MS = 1400;

export const speed = () => Number(state.fields.speed ?? 1);

export const lastStep = () => BigInt(currentScene()?.code?.timeline.last ?? 0);

/** The step that the link asks for, which the scene may not have reached yet. */
export function wantedStep() {
  const step = currentScene() ? BigInt(state.fields.step ?? 0) : 0n;
  return step < lastStep() ? step : lastStep();
}

/**
 * @param {bigint | string} step
 * @param {"hidden" | "shown"} [predict] how to arrive, if answers are being predicted
 */
function goTo(step, predict = "hidden") {
  if (!currentScene()?.step) return;
  const within = BigInt(step) > lastStep() ? lastStep() : step;
  move({ step: String(within), guess: undefined, pair: undefined, predict: state.fields.predict && predict });
}

/** A move by hand, which also ends play. @param {Parameters<typeof goTo>} where */
export function seek(...where) {
  state.playing = false;
  goTo(...where);
}

/** @returns {boolean} whether there was a hidden answer to show */
function reveal() {
  if (state.fields.predict !== "hidden") return false;
  move({ predict: "shown" });
  return true;
}

export function next() {
  state.playing = false;
  if (!reveal() && wantedStep() < lastStep()) goTo(wantedStep() + 1n);
  redraw();
}

export function previous() {
  state.playing = false;
  if (state.fields.predict === "shown") goTo(wantedStep());
  else if (wantedStep() > 0n) goTo(wantedStep() - 1n, "shown");
  redraw();
}

/** Presses that came before the scene had caught up. */
let codewordsOwed = 0;

export function nextCodeword() {
  state.playing = false;
  codewordsOwed += 1;
  redraw();
}

/** @param {1 | -1} direction to the start of the next level, or of this or the previous one */
export function changeLevel(direction) {
  const [radix, step] = [currentScene()?.code?.timeline.radix, wantedStep()];
  if (radix) seek(levelStart(direction > 0 ? levelOf(step, radix) + 1 : levelOf(step - 1n, radix), radix));
}

export function togglePlay() {
  const step = currentScene()?.step;
  state.playing = Boolean(step) && !state.playing;
  if (state.playing && !reveal()) goTo(step?.nextPlayed ?? 0n);
  redraw();
}

/** @type {{ link: string, timer: ReturnType<typeof setTimeout> } | null} */
let scheduled = null;

/** Whatever needs the step on stage waits until that is the step of the link. */
export function updatePlayback() {
  const scene = currentScene();
  const step = scene?.step && scene.link === state.link && scene.step.step === String(wantedStep()) ? scene.step : null;
  if (!scene?.step) codewordsOwed = 0;
  if (step && codewordsOwed > 0) {
    codewordsOwed = step.nextCodeword ? codewordsOwed - 1 : 0;
    if (step.nextCodeword) goTo(step.nextCodeword, "shown");
  }
  if (step && !step.nextPlayed && !scene?.isHidden) state.playing = false;
  if (state.playing && scheduled?.link === state.link) return;
  clearTimeout(scheduled?.timer);
  scheduled = null;
  if (scene && step && state.playing) {
    const advance = () => state.playing && (reveal() || goTo(step.nextPlayed ?? step.step));
    scheduled = { link: scene.link, timer: setTimeout(advance, STEP_MS / speed()) };
  }
}
