import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { replace } from "../scene/store.ts";
import { exampleScene } from "../storage/open.ts";

/** Opens a task's scene. The task's words move up beside the answer and the controls, and the lesson folds away. */
function startTask(button: HTMLElement): void {
  const opened = exampleScene(button.dataset.example ?? "");
  const task = button.closest("li")?.textContent.replace(button.textContent, "").trim();
  const [fold, panel] = [button.closest("details"), button.closest(".panel")];
  replace(opened, { kept: opened, task });
  fold?.removeAttribute("open");
  fold?.querySelector("summary")?.focus({ preventScroll: true });
  panel?.scrollTo(0, 0);
}

export function Lesson({ lab }: { lab: string }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!holder.current) return;
    // Lessons are part of the build, never the user's text.
    holder.current.innerHTML = LESSONS[lab] ?? "";
    for (const button of holder.current.querySelectorAll<HTMLElement>("[data-example]")) {
      button.onclick = () => startTask(button);
    }
  }, [lab]);
  return <div class="lesson" ref={holder} />;
}
