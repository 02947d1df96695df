// The field and its answers as text, for screen readers and for reading off values.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { notesOn } from "../field/notes.ts";
import { statusOf } from "../panel/status.ts";
import { scene, selection } from "../scene/store.ts";
import { ofLink, ofNode, type Subject, type Values } from "../scene/types.ts";
import { visible } from "../solver/labs.ts";
import { Head, Scroller } from "../ui/Table.tsx";
import { closeDialog } from "./state.ts";

const pageSize = 200;

interface ItemsProps {
  title: string;
  items: Values[];
  /** The first fields, which every item has. */
  fixed: string[];
  subjectOf(index: number): Subject;
}

function select(subject: Subject): void {
  selection.value = [subject];
  closeDialog();
  setTimeout(() => document.querySelector<HTMLElement>(".surface")?.focus());
}

function Items({ title, items, fixed, subjectOf }: ItemsProps): JSX.Element {
  const [shown, setShown] = useState(pageSize);
  const rows = items.slice(0, shown);
  const fields = [...new Set([...fixed, ...rows.flatMap(Object.keys)])];
  const text = (value: unknown): string => (typeof value === "object" ? JSON.stringify(value) : String(value ?? ""));
  if (!items.length) return <h3>No {title.toLowerCase()}</h3>;
  return (
    <>
      <h3>{title}</h3>
      <Scroller label={title}>
        <table class="prose">
          <Head columns={[...fields, "In the answer"]} />
          <tbody>
            {rows.map((item, i) => (
              <tr key={i}>
                <th scope="row">
                  <button type="button" class="inline" title="Select on the field" onClick={() => select(subjectOf(i))}>
                    {text(item[fields[0] ?? ""])}
                  </button>
                </th>
                {fields.slice(1).map((field) => (
                  <td key={field}>{text(item[field])}</td>
                ))}
                <td>
                  {notesOn(subjectOf(i))
                    .map((note) => note.text)
                    .join(" ")}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {shown < items.length && (
        <button type="button" onClick={() => setShown(shown * 3)}>
          Show more of the {items.length} {title.toLowerCase()}
        </button>
      )}
    </>
  );
}

export function DataTable(): JSX.Element {
  return (
    <>
      <h3>Results</h3>
      <Scroller label="Results">
        <table class="prose">
          <Head columns={["Lab", "Answer", "Status", "Details"]} />
          <tbody>
            {visible.value.map(({ lab, shown: { value: shown }, stale, error }) => {
              const status = shown && !shown.view.idle && !stale.value ? statusOf(shown.result) : undefined;
              return (
                <tr key={lab.id}>
                  <th scope="row">{lab.name}</th>
                  <td>{error.value ?? (stale.value ? "Updating…" : shown?.view.headline)}</td>
                  <td>{[status?.label, status?.detail].filter(Boolean).join(": ")}</td>
                  <td>{shown?.view.facts?.map(({ label, value }) => `${label}: ${value}.`).join(" ")}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </Scroller>
      <Items title="Nodes" items={scene.value.nodes} fixed={["id", "x", "y"]} subjectOf={ofNode} />
      <Items title="Links" items={scene.value.links} fixed={["from", "to"]} subjectOf={ofLink} />
    </>
  );
}
