import { computed } from "@preact/signals";
import { render } from "preact";
import { exposeAPI, pause, settleView, whenTrue } from "./api.ts";
import { canvasState, hasPicture, mayStartCanvas } from "./field/frame.ts";
import { App, startFailure } from "./shell/App.tsx";
import { listenForData } from "./shell/incoming.ts";
import { messageOf, report } from "./shell/notices.ts";
import { linkOptions } from "./shell/preferences.ts";
import { liveSolver } from "./solver/client.ts";
import { catalog, followScene, showTab } from "./solver/labs.ts";
import type { Catalog } from "./solver/protocol.ts";
import { startAutosave } from "./storage/autosave.ts";
import { installForOffline } from "./storage/install.ts";
import { leaveLinkBehind, openFirstScene } from "./storage/open.ts";

async function startSolver(): Promise<void> {
  const [labs] = await Promise.all([liveSolver.ask<Catalog>("catalog"), openFirstScene()]);
  catalog.value = labs;
  const tab = linkOptions.get("lab");
  if (tab === "overview" || (tab && labs.labs.some(({ id }) => id === tab))) showTab(tab);
  else if (tab) report(`The link asks for a lab "${tab}", which does not exist.`);
  followScene();
  startAutosave(leaveLinkBehind);
  listenForData();
}

async function startCanvas(): Promise<void> {
  // The canvas would compete with the first picture for the cores.
  await Promise.race([whenTrue(hasPicture), pause(1500)]);
  mayStartCanvas.value = true;
  await whenTrue(computed(() => canvasState.value !== "starting"));
  await settleView();
  // A site that cannot be installed still works online.
  installForOffline().catch(() => {});
}

const started = startSolver();
const ready = started.then(startCanvas);
ready.catch((cause) => {
  startFailure.value = messageOf(cause);
});
exposeAPI(started, ready);

const root = document.getElementById("app");
if (root) {
  root.replaceChildren();
  render(<App />, root);
}
