// What follows the first screen: things to do with the code, its details, and the credits.
import { html } from "lit-html";
import { move } from "../state/link.js";
import { analysing } from "../state/scene.js";
import { showDialog } from "./dialogs.js";
import { progress } from "./progress.js";

/** @import { Facts, Scene } from "../modes/modes.js" */

/**
 * @param {Scene} scene
 * @param {Facts} facts
 */
export function details(scene, facts) {
  const isBinary = scene.mode.name === "greedy";
  /** @param {string} panel @param {string} label */
  const opener = (panel, label) => {
    const open = () => {
      move({ panel, predict: undefined, guess: undefined }, true);
      scrollTo(0, 0);
    };
    return html`<button @click=${open}>${label}</button>`;
  };
  return html`<section id="details" aria-label="Details" tabindex="-1">
    <div class="activities">
      ${isBinary && !scene.fields.order ? opener("game", "Try the game") : ""}
      ${scene.code?.k ? opener("channel", "Send through a channel") : ""}
      ${isBinary ? opener("compare", "Compare orders") : ""}
      <button @click=${() => showDialog("Export")}>Export</button>
      ${progress(analysing, "Analysing")}
      ${analysing.refusal ? html`<p>${analysing.refusal.message}</p>` : ""}
    </div>
    <div class="cards">${scene.mode.details(scene, facts)}</div>
  </section>`;
}

export const footer = () => html`<footer>
  <p>After R. A. Brualdi and V. Pless; F. A. Hummer and J. D. H. Smith; D. Spasov and M. Gusev; K. Guenda, T. A. Gulliver
    and S. A. Sheikholeslam. Everything is computed in your browser, and nothing is stored or sent.</p>
  ${
    import.meta.env.MODE === "offline"
      ? ""
      : html`<p><a href="greedy-codes.html" download>Download the whole app as one file</a> for a room with no network.</p>`
  }
</footer>`;
