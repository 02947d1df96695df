import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { type DialogName, openDialog } from "../dialogs/state.ts";
import { catalog, current, inOverview, showTab } from "../solver/labs.ts";
import { Icon, type IconName } from "../ui/Icon.tsx";

const buttons: { dialog: DialogName; icon: IconName; label: string }[] = [
  { dialog: "examples", icon: "gallery", label: "Examples" },
  { dialog: "new", icon: "scatter", label: "New" },
  { dialog: "open", icon: "open", label: "Open" },
  { dialog: "share", icon: "share", label: "Share" },
  { dialog: "settings", icon: "settings", label: "View" },
];

function Tabs(): JSX.Element {
  const tabs = [{ id: "overview", name: "Overview" }, ...catalog.value.labs];
  const active = inOverview.value ? "overview" : current.value?.lab.id;
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const [strip, tab] = [list.current, list.current?.querySelector<HTMLElement>("[aria-selected=true]")];
    if (strip && tab) strip.scrollLeft = tab.offsetLeft - (strip.clientWidth - tab.clientWidth) / 2;
  }, [active]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const index = tabs.findIndex(({ id }) => id === active);
    const next = { ArrowRight: (index + 1) % tabs.length, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
    const tab = next === undefined ? undefined : tabs.at(next);
    if (!tab) return;
    event.preventDefault();
    showTab(tab.id);
    (list.current?.children[tabs.indexOf(tab)] as HTMLElement | undefined)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label="Labs" ref={list} onKeyDown={onKeyDown}>
      {tabs.map(({ id, name }) => (
        <button
          type="button"
          role="tab"
          key={id}
          aria-selected={id === active}
          tabIndex={id === active ? 0 : -1}
          onClick={() => showTab(id)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

export function Header(): JSX.Element {
  return (
    <header class="top">
      <h1>
        <Icon name="logo" />
        Airfield
      </h1>
      <Tabs />
      <nav aria-label="Scenes and settings">
        {buttons.map(({ dialog, icon, label }) => (
          <button
            type="button"
            class="quiet"
            key={dialog}
            aria-label={label}
            title={label}
            onClick={() => openDialog(dialog)}
          >
            <Icon name={icon} />
            <span>{label}</span>
          </button>
        ))}
      </nav>
    </header>
  );
}
