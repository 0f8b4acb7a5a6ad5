// Orders side by side: Table II computed now, and many seeded bases at one length and distance.
import "./lecture.css";
import { html } from "lit-html";
import { select } from "../frame/controls.js";
import { progress } from "../frame/progress.js";
import { linkOf, move } from "../state/link.js";
import { Query } from "../state/query.js";
import { state } from "../state/state.js";
import { panel, scroller } from "../views/panel.js";
import { count } from "../views/words.js";
import { FIRST_LENGTH, PRINTED } from "./table-two.js";

/** @import { Sample } from "../engine/reports.js" */
/** @import { Ask } from "../state/query.js" */
/** @import { Stepped } from "../modes/modes.js" */

const BASES = [
  ["gray", "", ""],
  ["lex", "(", ")"],
  ["complementary", "[", "]"],
];
const BLOCKS = [
  [4, 16],
  [17, 28],
  [29, 40],
];
const TRIES = Object.fromEntries([200, 1000, 10_000, 100_000].map((tries) => [tries, tries.toLocaleString("en")]));

/** Dimensions by distance, basis and length. @type {Query<number[][][]>} */
const tabulating = new Query();
/** @type {Query<Sample>} */
const sampling = new Query();

/**
 * @param {number} n
 * @param {number} d
 * @param {string} basis
 */
const codeLink = (n, d, basis) => `v=1&mode=greedy&n=${n}&d=${d}&basis=${basis}`;

/** One run gives a whole column, since the shorter codes are its beginnings. @param {Ask} ask */
const tabulate = (ask) =>
  Promise.all(
    PRINTED.map(({ d, cells }) =>
      Promise.all(
        BASES.map(
          async ([basis]) =>
            (await ask("construct", codeLink(FIRST_LENGTH + cells.length - 1, d, basis))).dimensions ?? [],
        ),
      ),
    ),
  );

/** @param {number[][][]} dimensions */
function tableTwo(dimensions) {
  /** @type {unknown[]} */
  const misprints = [];
  /** @param {number} n @param {number} column */
  const cell = (n, column) => {
    const { d, cells } = PRINTED[column];
    const printed = cells[n - FIRST_LENGTH];
    if (!printed) return html`<td></td>`;
    const found = dimensions[column].map((byLength) => byLength[n - 1]);
    const parts = BASES.map(([basis, open, close], at) => ({ basis, text: open + found[at] + close })).filter(
      (_, at) => at === 0 || found[at] !== found[0],
    );
    const computed = parts.map(({ text }) => text).join("");
    if (computed !== printed)
      misprints.push(html` At (${n}, ${d}) the paper prints ${printed}, and the codes give <mark>${computed}</mark>.`);
    return html`<td class="${parts.length > 1 ? "differs" : ""} ${computed === printed ? "" : "misprinted"}">${parts.map(
      ({ basis, text }) => html`<a href="#${codeLink(n, d, basis)}" title="n = ${n}, d = ${d}, ${basis}">${text}</a>`,
    )}</td>`;
  };
  const blocks = BLOCKS.map(
    ([
      first,
      last,
    ]) => html`<table><thead><tr><th scope="col"><var>n</var> \\ <var>d</var></th>${PRINTED.map(({ d }) => html`<th scope="col">${d}</th>`)}</tr></thead>
      <tbody>${Array.from({ length: last - first + 1 }, (_, at) => html`<tr><th scope="row">${first + at}</th>${PRINTED.map((_, column) => cell(first + at, column))}</tr>`)}</tbody></table>`,
  );
  return html`${scroller("Table II", html`<div class="blocks">${blocks}</div>`, "table-two")}<p class="small">${misprints} Every other cell is as printed.
    At (33, 12) Gray is the worst, against the paper’s remarks that it never loses to the lexicode and that all agree when 4 divides <var>d</var>.</p>`;
}

/** @param {Sample} sample */
function histogram({ bars }) {
  const most = Math.max(...bars.map((bar) => bar.count));
  return html`<ul class="histogram">${bars.map(
    (
      bar,
    ) => html`<li><span class="small">${count(bar.count)}</span><span class="pillar" style="--share:${bar.count / most}"></span>
      <a href="#${bar.link}" aria-label="Open a code of dimension ${bar.k}">${bar.k}</a></li>`,
  )}</ul><p class="quiet small">Bases by dimension. A number opens its first code.</p>`;
}

/**
 * @param {Stepped} scene
 * @returns {import("../frame/page.js").Show}
 */
export function show({ code: { n }, fields: { d, family = "triangular", tries = "200" } }) {
  const table = tabulating.want("all", tabulate).value;
  const link = linkOf({ n: String(n), d, family, tries });
  const { value: sample, refusal } = sampling.want(link, (ask) => ask("sample", link));
  const fix = refusal?.fix;
  const fault =
    refusal &&
    html`<p role="alert">${refusal.message}</p>${fix ? html`<p><button @click=${() => move({ [fix.key]: fix.value })}>${fix.label}</button></p>` : ""}`;
  const stage = html`<div class="columns two">
    ${panel(html`Table II, computed now<span>Gray, (lexicographic), [complementary]</span>`, table ? tableTwo(table) : progress(tabulating, "Building"), "picture")}
    ${panel(`Seeded bases at (${n}, ${d})`, html`${sample ? histogram(sample) : fault}${progress(sampling, "Trying bases")}`, "reasoning")}
  </div>`;
  const [worst, best] = [sample?.bars[0], sample?.bars.at(-1)];
  const kind = family === "random" ? "bases of any shape" : "triangular bases";
  const sentence =
    sample && best && worst
      ? worst === best
        ? html`All ${count(sample.tries)} ${kind} give <a href="#${best.link}">dimension ${best.k}</a> at (${n}, ${d}). That is evidence, not proof.`
        : html`Of ${count(sample.tries)} ${kind} at (${n}, ${d}), the worst gives dimension ${worst.k} and <a href="#${best.link}">the best gives ${best.k}</a>.`
      : "";
  const controls = html`${select("Try", TRIES, state.fields.tries ?? tries, (tries) => move({ tries }))}
    ${select(html`<span class="unseen">Kind of basis</span>`, { triangular: "triangular bases", random: "bases of any shape" }, state.fields.family ?? family, (family) => move({ family }))}`;
  return { stage, sentence, controls };
}
