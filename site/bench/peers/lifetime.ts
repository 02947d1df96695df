// The flow LP of Lee's section 9.1: arc capacities y that carry k units from the root to each node.
import { distance, nearest, type Scene } from "../scenes.ts";
import { ones, Program, type Term } from "./program.ts";

export function lifetimeProgram({ nodes, params }: Scene): Program {
  const { alpha, neighbors, root } = params.lifetime as { alpha: number; neighbors: number; root: string };
  const arcs = nodes.flatMap((from) =>
    nearest(nodes, from, neighbors)
      .map((to) => ({ from, to, name: `${from.id}_${to.id}`, energy: distance(from, to) ** alpha }))
      .filter(({ energy }) => energy <= (from.battery ?? 0)),
  );
  const program = new Program();
  program.objective.push([1, "k"]);
  for (const node of nodes) {
    const spending = arcs.filter(({ from }) => from === node).map(({ name, energy }): Term => [energy, `y_${name}`]);
    program.row(spending, "<=", node.battery ?? 0);
  }
  for (const target of nodes.filter(({ id }) => id !== root)) {
    const flow = ({ name }: { name: string }) => `f_${target.id}_${name}`;
    for (const arc of arcs) program.row([...ones([flow(arc)]), [-1, `y_${arc.name}`]], "<=", 0);
    for (const node of nodes) {
      const leaving = ones(arcs.filter(({ from }) => from === node).map(flow));
      const arriving = ones(arcs.filter(({ to }) => to === node).map(flow), -1);
      const supply = node === target ? ones(["k"]) : node.id === root ? ones(["k"], -1) : [];
      program.row([...leaving, ...arriving, ...supply], "=", 0);
    }
  }
  return program;
}
