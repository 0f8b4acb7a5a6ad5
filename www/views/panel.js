// The boxes that stages and details are made of.
import { html } from "lit-html";
import { icon } from "./icons.js";

/**
 * @param {unknown} title
 * @param {unknown} body
 * @param {string} [classes]
 */
export const panel = (title, body, classes = "") =>
  html`<section class="panel ${classes}"><h2>${title}</h2>${body}</section>`;

/**
 * Content that may be larger than its box. It takes the focus, so that a keyboard can scroll it.
 * @param {string} label
 * @param {unknown} body
 * @param {string} [classes]
 */
export const scroller = (label, body, classes = "") =>
  html`<div class="scroller ${classes}" tabindex="0" role="group" aria-label=${label}>${body}</div>`;

/**
 * @param {string} label
 * @param {unknown[]} headings
 * @param {unknown[][]} rows each with its own heading first
 */
export function table(label, headings, rows) {
  const line = (/** @type {unknown[]} */ [heading, ...cells]) =>
    html`<tr><th scope="row">${heading}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
  const head = html`<thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>`;
  return scroller(label, html`<table>${head}<tbody>${rows.map(line)}</tbody></table>`);
}

/** A place where the product departs from a paper. @param {unknown} text */
export const erratum = (text) => html`<p class="erratum"><b>Unlike the paper.</b> ${text}</p>`;

/**
 * Choices struck out one after another, and the one that is left.
 * @param {unknown[]} struck
 * @param {unknown} left
 * @param {{ unlisted?: unknown, characters?: number }} [more] a remark on those not listed; about how wide a row is
 */
export function struckOut(struck, left, { unlisted, characters = 20 } = {}) {
  const rows = struck.map((row, at) => html`<li style="--turn:${at / struck.length}">${row}</li>`);
  return html`<div class="reasons" style="--rows:${struck.length + (unlisted ? 2 : 1)};--characters:${characters}">
    ${struck.length > 0 ? scroller("Ruled out", html`<ul class="struck">${rows}</ul>`) : ""}
    ${unlisted ? html`<p class="quiet">${unlisted}</p>` : ""}
    <p class="left ${struck.length ? "lands" : ""}">${left}</p>
  </div>`;
}

export const CROSS = icon("no", "ruled out");
export const TICK = icon("yes", "passes");
