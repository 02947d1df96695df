// Carries out the editor's edits, and the commands that keys and buttons share with it.
import { batch } from "@preact/signals";
import * as edits from "../scene/edits.ts";
import { edit, finishGesture, revertGesture, scene, selection } from "../scene/store.ts";
import { linksOf, nodesOf, ofLink, ofNode, type Point, type Subject } from "../scene/types.ts";
import { notify } from "../shell/notices.ts";
import { catalog, changeParams, current, offerDrawnLinks, pinnedScene, valuesOf, visible } from "../solver/labs.ts";
import type { LiveLab } from "../solver/live.ts";
import type { LabTool } from "../solver/protocol.ts";
import type { Edit, Input } from "./protocol.ts";
import { camera, canvas, lastDragged, pointed, tool } from "./state.ts";
import { isFitted } from "./view.ts";

/** Sends an event to the editor, by default at the middle of the view, and applies its edits. */
export function send(event: Partial<Input> & Pick<Input, "kind">): void {
  const [{ width, height }, active] = [camera.value, tool.value];
  if (!camera.value.scale) return;
  const defaults = {
    x: width / 2,
    y: height / 2,
    pointer: 0,
    by: { x: 0, y: 0 },
    shift: false,
    alt: false,
    grab: false,
    touch: false,
  };
  const list = canvas.value?.input({ ...defaults, tool: typeof active === "string" ? active : "lab", ...event }) ?? [];
  batch(() => {
    for (const one of list) apply(one);
  });
}

export const zoom = (factor: number): void => send({ kind: "zoom", by: { x: factor, y: 0 } });

const drag = "drag";

function apply({
  op,
  subjects: foreignSubjects,
  points: foreignPoints,
  handle,
  index = 0,
  text,
  camera: moved,
}: Edit): void {
  // Objects made in the canvas's frame would keep it alive after a restart.
  const [subjects, points] = [[...foreignSubjects], Array.from(foreignPoints, ({ x, y }) => ({ x, y }))];
  const [point] = points;
  if (op === "move" || op === "handle") lastDragged.value = pointed.peek();
  if (op === "camera" && moved) {
    camera.value = { ...moved };
    isFitted.value = false;
  } else if (op === "point") pointAt(subjects, text, handle);
  else if (op === "select") selection.value = subjects;
  else if (op === "move") edit(edits.moveNodes(pinnedScene(), nodesOf(subjects), points), drag);
  else if (op === "handle" && handle && point) moveHandle(handle, index, point);
  else if (op === "finish") finishGesture();
  else if (op === "revert") revertGesture();
  else if (op === "add" && point) addNode(point);
  else if (op === "link") link(subjects, points);
  else if (op === "erase") erase(subjects);
  else if (op === "click") useLabTool(subjects, point, handle ? { handle, index } : undefined);
}

export function pointAt(subjects: Subject[], text = "", handle = ""): void {
  const old = pointed.peek();
  if (String(old.subjects) !== String(subjects) || (old.text ?? "") !== text || (old.handle ?? "") !== handle) {
    pointed.value = { subjects, text, handle };
  }
}

export function addNode(at: Point, role?: string): void {
  edit(edits.addNode(scene.value, at, role));
  selection.value = [ofNode(scene.value.nodes.length - 1)];
}

/** Links two nodes. An end that is 0 is a new node, at its entry of `points`. */
export function link(ends: Subject[], points: Point[] = []): void {
  let next = scene.value;
  const [from = -1, to = -1] = ends.map((end, i) => {
    const at = points[i];
    if (end || !at) return end - 1;
    next = edits.addNode(next, at);
    return next.nodes.length - 1;
  });
  const linked = edits.addLink(next, from, to);
  if (linked === scene.value) {
    notify("Those two nodes have that link already.");
    return;
  }
  edit(linked);
  selection.value = [ofLink(linked.links.length - 1)];
  offerDrawnLinks();
}

export function erase(subjects: Subject[]): void {
  pointAt([]);
  edit(edits.erase(scene.value, subjects, catalog.value.labs));
}

export function reverseSelection(): void {
  const kept = selection.value;
  batch(() => {
    edit(edits.reverseLinks(scene.value, linksOf(kept)));
    selection.value = kept;
  });
}

/** The list that a tool or handle changes: the one in use, or else the solver's own. */
function listOf<T>(live: LiveLab, name: string): T[] {
  return (valuesOf(live)[name] ?? live.shown.value?.view.start?.[name] ?? []) as T[];
}

/** The points that the tool in use has placed. */
export function placedPoints(): Point[] {
  const [live, active] = [current.value, tool.value];
  return live && typeof active !== "string" && active.kind === "placePoint" ? listOf(live, active.param ?? "") : [];
}

function moveHandle(name: string, index: number, to: Point): void {
  const live = visible.value.find(({ lab }) => lab.params.some((param) => param.name === name));
  if (!live) return;
  changeParams(live, { [name]: listOf<Point>(live, name).map((point, i) => (i === index ? to : point)) }, drag);
}

const toggled = <T>(list: T[], item: T): T[] =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];

export function useLabTool(subjects: Subject[], at?: Point, grabbed?: { handle: string; index: number }): void {
  const [live, active] = [current.value, tool.value];
  if (!live || typeof active === "string") return;
  const node = scene.value.nodes[nodesOf(subjects)[0] ?? -1];
  const name = active.param ?? "";
  const set = (value: unknown): void => changeParams(live, { [name]: value });
  const setList = (list: unknown[]): void => set(list.length ? list : undefined);
  const [link] = linksOf(subjects);
  const uses: Record<LabTool["kind"], () => void> = {
    pickNode: () => node && set(scene.value.params?.[live.lab.id]?.[name] === node.id ? undefined : node.id),
    toggleNode: () => node && setList(toggled(listOf(live, name), node.id)),
    extendPath: () => {
      const path = listOf<string>(live, name);
      if (node) setList(path.at(-1) === node.id ? path.slice(0, -1) : [...path, node.id]);
    },
    toggleLink: () => link !== undefined && set(toggled(listOf(live, name), link)),
    placePoint: () => {
      const points = listOf<Point>(live, name);
      if (grabbed?.handle === name) setList(points.filter((_, i) => i !== grabbed.index));
      else if (at) setList([...points, at]);
    },
    addNode: () => at && !node && addNode(at, active.role),
  };
  uses[active.kind]();
}
