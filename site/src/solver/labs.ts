// The labs, which of them are on show, and the parameter values that they use.
import { computed, effect, signal, untracked } from "@preact/signals";
import { setParams } from "../scene/edits.ts";
import { edit, gesture, look, scene, work } from "../scene/store.ts";
import type { Scene, Values } from "../scene/types.ts";
import { notify } from "../shell/notices.ts";
import { dark } from "../shell/preferences.ts";
import { liveSolver } from "./client.ts";
import { LiveLab } from "./live.ts";
import type { Catalog, Param, When } from "./protocol.ts";

const overviewSize = 3;

export const catalog = signal<Catalog>({ labs: [], generators: [] });
export const lives = computed(() => catalog.value.labs.map((lab) => new LiveLab(lab)));
export const overviewLabs = computed(() => lives.value.slice(0, overviewSize));

/** The scene's lab. It is undefined only until the solver has started. */
export const current = computed(() => lives.value.find((live) => live.lab.id === scene.value.lab) ?? lives.value[0]);
export const inOverview = computed(
  () => scene.value.overview === true && (!current.value || overviewLabs.value.includes(current.value)),
);
export const onShow = computed(() => (inOverview.value ? overviewLabs.value : current.value ? [current.value] : []));

/** The overview's layers that are switched off. */
export const hiddenLayers = signal<string[]>([]);
export const visible = computed(() =>
  onShow.value.filter((live) => !inOverview.value || !hiddenLayers.value.includes(live.lab.id)),
);

export function showTab(id: string): void {
  if (id !== "overview") look({ lab: id, overview: undefined });
  else
    look({
      lab: (overviewLabs.value.find((live) => live === current.value) ?? lives.value[0])?.lab.id,
      overview: true,
    });
}

/** Starts solving whatever is on show, now and after every edit. */
export function followScene(): void {
  let lastWork = work.peek();
  effect(() => {
    const question = { scene: scene.value, view: inOverview.value ? "overview" : "lab", dark: dark.value } as const;
    const [shown, midGesture, isOtherWork] = [onShow.value, gesture.value !== undefined, work.value !== lastWork];
    lastWork = work.value;
    untracked(() => {
      for (const live of lives.value) {
        const needed = shown.includes(live) || live.isAwaited;
        if (isOtherWork || !needed) live.reset();
        if (needed) live.follow(question, midGesture);
      }
    });
  });
  liveSolver.onLoss = (message) => {
    notify(`${message} A fresh one has taken over, and your scene is safe.`, { kind: "error" });
    for (const live of onShow.value) live.recover();
  };
}

export const holds = (when: When | undefined, values: Values): boolean =>
  Object.entries(when ?? {}).every(([name, allowed]) => allowed.includes(String(values[name])));

export const defaultsOf = (params: Param[]): Values => Object.fromEntries(params.map((p) => [p.name, p.default]));

export const allParams = computed(() => scene.value.params);

/** The values in use: the scene's, else those that the lab fitted, else the defaults. */
export function valuesOf(live: LiveLab, params: Scene["params"] = allParams.value): Values {
  return { method: "auto", ...defaultsOf(live.lab.params), ...live.fitted.value, ...params?.[live.lab.id] };
}

/** The scene with its fitted values written in, so that they hold still while the user varies something else. */
export function pinnedScene(): Scene {
  let result = scene.peek();
  for (const live of onShow.peek()) {
    const fitted = Object.entries((!live.stale.peek() && live.shown.peek()?.result.fitted) || {});
    const isDerived = (name: string): boolean => live.lab.params.some((param) => param.name === name && param.derived);
    const open = fitted.filter(([name]) => result.params?.[live.lab.id]?.[name] === undefined && !isDerived(name));
    // One or two nodes say nothing yet about the field to come.
    if (result.nodes.length > 2) result = setParams(result, live.lab.id, Object.fromEntries(open));
  }
  return result;
}

const cleared = (params: Param[]): Values => Object.fromEntries(params.map(({ name }) => [name, undefined]));

/** The changes that take back whatever the user has solved by hand. */
export const handsOff = ({ lab }: LiveLab): Values => cleared(lab.params.filter((param) => param.byHand));

export function changeParams(live: LiveLab, changes: Values, gestureName?: string): void {
  const { id, params, methods } = live.lab;
  // A choice changes what the other values mean, so those still open are fitted anew.
  const pins = params.some((p) => changes[p.name] !== undefined && !p.viewOnly && p.kind !== "choice");
  let next = setParams(
    pins ? pinnedScene() : scene.peek(),
    id,
    "method" in changes ? { ...handsOff(live), ...changes } : changes,
  );
  const values = valuesOf(live, next.params ?? {});
  if (!holds(methods.find((method) => method.id === values.method)?.when, values)) {
    next = setParams(next, id, { method: undefined });
  }
  edit(next, gestureName);
}

/** Says so if the lab on show derives its own graph, since new links would seem to have no effect. */
export function offerDrawnLinks(): void {
  const live = current.value;
  const graph = live && valuesOf(live).graph;
  if (!live || graph === undefined || graph === "drawn") return;
  notify(`${live.lab.name} works out who can reach whom, and so ignores the drawn links.`, {
    ofScene: true,
    actions: [{ label: "Use the drawn links", run: () => changeParams(live, { graph: "drawn" }) }],
  });
}

export function refit({ lab }: LiveLab): void {
  edit(setParams(scene.peek(), lab.id, cleared(lab.params.filter((param) => param.fits))));
}
