import { signal } from "@preact/signals";

export type DialogName =
  "examples" | "new" | "open" | "share" | "settings" | "experiments" | "table" | "shortcuts" | "about";

export const dialog = signal<DialogName | undefined>(undefined);

export function openDialog(name: DialogName): void {
  dialog.value = name;
}

export function closeDialog(): void {
  dialog.value = undefined;
}
