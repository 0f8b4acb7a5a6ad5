// What each method spends on the same code, measured by running them all.
import { html } from "lit-html";
import { linkOf } from "../../state/link.js";
import { asRefusal, Query } from "../../state/query.js";
import { math } from "../../views/math.js";
import { scroller, table } from "../../views/panel.js";
import { count } from "../../views/words.js";

/** @import { Construction } from "../../engine/reports.js" */
/** @import { Stepped } from "../modes.js" */

/** @type {Record<string, string>} */
export const METHODS = {
  gilbert: "Gilbert",
  varshamov: "Varshamov",
  jenkins: "Jenkins",
  lexicographic: "Lexicographic",
  hybrid: "Hybrid",
};

const QUICKEST_FIRST = ["lexicographic", "hybrid", "jenkins", "varshamov", "gilbert"];

/** The paper's time and space, with R = k/n and δ = d/n. @type {Record<string, unknown[]>} */
const COMPLEXITY = {
  gilbert: [math`O(n q^{(1 + R)n})`, math`n q^{Rn}`],
  varshamov: [math`O(n^2 q^{n(1 - R + H(δ))})`, math`n(n - k)`],
  jenkins: [math`O(n^2 q^{n(1 - R + R H(δ/R))})`, math`k(n - k)`],
  lexicographic: [math`O(n q^{n - k})`, math`q^{n - k}`],
  hybrid: ["none given", "its table"],
};

/** The construction of each method, or why there is none. @type {Query<Record<string, Construction | string>>} */
const running = new Query();

/** @param {Stepped} scene */
function runs({ code, fields, step }) {
  const task = { mode: "field", q: fields.q, n: String(code.n), d: fields.d };
  const found = running.want(linkOf({ ...task, table: fields.table }), async (ask, publish) => {
    /** @type {Record<string, Construction | string>} */
    const results = {};
    for (const method of QUICKEST_FIRST) {
      const link = linkOf({ ...task, method, table: method === "hybrid" ? fields.table : undefined });
      results[method] = await ask("construct", link).catch((error) => asRefusal(error).message);
      publish(results);
    }
    return results;
  }).value;
  return Object.entries(METHODS).map(([method, name]) => {
    const run = method === fields.method ? code : found?.[method];
    const work = typeof run === "object" ? run.work : null;
    const keepsStep = step.kind === "field" && method !== "gilbert";
    const title =
      typeof run === "object" && method !== fields.method
        ? html`<a href="#${run.link}${keepsStep ? `&step=${step.step}` : ""}">${name}</a>`
        : name;
    return {
      method,
      title,
      work,
      absence: run ? "past its limit" : "working…",
      reason: typeof run === "string" ? run : "",
    };
  });
}

/** @param {Stepped} scene */
export function workBars(scene) {
  const all = runs(scene);
  const total = (/** @type {(typeof all)[number]} */ { work }) => (work ? work.checks + work.tableUpdates : 0);
  const most = Math.max(10, ...all.map(total));
  const rows = all.map(
    (run) => html`<li class=${run.method === scene.fields.method ? "current" : ""} title=${run.reason}>
      <span>${run.title}</span><span>${run.work ? count(total(run)) : html`<span class="quiet">${run.absence}</span>`}</span>
      <span class="gauge" style="width:${(100 * Math.log1p(total(run))) / Math.log1p(most)}%"></span>
      <span class="quiet small memory">${run.work ? html`${count(run.work.peakBytes)} bytes` : ""}</span></li>`,
  );
  return scroller(
    "Work of each method",
    html`<ul class="work">${rows}</ul><p class="quiet small">Checks and table updates, on a log scale.</p>`,
  );
}

/** @param {Stepped} scene */
export function workTable(scene) {
  const rows = runs(scene).map(({ method, title, work, absence }) => [
    title,
    ...(work ? [work.candidates, work.checks, work.tableUpdates, work.peakBytes].map(count) : [absence, "", "", ""]),
    ...COMPLEXITY[method],
  ]);
  return table(
    "Work",
    ["Method", "Candidates", "Checks", "Table updates", "Peak bytes", "The paper’s time", "The paper’s space"],
    rows,
  );
}
