// Runs the benchmarks and prints their table. docs/benchmarks.md gives the method.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import type { Browser, Page } from "playwright-core";
import { launch } from "../test/browser.ts";
import type { Benchmark, Rig } from "./benchmark.ts";
import { openPage, pageBenchmarks, soak } from "./page.ts";
import { dataFolder } from "./scenes.ts";
import { solverBenchmarks } from "./solvers.ts";
import { type Line, table } from "./table.ts";

const usage = `Usage: ./build.sh bench [options] [NAME...]

Runs the benchmarks whose names contain a NAME, or all of them.

  --cap SECONDS   stop HiGHS after so long on each case (default 120)
  --soak MINUTES  run only the memory soak, dragging for so long (the target is 10)
  --list          print the names and targets
`;

class LazyRig implements Rig {
  private launched?: Promise<Browser>;
  private opened?: Promise<Page>;

  constructor(readonly peerCapSeconds: number) {}

  browser(): Promise<Browser> {
    this.launched ??= launch();
    return this.launched;
  }

  page(): Promise<Page> {
    this.opened ??= this.browser().then((browser) => openPage(browser));
    return this.opened;
  }

  async close(): Promise<void> {
    await this.launched?.then(
      (browser) => browser.close(),
      () => {}, // each benchmark has reported that it did not start
    );
  }
}

function positive(option: string, text: string): number {
  if (!(Number(text) > 0)) throw new Error(`--${option} needs a positive number, not "${text}"`);
  return Number(text);
}

function choose(all: Benchmark[], names: string[]): Benchmark[] {
  const unknown = names.find((name) => !all.some((benchmark) => benchmark.name.includes(name)));
  if (unknown) throw new Error(`no benchmark's name contains "${unknown}"; --list prints the names`);
  return all.filter((benchmark) => names.length === 0 || names.some((name) => benchmark.name.includes(name)));
}

const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

async function measureAll(benchmarks: Benchmark[], rig: Rig): Promise<Line[]> {
  const lines: Line[] = [];
  for (const { name, target, needsData, measure } of benchmarks) {
    console.error(`[${lines.length + 1}/${benchmarks.length}] ${name}`);
    if (needsData && !dataFolder) {
      lines.push({ name, target, verdict: "skipped" });
      continue;
    }
    try {
      lines.push({ name, target, ...(await measure(rig, lines)) });
    } catch (error) {
      console.error(`  ${messageOf(error)}`);
      lines.push({ name, target, verdict: "FAILED" });
    }
  }
  return lines;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      cap: { type: "string", default: "120" },
      soak: { type: "string" },
      list: { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return console.log(usage);
  const all = values.soak ? [soak(positive("soak", values.soak))] : [...pageBenchmarks, ...solverBenchmarks];
  const chosen = choose(all, positionals);
  if (values.list) return console.log(chosen.map(({ name, target }) => name.padEnd(28) + target).join("\n"));

  const rig = new LazyRig(positive("cap", values.cap));
  const lines = await measureAll(chosen, rig).finally(() => rig.close());
  console.log(`${table(lines)}\n\n${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}`);
  if (lines.some(({ verdict }) => verdict === "skipped")) console.log("The skipped rows need AIRFIELD_DATA.");
  if (lines.some(({ verdict }) => verdict === "FAILED")) process.exitCode = 1;
}

await main().catch((error) => {
  console.error(`bench: ${messageOf(error)}`);
  process.exitCode = 2;
});
