// Works out the scene of the newest link: its code once, then its step. A scene changes whole or not at all.
import { Client } from "../engine/client.js";
import { Query } from "./query.js";
import { redraw, state } from "./state.js";

/** @import { Built, Facts, Scene } from "../modes/modes.js" */

const stageClient = new Client();
/** @type {Query<Built>} */
export const building = new Query(stageClient);
/** @type {Query<Scene>} */
const stepping = new Query(stageClient);
/** The analysis has its own worker, so that it never holds up a step. @type {Query<Facts>} */
export const analysing = new Query();

/** The link whose step is being explained. @type {Omit<Scene, keyof Built | "step"> | null} */
let moment = null;

export function updateScene() {
  const { mode, link, problem, fields } = state;
  if (!mode || !link || !problem) return;
  const { value: built, refusal } = building.want(problem, async (ask) => {
    const start = performance.now();
    const value = await mode.build(ask, problem);
    performance.measure("construct", { start });
    return value;
  });
  state.refusal = refusal ?? null;
  if (!built) return;
  if (stepping.value?.problem === problem) state.scene = stepping.value;
  // The step in hand is never cancelled for another of the same code. Those that come meanwhile are passed over.
  if (moment?.problem !== problem || stepping.phase !== "running") {
    moment = { mode, link, problem, fields, isHidden: fields.predict === "hidden" };
  }
  const wanted = moment;
  stepping.want(wanted.link, async (ask) => ({
    ...built,
    ...wanted,
    step: built.code && (await ask("explain", wanted.link)),
  }));
  state.refusal = stepping.refusal ?? null;
  if (built.code && state.scene?.problem === problem) {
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
