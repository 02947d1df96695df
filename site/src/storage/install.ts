import { notify } from "../shell/notices.ts";
import { isOfflineFile } from "./export.ts";

/** Installs the hosted site for offline use, and offers a new release once it has arrived whole. */
export async function installForOffline(): Promise<void> {
  if (isOfflineFile()) return;
  const registration = await navigator.serviceWorker?.register("service-worker.js");
  if (!registration) return;
  const offerUpdate = (): void => {
    const { waiting } = registration;
    if (!waiting || !navigator.serviceWorker.controller) return;
    const update = (): void => {
      if (waiting.state !== "installed") location.reload();
      navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
      waiting.postMessage("take over");
    };
    notify("A new release of Airfield is ready.", { actions: [{ label: "Reload", run: update }] });
  };
  const watch = (): void => registration.installing?.addEventListener("statechange", offerUpdate);
  registration.addEventListener("updatefound", watch);
  watch();
  offerUpdate();
}
