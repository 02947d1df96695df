// Times one scene on the command line and in the page.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import type { Page } from "playwright-core";
import { root } from "../tools/paths.ts";
import type { Scene } from "./scenes.ts";

/** What the benchmarks read of a result. */
export interface Answer {
  status: string;
  value?: number;
  bound?: number;
}

export interface Timing extends Answer {
  ms: number;
  /** Peak resident memory, where the system tells it. */
  bytes?: number;
}

/** The final answer, and before it each streamed one, with the time at which it arrived. */
export interface Run {
  final: Timing;
  progress: Timing[];
}

/** Reads a process's peak or present resident memory from Linux's /proc, or returns zero. */
export function memoryOf(pid: number | undefined, field: "VmHWM" | "VmRSS"): number {
  try {
    const status = readFileSync(`/proc/${pid}/status`, "utf8");
    return 1024 * Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1] ?? 0);
  } catch {
    return 0;
  }
}

/** The time is the solver's own, without starting the process and reading the scene. */
export async function solveNatively(scene: Scene, limitMs: number): Promise<Timing> {
  const child = spawn(join(root, ".cache/airfield"), ["solve", "--time-limit", `${limitMs}ms`, "-"]);
  let bytes = 0;
  const watch = setInterval(() => {
    bytes = Math.max(bytes, memoryOf(child.pid, "VmHWM"));
  }, 2);
  child.stdin.end(JSON.stringify(scene));
  const [output, errors, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]).finally(() => clearInterval(watch));
  if (code !== 0) throw new Error(errors.trim());
  const { status, value, bound, stats } = JSON.parse(output);
  return { status, value, bound, ms: stats.ms, bytes };
}

/** The times are what a script in the page sees, the trip to the worker and back included. */
export async function solveInPage(page: Page, scene: Scene, limitMs: number): Promise<Run> {
  return page.evaluate(
    async ({ json, timeLimitMs }) => {
      const progress: Timing[] = [];
      const start = performance.now();
      const final = await window.airfield.solve(json, {
        timeLimitMs,
        onProgress({ status, value, bound }) {
          progress.push({ status, value, bound, ms: performance.now() - start });
        },
      });
      const { status, value, bound } = final;
      return { final: { status, value, bound, ms: performance.now() - start }, progress };
    },
    { json: JSON.stringify(scene), timeLimitMs: limitMs },
  );
}

/** Returns the run of median time among up to seven, or as many as fit in 1.5 s. */
export async function typical(run: () => Promise<Timing>): Promise<Timing> {
  const start = performance.now();
  const first = await run();
  const runs = [first];
  while (runs.length < 7 && performance.now() - start < 1500) runs.push(await run());
  return runs.sort((a, b) => a.ms - b.ms)[(runs.length - 1) >> 1] ?? first;
}
