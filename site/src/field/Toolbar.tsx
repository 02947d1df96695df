import { effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { AnswerCard } from "../panel/AnswerCard.tsx";
import { canRedo, canUndo, redo, undo } from "../scene/store.ts";
import { embedded, panelHidden, remembered } from "../shell/preferences.ts";
import { visible } from "../solver/labs.ts";
import { Icon, IconButton } from "../ui/Icon.tsx";
import { zoom } from "./actions.ts";
import { chosenTool, labTools, stepOverlay, tool } from "./state.ts";
import { basicTools } from "./tools.ts";
import { fit } from "./view.ts";

const isNewcomer = signal(!embedded && !remembered("hinted"));

function dropHint(): void {
  isNewcomer.value = false;
  remembered("hinted", "yes");
}

effect(() => void (canUndo.value && dropHint()));

function Hint(): JSX.Element | null {
  const active = tool.value;
  if (stepOverlay.value) {
    return (
      <p class="tip step" aria-live="polite">
        {stepOverlay.value.caption}
      </p>
    );
  }
  if (active !== "move") {
    return (
      <p class="tip">{typeof active === "string" ? basicTools.find(({ id }) => id === active)?.help : active.help}</p>
    );
  }
  if (!isNewcomer.value) return null;
  return (
    <p class="tip first">
      Drag any node: the answers follow.
      <IconButton icon="close" label="Dismiss the hint" onClick={dropHint} />
    </p>
  );
}

function Tools(): JSX.Element {
  const button = (value: typeof chosenTool.value, label: string, help: string): JSX.Element => (
    <button
      type="button"
      class="quiet"
      key={label}
      aria-label={label}
      aria-pressed={tool.value === value}
      title={help}
      onClick={() => {
        chosenTool.value = tool.value === value && typeof value !== "string" ? "move" : value;
      }}
    >
      {typeof value === "string" && <Icon name={value} />}
      <span>{label}</span>
    </button>
  );
  return (
    <>
      <div class="group basic">{basicTools.map(({ id, label, help }) => button(id, label, help))}</div>
      <div class="group">
        <IconButton icon="undo" label="Undo" disabled={!canUndo.value} onClick={undo} />
        <IconButton icon="redo" label="Redo" disabled={!canRedo.value} onClick={redo} />
      </div>
      {labTools.value.length > 0 && (
        <div class="group own">{labTools.value.map((own) => button(own, own.label, own.help))}</div>
      )}
    </>
  );
}

export function Toolbar(): JSX.Element {
  return (
    <div class="over-field">
      <div class="toolbar" role="toolbar" aria-label="Tools">
        <Tools />
        {panelHidden.value && (
          <div class="group headlines">
            {visible.value.map((live) => (
              <AnswerCard key={live.lab.id} live={live} brief />
            ))}
          </div>
        )}
      </div>
      <Hint />
    </div>
  );
}

export function ViewButtons(): JSX.Element {
  const showPanel = (): void => {
    panelHidden.value = false;
  };
  return (
    <div class="group view-buttons">
      {panelHidden.value && !embedded && <IconButton icon="panel" label="Show the panel" onClick={showPanel} />}
      <IconButton icon="plus" label="Zoom in" onClick={() => zoom(1.3)} />
      <IconButton icon="minus" label="Zoom out" onClick={() => zoom(1 / 1.3)} />
      <IconButton icon="fit" label="Fit to view" onClick={fit} />
    </div>
  );
}
