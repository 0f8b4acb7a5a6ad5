/** @import { Answer, Thread } from "../client.js" */

/**
 * @param {Worker} worker
 * @param {(answer: Answer) => void} receive
 * @returns {Thread}
 */
export function webThread(worker, receive) {
  worker.onmessage = (event) => receive(event.data);
  worker.onerror = (event) => {
    event.preventDefault();
    receive({ crash: event.message ?? "the worker could not start" });
  };
  return { post: (question) => worker.postMessage(question), stop: () => worker.terminate(), keepAlive() {} };
}
