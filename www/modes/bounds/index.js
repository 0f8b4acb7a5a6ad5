// Spasov and Gusev, section 3: the guarantees, beside what greed achieves.
import "./bounds.css";
import { html } from "lit-html";
import { BEST_KNOWN_LENGTH, bestDimension } from "../../engine/best-known.js";
import { checkbox, distanceField, lengthField } from "../../frame/controls.js";
import { move, openLink } from "../../state/link.js";
import { redraw, state } from "../../state/state.js";
import { chart, swatch } from "../../views/chart.js";
import { math } from "../../views/math.js";
import { panel, scroller, table } from "../../views/panel.js";
import { counted } from "../../views/words.js";
import { boundsOf, GROUP_TITLES } from "./catalogue.js";

/** @import { Mode, Scene } from "../modes.js" */
/** @import { Bound } from "./catalogue.js" */

const LAST_LENGTH = 1000;
const TABLE_ROWS = 128;

/** Under the pointer: a length on the chart, and a bound in the legend. */
const pointed = { length: /** @type {number | undefined} */ (undefined), key: "" };

/** @param {Partial<typeof pointed>} news */
function point(news) {
  Object.assign(pointed, news);
  redraw();
}

/** @param {number} n */
function read(n) {
  state.typing = null;
  if (n >= 1 && n <= LAST_LENGTH) move({ n: String(n) });
}

/**
 * @param {Scene} scene
 * @param {number} n
 */
const lexicodeLink = ({ fields }, n) => `v=1&mode=greedy&n=${n}&d=${fields.d}&basis=lex`;

/** @type {Mode["build"]} */
async function build(ask, problem) {
  const curves = await ask("curves", problem);
  const lengths = Array.from({ length: Math.min(curves.last, BEST_KNOWN_LENGTH) }, (_, index) => index + 1);
  const bestKnown = await Promise.all(lengths.map(async (n) => (await bestDimension(2, n, curves.d)) ?? 0));
  return { code: null, curves: { ...curves, bestKnown: [0, ...bestKnown] } };
}

/** @param {Scene} scene */
function stage(scene) {
  const [groups, n, isGap] = [boundsOf(scene), Number(scene.fields.n), scene.fields.plot === "gap"];
  const floor = scene.curves?.lower.varshamov ?? [];
  // An unproven curve, or Singleton's, would flatten all the others, so none is drawn far above sphere packing.
  const ceiling = (scene.curves?.upper.spherePacking ?? []).map((k) => k + 3);
  const curves = [groups.unproven, groups.lower, groups.upper, groups.codes].flat().map((bound) => {
    const end = isGap ? bound.byLength.findIndex((k, length) => k > ceiling[length]) : -1;
    const values = bound.byLength
      .map((k, length) => k - (isGap ? floor[length] : 0))
      .slice(1, end < 0 ? undefined : end);
    return { ...bound, values, style: `${bound.style} ${bound.key === pointed.key ? "stressed" : ""}` };
  });
  const picture = chart(
    "Dimension against length; the table in the details has the same figures",
    isGap ? "dimension above Varshamov’s guarantee" : "dimension k",
    curves,
    {
      at: n,
      passing: pointed.length,
      point: (length) => length !== pointed.length && point({ length }),
      pick: (length, isOnDot) => (isOnDot ? openLink(lexicodeLink(scene, length), true) : read(length)),
    },
  );
  const shown = pointed.length ?? n;
  const row = (/** @type {Bound} */ bound) =>
    html`<li @pointerenter=${() => point({ key: bound.key })} @pointerleave=${() => point({ key: "" })}>${swatch(bound)}
      ${bound.key === "greedy" && shown < bound.byLength.length ? html`<a href="#${lexicodeLink(scene, shown)}">${bound.name}</a>` : bound.name}
      <b>${bound.byLength[shown] ?? "–"}</b></li>`;
  const legend = Object.entries(GROUP_TITLES).map(
    ([group, title]) => html`<h3>${title}</h3><ul>${groups[/** @type {keyof typeof groups} */ (group)].map(row)}</ul>`,
  );
  return html`<div class="columns bounds">
    ${panel(html`Binary linear codes of distance ${scene.fields.d}<span class="hint">pick a length; a dot opens its code</span>`, picture, "picture")}
    ${panel(html`Dimension at <var>n</var> = ${shown}`, scroller("The bounds at this length", legend, "readings"), "reasoning")}
  </div>`;
}

