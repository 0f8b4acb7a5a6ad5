// Clicking a digit to change it.
import { move } from "../state/link.js";
import { state } from "../state/state.js";

/**
 * The word with one digit raised by 1, modulo q.
 * @param {string} word
 * @param {number} at from the left
 * @param {number} q
 */
export const turned = (word, at, q) => [...word].with(at, String((Number(word[at]) + 1) % q)).join("");

/**
 * Turns a digit of the word under one of the page's keys, which is left out of the link while that word is zero.
 * @param {string} key
 * @param {number} at
 * @param {{ q: number, length: number }} word
 */
export function turnInLink(key, at, { q, length }) {
  const next = turned(state.fields[key] ?? "0".repeat(length), at, q);
  move({ [key]: /[1-9]/.test(next) ? next : undefined });
}
