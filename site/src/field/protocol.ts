// What the page and the canvas say to each other. wasm/canvas and wasm/editor are the other side.
import type { Bytes } from "../modules.ts";
import type { Point, Subject } from "../scene/types.ts";

/** The point of the field in the middle of the view, pixels per field unit, and the view's size. */
export interface Camera extends Point {
  scale: number;
  width: number;
  height: number;
}

export interface Layer {
  /** A packed figure, or the place in the last list of layers of one that the canvas already has. */
  figure: Bytes | number;
  hue: number;
  stale: boolean;
  nodes?: Int32Array;
}

export interface Update {
  points?: Float64Array;
  /** Ids and roles have one line a node; links have two node numbers each. */
  structure?: { ids: string; roles: string; links: Int32Array };
  layers?: Layer[];
  camera?: Camera;
  style?: { dark: boolean; size: number; hideLabels: boolean; showLinks: boolean };
  selected?: Int32Array;
  pointed?: Int32Array;
}

export type BasicTool = "move" | "select" | "add" | "link" | "erase";

export interface Input extends Point {
  kind: "down" | "move" | "up" | "cancel" | "leave" | "double" | "pan" | "zoom";
  pointer: number;
  by: Point;
  tool: BasicTool | "lab";
  shift: boolean;
  alt: boolean;
  grab: boolean;
  touch: boolean;
}

export interface Edit {
  op: "camera" | "point" | "select" | "move" | "handle" | "finish" | "revert" | "add" | "link" | "erase" | "click";
  subjects: Subject[];
  points: Point[];
  handle?: string;
  index?: number;
  text?: string;
  camera?: Camera;
}

export interface Room {
  min: Point;
  max: Point;
}

export interface Canvas {
  show(update: Update): void;
  input(event: Input): Edit[];
  fit(room: Room): Camera;
}

export interface Host {
  /** The canvas sets this as it starts. */
  canvas?: Canvas;
  frameStarts(): void;
  frameDrawn(): void;
  noWebGL(cause: string): void;
  showSVG(svg: string): void;
}
