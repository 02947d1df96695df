import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { IconButton } from "../ui/Icon.tsx";
import { dismiss, notices } from "./notices.ts";

/** In a dialog, only what arises while it is open matters. */
export function NoticeList({ onlyNew = false }: { onlyNew?: boolean }): JSX.Element {
  const [earlier] = useState(onlyNew ? notices.peek() : []);
  const shown = notices.value.filter((notice) => !earlier.includes(notice));
  return (
    <div class="notices" aria-live="polite">
      {shown.map((notice) => (
        <div
          key={notice.text}
          class={`notice ${notice.kind ?? ""}`}
          role={notice.kind === "error" ? "alert" : undefined}
        >
          <div>
            <p>{notice.text}</p>
            {notice.actions?.map(({ label, run }) => (
              <button
                type="button"
                key={label}
                onClick={() => {
                  dismiss(notice);
                  run();
                }}
              >
                {label}
              </button>
            ))}
          </div>
          <IconButton icon="close" label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
