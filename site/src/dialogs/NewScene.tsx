import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { scene } from "../scene/store.ts";
import type { Scene, Values } from "../scene/types.ts";
import { report } from "../shell/notices.ts";
import { liveSolver } from "../solver/client.ts";
import { catalog } from "../solver/labs.ts";
import type { Param } from "../solver/protocol.ts";
import { openUnedited } from "../storage/open.ts";
import { Control, Settings } from "../ui/Control.tsx";
import { closeDialog } from "./state.ts";

/** The last choice, so that the next seed is one change away. */
let last: { id?: string; settings: Values } = { settings: {} };

function open(made: Scene): void {
  const { lab, overview } = scene.value;
  openUnedited(made.lab ? made : { ...made, lab, overview });
  closeDialog();
}

export function NewScene(): JSX.Element {
  const { generators } = catalog.value;
  const [choice, setChoice] = useState(last);
  last = choice;
  const generator = generators.find(({ id }) => id === choice.id) ?? generators[0];
  const pattern: Param = {
    name: "pattern",
    label: "Pattern",
    kind: "choice",
    min: 0,
    choices: generators.map(({ id, name }) => ({ value: id, label: name })),
  };
  const generate = (): void =>
    void liveSolver.ask<Scene>("generate", "", { name: generator?.id, settings: last.settings }).then(open, report);
  return (
    <>
      <Control param={pattern} value={generator?.id} onChange={(id) => setChoice({ id: String(id), settings: {} })} />
      <Settings
        key={generator?.id}
        params={generator?.params ?? []}
        settings={choice.settings}
        onChange={(settings) => setChoice({ ...choice, settings })}
      />
      <div class="actions">
        <button type="button" class="primary" onClick={generate}>
          Scatter
        </button>
        <button type="button" onClick={() => open({ airfield: 1, nodes: [], links: [] })}>
          Start with an empty field
        </button>
      </div>
      <p class="help">
        The same seed gives the same field. Your present scene stays under Open, and Undo brings it back.
      </p>
    </>
  );
}
