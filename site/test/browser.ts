// Starts Chromium for the tests and the benchmarks.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { chromiumPath } from "../tools/chromium.ts";
import { dist } from "../tools/paths.ts";

export const offlineURL: string = pathToFileURL(join(dist, "airfield.html")).href;

export function launch(extraFlags: string[] = []): Promise<Browser> {
  const quiet = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];
  // Without a GPU, WebGL needs the software renderer.
  return chromium.launch({
    executablePath: chromiumPath,
    args: ["--enable-unsafe-swiftshader", ...quiet, ...extraFlags],
  });
}
