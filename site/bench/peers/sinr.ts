// The ILP of van Dijk's section 4.2, with a row for each pair of links that exclude each other.
import { at, distance, type Scene, sum } from "../scenes.ts";
import { ones, Program, type Term } from "./program.ts";

/** For links of unit power and weight that share no node, without noise. */
export function sinrProgram({ nodes, links = [], params }: Scene): Program {
  const { alpha, beta } = params.sinr as { alpha: number; beta: number };
  const place = (id: string) =>
    at(
      nodes,
      nodes.findIndex((node) => node.id === id),
    );
  // The share of link i's tolerable interference that link j uses up.
  const load = links.map(({ from, to }) =>
    links.map((other) => beta * (distance(place(from), place(to)) / distance(place(other.from), place(to))) ** alpha),
  );
  const conflict = (i: number, j: number) => Math.max(at(at(load, i), j), at(at(load, j), i)) > 1 + 1e-9;

  const program = new Program();
  for (const [i, row] of load.entries()) {
    program.binaries.push(`x${i}`);
    program.objective.push([1, `x${i}`]);
    for (let j = 0; j < i; j++) if (conflict(i, j)) program.row(ones([`x${i}`, `x${j}`]), "<=", 1);
    // The pair rows cover the conflicts. Leaving them out here keeps M small, which helps the peer.
    const terms = row.flatMap((share, j): Term[] => (j === i || conflict(i, j) ? [] : [[share, `x${j}`]]));
    const bigM = sum(terms.map(([share]) => share)) - 1;
    if (bigM > 0) program.row([...terms, [bigM, `x${i}`]], "<=", bigM + 1);
  }
  return program;
}
