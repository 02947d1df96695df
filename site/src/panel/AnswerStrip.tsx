import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { LiveLab } from "../solver/live.ts";
import { StatusChip } from "./AnswerCard.tsx";

function Summary({ live }: { live: LiveLab }): JSX.Element | null {
  const shown = live.shown.value;
  if (!shown) return live.error.value ? <p>No answer</p> : null;
  return (
    <p>
      {shown.view.headline}
      {!shown.view.idle && <StatusChip live={live} result={shown.result} />}
    </p>
  );
}

/** Keeps the answer in sight once its card has scrolled away. */
export function AnswerStrip({ live }: { live: LiveLab }): JSX.Element {
  const strip = useRef<HTMLDivElement>(null);
  const [isNeeded, setNeeded] = useState(false);
  useEffect(() => {
    const card = strip.current?.parentElement?.querySelector(".lead .answer");
    const observer = new IntersectionObserver((entries) => setNeeded(!entries.at(-1)?.isIntersecting));
    if (card) observer.observe(card);
    return () => observer.disconnect();
  }, []);
  return (
    <div class="answer-strip" aria-hidden="true" ref={strip}>
      {isNeeded && <Summary live={live} />}
    </div>
  );
}
