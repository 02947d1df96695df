import type { BasicTool } from "./protocol.ts";

export const basicTools: { id: BasicTool; label: string; help: string }[] = [
  { id: "move", label: "Move", help: "Drag a node, or drag the field to pan. Double-click to add a node." },
  { id: "select", label: "Select", help: "Drag a box round nodes, then drag any of them to move them all." },
  { id: "add", label: "Node", help: "Click the field to add a node." },
  { id: "link", label: "Link", help: "Drag from sender to receiver. An end on the empty field becomes a new node." },
  { id: "erase", label: "Erase", help: "Click a node or link to delete it." },
];
