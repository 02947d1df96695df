// Pure edits: each returns a new scene, or the same one if nothing changes.
import type { Lab, Param } from "../solver/protocol.ts";
import { linksOf, nodesOf, type Point, type Scene, type SceneLink, type Subject, type Values } from "./types.ts";

/** Returns a copy with the changes made; an undefined value removes its entry. */
export function patched<T extends object>(base: T, changes: Values): T {
  const entries = Object.entries({ ...base, ...changes });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}

export function setParams(scene: Scene, lab: string, changes: Values): Scene {
  const old = scene.params?.[lab] ?? {};
  if (Object.entries(changes).every(([name, value]) => old[name] === value)) return scene;
  return { ...scene, params: { ...scene.params, [lab]: patched(old, changes) } };
}

export function moveNodes(scene: Scene, indices: number[], points: Point[]): Scene {
  const nodes = [...scene.nodes];
  indices.forEach((index, k) => {
    const node = nodes[index];
    if (node) nodes[index] = { ...node, ...points[k] };
  });
  return { ...scene, nodes };
}

/** Continues the scene's own numbering: after n7 comes n8, and after 54 comes 55. */
function freshId(scene: Scene): string {
  const taken = new Set(scene.nodes.map((node) => node.id));
  const [, stem = "n", last = "0"] = /^(\D{0,3})(\d{1,9})$/.exec(scene.nodes.at(-1)?.id ?? "") ?? [];
  let number = Number(last) + 1;
  while (taken.has(stem + number)) number++;
  return stem + number;
}

export function addNode(scene: Scene, at: Point, role?: string): Scene {
  return { ...scene, nodes: [...scene.nodes, patched({ id: freshId(scene), x: at.x, y: at.y }, { role })] };
}

export function addLink(scene: Scene, fromIndex: number, toIndex: number): Scene {
  const [from, to] = [scene.nodes[fromIndex]?.id, scene.nodes[toIndex]?.id];
  if (from === undefined || to === undefined || from === to) return scene;
  if (scene.links.some((link) => link.from === from && link.to === to)) return scene;
  return { ...scene, links: [...scene.links, { from, to }] };
}

function change<T>(items: T[], indices: number[], edit: (item: T) => T): T[] {
  const chosen = new Set(indices);
  return chosen.size ? items.map((item, i) => (chosen.has(i) ? edit(item) : item)) : items;
}

export function reverseLinks(scene: Scene, indices: number[]): Scene {
  if (!indices.length) return scene;
  return { ...scene, links: change(scene.links, indices, (link) => ({ ...link, from: link.to, to: link.from })) };
}

export function setAttributes(scene: Scene, subjects: Subject[], changes: Values): Scene {
  return {
    ...scene,
    nodes: change(scene.nodes, nodesOf(subjects), (node) => patched(node, changes)),
    links: change(scene.links, linksOf(subjects), (link) => patched(link, changes)),
  };
}

/** Deletes nodes with their links, and links. */
export function erase(scene: Scene, subjects: Subject[], labs: Lab[]): Scene {
  if (!subjects.length) return scene;
  const gone = new Set(nodesOf(subjects).map((i) => scene.nodes[i]?.id));
  return renumber(scene, labs, (id) => (gone.has(id) ? undefined : id), new Set(linksOf(subjects)));
}

export function rename(scene: Scene, from: string, to: string, labs: Lab[]): Scene {
  return renumber(scene, labs, (id) => (id === from ? to : id), new Set());
}

type NewId = (id: string) => string | undefined;

/** Renames or drops nodes and drops links, and keeps every parameter that refers to them in step. */
function renumber(scene: Scene, labs: Lab[], newId: NewId, droppedLinks: Set<number>): Scene {
  const nodes = scene.nodes.flatMap((node) => {
    const id = newId(node.id);
    return id === undefined ? [] : [{ ...node, id }];
  });
  const newIndex = new Map<number, number>();
  const links = scene.links.flatMap((link, i) => {
    const [from, to] = [newId(link.from), newId(link.to)];
    if (from === undefined || to === undefined || droppedLinks.has(i)) return [];
    newIndex.set(i, newIndex.size);
    return [{ ...link, from, to }];
  });
  return { ...followParams(scene, labs, newId, newIndex), nodes, links };
}

/** Replaces the links. One with the ends of an old one takes its place in the parameters. */
export function relink(scene: Scene, links: SceneLink[], labs: Lab[]): Scene {
  const ends = ({ from, to }: SceneLink): string => JSON.stringify([from, to]);
  const place = new Map(links.map((link, i) => [ends(link), i]));
  const newIndex = new Map<number, number>();
  scene.links.forEach((link, i) => {
    const found = place.get(ends(link));
    if (found !== undefined) newIndex.set(i, found);
  });
  return { ...followParams(scene, labs, (id) => id, newIndex), links };
}

function followParams(scene: Scene, labs: Lab[], newId: NewId, newIndex: Map<number, number>): Scene {
  let result = scene;
  for (const lab of labs) {
    const values = scene.params?.[lab.id] ?? {};
    // A matrix with rows of its own stands in for the links, and link numbers then refer to it.
    const standsIn = lab.params.some(({ kind, name }) => {
      const rows = kind === "matrix" && values[name];
      return Array.isArray(rows) && rows.length !== scene.links.length;
    });
    for (const param of lab.params) {
      const value = values[param.name];
      const isUntouched = (standsIn || !scene.links.length) && ["links", "matrix"].includes(param.kind);
      if (value === undefined || isUntouched) continue;
      result = setParams(result, lab.id, { [param.name]: follow(param, value, newId, newIndex) });
    }
  }
  return result;
}

function follow(param: Param, value: unknown, newId: NewId, newIndex: Map<number, number>): unknown {
  switch (param.kind) {
    case "node":
      return newId(String(value));
    case "nodes": {
      const ids = (value as unknown[]).flatMap((id) => newId(String(id)) ?? []);
      return ids.length ? ids : undefined;
    }
    case "links":
      return (value as number[]).flatMap((i) => newIndex.get(i) ?? []);
    case "matrix": {
      const order = [...newIndex].sort((a, b) => a[1] - b[1]).map(([old]) => old);
      const kept = <T>(list: T[]): T[] => order.map((i) => list[i] as T);
      return order.length ? kept(value as number[][]).map(kept) : undefined;
    }
    case "perNode":
      return Object.fromEntries(
        Object.entries(value as Values).flatMap(([old, number]) => {
          const id = newId(old);
          return id === undefined ? [] : [[id, number]];
        }),
      );
    default:
      return value;
  }
}
