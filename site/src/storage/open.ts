// Every way in which a scene arrives: a file, a paste, a link, an example, an autosave.
import type { Bytes } from "../modules.ts";
import { relink, setParams } from "../scene/edits.ts";
import { edit, replace, scene } from "../scene/store.ts";
import type { Scene, SceneLink } from "../scene/types.ts";
import { messageOf, type Notice, notify, report } from "../shell/notices.ts";
import { embedded, linkOptions } from "../shell/preferences.ts";
import { liveSolver } from "../solver/client.ts";
import { catalog, current, inOverview, offerDrawnLinks } from "../solver/labs.ts";
import type { Options } from "../solver/protocol.ts";
import { recentScenes, reloadedScene, type Saved, tabScene } from "./autosave.ts";
import { fromFragment, hasScene, maxFileBytes } from "./link.ts";

interface Imported {
  scene: Scene;
  notes: string[] | null;
  addsLinks: boolean;
}

/** Reads anything that the command line reads, and refuses what it refuses. */
export const read = (input: string | Bytes, options: Options = {}): Promise<Imported> =>
  liveSolver.ask("import", input, options);

/** Opens the user's own data. If it is bad, the scene stays. */
export async function openData(input: string | Bytes, name: string, choices: Options = {}): Promise<boolean> {
  try {
    const base = scene.value;
    const { scene: opened, notes, addsLinks } = await read(input, { name, base: JSON.stringify(base), ...choices });
    if (addsLinks) addLinks(base, opened.links);
    else replace(opened.lab ? opened : { ...opened, lab: base.lab, overview: inOverview.value || undefined }, {});
    if (notes?.length) notify(notes.join("\n"), { kind: notes.length > 1 ? "warning" : undefined, ofScene: true });
    return true;
  } catch (cause) {
    const text = messageOf(cause);
    const retry = (more: Options): void => void openData(input, name, { ...choices, ...more });
    notify(`${name || "The pasted text"} could not be opened: ${text}`, {
      kind: "error",
      ofScene: true,
      actions: remedies(text, retry),
    });
    return false;
  }
}

/** Takes the links of a list. Each lab then chooses its graph anew, so that it uses them if it can. */
function addLinks(base: Scene, links: SceneLink[]): void {
  const { labs } = catalog.value;
  const linked = labs.reduce((next, { id }) => setParams(next, id, { graph: undefined }), relink(base, links, labs));
  edit(linked);
  // A failed solve shows its own message.
  current.value?.result().then(offerDrawnLinks, () => {});
}

/** Where the reader's message names the option that settles an ambiguity, offers its values. */
function remedies(message: string, retry: (choice: Options) => void): Notice["actions"] {
  return [...message.matchAll(/--(decimal|encoding)[ =]([\w-]+)/g)].map(([, option = "", value]) => ({
    label: option === "decimal" ? `Decimal ${value}` : `Read as ${value}`,
    run: () => retry({ [option]: value }),
  }));
}

/** Opens files in turn, so that a link list can follow its point list. */
export async function openFiles(files: File[]): Promise<void> {
  const listsLinks = (file: File): number => Number(/link|edge|arc/i.test(file.name));
  for (const file of files.toSorted((a, b) => listsLinks(a) - listsLinks(b))) {
    if (file.size > maxFileBytes) report(`${file.name} has ${Math.round(file.size / 2 ** 20)} MB; the limit is 32 MB.`);
    else await file.arrayBuffer().then((data) => openData(new Uint8Array(data), file.name), report);
  }
}

export function exampleScene(name: string): Scene {
  const json = Object.hasOwn(EXAMPLES, name) && EXAMPLES[name];
  if (!json) throw new Error(`There is no example called "${name}".`);
  return { links: [], ...JSON.parse(json) };
}

/** Shows a scene that can be had again, and so needs no autosave until it is edited. */
export const openUnedited = (opened: Scene, isStart = false): void => replace(opened, { kept: opened }, isStart);

/** Checks only the format, so that a slip in one lab's parameters never locks work away. */
const checked = (json: string): Promise<Scene> => liveSolver.ask("check", json);

export async function openSaved({ key, savedAt, scene: saved }: Saved, isStart = false): Promise<void> {
  const opened = await checked(JSON.stringify(saved));
  replace(opened, { key, savedAt, kept: opened }, isStart);
}

export async function openLink(isStart = false): Promise<void> {
  openUnedited(await checked(new TextDecoder().decode(await fromFragment(location.hash))), isStart);
}

/** Opens the first of these that exists and is sound. */
export async function openFirstScene(): Promise<void> {
  const [example, enclosed, ownWork] = [
    linkOptions.get("example"),
    document.getElementById("scene")?.textContent,
    tabScene(),
  ];
  const newest = embedded ? undefined : recentScenes()[0];
  const reloaded = !embedded && reloadedScene();
  const sources = [
    reloaded && (async () => openUnedited(await checked(reloaded), true)),
    hasScene(location.hash) && (() => openLink(true)),
    example && (async () => openUnedited(exampleScene(example), true)),
    !embedded && ownWork && (() => openSaved(ownWork, true)),
    enclosed && (async () => openUnedited(await checked(enclosed), true)),
    newest && (() => openSaved(newest, true)),
  ];
  for (const open of sources) {
    if (open && (await open().then(() => true, report))) return;
  }
  openUnedited(exampleScene("overview"), true);
}

/** Once the user has work of their own, a reload must return to that and not to the link's scene. */
export function leaveLinkBehind(): void {
  const url = new URL(location.href);
  url.hash = "";
  url.searchParams.delete("example");
  url.searchParams.delete("lab");
  if (!embedded && url.href !== location.href) history.replaceState(null, "", url);
}
