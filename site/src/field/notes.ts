import { scene } from "../scene/store.ts";
import { type Subject, sameStructure } from "../scene/types.ts";
import { visible } from "../solver/labs.ts";

export interface Note {
  lab: string;
  hue: number;
  text: string;
  stale: boolean;
}

/** What each lab on show says about a node or link. */
export function notesOn(subject: Subject): Note[] {
  return visible.value.flatMap(({ lab, shown: { value: shown }, faded }) => {
    const text = subject > 0 ? shown?.view.nodeNotes?.[subject - 1] : shown?.view.linkNotes?.[-subject - 1];
    return text && shown && sameStructure(shown.scene, scene.value)
      ? [{ lab: lab.name, hue: shown.hue, text, stale: faded.value }]
      : [];
  });
}
