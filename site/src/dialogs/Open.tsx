import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { notify, report } from "../shell/notices.ts";
import { forget, recentScenes, type Saved, storageProblem, write } from "../storage/autosave.ts";
import { openData, openFiles, openSaved } from "../storage/open.ts";
import { count } from "../ui/format.ts";
import { IconButton } from "../ui/Icon.tsx";
import { closeDialog } from "./state.ts";

function Recent(): JSX.Element {
  const [list, setList] = useState(recentScenes);
  const remove = (saved: Saved, title: string): void => {
    forget(saved.key);
    setList(recentScenes());
    const putBack = (): void => {
      write(saved);
      setList(recentScenes());
    };
    notify(`"${title}" is deleted.`, { actions: [{ label: "Put it back", run: putBack }] });
  };
  if (!list.length)
    return (
      <p class="help">{storageProblem.value ?? "Scenes that you edit or import are saved here, in this browser."}</p>
    );
  return (
    <ul class="recent">
      {list.map((saved) => {
        const title = saved.scene.title || "Untitled scene";
        return (
          <li key={saved.key}>
            <button type="button" class="quiet" onClick={() => openSaved(saved).then(closeDialog, report)}>
              <b>{title}</b>
              <span class="help">
                {count(saved.scene.nodes.length, "node")} ·{" "}
                {new Date(saved.savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}
              </span>
            </button>
            <IconButton icon="close" label={`Delete ${title}`} onClick={() => remove(saved, title)} />
          </li>
        );
      })}
    </ul>
  );
}

export function Open(): JSX.Element {
  const [picker, pasted] = [useRef<HTMLInputElement>(null), useRef<HTMLTextAreaElement>(null)];
  const pick = (): void => {
    void openFiles([...(picker.current?.files ?? [])]);
    closeDialog();
  };
  return (
    <>
      <p>
        Airfield reads its own scenes, point and link lists (CSV, TSV or text), TSPLIB and GeoJSON. You can also drop a
        file on the field, or paste there.
      </p>
      <input type="file" ref={picker} multiple hidden onChange={pick} />
      <textarea ref={pasted} rows={4} aria-label="Data to open" placeholder={"id, x, y\na, 0, 0\nb, 10, 4"} />
      <div class="actions">
        <button type="button" class="primary" onClick={() => picker.current?.click()}>
          Choose a file…
        </button>
        <button type="button" onClick={async () => (await openData(pasted.current?.value ?? "", "")) && closeDialog()}>
          Open the text above
        </button>
      </div>
      <h3>Recent scenes</h3>
      <Recent />
    </>
  );
}
