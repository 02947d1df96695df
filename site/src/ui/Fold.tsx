import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { reducedMotion } from "../shell/preferences.ts";

interface Props {
  title: string;
  startsOpen?: boolean;
  children: ComponentChildren;
}

/** A disclosure whose content exists, and so costs anything, only while it is open. */
export function Fold({ title, startsOpen = false, children }: Props): JSX.Element {
  const [open, setOpen] = useState(startsOpen);
  // The content may arrive a moment later; bring it into sight if it opened below the panel's edge.
  const reveal = ({ currentTarget }: Event): void => {
    const fold = (currentTarget as HTMLElement).parentElement;
    if (!open)
      setTimeout(
        () => fold?.scrollIntoView({ block: "nearest", behavior: reducedMotion.value ? "auto" : "smooth" }),
        100,
      );
  };
  return (
    <details class="fold" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a summary is a button */}
      <summary onClick={reveal}>{title}</summary>
      {open && <div>{children}</div>}
    </details>
  );
}
