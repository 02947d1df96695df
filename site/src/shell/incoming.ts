// Data that arrives unasked: by a drop, a paste, or a share link typed over the address.
import { signal } from "@preact/signals";
import { closeDialog } from "../dialogs/state.ts";
import { takesText } from "../field/keyboard.ts";
import { hasScene } from "../storage/link.ts";
import { openData, openFiles, openLink } from "../storage/open.ts";
import { report } from "./notices.ts";

export const fileHovers = signal(false);

function take(event: Event, data: DataTransfer | null): void {
  const text = data?.getData("text/plain");
  if (data?.files.length) {
    closeDialog();
    void openFiles([...data.files]);
  } else if (text && !takesText(event.target)) void openData(text, "");
  else return;
  event.preventDefault();
}

export function listenForData(): void {
  addEventListener("dragover", (event) => {
    event.preventDefault();
    fileHovers.value = event.dataTransfer?.types.includes("Files") ?? false;
  });
  addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) fileHovers.value = false;
  });
  addEventListener("drop", (event) => {
    fileHovers.value = false;
    take(event, event.dataTransfer);
  });
  addEventListener("paste", (event) => take(event, event.clipboardData));
  addEventListener("hashchange", () => hasScene(location.hash) && openLink().catch(report));
}
