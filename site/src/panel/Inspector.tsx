// Edits the numbers of the selected nodes and links.
import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { erase, link, reverseSelection } from "../field/actions.ts";
import { Notes } from "../field/Tooltip.tsx";
import { patched, rename, setAttributes } from "../scene/edits.ts";
import { edit, finishGesture, scene, selection } from "../scene/store.ts";
import { linksOf, nameOf, nodesOf, type Scene, type SceneNode, type Subject, type Values } from "../scene/types.ts";
import { catalog, changeParams, holds, onShow, pinnedScene, valuesOf } from "../solver/labs.ts";
import type { LiveLab } from "../solver/live.ts";
import type { Attribute, Param } from "../solver/protocol.ts";
import { validNumber } from "../ui/Control.tsx";
import { count, parseNumber } from "../ui/format.ts";
import { IconButton } from "../ui/Icon.tsx";
import { Slider } from "../ui/Slider.tsx";
import { TextInput } from "../ui/TextInput.tsx";

interface RowProps {
  label: string;
  /** One for each selected item. */
  values: unknown[];
  absent?: string;
  onCommit(text: string): void;
}

function Row({ label, values, absent, onCommit }: RowProps): JSX.Element {
  const id = useId();
  const same = values.every((value) => value === values[0]);
  return (
    <div class="control">
      <label for={id}>{label}</label>
      <TextInput
        id={id}
        value={same ? String(values[0] ?? "") : ""}
        placeholder={same ? absent : "various"}
        onCommit={onCommit}
      />
    </div>
  );
}

function editKeepingSelection(next: Scene): void {
  const kept = selection.value;
  batch(() => {
    edit(next);
    selection.value = kept;
  });
}

/** The limits of docs/format.md. */
function attributeValue({ name, label }: Attribute, text: string): number | undefined {
  if (!text.trim()) return undefined;
  return validNumber(
    { name, label, kind: "number", min: 0, max: name === "failure" ? 1 : undefined, positive: name === "power" },
    text,
  );
}

function Attributes({
  subjects,
  items,
  list,
}: {
  subjects: Subject[];
  items: Values[];
  list: Attribute[];
}): JSX.Element {
  return (
    <>
      {items.length > 0 &&
        list.map((attribute) => (
          <Row
            key={attribute.name}
            label={attribute.label}
            absent={attribute.absent}
            values={items.map((item) => item[attribute.name])}
            onCommit={(text) =>
              edit(setAttributes(pinnedScene(), subjects, { [attribute.name]: attributeValue(attribute, text) }))
            }
          />
        ))}
    </>
  );
}

function Place({ subject, node }: { subject: Subject; node: SceneNode }): JSX.Element {
  const changeId = (text: string): void => {
    const id = text.trim();
    if (!id) throw new Error("A node needs an id.");
    if (scene.value.nodes.some((other) => other !== node && other.id === id))
      throw new Error(`Another node has the id "${id}".`);
    editKeepingSelection(rename(scene.value, node.id, id, catalog.value.labs));
  };
  const move = (axis: "x" | "y", text: string): void => {
    const value = parseNumber(text);
    if (Math.abs(value) > 1e15) throw new Error(`${axis} must lie within ±1e15.`);
    edit(setAttributes(pinnedScene(), [subject], { [axis]: value }));
  };
  return (
    <div class="place">
      <Row label="Id" values={[node.id]} onCommit={changeId} />
      <Row label="x" values={[node.x]} onCommit={(text) => move("x", text)} />
      <Row label="y" values={[node.y]} onCommit={(text) => move("y", text)} />
    </div>
  );
}

