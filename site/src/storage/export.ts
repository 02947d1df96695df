// Every way in which work leaves the page as a file.
import { scene } from "../scene/store.ts";
import type { Scene } from "../scene/types.ts";
import { dark, labelsHidden } from "../shell/preferences.ts";
import { liveSolver } from "../solver/client.ts";
import { current, visible } from "../solver/labs.ts";
import type { LiveLab } from "../solver/live.ts";

export function download(content: BlobPart, name: string): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([content]));
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

/** Excel reads UTF-8 only after a byte-order mark. */
export const downloadCSV = (csv: string, name: string): void => download(`\ufeff${csv}`, name);

const stem = (): string =>
  scene.value.title
    ?.toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")
    .slice(0, 60) || "airfield";

/** JSON with one node or link a line. */
function formatScene(what: Scene): string {
  const format = (value: unknown): string =>
    Array.isArray(value) && value.length
      ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]`
      : JSON.stringify(value);
  const fields = Object.entries(what).filter(([, value]) => value !== undefined);
  return `{\n${fields.map(([name, value]) => `  ${JSON.stringify(name)}: ${format(value)}`).join(",\n")}\n}\n`;
}

export const saveScene = (): void => download(formatScene(scene.value), `${stem()}.json`);

/** The labs' answers as they stand, but never one for an earlier scene. */
async function answered(labs: (LiveLab | undefined)[]): Promise<LiveLab[]> {
  const present = labs.filter((live) => live !== undefined);
  await Promise.all(present.map((live) => (live.stale.value || !live.shown.value) && live.result()));
  return present;
}

export async function saveResult(format: "json" | "csv"): Promise<void> {
  for (const { shown, requestId, lab } of await answered([current.value])) {
    const name = `${stem()}-${lab.id}-result.${format}`;
    if (format === "csv") downloadCSV(await liveSolver.ask("csv", "", { targets: [requestId] }), name);
    else download(`${JSON.stringify(shown.value?.result, null, 2)}\n`, name);
  }
}

async function figure(inDark: boolean): Promise<string> {
  const targets = (await answered(visible.value)).map((live) => live.requestId);
  return liveSolver.ask("svg", "", { targets, sheet: { dark: inDark, hideLabels: labelsHidden.value } });
}

/** Always in light colours, as it is meant for paper. */
export const saveSVG = async (): Promise<void> => download(await figure(false), `${stem()}.svg`);

export const svgURL = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

export async function savePNG(): Promise<void> {
  const image = new Image();
  image.src = svgURL(await figure(dark.value));
  await image.decode();
  const sheet = new OffscreenCanvas(2 * image.width, 2 * image.height);
  sheet.getContext("2d")?.drawImage(image, 0, 0, sheet.width, sheet.height);
  download(await sheet.convertToBlob(), `${stem()}.png`);
}

export const isOfflineFile = (): boolean => document.getElementById("solver-module") instanceof HTMLDivElement;

async function offlineFile(): Promise<Document> {
  if (isOfflineFile()) return document.cloneNode(true) as Document;
  const response = await fetch("airfield.html").catch(() => undefined);
  if (!response?.ok) throw new Error("The offline file could not be fetched. It needs a connection to this site.");
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

/** Saves the offline file with the scene enclosed. */
export async function savePageCopy(): Promise<void> {
  const page = await offlineFile();
  page.getElementById("scene")?.remove();
  page.getElementById("app")?.replaceChildren();
  const enclosed = page.createElement("script");
  enclosed.id = "scene";
  enclosed.type = "application/json";
  enclosed.textContent = JSON.stringify(scene.value).replaceAll("<", "\\u003c");
  page.body.prepend(enclosed);
  download(`<!doctype html>\n${page.documentElement.outerHTML}`, `${stem()}.html`);
}
