// Pictures that are drawn to the size of their box, and again when that, the colour scheme or the medium changes.
import { html, render } from "lit-html";

/** @typedef {(box: HTMLElement, width: number, height: number) => void} Draw */
/** @typedef {Record<"ink" | "muted" | "line" | "faint" | "panel" | "accent" | "wrong" | "mark", string>} Colours */
/** @typedef {{ context: CanvasRenderingContext2D, width: number, height: number, colours: Colours }} Surface */

const MEDIA = ["(prefers-color-scheme: dark)", "print"].map((query) => matchMedia(query));

class FitBox extends HTMLElement {
  /** @type {Draw | undefined} */
  #draw;
  #update = () => this.clientWidth > 0 && this.#draw?.(this, this.clientWidth, this.clientHeight);
  #observer = new ResizeObserver(this.#update);

  /** @param {Draw} draw */
  set draw(draw) {
    this.#draw = draw;
    // Not at once: the rest of the page is still being laid down.
    queueMicrotask(this.#update);
  }

  connectedCallback() {
    this.#observer.observe(this);
    for (const medium of MEDIA) medium.addEventListener("change", this.#update);
  }

  disconnectedCallback() {
    this.#observer.disconnect();
    for (const medium of MEDIA) medium.removeEventListener("change", this.#update);
  }
}
customElements.define("fit-box", FitBox);

/** @param {(width: number, height: number) => unknown} template */
export function fitted(template) {
  /** @type {Draw} */
  const draw = (box, width, height) => render(template(width, height), box);
  return html`<fit-box .draw=${draw}></fit-box>`;
}

/**
 * @template Found
 * @param {string} label
 * @param {(surface: Surface) => (x: number, y: number) => Found | undefined} paint it returns what lies at a point
 * @param {{ point?(found: Found | undefined): void, pick?(found: Found): void }} [handlers]
 */
export function painted(label, paint, { point, pick } = {}) {
  /** @type {Draw} */
  const draw = (box, width, height) => {
    const canvas = box.querySelector("canvas") ?? box.appendChild(document.createElement("canvas"));
    const context = canvas.getContext("2d");
    if (!context) return;
    // Finer than a plain screen needs, for the sake of exports and print.
    const scale = devicePixelRatio * (devicePixelRatio < 2 ? 2 : 1);
    [canvas.width, canvas.height] = [width * scale, height * scale];
    context.scale(scale, scale);
    Object.assign(context, { textAlign: "center", textBaseline: "middle" });
    const style = getComputedStyle(box);
    const names = ["ink", "muted", "line", "faint", "panel", "accent", "wrong", "mark"];
    const colours = /** @type {Colours} */ (
      Object.fromEntries(names.map((name) => [name, style.getPropertyValue(`--${name}`)]))
    );
    const find = paint({ context, width, height, colours });
    canvas.onpointermove = canvas.onpointerdown = (event) => {
      const found = find(event.offsetX, event.offsetY);
      canvas.style.cursor = pick && found !== undefined ? "pointer" : "";
      point?.(found);
    };
    // A finger leaves as soon as it has tapped, and what it tapped should stay.
    canvas.onpointerleave = ({ pointerType }) => pointerType === "touch" || point?.(undefined);
    canvas.onclick = (event) => {
      const found = find(event.offsetX, event.offsetY);
      if (found !== undefined) pick?.(found);
    };
  };
  return html`<fit-box role="img" aria-label=${label} .draw=${draw}></fit-box>`;
}

/**
 * The number of the cell at a point of a grid, or undefined outside it. The point is measured in cells.
 * @param {[along: number, line: number]} point
 * @param {[perLine: number, lines: number]} size
 */
export function cellAt(point, [perLine, lines]) {
  const [along, line] = point.map(Math.floor);
  return along >= 0 && along < perLine && line >= 0 && line < lines ? line * perLine + along : undefined;
}

/** @param {number} pixels */
export const digitFont = (pixels) => `${pixels}px ${getComputedStyle(document.body).getPropertyValue("--mono")}`;
