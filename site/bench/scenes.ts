// The scenes that the benchmarks solve: stored cases, public data and seeded fields.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { root } from "../tools/paths.ts";

export interface Point {
  x: number;
  y: number;
}

export interface Node extends Point {
  id: string;
  role?: string;
  reach?: number;
  value?: number;
  battery?: number;
}

export interface Link {
  from: string;
  to: string;
}

export interface Scene {
  airfield: 1;
  lab: string;
  nodes: Node[];
  links?: Link[];
  params: Record<string, object>;
  meta?: { expect?: { value?: number; relaxation?: number } };
}

export const dataFolder = process.env.AIRFIELD_DATA;

export const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

export const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** Indexes a list that is known to be long enough. */
export function at<T>(list: readonly T[], index: number): T {
  const item = list[index];
  if (item === undefined) throw new RangeError(`no item ${index} among ${list.length}`);
  return item;
}

export const storedCase = (name: string): Scene =>
  JSON.parse(readFileSync(join(root, "engine/lab/testdata/cases", `${name}.json`), "utf8"));

const sceneOf = (lab: string, nodes: Node[], params: object, links: Link[] = []): Scene => ({
  airfield: 1,
  lab,
  nodes,
  links,
  params: { [lab]: params },
});

/** Returns a generator of numbers in [0, 1), after Park and Miller. */
function seeded(seed: number): () => number {
  let state = (seed * 2654435761) % 2147483647;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

const scatter = (count: number, side: number, random: () => number): Node[] =>
  Array.from({ length: count }, (_, i) => ({ id: `n${i}`, x: side * random(), y: side * random() }));

/** Puts the first and last node in opposite corners of the 100 × 100 field. */
function cornered(nodes: Node[]): Node[] {
  Object.assign(at(nodes, 0), { x: 0, y: 0 });
  Object.assign(at(nodes, nodes.length - 1), { x: 100, y: 100 });
  return nodes;
}

const served = (nodes: Node[], k: number, minThroughput: number) =>
  sceneOf("backbone", nodes, { objective: "served", k, model: "aloha-approx", alpha: 2, minThroughput });

/** The density and threshold of the stored 100-node cases, at any size. */
export const backboneField = (count: number, k: number) =>
  served(scatter(count, 10 * Math.sqrt(count), seeded(1)), k, 0.000553);

/** Twenty backbones for given points. `share` is the part of the field's diagonal that a fair cluster's radius spans. */
export function backboneOn(nodes: Node[], share: number): Scene {
  const k = 20;
  const span = (axis: keyof Point) => Math.max(...nodes.map((n) => n[axis])) - Math.min(...nodes.map((n) => n[axis]));
  const radius = share * Math.hypot(span("x"), span("y"));
  return served(nodes, k, k / (Math.E * nodes.length * radius ** 2));
}

/** Van Dijk's binomial model: each receiver lies in the unit disc around its sender. */
export function sinrField(count: number, side: number): Scene {
  const random = seeded(2);
  const senders = scatter(count, side, random);
  const receivers = senders.map(({ id, x, y }) => {
    const [radius, angle] = [Math.sqrt(random()), 2 * Math.PI * random()];
    return { id: `r${id}`, x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
  });
  const links = senders.map(({ id }) => ({ from: id, to: `r${id}` }));
  return sceneOf("sinr", [...senders, ...receivers], { objective: "set", alpha: 2, beta: 1, noise: 0 }, links);
}

export const splitlineField = (positions: number) =>
  sceneOf("splitline", scatter(20, 100, seeded(3)), { positions, schedule: "reverse-binary", heard: 5 });

export function recoverField(count: number, meanDegree: number): Scene {
  const nodes = scatter(count, 100, seeded(4)).sort((a, b) => a.x + a.y - b.x - b.y);
  const lengths = nodes.flatMap((a, i) => nodes.slice(0, i).map((b) => distance(a, b))).sort((a, b) => a - b);
  const range = at(lengths, (count * meanDegree) / 2);
  // Ends well inside opposite corners: a corner node seldom has a backup.
  const [source, target] = [at(nodes, 10).id, at(nodes, count - 11).id];
  return sceneOf("recover", nodes, {
    graph: "range",
    range,
    source,
    target,
    backup: "many-to-many",
    objective: "length",
  });
}

/** Batteries and ends as in the stored gather cases. */
export function gatherField(count: number, packets: "whole" | "fractional"): Scene {
  const random = seeded(5);
  const nodes = cornered(scatter(count, 100, random)).map((node, i) => ({
    ...node,
    battery: i === 0 ? 200_000 : Math.round(5000 + 15_000 * random()),
  }));
  return sceneOf("gather", nodes, { graph: "complete", alpha: 2, sources: ["n0"], sink: `n${count - 1}`, packets });
}

export const nearest = (nodes: Node[], node: Node, count: number) =>
  nodes
    .filter((other) => other !== node)
    .sort((a, b) => distance(node, a) - distance(node, b))
    .slice(0, count);

/** The instances of Lee's section 9.4.2: a battery pays for ten average transmissions. */
export function lifetimeField(count: number, neighbors: number, seed: number): Scene {
  const random = seeded(1000 * count + 100 * neighbors + seed);
  for (;;) {
    const nodes = scatter(count, 100, random);
    const reached = new Set([Object.assign(at(nodes, 0), { x: 50, y: 50 })]);
    for (const node of reached) {
      const others = nearest(nodes, node, neighbors);
      node.battery = (10 * sum(others.map((other) => distance(node, other) ** 2))) / neighbors;
      for (const other of others) reached.add(other);
    }
    if (reached.size === count) {
      const params = { graph: "nearest", neighbors, alpha: 2, root: "n0", task: "broadcast", topology: "multiple" };
      return sceneOf("lifetime", nodes, params);
    }
  }
}

export const designField = (count: number) =>
  sceneOf("design", scatter(count, 100, seeded(6)), {
    graph: "complete",
    alpha: 2,
    root: "n0",
    connectivity: "strong",
    k: 2,
    maxOut: 20_000,
  });

const dataRows = (path: string, separator: RegExp) =>
  readFileSync(resolve(root, dataFolder ?? "", path), "utf8")
    .split("\n")
    .map((line) => line.trim().split(separator));

export const tsplibNodes = (name: string): Node[] =>
  dataRows(`tsplib/${name}.tsp`, /\s+/)
    .filter((row) => /^\d+$/.test(at(row, 0)))
    .map(([id, x, y]) => ({ id: `n${id}`, x: Number(x), y: Number(y) }));

/** The kiosks in metres. Some rows of the source have latitude and longitude swapped. */
export const kioskNodes = (): Node[] =>
  dataRows("deployments/linknyc_kiosks.csv", /,/)
    .slice(1)
    .filter((row) => row.length === 3)
    .map((row, i) => {
      const degrees = row.slice(1).map(Number);
      return { id: `n${i}`, x: (Math.min(...degrees) + 74) * 84_400, y: (Math.max(...degrees) - 40.7) * 111_050 };
    });

/** A gain matrix whose feasible sets are the cliques of a DIMACS graph. */
export function cliqueScene(name: string): Scene {
  const rows = dataRows(`dimacs/${name}.clq`, /\s+/);
  const size = Number(rows.find(([kind]) => kind === "p")?.[2]);
  const gain = Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j): number => (i === j ? 1 : 2)),
  );
  for (const [, a, b] of rows.filter(([kind]) => kind === "e")) {
    at(gain, Number(a) - 1)[Number(b) - 1] = 0;
    at(gain, Number(b) - 1)[Number(a) - 1] = 0;
  }
  const value = Number(dataRows("dimacs/clique_numbers.tsv", /\t/).find(([graph]) => graph === name)?.[3]);
  return { ...sceneOf("sinr", [], { objective: "set", beta: 1, noise: 0, gain }), meta: { expect: { value } } };
}
