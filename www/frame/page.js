// The frame that every mode shares: parameters and headline, stage, sentence, transport.
import { html, render } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { MODES, OPENING_LINK } from "../modes/modes.js";
import { addressOf, watchAddress } from "../state/address.js";
import { watchKeys } from "../state/keys.js";
import { lazy } from "../state/lazy.js";
import { linkOf, move, openLink } from "../state/link.js";
import { speed, updatePlayback } from "../state/playback.js";
import { stopUnwanted } from "../state/query.js";
import { analysing, building, updateScene } from "../state/scene.js";
import { currentScene, onRedraw, pointAt, state } from "../state/state.js";
import { icon } from "../views/icons.js";
import { details, footer } from "./below.js";
import { withMessage } from "./controls.js";
import { dialog, showDialog } from "./dialogs.js";
import { header, present } from "./header.js";
import { narration } from "./predict.js";
import { progress } from "./progress.js";
import { transport } from "./transport.js";

/** @import { Scene, Stepped } from "../modes/modes.js" */

/** @typedef {{ stage: unknown, sentence: unknown, beside?: unknown, controls?: unknown }} Show what fills the frame */

/** What can take the place of the construction. @type {Record<string, () => { show(scene: Stepped): Show } | Error | undefined>} */
const PANELS = {
  game: lazy(() => import("../lecture/game.js")),
  channel: lazy(() => import("../lecture/channel.js")),
  compare: lazy(() => import("../lecture/compare.js")),
};

/** @param {HTMLElement} root */
export function startPage(root) {
  onRedraw(() => {
    updateScene();
    updatePlayback();
    document.documentElement.dataset.view = state.refusal ? "" : (state.fields.view ?? "");
    document.title = title();
    render(page(), root);
    stopUnwanted();
  });
  watchKeys({ "?": () => showDialog("Keys"), p: () => present(!state.fields.view), Escape: () => present(false) });
  addEventListener("fullscreenchange", () => document.fullscreenElement || present(false));
  root.addEventListener("pointerover", ({ target }) => {
    if (target instanceof Element && !target.matches("canvas")) {
      pointAt(target.closest(".stage [data-value]")?.getAttribute("data-value") || undefined);
    }
  });
  root.addEventListener("click", followLink);
  watchAddress(openLink);
}

/** A link on the page opens at the top. Present and Predict stay on. @param {MouseEvent} event */
function followLink(event) {
  const link = event.target instanceof Element && event.target.closest("a[href^='#']")?.getAttribute("href");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  showDialog(null);
  const { view, predict } = state.refusal ? {} : state.fields;
  const isStepped = !/mode=bounds|panel=/.test(link);
  openLink(`${link}&${linkOf({ view, predict: predict && isStepped ? "hidden" : undefined })}`, true);
  scrollTo(0, 0);
}

/** It tells bookmarks and history entries apart. */
function title() {
  const mode = MODES.find(({ name }) => name === state.mode?.name)?.title;
  const figures = ["q", "n", "redundancy", "d"].flatMap((key) =>
    state.fields[key] ? `${key} = ${state.fields[key]}` : [],
  );
  return state.link ? `${[mode, ...figures].join(", ")} · Greedy Codes` : "Greedy Codes";
}

function page() {
  // While a link is wrong or being worked out, the last scene of the same mode stays, dimmed.
  const scene = state.scene?.mode === state.mode ? state.scene : null;
  const isCurrent = Boolean(currentScene());
  const facts = (isCurrent && analysing.value) || {};
  const show = scene ? fill(scene) : null;
  return html`${header()}
    <main>
      <div class="frame ${isCurrent ? "" : "stale"}" style="--pace:${1 / speed()}">
        <div class="parameters">
          ${keyed(
            state.mode,
            withMessage(() => state.mode?.controls(state.fields)),
          )}
          <p class="headline">${scene && isCurrent ? headline(scene, facts) : ""}</p>
          ${wayOut()}
        </div>
        <div class="theatre" aria-busy=${!isCurrent && building.phase === "running"}>
          <div class="stage" ?inert=${!isCurrent}>${show?.stage}</div>
          ${progress(building, "Building")}
          ${state.refusal && !scene ? html`<p class="afresh"><a href="#${OPENING_LINK}">Start afresh</a></p>` : ""}
        </div>
        <div class="narration">
          <div class="telling"><p role="status">${isCurrent ? show?.sentence : ""}</p>${isCurrent ? show?.beside : ""}</div>
          <div ?inert=${!isCurrent}>${show?.controls}</div>
        </div>
      </div>
      ${scene && isCurrent && !state.fields.view ? details(scene, facts) : ""}
    </main>
    ${footer()}${dialog()}`;
}

/**
 * @param {Scene} scene
 * @returns {Show | null}
 */
function fill(scene) {
  const stepped = scene.step ? /** @type {Stepped} */ (scene) : null;
  if (!stepped || !scene.fields.panel) {
    return { stage: scene.mode.stage(scene), ...narration(scene), controls: stepped && transport(stepped) };
  }
  const panel = PANELS[scene.fields.panel]();
  if (!panel) return null;
  const show = panel instanceof Error ? { stage: "", sentence: panel.message } : panel.show(stepped);
  const back = html`<button @click=${() => move({ panel: undefined }, true)}>${icon("previous")}Back to the construction</button>`;
  return { ...show, controls: html`<div class="transport wraps">${back}${show.controls}</div>` };
}

/**
 * @param {Scene} scene
 * @param {import("../modes/modes.js").Facts} facts
 */
function headline(scene, facts) {
  const toDetails = () => {
    const details = document.getElementById("details");
    details?.focus({ preventScroll: true });
    details?.scrollIntoView();
  };
  const setting = scene.fields.view && scene.mode.setting?.(scene.fields);
  return html`<span>${setting ? `${setting}. ` : ""}${scene.mode.headline(scene, facts)}</span><button class="link" @click=${toDetails}>Details${icon("down")}</button>`;
}

function wayOut() {
  if (state.fields.view === "present")
    return html`<div class="way-out"><button @click=${() => showDialog("Examples")}>Examples</button>
      <button @click=${() => present(false)}>Leave</button></div>`;
  if (state.fields.view !== "embed") return "";
  return html`<a class="way-out" target="_blank" href=${addressOf(linkOf({ ...state.fields, view: undefined }))}>Open in Greedy Codes</a>`;
}
