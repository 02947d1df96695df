import { computed, effect, signal } from "@preact/signals";
import { scene, work } from "../scene/store.ts";

export interface Notice {
  text: string;
  /** An error or a warning stays until it is dismissed. */
  kind?: "error" | "warning";
  /** Whether it goes when another scene or lab opens. */
  ofScene?: boolean;
  actions?: { label: string; run(): void }[];
}

const maxNotices = 3;
const readingMsPerCharacter = 70;

export const notices = signal<Notice[]>([]);

const lab = computed(() => scene.value.lab);

effect(() => {
  void [work.value, lab.value];
  notices.value = notices.peek().filter((notice) => !notice.ofScene);
});

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

export function notify(text: string, details: Omit<Notice, "text"> = {}): void {
  const notice = { text, ...details };
  notices.value = [...notices.peek().filter((other) => other.text !== text), notice].slice(-maxNotices);
  if (!notice.kind && !notice.actions) setTimeout(() => dismiss(notice), 3000 + readingMsPerCharacter * text.length);
}

export const messageOf = (cause: unknown): string => (cause instanceof Error ? cause.message : String(cause));

export const report = (cause: unknown): void => notify(messageOf(cause), { kind: "error" });

/** What a screen reader is told next. */
export const announcement = signal("");
