// Moves the camera: fitting, zooming and following the size of the field.
import { computed, effect, signal, untracked } from "@preact/signals";
import { gesture, work } from "../scene/store.ts";
import type { Point } from "../scene/types.ts";
import { dark, labelsHidden, projector } from "../shell/preferences.ts";
import { liveSolver } from "../solver/client.ts";
import { current, inOverview, visible } from "../solver/labs.ts";
import { canvasState, fallbackSVG, markFirstPicture } from "./frame.ts";
import type { Room } from "./protocol.ts";
import { camera, canvas, overlays, stepOverlay, toScreen } from "./state.ts";

let element: HTMLElement | undefined;

/** Whether the camera is where fitting left it. Until the user moves it, it is fitted again when the view changes. */
export const isFitted = signal(true);

/** Whether every lab on show has answered or failed, so that the picture has its full extent. */
export const isAnswered = computed(
  () => current.value !== undefined && visible.value.every((live) => live.shown.value || live.error.value),
);

/** How far down the tallest caption of a step-through has reached. The picture gives way, but does not jump back. */
let captionReach = 0;

function makeRoomForCaption(): void {
  const reach = element?.querySelector(".tip.step")?.getBoundingClientRect().bottom ?? 0;
  if (reach === captionReach || (reach && reach < captionReach)) return;
  captionReach = reach;
  keepFitted();
}

/** The part of the field that the tool bar, a caption and the legend leave free. */
function room(): Room {
  const { width, height } = camera.peek();
  const field = element?.getBoundingClientRect();
  const box = (name: string): DOMRect | undefined => element?.querySelector(name)?.getBoundingClientRect();
  const margin = Math.min(width, height) * (projector.peek() ? 0.07 : 0.06);
  const top = Math.max(box(".toolbar")?.bottom ?? 0, captionReach - margin / 2) - (field?.top ?? 0);
  const bottom = Math.min(height - 30, (box(".legend")?.top ?? Infinity) - (field?.top ?? 0));
  return {
    min: { x: margin * 1.2, y: Math.min(top + margin, height * (captionReach ? 0.5 : 0.3)) },
    max: {
      x: width - Math.max(margin * 1.2, width > 600 ? 2 * (box(".view-buttons")?.width ?? 0) : 0),
      y: Math.max(bottom - margin, height * 0.7),
    },
  };
}

export function fit(): void {
  const running = canvas.peek();
  if (running) camera.value = running.fit(room());
  isFitted.value = true;
}

function keepFitted(): void {
  if (isFitted.peek() && !gesture.peek()) fit();
}

/** Pans just enough to bring a point of the field into view. */
export function reveal(point: Point): void {
  const [at, { min, max }, c] = [toScreen(point), room(), camera.peek()];
  const beyond = (value: number, low: number, high: number, size: number): number =>
    value < low / 2 ? value - low : value > (high + size) / 2 ? value - high : 0;
  const [dx, dy] = [beyond(at.x, min.x, max.x, c.width), beyond(at.y, min.y, max.y, c.height)];
  if (c.scale && (dx || dy)) camera.value = { ...c, x: c.x + dx / c.scale, y: c.y - dy / c.scale };
}

export const fieldCorner = (): Point => element?.getBoundingClientRect() ?? { x: 0, y: 0 };

export function manageView(field: HTMLElement): void {
  element = field;
  const measure = (): void => {
    camera.value = { ...camera.peek(), width: field.clientWidth, height: field.clientHeight };
    keepFitted();
  };
  new ResizeObserver(measure).observe(field);
  measure();

  let [lastWork, lastTab, due] = [work.peek(), "", true];
  effect(() => {
    const [tab, complete] = [`${current.value?.lab.id} ${inOverview.value} ${projector.value}`, isAnswered.value];
    const isOtherWork = work.value !== lastWork;
    if (isOtherWork) isFitted.value = true;
    due ||= isOtherWork || tab !== lastTab;
    [lastWork, lastTab] = [work.value, tab];
    if (!canvas.value || !due) return;
    // Before the next frame, and again once the legend has its new height.
    queueMicrotask(keepFitted);
    setTimeout(keepFitted);
    // The answers on show may still be those of the work before.
    due = !complete || isOtherWork;
  });
  stepOverlay.subscribe(() => setTimeout(makeRoomForCaption));
  effect(showStillPicture);
}

let stillTurn = 0;

/** Asks the solver for a picture, while the canvas starts or if it cannot. */
function showStillPicture(): void {
  const wanted = (): boolean =>
    canvasState.value === "failed" || (canvasState.value === "starting" && !fallbackSVG.peek());
  if (!wanted() || !isAnswered.value || !overlays.value.length) return;
  const { width, height } = camera.value;
  const [turn, targets, isDark] = [++stillTurn, visible.value.map((live) => live.requestId), dark.value];
  setTimeout(async () => {
    if (turn !== stillTurn || !untracked(wanted)) return;
    const svg = await liveSolver
      .ask<string>("svg", "", {
        targets,
        sheet: { dark: isDark, hideLabels: labelsHidden.value, width, height, room: room() },
      })
      .catch(() => "");
    if (!svg || !untracked(wanted)) return;
    fallbackSVG.value = svg;
    markFirstPicture();
  });
}
