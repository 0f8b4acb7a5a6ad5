// The modes, and what can be done with any of them.
import { html } from "lit-html";
import { MODES } from "../modes/modes.js";
import { addressOf } from "../state/address.js";
import { linkOf, move } from "../state/link.js";
import { state } from "../state/state.js";
import { icon } from "../views/icons.js";
import { copyButton } from "./copy.js";
import { showDialog } from "./dialogs.js";

export const currentAddress = () => addressOf(state.link ?? linkOf(state.fields));

/** @param {boolean} isOn */
export function present(isOn) {
  if (isOn === (state.fields.view === "present")) return;
  move({ view: isOn ? "present" : undefined });
  // Where full screen is refused, the view still fills the window.
  if (isOn) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}

export function header() {
  const tab = (/** @type {(typeof MODES)[number]} */ { name, title, link }) =>
    html`<a href="#${link}" aria-current=${name === state.mode?.name ? "page" : "false"}>${title}</a>`;
  return html`<header>
    <h1>Greedy Codes</h1>
    <nav aria-label="Modes">${MODES.map(tab)}</nav>
    <div class="actions">
      <button @click=${() => showDialog("Examples")}>Examples</button>
      ${copyButton("Copy link", currentAddress, () => showDialog("Share"))}
      <button @click=${() => showDialog("Share")}>Share</button>
      <button @click=${() => present(true)}>Present</button>
      <button class="plain help" aria-label="Keys" title="Keys (?)" @click=${() => showDialog("Keys")}>${icon("help")}</button>
    </div>
  </header>`;
}
