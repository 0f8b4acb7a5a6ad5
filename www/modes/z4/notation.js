import { html } from "lit-html";

/** @param {[number, number] | null} type [k₁, k₂] */
export function codeType(type) {
  const [fours, twos] = type ?? [0, 0];
  return html`${fours || !twos ? html`4<sup>${fours}</sup>` : ""}${twos ? html`2<sup>${twos}</sup>` : ""}`;
}

/** @param {string} property what its test measures */
export const measureOf = (property) =>
  ({ lee: "Lee weight", hamming: "Hamming weight", euclidean: "Euclidean weight" })[property] ?? "x·x =";

/** The colours of the digits 1, 2 and 3. They differ in lightness too, and dark text reads on each. */
export const DIGIT_COLOURS = ["", "#a9dcf7", "#a583e6", "#f4b63f"];
