import { signal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { Dialogs } from "../dialogs/Dialogs.tsx";
import { Field } from "../field/Field.tsx";
import { Panel } from "../panel/Panel.tsx";
import { statusOf } from "../panel/status.ts";
import { gesture, scene } from "../scene/store.ts";
import { onShow } from "../solver/labs.ts";
import { Header } from "./Header.tsx";
import { announcement } from "./notices.ts";
import { embedded } from "./preferences.ts";

export const startFailure = signal<string | undefined>(undefined);

const announceAfterMs = 700;

/** Tells a screen reader the answer once it has settled, and not at every step of a drag. */
function announceAnswers(): (() => void) | undefined {
  if (gesture.value || onShow.value.some((live) => live.running.value || live.stale.value)) return undefined;
  const text = onShow.value.map(({ shown: { value: shown }, error }) =>
    shown ? `${shown.view.headline}. ${shown.view.idle ? "" : statusOf(shown.result).label}` : error.value,
  );
  const timer = setTimeout(() => {
    announcement.value = text.join(". ");
  }, announceAfterMs);
  return () => clearTimeout(timer);
}

export function App(): JSX.Element {
  useSignalEffect(announceAnswers);
  useSignalEffect(() => {
    const title = scene.value.title ? `${scene.value.title} · Airfield` : "Airfield";
    if (document.title !== title) document.title = title;
  });
  if (startFailure.value) {
    return (
      <main class="loading">
        <h1>Airfield could not start</h1>
        <p role="alert">{startFailure.value}</p>
        <p>Your saved scenes are safe. Airfield needs a browser from 2023 or later, with WebAssembly switched on.</p>
        <button type="button" class="primary" onClick={() => location.reload()}>
          Try again
        </button>
      </main>
    );
  }
  return (
    <>
      {!embedded && <Header />}
      <main class="workspace">
        {embedded && <h1 class="unseen">Airfield</h1>}
        <Field />
        <Panel />
      </main>
      <Dialogs />
      <p class="unseen" role="status">
        {announcement}
      </p>
    </>
  );
}
