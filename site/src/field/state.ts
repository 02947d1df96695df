// What is on the field besides the scene: the camera, the tool, the pointer and the figures.
import { computed, signal } from "@preact/signals";
import type { Bytes } from "../modules.ts";
import { scene } from "../scene/store.ts";
import type { Point, Scene, Subject } from "../scene/types.ts";
import { current, holds, inOverview, valuesOf, visible } from "../solver/labs.ts";
import type { Key, LabTool } from "../solver/protocol.ts";
import type { BasicTool, Camera, Canvas } from "./protocol.ts";

/** The running canvas. It is replaced whenever its frame restarts. */
export const canvas = signal<Canvas | undefined>(undefined);
/** Has scale 0 until the field is first fitted. */
export const camera = signal<Camera>({ x: 0, y: 0, scale: 0, width: 0, height: 0 });

export function toScreen({ x, y }: Point): Point {
  const c = camera.value;
  return { x: c.width / 2 + (x - c.x) * c.scale, y: c.height / 2 - (y - c.y) * c.scale };
}

export const chosenTool = signal<BasicTool | LabTool>("move");

export const labTools = computed(() => {
  const live = current.value;
  return live && !inOverview.value ? (live.lab.tools ?? []).filter((t) => holds(t.when, valuesOf(live))) : [];
});

/** The tool in use: a lab's tool lapses when its lab or its condition does. */
export const tool = computed(() => {
  const chosen = chosenTool.value;
  return typeof chosen === "string" || labTools.value.includes(chosen) ? chosen : "move";
});

export interface Pointed {
  subjects: Subject[];
  text?: string;
  handle?: string;
}

export const pointed = signal<Pointed>({ subjects: [] });
/** What was pointed at when it was last dragged. It gets no tooltip, which would hide the new answer. */
export const lastDragged = signal<Pointed | undefined>(undefined);
/** Where a pointer that is not pressed hovers over the field. */
export const hover = signal<Point | undefined>(undefined);

export interface Overlay {
  figure: Bytes;
  legend: Key[];
  hue: number;
  /** The scene that the figure was made for. */
  scene: Scene;
  faded: boolean;
}

/** The step of an algorithm that stands in for the answer, while the user steps through. */
export const stepOverlay = signal<(Overlay & { caption: string }) | undefined>(undefined);

export const overlays = computed((): Overlay[] => {
  if (stepOverlay.value) return [stepOverlay.value];
  return visible.value.flatMap(({ shown: { value: shown }, faded }) =>
    shown
      ? [{ figure: shown.figure, legend: shown.legend ?? [], hue: shown.hue, scene: shown.scene, faded: faded.value }]
      : [],
  );
});

export const isEmpty = computed(() => scene.value.nodes.length === 0);
