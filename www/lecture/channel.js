// The channel: encode a message, corrupt it, and decode by syndrome.
import "./lecture.css";
import { html } from "lit-html";
import { move } from "../state/link.js";
import { Query } from "../state/query.js";
import { icon } from "../views/icons.js";
import { matrixPicture } from "../views/matrix.js";
import { panel, scroller } from "../views/panel.js";
import { turnInLink } from "../views/turning.js";
import { word } from "../views/words.js";
import { unanswered } from "./panel-query.js";

/** @import { Channel } from "../engine/reports.js" */
/** @import { Stepped } from "../modes/modes.js" */

/** @type {Query<Channel>} */
const sending = new Query();

/**
 * @param {Stepped} scene
 * @returns {import("../frame/page.js").Show}
 */
export function show({ link, problem, code, mode }) {
  const { value: sent } = sending.want(link, (ask) => ask("channel", link), problem);
  if (!sent) return unanswered(sending, "The channel");
  /**
   * @param {string} digits
   * @param {string} [against] digits that differ from these are marked
   * @param {"message" | "noise"} [key] that a click changes
   */
  const row = (digits, against = digits, key = undefined) => {
    /** @param {string} digit @param {number} at */
    const cell = (digit, at) => {
      const classes = digit === against[at] ? "" : "changed";
      if (!key) return html`<span class=${classes}>${digit}</span>`;
      const turn = () => turnInLink(key, at, { q: code.q, length: digits.length });
      return html`<button class=${classes} aria-label="${key === "noise" ? "Received" : "Message"} digit ${digits.length - at}: ${digit}" @click=${turn}>${digit}</button>`;
    };
    return html`<div class="digits">${[...digits].map(cell)}</div>`;
  };
  const [isPattern, isDecoded] = [mode.name === "errors", sent.outcome !== "detected"];
  const undecided = html`<p class="quiet">The decoder does not guess.</p>`;
  /** @type {[string, string, unknown][]} */
  const lines = [
    ["Message", "click to change", row(sent.message, undefined, "message")],
    ["Codeword", "sent", row(sent.codeword)],
    ["Received", "click to corrupt", row(sent.received, sent.codeword, "noise")],
    ["Syndrome", "H times that", row(sent.syndrome)],
    [
      isPattern ? "Presumed error" : "Coset leader",
      isPattern ? "from the transversal" : "a lightest word with that syndrome",
      row(sent.leader, "0".repeat(code.n)),
    ],
    ["Decoded", "received minus that", isDecoded ? row(sent.decoded, sent.codeword) : undecided],
    ["Message", "as read", isDecoded ? row(sent.decodedMessage, sent.message) : undecided],
  ];
  const wire = html`<div class="wire" style="--length:${code.n}">${lines.map(([name, note, digits]) => html`<h3>${name}<span>${note}</span></h3>${digits}`)}</div>`;
  const syndrome = word(sent.syndrome);
  const sentence = {
    clean: "Nothing is corrupted, so the syndrome is 0. Click digits of the received word.",
    corrected: html`<b>${icon("yes")} Corrected.</b> The syndrome ${syndrome} points to exactly the error that happened.`,
    detected: html`<b>Only detected.</b> The syndrome ${syndrome} shows an error, but ${isPattern ? "no error of the pattern has it" : "several lightest words have it"}.`,
    wrong: html`<b>${icon("no")} Decoded wrongly.</b> The syndrome ${syndrome} points to another error, which leads to another codeword.`,
    unnoticed: html`<b>${icon("no")} Decoded wrongly.</b> The error is itself a codeword, so the syndrome is 0 and nothing is noticed.`,
  }[sent.outcome];
  const checks = code.parityCheck?.length ? matrixPicture("The parity-check matrix", code.parityCheck) : "";
  return {
    stage: html`<div class="columns two">${panel("The channel", scroller("From message to decoded word", wire, "filling"), "picture")}
      ${panel(html`The parity-check matrix <var>H</var>`, checks, "checks")}</div>`,
    sentence,
    controls: html`<button @click=${() => move({ noise: undefined })}>Clear the noise</button>`,
  };
}
