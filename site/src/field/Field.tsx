import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { dialog, openDialog } from "../dialogs/state.ts";
import { fileHovers } from "../shell/incoming.ts";
import { NoticeList } from "../shell/NoticeList.tsx";
import { current } from "../solver/labs.ts";
import { fallbackSVG, mountCanvas } from "./frame.ts";
import { listenToKeys } from "./keyboard.ts";
import { Legend } from "./Legend.tsx";
import { listenToPointers } from "./pointer.ts";
import { isEmpty, overlays, pointed, tool } from "./state.ts";
import { Toolbar, ViewButtons } from "./Toolbar.tsx";
import { Tooltip } from "./Tooltip.tsx";
import { manageView } from "./view.ts";

function cursor(): string {
  const { subjects, handle } = pointed.value;
  if (tool.value === "move" || tool.value === "select") {
    if (handle || (subjects[0] ?? 0) > 0) return "grab";
    return subjects.length ? "pointer" : tool.value === "select" ? "crosshair" : "default";
  }
  return subjects.length && tool.value !== "link" ? "pointer" : "crosshair";
}

function Invitation(): JSX.Element | null {
  if (!current.value) return <p class="invitation">Starting the solver…</p>;
  if (!isEmpty.value || overlays.value.some(({ legend }) => legend.length > 1)) return null;
  return (
    <div class="invitation">
      <p>
        <b>The field is empty.</b> Double-click to add a node, or drop a file of points here.
      </p>
      <button type="button" onClick={() => openDialog("new")}>
        Scatter nodes
      </button>
      <button type="button" onClick={() => openDialog("examples")}>
        Open an example
      </button>
    </div>
  );
}

function Overlays(): JSX.Element {
  return (
    <>
      {fileHovers.value && <p class="drop">Drop to open</p>}
      {!dialog.value && <NoticeList />}
    </>
  );
}

export function Field(): JSX.Element {
  const field = useRef<HTMLElement>(null);
  const frame = useRef<HTMLIFrameElement>(null);
  const still = useRef<HTMLDivElement>(null);
  const surface = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!field.current || !frame.current || !surface.current) return;
    manageView(field.current);
    mountCanvas(frame.current);
    listenToPointers(surface.current);
    listenToKeys(surface.current);
  }, []);
  useSignalEffect(() => surface.current?.style.setProperty("cursor", cursor()));
  useSignalEffect(() => {
    // The engine's SVG writer escapes all text.
    if (still.current) still.current.innerHTML = fallbackSVG.value;
  });
  return (
    <section class="field" aria-label="Field and tools" ref={field}>
      <iframe ref={frame} title="Canvas" tabIndex={-1} inert />
      <div class="still" ref={still} aria-hidden="true" />
      <div
        class="surface"
        ref={surface}
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes keys
        tabIndex={0}
        aria-label="The field. Press ] to go through nodes and links, T for a table, and ? for all keys."
      />
      <Toolbar />
      <ViewButtons />
      <Legend />
      <Invitation />
      <Tooltip />
      <Overlays />
    </section>
  );
}
