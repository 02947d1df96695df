declare global {
  interface Window {
    /** The offline file starts a worker, and sends it its module, before the page's script is even read. */
    earlyWorker?: Worker;
  }
}

let script: string | undefined;

/** Starts a worker, which then awaits its module. */
export function launchWorker(): Worker {
  script ??= URL.createObjectURL(new Blob([GO_RUNTIME, WORKER_SOURCE], { type: "text/javascript" }));
  return new Worker(script);
}
