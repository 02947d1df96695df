// Every action of the field by key. The shortcuts sheet lists this same table.
import { openDialog } from "../dialogs/state.ts";
import { moveNodes } from "../scene/edits.ts";
import { edit, finishGesture, gesture, redo, scene, selection, undo } from "../scene/store.ts";
import { nameOf, nodesOf, ofLink, ofNode, type Point, type Subject } from "../scene/types.ts";
import { announcement, notify } from "../shell/notices.ts";
import { panelHidden, projector } from "../shell/preferences.ts";
import { pinnedScene } from "../solver/labs.ts";
import { saveScene } from "../storage/export.ts";
import { addNode, erase, link, placedPoints, reverseSelection, send, useLabTool, zoom } from "./actions.ts";
import { notesOn } from "./notes.ts";
import { camera, chosenTool, labTools, tool } from "./state.ts";
import { basicTools } from "./tools.ts";
import { fit, reveal } from "./view.ts";

interface Shortcut {
  /** As the sheet shows it. */
  label: string;
  does: string;
  /** Values of KeyboardEvent.key in lower case, after "mod+" if Ctrl or ⌘ is held. */
  keys: string[];
  /** Whether the key has another use outside the field, such as scrolling. */
  fieldOnly?: boolean;
  /** Whether it is left to the browser unless there is something to play. */
  needsPlayer?: boolean;
  run(event: KeyboardEvent): void;
}

const directions: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

/** A round length in field units that spans about that many pixels. */
function stepOf(pixels: number): number {
  return Number((pixels / (camera.value.scale || 8)).toPrecision(1));
}

const shifted = (from: Point, by: Point, step: number): Point => ({
  x: Number((from.x + by.x * step).toPrecision(15)),
  y: Number((from.y + by.y * step).toPrecision(15)),
});

const selectedNodes = (): Point[] => nodesOf(selection.value).flatMap((i) => scene.value.nodes[i] ?? []);

function nudge(event: KeyboardEvent): void {
  const by = directions[event.key] ?? { x: 0, y: 0 };
  const moved = selectedNodes().map((node) => shifted(node, by, stepOf(event.shiftKey ? 40 : 8)));
  if (!moved[0]) {
    send({ kind: "pan", by: { x: -40 * by.x, y: 40 * by.y } });
    return;
  }
  edit(moveNodes(pinnedScene(), nodesOf(selection.value), moved), "keys");
  reveal(moved[0]);
}

/** A place beside the selected node, or else in the middle of the view, that no node or placed point has taken. */
function freePlace(): Point {
  const taken = [...scene.value.nodes, ...placedPoints()];
  const [step, { x, y }] = [stepOf(40), camera.value];
  let at =
    selectedNodes().at(-1) ?? shifted({ x: 0, y: 0 }, { x: Math.round(x / step), y: Math.round(y / step) }, step);
  const isTaken = (node: Point): boolean => Math.hypot(node.x - at.x, node.y - at.y) < step / 2;
  for (let tries = 0; tries < 100 && taken.some(isTaken); tries++) at = shifted(at, { x: 1, y: 0 }, step);
  return { x: at.x, y: at.y };
}

const everything = (): Subject[] => [
  ...scene.value.nodes.map((_, i) => ofNode(i)),
  ...scene.value.links.map((_, i) => ofLink(i)),
];

/** Subjects that stay selected while the keyboard moves on to another. */
let held: Subject[] = [];

function selectNext(direction: number): void {
  const [all, last] = [everything(), selection.value.at(-1)];
  const next = all.at(last === undefined ? Math.min(direction, 0) : (all.indexOf(last) + direction) % all.length);
  if (next === undefined) return;
  held = held.filter((subject) => selection.value.includes(subject));
  selection.value = [...held.filter((subject) => subject !== next), next];
  announcement.value = [nameOf(scene.value, next), ...notesOn(next).map((note) => note.text)].join(". ");
  const node = scene.value.nodes[next - 1];
  if (node) reveal(node);
}

function linkSelection(): void {
  const ends = selection.value.filter((subject) => subject > 0);
  if (ends.length === 2) link(ends);
  else notify("Select two nodes first: go to the sender with ], keep it with K, go to the receiver, then press L.");
}

function backOut(): void {
  if (gesture.value?.name !== "drag") {
    if (selection.value.length) selection.value = [];
    else chosenTool.value = "move";
  }
  send({ kind: "cancel" });
}

/** Ends a drag before a key changes the scene under it. */
const settled = (run: (event: KeyboardEvent) => void) => (event: KeyboardEvent) => {
  finishGesture();
  send({ kind: "cancel" });
  run(event);
};

const flip = (flag: { value: boolean }) => () => {
  flag.value = !flag.value;
};

/** The step-through's player if that is open, and else the lab's. It answers although the panel is hidden. */
const player = (): Element | null => document.querySelector(".steps .player") ?? document.querySelector(".player");

const pressOnPlayer = (place: number): void => player()?.querySelectorAll("button")[place]?.click();

