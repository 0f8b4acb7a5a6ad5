// The game G(B, d): turning coins, against the engine or a classmate.
import "./lecture.css";
import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { checkbox, select } from "../frame/controls.js";
import { move } from "../state/link.js";
import { Query } from "../state/query.js";
import { state } from "../state/state.js";
import { panel, scroller } from "../views/panel.js";
import { turnInLink } from "../views/turning.js";
import { chip, count, counted, word } from "../views/words.js";
import { unanswered } from "./panel-query.js";

/** @import { Game, GameMove } from "../engine/reports.js" */
/** @import { Stepped } from "../modes/modes.js" */

const THINKING_MS = 900;
const MOCK_TURTLES = "v=1&mode=greedy&n=10&d=4&basis=lex&panel=game";

/** A position with the keys that it was worked out for. @type {Query<{ game: Game, scene: Stepped }>} */
const asking = new Query();
/** @type {ReturnType<typeof setTimeout> | undefined} */
let thinking;

/**
 * @param {Stepped} latest
 * @returns {import("../frame/page.js").Show}
 */
export function show(latest) {
  const { value } = asking.want(
    latest.link,
    async (ask) => ({ game: await ask("game", latest.link), scene: latest }),
    latest.problem,
  );
  if (!value) return unanswered(asking, "The game");
  const { game, scene } = value;
  const { flip = "0".repeat(scene.code.n), was, turn = "1", rival = "engine", hints, d, basis } = scene.fields;
  const isEngines = rival === "engine" && turn === "2";
  const players = rival === "engine" ? ["You", "The engine"] : ["Player 1", "Player 2"];
  /** The engine's reply replaces the entry of the move that it answers, so Back undoes both. @param {GameMove} chosen */
  const play = ({ coins }) =>
    scene.link === state.link &&
    move({ coins, was: game.coins, flip: undefined, turn: turn === "1" ? "2" : undefined }, !isEngines);
  clearTimeout(thinking);
  const { best, flipped } = game;
  if (isEngines && best) thinking = setTimeout(() => play(best), THINKING_MS);

  /** @param {string} digit @param {number} at */
  const coin = (digit, at) => {
    const isFlipped = flip[at] === "1";
    const toggle = () => turnInLink("flip", at, { q: 2, length: flip.length });
    const face = isFlipped ? String(1 - Number(digit)) : digit;
    return html`<li><button class="coin ${face === "1" ? "heads" : ""} ${was && was[at] !== digit ? "turned" : ""}" aria-pressed=${isFlipped}
      aria-label="Coin ${flip.length - at}, showing ${face}" ?disabled=${isEngines || (!isFlipped && game.turnable[at] !== "1")} @click=${toggle}>${face}</button>${flip.length - at}</li>`;
  };
  const option = (/** @type {GameMove} */ legal) =>
    html`<li><button class="plain" ?disabled=${isEngines} @click=${() => play(legal)}>${word(legal.coins, { against: game.coins })}</button>
      ${hints === "yes" ? html`${chip(legal.value)}${legal.value === "0" ? html`<b>wins</b>` : ""}` : ""}</li>`;
  const moves = hints === "yes" ? game.moves.toSorted((a, b) => Number(a.value) - Number(b.value)) : game.moves;
  const rule =
    basis === "lex"
      ? "The leftmost must go from 1 to 0."
      : "The row must come earlier in the order: see the legal moves.";
  const stage = html`<div class="columns two">
    ${panel(
      html`Turn up to ${counted(Math.max(0, Number(d) - 1), "coin")}. ${rule} The last move wins.`,
      keyed(game.coins, html`<ul class="coins" style="--coins:${flip.length}">${[...game.coins].map(coin)}</ul>`),
      "picture",
    )}
    ${panel(html`Legal moves<span>${game.moveCount > moves.length ? `${moves.length} of ` : ""}${count(game.moveCount)}</span>`, scroller("Legal moves", html`<ul class="moves">${moves.map(option)}</ul>`), "reasoning")}
  </div>`;

  const [mover, other] = turn === "1" ? players : players.toReversed();
  const last = was ? html`${other} moved to ${word(game.coins, { against: was })}. ` : "";
  const hint =
    game.value === "0"
      ? html` This is a codeword, so every move loses.`
      : html` Its value is ${chip(game.value)}: move to a codeword, of value ${chip(0)}.`;
  const prompt = mover === "You" ? "Your move." : `${mover} to move.`;
  const sentence = best
    ? html`${last}${prompt}${hints === "yes" && !isEngines ? hint : ""}`
    : html`${last}No move is left. <b>${other} win${other === "You" ? "" : "s"}.</b>`;

  const fresh = { coins: undefined, was: undefined, flip: undefined, turn: undefined };
  const controls = html`<button class="primary" ?disabled=${!flipped} @click=${() => flipped && play(flipped)}>Make the move</button>
    <button @click=${() => move(fresh, true)}>New game</button>
    ${rival === "engine" && !was ? html`<button @click=${() => move({ flip: undefined, turn: "2" }, true)}>Engine first</button>` : ""}
    ${select("Against", { engine: "The engine", classmate: "A classmate" }, state.fields.rival ?? "engine", (rival) => move({ rival: rival === "engine" ? undefined : rival }))}
    ${checkbox("Hints", state.fields.hints === "yes", (isOn) => move({ hints: isOn ? "yes" : undefined }))}
    ${basis === "lex" && d === "4" ? html`<span class="quiet">This is Mock Turtles.</span>` : html`<a href="#${MOCK_TURTLES}">Mock Turtles</a>`}`;
  return { stage, sentence, controls };
}
