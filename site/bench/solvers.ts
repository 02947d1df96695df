// The speed targets of the solvers.
import {
  type Benchmark,
  firstAnswer,
  type Goal,
  natively,
  proved,
  quality,
  race,
  series,
  within,
} from "./benchmark.ts";
import { backboneProgram } from "./peers/backbone.ts";
import { gatherProgram } from "./peers/gather.ts";
import { lifetimeProgram } from "./peers/lifetime.ts";
import { sinrProgram } from "./peers/sinr.ts";
import * as scenes from "./scenes.ts";

const stored = (name: string, goal: Goal, ms: number) => within(name, () => scenes.storedCase(name), goal, ms);

const withData = (benchmark: Benchmark): Benchmark => ({ ...benchmark, needsData: true });

const evaluated: Goal = { words: "all w(t)", reached: ({ value }) => value !== undefined };

const bounded: Goal = {
  words: "answer and bound",
  reached: ({ value, bound }) => value !== undefined && bound !== undefined,
  midway: true,
};

const nearBound: Goal = {
  words: "1 packet or 1% from the bound",
  reached: ({ value, bound }) =>
    value !== undefined && bound !== undefined && bound - value <= Math.max(1, bound / 100),
  midway: true,
};

const relaxationOf = (name: string): Goal => ({
  words: "LP bound",
  reached: ({ bound }) =>
    bound !== undefined && bound <= (scenes.storedCase(name).meta?.expect?.relaxation ?? 0) + 1e-6,
  midway: true,
});

const backboneCases = (suffixes: string) => suffixes.split(" ").map((suffix) => `backbone-${suffix}`);
const small = backboneCases("12 20 collinear crowd");
const medium = backboneCases("30 aloha alpha3 coincident far-origin grid 50 70");
const mobile = backboneCases("mobile mobile-valued");
const large = backboneCases("100a 100b 100c");

const deployments = { pr1002: () => scenes.tsplibNodes("pr1002"), kiosks: scenes.kioskNodes };
const discs = { local: 0.05, wide: 0.12, "one-disc": 10 };

const cliqueGraphs = ["johnson8-2-4", "johnson8-4-4", "hamming6-4", "MANN_a9", "keller4", "brock200_2", "C125.9"];

const thesisInstances = () =>
  [20, 30, 40, 50].flatMap((count) =>
    [5, 10].flatMap((neighbors) =>
      Array.from({ length: 10 }, (_, seed) => scenes.lifetimeField(count, neighbors, seed)),
    ),
  );

export const solverBenchmarks: Benchmark[] = [
  within("backbone-first-100", () => scenes.storedCase("backbone-100a"), firstAnswer, 16),
  within("backbone-first-1000", () => scenes.backboneField(1000, 100), firstAnswer, 250),
  quality("backbone-quick", () => [...small, ...medium, ...large].map(scenes.storedCase), 100, {
    of: "least",
    share: 0.95,
  }),
  ...series(
    "backbone",
    [
      ...[...medium, ...mobile].map((name) => race(name, backboneProgram)),
      ...large.map((name) => race(name, backboneProgram, { ms: 1000 })),
    ],
    10,
  ),
  stored("backbone-fair-15", proved, 50),
  ...Object.entries(deployments).flatMap(([field, nodes]) =>
    Object.entries(discs).map(([size, share]) =>
      withData(natively(`backbone-${field}-${size}`, () => scenes.backboneOn(nodes(), share), bounded, 2000, 500e6)),
    ),
  ),

  ...series(
    "sinr",
    [
      race("sinr-60-side5", sinrProgram),
      race("sinr-60-side10", sinrProgram),
      race("sinr-95-side1", sinrProgram, { ms: 10 }),
      race("sinr-95-side5", sinrProgram),
      race("sinr-200-side1", sinrProgram, { ms: 100 }),
    ],
    20,
  ),
  within("sinr-first-2000", () => scenes.sinrField(2000, 30), firstAnswer, 1000),
  ...cliqueGraphs.map((graph) => withData(within(`sinr-${graph}`, () => scenes.cliqueScene(graph), proved, 2000))),

  within("splitline-1024", () => scenes.splitlineField(1024), evaluated, 50),

  within("recover-300", () => scenes.recoverField(300, 12), proved, 50),

  race("gather-fractional-200", gatherProgram, { factor: 10 }),
  within("gather-whole-500", () => scenes.gatherField(500, "whole"), nearBound, 2000),
  natively("gather-fractional-10000", () => scenes.gatherField(10_000, "fractional"), proved, 60_000, 200e6),

  within("lifetime-first-50", () => scenes.storedCase("lifetime-bound-50"), firstAnswer, 50),
  race("lifetime-bound-50", lifetimeProgram, { factor: 20, goal: relaxationOf("lifetime-bound-50") }),
  quality("lifetime-thesis-80", thesisInstances, 1000, { of: "mean", share: 0.9 }),

  within("design-first-30", () => scenes.designField(30), firstAnswer, 50),

  stored("channel-12x80", firstAnswer, 50),
];