/** @param {Scene} scene */
function figures(scene) {
  const [{ lower, upper }, n] = [boundsOf(scene), Number(scene.fields.n)];
  const at = (/** @type {Bound[]} */ bounds) => bounds.map(({ byLength }) => byLength[n]);
  const [greedy, best] = [scene.curves?.greedy[n], scene.curves?.bestKnown[n]];
  return { n, greedy, best, least: Math.max(...at(lower)), most: Math.min(...at(upper)) };
}

/** @param {Scene} scene */
function sentence(scene) {
  const { n, greedy, best, least, most } = figures(scene);
  return html`At length ${n} the guarantees promise dimension <b>${least}</b>${
    greedy === undefined ? "" : html`, greed reaches <b>${greedy}</b>`
  }${best === undefined ? "" : html`, the best known is <b>${best}</b>`}, and the limit is <b>${most}</b>.`;
}

/** @param {Scene} scene */
function details(scene) {
  const [groups, n] = [boundsOf(scene), Number(scene.fields.n)];
  const [all, last] = [Object.values(groups).flat(), scene.curves?.last ?? 0];
  const first = Math.max(1, Math.min(n - TABLE_ROWS / 2, last - TABLE_ROWS + 1));
  const lengths = Array.from({ length: Math.min(TABLE_ROWS, last) }, (_, index) => first + index);
  const cell = (/** @type {Bound} */ { key, byLength }, /** @type {number} */ length) =>
    key === "greedy" && length < byLength.length
      ? html`<a href="#${lexicodeLink(scene, length)}">${byLength[length]}</a>`
      : (byLength[length] ?? "–");
  const says = (/** @type {Bound[]} */ bounds) => bounds.map(({ name, says }) => html`<p><b>${name}.</b> ${says}</p>`);
  return [
    panel(
      "Guarantees",
      html`<p>Numbers are those of Spasov and Gusev. ${math`V(n, r)`} counts the words of weight at most <var>r</var>, and ${math`C(l, i)`} is a binomial
        coefficient. (9) to (13) are applied again and again, from the codes that Varshamov’s bound gives.</p>${says(groups.lower)}`,
    ),
    panel(GROUP_TITLES.unproven, says(groups.unproven)),
    panel("Codes, and upper bounds", says([...groups.codes, ...groups.upper])),
    panel(
      "The chart as a table",
      table(
        "Dimensions by length",
        ["Length", ...all.map(({ name, style }) => (style.includes("unproven") ? `${name}, unproven` : name))],
        lengths.map((length) => [length, ...all.map((bound) => cell(bound, length))]),
      ),
      "wide figures",
    ),
  ];
}

/** @type {Mode} */
export default {
  name: "bounds",
  build,
  controls: (fields) => html`${lengthField()}${distanceField()}
    ${checkbox("Subtract Varshamov’s guarantee", fields.plot === "gap", (isOn) => move({ plot: isOn ? "gap" : undefined }))}`,
  headline(scene) {
    const { least, greedy } = figures(scene);
    if (greedy === undefined) return "The greedy code is too costly to build here at this length";
    return greedy > least
      ? html`Greed beats every guarantee by <b>${counted(greedy - least, "dimension")}</b>`
      : "Greed does no better than the best guarantee";
  },
  stage,
  sentence,
  details,
  keys: Object.fromEntries(
    Object.entries({ ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1 }).map(([key, stride]) => [
      key,
      () => read(Number(state.fields.n) + stride),
    ]),
  ),
};
