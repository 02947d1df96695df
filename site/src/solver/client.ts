// Talks to the solver's worker, and replaces it when it crashes or falls silent.
import { type Bytes, fetchModule, type Packed } from "../modules.ts";
import { launchWorker } from "./launch.ts";
import type { Operation, Options, Reply } from "./protocol.ts";

export interface Delivery<T> {
  body: T;
  figures: Bytes[];
}

export interface Call<T> {
  id: number;
  done: Promise<Delivery<T>>;
  /** Ends the work early; `done` then has the best so far. */
  stop(): void;
  /** Ends the work and forgets it; `done` then has no body. */
  drop(): void;
}

/** The worker was lost. A request that did not cause that may simply be made again. */
export class WorkerLost extends Error {
  constructor(
    message: string,
    readonly isCulprit: boolean,
  ) {
    super(message);
  }
}

interface Pending {
  size: number;
  deliver(delivery: Delivery<unknown>, done: boolean): void;
  reject(error: Error): void;
}

/** Many answers of a drag are overtaken before the next frame, and then need no parsing. */
function lazyDelivery(json: Bytes | undefined, figures: Bytes[]): Delivery<unknown> {
  let body: unknown;
  return {
    figures,
    get body() {
      body ??= json?.length ? JSON.parse(new TextDecoder().decode(json)) : undefined;
      return body;
    },
  };
}

const secondsToPing = 2;
const secondsToGiveUp = 8;

let module: Promise<Packed> | undefined;

export class Solver {
  /** Called after a worker that had started is lost, with all that it kept. */
  onLoss?: (cause: string) => void;
  private worker?: Promise<Worker>;
  private started = false;
  private silence = 0;
  private lastId = 0;
  private readonly pending = new Map<number, Pending>();

  constructor() {
    setInterval(() => this.watch(), 1000);
  }

  call<T>(op: Operation, input: string | Bytes, options: Options, onProgress?: (news: Delivery<T>) => void): Call<T> {
    const id = ++this.lastId;
    const data = typeof input === "string" ? new TextEncoder().encode(input) : input;
    const done = new Promise<Delivery<T>>((resolve, reject) => {
      const deliver = (news: Delivery<unknown>, last: boolean): void =>
        (last ? resolve : onProgress)?.(news as Delivery<T>);
      this.pending.set(id, { size: data.length, deliver, reject });
    });
    this.worker ??= this.spawn();
    const { worker } = this;
    worker.then(
      (running) => running.postMessage({ id, op, data, options: JSON.stringify(options) }),
      (cause: Error) => this.worker === worker && this.lose(cause.message, 0),
    );
    const end = (how: "stop" | "drop") => (): void => {
      if (this.worker === worker) this.call(how, "", { targets: [id] }).done.catch(() => {});
    };
    return { id, done, stop: end("stop"), drop: end("drop") };
  }

  async ask<T>(op: Operation, input: string | Bytes = "", options: Options = {}): Promise<T> {
    return (await this.call<T>(op, input, options).done).body;
  }

  private async spawn(): Promise<Worker> {
    const early = window.earlyWorker;
    delete window.earlyWorker;
    const worker = early ?? launchWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.lose(event.message || "its script failed", 0);
    };
    if (early) return worker;
    try {
      module ??= fetchModule("solver");
      worker.postMessage(await module);
    } catch (cause) {
      module = undefined;
      worker.terminate();
      throw cause;
    }
    return worker;
  }

  private receive({ id, body, figures = [], done = false, failure, crashed }: Reply): void {
    this.silence = 0;
    if (crashed) {
      this.lose(failure ?? "", id);
      return;
    }
    this.started = true;
    const pending = this.pending.get(id);
    if (done) this.pending.delete(id);
    if (failure) pending?.reject(new Error(failure));
    else pending?.deliver(lazyDelivery(body, figures), done);
  }

  /** Counts ticks, not time, so that a laptop's sleep does not pass for a hang. */
  private watch(): void {
    this.silence = this.started && this.pending.size ? this.silence + 1 : 0;
    // Reading a large scene is one step that cannot answer a ping.
    const megabytes = Math.max(0, ...[...this.pending.values()].map((pending) => pending.size / 1e6));
    if (this.silence === secondsToPing) this.ask("stop").catch(() => {});
    if (this.silence > secondsToGiveUp + 4 * megabytes) this.lose("it stopped responding", 0);
  }

  private lose(cause: string, culprit: number): void {
    const [hadStarted, lost] = [this.started, [...this.pending]];
    this.worker?.then(
      (worker) => {
        worker.onmessage = null;
        worker.terminate();
      },
      () => {},
    );
    this.worker = undefined;
    this.started = false;
    this.pending.clear();
    const message = `The solver ${hadStarted ? "crashed" : "could not be loaded"}: ${cause}.`;
    for (const [id, pending] of lost) pending.reject(new WorkerLost(message, id === culprit || !hadStarted));
    if (hadStarted) this.onLoss?.(message);
  }
}

/** Keeps the field's answers current. */
export const liveSolver = new Solver();
/** Does everything else that takes time, so that the field stays quick. Its worker starts on first use. */
export const backgroundSolver = new Solver();
