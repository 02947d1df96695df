import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { NoticeList } from "../shell/NoticeList.tsx";
import { IconButton } from "../ui/Icon.tsx";
import { About } from "./About.tsx";
import { DataTable } from "./DataTable.tsx";
import { Experiments } from "./Experiments.tsx";
import { Gallery } from "./Gallery.tsx";
import { NewScene } from "./NewScene.tsx";
import { Open } from "./Open.tsx";
import { Share } from "./Share.tsx";
import { closeDialog, type DialogName, dialog } from "./state.ts";
import { Shortcuts, ViewSettings } from "./ViewSettings.tsx";

const dialogs: Record<DialogName, { title: string; wide?: boolean; Content(): JSX.Element }> = {
  examples: { title: "Examples", wide: true, Content: Gallery },
  new: { title: "New scene", Content: NewScene },
  open: { title: "Open", Content: Open },
  share: { title: "Share and save", Content: Share },
  settings: { title: "View", Content: ViewSettings },
  experiments: { title: "Experiments", wide: true, Content: Experiments },
  table: { title: "The field as a table", wide: true, Content: DataTable },
  shortcuts: { title: "Keys", Content: Shortcuts },
  about: { title: "About Airfield", wide: true, Content: About },
};

export function Dialogs(): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  const shown = dialog.value && dialogs[dialog.value];
  useLayoutEffect(() => {
    element.current?.close();
    if (shown) element.current?.showModal();
  }, [shown]);
  return (
    <dialog
      ref={element}
      class={shown?.wide ? "wide" : ""}
      aria-label={shown?.title}
      onClose={(event) => event.currentTarget.open || closeDialog()}
      onPointerDown={(event) => event.target === event.currentTarget && closeDialog()}
    >
      {shown && (
        <div class="sheet" key={shown.title}>
          <div class="title">
            <h2>{shown.title}</h2>
            <IconButton icon="close" label="Close" onClick={closeDialog} />
          </div>
          <NoticeList onlyNew />
          <shown.Content />
        </div>
      )}
    </dialog>
  );
}
