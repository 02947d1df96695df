import type { JSX } from "preact";
import { IconButton } from "../ui/Icon.tsx";
import { dismiss, notices } from "./notices.ts";

export function NoticeList(): JSX.Element {
  return (
    <div class="notices" aria-live="polite">
      {notices.value.map((notice) => (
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
