// The scene, its undo history and the selection.
import { batch, computed, signal } from "@preact/signals";
import { patched } from "./edits.ts";
import { type Scene, type Subject, sameStructure } from "./types.ts";

const maxUndoSteps = 10_000;

/** One piece of work, from the moment it was opened. Autosave keeps each apart. */
export interface Work {
  /** The key and time of its autosave, once it has one. */
  key?: string;
  savedAt?: number;
  /** A state that needs no saving: an untouched example, or what was saved last. */
  kept?: Scene;
  /** The tab that the scene opened on, to which its note on what to notice belongs. */
  home?: string;
  /** The task of a lesson that opened it. */
  task?: string;
}

interface State {
  scene: Scene;
  work: Work;
}

const empty: Scene = { airfield: 1, nodes: [], links: [] };
const present = signal<State>({ scene: empty, work: { kept: empty } });
const past = signal<State[]>([]);
const future = signal<State[]>([]);

export const scene = computed(() => present.value.scene);
export const work = computed(() => present.value.work);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);
export const selection = signal<Subject[]>([]);

/** The drag, slide or key repeat under way. All its edits make one undo step. */
export const gesture = signal<{ name: string; futureBefore: State[] } | undefined>(undefined);

function show(state: State): void {
  if (!sameStructure(state.scene, scene.peek())) selection.value = [];
  present.value = state;
}

function commit(state: State, gestureName?: string): void {
  batch(() => {
    if (!gestureName || gestureName !== gesture.value?.name) {
      gesture.value = gestureName ? { name: gestureName, futureBefore: future.value } : undefined;
      past.value = [...past.value.slice(1 - maxUndoSteps), present.value];
      future.value = [];
    }
    show(state);
  });
}

export function edit(next: Scene, gestureName?: string): void {
  if (next !== scene.peek()) commit({ scene: next, work: work.peek() }, gestureName);
}

/** Shows another scene, as one undoable edit, or as the start of the history. */
export function replace(next: Scene, nextWork: Work, isStart = false): void {
  nextWork.home = next.overview ? "overview" : next.lab;
  if (isStart) present.value = { scene: next, work: nextWork };
  else commit({ scene: next, work: nextWork });
}

/** Changes what is on show, which is no edit and so leaves the history alone. */
export function look(changes: Pick<Scene, "lab" | "overview">): void {
  const state = present.peek();
  const next = patched(state.scene, changes);
  if (state.work.kept === state.scene && !state.work.key) state.work.kept = next;
  present.value = { ...state, scene: next };
}

export function finishGesture(): void {
  gesture.value = undefined;
}

export function revertGesture(): void {
  const active = gesture.peek();
  if (!active) return;
  batch(() => {
    undo();
    future.value = active.futureBefore;
  });
}

function travel(from: typeof past, to: typeof past): void {
  const state = from.peek().at(-1);
  if (!state) return;
  batch(() => {
    finishGesture();
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, present.value];
    show(state);
  });
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);