export const shortcuts: Shortcut[] = [
  {
    label: "] and [",
    does: "Go to the next or previous node or link",
    keys: ["]", "[", ".", ","],
    run: ({ key }) => selectNext("].".includes(key) ? 1 : -1),
  },
  {
    label: "K",
    does: "Keep this one selected while going on to another",
    keys: ["k"],
    run: () => {
      held = selection.value;
      announcement.value = `${held.length} kept`;
    },
  },
  {
    label: "Arrows",
    does: "Move the selected nodes (further with Shift), or pan",
    keys: Object.keys(directions).map((key) => key.toLowerCase()),
    fieldOnly: true,
    run: nudge,
  },
  {
    label: "N",
    does: "Add a node",
    keys: ["n"],
    run: settled(() => {
      const at = freePlace();
      addNode(at);
      reveal(at);
      announcement.value = `${nameOf(scene.value, selection.value[0] ?? 0)} added`;
    }),
  },
  { label: "L", does: "Link the two selected nodes", keys: ["l"], run: settled(linkSelection) },
  { label: "R", does: "Reverse the selected links", keys: ["r"], run: settled(reverseSelection) },
  {
    label: "Delete",
    does: "Delete the selection",
    keys: ["delete", "backspace"],
    run: settled(() => erase(selection.value)),
  },
  {
    label: "1 to 9",
    does: "Choose a tool",
    keys: [..."123456789"],
    run: ({ key }) => {
      chosenTool.value = [...basicTools.map((basic) => basic.id), ...labTools.value][Number(key) - 1] ?? tool.value;
    },
  },
  {
    label: "Enter",
    does: "Use the lab's tool on the selection",
    keys: ["enter"],
    fieldOnly: true,
    run: () => useLabTool(selection.value.slice(-1), freePlace()),
  },
  {
    label: "Ctrl+A",
    does: "Select everything",
    keys: ["mod+a"],
    fieldOnly: true,
    run: () => {
      selection.value = everything();
    },
  },
  { label: "Esc", does: "Call off a drag, clear the selection, or put the tool down", keys: ["escape"], run: backOut },
  {
    label: "Ctrl+Z",
    does: "Undo, or with Shift redo",
    keys: ["mod+z", "mod+y"],
    run: settled(({ shiftKey, key }) => (shiftKey || key === "y" ? redo() : undo())),
  },
  { label: "+ and −", does: "Zoom", keys: ["+", "=", "-"], run: ({ key }) => zoom(key === "-" ? 0.8 : 1.25) },
  { label: "F", does: "Fit the field to the view", keys: ["f", "0"], run: fit },
  { label: "T", does: "Show the field as a table", keys: ["t"], run: () => openDialog("table") },
  { label: "S", does: "Start or stop playing", keys: ["s"], needsPlayer: true, run: () => pressOnPlayer(0) },
  {
    label: "Page Up, Page Down",
    does: "Step back or forward, as a presenter's clicker does",
    keys: ["pageup", "pagedown"],
    needsPlayer: true,
    run: ({ key }) => pressOnPlayer(key === "PageUp" ? 1 : 2),
  },
  { label: "P", does: "Projector mode", keys: ["p"], run: flip(projector) },
  { label: "H", does: "Hide or show the panel", keys: ["h"], run: flip(panelHidden) },
  { label: "Ctrl+O", does: "Open a file or a recent scene", keys: ["mod+o"], run: () => openDialog("open") },
  { label: "Ctrl+S", does: "Save the scene", keys: ["mod+s"], run: saveScene },
  { label: "?", does: "Show this sheet", keys: ["?"], run: () => openDialog("shortcuts") },
];

/** Whether keys and pastes aimed at this element are its own business. */
export const takesText = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches("input[type=text], textarea, dialog, dialog *");

const isIdleBox = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches(".panel input:not([data-draft])");

export function listenToKeys(surface: HTMLElement): void {
  addEventListener("keydown", (event) => {
    const hasModifier = (event.ctrlKey || event.metaKey) && !event.altKey;
    // A box with nothing typed in it has nothing of its own to undo.
    const isSceneUndo = hasModifier && /^[zy]$/i.test(event.key) && isIdleBox(event.target);
    if (
      event.defaultPrevented ||
      (takesText(event.target) && !isSceneUndo) ||
      (event.target instanceof HTMLSelectElement && !hasModifier)
    )
      return;
    // Some layouts need Alt for brackets, but with an arrow or a letter it is the browser's.
    if (event.altKey && !"[]".includes(event.key)) return;
    const key = (hasModifier ? "mod+" : "") + event.key?.toLowerCase();
    const shortcut = shortcuts.find(
      ({ keys, fieldOnly }) => keys.includes(key) && (!fieldOnly || event.target === surface),
    );
    if (!shortcut || (shortcut.needsPlayer && !player())) return;
    event.preventDefault();
    shortcut.run(event);
  });
  addEventListener("keyup", () => gesture.value?.name === "keys" && finishGesture());
}
