// The one dialog, and what can be in it. Its contents load on demand.
import { html } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { lazy } from "../state/lazy.js";
import { redraw, state } from "../state/state.js";
import { icon } from "../views/icons.js";

const DIALOGS = {
  Examples: lazy(() => import("../lecture/examples.js")),
  Share: lazy(() => import("../lecture/share.js")),
  Export: lazy(() => import("../lecture/export.js")),
  Keys: lazy(() => import("../lecture/help.js")),
};

/** @type {keyof typeof DIALOGS | null} */
let open = null;

/** @param {keyof typeof DIALOGS | null} name */
export function showDialog(name) {
  open = name;
  if (name) state.playing = false;
  else document.querySelector("dialog")?.close();
  redraw();
}

const show = (/** @type {Element | undefined} */ element) =>
  queueMicrotask(() => element instanceof HTMLDialogElement && element.showModal());

export function dialog() {
  const contents = open && DIALOGS[open]();
  if (!contents) return "";
  /** @param {MouseEvent} event */
  const onClick = (event) => event.target === event.currentTarget && showDialog(null);
  return html`<dialog aria-labelledby="dialog-title" ${ref(show)} @close=${() => showDialog(null)} @click=${onClick}><div>
    <div class="dialog-head"><h2 id="dialog-title">${open}</h2>
      <button class="plain" aria-label="Close" @click=${() => showDialog(null)}>${icon("no")}</button></div>
    ${contents instanceof Error ? html`<p role="alert">${contents.message}</p>` : contents.view()}
  </div></dialog>`;
}
