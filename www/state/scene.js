// Works out the scene of the newest link: its code once, then its step. A scene changes whole or not at all.
import { Client } from "../engine/client.js";
import { Query } from "./query.js";
import { onRedraw, redraw, state } from "./state.js";

/** @import { Built, Facts, Scene } from "../modes/modes.js" */

const stageClient = new Client();
/** @type {Query<Built>} */
export const building = new Query(stageClient);
/** @type {Query<Scene>} */
const stepping = new Query(stageClient);
/** The analysis has its own worker, so that it never holds up a step. @type {Query<Facts>} */
export const analysing = new Query();

let steppingFor = "";

export function showScene() {
  const { mode, link, problem, fields } = state;
  if (!mode || !link || !problem) {
    for (const query of [building, stepping, analysing]) query.forget();
    return;
  }
  if (steppingFor !== problem) {
    stepping.forget();
    analysing.forget();
  }
  steppingFor = problem;
  const built = building.want(problem, async (ask) => {
    const start = performance.now();
    const value = await mode.build(ask, problem);
    performance.measure("construct", { start });
    return value;
  }).value;
  // Steps that come faster than they can be explained are passed over, and the one in hand is never cancelled.
  if (built && stepping.phase !== "running") {
    if (stepping.phase === "done" && stepping.value) state.scene = stepping.value;
    stepping.want(link, async (ask) => {
      const step = built.code ? await ask("explain", link) : null;
      return /** @type {Scene} */ ({
        ...built,
        mode,
        link,
        problem,
        fields,
        step,
        isHidden: fields.predict === "hidden",
      });
    });
  }
  state.refusal = building.refusal ?? stepping.refusal ?? null;
  if (built?.code && state.scene?.problem === problem) {
    analysing.want(problem, async (ask, publish) => {
      const analysis = await ask("analyze", problem);
      publish({ analysis });
      return { analysis, details: await ask("details", problem) };
    });
  }
}

/**
 * @param {string} problem
 * @param {string} vector
 */
export const locate = (problem, vector) => stageClient.call("locate", problem, { argument: vector });

export function runAgain() {
  for (const query of [building, stepping]) query.forget();
  redraw();
}

onRedraw(showScene);
