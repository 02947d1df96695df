// The kinds of solver benchmark: what each measures, and how it is judged.
import type { Browser, Page } from "playwright-core";
import { type Answer, solveInPage, solveNatively, type Timing, typical } from "./engines.ts";
import { type Program, runPeer } from "./peers/program.ts";
import { type Scene, storedCase, sum } from "./scenes.ts";
import { duration, type Line, megabytes, moreThan, verdictOf, verdictOfRatio } from "./table.ts";

/** What the benchmarks run on. Each part starts when it is first asked for. */
export interface Rig {
  browser(): Promise<Browser>;
  /** An idle page, for window.airfield.solve. */
  page(): Promise<Page>;
  peerCapSeconds: number;
}

export interface Benchmark {
  name: string;
  target: string;
  needsData?: boolean;
  /** `earlier` has the lines measured so far. */
  measure(rig: Rig, earlier: Line[]): Promise<Omit<Line, "name" | "target">>;
}

/** The moment that a benchmark waits for. */
export interface Goal {
  words: string;
  reached(answer: Answer): boolean;
  /** The solver goes on after this goal, so only the page's stream of answers can time it. */
  midway?: boolean;
}

export const proved: Goal = { words: "proved", reached: ({ status }) => status === "optimal" };

export const firstAnswer: Goal = { words: "first answer", reached: ({ value }) => value !== undefined, midway: true };

const defaultLimitMs = 10_000;

const agree = (a = Number.NaN, b = Number.NaN) => Math.abs(a - b) <= 1e-6 * Math.max(Math.abs(a), Math.abs(b));

/** Times a goal on both engines, and checks a proved value against the scene's known optimum. */
async function timeGoal(rig: Rig, scene: Scene, goal: Goal, limitMs: number) {
  const page = await rig.page();
  const wasm = await typical(async () => {
    const { final, progress } = await solveInPage(page, scene, limitMs);
    return (goal.midway && progress.find(goal.reached)) || final;
  });
  const native = goal.midway ? undefined : await typical(() => solveNatively(scene, limitMs));
  const optimum = scene.meta?.expect?.value;
  for (const run of [wasm, native]) {
    if (run?.status === "optimal" && optimum !== undefined && !agree(run.value, optimum)) {
      throw new Error(`${run.value} is called optimal, but the optimum is ${optimum}`);
    }
  }
  const cell = (run: Timing) => moreThan(!goal.reached(run), duration(run.ms));
  return { run: wasm, cells: { native: native && cell(native), wasm: cell(wasm) } };
}

/** A goal that the page must reach within a time. */
export const within = (name: string, scene: () => Scene, goal: Goal, ms: number): Benchmark => ({
  name,
  target: `${goal.words} in ${duration(ms)}`,
  async measure(rig) {
    const { run, cells } = await timeGoal(rig, scene(), goal, goal.midway ? Math.max(2 * ms, 200) : defaultLimitMs);
    return { ...cells, verdict: verdictOf(goal.reached(run) && run.ms <= ms) };
  },
});

/** A stored case that the page must finish `factor` times faster than HiGHS, and perhaps within a time. */
export function race(
  name: string,
  peer: (scene: Scene) => Program,
  { factor = 1, ms = Number.POSITIVE_INFINITY, goal = proved } = {},
): Benchmark {
  return {
    name,
    target: `${goal.words}, ${factor}×${Number.isFinite(ms) ? `, in ${duration(ms)}` : ""}`,
    async measure(rig) {
      const scene = storedCase(name);
      const { run, cells } = await timeGoal(rig, scene, goal, goal.midway ? 1000 : defaultLimitMs);
      if (!goal.reached(run)) return { ...cells, verdict: "missed" };
      const theirs = await runPeer(peer(scene), rig.peerCapSeconds);
      const capped = theirs.value === undefined;
      const ours = scene.meta?.expect?.relaxation ?? run.value;
      if (!capped && !agree(theirs.value, ours)) throw new Error(`HiGHS finds ${theirs.value}, not ${ours}`);
      const ratio = { value: theirs.ms / run.ms, atLeast: capped };
      const verdict = run.ms > ms ? "missed" : verdictOfRatio(ratio, factor);
      return { ...cells, peer: moreThan(capped, duration(theirs.ms)), ratio, verdict };
    },
  };
}

/** Races, followed by the geometric mean of their ratios. */
export function series(name: string, races: Benchmark[], factor: number): Benchmark[] {
  const mean: Benchmark = {
    name: `${name}-geometric-mean`,
    target: `${factor}× over the ${races.length} above`,
    async measure(_, earlier) {
      const ratios = races.flatMap((r) => earlier.find((line) => line.name === r.name)?.ratio ?? []);
      if (ratios.length < races.length) return { verdict: "undecided" };
      const value = Math.exp(sum(ratios.map((r) => Math.log(r.value))) / ratios.length);
      const ratio = { value, atLeast: ratios.some((r) => r.atLeast) };
      return { ratio, verdict: verdictOfRatio(ratio, factor) };
    },
  };
  return [...races, mean];
}

/** A large scene on the command line alone, with a limit on memory. */
export const natively = (name: string, scene: () => Scene, goal: Goal, ms: number, bytes: number): Benchmark => ({
  name,
  target: `${goal.words} in ${duration(ms)} and ${megabytes(bytes)}`,
  async measure() {
    // A solver that goes on after its goal is stopped just short of the target.
    const run = await solveNatively(scene(), goal.midway ? 0.9 * ms : ms);
    const memory = run.bytes ? `, ${megabytes(run.bytes)}` : "";
    const met = goal.reached(run) && run.ms <= ms && (run.bytes ?? 0) <= bytes;
    return {
      native: moreThan(!goal.reached(run), duration(run.ms)) + memory,
      verdict: met && !run.bytes ? "undecided" : verdictOf(met),
    };
  },
});

/** The share of the known optimum, or else of the proved bound, that each scene reaches within `ms`. */
export const quality = (
  name: string,
  scenes: () => Scene[],
  ms: number,
  target: { share: number; of: "mean" | "least" },
): Benchmark => ({
  name,
  target: `${target.of} ${100 * target.share}% in ${duration(ms)}`,
  async measure(rig) {
    const page = await rig.page();
    const shares = { native: [] as number[], wasm: [] as number[] };
    for (const scene of scenes()) {
      const share = ({ value = 0, bound = Number.POSITIVE_INFINITY }: Answer) => {
        const best = scene.meta?.expect?.value ?? Math.floor(bound + 1e-6);
        return value === best ? 1 : value / best;
      };
      shares.wasm.push(share((await solveInPage(page, scene, ms)).final));
      shares.native.push(share(await solveNatively(scene, ms)));
    }
    const summary = (all: number[]) => (target.of === "mean" ? sum(all) / all.length : Math.min(...all));
    const cell = (all: number[]) => `${(100 * summary(all)).toFixed(1)}%`;
    const verdict = verdictOf(summary(shares.wasm) >= target.share);
    return { native: cell(shares.native), wasm: cell(shares.wasm), verdict };
  },
});
