import type { JSX } from "preact";
import { scene, selection } from "../scene/store.ts";
import { nameOf, type Subject } from "../scene/types.ts";
import { panelHidden } from "../shell/preferences.ts";
import { inOverview } from "../solver/labs.ts";
import { notesOn } from "./notes.ts";
import { camera, hover, lastDragged, pointed } from "./state.ts";

export function Notes({ subject }: { subject: Subject }): JSX.Element {
  return (
    <>
      {notesOn(subject).map(({ lab, hue, text, stale }) => (
        <p key={lab} class={stale ? "note stale" : "note"}>
          {inOverview.value && <b style={{ color: `var(--hue-${hue})` }}>{lab} </b>}
          {text}
        </p>
      ))}
    </>
  );
}

const gap = 18;

export function Tooltip(): JSX.Element | null {
  const { subjects, text } = pointed.value;
  const [subject] = subjects;
  const at = (subject || text) && hover.value;
  // The inspector then says the same, and the tooltip may cover what it speaks of.
  const isInspected = !panelHidden.value && String(selection.value) === String(subject);
  if (!at || isInspected || lastDragged.value === pointed.value) return null;
  const { width, height } = camera.value;
  const style = {
    ...(at.x < width * 0.6 ? { left: `${at.x + gap}px` } : { right: `${width - at.x + gap}px` }),
    ...(at.y < height * 0.6 ? { top: `${at.y + gap}px` } : { bottom: `${height - at.y + gap}px` }),
  };
  return (
    <div class="tooltip" role="tooltip" style={style}>
      {subject ? <strong>{nameOf(scene.value, subject)}</strong> : <p>{text}</p>}
      {subject ? <Notes subject={subject} /> : null}
    </div>
  );
}
