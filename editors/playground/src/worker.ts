// The web worker, which hands requests to wasm/main.go. The build puts Go's wasm_exec.js before it.

import type { Outcome, WorkerMessage } from "./protocol.ts";

/** Defined by the Go program once it has started. */
declare const answer: (request: string) => void;

function crash(reason: unknown): void {
  postMessage(JSON.stringify({ end: "crashed", reports: [String(reason)] } satisfies Outcome));
}

async function start(module: WebAssembly.Module): Promise<void> {
  const go = new Go();
  const instance = await WebAssembly.instantiate(module, go.importObject);
  go.run(instance).then(() => crash("The engine ended, perhaps for want of memory."), crash);
}

let started: Promise<void> | undefined;

addEventListener("message", ({ data }: MessageEvent<WorkerMessage>) => {
  started ??= start(data.module);
  started.then(() => answer(JSON.stringify(data.request))).catch(crash);
});
