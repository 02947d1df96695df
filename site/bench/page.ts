// The targets of the page itself: download, start-up, dragging, idling and memory.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Browser, Page } from "playwright-core";
import { offlineURL } from "../test/browser.ts";
import { dist } from "../tools/paths.ts";
import type { Benchmark, Rig } from "./benchmark.ts";
import { memoryOf } from "./engines.ts";
import { backboneField, sum } from "./scenes.ts";
import { duration, median, megabytes, verdictOf } from "./table.ts";

const offlineFile = join(dist, "airfield.html");

/** Opens the offline file in a fresh context, with nothing cached or stored. */
export async function openPage(browser: Browser, query = ""): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(offlineURL + query);
  await page.evaluate(() => window.airfield.ready);
  await settle(page);
  return page;
}

async function settle(page: Page): Promise<void> {
  await page.evaluate(async () => void (await window.airfield.result()));
}

/** Counts the frames drawn since the last count. */
const takeFrames = (page: Page) =>
  page.evaluate(() => {
    const count = performance.getEntriesByName("airfield:frame").length;
    performance.clearMeasures("airfield:frame");
    return count;
  });

/** Runs `measure` on a page that shows 200 nodes and records its frames. */
async function onCrowdedField<T>(rig: Rig, measure: (page: Page) => Promise<T>): Promise<T> {
  const page = await openPage(await rig.browser(), "?profile");
  try {
    await page.evaluate((json) => window.airfield.load(json), JSON.stringify(backboneField(200, 20)));
    await settle(page);
    await page.waitForTimeout(1000);
    await takeFrames(page);
    return await measure(page);
  } finally {
    await page.close();
  }
}

/** Drags one node in circles for a time, one move for each animation frame. */
async function drag(page: Page, ms: number): Promise<void> {
  const locate = () => page.evaluate(() => window.airfield.locate("n0"));
  const start = await locate();
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  // Playwright's own mouse runs a script in the page for every move, which would count as ours.
  const devtools = await page.context().newCDPSession(page);
  let angle = 0;
  for (const end = performance.now() + ms; performance.now() < end; ) {
    angle += 0.1;
    const [x, y] = [start.x + 30 * Math.sin(angle), start.y + 30 * (1 - Math.cos(angle))];
    await devtools.send("Input.dispatchMouseEvent", { type: "mouseMoved", x, y, button: "left", buttons: 1 });
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  await page.mouse.move(start.x + 10, start.y);
  const held = await page.evaluate(() => new Promise(requestAnimationFrame)).then(locate);
  await page.mouse.move(start.x, start.y);
  await page.mouse.up();
  if (held.x === start.x && held.y === start.y) throw new Error("the node did not follow the pointer");
}

async function scriptMsPerFrame(page: Page): Promise<number> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable");
  const scriptMs = async () => {
    const { metrics } = await devtools.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "ScriptDuration")?.value ?? Number.NaN);
  };
  await drag(page, 1000); // lets the browser compile the hot code
  await takeFrames(page);
  const before = await scriptMs();
  await drag(page, 5000);
  const spent = (await scriptMs()) - before;
  const frames = await takeFrames(page);
  if (frames === 0) throw new Error("the page recorded no frames");
  return spent / frames;
}

/** The resident memory of the renderer processes, which hold the page, the canvas and the worker. Linux only. */
async function rendererBytes(browser: Browser, page: Page): Promise<number> {
  await page.requestGC();
  const devtools = await browser.newBrowserCDPSession();
  const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
  await devtools.detach();
  return sum(processInfo.filter(({ type }) => type === "renderer").map(({ id }) => memoryOf(id, "VmRSS")));
}

export const pageBenchmarks: Benchmark[] = [
  {
    name: "page-offline-file",
    target: "8 MB",
    async measure() {
      const { size } = statSync(offlineFile);
      return { wasm: megabytes(size), verdict: verdictOf(size <= 8e6) };
    },
  },
  {
    name: "page-hosted-gzipped",
    target: "8 MB",
    async measure() {
      const files = readdirSync(dist, { recursive: true, encoding: "utf8" })
        .map((name) => join(dist, name))
        .filter((path) => path !== offlineFile && statSync(path).isFile());
      const size = sum(files.map((path) => gzipSync(readFileSync(path)).length));
      return { wasm: megabytes(size), verdict: verdictOf(size <= 8e6) };
    },
  },
  {
    name: "page-start-up",
    target: "first picture with an answer in 1.5 s",
    async measure(rig) {
      const times: number[] = [];
      while (times.length < 3) {
        const page = await openPage(await rig.browser());
        const mark = await page.waitForFunction(
          () => performance.getEntriesByName("airfield:first-picture")[0]?.startTime,
        );
        times.push(Number(await mark.jsonValue()));
        await page.close();
      }
      return { wasm: duration(median(times)), verdict: verdictOf(median(times) <= 1500) };
    },
  },
  {
    name: "page-drag-200",
    target: "8 ms of script a frame",
    async measure(rig) {
      const ms = await onCrowdedField(rig, scriptMsPerFrame);
      return { wasm: duration(ms), verdict: verdictOf(ms < 8) };
    },
  },
  {
    name: "page-idle",
    target: "no frame in 3 s",
    async measure(rig) {
      const frames = await onCrowdedField(rig, (page) => page.waitForTimeout(3000).then(() => takeFrames(page)));
      return { wasm: `${frames} frames`, verdict: verdictOf(frames === 0) };
    },
  },
];

/** Drags for some minutes, in twenty spells. The first quarter lets the heaps reach their working size. */
export const soak = (minutes: number): Benchmark => ({
  name: "page-soak",
  target: `memory grows under 10% in ${minutes} min`,
  measure: (rig) =>
    onCrowdedField(rig, async (page) => {
      const samples: number[] = [];
      while (samples.length < 20) {
        await drag(page, (minutes * 60_000) / 20);
        await takeFrames(page);
        samples.push(await rendererBytes(await rig.browser(), page));
      }
      const [early, late] = [median(samples.slice(5, 10)), median(samples.slice(15))];
      if (early === 0) return { verdict: "undecided" };
      return { wasm: `${megabytes(early)}, then ${megabytes(late)}`, verdict: verdictOf(late < 1.1 * early) };
    }),
});
