// How the page looks, from the link's options, the user's choices and the system.
import { computed, effect, signal } from "@preact/signals";

export const linkOptions = new URLSearchParams(location.search);

const isSet = (name: string): boolean => linkOptions.has(name) && !["0", "false"].includes(linkOptions.get(name) ?? "");

/** Remembers a small choice. It is no loss if storage refuses. */
export function remembered(name: string, value?: string): string | null {
  try {
    if (value !== undefined) localStorage.setItem(`airfield:${name}`, value);
    return localStorage.getItem(`airfield:${name}`);
  } catch {
    return null;
  }
}

export function mediaSignal(query: string): { readonly value: boolean } {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => {
    matches.value = media.matches;
  });
  return matches;
}

const systemDark = mediaSignal("(prefers-color-scheme: dark)");
export const reducedMotion = mediaSignal("(prefers-reduced-motion: reduce)");

export const theme = signal(linkOptions.get("theme") ?? remembered("theme") ?? "system");
export const dark = computed(() => theme.value === "dark" || (theme.value !== "light" && systemDark.value));
export const embedded = isSet("embed");
export const profiling = isSet("profile");
export const projector = signal(isSet("projector"));
export const panelHidden = signal(linkOptions.has("panel") && !isSet("panel"));
export const labelsHidden = signal(linkOptions.has("labels") && !isSet("labels"));

effect(() => {
  document.documentElement.dataset.theme = dark.value ? "dark" : "light";
  document.documentElement.classList.toggle("projector", projector.value);
});