function PerNode({ live, param, nodes }: { live: LiveLab; param: Param; nodes: SceneNode[] }): JSX.Element {
  const view = live.shown.value?.view;
  const byId = (valuesOf(live)[param.name] ?? {}) as Values;
  const of = (values: Values): unknown[] => nodes.map(({ id }) => (Object.hasOwn(values, id) ? values[id] : undefined));
  const set = (value: number | undefined, gestureName?: string): void => {
    const next = patched(byId, Object.fromEntries(nodes.map(({ id }) => [id, value])));
    changeParams(live, { [param.name]: Object.keys(next).length ? next : undefined }, gestureName);
  };
  const [shown] = of({ ...(view?.start?.[param.name] as Values | undefined), ...byId });
  const range = view?.sliders?.[param.name] ?? param.slider;
  return (
    <div>
      <Row
        label={param.label}
        absent="not set"
        values={of(byId)}
        onCommit={(text) => set(text.trim() ? validNumber(param, text) : undefined)}
      />
      {typeof shown === "number" && (
        <Slider param={param} value={shown} range={range} onChange={(x) => set(x, param.name)} onRest={finishGesture} />
      )}
    </div>
  );
}

function Role({ subjects, nodes }: { subjects: Subject[]; nodes: SceneNode[] }): JSX.Element {
  const id = useId();
  const setRole = (role: string): void =>
    editKeepingSelection(setAttributes(scene.value, subjects, { role: role || undefined }));
  return (
    <div class="control choice">
      <label for={id}>Role</label>
      <select
        id={id}
        value={nodes.every(({ role }) => role === nodes[0]?.role) ? (nodes[0]?.role ?? "") : "various"}
        onChange={(event) => setRole(event.currentTarget.value)}
      >
        <option value="">Regular node</option>
        <option value="site">Empty site</option>
        <option value="station">Station</option>
      </select>
    </div>
  );
}

export function Inspector(): JSX.Element | null {
  const subjects = selection.value;
  const [first] = subjects;
  if (first === undefined) return null;
  const nodes = nodesOf(subjects).flatMap((i) => scene.value.nodes[i] ?? []);
  const links = linksOf(subjects).flatMap((i) => scene.value.links[i] ?? []);
  const [nodeSubjects, linkSubjects] = [subjects.filter((s) => s > 0), subjects.filter((s) => s < 0)];
  const labs = onShow.value;
  const summary = [nodes.length && count(nodes.length, "node"), links.length && count(links.length, "link")]
    .filter(Boolean)
    .join(" and ");
  // The inspector goes with the selection, and would take the focus along.
  const focusField = (): void => document.querySelector<HTMLElement>(".surface")?.focus({ preventScroll: true });
  const deselect = (): void => {
    selection.value = [];
    focusField();
  };
  const remove = (): void => {
    erase(subjects);
    focusField();
  };
  return (
    <section class="inspector" aria-label="Selection" key={String(subjects)}>
      <header>
        <h3>{subjects.length === 1 ? nameOf(scene.value, first) : summary}</h3>
        <IconButton icon="close" label="Clear the selection" onClick={deselect} />
      </header>
      {subjects.length === 1 && <Notes subject={first} />}
      {subjects.length === 1 && nodes[0] && <Place subject={first} node={nodes[0]} />}
      {nodes.length > 0 &&
        labs.flatMap((live) =>
          live.lab.params
            .filter((p) => p.kind === "perNode" && holds(p.when, valuesOf(live)))
            .map((p) => <PerNode key={p.name} live={live} param={p} nodes={nodes} />),
        )}
      <Attributes subjects={nodeSubjects} items={nodes} list={labs.flatMap(({ lab }) => lab.nodeAttributes ?? [])} />
      {nodes.length > 0 && <Role subjects={nodeSubjects} nodes={nodes} />}
      <Attributes subjects={linkSubjects} items={links} list={labs.flatMap(({ lab }) => lab.linkAttributes ?? [])} />
      <div class="actions">
        {nodes.length === 2 && (
          <button type="button" onClick={() => link(nodeSubjects)}>
            Link them
          </button>
        )}
        {links.length > 0 && (
          <button type="button" onClick={reverseSelection}>
            Reverse
          </button>
        )}
        <button type="button" onClick={remove}>
          Delete
        </button>
      </div>
    </section>
  );
}
