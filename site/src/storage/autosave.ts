// Keeps each piece of work under a key of its own, so that nothing new overwrites anything old.
import { effect, signal } from "@preact/signals";
import { gesture, scene, type Work, work } from "../scene/store.ts";
import type { Scene } from "../scene/types.ts";
import { notify } from "../shell/notices.ts";
import { saveScene } from "./export.ts";

const prefix = "airfield:scene:";
/** In session storage: the key of this tab's work, so that a reload returns to it, but another page does not. */
const tabEntry = `airfield:tab:${location.pathname}`;
/** Beside it: the scene itself, while that is unedited and so has no key. */
const uneditedEntry = `${tabEntry}:unedited`;
const delayMs = 400;

export interface Saved {
  key: string;
  savedAt: number;
  scene: Scene;
}

export const storageProblem = signal<string | undefined>(undefined);

function read(key: string): Saved | undefined {
  try {
    const { savedAt, scene: stored } = JSON.parse(localStorage.getItem(key) ?? "");
    return Array.isArray(stored.nodes) ? { key, savedAt, scene: stored } : undefined;
  } catch {
    // Whatever cannot be read is left where it is.
    return undefined;
  }
}

/** The saved scenes, newest first. */
export function recentScenes(): Saved[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
    return keys.flatMap((key) => read(key) ?? []).sort((a, b) => b.savedAt - a.savedAt);
  } catch {
    return [];
  }
}

/** What this tab showed before it was reloaded. */
export function tabScene(): Saved | undefined {
  try {
    return read(sessionStorage.getItem(tabEntry) ?? "");
  } catch {
    return undefined;
  }
}

/** The unedited example or link that was on show, if this is a reload. */
export function reloadedScene(): string | null {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  try {
    return navigation?.type === "reload" ? sessionStorage.getItem(uneditedEntry) : null;
  } catch {
    return null;
  }
}

export const forget = (key: string): void => localStorage.removeItem(key);

export const write = ({ key, ...entry }: Saved): void => localStorage.setItem(key, JSON.stringify(entry));

function store(what: Scene, owner: Work): void {
  const stored = owner.key ? read(owner.key) : undefined;
  // If another tab has saved over this work since, the two part ways.
  const isOverwritten = stored !== undefined && stored.savedAt !== owner.savedAt;
  const isEdited = what !== owner.kept;
  if (!isEdited && !isOverwritten) return;
  try {
    if (!owner.key || !stored || isOverwritten) {
      owner.key = prefix + crypto.getRandomValues(new Uint32Array(2)).join("-");
    }
    // A copy of unedited work keeps its time, so that it does not pass for the newest.
    const lastSavedAt = owner.savedAt ?? 0;
    const savedAt = isEdited ? Math.max(Date.now(), lastSavedAt + 1) : lastSavedAt;
    write({ key: owner.key, savedAt, scene: what });
    Object.assign(owner, { savedAt, kept: what });
    storageProblem.value = undefined;
  } catch (cause) {
    const isFull = cause instanceof DOMException && cause.name === "QuotaExceededError";
    const problem = `Autosave is off, because this browser's storage is ${isFull ? "full" : "blocked"}.`;
    if (storageProblem.peek() !== problem) {
      const advice = isFull
        ? "Delete old scenes under Open, or save this one as a file."
        : "Save the scene as a file to keep it.";
      notify(`${problem} ${advice}`, { kind: "warning", actions: [{ label: "Save scene", run: saveScene }] });
    }
    storageProblem.value = problem;
  }
}

function noteTab(what: Scene, owner: Work): void {
  try {
    sessionStorage.setItem(tabEntry, owner.key ?? "");
    sessionStorage.removeItem(uneditedEntry);
    if (!owner.key && what === owner.kept) sessionStorage.setItem(uneditedEntry, JSON.stringify(what));
  } catch {
    // A reload then opens the newest scene instead.
  }
}

/** Saves soon after each edit, and at once when other work opens or the page goes away. */
export function startAutosave(onOwnWork: () => void): void {
  let last = { scene: scene.peek(), work: work.peek() };
  let timer: number | undefined;
  const flush = (): void => {
    clearTimeout(timer);
    store(last.scene, last.work);
    noteTab(last.scene, last.work);
    if (last.work.key && !storageProblem.peek()) onOwnWork();
  };
  effect(() => {
    if (work.value !== last.work) store(last.scene, last.work);
    last = { scene: scene.value, work: work.value };
    clearTimeout(timer);
    if (!gesture.value) timer = window.setTimeout(flush, delayMs);
  });
  addEventListener("pagehide", flush);
  addEventListener("storage", ({ key }) => key === last.work.key && flush());
  document.addEventListener("visibilitychange", () => document.hidden && flush());
}
