// Runs the canvas module in its frame, and keeps it supplied with the picture.
import { computed, effect, signal } from "@preact/signals";
import { type Bytes, compileModule, fetchModule } from "../modules.ts";
import { scene, selection } from "../scene/store.ts";
import { type Scene, sameStructure } from "../scene/types.ts";
import { messageOf, notify } from "../shell/notices.ts";
import { dark, labelsHidden, profiling, projector } from "../shell/preferences.ts";
import type { Canvas, Host, Update } from "./protocol.ts";
import { camera, canvas, overlays, pointed, tool } from "./state.ts";

/** The field as SVG: until the canvas has drawn, and for good without WebGL. */
export const fallbackSVG = signal("");
export const canvasState = signal<"starting" | "drawing" | "failed">("starting");

export const mayStartCanvas = signal(false);

type FrameWindow = Window & { Go: typeof Go; WebAssembly: typeof WebAssembly; host: Host };

let module: Promise<WebAssembly.Module> | undefined;

function loadCanvas(): Promise<WebAssembly.Module> {
  module ??= fetchModule("canvas").then(compileModule);
  return module;
}

/** Whether a picture with an answer has been painted. */
export const hasPicture = signal(false);

export function markFirstPicture(): void {
  if (!overlays.peek().length) return;
  // A timer set in a frame's callback runs once that frame is painted.
  requestAnimationFrame(() =>
    setTimeout(() => {
      if (!hasPicture.peek()) performance.mark("airfield:first-picture");
      hasPicture.value = true;
    }),
  );
}

function newHost(): Host {
  let frameStart = 0;
  let usesSVG = false;
  return {
    frameStarts() {
      frameStart = performance.now();
    },
    frameDrawn() {
      // ebiten sends its commands to the GPU after it has called this.
      if (profiling) queueMicrotask(() => performance.measure("airfield:frame", { start: frameStart }));
      if (canvasState.peek() === "drawing") return;
      if (!usesSVG) fallbackSVG.value = "";
      canvasState.value = "drawing";
      markFirstPicture();
    },
    noWebGL(cause) {
      usesSVG = true;
      canvasState.value = "starting";
      notify(
        `This browser gives no WebGL 2 (${cause}), so the field is drawn as SVG. Everything works, but large fields are slower.`,
        { kind: "warning" },
      );
    },
    showSVG(svg) {
      fallbackSVG.value = svg;
    },
  };
}

/** ebiten polls the gamepads and the body's size in every frame; the latter would lay out the whole page. */
function cheapenPolling(inner: FrameWindow): void {
  Object.defineProperty(inner.navigator, "getGamepads", { value: () => [] });
  Object.defineProperties(inner.document.body, {
    clientWidth: { get: () => camera.peek().width },
    clientHeight: { get: () => camera.peek().height },
  });
}

/** Starts the canvas each time the frame loads: ebiten reloads it when the WebGL context is lost. */
export function mountCanvas(frame: HTMLIFrameElement): void {
  const fail = (cause: unknown): void => {
    canvas.value = undefined;
    canvasState.value = "failed";
    notify(
      `The canvas could not run: ${messageOf(cause)}. The field is a still picture, and the keyboard, the panel and the table still edit it. Reload the page to try again.`,
      { kind: "error" },
    );
  };
  let starts = 0;
  const start = async (): Promise<void> => {
    const [inner, turn] = [frame.contentWindow as FrameWindow, ++starts];
    canvas.value = undefined;
    canvasState.value = "starting";
    const go = new inner.Go();
    const instance = await inner.WebAssembly.instantiate(await loadCanvas(), go.importObject);
    if (turn !== starts) return;
    inner.host = newHost();
    cheapenPolling(inner);
    go.run(instance).then(() => turn === starts && fail("it ended"), fail);
    canvas.value = inner.host.canvas;
  };
  frame.addEventListener("load", () => frame.srcdoc && frame.contentDocument?.title && start().catch(fail));
  const restart = (): void => {
    canvas.value = undefined;
    frame.srcdoc = `<!doctype html><html lang="en"><title>Canvas</title><body style="overflow:hidden"><script>${GO_RUNTIME}</script>`;
    // ebiten reads the pixel ratio once, and a projector or the browser's zoom changes it.
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", restart, { once: true });
  };
  effect(() => {
    if (!mayStartCanvas.value) return;
    // The start reports a failure.
    loadCanvas().catch(() => {});
    restart();
  });
  effect(() => void frame.classList.toggle("drawn", canvasState.value === "drawing" && !fallbackSVG.value));
  effect(() => (canvas.value ? supply(canvas.value) : undefined));
}

const places = (of: Scene): Map<string, number> => new Map(of.nodes.map((node, i) => [node.id, i]));

function packPoints({ nodes }: Scene): Float64Array {
  const points = new Float64Array(2 * nodes.length);
  nodes.forEach(({ x, y }, i) => {
    points[2 * i] = x;
    points[2 * i + 1] = y;
  });
  return points;
}

function describeStructure(of: Scene): Update["structure"] {
  const place = places(of);
  return {
    ids: of.nodes.map((node) => node.id.replaceAll("\n", " ")).join("\n"),
    roles: of.nodes.map((node) => node.role ?? "").join("\n"),
    links: Int32Array.from(of.links.flatMap((link) => [place.get(link.from) ?? 0, place.get(link.to) ?? 0])),
  };
}

/** Sends everything to a new canvas, and from then on what changes. Returns how to stop. */
function supply(target: Canvas): () => void {
  let sent: Scene | undefined;
  let sentFigures: Bytes[] = [];
  const drawsLinks = computed(() => tool.value === "link");
  const isNarrow = computed(() => camera.value.width < 500);
  const sendField = (): void => {
    const now = scene.value;
    const update: Update = {};
    if (now.nodes !== sent?.nodes) update.points = packPoints(now);
    if (!sent || !sameStructure(sent, now)) update.structure = describeStructure(now);
    update.layers = overlays.value.map(({ figure, hue, faded, scene: answered }) => {
      const place = sameStructure(answered, now) ? undefined : places(now);
      const nodes = place && Int32Array.from(answered.nodes, (node) => place.get(node.id) ?? -1);
      return { figure: sentFigures.includes(figure) ? sentFigures.indexOf(figure) : figure, hue, stale: faded, nodes };
    });
    sent = now;
    sentFigures = overlays.value.map((overlay) => overlay.figure);
    target.show(update);
  };
  const stops = [
    sendField,
    () => target.show({ camera: camera.value }),
    () => target.show({ selected: Int32Array.from(selection.value), pointed: Int32Array.from(pointed.value.subjects) }),
    () =>
      target.show({
        style: {
          dark: dark.value,
          size: projector.value ? 1.6 : isNarrow.value ? 0.85 : 1,
          hideLabels: labelsHidden.value,
          showLinks: drawsLinks.value,
        },
      }),
  ].map((send) => effect(send));
  return () => {
    for (const stop of stops) stop();
  };
}
