// Feeds DOM pointer events to the editor. ebiten's own input loses quick taps and releases outside the frame.
import { batch } from "@preact/signals";
import { send } from "./actions.ts";
import type { Input } from "./protocol.ts";
import { hover } from "./state.ts";

/** A wheel event this soon after a trackpad's belongs to the same swipe. */
const swipeGapMs = 200;

export function listenToPointers(surface: HTMLElement): void {
  let spaceHeld = false;
  let lastSwipe = -Infinity;
  const place = (event: MouseEvent): { x: number; y: number } => {
    const box = surface.getBoundingClientRect();
    return { x: event.clientX - box.left, y: event.clientY - box.top };
  };
  const forward = (kind: Input["kind"]) => (event: PointerEvent) =>
    batch(() => {
      const [at, touch] = [place(event), event.pointerType === "touch"];
      hover.value = (kind === "move" || kind === "up") && !event.buttons && !touch ? at : undefined;
      const grab = spaceHeld || event.button === 1;
      send({ kind, ...at, pointer: event.pointerId, shift: event.shiftKey, alt: event.altKey, grab, touch });
    });
  surface.addEventListener("pointerdown", (event) => {
    if (event.button > 1) return;
    surface.setPointerCapture(event.pointerId);
    surface.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    forward("down")(event);
  });
  surface.addEventListener("pointermove", forward("move"));
  surface.addEventListener("pointerup", forward("up"));
  surface.addEventListener("pointercancel", forward("cancel"));
  surface.addEventListener("pointerleave", forward("leave"));
  surface.addEventListener("dblclick", (event) => send({ kind: "double", ...place(event) }));
  // The middle button would start the browser's own scrolling.
  surface.addEventListener("mousedown", (event) => event.button === 1 && event.preventDefault());

  surface.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const { deltaMode, deltaX, deltaY, ctrlKey, metaKey, timeStamp } = event;
      // A mouse wheel moves in large steps on one axis. A trackpad's pinch arrives with ctrlKey.
      const isSwipe = deltaMode === 0 && (deltaX !== 0 || Math.abs(deltaY) < 40 || timeStamp - lastSwipe < swipeGapMs);
      if (isSwipe && !ctrlKey && !metaKey) {
        lastSwipe = timeStamp;
        send({ kind: "pan", ...place(event), by: { x: -deltaX, y: -deltaY } });
      } else {
        const pixels = Math.max(-20, Math.min(20, deltaMode ? deltaY * 20 : deltaY));
        send({ kind: "zoom", ...place(event), by: { x: Math.exp(-pixels / 100), y: 0 } });
      }
    },
    { passive: false },
  );

  // Safari reports a trackpad's pinch in events of its own.
  let lastScale = 1;
  for (const name of ["gesturestart", "gesturechange"]) {
    surface.addEventListener(name, (event) => {
      event.preventDefault();
      const pinch = event as MouseEvent & { scale: number };
      if (name === "gesturechange" && hover.value)
        send({ kind: "zoom", ...place(pinch), by: { x: pinch.scale / lastScale, y: 0 } });
      lastScale = pinch.scale;
    });
  }

  for (const name of ["keydown", "keyup", "blur"]) {
    addEventListener(name, (event) => {
      if (name === "blur" || (event as KeyboardEvent).key === " ") spaceHeld = name === "keydown";
    });
  }
}
