// What the game, the channel and the comparison share: one question to the engine about the scene's link.
import { html } from "lit-html";
import { progress } from "../frame/progress.js";
import { move } from "../state/link.js";
import { panel } from "../views/panel.js";

/** @import { Query } from "../state/query.js" */

/**
 * What to show until a query has a value.
 * @param {Query<any>} query
 * @param {string} title
 * @returns {import("../frame/page.js").Show}
 */
export function unanswered(query, title) {
  const { refusal } = query;
  const reset =
    refusal && refusal.key !== "panel"
      ? html`<p><button @click=${() => move({ [refusal.key]: undefined })}>Reset it</button></p>`
      : "";
  return {
    stage: panel(
      title,
      refusal ? html`<p role="alert">${refusal.message}</p>${reset}` : progress(query, "Working"),
      "whole",
    ),
    sentence: "",
  };
}
