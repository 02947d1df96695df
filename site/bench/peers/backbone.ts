// The MILP (4) of Craparo, How and Modiano with the valid inequality (4h), on undominated 1-centres.
// Mobile nodes add the layer of moves from their section 4.
import { distance, type Point, type Scene } from "../scenes.ts";
import { ones, Program, type Term } from "./program.ts";

interface Params {
  k: number;
  model: string;
  alpha: number;
  minThroughput: number;
}

interface Candidate {
  members: number[];
  mask: bigint;
  capacity: number;
}

const slack = 1 + 1e-9;

/** The centre of the circle through an acute triangle. Any other has the 1-centre of its longest side. */
function acuteCircumcentre(a: Point, b: Point, c: Point): Point | undefined {
  const [bx, by, cx, cy] = [b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y];
  const [bb, cc, bc] = [bx * bx + by * by, cx * cx + cy * cy, bx * cx + by * cy];
  if (bc <= 0 || bc >= bb || bc >= cc) return undefined;
  const twiceArea = 2 * (bx * cy - by * cx);
  return { x: a.x + (cy * bb - by * cc) / twiceArea, y: a.y + (bx * cc - cx * bb) / twiceArea };
}

function candidates(points: Point[], p: Params): Candidate[] {
  const share = (size: number) => (p.model === "aloha" ? (1 - 1 / size) ** (size - 1) / size : 1 / (Math.E * size));
  const all: Candidate[] = [];
  const add = (centre: Point | undefined, rim: Point, defining: number) => {
    if (!centre) return;
    const radius = distance(centre, rim);
    const serves = (size: number) => share(size) * slack >= p.minThroughput * radius ** p.alpha;
    if (!serves(defining)) return; // no cluster that can be served has this 1-centre
    const members = points.flatMap((point, i) => (distance(centre, point) <= radius * slack ? [i] : []));
    let capacity = members.length;
    while (!serves(capacity)) capacity--;
    all.push({ members, capacity, mask: members.reduce((mask, i) => mask | (1n << BigInt(i)), 0n) });
  };
  for (const [i, a] of points.entries()) {
    add(a, a, 1);
    for (const [j, b] of points.slice(0, i).entries()) {
      add({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, a, 2);
      for (const c of points.slice(0, j)) add(acuteCircumcentre(a, b, c), a, 3);
    }
  }
  const kept: Candidate[] = [];
  for (const c of all.sort((a, b) => b.members.length - a.members.length || b.capacity - a.capacity)) {
    if (!kept.some((other) => other.capacity >= c.capacity && (other.mask & c.mask) === c.mask)) kept.push(c);
  }
  return kept;
}

export function backboneProgram({ nodes, params }: Scene): Program {
  const p = params.backbone as Params;
  const program = new Program();
  const discs = candidates(nodes, p);
  for (const [j, { members, capacity }] of discs.entries()) {
    program.binaries.push(`y${j}`);
    program.row([...ones(members.map((i) => `x${i}_${j}`)), [-capacity, `y${j}`]], "<=", 0);
    for (const i of members) program.row([...ones([`x${i}_${j}`]), [-1, `y${j}`]], "<=", 0);
  }
  program.row(ones(program.binaries), "=", Math.min(p.k, discs.length));

  const mobile = nodes.some((node) => node.reach || node.role === "site");
  const moves = nodes.flatMap((node, from) =>
    nodes.flatMap((place, to) =>
      mobile && node.role !== "site" && distance(node, place) <= (node.reach ?? 0) * slack
        ? [{ from, to, name: `m${from}_${to}` }]
        : [],
    ),
  );
  for (const [i, node] of nodes.entries()) {
    const served: Term = [-1, `s${i}`];
    program.objective.push([node.value ?? 1, `s${i}`]);
    program.atMostOne.push(`s${i}`);
    const assignments = discs.flatMap(({ members }, j) => (members.includes(i) ? [`x${i}_${j}`] : []));
    program.row([...ones(assignments), served], "=", 0);
    if (mobile) {
      program.row([...ones(moves.filter(({ to }) => to === i).map(({ name }) => name)), served], "=", 0);
      program.row(ones(moves.filter(({ from }) => from === i).map(({ name }) => name)), "<=", 1);
    }
  }
  return program;
}
