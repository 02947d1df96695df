// window.airfield, for lecturers' scripts and for tests. docs/teaching.md describes it.
import { effect, type ReadonlySignal } from "@preact/signals";
import { toScreen } from "./field/state.ts";
import { fieldCorner, fit, isAnswered } from "./field/view.ts";
import { replace, scene } from "./scene/store.ts";
import type { Point, Scene } from "./scene/types.ts";
import { messageOf, notify } from "./shell/notices.ts";
import { liveSolver } from "./solver/client.ts";
import { current } from "./solver/labs.ts";
import { defaultTimeLimitMs } from "./solver/live.ts";
import type { Answer, Result } from "./solver/protocol.ts";
import { read } from "./storage/open.ts";

export interface SolveOptions {
  lab?: string;
  method?: string;
  timeLimitMs?: number;
  onProgress?(result: Result): void;
  signal?: AbortSignal;
}

export interface Airfield {
  ready: Promise<void>;
  load(scene: Scene | string): Promise<void>;
  scene(): Scene;
  result(): Promise<Result>;
  solve(scene: Scene | string, options?: SolveOptions): Promise<Result>;
  locate(nodeId: string): Point;
}

declare global {
  interface Window {
    airfield: Airfield;
  }
}

/** JSON has no NaN. As text, it reaches the reader, which names its place. */
const toJSON = (what: Scene | string): string =>
  typeof what === "string"
    ? what
    : (JSON.stringify(what, (_, value) =>
        typeof value === "number" && !Number.isFinite(value) ? String(value) : value,
      ) ?? "null");

export const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

export function whenTrue(condition: ReadonlySignal<boolean>): Promise<void> {
  return new Promise((resolve) => {
    effect(function () {
      if (!condition.value) return;
      resolve();
      this.dispose();
    });
  });
}

/** Waits a little for the first answers, whose figures may widen the view, so that `locate` holds afterwards. */
export async function settleView(): Promise<void> {
  await Promise.race([whenTrue(isAnswered), pause(2000)]);
  await pause(0);
  fit();
}

export function exposeAPI(started: Promise<void>, ready: Promise<void>): void {
  let loading: Promise<unknown> = started;
  const show = async (json: string): Promise<void> => {
    try {
      replace((await read(json)).scene, {});
    } catch (cause) {
      notify(`The scene could not be opened: ${messageOf(cause)}`, { kind: "error" });
      throw cause;
    }
  };
  window.airfield = {
    ready,
    async load(what) {
      const json = toJSON(what);
      const shown = loading.then(() => show(json));
      loading = shown.catch(() => {});
      await shown;
      await settleView();
    },
    scene: () => structuredClone(scene.value),
    async result() {
      await loading;
      if (!current.value) throw new Error("The solver is not running.");
      return current.value.result();
    },
    async solve(what, { lab, method, timeLimitMs = defaultTimeLimitMs, onProgress, signal } = {}) {
      const options = { lab, method, timeLimitMs, progress: onProgress !== undefined };
      const call = liveSolver.call<Answer>("solve", toJSON(what), options, ({ body }) => onProgress?.(body.result));
      if (signal?.aborted) call.stop();
      signal?.addEventListener("abort", call.stop);
      return (await call.done.finally(() => signal?.removeEventListener("abort", call.stop))).body.result;
    },
    locate(nodeId) {
      const node = scene.value.nodes.find(({ id }) => id === String(nodeId));
      if (!node) throw new Error(`There is no node "${nodeId}".`);
      const [at, corner] = [toScreen(node), fieldCorner()];
      return { x: corner.x + at.x, y: corner.y + at.y };
    },
  };
}
