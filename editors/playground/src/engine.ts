import type { Outcome, Request, WorkerMessage } from "./protocol.ts";

let compiled: Promise<WebAssembly.Module> | undefined;

/** Fetches the module once for all workers, or again after a failure. */
function loadModule(): Promise<WebAssembly.Module> {
  return (compiled ??= WebAssembly.compileStreaming(fetch("vistula.wasm")).catch((reason: unknown) => {
    compiled = undefined;
    throw reason;
  }));
}

/** A worker with Vistula in it, which answers one request at a time. */
export class Engine {
  private worker: Worker | undefined;
  private settle: ((outcome: Outcome) => void) | undefined;

  /** Stops the request in progress, if there is one, and starts another. */
  ask(request: Request, write?: (text: string) => void): Promise<Outcome> {
    if (this.settle) this.stop();
    const worker = (this.worker ??= new Worker("worker.js"));
    const decoder = new TextDecoder();
    const crash = (reason: string) => worker === this.worker && this.stop({ end: "crashed", reports: [reason] });
    worker.onerror = (event) => crash(event.message ?? "The worker could not be loaded.");
    worker.onmessage = ({ data }: MessageEvent<Uint8Array | string>) => {
      if (typeof data !== "string") return write?.(decoder.decode(data, { stream: true }));
      const outcome = JSON.parse(data) as Outcome;
      if (outcome.end === "crashed") this.stop(outcome);
      else this.finish(outcome);
    };
    loadModule().then(
      (module) => worker.postMessage({ module, request } satisfies WorkerMessage),
      (reason: unknown) => crash(`vistula.wasm could not be loaded: ${String(reason)}`),
    );
    return new Promise((resolve) => (this.settle = resolve));
  }

  /** Ends the worker. Nothing else can stop a busy one, or give its memory back. */
  stop(outcome: Outcome = { end: "stopped" }): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.finish(outcome);
  }

  private finish(outcome: Outcome): void {
    this.settle?.(outcome);
    this.settle = undefined;
  }
}
