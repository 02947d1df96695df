import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { shortcuts } from "../field/keyboard.ts";
import { labelsHidden, panelHidden, projector, remembered, theme } from "../shell/preferences.ts";
import type { Param } from "../solver/protocol.ts";
import { Control } from "../ui/Control.tsx";
import { Head, Scroller } from "../ui/Table.tsx";
import { openDialog } from "./state.ts";

const themeParam: Param = {
  name: "theme",
  label: "Colours",
  kind: "choice",
  min: 0,
  choices: [
    { value: "system", label: "As the system" },
    { value: "light", label: "Light" },
    { value: "dark", label: "Dark" },
  ],
};

const switches: [label: string, flag: Signal<boolean>][] = [
  ["Projector mode: large type and thick strokes", projector],
  ["Hide the panel", panelHidden],
  ["Hide the nodes' ids", labelsHidden],
];

export function ViewSettings(): JSX.Element {
  const setTheme = (value: unknown): void => {
    theme.value = String(value);
    remembered("theme", theme.value);
  };
  return (
    <>
      <Control param={themeParam} value={theme.value} onChange={setTheme} />
      {switches.map(([label, flag]) => (
        <Control
          key={label}
          param={{ name: label, label, kind: "toggle", min: 0 }}
          value={flag.value}
          onChange={(on) => {
            flag.value = on === true;
          }}
        />
      ))}
      <div class="actions">
        <button type="button" onClick={() => openDialog("table")}>
          The field as a table
        </button>
        <button type="button" onClick={() => openDialog("experiments")}>
          Experiments
        </button>
        <button type="button" onClick={() => openDialog("shortcuts")}>
          Keys
        </button>
        <button type="button" onClick={() => openDialog("about")}>
          About and licences
        </button>
      </div>
    </>
  );
}

export function Shortcuts(): JSX.Element {
  return (
    <>
      <Scroller label="Shortcuts">
        <table class="prose">
          <Head columns={["Key", "Action"]} />
          <tbody>
            {shortcuts.map(({ label, does }) => (
              <tr key={label}>
                <th scope="row">
                  <kbd>{label}</kbd>
                </th>
                <td>{does}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p class="help">
        On a Mac, ⌘ stands for Ctrl. With a mouse: double-click adds a node, Shift+drag selects a box, Alt+drag draws a
        link, Space+drag pans, and the wheel zooms.
      </p>
    </>
  );
}
