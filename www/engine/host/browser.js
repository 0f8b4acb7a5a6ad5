// How a hosted page, or a bundler's build of the package, gets the engine and a worker.
import { webThread } from "./web-thread.js";

/** @returns {Promise<WebAssembly.Module | BufferSource>} */
export async function load() {
  const response = await fetch(new URL("../wasm/engine_bg.wasm", import.meta.url));
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Streaming would need the server to know the type of a .wasm file.
  return WebAssembly.compile(await response.arrayBuffer());
}

/** @param {Parameters<typeof webThread>[1]} receive */
export function spawn(receive) {
  return webThread(new Worker(new URL("./web-worker.js", import.meta.url), { type: "module" }), receive);
}
