// Builds a maximization, and times HiGHS on it.
import loadHighs from "highs";

export type Term = [coefficient: number, variable: string];

const written = (terms: Term[]) => terms.map(([c, name]) => `${c < 0 ? "-" : "+"} ${Math.abs(c)} ${name}`).join("\n ");

export const ones = (variables: string[], sign = 1) => variables.map((name): Term => [sign, name]);

/** A linear or mixed-integer program over variables that are at least zero. */
export class Program {
  readonly objective: Term[] = [];
  readonly binaries: string[] = [];
  readonly atMostOne: string[] = [];
  private readonly rows: string[] = [];

  row(terms: Term[], relation: "<=" | "=", limit: number): void {
    if (terms.length > 0) this.rows.push(` ${written(terms)} ${relation} ${limit}`);
  }

  /** The program in the CPLEX LP format. */
  text(): string {
    return [
      ["Maximize", written(this.objective)],
      ["Subject To", ...this.rows],
      ["Bounds", ...this.atMostOne.map((name) => ` ${name} <= 1`)],
      ["Binary", ...this.binaries],
      ["End"],
    ]
      .flat()
      .join("\n");
  }
}

export interface PeerRun {
  ms: number;
  /** Absent if the cap stopped the peer. */
  value?: number;
}

let loaded: ReturnType<typeof loadHighs> | undefined;

/** Times the solve alone, with default options. Building and reading the program cost the peer nothing. */
export async function runPeer(program: Program, capSeconds: number): Promise<PeerRun> {
  loaded ??= loadHighs();
  const highs = await loaded;
  const source = { format: "lp", data: program.text() } as const;
  const once = () =>
    highs.withModel(source, (model): PeerRun => {
      model.options.set({ output_flag: false, time_limit: capSeconds });
      const start = performance.now();
      model.run();
      const ms = performance.now() - start;
      const status = model.getModelStatus();
      if (status === highs.constants.modelStatus.timeLimit) return { ms };
      if (status !== highs.constants.modelStatus.optimal) throw new Error(`HiGHS ended with status ${status}`);
      return { ms, value: model.getObjectiveValue() };
    });
  // A short run is repeated, so that the peer too is timed with its code warm.
  const first = once();
  if (first.ms > 1000) return first;
  const second = once();
  return second.ms < first.ms ? second : first;
}
