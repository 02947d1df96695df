export interface Point {
  x: number;
  y: number;
}

export interface SceneNode extends Point {
  id: string;
  role?: string;
  [attribute: string]: unknown;
}

export interface SceneLink {
  from: string;
  to: string;
  [attribute: string]: unknown;
}

export type Values = Record<string, unknown>;

/** A scene of docs/format.md. It is never changed in place, so equal references mean equal parts. */
export interface Scene {
  airfield: number;
  title?: string;
  lab?: string;
  /** Whether the overview is on show, instead of the lab's own tab. */
  overview?: boolean;
  nodes: SceneNode[];
  links: SceneLink[];
  params?: Record<string, Values>;
  meta?: { about?: string; order?: number };
}

/** A node or link, numbered as by the engine: node i is i + 1, and link i is −i − 1. */
export type Subject = number;

export const ofNode = (index: number): Subject => index + 1;
export const ofLink = (index: number): Subject => -index - 1;
export const nodesOf = (subjects: Subject[]): number[] => subjects.filter((s) => s > 0).map((s) => s - 1);
export const linksOf = (subjects: Subject[]): number[] => subjects.filter((s) => s < 0).map((s) => -s - 1);

export const linkName = (link: SceneLink): string => `${link.from} → ${link.to}`;

export function nameOf(scene: Scene, subject: Subject): string {
  const link = scene.links[-subject - 1];
  if (link) return `Link ${linkName(link)}`;
  const node = scene.nodes[subject - 1];
  if (!node) return "";
  return `${node.role === "site" ? "Site" : node.role === "station" ? "Station" : "Node"} ${node.id}`;
}

/** Whether two scenes have the same nodes and links in the same order, wherever the nodes are. */
export function sameStructure(a: Scene, b: Scene): boolean {
  const sameLink = (link: SceneLink, i: number): boolean =>
    link.from === b.links[i]?.from && link.to === b.links[i]?.to;
  const sameNode = (node: SceneNode, i: number): boolean =>
    node.id === b.nodes[i]?.id && node.role === b.nodes[i]?.role;
  return (
    (a.links === b.links || (a.links.length === b.links.length && a.links.every(sameLink))) &&
    (a.nodes === b.nodes || (a.nodes.length === b.nodes.length && a.nodes.every(sameNode)))
  );
}
