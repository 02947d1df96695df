// The one table that the benchmarks print, as Markdown.

/** A measured value, with the side on which the truth lies if the run was cut short. */
export interface Amount {
  value: number;
  atLeast?: boolean;
}

export interface Line {
  name: string;
  native?: string;
  wasm?: string;
  peer?: string;
  /** The peer's time over ours in wasm. */
  ratio?: Amount;
  target: string;
  verdict: "met" | "missed" | "undecided" | "skipped" | "FAILED";
}

export const verdictOf = (met: boolean) => (met ? "met" : "missed");

/** Judges a ratio. A capped peer can prove a target met, but never missed. */
export const verdictOfRatio = ({ value, atLeast }: Amount, target: number) =>
  value < target && atLeast ? "undecided" : verdictOf(value >= target);

const digits = (value: number) =>
  value >= 100 ? value.toFixed(0) : String(Number(value.toPrecision(value < 10 ? 2 : 3)));

export const duration = (ms: number) => (ms >= 1000 ? `${digits(ms / 1000)} s` : `${digits(ms)} ms`);

export const megabytes = (bytes: number) => `${Number((bytes / 1e6).toPrecision(3))} MB`;

export const moreThan = (atLeast: boolean | undefined, text: string) => (atLeast ? `more than ${text}` : text);

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export function table(lines: Line[]): string {
  const header = ["Benchmark", "Native", "Browser", "HiGHS", "Ratio", "Target", "Verdict"];
  const body = lines.map(({ name, native, wasm, peer, ratio, target, verdict }) =>
    [name, native, wasm, peer, ratio && moreThan(ratio.atLeast, `${digits(ratio.value)}×`), target, verdict].map(
      (cell) => cell ?? "",
    ),
  );
  const widths = header.map((title, k) => Math.max(title.length, ...body.map((cells) => cells[k]?.length ?? 0)));
  return [header, widths.map((width) => "-".repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, k) => cell.padEnd(widths[k] ?? 0)).join(" | ")} |`)
    .join("\n");
}
