// The edge LP of van Dijk's chapter 8: a flow on every arc of the complete network.
import { distance, type Scene } from "../scenes.ts";
import { ones, Program, type Term } from "./program.ts";

export function gatherProgram({ nodes, params }: Scene): Program {
  const { alpha, sources, sink } = params.gather as { alpha: number; sources: string[]; sink: string };
  const program = new Program();
  const senders = nodes.filter(({ id }) => id !== sink);
  for (const node of senders) {
    const others = nodes.filter((other) => other !== node);
    const energy = others.map((to): Term => [distance(node, to) ** alpha, `f_${node.id}_${to.id}`]);
    program.row(energy, "<=", node.battery ?? 0);
    program.objective.push([1, `f_${node.id}_${sink}`]);
    if (!sources.includes(node.id)) {
      const arriving = senders.filter((from) => from !== node).map((from) => `f_${from.id}_${node.id}`);
      program.row([...ones(energy.map(([, flow]) => flow)), ...ones(arriving, -1)], "=", 0);
    }
  }
  return program;
}
