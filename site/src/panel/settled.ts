import { useSignal, useSignalEffect } from "@preact/signals";
import { gesture, scene } from "../scene/store.ts";
import type { Scene } from "../scene/types.ts";

/** The scene, or undefined while a gesture is changing it. For work too slow to follow a drag. */
export function useSettledScene(): Scene | undefined {
  const settled = useSignal<Scene | undefined>(scene.peek());
  useSignalEffect(() => {
    settled.value = gesture.value ? undefined : scene.value;
  });
  return settled.value;
}
