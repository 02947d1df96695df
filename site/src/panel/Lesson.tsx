import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { exampleScene, openUnedited } from "../storage/open.ts";

export function Lesson({ lab }: { lab: string }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!holder.current) return;
    // Lessons are part of the build, never the user's text.
    holder.current.innerHTML = LESSONS[lab] ?? "";
    for (const button of holder.current.querySelectorAll<HTMLElement>("[data-example]")) {
      button.onclick = () => openUnedited(exampleScene(button.dataset.example ?? ""));
    }
  }, [lab]);
  return <div class="lesson" ref={holder} />;
}
